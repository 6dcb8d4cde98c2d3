import assert from 'node:assert/strict';
import {
  type AsyncHook,
  type AttributeDraft,
  Base,
  type Constraint,
  type Construction,
  checkSettings,
  constraintOf,
  type Description,
  embedJsonSchema,
  explainError,
  type Failure,
  formatIssue,
  formatOrigin,
  type Hooks,
  type Invocation,
  type Issue,
  invocationOf,
  jsonSchemaFor,
  type Meta,
  nearest,
  type Offer,
  originOf,
  type Plugin,
  printable,
  type SettingRules,
  type StandardSchema,
  type SyncHook,
  scalar,
  showValue,
  suggestion,
  UsageError,
  wordsOf,
} from '@alces/kernel';
import { capture } from '@alces/kernel/testing';
import { Int, RecordOf, Str } from '@alces/types';
import {
  assertHas,
  check,
  issuesIn,
  line,
  mistakeIn,
  problemsOf,
  refusalOf,
  rejectionOf,
  thrownBy,
  typed,
  untyped,
} from './support/checks.js';

declare module '@alces/kernel' {
  interface AttributeOptions {
    trimmed?: boolean;
  }
  interface Hooks {
    readonly audit: SyncHook<[log: string[]]>;
    readonly flush: AsyncHook<[log: string[]]>;
  }
  interface TypeNames<Name extends string> {
    released: Name extends 'Word' ? string : never;
  }
}

const tapping = (tap: (hooks: Hooks, meta: Meta) => void, name = 'tapping'): Plugin => ({
  name,
  apply: (meta) => tap(meta.hooks, meta),
});

check('a plugin claims an option and sets others, for its class alone', () => {
  const seen: unknown[] = [];
  const trimming: Plugin = {
    name: 'trimming',
    claims: ['trimmed'],
    apply({ hooks }) {
      hooks.attribute.tap('trimming', (draft: AttributeDraft) => {
        if (draft.options.trimmed === false) throw draft.mistake('pointless', 'leave it out');
        if (draft.options.isa === 'Word') draft.options.isa = Str;
        if (!draft.options.trimmed) return;
        seen.push([draft.name, draft.internal, draft.owner.name, draft.declarerOf('trimmed').precedence.length > 0]);
        draft.options.coerce = (value) => String(value).trim();
        draft.options.predicate = 'isNamed';
      });
    },
  };
  class User extends Base.with(trimming).has({ name: { isa: 'Word', trimmed: true } }) {}
  const user = new User({ name: ' Ada ' });
  assert.equal(typed<string | undefined>()(user.name), 'Ada');
  assert.equal(Reflect.get(user, 'isNamed').call(user), true);
  assert.deepEqual(seen[0], ['name', false, 'User', true]);
  assert.equal(
    mistakeIn(() => User.has({ age: { trimmed: false } }).meta.seal()),
    'pointless',
  );
  class Parent extends Base.has({ a: { isa: Int } }) {}
  const Child = Parent.with(
    tapping(({ attribute }) => attribute.tap('t', ({ options }) => void Object.assign(options, { default: 1 }))),
  );
  assert.deepEqual([new Child().a, new Parent().a], [1, undefined]);
});

check('extend adds typed members once, and they read the latest settings', () => {
  let extended = 0;
  type Adds = { has: { id: { default: 0 } }; members: { greet(): string }; statics: { kind: string } };
  const greeting = (word: string): Plugin<Adds> => ({
    name: 'greeting',
    settings: word,
    extend(meta) {
      extended++;
      assert.equal(meta.isLayer, true);
      meta.addAttribute('id', { default: 0 });
      meta.addMethod('greet', function (this: object) {
        return (this.constructor as typeof Base).meta.plugins.find(({ name }) => name === 'greeting')?.settings;
      });
      Object.assign(meta.class, { kind: 'greeter' });
    },
  });
  class English extends Base.with(greeting('hello')) {}
  class French extends English.with(greeting('salut')) {}
  assert.deepEqual([new English().greet(), new French({ id: 2 }).greet(), extended], ['hello', 'salut', 1]);
  assert.deepEqual([typed<number>()(new French({ id: 2 }).id), typed<string>()(French.kind)], [2, 'greeter']);
  const Refined = English.has({ '+id': { default: 9 } });
  assert.equal(new Refined().id, 9);
  Base.with(greeting('a'), greeting('a')).meta.seal();
  assert.equal(
    mistakeIn(() => Base.with(greeting('a'), greeting('b')).meta.seal()),
    'plugin-clash',
  );
});

