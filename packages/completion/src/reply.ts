import { explainError, type Invocation } from '@alces/kernel';
import { answerFor } from './answer/words.js';
import { isShellName } from './protocol.js';
import { SHELLS } from './shells/index.js';

/** Answers a script's call. Its user is in the middle of a line, so a failure only means that nothing is offered. */
export async function reply(invocation: Invocation): Promise<void> {
  const { io } = invocation;
  const [, shell, ...args] = invocation.argv;
  if (!isShellName(shell)) return;
  try {
    const lines = await SHELLS[shell].reply(args, (words) => answerFor(invocation, words), io);
    io.stdout.write(lines.map((line) => `${line.join('\t')}\n`).join(''));
  } catch (error) {
    const { messages, stack } = explainError(error, io.env);
    if (io.env.ALCES_DEBUG) io.stderr.write(`${messages.join('\n')}\n${stack}`);
  }
}
