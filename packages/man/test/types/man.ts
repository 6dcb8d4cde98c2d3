import { Base } from '@alces/kernel';
import { man, manPage, replaceSection } from '@alces/man';
import { expectType } from './expect-type.js';

export class App extends Base.with(man({ section: 8 })).has({ host: { default: 'a', cli: { aliases: 'H' } } }) {}

expectType<string>()(new App().usageText());
expectType<string>()(await manPage(App, { format: 'markdown' }));
// @ts-expect-error: no such format
await manPage(App, { format: 'pdf' });

expectType<boolean>()(replaceSection({ markdown: '', heading: 'Usage', usage: '' }).ok);
// @ts-expect-error: a file or a text, not both
replaceSection({ markdown: '', file: 'README.md', heading: 'Usage', usage: '' });
