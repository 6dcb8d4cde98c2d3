// All that draws help and errors is in one chunk, which a run that shows nothing never loads.
export const screens = () => require('./screens.js') as typeof import('./screens.js');
