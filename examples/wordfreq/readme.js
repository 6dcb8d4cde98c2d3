// Writes the program's help into README.md. With --check it only tells whether that is current.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { replaceSection } from '@alces/man';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const usage = execFileSync(process.execPath, [here('dist/wordfreq.js'), '--help'], { encoding: 'utf8', env: {} });
const { ok, message } = replaceSection({
  file: here('README.md'),
  heading: 'Usage',
  usage,
  check: process.argv.includes('--check'),
});

console.log(message);
process.exitCode = ok ? 0 : 1;
