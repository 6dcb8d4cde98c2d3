export { abstractClass } from './abstract.js';
export { does } from './does.js';
export { baseOn } from './foreign/base-on.js';
export { after, around, before } from './modifiers/declare.js';
export { ownProperties } from './own-properties.js';
export { role } from './role.js';
export { type Singleton, singleton } from './singleton.js';
export { staticAttributes } from './static-attributes.js';
export type { AnyRole, Does, Requires, Role } from './types/role.js';
