import type { CliOptions, CommandInput } from '@alces/getopt';
import type { Attribute, Io } from '@alces/kernel';
import { type Answer, type Candidate, NOTHING } from './answer.js';

/** The values for an option or a parameter. `text` is the end of `word`: as much of the value as is typed. */
export async function valuesOf(
  input: CommandInput,
  attribute: Attribute | undefined,
  { word, text }: { word: string; text: string },
  io: Io,
): Promise<Answer> {
  if (input.secret) return NOTHING;
  const { complete, split } = Object(attribute?.options.cli) as CliOptions;
  const pieces = split ? text.split(split === true ? ',' : split) : [text];
  let typed = pieces.pop() ?? '';
  if (input.collects === 'record' && !complete) {
    // The type describes the values, and says nothing of the keys.
    if (!typed.includes('=')) return NOTHING;
    typed = typed.slice(typed.indexOf('=') + 1);
  }

  const choices = input.choices ?? (input.type === 'boolean' ? ['true', 'false'] : []);
  const listed = new Set(pieces);
  return {
    prefix: word.slice(0, word.length - typed.length),
    candidates: Array.from(complete ? await complete(typed, io) : choices, toCandidate).filter(
      ({ value }) => !listed.has(value),
    ),
    files: !complete && !input.choices && input.format === 'path',
  };
}

/** Plain JavaScript may well suggest numbers. */
function toCandidate(suggestion: unknown): Candidate {
  const { value, description } = (typeof suggestion === 'object' ? (suggestion ?? {}) : { value: suggestion }) as {
    value?: unknown;
    description?: unknown;
  };
  return { value: String(value ?? ''), description: String(description ?? '') };
}
