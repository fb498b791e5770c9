import { z } from 'zod';
import { UsageError } from '../common/errors';
import { unique } from '../common/lists';

export const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/** `fetch` refuses anything else, with an error that quotes the value. */
export const HEADER_VALUE = /^[\t\x20-\x7e]*$/;

const FORM = 'Write one `Name: value` on each line, or a JSON object of strings.';
const objectSchema = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String));

type Entry = [place: string, name: string, value: string];

function fromJson(text: string): Entry[] {
  try {
    const entries = Object.entries(objectSchema.parse(JSON.parse(text)));
    return entries.map(([name, value], i) => [`Entry ${i + 1}`, name, value]);
  } catch {
    throw new UsageError(`\`extra-headers\` starts like JSON, but is not an object of strings. ${FORM}`);
  }
}

function fromLines(text: string): Entry[] {
  return text.split(/\r?\n/).flatMap((line, i): Entry[] => {
    if (/^\s*(#|$)/.test(line)) return [];
    const colon = Math.max(0, line.indexOf(':'));
    return [[`Line ${i + 1}`, line.slice(0, colon).trim(), line.slice(colon + 1)]];
  });
}

/** Errors name a place and quote nothing: in a mistyped line, what looks like the name may be the secret. */
export function parseHeaders(text: string): Record<string, string> {
  const headers = new Map<string, [string, string]>();
  for (const [place, name, value] of /^\s*[{[]/.test(text) ? fromJson(text.trim()) : fromLines(text)) {
    const where = `${place} of \`extra-headers\``;
    if (!HEADER_NAME.test(name)) throw new UsageError(`${where} has no valid header name. ${FORM}`);
    if (!HEADER_VALUE.test(value.trim())) {
      throw new UsageError(`${where} holds a character that a header cannot. Use printable ASCII.`);
    }
    if (headers.has(name.toLowerCase()))
      throw new UsageError(`${where} repeats a header. Keep one of the two.`);
    headers.set(name.toLowerCase(), [name, value.trim()]);
  }
  // A secret is empty on a fork's pull request, which is no mistake in the workflow.
  return Object.fromEntries([...headers.values()].filter(([, value]) => value));
}

/** Each value, and the token in one such as `Bearer …`, which a server may repeat on its own. */
export function secretsInHeaders(headers: Record<string, string>): string[] {
  const values = Object.values(headers).flatMap((value) => [value, /^\w+ +(\S{8,})$/.exec(value)?.[1] ?? '']);
  return unique(values.filter(Boolean));
}
