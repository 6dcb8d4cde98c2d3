import assert from 'node:assert/strict';
import { Base } from '@alces/kernel';
import { ByteSize, Duration } from '@alces/types';
import { test } from 'uvu';

test('a duration is milliseconds, read from numbers with units', () => {
  const read = { 0: 0, '250ms': 250, '30s': 30_000, '1h30m': 5_400_000, '1h 30m': 5_400_000, '1.1s': 1100 };
  const more = { '.5 h': 1_800_000, '0.25ms': 0.25, '1w2d': 777_600_000, '1m1ms': 60_001, ' 5s ': 5000 };
  for (const [text, value] of Object.entries({ ...read, ...more })) assert.equal(Duration.to(text), value, text);
  for (const text of ['30', '1h30', '', ' ', 's', '-5s', '1M', '5 parsecs', '1e3s', '1,5s', 'x5s', '99999999999w']) {
    assert.throws(() => Duration.to(text), /a duration such as 250ms, .*\(the units are ms, s, m, h, d, w\)/, text);
  }
  assert.deepEqual([500, 0.5, -1, Infinity, NaN, '5s'].map(Duration.is), [true, true, false, false, false, false]);
});

test('a size is bytes, read from a number with or without a unit', () => {
  const read = { 512: 512, '0B': 0, '10MB': 1e7, '10mb': 1e7, '1.5 GiB': 1.5 * 2 ** 30, '1KB': 1000, '0.1KiB': 102 };
  for (const [text, value] of Object.entries(read)) assert.equal(ByteSize.to(text), value, text);
  for (const text of ['10M', '1.5', '1.5B', '', 'MB', '-1kB', '1MB2kB', '9PiB', '1constructor']) {
    assert.throws(() => ByteSize.to(text), /a size such as 512, .*\(the units are B, kB, KiB, MB/, text);
  }
  assert.deepEqual([0, 512, 0.5, -1, '512'].map(ByteSize.is), [true, true, false, false, false]);
});

test('in code they are plain numbers, and text needs coerce: true', () => {
  const App = Base.has({
    timeout: { isa: Duration, default: 500 },
    cap: { isa: ByteSize, coerce: true, default: '1kB' },
  });
  assert.deepEqual(new App().getAttributes(), { timeout: 500, cap: 1000 });
  assert.equal(new App({ timeout: 20 }).timeout, 20);
  assert.throws(() => new App({ timeout: '20s' }), /timeout: expected a number of milliseconds/);
});

test.run();
