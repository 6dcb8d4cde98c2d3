/** The arguments of a function that takes them one by one, or as one list. */
export function listed(args: readonly unknown[]): readonly unknown[] {
  const [first] = args;
  return args.length === 1 && Array.isArray(first) ? [...first] : args;
}
