import { readFileSync } from 'node:fs';
import { buildClientSchema } from 'graphql';

// The package's entry point builds a second copy of the schema on import, and exports no path to this file.
const file = new URL('../../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url);

export const schema = buildClientSchema(JSON.parse(readFileSync(file, 'utf8')), { assumeValid: true });
export { graphql } from 'graphql';
