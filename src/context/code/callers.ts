import { posix } from 'node:path';
import type { ChangedFile, Match } from '../../change/change';
import { groupBy, unique } from '../../common/lists';
import { isTest } from '../../syntax/languages';
import { isDistinctive } from './builtins';
import { type Definition, definitionsOf, isTouchedFunction } from './definitions';
import { type Excerpt, useExcerpt, withoutOverlaps } from './excerpt';
import { accepts, LIKELY, linkOf, type LinkStrength, NAMED, NONE } from './links';
import { closeness } from './modules';
import type { Repository } from './repository';
import type { NameMatches } from './search';
import type { SourceFile } from './source-file';
import type { Use } from './uses';

const MAX_CALLERS = 3;
const MAX_FILES = 12;
const MAX_ALTERNATIVES = 50;
const MAX_LINES_IN_FILE = 20;

/** A function as its callers knew it, before the change removed, renamed or moved it, or changed its signature. */
export interface ChangedFunction {
  old: Definition;
  /** What the file still has under that name. */
  now: Definition[];
}

export function changedFunctions(file: ChangedFile, after: SourceFile): ChangedFunction[] {
  if (file.status === 'added' || isTest(file.oldPath)) return [];
  const functions = [...definitionsOf(file.oldPath, file.before)].flatMap(([name, definitions]) => {
    const sameName = after.definitions.get(name) ?? [];
    const kept = new Set(sameName.map(identity));
    const old = definitions.find(
      (item) => isTouchedFunction(item, file.edits, 'old') && !kept.has(identity(item)),
    );
    return old ? [{ old, now: sameName.filter((item) => item.owner === old.owner) }] : [];
  });
  // A call to what is gone fails for certain; one to a new signature only may.
  return functions.sort((a, b) => Number(a.now.length > 0) - Number(b.now.length > 0));
}

function identity({ owner, signature }: Definition): string {
  return `${owner} ${signature}`;
}

/** Calls that the change left as they were. Those that no longer fit come first, and tests last. */
export async function callerExcerpts(
  changedFunction: ChangedFunction,
  found: NameMatches,
  repository: Repository,
): Promise<Excerpt[]> {
  const { old, now } = changedFunction;
  const isTouched = ({ path, line }: Match): boolean => repository.isTouched(path, line);
  const byPath = groupBy(
    found.matches.filter((match) => !isTouched(match)),
    (match) => match.path,
  );
  const ranked = [...byPath]
    .map(([path, matches]) => ({ path, score: readingPriority(old, path, matches) }))
    .sort((a, b) => b.score - a.score);
  const sources = await repository.read(ranked.slice(0, MAX_FILES).map(({ path }) => path));
  // A function that moved is now defined on an edited line.
  const edited = unique(found.matches.filter(isTouched).map(({ path }) => path));
  const definingFiles = await repository.read(
    edited.sort((a, b) => closeness(old.path, b) - closeness(old.path, a)).slice(0, MAX_FILES),
  );
  const alternatives = unique([...sources, ...definingFiles])
    .flatMap((source) => source.definitions.get(old.name) ?? [])
    .filter((item) => !isNewVersion(item, changedFunction, repository))
    .slice(0, MAX_ALTERNATIVES);
  const isRare = found.complete && byPath.size <= MAX_FILES;
  const weakest = isRare && alternatives.length === 0 ? NAMED : LIKELY;

  const calls = sources.flatMap((source) =>
    (byPath.get(source.path) ?? [])
      .slice(0, MAX_LINES_IN_FILE)
      .flatMap((match) => source.uses(match.line))
      .filter((use) => use.name === old.name && (use.isCall || canBePassed(old)))
      .filter((use) => accepts(old, use) && !repository.isTouched(source.path, use.line, use.end))
      .filter((use) => linkToOld(source, use, old, alternatives, repository) >= weakest)
      .map((use, nth) => ({
        excerpt: useExcerpt('caller', old.name, source, use),
        // One call from each file says more than three from one.
        rank:
          (now.some((item) => accepts(item, use)) ? 4 : 0) + (isTest(source.path) ? 2 : 0) + Math.min(nth, 1),
      })),
  );
  const excerpts = calls.sort((a, b) => a.rank - b.rank).map(({ excerpt }) => excerpt);
  return withoutOverlaps(excerpts).slice(0, MAX_CALLERS);
}

/** Whether the bare name, with no call, is safely read as this function handed on as a value. */
function canBePassed({ name, owner, constructs }: Definition): boolean {
  return owner === undefined && !constructs && isDistinctive(name);
}

/** The same function with its new signature, in place or moved. */
function isNewVersion(item: Definition, { old, now }: ChangedFunction, repository: Repository): boolean {
  if (repository.changed.get(item.path)?.oldPath === old.path)
    return now.some((current) => current.line === item.line);
  const isWritten = repository.isTouched(item.path, item.line);
  return isWritten && now.length === 0 && item.owner === old.owner && item.signature !== old.signature;
}

/** A use means the old function only when nothing that exists now explains it as well. */
function linkToOld(
  source: SourceFile,
  use: Use,
  old: Definition,
  alternatives: Definition[],
  { changed }: Repository,
): LinkStrength {
  const target = changed.get(source.path)?.oldPath === old.path ? { ...old, path: source.path } : old;
  const link = linkOf(source, use, target);
  return alternatives.some((item) => accepts(item, use) && linkOf(source, use, item) >= link) ? NONE : link;
}

/** Which files to read first, when a name is in too many: the near ones, and those that name its class or module. */
function readingPriority(old: Definition, path: string, matches: Match[]): number {
  const { name, dir } = posix.parse(old.path);
  const qualified = [old.owner ?? name, posix.basename(dir)].map((owner) =>
    `${owner}.${old.name}`.toLowerCase(),
  );
  const namesOwner = matches.some(({ text }) => qualified.some((call) => text.toLowerCase().includes(call)));
  return (
    (path === old.path ? 100 : 0) +
    (namesOwner ? 20 : 0) +
    (isTest(path) ? 0 : 10) +
    closeness(old.path, path)
  );
}
