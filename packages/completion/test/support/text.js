import fc from 'fast-check';

const unit = fc.constantFrom(...' \'"\\$`!*?[]{}()<>|&;#~=:@%^,-/ab1é語');

/** Text that is thick with all that means something to a shell. */
export const awkwardText = fc.string({ unit, minLength: 1, maxLength: 8 });

/** The same, less the endings after which a shell leaves the word open for more. */
export const awkwardValue = awkwardText.filter((text) => !/[/=@:,-]$/.test(text));
