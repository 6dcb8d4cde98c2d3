// Checks the project named by the argument, and prints the instantiations and function calls that it took TypeScript 5.9.
// A process of its own, since counting starts before the compiler loads, and takes over from any coverage tool.
import assert from 'node:assert/strict';
import { Session } from 'node:inspector/promises';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

async function callsSinceLastAsked() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  return result.flatMap(({ functions }) => functions).reduce((sum, { ranges }) => sum + ranges[0].count, 0);
}

const { complaintsOf, serviceFor } = await import('./language-service.js');
const service = serviceFor(process.argv[2]);
const program = service.getProgram();
program.getTypeChecker();
await callsSinceLastAsked();
assert.equal(complaintsOf(service), '');
console.log(JSON.stringify({ instantiations: program.getInstantiationCount(), calls: await callsSinceLastAsked() }));
