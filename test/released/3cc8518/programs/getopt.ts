import assert from 'node:assert/strict';
import { join } from 'node:path';
import {
  type CliOptions,
  type Command,
  commandModel,
  detectScript,
  firstArgumentOf,
  formatSpec,
  type GetoptSettings,
  getOptions,
  getopt,
  humanizeSpec,
  loadCommandModel,
  optionParser,
  parseSpec,
  scanArgv,
} from '@alces/getopt';
import { Base, originOf, type Plugin } from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { ArrayOf, Bool, Enum, Int, Path, RecordOf, Str, subtype, Union } from '@alces/types';
import {
  assertHas,
  check,
  definitionCode,
  folderWith,
  line,
  mistakeIn,
  refusalOf,
  rejectionOf,
  typed,
  untyped,
  words,
} from './support/checks.js';

class Pack extends Base.with(getopt({ name: 'pack' })).has({
  dryRun: { isa: Bool, documentation: 'Do nothing' },
  verbose: { isa: Int, cli: { aliases: ['v'], count: true } },
  n: { isa: Int },
  name: { isa: Str, cli: { aliases: 'in', placeholder: 'WHO', group: 'People', tags: ['beta'] } },
  format: { isa: Enum('tar', 'zip'), cli: { flag: 'kind', complete: () => ['tar'] } },
  colour: { isa: Union(Bool, Enum('auto')) },
  tag: { isa: ArrayOf(Str), cli: { split: true } },
  part: { isa: ArrayOf(Int), cli: { split: /[:;]/ } },
  define: { isa: RecordOf(Int), cli: { aliases: ['D'], split: '+' } },
  point: { isa: ArrayOf(Int), cli: { spec: '=i@{2}' } },
  mode: { isa: Int, cli: { spec: '=o' } },
  bare: { isa: Bool, cli: { spec: '' } },
  quiet: { isa: Bool, cli: { hidden: true } },
  off: { isa: Str, cli: false },
  _hidden: { isa: Str },
  files: { isa: ArrayOf(Path), cli: { positional: true } },
  verb: { isa: Str, cli: { position: 0 } },
}) {
  run() {}
}

check('command lines give their values', async () => {
  for (const [text, expected] of [
    ['--dry-run', { dryRun: true }],
    ['--dryRun --dry_run --dry', { dryRun: true }],
    ['--no-dry-run', { dryRun: false }],
    ['--nodry-run', { dryRun: false }],
    ['--dry-run=false', { dryRun: false }],
    ['--dry-run false', { dryRun: true, verb: 'false' }],
    ['-vvn3', { verbose: 2, n: 3 }],
    ['-n=3 -n -4', { n: -4 }],
    ['-in file', { name: 'file' }],
    ['--name=', { name: '' }],
    ['--name=--dry-run', { name: '--dry-run' }],
    ['--name -x', { name: '-x' }],
    ['--name @file', { name: '@file' }],
    ['--kind zip', { format: 'zip' }],
    ['--colour auto', { colour: 'auto' }],
    ['--colour=false', { colour: false }],
    ['--colour false', { colour: false }],
    ['--tag a,b --tag c d', { tag: ['a', 'b', 'c'], verb: 'd' }],
    ['--part 1:2;3', { part: [1, 2, 3] }],
    ['-Da=1+b=2 --define c=3', { define: { a: 1, b: 2, c: 3 } }],
    ['--point 1 2 --mode 0755 --bare --quiet', { point: [1, 2], mode: 493, bare: true, quiet: true }],
    ['go a -v b', { verb: 'go', files: ['a', 'b'], verbose: 1 }],
    ['+x -5 - ~/a -- -y', { verb: '+x', files: ['-5', '-', '~/a', '-y'] }],
  ] as const) {
    assert.deepEqual((await Pack.newWithOptions(line(text))).getAttributes(), expected, text);
  }
  const posix = await Pack.newWithOptions(line('go -v', { env: { POSIXLY_CORRECT: '1' } }));
  assert.deepEqual(posix.getAttributes(), { verb: 'go', files: ['-v'] });
});

