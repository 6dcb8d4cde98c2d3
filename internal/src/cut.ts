/** Like `split`, which would also give what a pattern's groups have matched. */
export function cut(text: string, separator: string | RegExp): string[] {
  if (typeof separator === 'string') return text.split(separator);
  const groups = (new RegExp(`${separator.source}|`, separator.flags).exec('')?.length ?? 1) - 1;
  return text.split(separator).filter((_piece, at) => at % (groups + 1) === 0);
}
