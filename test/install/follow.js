import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../../scripts/install-packed.js';
import { root } from '../support/index.js';
import { blocksOf, replay, save } from '../support/samples.js';

/** Does what a page says, word for word, in an empty folder of this home folder. */
export function follow(page, home, folder) {
  const cwd = join(home, folder);
  save(join(cwd, '.keep'), '');
  // npm needs this machine's settings and cache, which a new home folder lacks.
  const settings = ['userconfig', 'cache'].map((key) => [
    `npm_config_${key}`,
    npm(['config', 'get', key], home).trim(),
  ]);
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_|XDG_|FORCE_COLOR|NO_COLOR|COLUMNS)/.test(name),
  );
  const env = {
    ...Object.fromEntries([...inherited, ...settings]),
    npm_config_prefer_offline: 'true',
    npm_config_prefix: join(home, '.local'),
    HOME: home,
  };
  env.PATH = `${join(home, '.local/bin')}:${env.PATH}`;
  for (const { language, text, file } of blocksOf(readFileSync(join(root, page), 'utf8'))) {
    if (file) save(file.startsWith('~/') ? join(home, file.slice(2)) : join(cwd, file), text);
    else if (language === 'console') replay(text, { cwd, env });
  }
}