check('wrong command lines give their codes', async () => {
  for (const [text, code] of [
    ['--elbow', 'unknown-option'],
    ['--off=a', 'unknown-option'],
    ['--qui', 'unknown-option'],
    ['--p=1', 'ambiguous-option'],
    ['--name', 'missing-value'],
    ['--name --dry-run', 'missing-value'],
    ['--define a', 'missing-value'],
    ['--no-dry-run=1', 'unexpected-value'],
    ['--mode x', 'invalid-value'],
    ['--point 1', 'too-few-values'],
    ['--kind rar', 'invalid'],
  ]) {
    assert.deepEqual(await refusalOf(Pack.newWithOptions(line(text))), [code], text);
  }
  assertHas(await capture(Pack, { argv: ['--elbow'] }), { code: 2, stdout: '' });
});

check('implies, conflicts and requires', async () => {
  const release: CliOptions = { implies: { level: 9 }, conflicts: 'debug' };
  const App = Base.with(getopt()).has({
    all: { isa: Bool, cli: { implies: ['debug', 'trace'] } },
    trace: { isa: Bool, cli: { implies: 'debug' } },
    debug: { isa: Bool },
    release: { isa: Bool, cli: release },
    level: { isa: Int, default: 1 },
    key: { isa: Str, cli: { requires: ['cert'] } },
    cert: { isa: Str, cli: { requires: 'key', conflicts: ['all'] } },
  });
  const app = await App.newWithOptions(line('--all'));
  assertHas(app, { debug: true, trace: true });
  assert.equal(originOf(app, 'debug')?.kind, 'implied');
  assertHas(await App.newWithOptions(line('--release --no-debug', { defaults: { level: 2 } })), { level: 9 });
  assertHas(await App.newWithOptions(line('--level 3 --release --key a --cert b')), { level: 3 });
  assert.deepEqual(await refusalOf(App.newWithOptions(line('--release --debug'))), ['conflict']);
  assert.deepEqual(await refusalOf(App.newWithOptions(line('--key a'))), ['requires']);
});

check('the settings explicit, strict, config and specs', async () => {
  const Mode = subtype('Mode', { as: Int });
  const run = (settings: GetoptSettings, text: string) =>
    Base.with(getopt(settings))
      .has({ mode: { isa: Mode }, shown: { isa: Bool, cli: true } })
      .newWithOptions(line(text));
  assertHas(await run({ explicit: true }, '--shown'), { shown: true });
  assert.deepEqual(await refusalOf(run({ explicit: true }, '--mode=1')), ['unknown-option']);
  assert.deepEqual(await refusalOf(run({ strict: true }, 'a')), ['unexpected-argument']);
  assertHas(await run({ config: ['pass_through'] }, '--x a --shown'), { shown: true, extraArgv: ['--x', 'a'] });
  assertHas(await run({ config: ['require_order'] }, 'a --shown'), { shown: undefined, extraArgv: ['a', '--shown'] });
  assertHas(await run({ specs: [[Mode, '=o']] }, '--mode 0x10'), { mode: 16 });
});

check('what an instance gets, and the flags for help', async () => {
  const Plain = Base.with(getopt()).has({ size: { isa: Int } });
  const app = await Plain.newWithOptions(line('--size 1 a'));
  assertHas(app, { argv: ['--size', '1', 'a'], extraArgv: ['a'], helpFlag: false });
  assert.match(typed<string>()(app.usage), /--size/);
  for (const flag of ['-h', '-?', '--help', '--usage']) {
    assert.equal((await Plain.newWithOptions(line(flag))).helpFlag, true);
    const { code, stdout } = await capture(Pack, { argv: [flag] });
    assert.deepEqual([code, stdout.includes('dry-run'), stdout.includes('quiet')], [0, true, false]);
  }
  assert.equal((await Plain.has({ a: { required: true } }).processArgv(line('-h'))).values.helpFlag, true);
  assertHas(await Plain.has({ host: { cli: { aliases: 'h' } } }).newWithOptions(line('-h a')), { host: 'a' });
});

