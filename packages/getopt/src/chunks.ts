// What a plain run never calls, loaded on first use. A chunk has no share in this side's caches: pass it what it needs.

function once<Chunk>(load: () => Chunk): () => Chunk {
  let chunk: Chunk | undefined;
  return () => (chunk ??= load());
}

export const wording = once(() => require('./mistakes/wording.js') as typeof import('./mistakes/wording.js'));
export const modelling = once(() => require('./model/modelling.js') as typeof import('./model/modelling.js'));
export const nesting = once(() => require('./options/leaves.js') as typeof import('./options/leaves.js'));
export const inspecting = once(() => require('./inspecting.js') as typeof import('./inspecting.js'));
