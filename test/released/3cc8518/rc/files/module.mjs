export default { name: 'Zoë', port: 80 * 101, tags: ['a'], db: { host: 'h' } };
