import { readFileSync } from 'node:fs';
import { isNativeError } from 'node:util/types';
import { buildClientSchema, execute, parse, validate } from 'graphql';

// The package's entry point builds a second copy of the schema on import, and exports no path to this file.
const file = new URL('../../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url);

export const schema = buildClientSchema(JSON.parse(readFileSync(file, 'utf8')), { assumeValid: true });

/** The library knows an error by `instanceof`, which is false for one that was made inside jest. */
function adopted(value) {
  if (Array.isArray(value)) return value.map(adopted);
  if (typeof value?.then === 'function') return value.then(adopted, adopted);
  return isNativeError(value) ? Object.assign(new Error(value.message), value) : value;
}

const checked = new Map();

/** Validating a query takes longer than answering it, so each is checked once. */
function check(source) {
  try {
    const document = parse(source);
    return { document, errors: validate(schema, document) };
  } catch (error) {
    return { errors: [error] };
  }
}

export async function graphql({ source, fieldResolver, ...options }) {
  if (!checked.has(source)) checked.set(source, check(source));
  const { document, errors } = checked.get(source);
  if (errors.length > 0) return { errors };
  return execute({
    document,
    ...options,
    fieldResolver(...args) {
      try {
        return adopted(fieldResolver(...args));
      } catch (error) {
        throw adopted(error);
      }
    },
  });
}
