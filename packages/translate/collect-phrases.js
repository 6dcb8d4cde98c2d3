// Finds every `phrase(id, template)` in the source, so that the list that this package ships cannot go stale.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';

const LITERAL = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`/.source;
const CALL = new RegExp(
  String.raw`(?<![\w.]|function |get )phrase\((?:\s*(${LITERAL})\s*,\s*(${LITERAL})\s*[,)])?`,
  'g',
);
const COMMENT_LINE = /^[ \t]*(?:\/\/|\/?\*).*/gm;

/** The English by id, sorted, from the repository at `root`. */
export function collectPhrases(root) {
  const found = new Map();
  for (const file of sourcesIn(root)) {
    const source = readFileSync(join(root, file), 'utf8').replace(COMMENT_LINE, '');
    for (const { 1: quotedId, 2: quotedTemplate, index } of source.matchAll(CALL)) {
      const place = `${file}:${source.slice(0, index).split('\n').length}`;
      if (!quotedId) throw new Error(`${place}: the id and the template of a phrase must be string literals`);
      const [id, template] = runInThisContext(`[${quotedId}, ${quotedTemplate}]`);
      const first = found.get(id) ?? { template, place };
      if (first.template !== template) throw new Error(`${place}: "${id}" has another template at ${first.place}`);
      found.set(id, first);
    }
  }
  return Object.fromEntries([...found.keys()].sort().map((id) => [id, found.get(id).template]));
}

function sourcesIn(root) {
  const folders = ['internal', ...readdirSync(join(root, 'packages')).map((name) => join('packages', name))];
  return folders
    .map((folder) => join(folder, 'src'))
    .filter((src) => existsSync(join(root, src)))
    .flatMap((src) => readdirSync(join(root, src), { recursive: true }).map((name) => join(src, name)))
    .filter((file) => file.endsWith('.ts'));
}
