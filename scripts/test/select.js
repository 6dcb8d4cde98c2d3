const isSlow = (file) => file.endsWith('.slow.test.js');

/**
 * The quick files, or with `--slow` the slow ones. Other arguments are parts of paths. A part reaches slow files
 * without `--slow` when no quick file has it.
 */
export function selectFiles(files, args) {
  const wanted = files.filter((file) => isSlow(file) === args.includes('--slow'));
  const parts = args.filter((arg) => arg !== '--slow');
  if (parts.length === 0) return wanted;
  const selected = parts.flatMap((part) => {
    const hasPart = (file) => file.includes(part);
    return args.includes('--slow') || wanted.some(hasPart) ? wanted.filter(hasPart) : files.filter(hasPart);
  });
  return [...new Set(selected)];
}
