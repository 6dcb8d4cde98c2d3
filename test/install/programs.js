/** For each package: the others that its program imports, what it imports from each, its code, and what that prints. */
export const PROGRAMS = {
  kernel: {
    imports: { kernel: 'Base', 'kernel/testing': 'capture' },
    code: `print((await capture(class extends Base.has({ a: { default: 1 } }) { run() { console.log(this.a); } })).stdout);`,
    prints: /^1$/m,
  },
  types: { imports: { types: 'Int' }, code: 'print(Int.is(1));', prints: /true/ },
  roles: {
    imports: { kernel: 'Base', roles: 'does, role' },
    code: `const R = role({ name: 'R' }); print(does(new (Base.with(R))(), R));`,
    prints: /true/,
  },
  getopt: {
    imports: { kernel: 'Base', getopt: 'getopt' },
    code: `print((await Base.with(getopt()).has({ a: {} }).newWithOptions({ argv: ['-a', 'x'] })).a);`,
    prints: /^x$/m,
  },
  usage: {
    imports: { kernel: 'Base', usage: 'describeOptions, usage' },
    code: `print(describeOptions('%c %o', [['n=i', 'how many']], { argv: [] }).usage.text);
      await Base.with(usage({ description: 'Says *日本語*.', color: 'always' })).main({ argv: ['--help'] });`,
    prints: /how many.*日本語/s,
  },
  man: {
    imports: { kernel: 'Base', man: 'man' },
    code: `await Base.with(man()).has({ a: { documentation: 'The letter' } }).main({ argv: ['--man=roff'] });`,
    prints: /^\.TH .*The letter/ms,
  },
  config: {
    imports: { kernel: 'Base', config: 'config' },
    code: `for (const type of ['json', 'yaml', 'toml', 'ini', 'mjs', 'cjs']) {
        print((await Base.with(config('x', { configfile: 'rc.' + type, scripts: true })).has({ a: {} }).newWithOptions()).a);
      }`,
    prints: /^json\nyaml\ntoml\nini\nmjs\ncjs\n$/,
  },
  commands: {
    imports: { kernel: 'Base', commands: 'commands' },
    code: `await Base.with(commands({ go: class extends Base { run() { print('went'); } } })).main({ argv: ['go'] });`,
    prints: /went/,
  },
  completion: {
    imports: { kernel: 'Base', completion: 'completion' },
    code: `await Base.with(completion()).main({ argv: ['--completion', 'bash'] });`,
    prints: /^complete /m,
  },
  prompt: {
    imports: { kernel: 'Base', prompt: 'prompt' },
    code: `const stdin = Object.assign((async function* () { yield 'typed\\n'; })(), { isTTY: true });
      const App = Base.with(prompt()).has({ a: { required: true } });
      print((await App.newWithOptions({ stdin, stderr: { isTTY: true, write() {} } })).a);`,
    prints: /^typed$/m,
  },
  translate: {
    imports: { kernel: 'Base', translate: 'translate' },
    code: `const App = Base.with(translate({ de: { 'value.missing': 'fehlt' } })).has({ a: { required: true } });
      await App.newWithOptions({ env: { LANG: 'de' } }).catch(({ message }) => print(message));`,
    prints: /^a: fehlt$/m,
  },
};

export const RC_FILES = {
  'rc.json': '{ "a": "json" }',
  'rc.yaml': 'a: yaml',
  'rc.toml': 'a = "toml"',
  'rc.ini': 'a = ini',
  'rc.mjs': 'export default { a: "mjs" };',
  'rc.cjs': 'module.exports = { a: "cjs" };',
};

export function sourceOf({ imports, code }, format) {
  const lines = Object.entries(imports).map(([from, names]) =>
    format === 'cjs' ? `const { ${names} } = require('@alces/${from}');` : `import { ${names} } from '@alces/${from}';`,
  );
  return `${lines.join('\n')}\nconst print = (value) => console.log(value);\n(async () => { ${code} })();`;
}
