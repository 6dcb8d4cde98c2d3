import { phrase, type StandardSchema } from '@alces/kernel';
import { isObject } from 'alces-internal/plain';
import type { BuiltinValues } from '../types/names.js';
import type { Member } from '../types/type.js';
import type { Kit } from './kit.js';

type BuiltinTypes = { [Name in keyof BuiltinValues]: StandardSchema<unknown, BuiltinValues[Name]> };

/** The names that take a parameter in brackets. */
export function containers({ ArrayOf, Maybe, Optional, RecordOf }: Kit): Record<string, (member: Member) => Member> {
  return { ArrayOf, ArrayRef: ArrayOf, HashRef: RecordOf, Maybe, Optional, RecordOf };
}

/** The names that give way to a class of the same name. */
export function yieldingTypes({ simple, ByteSize, Duration }: Kit) {
  return { ByteSize, Date: simple.DateTime, Duration };
}

/** The names that need no library: this package's own, Moose's and Jsmoo's. */
export function builtinTypes({ simple, ArrayOf, InstanceOf, leaf, RecordOf, Union }: Kit): BuiltinTypes {
  const { Any, BigInteger, Bool, Func, Num, Str } = simple;
  const List = ArrayOf(Any);
  const Obj = leaf<object>('Object', {
    expected: phrase('value.object', 'an object'),
    quick: isObject,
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
      expected: phrase('type.reference', 'a list, an object or a function'),
      quick: (value) => Object(value) === value,
    }),
    ArrayRef: List,
    HashRef: RecordOf(Any),
    CodeRef: Func,
    RegexpRef: InstanceOf(RegExp),
  };
  const jsmoo = { string: Str, number: Num, boolean: Bool, array: List, object: Obj, function: Func };
  const capitalised = { String: Str, Number: Num, Boolean: Bool, Array: List, Object: Obj, Function: Func };
  return { ...simple, ...moose, ...jsmoo, ...capitalised };
}
