import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { heading, row } from '../measure.js';

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

export default function sizes(project) {
  heading('Bundled size', 'Package', 'Loaded at start', 'Gzipped', 'Loaded when needed');
  const scope = join(project, 'node_modules/@alces');
  for (const name of readdirSync(scope).filter((each) => each !== 'build')) {
    const read = (file) => readFileSync(join(scope, name, 'dist', file));
    const later = readdirSync(join(scope, name, 'dist')).filter((file) => /\.c?js$/.test(file) && file !== 'index.js');
    const entry = read('index.js');
    row(name, ...[entry, gzipSync(entry), Buffer.concat(later.map(read))].map(({ length }) => kilobytes(length)));
  }
}
