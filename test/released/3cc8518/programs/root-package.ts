import assert from 'node:assert/strict';
import { Base as KernelBase } from '@alces/kernel';
import * as alces from 'alces';
import { capture } from 'alces/testing';
import { captured, check, typed } from './support/checks.js';

const { Base, commands, completion, config, env, getopt, Int, man, role, usage } = alces;

check('a program imports all from the root package', async () => {
  const Counted = role({ has: { count: { isa: Int, default: 1, env: 'COUNT', cli: { aliases: 'c' } } } });
  class Show extends Base.with(getopt(), env('APP'), Counted) {
    run(io: alces.Io) {
      io.stdout.write(String(typed<number>()(this.count)));
    }
  }
  const App = Base.with(getopt(), usage(), man(), completion(), config('app'), env('APP'), commands({ show: Show }));
  assert.deepEqual(await capture(App, captured('show', { COUNT: '2' })), { code: 0, stdout: '2', stderr: '' });
  assert.ok(new Show() instanceof KernelBase);
});
