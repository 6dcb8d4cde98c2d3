import { checkSettings, type Invocation, invocationOf, type Meta, type Plugin } from '@alces/kernel';
import { commandModel } from './model/build.js';
import { plainUsage } from './model/plain-usage.js';
import { SETTINGS } from './options/check.js';
import { flagsOf } from './options/flags.js';
import { inputsOf } from './options/inputs.js';
import { asSet, reword } from './options/issues.js';
import { readArgv } from './options/read-argv.js';
import { offerImplied, reportBrokenRelations } from './options/relations.js';
import type { GetoptMembers, GetoptSettings } from './settings.js';

const name = 'getopt';

/** Makes a class's attributes its command-line options. */
export function getopt(settings: GetoptSettings = {}): Plugin<{ members: GetoptMembers }> {
  checkSettings(settings, SETTINGS, 'getopt()');
  return { name, settings, claims: ['cli'], hooks: ['model', 'usage'], extend, apply };
}

function extend(meta: Meta): void {
  const cli = { flag: 'help', aliases: ['h', '?', 'usage'] };
  meta.addAttribute('helpFlag', { default: false, documentation: 'Show this help', cli }, { internal: true });
  const getters: Record<string, (this: object) => unknown> = {
    argv() {
      return invocationOf(this)?.io.argv ?? [];
    },
    extraArgv() {
      return invocationOf(this)?.chain.at(-1)?.extraArgv ?? [];
    },
    usage() {
      const request = { instance: this, text: undefined };
      (this.constructor as unknown as { meta: Meta }).meta.hooks.usage.call(request);
      return request.text ?? plainUsage(commandModel(this));
    },
  };
  for (const [member, get] of Object.entries(getters)) meta.addMethod(member, { get });
}

function apply(meta: Meta): void {
  const { hooks } = meta;
  hooks.seal.tap(name, () => void flagsOf([meta]));
  hooks.parse.tap({ name, stage: -300 }, (invocation) => invocation.child || readArgv(invocation));
  hooks.parse.tap({ name, stage: -280 }, answerHelp);
  hooks.review.tap({ name, stage: -100 }, (invocation) => {
    const inputs = [...inputsOf(meta).byAttribute.values()];
    offerImplied(invocation, inputs);
    reportBrokenRelations(invocation, inputs, (attribute) => asSet(invocation, attribute));
  });
  hooks.explain.tap({ name, stage: -100 }, reword);
}

/** Nobody has answered `--help`. `main` must not run the program; other callers get `helpFlag` and decide. */
function answerHelp(invocation: Invocation): void {
  if (invocation.entry !== 'main' || invocation.valueFor('helpFlag') !== true) return;
  invocation.io.stdout.write(plainUsage(commandModel(invocation)));
  invocation.finish();
}
