import { command, commands } from '@alces/commands';
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { ArrayOf, Bool, Str } from '@alces/types';

/** A command that prints its label and what it was given. */
export function echoing(label, has = {}, settings = {}) {
  return class Echo extends Base.with(command(settings)).has(has) {
    run() {
      console.log(JSON.stringify({ ran: label, ...this.getAttributes(), app: this.app, extra: this.extraArgv }));
    }
  };
}

export const words = { isa: ArrayOf(Str), default: [], cli: { positional: true } };

export function appWith(map, settings, ...plugins) {
  return class App extends Base.with(getopt({ name: 'app' }))
    .with(commands(map, settings), ...plugins)
    .has({ verbose: { isa: Bool, default: false, cli: { aliases: ['v'] } } }) {};
}

export const ask = (App, line = '', options = {}) =>
  capture(App, { argv: line === '' ? [] : line.split(' '), ...options });

/** What an echoing command printed. */
export async function echoOf(App, line, options) {
  const { code, stdout, stderr } = await ask(App, line, options);
  if (code !== 0 || stderr) throw new Error(`exit ${code}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Makes the commands lazy, and lists in `loads` those that get loaded. */
export function lazily(classes) {
  const loads = [];
  const loader = (name) => async () => {
    loads.push(name);
    return { default: classes[name] };
  };
  return { loads, map: Object.fromEntries(Object.keys(classes).map((name) => [name, loader(name)])) };
}
