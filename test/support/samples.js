import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { assertCompiles } from './compile.js';
import { node, projectWith, root, run } from './index.js';

/** The fenced blocks of a page. `file` comes from an info string such as "ts file=greet.ts". */
export function blocksOf(markdown) {
  return Array.from(markdown.matchAll(/^(`{3,})(\w*)(.*)\n([\s\S]*?)^\1$/gm), ({ 2: language, 3: info, 4: text }) => ({
    language,
    text,
    file: /file=(\S+)/.exec(info)?.[1],
    fragment: /\bfragment\b/.test(info),
  }));
}

export function save(path, text, mode) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

/** Acts out a page's blocks in order. CONTRIBUTING.md says what each kind of block means. */
export function actOut(blocks, programs = {}) {
  const project = projectWith();
  const home = join(project, 'home');
  const cwd = join(home, 'project');
  mkdirSync(cwd, { recursive: true });
  // The workspace links every package but the root.
  for (const folder of ['src', 'dist']) {
    mkdirSync(join(project, folder, 'node_modules'), { recursive: true });
    symlinkSync(root, join(project, folder, 'node_modules/alces'));
  }
  const install = (name, script) =>
    save(join(project, 'bin', name), `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`, 0o755);
  for (const [name, script] of Object.entries(programs)) install(name, script);

  let uncompiled = false;
  const unrun = [];
  const catchUp = () => {
    if (uncompiled) assertCompiles(project);
    uncompiled = false;
    for (const [name, text] of unrun.splice(0)) assertPrints(join(project, 'dist', `${name}.js`), text, cwd, home);
  };

  const saved = new Set();
  for (const [index, { language, text, file, fragment }] of blocks.entries()) {
    if (fragment) continue;
    if (language === 'ts') {
      if (saved.has(file)) catchUp();
      save(join(project, 'src', file ?? `sample-${index}.ts`), text);
      uncompiled = true;
      if (file) install(basename(file, '.ts'), join(project, 'dist', file.replace(/ts$/, 'js')));
      if (file) saved.add(file);
      else unrun.push([`sample-${index}`, text]);
    } else if (file) {
      save(file.startsWith('~/') ? join(home, file.slice(2)) : join(cwd, file), text);
    } else if (language === 'console') {
      catchUp();
      replay(text, { cwd, env: { HOME: home, PATH: `${join(project, 'bin')}:${process.env.PATH}` } });
    }
  }
  catchUp();
}

function assertPrints(script, source, cwd, home) {
  const { code, stdout, stderr } = node([script], { cwd, env: { HOME: home } });
  assert.equal(code, 0, `${source}\n${stderr}`);
  const promised = Array.from(source.matchAll(/\/\/ → ?(.*)/g), ([, line]) => `${line}\n`).join('');
  assertMatches(stdout.replaceAll(home, '/home/me'), promised, source);
}

/** Runs each `$ command` of a transcript, and compares both outputs together with the lines that follow it. */
export function replay(transcript, options) {
  for (const step of transcript.split(/^\$ /m).slice(1)) {
    const [, command, expected] = /^(.*)\n([\s\S]*)$/.exec(step);
    const { stdout } = run('bash', ['--norc', '-c', `exec 2>&1; ${command}`], options);
    assertMatches(stdout.replaceAll(options.env.HOME, '/home/me'), expected, `$ ${command}`);
  }
}

/** A line of three dots stands for any lines. */
function assertMatches(actual, expected, context) {
  const parts = `${expected.trimEnd()}\n`.split(/^ *\.\.\.\n/m);
  const pattern = parts
    .map((part) => part.replace(/[^\w\s]/g, (char) => (char < '\x7f' ? `\\${char}` : char)))
    .join('(?:.*\\n)*?');
  assert.ok(
    new RegExp(`^${pattern}$`).test(`${actual.trimEnd()}\n`),
    `${context}\nprinted:\n${actual}\nand not:\n${expected}`,
  );
}
