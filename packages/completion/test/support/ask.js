import assert from 'node:assert/strict';
import { capture } from '@alces/kernel/testing';

/** The lines of the program's reply to a shell's script, each as its fields. */
export async function ask(App, shell, args, options) {
  const { code, stdout, stderr } = await capture(App, { argv: ['--alces-complete', shell, ...args], ...options });
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' });
  return stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
}

/** Checks what is offered at the end of each line. `<files>` stands for the shell's own completion of files. */
export async function assertOffers(App, expectations, options) {
  for (const [line, expected] of Object.entries(expectations)) {
    const reply = await ask(App, 'bash', [`app ${line}`, ' '], options);
    assert.equal(reply.map(([kind, text]) => text ?? `<${kind}>`).join(' '), expected, `app ${line}`);
  }
}
