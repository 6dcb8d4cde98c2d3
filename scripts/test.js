// Runs each test file in a process of its own. `select.js` says what the arguments mean.
import { availableParallelism } from 'node:os';
import { longestFirst, recordDurations } from './test/durations.js';
import { findTestFiles } from './test/find.js';
import { runFile } from './test/run-file.js';
import { selectFiles } from './test/select.js';

const queue = longestFirst(selectFiles(findTestFiles('.'), process.argv.slice(2)));
const durations = {};
const total = { passed: 0, failed: 0, skipped: 0 };

async function work() {
  for (let file = queue.shift(); file; file = queue.shift()) {
    const start = performance.now();
    const { passed, failures, skipped, output } = await runFile(file);
    durations[file] = (performance.now() - start) / 1000;
    // A skip is for a machine that lacks a tool. CI installs them all.
    if (process.env.CI) failures.push(...skipped.splice(0).map((name) => `${name}: skipped in CI`));
    console.log(`${failures.length > 0 ? 'FAIL' : 'ok  '} ${file} (${passed}) ${durations[file].toFixed(1)} s`);
    for (const name of skipped) console.log(`     skipped: ${name}`);
    for (const failure of failures) console.log(`     ${failure}`);
    if (failures.length > 0) console.log(output);
    total.passed += passed;
    total.failed += failures.length;
    total.skipped += skipped.length;
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
recordDurations(durations);

if (total.skipped > 0) console.log(`${total.skipped} skipped`);
if (total.passed === 0) console.log('No test passed.');
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 && total.passed > 0 ? 0 : 1;
