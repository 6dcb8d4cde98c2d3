// The ways to an instance other than `new`. Each steers the constructor with an errand.
import { admitArgs, type Errand } from '../core/construct.js';
import type { Layout } from '../core/layout.js';
import type { Link } from '../core/link.js';
import { type Instance, layoutOf } from '../core/slots.js';
import { DefinitionError } from '../errors/errors.js';
import type { Issue } from '../errors/issue.js';
import { showValue } from '../errors/show.js';

export function constructFor(errand: Errand, link: Link, args: unknown): object {
  const layout = link.layout.seal();
  layout.errand = errand;
  try {
    return Reflect.construct(link.Class, [args]);
  } finally {
    layout.errand = undefined;
  }
}

/** What the constructor would refuse, found without running a default, a trigger or `afterInitialize`. */
export function issuesOfArgs(layout: Layout, given: unknown, errand?: Errand): Issue[] {
  const issues: Issue[] = [];
  admitArgs(Object.create(layout.link.Class.prototype), given, layout, issues, errand);
  return issues;
}

export function clone(link: Link, original: object, changes: Record<string, unknown>): object {
  if (!(original instanceof link.Class)) {
    throw new DefinitionError('not-an-instance', `${link.label} cannot clone ${showValue(original)}`);
  }
  const fill: Errand['fill'] = (self, field) => {
    if (field.initArg !== undefined && Object.hasOwn(changes, field.initArg)) return false;
    self[field.slot] = field.held(original as Instance);
    return true;
  };
  return constructFor({ args: changes, fill }, layoutOf(original).link, changes);
}

export function restore(link: Link, values: Record<string, unknown>): object {
  const keyed = Object.entries(values).map(([name, value]) => [link.layout.field(name).initArg, value]);
  const fill: Errand['fill'] = (self, field, issues) => {
    const value = Object.hasOwn(values, field.name) ? values[field.name] : undefined;
    if (value === undefined && field.required) issues.push({ ...field.missing(), label: field.name });
    if (value === undefined) return field.required;
    // A stored value has been coerced already, so it is only coerced again if it no longer passes.
    const checked = field.constraint?.check(value) ?? { value };
    self[field.slot] = checked.issues ? field.admit(value, issues) : checked.value;
    return true;
  };
  return constructFor({ args: {}, fill }, link, Object.fromEntries(keyed.filter(([initArg]) => initArg !== undefined)));
}
