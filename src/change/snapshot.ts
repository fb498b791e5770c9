import type { Match, Query, Snapshot } from './change';
import { decodePath, decodeText, splitFields } from './encoding';
import { GitError } from './git';
import { LIMITS } from './limits';
import type { ObjectStore } from './store';

export const SEARCH_TIMEOUT_MS = 10_000;
const SEARCH_BYTES = 16 * 1024 * 1024;

export interface TreeEntry {
  mode: string;
  id: string;
}

export function isRegular(mode: string): boolean {
  return mode.startsWith('100');
}

function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Git tries several patterns one after another; one alternation is many times faster. */
export function patternOf({ patterns, mode }: Query): string {
  return patterns.map((text) => `(${mode === 'regex' ? text : escapeRegex(text)})`).join('|');
}

function parseMatches(output: Buffer, prefixLength: number, limit: number): Match[] {
  const matches: Match[] = [];
  for (let at = 0; matches.length < limit;) {
    const pathEnd = output.indexOf(0, at);
    const lineEnd = output.indexOf(0, pathEnd + 1);
    const end = output.indexOf('\n', lineEnd);
    if (pathEnd < 0 || lineEnd < 0 || end < 0) break;
    matches.push({
      path: decodePath(output.subarray(at + prefixLength, pathEnd)),
      line: Number(output.toString('latin1', pathEnd + 1, lineEnd)),
      text: (decodeText(output.subarray(lineEnd + 1, end)) ?? '').replace(/\r$/, ''),
    });
    at = end + 1;
  }
  return matches;
}

export class GitSnapshot implements Snapshot {
  private listing?: Promise<Map<string, TreeEntry>>;

  constructor(
    readonly store: ObjectStore,
    readonly treeish: string,
  ) {}

  entries(): Promise<Map<string, TreeEntry>> {
    return (this.listing ??= this.list());
  }

  async paths(): Promise<string[]> {
    return [...(await this.entries()).keys()];
  }

  async read(path: string): Promise<string | undefined> {
    const entry = (await this.entries()).get(path);
    if (!entry || !isRegular(entry.mode)) return undefined;
    const blob = await this.store.blob(entry.id);
    return blob.size > LIMITS.fileBytes ? undefined : decodeText(blob.bytes);
  }

  async search(query: Query): Promise<Match[]> {
    const { patterns, mode, paths = [], limit } = query;
    if (patterns.length === 0) return [];
    const grep = (dialect: string): Promise<Buffer> =>
      this.store.git(
        [
          'grep',
          '-z',
          '-n',
          '-I',
          dialect,
          ...(mode === 'word' ? ['-w'] : []),
          '-f',
          '-',
          this.treeish,
          '--',
          ...paths,
        ],
        {
          input: patternOf(query).replaceAll('\n', ' '),
          okCodes: [1],
          timeoutMs: SEARCH_TIMEOUT_MS,
          maxBytes: SEARCH_BYTES,
        },
      );
    const output = await grep('-P').catch((error: unknown) => {
      if (error instanceof GitError && error.message.includes('USE_LIBPCRE')) return grep('-E');
      throw error;
    });
    return parseMatches(output, this.treeish.length + 1, limit);
  }

  private async list(): Promise<Map<string, TreeEntry>> {
    const entries = new Map<string, TreeEntry>();
    for (const field of splitFields(await this.store.git(['ls-tree', '-r', '-z', this.treeish]))) {
      const tab = field.indexOf('\t');
      entries.set(field.slice(tab + 1), {
        mode: field.slice(0, 6),
        id: field.slice(field.indexOf(' ', 7) + 1, tab),
      });
    }
    return entries;
  }
}
