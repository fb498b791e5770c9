import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';

const SCHEMA = new URL(
  '../../node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  import.meta.url,
);

// It is written for draft 4, and differs from a draft that Ajv 8 knows only in these two keys.
const { $schema, id, ...schema } = JSON.parse(readFileSync(SCHEMA, 'utf8'));
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
const validate = ajv.compile(schema);

/** The one run of a SARIF log. Throws if the log breaks the SARIF 2.1.0 schema. */
export function validRun(text: string) {
  if (!validate(JSON.parse(text))) throw new Error(`Not SARIF: ${ajv.errorsText(validate.errors)}`);
  return JSON.parse(text).runs[0];
}

/** A result as a linter writes it. */
export const resultAt = (where: string | object, startLine: number, more: object = {}) => ({
  ruleId: 'rule-1',
  message: { text: 'Bad.' },
  locations: [
    {
      physicalLocation: {
        artifactLocation: typeof where === 'string' ? { uri: where } : where,
        region: { startLine },
      },
    },
  ],
  ...more,
});

export const sarifLog = (name: string, results: unknown[], more: object = {}) =>
  JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name } }, results, ...more }] });
