/** How many levels a value may have. */
export const DEEPEST = 256;

/** Shared references can put one bad value at more paths than could ever be listed. */
export const MOST_PROBLEMS = 100;
