import { checkSettings, type DescribedSchema, type Invocation, type Meta, type Plugin, phrase } from '@alces/kernel';
import { type UsageMembers, type UsageStatics, usage } from '@alces/usage';
import { SCREENS, type Screens } from 'alces-internal/screens';
import { manual } from './lazy.js';
import { SETTINGS } from './rules.js';
import { FORMATS, type ManSettings } from './settings.js';

const name = 'man';

const DOCUMENTATION = phrase('flag.man', 'Show the manual');

const OFFERED: { [SCREENS]: Partial<Screens> } = {
  [SCREENS]: { manual: (instance, model, io) => manual().showManual(instance, model as never, io) },
};

/** Adds `--man`, which shows the program's manual. */
export function man(settings: ManSettings = {}): Plugin<{ members: UsageMembers; statics: UsageStatics }> {
  return { name, settings: checkSettings(settings, SETTINGS, 'man()'), needs: [usage()], extend, apply, ...OFFERED };
}

// The choices let the parser tell `--man roff` from `--man file.txt`. A bare `--man` gives the empty one.
const choices: readonly unknown[] = ['', ...FORMATS];
const jsonSchema = () => ({ type: 'string', enum: choices });

const validate = (value: unknown) =>
  choices.includes(value) ? { value: value as string } : { issues: [manual().noSuchFormat(value)] };

function extend(meta: Meta): void {
  const isa: DescribedSchema<string> = {
    '~standard': { version: 1, vendor: 'alces', validate, jsonSchema: { input: jsonSchema, output: jsonSchema } },
  };
  const cli = { flag: 'man', spec: ':s', placeholder: 'format', phrase: DOCUMENTATION };
  meta.addAttribute('manFlag', { isa, documentation: String(DOCUMENTATION), cli }, { internal: true });
}

function apply({ hooks }: Meta): void {
  // After `--help`, which wins when both are given.
  hooks.parse.tap({ name, stage: -285 }, answerFlag);
}

function answerFlag(invocation: Invocation): unknown {
  const given = invocation.child ? undefined : invocation.valueFor('manFlag');
  if (given === undefined || !invocation.meta.findAttribute('manFlag')?.internal) return;
  return manual().answer(invocation, given);
}