check('an attribute that a plugin adds without a type can be refined', () => {
  const adding: Plugin = { name: 'adding', extend: (meta) => void meta.addAttribute('level', { default: 1 }) };
  const Refined = Base.with(adding).has({ '+level': { default: 2 } });
  assert.equal(Reflect.get(new Refined(), 'level'), 2);
});

check('needs, with, id and local', () => {
  const base = (settings: string): Plugin => ({ name: 'base', settings });
  const held = ({ meta }: { meta: Meta }) => meta.plugins.map(({ name, settings }) => `${name} ${settings}`).sort();
  const needing: Plugin = { name: 'top', settings: 0, needs: [base('needed')] };
  const bringing: Plugin = { name: 'top', settings: 0, with: [base('brought')] };
  assert.deepEqual(held(Base.with(needing)), ['base needed', 'top 0']);
  assert.deepEqual(held(Base.with(base('own')).with(needing)), ['base own', 'top 0']);
  assert.deepEqual(held(Base.with(base('own')).with(bringing)), ['base brought', 'top 0']);
  assert.deepEqual(held(Base.with(bringing, base('own'))), ['base own', 'top 0']);
  assert.deepEqual(held(Base.with({ ...base('a'), id: 1 }, { ...base('b'), id: 2 })), ['base a', 'base b']);
  const part: Plugin = { name: 'part', local: true, extend: (meta) => void meta.addAttribute('a', { default: 1 }) };
  assert.equal(new (Base.with(part).has({ a: { default: 2 } }))().a, 2);
});

check('hooks that a plugin adds run by stage, then by the name of the plugin', async () => {
  const owner: Plugin = { name: 'owner', hooks: ['audit', 'flush'] };
  const tapper = (name: string) =>
    tapping(({ audit, flush }) => {
      audit.tap(name, (log) => void log.push(name));
      audit.tap({ name, stage: -1 }, (log) => void log.push(`early ${name}`));
      flush.tap(name, async (log) => log.push(await `awaited ${name}`));
      flush.tapPromise({ name, stage: 1 }, async (log) => log.push(`late ${name}`));
    }, name);
  const { hooks } = Base.with(tapper('b'), owner, tapper('a')).meta;
  const log: string[] = [];
  hooks.audit.call(log);
  await hooks.flush.promise(log);
  assert.deepEqual(log, ['early a', 'early b', 'a', 'b', 'awaited a', 'awaited b', 'late a', 'late b']);
});

check('seal, construct and describe', () => {
  class Kid extends Base {}
  const plugin = tapping(({ seal, construct, describe }) => {
    seal.tap('t', (meta: Meta) => {
      if (!meta.findAttribute('extra')) meta.addAttribute('extra', { default: 'added' });
    });
    construct.tap('t', (construction: Construction) => {
      assert.ok(construction.instance instanceof Base);
      if (typeof construction.args === 'number') construction.args = { n: construction.args };
    });
    describe.tap('t', ({ notes, children }: Description) => {
      notes.push({ topic: 'files', term: 'a', text: 'b', attribute: 'n' });
      children.push({ name: 'kid', aliases: [], load: async () => Kid });
    });
  });
  class Thing extends Base.with(plugin).has({ n: { isa: Int } }) {}
  assert.deepEqual(new Thing(untyped(4)).getAttributes(), { n: 4, extra: 'added' });
  const { notes, children } = Thing.meta.describe();
  assert.deepEqual([notes, children[0]?.name], [[{ topic: 'files', term: 'a', text: 'b', attribute: 'n' }], 'kid']);
});

check('a tap that throws, or that a synchronous hook cannot wait for', () => {
  const cause = new Error('mine');
  const throwing = tapping(({ seal }) => seal.tap('t', () => assert.fail(cause)));
  assertHas(
    thrownBy(() => Base.with(throwing).meta.seal()),
    { code: 'plugin-failed', cause },
  );
  assert.equal(
    mistakeIn(() => Base.with(tapping(({ seal }) => seal.tap('t', async () => {}))).meta.seal()),
    'asynchronous',
  );
});

