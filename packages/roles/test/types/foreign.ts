import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { Base } from '@alces/kernel';
import { around, baseOn, before, ownProperties, role } from '@alces/roles';
import { Int, Str } from '@alces/types';
import { expectType } from './expect-type.js';

export class HttpError extends baseOn(Error).has({ status: { isa: Int, required: true } }) {
  get summary() {
    return `${this.status} ${this.message}`;
  }
}
const error = new HttpError({ message: 'gone', cause: 1, status: 410 });
export const thrown: Error = error;
expectType<string>()(error.message);
expectType<string | undefined>()(error.stack);
expectType<number>()(error.status);
expectType<number>()(HttpError.stackTraceLimit);
expectType<number>()(error.getAttributes().status);
// @ts-expect-error
error.getAttributes().message;
// @ts-expect-error
new HttpError({ message: 5, status: 410 });
// @ts-expect-error
new HttpError({ message: 'gone' });

export class Missing extends baseOn(RangeError, ({ id }) => [`no row ${id}`]).has({ id: { isa: Int } }) {}
expectType<number | undefined>()(new Missing({ id: 1 }).id);
// @ts-expect-error
new Missing({ message: 'x' });
// @ts-expect-error
baseOn(Error, () => [5]);
// @ts-expect-error its constructor needs arguments
baseOn(URL);

export const Typed = baseOn(Error, ({ id }: { id: number }) => [id.toFixed()]);
export class Row extends Typed.has({ id: { isa: Int, required: true } }) {}
expectType<number>()(new Row({ id: 1 }).id);
// @ts-expect-error
new Typed({});

export class Lines extends baseOn(Readable, ({ limit }: { limit?: number }) => [{ highWaterMark: limit }]).has({
  path: { isa: Str, default: '-' },
}) {
  override _read() {
    this.push(this.path);
  }
}
expectType<boolean>()(new Lines({ limit: 2 }).destroyed);
// @ts-expect-error
new Lines({ limit: '2' });

const Named = role({ has: { label: { isa: Str, default: '' } } });
export class Plain extends baseOn(EventEmitter).has({ size: { isa: Int } }) {}
expectType<boolean>()(new Plain().on('any', (count: number) => count).emit('any', 1));
export class Ticks extends EventEmitter<{ tick: [count: number] }> {}
export class Bus extends baseOn(Ticks).with(Named) {}
new Bus({ label: 'a' }).on('tick', (count) => expectType<number>()(count));
expectType<string>()(new Bus().on('tick', () => {}).label);
before(Bus, 'setMaxListeners', (count) => expectType<number>()(count));

abstract class Task {
  protected tries = 0;
  abstract run(): void;
}
export class Job extends baseOn(Task).has({ id: { isa: Int } }) {
  override run() {
    this.tries++;
  }
}

export class Point extends Base.with(ownProperties()).has({ x: { isa: Int, default: 0 } }) {}
expectType<number>()(new Point().x);

around(Point, 'toString', function (next) {
  expectType<string>()(next());
  return String(this.x);
});
// @ts-expect-error
around(Point, 'toString', () => 5);
export const Quoted = role({ around: { toString: (next) => `"${next().trim()}"` } });

export class Cache extends baseOn(Map<string, number>).has({ limit: { isa: Int } }) {}
expectType<number | undefined>()(new Cache().get('a'));
