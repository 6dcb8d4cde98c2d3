import { formatIssue } from '@alces/kernel';

/** What a type says of a value, a line for each problem. */
export const complaints = (type, value) => (type['~standard'].validate(value).issues ?? []).map(formatIssue);

export const schemaOf = (type, target = 'draft-2020-12') => type['~standard'].jsonSchema.input({ target });
