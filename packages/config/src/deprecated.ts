// A chunk, since few runs use what is deprecated.
export { warnOfDeprecated } from 'alces-internal/deprecations';
