/** Loads a chunk on first use. Each `require` would give a new copy of it. */
export function once<Chunk>(load: () => Chunk): () => Chunk {
  let chunk: Chunk | undefined;
  return () => (chunk ??= load());
}
