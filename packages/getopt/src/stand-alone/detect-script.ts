import { checkSettings, DefinitionError, nearest } from '@alces/kernel';

export type ScriptSource = ({ readonly file: string } | { readonly text: string }) & {
  /** `false` refuses a file that may not be executed. The default is `true`. */
  readonly includeNoexec?: boolean | undefined;
};

export type Detection =
  { readonly ok: true; readonly uses: 'Getopt::Long' | 'Alces' } | { readonly ok: false; readonly reason: string };

const LARGEST = 16 * 1024 * 1024;

export function detectScript(source: ScriptSource): Detection {
  const given: object = Object(source);
  // A source may be part of a larger object, so of the other keys only a slip for the setting is refused.
  const settings = Object.entries(given).filter(([key]) => nearest('includeNoexec', [key]));
  checkSettings(Object.fromEntries(settings), { includeNoexec: 'boolean' }, 'detectScript()');
  const { file, text } = given as { file: string; text?: string };
  if (text !== undefined) return inText(text);
  if (!('file' in given)) throw new DefinitionError('bad-setting', 'detectScript(): give it a file or a text');
  const fs = process.getBuiltinModule('node:fs');
  try {
    // Opening a pipe or a device could wait for ever.
    const stats = fs.statSync(file);
    if (!stats.isFile()) return no('it is not a regular file');
    // Windows has no such permission.
    if (source.includeNoexec === false && process.platform !== 'win32' && (stats.mode & 0o111) === 0)
      return no('it is not executable');
    if (stats.size > LARGEST) return no('it is larger than 16 MiB');
    return inText(fs.readFileSync(file, 'utf8'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return no(code === 'ENOENT' ? 'there is no such file' : `it cannot be read (${code})`);
  }
}

const no = (reason: string): Detection => ({ ok: false, reason });

function inText(text: string): Detection {
  const shebang = /^\uFEFF?#!(.*)/.exec(text)?.[1];
  if (shebang === undefined) return no('it does not start with #!');
  if (/\bperl/.test(shebang)) {
    const code = text
      .split(/^__(?:END|DATA)__\b/m, 1)[0]
      ?.replace(/^=[a-z][\s\S]*?(?:^=cut\b|$(?![\s\S]))|^[ \t]*#.*/gm, '');
    const uses = /(?:^|[;{])[ \t]*(?:use|require)[ \t]+Getopt::Long\b/m.test(code ?? '');
    return uses ? { ok: true, uses: 'Getopt::Long' } : no('it has no "use Getopt::Long"');
  }
  if (!/\b(?:node|nodejs|tsx|ts-node|bun|deno)\b/.test(shebang)) return no('its #! line names neither Perl nor Node');
  const code = text.replace(/^[ \t]*(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S])))/gm, '');
  const uses =
    /\b(?:from|import|require)[\s(]{0,20}["'](?:npm:)?(?:alces|@alces\/(?:getopt|usage|man|commands|completion))["']/.test(
      code,
    );
  return uses ? { ok: true, uses: 'Alces' } : no('it imports neither alces nor one of its command-line packages');
}
