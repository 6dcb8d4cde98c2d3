import {
  checkSettings,
  type DescribedSchema,
  type Invocation,
  type Meta,
  type Plugin,
  showValue,
  UsageError,
} from '@alces/kernel';
import { type UsageMembers, type UsageStatics, usage } from '@alces/usage';
import { SETTINGS } from './rules.js';
import { FORMATS, type ManFormat, type ManSettings } from './settings.js';

const name = 'man';

/** Adds `--man`, which shows the program's manual. */
export function man(settings: ManSettings = {}): Plugin<{ members: UsageMembers; statics: UsageStatics }> {
  return { name, settings: checkSettings(settings, SETTINGS, 'man()'), needs: [usage()], extend, apply };
}

// The choices let the parser tell `--man roff` from `--man file.txt`. A bare `--man` gives the empty one.
const choices: readonly unknown[] = ['', ...FORMATS];
const jsonSchema = () => ({ type: 'string', enum: choices });

function validate(value: unknown) {
  if (choices.includes(value)) return { value: value as ManFormat | '' };
  const expected = `one of ${FORMATS.join(', ')}`;
  const message = `expected ${expected}, got ${showValue(value)}`;
  return { issues: [{ code: 'invalid', path: [], message, expected, received: value }] };
}

function extend(meta: Meta): void {
  const isa: DescribedSchema<string> = {
    '~standard': { version: 1, vendor: 'alces', validate, jsonSchema: { input: jsonSchema, output: jsonSchema } },
  };
  const cli = { flag: 'man', spec: ':s', placeholder: 'format' };
  meta.addAttribute('manFlag', { isa, documentation: 'Show the manual', cli }, { internal: true });
}

function apply({ hooks }: Meta): void {
  // After `--help`, which wins when both are given.
  hooks.parse.tap({ name, stage: -285 }, answerFlag);
}

function answerFlag(invocation: Invocation): unknown {
  const given = invocation.child ? undefined : invocation.valueFor('manFlag');
  if (given === undefined || !invocation.meta.findAttribute('manFlag')?.internal) return;
  const { value, issues } = validate(given);
  if (issues) throw new UsageError(issues.map((issue) => ({ ...issue, origin: invocation.originOf('manFlag') })));
  return import('./manual.js').then(({ answer }) => answer(invocation, value));
}
