import { Readable } from 'node:stream';
import { getopt } from '@alces/getopt';
import { Base } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { prompt } from '@alces/prompt';

export const [UP, DOWN, LEFT] = ['\x1b[A', '\x1b[B', '\x1b[D'];

/** A program that prints its attributes. */
export function programWith(attributes, ...plugins) {
  return class App extends Base.with(getopt({ name: 'app' }), prompt(), ...plugins).has(attributes) {
    run() {
      console.log(JSON.stringify(this.getAttributes()));
    }
  };
}

export const required = (isa, more) => ({ isa, required: true, ...more });

/** A terminal's input on which these keys have been typed, and then no more. */
export const keyboard = (...keys) => Object.assign(Readable.from(keys.map((it) => Buffer.from(it))), { isTTY: true });

/** The lines that a terminal would be left showing, for the few controls that the questions use. */
export function screenOf(output) {
  const lines = [''];
  let [row, column] = [0, 0];
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being read
  for (const [, count, code, char] of output.matchAll(/\x1b\[\??(\d*)([A-Za-z])|(.)/gsu)) {
    const steps = Number(count || 1);
    if (char === '\n') [row, column] = [row + 1, 0];
    else if (char) lines[row] = (lines[row] ?? '').slice(0, column).padEnd(column) + char;
    if (char && char !== '\n') column = lines[row].length;
    if (code === 'A' || code === 'B') row += code === 'A' ? -steps : steps;
    if (code === 'D' || code === 'G') column = code === 'G' ? 0 : Math.max(0, column - steps);
    if (code === 'K') lines[row] = '';
    if (code === 'J') lines.splice(row, lines.length, (lines[row] ?? '').slice(0, column));
  }
  return Array.from(lines, (line = '') => line.trimEnd()).filter(Boolean);
}

/** Runs a program on a pretended terminal. */
export async function answering(App, keys, argv = [], options = {}) {
  const stdin = keyboard(...[keys].flat());
  const { code, stdout, stderr } = await capture(App, { argv, stdin, columns: 120, ...options });
  const values = code === 0 && stdout.startsWith('{') ? JSON.parse(stdout) : undefined;
  return { code, values, screen: screenOf(stderr), stdout, stderr };
}
