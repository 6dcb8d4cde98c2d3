import { commandModel, getopt } from '@alces/getopt';
import {
  checkSettings,
  DefinitionError,
  type Invocation,
  type Meta,
  type Plugin,
  phrase,
  printable,
} from '@alces/kernel';
import { SCREENS, type Screens } from 'alces-internal/screens';
import { fillIn } from './about.js';
import { settingsOf } from './layers.js';
import { screens } from './lazy.js';
import { SETTINGS } from './rules.js';
import type { ShowUsageOptions, UsageMembers, UsageSettings, UsageStatics } from './settings.js';

const name = 'usage';

const DOCUMENTATION = phrase('flag.version', 'Show the version');

const OFFERED: { [SCREENS]: Partial<Screens> } = {
  [SCREENS]: { commands: (invocation, model) => screens().commandList(invocation, model as never) },
};

/** Draws a program's help and its errors, and adds `--version`. */
export function usage(settings: UsageSettings = {}): Plugin<{ members: UsageMembers; statics: UsageStatics }> {
  return { name, settings: checkSettings(settings, SETTINGS, 'usage()'), needs: [getopt()], extend, apply, ...OFFERED };
}

function extend(meta: Meta): void {
  meta.addAttribute('versionFlag', { default: false, documentation: String(DOCUMENTATION) }, { internal: true });
  meta.addMethod('usageText', function (this: object, settings: UsageSettings = {}) {
    return screens().usageText(this, settings);
  });
  meta.addMethod('showUsage', function (this: object, options: ShowUsageOptions = {}) {
    return screens().showUsage(this, options);
  });
  if ('usageSettings' in meta.class) return;
  Object.defineProperty(meta.class, 'usageSettings', { value: () => ({}), writable: true, configurable: true });
}

function apply(meta: Meta): void {
  const { hooks } = meta;
  if ('usageSettings' in meta.class.prototype && meta.findMethod('usageSettings')) {
    const message = `${meta.label}.usageSettings() must be static: help is shown before there is an instance`;
    throw new DefinitionError('bad-setting', message);
  }
  // Whether there is a version is for each subclass to say, so only now can the attribute become a flag.
  hooks.attribute.tap(name, (draft) => {
    if (!draft.internal || draft.name !== 'versionFlag' || settingsOf(meta).version === undefined) return;
    draft.options = { ...draft.options, cli: { flag: 'version', phrase: DOCUMENTATION } };
  });
  hooks.model.tap(name, (command) => {
    const settings = settingsOf(meta);
    const { version, license } = settings;
    if (command.path.length > 1) return void fillIn(command, { version, license });
    fillIn(command, settings).name = settings.name ?? command.name;
  });
  hooks.usage.tap(name, (request) => {
    request.text = screens().usageText(request.instance, { color: 'never' });
  });
  hooks.parse.tap({ name, stage: -290 }, answerFlags);
  hooks.fail.tap(name, (failure) => screens().showFailure(failure));
}

function answerFlags(invocation: Invocation): unknown {
  if (invocation.child) return;
  const given = (flag: string) =>
    invocation.chain.find((link) => link.meta.findAttribute(flag)?.internal && link.valueFor(flag) === true);
  if (given('helpFlag')) return screens().answerHelp(invocation);
  const versioned = given('versionFlag');
  return versioned && answerVersion(versioned);
}

function answerVersion(invocation: Invocation): void {
  const { path, version } = commandModel(invocation);
  invocation.io.stdout.write(`${printable(`${path[0]} ${version}`)}\n`);
  invocation.finish();
}
