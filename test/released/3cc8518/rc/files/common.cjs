module.exports = { 'dry-run': true, port: '8080' };
