import type { ChangedFile, Snapshot } from '../../change/change';
import { isTest, languageOf } from '../../syntax/languages';
import { type Callee, calleesOf, definitionsFor, isTrivial } from './callees';
import { callerExcerpts, type ChangedFunction, changedFunctions } from './callers';
import { touches } from './edits';
import { definitionExcerpt, type Excerpt, withoutOverlaps } from './excerpt';
import { Repository } from './repository';
import { type NameMatches, type NameQuery, queryKey, searchAll } from './search';
import { SourceFile } from './source-file';
import { testExcerpts } from './tests';

const MAX_FILES = 300;
const MAX_LINES = 400_000;
const PER_RUN = { use: 100, definition: 400 };
const PER_FILE = { use: 8, definition: 30 };
const MAX_DEFINITIONS = 8;
const MAX_DEFINITIONS_FOR_TEST = 3;

/** What one changed file needs looked up. */
interface Lookups {
  file: ChangedFile;
  source: SourceFile;
  functions: ChangedFunction[];
  callees: Callee[];
}

/**
 * Code outside the change that a reviewer needs, for each changed file, most useful first.
 * Files earlier in the list have first claim on the caps.
 */
export async function findRelated(files: ChangedFile[], snapshot: Snapshot): Promise<Map<string, Excerpt[]>> {
  const related = new Map<string, Excerpt[]>();
  const code = files.filter((file) => !file.skip && file.edits.length > 0 && languageOf(file.path));
  if (code.length === 0) return related;

  const repository = await Repository.open(snapshot, files);
  const wanted = { use: new Map<string, NameQuery>(), definition: new Map<string, NameQuery>() };
  const want = (item: NameQuery): void => {
    if (wanted[item.kind].size < PER_RUN[item.kind]) wanted[item.kind].set(queryKey(item), item);
  };
  const allLookups: Lookups[] = [];
  let lines = 0;
  for (const file of code.slice(0, MAX_FILES)) {
    if (lines > MAX_LINES) break;
    lines += file.before.length + file.after.length;
    const lookups = await lookupsFor(file, repository);
    const { language } = lookups.source;
    for (const { old } of lookups.functions) want({ kind: 'use', language, name: old.name });
    for (const { name, local } of lookups.callees) if (!local) want({ kind: 'definition', language, name });
    allLookups.push(lookups);
  }

  const found = await searchAll(snapshot, [...wanted.use.values(), ...wanted.definition.values()]);
  for (const lookups of allLookups) {
    const excerpts = await excerptsFor(lookups, found, repository);
    if (excerpts.length > 0) related.set(lookups.file.path, excerpts);
  }
  return related;
}

async function lookupsFor(file: ChangedFile, repository: Repository): Promise<Lookups> {
  const shown = new SourceFile(file.path, file.after, repository.modules);
  // A patch leaves out the imports. The snapshot has them, if it holds this very version.
  const [whole] = file.after.includes(undefined) ? await repository.read([file.path]) : [];
  const isSame = whole && file.after.every((line, i) => line === undefined || line === whole.lines[i]);
  const source = isSame ? whole : shown;
  const callees = calleesOf(file, source).filter(
    ({ local }) => !local?.some((item) => touches(file.edits, 'new', item.start, item.end)),
  );
  return {
    file,
    source,
    functions: changedFunctions(file, shown).slice(0, PER_FILE.use),
    callees: callees.slice(0, PER_FILE.definition),
  };
}

async function excerptsFor(
  { file, source, functions, callees }: Lookups,
  found: Map<string, NameMatches>,
  repository: Repository,
): Promise<Excerpt[]> {
  const { language } = source;
  const callers: Excerpt[][] = [];
  for (const item of functions) {
    const uses = found.get(queryKey({ kind: 'use', language, name: item.old.name }));
    if (uses) callers.push(await callerExcerpts(item, uses, repository));
  }

  const definitions: Excerpt[] = [];
  // What the change itself wrote is often in the same batch, so it must not take the others' places.
  const written: Excerpt[] = [];
  const most = isTest(file.path) ? MAX_DEFINITIONS_FOR_TEST : MAX_DEFINITIONS;
  for (const callee of callees) {
    if (definitions.length >= most) break;
    const places = found.get(queryKey({ kind: 'definition', language, name: callee.name }));
    for (const { definedIn, item } of await definitionsFor(source, callee, places, repository)) {
      if (isTrivial(item, definedIn)) continue;
      const isWritten = repository.isTouched(item.path, item.line);
      (isWritten ? written : definitions).push(definitionExcerpt(definedIn, item));
    }
  }

  return withoutOverlaps([
    // Each function's best caller comes before any function's second.
    ...callers.flatMap((list) => list.slice(0, 1)),
    ...callers.flatMap((list) => list.slice(1)),
    ...written.slice(0, most),
    ...definitions,
    ...(await testExcerpts(file, source, repository)),
  ]);
}
