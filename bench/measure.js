import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Takes turns among the contenders, so that a change in the machine's load falls on all of them, and gives the median
 * of each. With a `baseline`, the others count only what they take beyond it in the same round.
 */
export function interleave(contenders, rounds, baseline) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [at] of names.entries()) {
      const name = names[(at + round) % names.length];
      samples[name].push(contenders[name]());
    }
  }
  const net = (name) =>
    samples[name].map((time, round) => (baseline && name !== baseline ? time - samples[baseline][round] : time));
  return Object.fromEntries(names.map((name) => [name, median(net(name))]));
}

export function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs Node with no variables but `env`, and gives what it printed. */
export function node(args, cwd, env = {}, executable = process.execPath) {
  const { status, stdout, stderr } = spawnSync(executable, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

export function heading(title, ...columns) {
  console.log(`\n## ${title}\n\n| ${columns.join(' | ')} |\n|${'---|'.repeat(columns.length)}`);
}

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export const figure = (number) => (number >= 100 ? number.toFixed(0) : number.toPrecision(number >= 1 ? 3 : 2));

/** The columns of a comparison, and a row of one. */
export const COMPARISON = ['Work', 'Alces', 'Peer', 'Ratio', 'Target'];

export function compare(work, unit, ours, peer, theirs, target) {
  const ratio = ours / theirs;
  // A CommonJS program can start sooner than the empty ES module that is the baseline.
  const verdict = target === undefined ? '' : `${target}: ${ours <= target * theirs ? 'met' : 'missed'}`;
  row(
    work,
    `${figure(ours)} ${unit}`,
    `${peer} ${figure(theirs)} ${unit}`,
    theirs > 0 ? ratio.toFixed(2) : '',
    verdict,
  );
}
