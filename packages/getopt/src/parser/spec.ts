/** A Getopt::Long option specification, such as `size|s=i@{2}`, taken apart. */
export interface Spec {
  /** The first is the key of the value. */
  readonly names: readonly string[];
  /** A flag, `!`, `+`, or the letter of a value: string, integer, integer in any base, float. */
  readonly type: 'flag' | 'negatable' | 'counter' | 's' | 'i' | 'o' | 'f';
  /** The value may be left out. */
  readonly optional?: boolean | undefined;
  /** What a missing value stands for: the number of `:5`, or `+` to count. */
  readonly fallback?: number | '+' | undefined;
  readonly container?: '@' | '%' | undefined;
  /** How many values one occurrence takes. No `max` means any number. */
  readonly repeat?: { readonly min: number; readonly max?: number | undefined } | undefined;
}

export const takesValue = ({ type }: Spec): boolean => type.length === 1;

export const dashed = (name: string): string => (isLetter(name) || name === '' ? `-${name}` : `--${name}`);

/** One character, which may take two code units. */
export const isLetter = (name: string): boolean => name.length === letterLength(name, 0);

export const letterLength = (text: string, at: number): number => ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
