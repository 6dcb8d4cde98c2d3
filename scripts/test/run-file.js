import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const LIMIT_SECONDS = Number(process.env.TEST_TIME_LIMIT ?? 600);
const loader = fileURLToPath(new URL('load.js', import.meta.url));

/** Runs one file, and judges it by the ledger that `counting-uvu.js` keeps, since uvu's exit code can mislead. */
export async function runFile(file) {
  const { FORCE_COLOR: _, ...env } = process.env;
  const child = spawn(process.execPath, [loader, file], {
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  let output = '';
  let ledger = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  child.stdio[3].setEncoding('utf8').on('data', (text) => (ledger += text));

  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    child.kill('SIGKILL');
    // A process that the test started may hold the pipes open.
    for (const stream of child.stdio) stream?.destroy();
  }, LIMIT_SECONDS * 1000);
  const [code] = await once(child, 'close');
  clearTimeout(timer);

  const events = ledger.split('\n').filter(Boolean);
  const tests = [...new Map(events.map((line) => JSON.parse(line)).map((test) => [test.id, test])).values()];
  const named = (state) => tests.filter((test) => test.state === state).map(({ name }) => name);
  const failures = [
    ...named('failed').map((name) => `${name}: failed`),
    ...named('declared').map((name) => `${name}: never ran`),
  ];
  if (timedOut)
    failures.splice(0, Infinity, `took more than ${LIMIT_SECONDS} seconds; ${failures[0] ?? 'it did not end'}`);
  else if (tests.length === named('loaded').length) failures.push('declares no test');
  else if (code !== 0 && failures.length === 0) failures.push(`exited with ${code}`);
  return { passed: named('passed').length, failures, skipped: named('skipped'), output };
}