check('offers merge by rank, with their origins', async () => {
  const origin = (name: string) => ({ kind: 'mine', name });
  const offers: Offer[] = [
    { attribute: 'n', rank: 150, origin: origin('strong'), text: '2' },
    { attribute: 'n', rank: 50, origin: origin('weak'), value: 1 },
    { attribute: 'version', rank: 1, origin: origin('first'), text: 'x' },
    { attribute: 'version', rank: 1, origin: origin('latest'), text: scalar('1.10', 1.1) },
    { attribute: 'free', rank: 1, origin: origin('schema'), text: '5', jsonSchema: { type: 'integer' } },
    { attribute: 'loud', rank: 1, origin: origin('adapt'), text: 'a', adapt: (text) => text.toUpperCase() },
    { attribute: 'map', rank: 1, origin: origin('low'), text: { a: '1', b: '1' } },
    { attribute: 'map', rank: 2, origin: origin('high'), text: { b: '2' }, originAt: ([key]) => origin(String(key)) },
  ];
  const seen: unknown[] = [];
  const source = tapping(({ parse, review }) => {
    parse.tap('t', (invocation) => {
      for (const offer of offers) invocation.offer(offer);
    });
    review.tap('t', (invocation) => {
      seen.push(invocation.offersFor('n').map(({ value, rank, origin }) => [value, rank, origin.name]));
      seen.push(invocation.valueFor('map'), invocation.originOf('map', ['a'])?.name);
      seen.push(invocation.originOf('map', ['b'])?.name);
    });
  });
  const App = Base.with(source).has({
    n: { isa: Int, required: true },
    version: { isa: Str },
    free: {},
    loud: { isa: Str },
    map: { isa: RecordOf(Int) },
    entry: { default: (self) => invocationOf(self)?.entry },
  });
  const app = await App.newWithOptions(line());
  const map = { a: 1, b: 2 };
  assert.deepEqual(app.getAttributes(), { n: 2, version: '1.10', free: 5, loud: 'A', map, entry: 'newWithOptions' });
  assertHas(originOf(app, 'n'), origin('strong'));
  const readings = [
    [2, 150, 'strong'],
    [1, 50, 'weak'],
  ];
  assert.deepEqual(seen, [readings, map, 'low', 'b']);
});

check('a delegated run routes outward in, parses inward out, and runs the deepest class', async () => {
  const log: string[] = [];
  const logging = (label: string) =>
    tapping((hooks) => {
      for (const step of ['route', 'parse'] as const) hooks[step].tap('log', () => log.push(`${step} ${label}`));
      hooks.review.tap('log', () => log.push('review'));
    }, 'logging');
  class Inner extends Base.with(logging('inner')) {
    run() {
      const invocation = invocationOf(this);
      assert.ok(invocation);
      assertHas(invocation, { name: 'inner', argv: ['b'], meta: Inner.meta, entry: 'main', finished: false });
      assert.deepEqual([invocation.chain.length, invocation.parent?.child === invocation], [2, true]);
      return invocation.parent?.instance instanceof Outer ? 5 : 6;
    }
  }
  const routing = tapping(({ route }) =>
    route.tap('t', (invocation) => invocation.delegate(Inner, { name: 'inner', argv: invocation.argv.slice(1) })),
  );
  class Outer extends Base.with(logging('outer'), routing) {}
  assert.deepEqual(await capture(Outer, { argv: ['a', 'b'] }), { code: 5, stdout: '', stderr: '' });
  assert.deepEqual(log, ['route outer', 'route inner', 'parse inner', 'parse outer', 'review', 'review']);
});

check('finish ends a run before anything is constructed', async () => {
  const answering = tapping(({ parse }) => parse.tap('t', (invocation) => invocation.finish(3)));
  class App extends Base.with(answering).has({ n: { required: true } }) {
    run() {}
  }
  assert.deepEqual(await capture(App), { code: 3, stdout: '', stderr: '' });
  const exits: number[] = [];
  const error = await rejectionOf(App.newWithOptions(line('', { exit: (code) => exits.push(code) })));
  assert.ok(error instanceof UsageError);
  assert.deepEqual([error.code, exits], ['finished', [3]]);
});

check('report, explain and fail', async () => {
  const reporting = (incomplete: boolean) =>
    tapping(({ parse, explain, fail }) => {
      parse.tap('t', (invocation) => {
        invocation.report({ code: 'mine', message: 'bad', incomplete });
        assert.equal(invocation.issues.length, 1);
      });
      explain.tap('t', (issue: Issue, _: Invocation) => Object.assign(issue, { label: 'LABEL', hint: 'HINT' }));
      fail.tap('t', (failure: Failure) => {
        if (failure.invocation.entry !== 'main') return;
        failure.invocation.io.stdout.write(`${failure.exitCode} ${failure.error instanceof UsageError}`);
        failure.exitCode = 64;
        failure.finished = true;
      });
    });
  class App extends Base.with(reporting(false)).has({ n: { required: true } }) {
    run() {}
  }
  const issues = issuesIn(await rejectionOf(App.newWithOptions(line())));
  assert.deepEqual(
    issues.map(({ code, label, hint }) => [code, label, hint]),
    [
      ['mine', 'LABEL', 'HINT'],
      ['missing', 'LABEL', 'HINT'],
    ],
  );
  assert.deepEqual(await refusalOf(App.with(reporting(true)).newWithOptions(line())), ['mine']);
  assert.deepEqual(await capture(App), { code: 64, stdout: '2 true', stderr: '' });
});

