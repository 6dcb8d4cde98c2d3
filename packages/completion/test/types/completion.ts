import { completion } from '@alces/completion';
import { Base } from '@alces/kernel';
import { Str } from '@alces/types';
import { expectType } from './expect-type.js';

export class Deploy extends Base.with(completion()).has({
  host: { isa: Str, required: true, cli: { complete: async (word, { cwd }) => [word, { value: cwd }] } },
}) {}

expectType<string>()(new Deploy({ host: 'a' }).host);

// @ts-expect-error: there are no settings
completion({ shell: 'bash' });
