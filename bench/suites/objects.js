import { COMPARISON, compare, heading, median, node } from '../measure.js';

export default function objects(project) {
  // The engine's choices differ from one process to the next, so several are asked.
  const runs = Array.from({ length: 5 }, () => JSON.parse(node(['--expose-gc', 'programs/objects.js'], project)));
  const of = (name) => median(runs.map((run) => run[name]));

  heading('Objects', ...COMPARISON);
  for (const [work, name] of [
    ['Construct', 'flat'],
    ['Construct, with a role and two ancestors', 'deep'],
  ]) {
    compare(work, 'ns', of(name), 'hand-written', of('hand'), 1.5);
    compare(work, 'ns', of(name), '`z.compile`', of('compiled'), 1);
  }
  compare('Construct', 'ns', of('flat'), 'zod', of('zod'));
  compare('Read an attribute', 'ns', of('flatRead'), 'hand-written', of('handRead'), 1.2);
  compare('Checked write', 'ns', of('flatWrite'), 'hand-written', of('handWrite'), 1.2);
  compare('Memory of an instance', 'B', of('flatBytes'), 'hand-written', of('handBytes'), 1.1);
}