check('a type of a third party carries its own constraint', () => {
  const constraint: Constraint = {
    expected: 'an even number',
    check: (value) => (Number(value) % 2 ? { issues: [{ code: 'odd', path: [], message: 'odd' }] } : { value }),
    coerce: (value) => Number(value) * 2,
    quick: (value) => value === 0,
    parent: constraintOf(Int),
    jsonSchema: () => ({ type: 'integer', multipleOf: 2 }),
  };
  const standard: StandardSchema<number> = {
    '~standard': { version: 1, vendor: 'mine', validate: (value) => ({ value: Number(value) }) },
  };
  const Even = { ...standard, '~alces': constraint };
  const Pair = Base.has({ a: { isa: Even }, b: { isa: Even, coerce: true }, c: { isa: standard } });
  assert.deepEqual(new Pair({ a: 2, b: 3, c: untyped('4') }).getAttributes(), { a: 2, b: 6, c: 4 });
  assert.deepEqual(
    problemsOf(() => new Pair({ a: 1 })),
    ['odd'],
  );
  assert.equal(Pair.meta.findAttribute('a')?.outline.kind, 'integer');
  assert.deepEqual([constraintOf(Int).check(1), constraintOf(Int).jsonSchema()?.type], [{ value: 1 }, 'integer']);
  assert.equal(constraintOf(Date).check(1).issues?.[0]?.code, 'invalid');
});

check('the helpers for schemas', () => {
  const list = { $schema: 'x', type: 'array', items: { $ref: '#' } };
  assert.deepEqual(embedJsonSchema(list, ['properties', 'a']), { type: 'array', items: { $ref: '#/properties/a' } });
  const pair = { type: 'array', prefixItems: [{ type: 'string' }] };
  assert.deepEqual(jsonSchemaFor('draft-07', pair).items, pair.prefixItems);
  assert.deepEqual(jsonSchemaFor('draft-2020-12', pair).prefixItems, pair.prefixItems);
});

check('the helpers for settings and messages', () => {
  const rules: SettingRules = {
    a: 'string',
    b: 'strings',
    c: 'names',
    d: 'boolean',
    e: 'function',
    f: ['an object', (value) => typeof value === 'object', { g: 'string' }],
  };
  const given = { a: 'a', b: ['b'], c: 'c', d: true, e() {}, f: { g: 'g' } };
  assert.deepEqual(checkSettings(given, rules, 'mine()'), given);
  for (const wrong of [{ a: 1 }, { b: [1] }, { c: 1 }, { d: 1 }, { e: 1 }, { f: 1 }, { f: { g: 1 } }, { z: 1 }]) {
    assert.equal(
      mistakeIn(() => checkSettings(wrong, rules, 'mine()')),
      'bad-setting',
    );
  }
  assert.deepEqual([nearest('prot', ['host', 'port']), nearest('zzz', ['port'])], ['port', undefined]);
  assert.deepEqual([suggestion('prot', new Set(['port'])).includes('port'), suggestion('zzz', ['port'])], [true, '']);
  assert.deepEqual(wordsOf('dryRun_now-ok'), ['dry', 'Run', 'now', 'ok']);
  assert.deepEqual([printable('plain'), printable('a\x1b').includes('\x1b')], ['plain', false]);
  assert.match(showValue(['abc']), /abc|list/);
  const origin = { kind: 'file', name: 'a.yaml', line: 3 };
  assert.equal(formatOrigin(origin), 'a.yaml:3');
  assert.match(formatIssue({ code: 'x', path: [], message: 'TEXT', hint: 'HINT', origin }), /a\.yaml:3.*TEXT.*HINT/);
  assertHas(explainError(new Error('TEXT'), {}), { messages: ['TEXT'], stack: '' });
  assert.match(explainError(new TypeError('TEXT'), {}).stack, /at /);
});
