/** On the function of a member that modifiers have wrapped. */
export const WRAPPING = Symbol.for('alces.wrapping');

export interface Wrapped {
  /** The class's own member. Without one, the wrapper calls what the class inherits. */
  readonly original: PropertyDescriptor | undefined;
}

export const wrappingOf = (member: PropertyDescriptor | undefined): Wrapped | undefined =>
  (member?.value ?? member?.get)?.[WRAPPING];

/** On a getter that `handles` names: a function that tells whether, for an instance, it stands for a method. */
export const IS_METHOD = Symbol.for('alces.isMethod');
