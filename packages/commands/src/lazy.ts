export const details = () => require('./details.js') as typeof import('./details.js');
