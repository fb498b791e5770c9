import { readFile } from 'node:fs/promises';
import { CORE_SCHEMA, loadAll, mergeTag, YAMLException } from 'js-yaml';
import type { z } from 'zod';
import { splitLines } from '../change/change';
import { decodeText } from '../change/encoding';
import { messageOf, UsageError } from '../common/errors';
import { groupBy, unique } from '../common/lists';
import { clip, count, nearest } from '../common/words';
import { describeIssue } from '../config/parse';
import { isMapping } from '../config/values';
import { type Case, caseSchema } from './case';

const YAML_OPTIONS = { schema: CORE_SCHEMA.withTags(mergeTag), maxDepth: 20, maxAliases: 1000 };
const PROBLEMS_SHOWN = 10;

/** Causes that the parser's message does not name, by what the line holds. */
const SYNTAX_FIXES: [RegExp, string][] = [
  [/^ *\t/, 'Indent with spaces, not tabs'],
  [/\u00a0/, 'Replace the no-break space with a plain one'],
  [/^```/, 'Remove the Markdown fence'],
  [/^\s*\/\//, 'Start a comment with #'],
];

/** A file that the user named, in any encoding that an editor or a shell saves. */
export async function readText(path: string, kind: string): Promise<string> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw new UsageError(`The ${kind} ${path} cannot be read (${messageOf(error)}). Check the path.`);
  });
  const text = decodeText(bytes);
  if (text === undefined) throw new UsageError(`The ${kind} ${path} is not text. Check the path.`);
  return text;
}

function documentsOf(text: string, file: string): unknown[] {
  try {
    // JSON is nearly YAML, but may be indented with tabs.
    return [JSON.parse(text)];
  } catch {
    // YAML's message names the line, for JSON too.
  }
  try {
    return loadAll(text, YAML_OPTIONS).filter((document) => document !== null);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = (error.mark?.line ?? 0) + 1;
    const written = text.split('\n')[line - 1] ?? '';
    const fix = SYNTAX_FIXES.find(([sign]) => sign.test(written))?.[1] ?? 'A case file is YAML or JSON';
    throw new UsageError(`${file}, line ${line}: ${error.reason}. ${fix}.`);
  }
}

function problemOf(issue: z.core.$ZodIssue): string {
  const key = issue.path.map((step) => (typeof step === 'number' ? step + 1 : String(step))).join('.');
  if (key === 'expected' && issue.code === 'invalid_type')
    return 'expected must be a list of labels. Write `expected: []` for a clean change';
  return `${key} ${describeIssue(issue.code === 'invalid_key' ? issue.issues[0]! : issue)}`.trim();
}

/** What can be known to be wrong with an inline case without git. */
function inlineProblems({ source, labels }: Case): string[] {
  if ('repo' in source) return [];
  const sides = {
    old: new Map(Object.entries(source.before)),
    new: new Map(Object.entries({ ...source.before, ...source.after })),
  };
  if ([...sides.new].every(([path, text]) => text === (sides.old.get(path) ?? null)))
    return ['after changes nothing. Give the whole new text of each changed file'];
  return labels.flatMap(({ path, side, end_line }, i) => {
    const text = sides[side].get(path);
    const subject = `expected.${i + 1} names`;
    if (typeof text !== 'string')
      return `${subject} ${path}, which is not on the ${side} side. Correct \`path\` or \`side\``;
    const { length } = splitLines(text);
    return end_line > length ? `${subject} line ${end_line}, but ${path} has ${count(length, 'line')}` : [];
  });
}

/** @param file Named in errors. */
export function parseCases(text: string, file: string): Case[] {
  const entries = documentsOf(text, file).flat();
  if (entries.length === 0) throw new UsageError(`${file} holds no case. It should be a list of cases.`);
  const problems: string[] = [];
  const cases = entries.flatMap((entry, i) => {
    const { data, error } = caseSchema.safeParse(entry, { reportInput: true });
    const id = isMapping(entry) && typeof entry.id === 'string' ? ` (${clip(entry.id, 60)})` : '';
    for (const problem of data ? inlineProblems(data) : error.issues.map(problemOf))
      problems.push(`${file}, case ${i + 1}${id}: ${problem}${/[.?]$/.test(problem) ? '' : '.'}`);
    return data ?? [];
  });
  for (const [id, { length }] of groupBy(cases, (entry) => entry.id)) {
    if (length > 1) problems.push(`${file}: ${length} cases have the id ${id}. Give each its own.`);
  }
  if (problems.length > 0) throw new UsageError(problems.slice(0, PROBLEMS_SHOWN).join('\n'));
  return cases;
}

export async function loadCases(path: string): Promise<Case[]> {
  return parseCases(await readText(path, 'case file'), path);
}

/** The cases that have any of these ids or tags; all of them when none is given. */
export function selectCases(cases: Case[], only: readonly string[] = []): Case[] {
  const namesOf = ({ id, tags }: Case): string[] => [id, ...tags];
  const known = unique(cases.flatMap(namesOf));
  const wanted = only.flatMap((word) => (known.includes(word) ? word : word.split(',').map((w) => w.trim())));
  const unknown = wanted.find((word) => !known.includes(word));
  if (unknown !== undefined) {
    const guess = nearest(unknown, known);
    const fix = guess ? `Did you mean ${guess}?` : `Some that exist: ${known.slice(0, 8).join(', ')}.`;
    throw new UsageError(`No case has the id or tag "${unknown}". ${fix}`);
  }
  return cases.filter((entry) => wanted.length === 0 || namesOf(entry).some((word) => wanted.includes(word)));
}
