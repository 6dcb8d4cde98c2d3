import { Base } from '@alces/kernel';
import { ArrayOf, type ClassOf, Lazy, Maybe, RecordOf, Str, Union } from '@alces/types';
import { expectType } from './expect-type.js';

export class Tree extends Base.has({
  name: { isa: Str, required: true },
  kids: { isa: ArrayOf(Lazy((): ClassOf<Tree> => Tree)), default: [], handles: { add: 'push', count: 'length' } },
  spare: { isa: ArrayOf(Lazy((): ClassOf<Tree> => Tree)), default: () => [] },
  byName: { isa: RecordOf(Lazy((): ClassOf<Tree> => Tree)), default: {} },
  next: { isa: Maybe(Lazy((): ClassOf<Tree> => Tree)), default: null },
  link: {
    isa: Union(
      Str,
      Lazy((): ClassOf<Tree> => Tree),
    ),
    default: 'none',
  },
  parent: {
    isa: Lazy((): ClassOf<Tree> => Tree),
    writer: 'setParent',
    trigger(parent): void {
      parent.add(this as Tree);
    },
  },
  label: { isa: Str, lazy: true, default: (self) => `${self.name} (${self.kids.length})` },
}) {
  size(): number {
    return this.kids.reduce((sum, kid) => sum + kid.size(), 1);
  }
}

const tree = new Tree({ name: 'root', kids: [new Tree({ name: 'leaf' })] });
expectType<Tree[]>()(tree.kids);
expectType<Tree | undefined>()(tree.parent);
expectType<number>()(tree.count);
// @ts-expect-error not a tree
new Tree({ name: 'root', kids: ['leaf'] });

export class Author extends Base.has({ books: { isa: ArrayOf(Lazy((): ClassOf<Book> => Book)), default: [] } }) {}
export class Book extends Base.has({ author: { isa: Author, required: true } }) {}
expectType<Author>()(new Author().books[0].author);
// @ts-expect-error the annotation is checked
Lazy((): ClassOf<Book> => Author);

interface MenuArgs {
  items?: MenuArgs[];
}
export class Menu extends Base.has({
  items: { isa: ArrayOf(Lazy((): ClassOf<Menu, MenuArgs> => Menu)), coerce: true, default: [] },
}) {}
expectType<Menu[]>()(new Menu({ items: [{ items: [{}] }, new Menu()] }).items);
