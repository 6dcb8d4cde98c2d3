const counting = new URL('counting-uvu.js', import.meta.url).href;

export function resolve(specifier, context, next) {
  return next(specifier === 'uvu' && context.parentURL !== counting ? counting : specifier, context);
}
