import { DefinitionError, showValue } from '@alces/kernel';
import { isStatic, type Key, STATIC } from '../members.js';
import { checkNames, checkObject, unexpected } from '../mistakes.js';
import { KINDS } from '../modifiers/wrap.js';
import type { Identity, Member, Parts, RoleModifier } from './parts.js';

export type Spec = Readonly<Record<string, unknown>>;

/** What a class cannot do without, and what every class has of its own, so that it would never be inherited. */
const RESERVED = [
  'constructor',
  ...['prototype', 'name', 'length', 'meta', 'has', 'with'].map((name) => STATIC + name),
];

/** The parts that a role's spec declares itself. */
export function readSpec(spec: Spec, by: Identity): Parts {
  const { requires = [] } = spec;
  checkNames(`${by.name}: requires`, requires);
  const members = [...attributesIn(spec, by), ...methodsIn(spec, by), ...staticsIn(spec, by)];
  const taken = new Set<Key>();
  for (const { key } of members) claim(key, taken, by);
  return { members, requirements: requires.map((key) => ({ key, by })), modifiers: modifiersIn(spec, by) };
}

/** Adds a key to those that a role has, if it is free. */
export function claim(key: Key, taken: Set<Key>, by: Identity): void {
  const reason = RESERVED.includes(String(key)) ? 'is reserved' : taken.has(key) && 'would be two members of the role';
  if (reason) throw new DefinitionError('hidden-member', `${by.name}: ${showValue(key)} ${reason}`);
  taken.add(key);
}

function section(spec: Spec, setting: string, by: Identity): [Key, PropertyDescriptor][] {
  const { [setting]: given = {} } = spec;
  checkObject(`${by.name}: ${setting}`, given);
  const descriptors: Record<PropertyKey, PropertyDescriptor> = Object.getOwnPropertyDescriptors(given);
  return Reflect.ownKeys(given).map((key) => {
    if (typeof key === 'symbol' && setting !== 'methods') throw unexpected(`${by.name}: ${setting}`, 'a name', key);
    return [key, descriptors[key] as PropertyDescriptor];
  });
}

function attributesIn(spec: Spec, by: Identity): Member[] {
  return section(spec, 'has', by).map(([key, { value: options }]) => {
    checkObject(`${by.name}.${String(key)}`, options);
    return { key, by, options };
  });
}

function methodsIn(spec: Spec, by: Identity): Member[] {
  return section(spec, 'methods', by).map(([key, descriptor]) => {
    if (!('value' in descriptor) || typeof descriptor.value === 'function') return { key, by, descriptor };
    throw unexpected(`${by.name}.${String(key)}`, 'a method, a getter or a setter', descriptor.value);
  });
}

function staticsIn(spec: Spec, by: Identity): Member[] {
  return section(spec, 'statics', by).map(([name, descriptor]) => ({ key: STATIC + String(name), by, descriptor }));
}

function modifiersIn(spec: Spec, by: Identity): RoleModifier[] {
  return KINDS.flatMap((kind) =>
    section(spec, kind, by).map(([key, { value: body }]) => {
      const place = `${by.name}: ${kind} ${String(key)}`;
      if (typeof body !== 'function') throw unexpected(place, 'a function', body);
      if (!isStatic(key)) return { key, by, kind, body };
      // A role's modifiers go on at the class's first use, which calling a static is not.
      const cure = `call ${kind}(Class, ${showValue(key)}, ...)`;
      throw new DefinitionError('bad-setting', `${place}: a role cannot modify a static; ${cure}`);
    }),
  );
}
