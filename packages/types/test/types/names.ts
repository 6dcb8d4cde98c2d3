import { Base } from '@alces/kernel';
import { ArrayOf, combineLibraries, Int, Shape, Str, subtype, typeLibrary, types, wrapLibrary } from '@alces/types';
import { z } from 'zod';
import { expectType } from './expect-type.js';

declare const input: unknown;

export class Customer extends Base.has({ name: { isa: Str } }) {}
export const Shop = typeLibrary('Shop', { Id: Int, Customer, Code: z.string() }).define({ Ids: ArrayOf(Int) });
expectType<number>()(Shop.types.Id.assert(input));
expectType<Customer>()(Shop.types.Customer.assert(input));
expectType<string>()(Shop.types.Code.assert(input));
expectType<number[]>()(Shop.types.Ids.assert(input));
// @ts-expect-error
Shop.types.Price;

interface Tree {
  children: Tree[];
}
export const Trees = typeLibrary('Trees').declare<{ Tree: Tree }>('Tree').declare('Other');
Trees.define({ Tree: Shape({ children: ArrayOf(Trees.types.Tree) }) });
expectType<Tree>()(Trees.types.Tree.assert(input));
expectType<unknown>()(Trees.types.Other.assert(input));

export const All = combineLibraries('All', Shop, Trees, typeLibrary('Late', { Id: Str }));
expectType<string>()(All.types.Id.assert(input));
expectType<Tree>()(All.types.Tree.assert(input));
export const Wrapped = wrapLibrary('Wrapped', Shop, (type, name) => subtype(name, { as: type }));
expectType<number>()(Wrapped.types.Id.assert(input));

declare module '@alces/types' {
  interface NamedTypes {
    Customer: Customer;
  }
}

export class Order extends Base.with(types(Shop, Trees)).has({
  rows: { isa: 'ArrayRef[HashRef[Int]]', required: true },
  id: { isa: 'Str|Int', required: true },
  name: { isa: 'string', default: 'x' },
  price: { isa: 'Maybe[number]' },
  mixed: { isa: 'ArrayRef[ Str | ArrayRef[Int|Bool] ] | Undef', default: [] },
  two: { isa: 'ArrayRef[Str]|HashRef[Int]', default: [] },
  list: { isa: 'ArrayRef', default: [] },
  due: { isa: 'DateTime' },
  buyers: { isa: 'ArrayRef[Customer]', default: [] },
  tree: { isa: 'Tree' },
  trees: { isa: 'ArrayRef[Tree]', default: [] },
}) {}

const order = new Order({ rows: [{ a: 1 }], id: 1 });
expectType<Record<string, number>[]>()(order.rows);
expectType<string | number>()(order.id);
expectType<string>()(order.name);
expectType<number | null | undefined>()(order.price);
expectType<(string | (number | boolean)[])[] | null | undefined>()(order.mixed);
expectType<string[] | Record<string, number>>()(order.two);
expectType<unknown[]>()(order.list);
expectType<Date | undefined>()(order.due);
expectType<Customer[]>()(order.buyers);
expectType<unknown>()(order.tree);
expectType<unknown[]>()(order.trees);
// @ts-expect-error
new Order({ rows: [{ a: 'one' }], id: 1 });
// @ts-expect-error
new Order({ rows: [], id: true });
// @ts-expect-error
types({ Id: Int });

const dated = new (Base.with(types()).has({
  day: { isa: 'Date', required: true },
  days: { isa: 'ArrayRef[Date]', default: [] },
}))({ day: new Date() });
expectType<Date>()(dated.day);
expectType<Date[]>()(dated.days);
