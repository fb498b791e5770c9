import { CORE_SCHEMA, loadAll, mergeTag, YAMLException } from 'js-yaml';
import type { z } from 'zod';
import { createMask } from '../checks/mask';
import { UsageError } from '../common/errors';
import { clip, nearest } from '../common/words';
import { type Config, configSchema } from './schema';
import { isMapping } from './values';

const MAX_CHARS = 256 * 1024;
const YAML_OPTIONS = { schema: CORE_SCHEMA.withTags(mergeTag), maxDepth: 20, maxAliases: 100 };

const SYNTAX_FIXES: [RegExp, string][] = [
  [/tab/, 'Indent with spaces'],
  [/duplicate/, 'Keep one of the two'],
  [/maxAliases|maxDepth|exceed/i, 'A config may nest 20 levels deep and use 100 aliases'],
  [/alias|tag/, 'Put quotes around a pattern that starts with * or !'],
  [/./, 'Check the indentation, and put quotes around text that holds a colon'],
];

const PASTE_MARKS: [RegExp, string][] = [
  [/^```/, 'this is a Markdown fence. Remove it, and the one that closes it'],
  [/^ *(-|[\w-]+:)?[\u00a0\u202f\u3000]/, 'this line holds a space that YAML does not know. Type it again'],
];

const KINDS: Record<string, string> = {
  object: 'a set of `key: value` lines',
  record: 'a set of `name: value` lines',
  array: 'a list',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
  string: 'text (put quotes around it)',
};

const UNITS: Record<string, string> = { string: ' characters', array: ' entries' };

export class ConfigError extends UsageError {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}

/** Masks first: half of a credential would no longer be recognised. */
function excerpt(text: string, length: number): string {
  return clip(createMask([])(text), length);
}

/** Never walks into the value: aliases can make a short file describe an enormous one. */
function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (value === undefined) return 'missing';
  if (typeof value === 'number') return String(value);
  return isMapping(value) ? 'a mapping' : excerpt(JSON.stringify(value), 60);
}

/** What is wrong with one value and how to mend it, to follow the name of its key or input. */
export function describeIssue(issue: z.core.$ZodIssue): string {
  const found = `is ${show(issue.input)}`;
  switch (issue.code) {
    case 'invalid_value': {
      const options = issue.values.map(String);
      const guess = typeof issue.input === 'string' && nearest(issue.input, options);
      return `${found}, but must be one of ${options.join(', ')}${guess ? `. Did you mean ${guess}?` : ''}`;
    }
    case 'invalid_type':
      return `${found}, but must be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'too_small':
      if (issue.origin === 'string') return 'is empty. Give it a value or remove it';
      return `${found}, but must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `${found}, but must be at most ${issue.maximum}${UNITS[issue.origin] ?? ''}`;
    case 'invalid_format':
      return `${found}, but ${issue.message}`;
    default:
      return issue.message;
  }
}

function problemsOf(issue: z.core.$ZodIssue): { path: string[]; problem: string }[] {
  const path = issue.path.map(String);
  if (issue.code !== 'unrecognized_keys') return [{ path, problem: describeIssue(issue) }];
  const known = issue.message.split(' ');
  return issue.keys.map((key) => {
    const guess = nearest(key, known);
    const fix = guess ? `Did you mean ${guess}?` : `The keys here are ${known.join(', ')}`;
    return { path: [...path, key], problem: `is not a known key. ${fix}` };
  });
}

/** The parser keeps no positions, so this follows the keys down the file. */
function lineOf(text: string, path: string[]): number {
  const plain = (words: string): string => words.toLowerCase().replace(/[-_"' ]/g, '');
  const lines = text.split('\n').map((line) => plain(line.replace(/#.*/, '')));
  let at = 0;
  for (const key of path) {
    const starts = lines.findIndex((line, i) => i >= at && line.startsWith(`${plain(key)}:`));
    if (starts >= 0) at = starts;
  }
  return at + 1;
}

/** What a copy from a web page or a chat leaves behind, which the parser blames on another line or cause. */
function pasteProblem(text: string, file: string): ConfigError | undefined {
  const lines = text.split('\n');
  for (const [mark, problem] of PASTE_MARKS) {
    const line = lines.findIndex((entry) => mark.test(entry)) + 1;
    if (line > 0) return new ConfigError(`${file}, line ${line}: ${problem}.`, line);
  }
  return undefined;
}

function readYaml(text: string, file: string): unknown {
  if (text.length > MAX_CHARS) {
    throw new ConfigError(`${file} is larger than 256 KB. Move long text to a \`guidance\` file.`);
  }
  let documents: unknown[];
  try {
    documents = loadAll(text, YAML_OPTIONS).filter((document) => document !== null);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = (error.mark?.line ?? 0) + 1;
    const reason = /^ *\t/.test(text.split('\n')[line - 1] ?? '') ? 'a tab indents this line' : error.reason;
    const fix = SYNTAX_FIXES.find(([cause]) => cause.test(reason))?.[1];
    throw pasteProblem(text, file) ?? new ConfigError(`${file}, line ${line}: ${reason}. ${fix}.`, line);
  }
  if (documents.length > 1)
    throw new ConfigError(`${file} holds several YAML documents. Remove the \`---\` between them.`);
  return documents[0] ?? {};
}

export function parseConfig(written: string, file: string): Config {
  // YAML would take a no-break space for part of the key, and so move that key up a level.
  const text = written.replace(/^[ \u00a0]+/gm, (indent) => ' '.repeat(indent.length));
  const result = configSchema.safeParse(readYaml(text, file), { reportInput: true });
  if (result.success) return result.data;
  const problems = result.error.issues.flatMap(problemsOf).slice(0, 10);
  const lines = problems.map(({ path }) => lineOf(text, path));
  const messages = problems.map(({ path, problem }, i) => {
    const subject = excerpt(path.join('.'), 100) || 'the file';
    return `${file}, line ${lines[i]}: ${subject} ${problem}${/[.?]$/.test(problem) ? '' : '.'}`;
  });
  throw pasteProblem(text, file) ?? new ConfigError(messages.join('\n'), lines[0]);
}
