import { Base } from '@alces/kernel';
import { type } from 'arktype';
import { expectType } from './expect-type.js';

export class Box extends Base.has({
  width: { isa: type('number'), required: true },
  tags: { isa: type('string[]'), default: [] },
}) {}

expectType<number>()(new Box({ width: 1 }).width);
// @ts-expect-error wrong type
new Box({ width: '1' });
