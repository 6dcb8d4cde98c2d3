// tapable's index loads every kind of hook and their code generator. The kernel needs only their base class.
declare module 'tapable/lib/Hook.js' {
  export interface Tap {
    name: string;
    type: 'sync' | 'async' | 'promise';
    fn: (...args: unknown[]) => unknown;
  }

  export default class Hook {
    constructor(args: string[], name: string);
    name: string;
    taps: Tap[];
    interceptors: { call?(...args: unknown[]): void; tap?(tap: Tap): void }[];
    compile(options: { type: Tap['type'] }): unknown;
  }
}
