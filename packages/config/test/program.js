// A program to configure, and ways to run it among files.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { config, env } from '@alces/config';
import { getopt } from '@alces/getopt';
import { Base, UsageError } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { ArrayOf, BigInteger, Bool, Int, Num, Path, RecordOf, Shape, Str } from '@alces/types';
import { folderWith } from '../../../test/support/index.js';

export const ATTRIBUTES = {
  port: { isa: Int },
  name: { isa: Str },
  ratio: { isa: Num },
  big: { isa: BigInteger },
  dryRun: { isa: Bool },
  tags: { isa: ArrayOf(Str) },
  ports: { isa: ArrayOf(Int) },
  headers: { isa: RecordOf(Str) },
  out: { isa: Path },
  inputs: { isa: ArrayOf(Path) },
  servers: { isa: ArrayOf(Shape({ hostName: Str, maxSize: Int })) },
  token: { isa: Str, secret: true },
  anything: {},
};

export function program(settings, attributes = ATTRIBUTES) {
  return class App extends Base.with(getopt(), config('app', settings), env('APP')).has(attributes) {
    run() {}
  };
}

const App = program();

/** A home folder with `project` in it. Names that start with `~/` are in the home folder, the rest in the project. */
export function homeWith(files = {}) {
  const entries = Object.entries(files).map(([name, text]) => [
    name.replace(/^(~\/)?/, (home) => (home ? '' : 'project/')),
    text,
  ]);
  const home = folderWith(Object.fromEntries(entries));
  mkdirSync(join(home, 'project'), { recursive: true });
  return home;
}

function optionsIn(home, { env, cwd = '.', ...options }) {
  return { argv: [], ...options, cwd: join(home, 'project', cwd), env: { HOME: home, ...env } };
}

/** Runs up to the instance. Texts have `~` in place of the home folder. */
export async function load(files, { Class = App, home = homeWith(files), ...options } = {}) {
  const short = (text) => text.replaceAll(home, '~');
  const result = { home, warnings: [], errors: [], codes: [] };
  const stderr = { write: (text) => result.warnings.push(short(text).trimEnd()) };
  try {
    result.app = await Class.newWithOptions({ ...optionsIn(home, options), stderr });
    const given = Object.entries(result.app.getAttributes()).filter(([, value]) => value !== undefined);
    result.values = Object.fromEntries(given);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    result.errors = short(error.message).split('\n');
    result.codes = error.issues.map(({ code }) => code);
    result.issues = error.issues;
  }
  return result;
}

/** The values of a run that must go without a word. */
export async function valuesOf(files, options) {
  const { values, errors, warnings } = await load(files, options);
  assert.deepEqual([...errors, ...warnings], []);
  return values;
}

export const errorsOf = async (files, options) => (await load(files, options)).errors;

/** The values that a bare rc file gives. */
export const rc = (text, options) => valuesOf({ '.apprc': text }, options);

/** The one error that a file gives, without the folder. */
export async function faultOf(text, name = '.apprc') {
  const errors = await errorsOf({ [name]: text });
  assert.equal(errors.length, 1, `${String(text).slice(0, 80)} gave ${JSON.stringify(errors)}`);
  return errors[0].replace('~/project/', '');
}

export async function output(files, { Class = App, ...options } = {}) {
  const home = homeWith(files);
  const { code, stdout, stderr } = await capture(Class, optionsIn(home, options));
  return { code, stdout: stdout.replaceAll(home, '~'), stderr: stderr.replaceAll(home, '~') };
}
