import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import { node } from '../support/index.js';
import { CHECKS, FILES } from './checks.js';
import { addFixture, lend, packedProject } from './packed.js';
import { recipe } from './recipes.js';
import { tool } from './tools.js';

const patternsAsLists = (_, value) => (value instanceof RegExp ? [value.source, value.flags] : value);

function projectWithSpecs(checks, files) {
  const project = packedProject({ ...FILES, 'checks.json': JSON.stringify(checks, patternsAsLists), ...files });
  addFixture(project, 'specs');
  return project;
}

/** Jest and Vitest write the same report. */
function assertSpecsPass(args, project, checks) {
  const report = join(project, 'report.json');
  const { code, stdout, stderr } = node([...args, `--outputFile=${report}`], { cwd: project, env: { HOME: project } });
  const { testResults, numPassedTests } = JSON.parse(readFileSync(report, 'utf8'));
  assert.equal(code, 0, stdout + stderr + testResults.map(({ message }) => message).join('\n'));
  assert.equal(testResults.length, readdirSync(project).filter((file) => file.endsWith('.spec.js')).length);
  assert.ok(numPassedTests >= checks.length);
}

const jest = () => [tool('jest/bin/jest.js'), '--json', '--runInBand', '--cacheDirectory=.cache'];

test('Jest runs a program as ESM, with no set-up', () => {
  assertSpecsPass(['--experimental-vm-modules', ...jest()], projectWithSpecs(CHECKS), CHECKS);
});

test('Jest runs it as CommonJS, by the recipe', () => {
  const checks = CHECKS.filter(({ argv }) => !argv.includes('rc.mjs'));
  const project = projectWithSpecs(checks, { 'jest.config.cjs': recipe('jest.config.cjs') });
  writeFileSync(join(project, 'package.json'), '{}');
  lend(project, tool('.'), ['@babel/preset-env']);
  assertSpecsPass(jest(), project, checks);
});

test('Vitest runs it with no set-up', () => {
  assertSpecsPass([tool('vitest/vitest.mjs'), 'run', '--globals', '--reporter=json'], projectWithSpecs(CHECKS), CHECKS);
});

test.run();
