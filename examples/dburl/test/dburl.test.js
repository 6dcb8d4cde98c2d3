import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import { folderWith, node } from '../../../test/support/index.js';

const program = fileURLToPath(new URL('../dist/dburl.js', import.meta.url));

const FILES = {
  'etc/dburl/config.toml': '[db]\nhost = "db.internal"\nport = 1',
  'home/project/.dburlrc': 'db:\n  name: shop',
  'home/project/.env': '# Not for version control\nDBURL_DB__PASSWORD="p@ss word"',
};

function dburl(files, args, variables) {
  const top = folderWith(files);
  const env = {
    HOME: join(top, 'home'),
    XDG_CONFIG_DIRS: join(top, 'etc'),
    PROGRAMDATA: join(top, 'etc'),
    ...variables,
  };
  const { code, stdout, stderr } = node([program, ...args], { cwd: join(top, 'home/project'), env });
  return { code, output: (stdout + stderr).replaceAll(top, '') };
}

const fromFive = (...args) => dburl(FILES, ['--db.port', '6432', ...args], { DBURL_DB__TLS__MODE: 'require' });

test('five sources each give a leaf', () => {
  const output = 'postgresql://postgres:p%40ss%20word@db.internal:6432/shop?sslmode=require&connect_timeout=10\n';
  assert.deepEqual(fromFive(), { code: 0, output });
});

test('--show-config names all five, and not the password', () => {
  const { code, output } = fromFive('--show-config');
  assert.equal(code, 0);
  assert.deepEqual(
    output
      .split('\n')
      .filter((line) => /^\w/.test(line))
      .map((line) => line.split(/ {2,}/)),
    [
      ['db.host', '"db.internal"', '/etc/dburl/config.toml:2'],
      ['db.port', '6432', '--db.port'],
      ['db.name', '"shop"', '/home/project/.dburlrc:2'],
      ['db.user', '"postgres"', 'default'],
      ['db.password', '(secret)', '/home/project/.env:2'],
      ['db.tls.mode', '"require"', 'DBURL_DB__TLS__MODE'],
      ['timeout', '"10s"', 'default'],
    ],
  );
});

test('each error names the source of its leaf', () => {
  const { code, output } = dburl({ ...FILES, 'home/project/.env.local': 'DBURL_DB__PORT=x' }, [], {
    DBURL_DB__TLS__MODE: 'on',
  });
  assert.equal(code, 2);
  assert.match(output, /^error: \/home\/project\/\.env\.local:1: DBURL_DB__PORT: expected .*integer/m);
  assert.match(output, /^error: DBURL_DB__TLS__MODE: expected one of /m);
});

test.run();
