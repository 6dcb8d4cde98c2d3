// A library on top of Alces writes the names of its types, which an application leaves to inference.
import assert from 'node:assert/strict';
import type * as c from '@alces/commands';
import { command, commands } from '@alces/commands';
import type * as g from '@alces/getopt';
import { commandModel, detectScript, getOptions, getopt, loadCommandModel, parseSpec, scanArgv } from '@alces/getopt';
import type * as k from '@alces/kernel';
import { Base, constraintOf, scalar, UsageError } from '@alces/kernel';
import { type ManPageOptions, manPage, type Replacement, type ReplaceOptions, replaceSection } from '@alces/man';
import { type Role, role } from '@alces/roles';
import { BigInteger, Int, Str } from '@alces/types';
import type * as u from '@alces/usage';
import { describeOptions, usage } from '@alces/usage';
import { check, line, sink, typed } from './support/checks.js';

const specs = {
  id: { isa: Int, required: true, initArg: 'key' },
  name: { isa: Str, is: 'rw', default: 'a', predicate: true },
} as const;
type Specs = typeof specs;

export function extended<Parent extends k.AnyClass>(Parent: Parent): k.Subclass<Parent, Specs, unknown, unknown> {
  return Parent.meta.subclass({ has: specs }) as unknown as k.Subclass<Parent, Specs, unknown, unknown>;
}

const record = <const S>(declared: k.Declared<S, Base>) => Base.has<typeof Base, S>(declared);

check('types that are computed from specs', () => {
  const args: k.ArgsOf<Specs> = { key: 1 };
  typed<{ key: number; name?: string | undefined }>()(args);
  const members: k.MembersOf<Specs> = new (Base.has(specs))(args);
  members.name = 'b';
  assert.deepEqual([typed<number>()(members.id), typed<boolean>()(members.hasName())], [1, true]);
  assert.equal(typed<string>()(new (extended(Base))(args).name), 'a');
  assert.equal(typed<number>()(new (record({ n: { isa: Int, default: 2 } }))().n), 2);
  const Root: k.AlcesClass = Base;
  assert.ok(new Root() instanceof Base);
  const loose: k.CoercibleTo<typeof BigInteger>[] = ['1', 2];
  assert.deepEqual(typed<(string | number)[]>()(loose).map(BigInteger.to), [1n, 2n]);
});

check('a role by the name of its type', () => {
  type Parts = { has: unknown; members: { greet(): string }; statics: unknown; requires: never };
  const Greeting: Role<Parts> = role({ methods: { greet: (): string => 'hello' } });
  const adds: k.Additions = { has: {}, members: {}, statics: {} };
  assert.deepEqual([new (Base.with(Greeting))().greet(), Object.keys(adds).length], ['hello', 3]);
});

check("the kernel's data", async () => {
  const schema: k.DescribedSchema<number> = Int;
  const isas: k.Isa[] = [schema, Date, (value: unknown) => value === 1];
  const checked: k.Checked[] = isas.map((isa) => constraintOf(isa).check('a'));
  const problems: k.Problem[] = checked.flatMap(({ issues }) => issues ?? []);
  const inputs: k.IssueInput[] = [...problems, { message: 'mine' }];
  assert.equal(new UsageError(inputs).issues.length, 4);

  const stdout: k.Output = sink();
  const App = Base.with(getopt()).has({ n: { isa: Int } });
  const [reading]: k.Reading[] = (await App.processArgv(line('-n 1', { stdout }))).invocation.offersFor('n');
  const origin: k.Origin = reading.origin;
  const outline: k.Outline | undefined = App.meta.findAttribute('n')?.outline;
  const { text, value }: k.Scalar = scalar('1.0', 1);
  assert.deepEqual([origin.kind, outline?.kind, text, value], ['flag', 'integer', '1.0', 1]);
});

check("getopt's data", async () => {
  const options: g.ParserOptions = { config: [], env: {} };
  const parsed: g.ParsedOptions<g.OptionValues<['n=i']>> = getOptions(['n=i'], { ...options, argv: ['-n=1', '-x'] });
  const [error]: g.OptionError[] = parsed.errors;
  assert.deepEqual([typed<number | undefined>()(parsed.values.n), error.kind], [1, 'unknown']);
  const spec: g.Spec = parseSpec('n+');
  const source: g.ScriptSource = { text: '' };
  const detection: g.Detection = detectScript(source);
  assert.deepEqual([spec.type, detection.ok || typeof detection.reason], ['counter', 'string']);

  const App = Base.with(getopt()).has({ n: { isa: Int }, file: { cli: { positional: true } } });
  const members: g.GetoptMembers = new App();
  const subject: g.ModelSubject = members;
  const named: g.ModelOptions = { name: 'app' };
  const shallow: g.LoadOptions = { ...named, depth: 0 };
  const option: g.CommandOption | undefined = commandModel(subject, named).options.find(({ builtIn }) => !builtIn);
  const [input]: g.CommandInput[] = (await loadCommandModel(App, shallow)).parameters;
  const [token]: g.ArgvToken[] = scanArgv([App.meta], ['a']);
  assert.deepEqual([option?.shorts, input.attribute, token.kind === 'argument' && token.index], [['n'], 'file', 0]);
});

check('the members, settings and results of usage, man and commands', async () => {
  const settings: c.CommandSettings = { abstract: 'BRIEF' };
  class Leaf extends Base.with(command(settings)) {
    run() {}
  }
  const App = Base.with(usage(), commands({ leaf: Leaf }));
  const statics: c.AppStatics & u.UsageStatics = App;
  const leaf: c.CommandMembers = await statics.newWithCommand(line('leaf'));
  const app: c.AppMembers & u.UsageMembers = await App.newWithOptions(line('leaf'));
  const shown: u.ShowUsageOptions = { exitCode: 5 };
  assert.deepEqual([leaf.commandPath, app.showUsage(shown), statics.usageSettings()], [['leaf'], 5, {}]);

  const constraints: u.OptionConstraints = { default: 1 };
  const described: u.DescribedOptions = describeOptions('%c', [['n=i', 'DOC', constraints]], { argv: [], env: {} });
  const { optionText }: u.OptionsUsage = described.usage;
  assert.deepEqual([described.values, optionText.includes('DOC')], [{ n: 1 }, true]);

  const page: ManPageOptions = { format: 'text', name: 'app' };
  const change: ReplaceOptions = { markdown: '# A\n', heading: 'A', usage: await manPage(App, page) };
  const { markdown }: Replacement = replaceSection(change);
  assert.match(markdown, /BRIEF/);
});
