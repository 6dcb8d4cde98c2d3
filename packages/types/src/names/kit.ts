import { ByteSize, Duration } from '../builtin/amounts.js';
import { DateTime } from '../builtin/date-time.js';
import { InstanceOf } from '../builtin/instance-of.js';
import { lazyRule } from '../builtin/lazy.js';
import { ArrayOf } from '../builtin/lists.js';
import { Maybe, Optional } from '../builtin/maybe.js';
import { BigInteger, Int, NonNegativeInt, NonNegativeNum, Num, PositiveInt, PositiveNum } from '../builtin/numbers.js';
import { Any, Bool, Defined, Func, NonEmptyStr, Path, Str } from '../builtin/primitives.js';
import { RecordOf } from '../builtin/record-of.js';
import { Union } from '../builtin/union.js';
import { Url } from '../builtin/url.js';
import { leaf } from '../core/leaf.js';
import { ruleOf } from '../core/rule.js';
import { typeFrom } from '../core/type.js';

/** What names are resolved to. The chunk that does it is handed these, as its own copies would be other types. */
export function kit() {
  const simple = {
    Any,
    BigInteger,
    Bool,
    DateTime,
    Defined,
    Func,
    Int,
    NonEmptyStr,
    NonNegativeInt,
    NonNegativeNum,
    Num,
    Path,
    PositiveInt,
    PositiveNum,
    Str,
    Url,
  };
  return {
    simple,
    ArrayOf,
    ByteSize,
    Duration,
    InstanceOf,
    Maybe,
    Optional,
    RecordOf,
    Union,
    lazyRule,
    leaf,
    ruleOf,
    typeFrom,
  };
}

export type Kit = ReturnType<typeof kit>;