check('the model, and its hooks', async () => {
  const model: Command = commandModel(Pack);
  const option = (name: string) => model.options.find(({ attribute }) => attribute === name);
  assertHas(model, { name: 'pack', aliases: [], hidden: false, strict: false, commands: [], loaded: true });
  assertHas(option('dryRun'), { longs: ['dry-run'], label: '--dry-run', description: 'Do nothing', type: 'boolean' });
  assertHas(option('dryRun'), { value: 'none', negatable: true, required: false, builtIn: false, global: false });
  assertHas(option('verbose'), { shorts: ['v'], counts: true, spec: 'verbose|v+' });
  assertHas(option('name'), { value: 'required', placeholder: 'WHO', group: 'People', tags: ['beta'], secret: false });
  assertHas(option('format'), { choices: ['tar', 'zip'], completes: true, variables: [], implies: [] });
  assertHas(option('tag'), { collects: 'list', split: ',', conflicts: [], requires: [] });
  assertHas(option('quiet'), { hidden: true });
  assertHas(option('helpFlag'), { builtIn: true });
  assertHas(model.parameters[1], { attribute: 'files', collects: 'list', format: 'path' });
  assert.equal(commandModel(new Pack(), { name: 'other' }).name, 'other');
  assert.deepEqual(await loadCommandModel(Pack, { path: [], depth: 1 }), model);

  const mine: Plugin = {
    name: 'mine',
    apply({ hooks }) {
      hooks.model.tap('mine', (command) => {
        command.abstract = 'MINE';
      });
      hooks.usage.tap('mine', (request) => {
        request.text = `${request.instance instanceof Pack}`;
      });
    },
  };
  assert.deepEqual([commandModel(Pack.with(mine)).abstract, new (Pack.with(mine))().usage], ['MINE', 'true']);
});

check('scanArgv and firstArgumentOf', async () => {
  const [option, argument] = scanArgv([Pack.meta], words('--name a b'), {});
  assertHas(option, { kind: 'option', label: '--name', text: 'a' });
  assertHas(argument, { kind: 'argument', text: 'b', index: 2 });
  assert.equal(firstArgumentOf((await Pack.processArgv(line('--name a b'))).invocation), 2);
  assert.equal(firstArgumentOf((await Pack.processArgv(line('--name a'))).invocation), -1);
});

