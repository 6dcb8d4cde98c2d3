import type { AnyClass } from '@alces/kernel';
import { late } from './core/late.js';
import { ruleOf } from './core/rule.js';

/** An instance from what its `toJSON` gave, checked. Nested instances, dates and URLs are made again. */
export function fromJSON<Class extends AnyClass>(Class: Class, data: unknown): Class['prototype'] {
  return late().json().restore(ruleOf, Class, data);
}
