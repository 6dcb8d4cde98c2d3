export interface Candidate {
  readonly value: string;
  readonly description?: string | undefined;
}

/** What could stand at the cursor, in no shell's terms. */
export interface Answer {
  /** The start of the word that stays as it is, such as `--name=`. */
  readonly prefix: string;
  /** What could follow the prefix. The shell matches them against what is typed, by its own rules. */
  readonly candidates: readonly Candidate[];
  /** Whether the name of a file could follow it. */
  readonly files: boolean;
}

export const NOTHING: Answer = { prefix: '', candidates: [], files: false };

/** Several answers as one. A shell takes a single prefix, so the first that offers anything decides it. */
export function merged(answers: readonly Answer[]): Answer {
  const { prefix } = answers.find(({ candidates, files }) => files || candidates.length > 0) ?? NOTHING;
  const alike = answers.filter((answer) => answer.prefix === prefix);
  return { prefix, candidates: alike.flatMap(({ candidates }) => candidates), files: alike.some(({ files }) => files) };
}
