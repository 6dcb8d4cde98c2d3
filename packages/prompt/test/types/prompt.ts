import { Base } from '@alces/kernel';
import { prompt } from '@alces/prompt';
import { Str } from '@alces/types';

export class Login extends Base.with(prompt()).has({
  user: { isa: Str, required: true, prompt: 'Who are you?' },
  token: { isa: Str, required: true, prompt: false },
}) {}

// @ts-expect-error a question is text
Base.with(prompt()).has({ user: { prompt: 1 } });
