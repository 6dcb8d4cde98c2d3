import assert from 'node:assert/strict';
import { Base, ValidationError } from '@alces/kernel';
import * as exported from '@alces/types';
import {
  Any,
  BigInteger,
  Bool,
  DateTime,
  Defined,
  Enum,
  Func,
  InstanceOf,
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
} from '@alces/types';
import fc from 'fast-check';
import { test } from 'uvu';
import { thrownBy } from '../../../test/support/index.js';
import { complaints } from './support.js';

for (const [type, good, bad] of [
  [Any, [undefined, null, 0, {}], []],
  [Defined, [0, '', false, Number.NaN], [undefined, null]],
  [Str, ['', '007'], [7, null, Object('a')]],
  [NonEmptyStr, [' '], ['', 1]],
  [Path, ['.', 'no/such file'], ['', 'a\0b', 1]],
  [Bool, [true, false], [0, 'true']],
  [Num, [0, -1.5, 1e300], [Number.NaN, Infinity, '1', 1n]],
  [PositiveNum, [0.1], [0, -1, Infinity, '1']],
  [NonNegativeNum, [0, 0.1], [-0.1, null]],
  [Int, [0, -2, Number.MAX_SAFE_INTEGER], [1.5, '1', 2 ** 53, 1n]],
  [PositiveInt, [1], [0, 1.5, '1']],
  [NonNegativeInt, [0], [-1, 0.5]],
  [BigInteger, [0n, 2n ** 80n], [1, '1']],
  [Func, [() => {}, Date], [{}]],
  [DateTime, [new Date(0)], [new Date(Number.NaN), '2024-01-31', 0]],
  [Url, [new URL('https://example.com')], ['https://example.com']],
  [InstanceOf(Error), [new TypeError('x')], [{}, Error]],
  [Enum('a', 1, true, null), ['a', 1, true, null], ['1', 'A', false, undefined]],
]) {
  test(`${type.name} takes its values and no others`, () => {
    assert.deepEqual([...good, ...bad].filter(type.is), good);
    for (const value of good) assert.equal(type.assert(value), value);
    for (const value of bad) assert.throws(() => type.assert(value), ValidationError);
  });
}

test('a refusal is data, and names the type', () => {
  const error = thrownBy(() => Int.assert('x'));
  assert.equal(error.message, 'Int: expected an integer, got "x"');
  const [{ phrases, ...issue }] = error.issues;
  assert.deepEqual(issue, {
    code: 'invalid',
    path: [],
    expected: 'an integer',
    received: 'x',
    message: 'expected an integer, got "x"',
  });
  assert.equal(phrases.message.id, 'value.mismatch');
});

test('an integer past 2^53 is told the limit', () => {
  for (const type of [Int, PositiveInt, NonNegativeInt, BigInteger]) {
    assert.throws(() => type.to(2 ** 53), /expected an integer within ±9007199254740991, got 9007199254740992/);
  }
});

test('BigInteger coerces only what is exact', () => {
  assert.deepEqual(['9007199254740993', '-5', 7, 8n].map(BigInteger.to), [9007199254740993n, -5n, 7n, 8n]);
  for (const value of ['', ' 1', '0x10', '1.0', 1.5, null]) assert.throws(() => BigInteger.to(value), ValidationError);
});

test('Enum takes values one by one or as a list, which it copies, and suggests the nearest', () => {
  const choices = ['text', 'json'];
  const types = [Enum(...choices), Enum(choices)];
  choices.push('jsno');
  for (const type of types) {
    assert.deepEqual(complaints(type, 'jsno'), ['expected one of "text", "json", got "jsno" (did you mean "json"?)']);
  }
  assert.deepEqual(complaints(Enum('on'), 'constructor'), ['expected "on", got "constructor"']);
  for (const args of [[], [[]], [{}], [undefined], [Number.NaN]])
    assert.throws(() => Enum(...args), { code: 'bad-isa' });
});

test('DateTime reads ISO 8601 and never rolls over', () => {
  for (const [text, moment] of [
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['0099-01-01', '0099-01-01T00:00:00.000Z'],
    ['2024-01-31t09:30z', '2024-01-31T09:30:00.000Z'],
    ['2024-01-31 09:30:15.250000+02:00', '2024-01-31T07:30:15.250Z'],
    ['2024-01-31T09:30', new Date(2024, 0, 31, 9, 30).toISOString()],
  ]) {
    assert.equal(DateTime.to(text).toISOString(), moment);
  }
  const times = ['T24:00Z', 'T10:60Z', 'T10:00:60Z', 'T10:00+25:00', 'T', '\n'].map((time) => `2024-01-31${time}`);
  for (const text of ['2024-13-45', '2023-02-30', '2023-02-29T10:00Z', '1', 'May 1', '', ...times]) {
    assert.throws(() => DateTime.to(text), /expected a date such as 2024-01-31/, text);
  }
  assert.throws(() => DateTime.to(0), /expected a Date, got 0/);
});

test('DateTime takes exactly the days of the calendar', () => {
  const pad = (number) => String(number).padStart(2, '0');
  const property = fc.property(fc.integer({ min: 1000, max: 9999 }), fc.nat(14), fc.nat(33), (year, month, day) => {
    const text = `${year}-${pad(month)}-${pad(day)}`;
    const real = month >= 1 && month <= 12 && day >= 1 && day <= new Date(Date.UTC(year, month, 0)).getUTCDate();
    if (real) assert.equal(DateTime.to(text).getTime(), Date.UTC(year, month - 1, day));
    else assert.throws(() => DateTime.to(text), ValidationError);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('Url reads an absolute URL', () => {
  assert.equal(Url.to('https://example.com/a b').href, 'https://example.com/a%20b');
  assert.throws(() => Url.to('example.com'), /expected a URL such as https:\/\/example.com\/, got "example.com"/);
  assert.throws(() => Url.to(1), /expected a URL object, got 1/);
});

test('InstanceOf builds nothing, and honours a class that has its own instanceof', () => {
  class Point extends Base.has({ x: { isa: Int } }) {}
  assert.throws(() => InstanceOf(Point).to({ x: 1 }), /expected an instance of Point, got an object/);
  assert.ok(InstanceOf(ValidationError).is(new ValidationError('no')));
  assert.equal(InstanceOf(ValidationError)['~alces'].quick, undefined);
  for (const notClass of [() => {}, 'Point', undefined]) assert.throws(() => InstanceOf(notClass), { code: 'bad-isa' });
});

test('no export shadows a global', () => {
  assert.deepEqual(
    Object.keys(exported).filter((name) => name in globalThis),
    [],
  );
});

test.run();