check('getOptions reads each kind of spec, under each word of configuration', () => {
  for (const [config, specs, argv, values, rest = ''] of [
    ['', 'a b! c+', '-a --nob -c -c', { a: true, b: false, c: 2 }],
    ['', 's=s i=i o=o f=f', '-s a -i -1 -o 0b11 -f 1.5', { s: 'a', i: -1, o: 3, f: 1.5 }],
    ['', 's:s i:i o:o f:f d:5 p:+', '-s -i -o -f -d -p -p', { s: '', i: 0, o: 0, f: 0, d: 5, p: 2 }],
    ['', 'l=i@ h=s% r=s@{1,2}', '-l 1 -h a=b -r a b c', { l: [1], h: { a: 'b' }, r: ['a', 'b'] }, 'c'],
    ['auto_abbrev getopt_compat permute ignore_case', 'long|x', 'a +LO', { long: true }, 'a'],
    ['require_order', 'v', 'a -v', {}, 'a -v'],
    ['no_ignore_case', 'v V', '-V', { V: true }],
    ['bundling ignore_case_always', 'a b', '-AB', { a: true, b: true }],
    ['bundling_override', 'a b ab', '-ab', { ab: true }],
    ['bundling_values', 'n=i', '-n3', { n: 3 }],
    ['gnu_compat', 's=s', '--s=', { s: '' }],
    ['gnu_getopt', 'a b', '-ab +a', { a: true, b: true }, '+a'],
    ['pass_through', 'a', '--x -a -- b', { a: true }, '--x -- b'],
    ['auto_help auto_version', 'a', '-? --version', { help: true, version: true }],
    ['posix_default', 'a', 'b -a', {}, 'b -a'],
    ['require_order default', 'a', 'b -a', { a: true }, 'b'],
    ['prefix=/', 'a', '/a -a', { a: true }, '-a'],
    ['prefix_pattern=(/|@) long_prefix_pattern=@', 'all=s', '@all=b', { all: 'b' }],
  ] as const) {
    const result = getOptions(words(specs), { argv: words(argv), config: words(config), env: {} });
    assertHas(result, { ok: true, values, rest: words(rest), errors: [] });
  }
  const parse = optionParser(['verbose|v!', 'value=i@', 'pair=s@{2}', 'map=s%'], { config: [], env: {} });
  const { values } = parse(['-v', '--value=1']);
  assert.equal(typed<boolean | undefined>()(values.verbose), true);
  assert.deepEqual(typed<number[] | undefined>()(values.value), [1]);
  assert.equal(typed<Record<string, string> | undefined>()(values.map), undefined);
  for (const [text, kind, option] of [
    ['--what', 'unknown', 'what'],
    ['--value', 'missing-value', 'value'],
    ['--value=x', 'invalid-value', 'value'],
    ['--verbose=1', 'unexpected-value', 'verbose'],
    ['--pair a', 'too-few-values', 'pair'],
  ]) {
    assert.equal(parse(words(text)).ok, false);
    assertHas(parse(words(text)).errors[0], { kind, option });
  }
  assertHas(optionParser(['ab', 'ac'], { env: {} })(['--a']).errors[0], { kind: 'ambiguous', option: 'a' });
});

check('specs and scripts', () => {
  const repeat = { min: 1, max: 3 };
  assertHas(parseSpec('a|b=i@{1,3}'), { names: ['a', 'b'], type: 'i', container: '@', repeat });
  assertHas(parseSpec('a:5'), { optional: true, fallback: 5 });
  assert.equal(formatSpec({ names: ['a', 'b'], type: 'i', container: '@', repeat }), 'a|b=i@{1,3}');
  assert.deepEqual([humanizeSpec('help|h'), humanizeSpec('debug!')], ['--help, -h', '--(no)debug']);
  assertHas(detectScript({ text: '#!/usr/bin/perl\nuse Getopt::Long;' }), { ok: true, uses: 'Getopt::Long' });
  assertHas(detectScript({ text: "#!/usr/bin/env node\nimport '@alces/getopt';" }), { ok: true, uses: 'Alces' });
  assertHas(detectScript({ file: join(folderWith({ a: 'text' }), 'a') }), { ok: false });
});

const sealed = (has: unknown) => Base.meta.subclass({ with: [getopt()], has: untyped(has) }).meta.seal();

for (const [code, action] of Object.entries({
  'flag-clash': () => sealed({ a: {}, b: { cli: { aliases: 'a' } } }),
  'bad-positional': () => sealed({ a: { cli: { position: 0 } }, b: { cli: { position: 0 } } }),
  'bad-spec': () => parseSpec('a=x'),
  'bad-setting': () => getopt(untyped({ stirct: true })),
  'missing-plugin': () => commandModel(Base.has({})),
})) {
  check(`the DefinitionError ${code}`, () => assert.equal(mistakeIn(action), code));
}

check('the DefinitionError no-such-command', async () => {
  assert.equal(definitionCode(await rejectionOf(loadCommandModel(Pack, { path: ['none'] }))), 'no-such-command');
});
