import { posix } from 'node:path';
import { z } from 'zod';
import { type Match, type Snapshot, splitLines } from '../change/change';
import type { Mask } from '../checks/mask';
import { unique } from '../common/lists';
import { clip, count } from '../common/words';
import type { Tool } from '../model/conversation';
import { asData } from './data';
import { numbered } from './rows';

const RESULT_CHARS = 16_000;
const READ_LINES = 200;
const MATCHES = 40;
const MATCH_CHARS = 200;
const ENTRIES = 200;

/** Applies to every tool, a team's own included. */
export function sanitizeResult(result: string, mask: Mask): string {
  const masked = mask(result);
  const cut = masked.length > RESULT_CHARS ? '\n(The result was cut. Ask for less.)' : '';
  return asData(clip(masked, RESULT_CHARS).replaceAll('\r\n', '\n')) + cut;
}

export function defineTool<Input>(
  name: string,
  description: string,
  schema: z.ZodType<Input>,
  run: (input: Input) => Promise<string>,
): Tool {
  const { $schema, ...inputSchema } = z.toJSONSchema(schema, { io: 'input' });
  return {
    name,
    description,
    inputSchema: inputSchema as Tool['inputSchema'],
    run: async (input) => {
      const parsed = schema.safeParse(input);
      if (!parsed.success) throw new Error(z.prettifyError(parsed.error));
      return run(parsed.data);
    },
  };
}

/** Only ever a key into a git tree, so `..` has nowhere to go. */
function inRepository(path = ''): string {
  return posix.normalize(`./${path}`).replace(/^\.(\/|$)|\/$/g, '');
}

export function renderMatches(matches: Match[], limit: number): string {
  if (matches.length === 0) return 'No matches.';
  const lines = matches
    .slice(0, limit)
    .map(({ path, line, text }) => `${path}:${line}: ${clip(text.trim(), MATCH_CHARS)}`);
  return [...lines, ...(matches.length > limit ? ['(There are more matches.)'] : [])].join('\n');
}

async function readFile(snapshot: Snapshot, path: string, from = 1, to = Infinity): Promise<string> {
  const text = await snapshot.read(inRepository(path));
  if (text === undefined)
    throw new Error(`${path} is not a text file in this commit. Try list_files or search.`);
  const lines = splitLines(text);
  const start = Math.max(1, Math.floor(from));
  const shown = lines
    .slice(start - 1, Math.min(Math.max(to, start), start - 1 + READ_LINES))
    .map((line, i) => numbered(start + i, ':', line));
  return [`${path} has ${count(lines.length, 'line')}.`, ...shown].join('\n');
}

async function search(snapshot: Snapshot, pattern: string, path?: string): Promise<string> {
  const within = inRepository(path);
  if (/^(\.\.(\/|$)|:)/.test(within)) throw new Error(`${path} is not a path in the repository.`);
  const query = { patterns: [pattern], paths: within ? [within] : undefined, limit: MATCHES + 1 };
  const matches = await snapshot.search({ ...query, mode: 'regex' }).catch((error: unknown) => {
    // `save(` is no valid expression, but it is clear what was meant.
    if (String(error).includes('was stopped')) throw error;
    return snapshot.search({ ...query, mode: 'text' });
  });
  return renderMatches(matches, MATCHES);
}

async function listFiles(snapshot: Snapshot, path?: string): Promise<string> {
  const prefix = inRepository(path) && `${inRepository(path)}/`;
  const below = (await snapshot.paths()).filter((entry) => entry.startsWith(prefix));
  const entries = unique(below.map((entry) => entry.slice(prefix.length).replace(/\/.*/s, '/')));
  if (entries.length === 0) throw new Error(`${path} is not a folder in this commit.`);
  const more = entries.length > ENTRIES ? [`and ${entries.length - ENTRIES} more`] : [];
  return [...entries.slice(0, ENTRIES), ...more].join('\n');
}

/** @param snapshot Already masked. */
export function repositoryTools(snapshot: Snapshot): Tool[] {
  return [
    defineTool(
      'read_file',
      `Read up to ${READ_LINES} lines of a file as it is after the change.`,
      z.object({ path: z.string(), start_line: z.number().optional(), end_line: z.number().optional() }),
      (input) => readFile(snapshot, input.path, input.start_line, input.end_line),
    ),
    defineTool(
      'search',
      'Find lines that match a case-sensitive regular expression. `path` narrows it to a folder, file or glob.',
      z.object({ pattern: z.string().min(1).max(500), path: z.string().optional() }),
      (input) => search(snapshot, input.pattern, input.path),
    ),
    defineTool(
      'list_files',
      'List a folder, or the top of the repository.',
      z.object({ path: z.string().optional() }),
      (input) => listFiles(snapshot, input.path),
    ),
  ];
}
