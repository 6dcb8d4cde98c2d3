// All that makes a page is in one chunk, which a run that shows none never loads.
export const manual = () => require('./manual.js') as typeof import('./manual.js');
