import type { Invocation } from '@alces/kernel';
import { Draft } from './draft.js';
import type { Wanted } from './interview.js';
import { Keyboard, Stop } from './keyboard.js';
import { Questions } from './questions.js';
import { Terminal } from './terminal.js';

const INTERRUPTED = 130;

export async function askFor(invocation: Invocation, wanted: readonly Wanted[]): Promise<void> {
  const keyboard = new Keyboard(invocation.io.stdin);
  const terminal = new Terminal(keyboard, invocation);
  const drafts: Draft[] = [];
  try {
    for (const { link, attribute } of wanted) {
      const draft = new Draft(link, attribute);
      // An option that a command shares with its app is one question, as it is one flag.
      if (!drafts.some((earlier) => draft.adopt(earlier))) await new Questions(draft, terminal).complete();
      draft.offer();
      drafts.push(draft);
    }
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    // At the end of the input the run goes on, to say what is still missing.
    if (error.interrupted) invocation.finish(INTERRUPTED);
  } finally {
    keyboard.release();
  }
}
