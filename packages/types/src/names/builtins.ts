import { DateTime } from '../builtin/date-time.js';
import { InstanceOf } from '../builtin/instance-of.js';
import { ArrayOf } from '../builtin/lists.js';
import { Maybe, Optional } from '../builtin/maybe.js';
import { BigInteger, Int, NonNegativeInt, NonNegativeNum, Num, PositiveInt, PositiveNum } from '../builtin/numbers.js';
import { Any, Bool, Defined, Func, NonEmptyStr, Path, Str } from '../builtin/primitives.js';
import { RecordOf } from '../builtin/record-of.js';
import { Union } from '../builtin/union.js';
import { Url } from '../builtin/url.js';
import { leaf } from '../core/leaf.js';
import type { Member } from '../types/type.js';

/** The names that take a parameter in brackets. */
export const CONTAINERS: Readonly<Record<string, (member: Member) => Member>> = {
  ArrayOf,
  ArrayRef: ArrayOf,
  HashRef: RecordOf,
  Maybe,
  Optional,
  RecordOf,
};

/** The names that need no library: this package's own, Moose's and Jsmoo's. */
export function builtinTypes() {
  const numbers = { BigInteger, Int, NonNegativeInt, NonNegativeNum, Num, PositiveInt, PositiveNum };
  const others = { Any, Bool, DateTime, Defined, Func, NonEmptyStr, Path, Str, Url };
  const List = ArrayOf(Any);
  const Obj = leaf<object>('Object', {
    expected: 'an object',
    quick: (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
    schema: () => ({ type: 'object' }),
  });
  const moose = {
    Item: Any,
    Maybe: Any,
    Undef: leaf<null | undefined>('Undef', {
      expected: 'null',
      quick: (value) => value === undefined || value === null,
      schema: () => ({ type: 'null' }),
    }),
    Value: Union(Str, Num, Bool, BigInteger),
    Ref: leaf<object>('Ref', {
      expected: 'a list, an object or a function',
      quick: (value) => Object(value) === value,
    }),
    ArrayRef: List,
    HashRef: RecordOf(Any),
    CodeRef: Func,
    RegexpRef: InstanceOf(RegExp),
  };
  const jsmoo = { string: Str, number: Num, boolean: Bool, array: List, object: Obj, function: Func };
  const capitalised = { String: Str, Number: Num, Boolean: Bool, Array: List, Object: Obj, Function: Func };
  return { ...numbers, ...others, ...moose, ...jsmoo, ...capitalised };
}
