import { spawnSync } from 'node:child_process';
import { runtime } from '../../test/matrix/tools.js';
import { COMPARISON, compare, heading, interleave, milliseconds, node } from '../measure.js';
import { comparisons, startsIn } from '../startup/starts.js';

const MOST_ROUNDS = 151;
const SECONDS_FOR_EACH_NODE = 190;

export default function startup(project) {
  const canInstall = process.platform === 'linux' && process.arch === 'x64' && !spawnSync('micromamba').error;
  const others = canInstall && !process.version.startsWith('v24.') ? [runtime('node24')] : [];
  for (const executable of [process.execPath, ...others]) measureOn(executable, project);
}

function measureOn(executable, project) {
  const timed = (start) => () => {
    const { args, cwd, env, check } = start();
    return milliseconds(() => check(node(args, cwd, env, executable)));
  };
  const contenders = Object.fromEntries(startsIn(project).map(([name, start]) => [name, timed(start)]));
  // The first round fills the caches, and the second tells how many more there is time for.
  interleave(contenders, 1);
  const fitting = Math.floor((SECONDS_FOR_EACH_NODE * 1000) / milliseconds(() => interleave(contenders, 1)));
  const rounds = Number(process.env.ROUNDS ?? Math.min(MOST_ROUNDS, fitting | 1));
  const times = interleave(contenders, rounds, 'bare');

  const version = node(['-p', 'process.versions.node'], project, {}, executable).trim();
  for (const [title, rows] of comparisons(Number.parseInt(version, 10))) {
    heading(
      `${title}: time added to ${times.bare.toFixed(1)} ms on Node ${version}, in ${rounds} rounds`,
      ...COMPARISON,
    );
    for (const { work, ours, peer, theirs, target } of rows)
      compare(work, 'ms', times[ours], peer, times[theirs], target);
  }
}
