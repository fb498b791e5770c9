import { digest } from '../common/digest';
import { chunks, groupBy } from '../common/lists';
import { count } from '../common/words';
import type { Change, ChangedFile } from './change';
import { isIgnoredAt, type Loaded, loadContent } from './content';
import { diffPairs } from './edits';
import { changeStatusOf, type Entry, listEntries, modeNotes } from './entries';
import { LIMITS, megabytes } from './limits';
import { lineEndNotes } from './line-ends';
import {
  changesTreatment,
  type IgnoreRule,
  ignoreRules,
  type RuleFor,
  ruleHolds,
  type Selection,
} from './selection';
import { markShortcuts } from './shortcuts';
import { GitSnapshot } from './snapshot';
import type { ObjectStore } from './store';
import { skipAs } from './treatments';

export const FILES_AT_ONCE = 16;

export interface UnloadedFile {
  entry: Entry;
  file: ChangedFile;
  rule?: IgnoreRule;
}

export function draftOf(entry: Entry, rule: IgnoreRule | undefined): UnloadedFile {
  const { path, oldPath, before, after } = entry;
  const file: ChangedFile = {
    path,
    oldPath,
    status: changeStatusOf(path, oldPath, Boolean(before), Boolean(after)),
    notes: modeNotes(before?.mode, after?.mode),
    contentId: digest(path, oldPath, before, after),
    before: [],
    after: [],
    edits: [],
    skip: rule?.skip,
  };
  return { entry, file, rule };
}

async function draftsOf(store: ObjectStore, entry: Entry, ruleFor: RuleFor): Promise<UnloadedFile[]> {
  const { path, oldPath, before, after } = entry;
  const rule = ruleFor(path, (after ?? before)?.mode);
  if (path === oldPath) return [draftOf(entry, rule)];
  const oldRule = ruleFor(oldPath, before?.mode);
  const isSplit =
    rule?.checked !== oldRule?.checked ||
    changesTreatment(oldPath, path) ||
    ((await isIgnoredAt(store, oldPath, before!, oldRule)) &&
      !(await isIgnoredAt(store, path, after!, rule)));
  if (!isSplit) return [draftOf(entry, rule)];
  // As a rename, a move out of an ignored folder or a data file's name would bring in code that nobody has read,
  // and a move into one would hide a deletion. Source that is edited on its way into one is still source.
  const isEditedSource = !oldRule && rule?.builtIn && before?.id !== after?.id;
  return [
    draftOf({ path: oldPath, oldPath, before }, oldRule),
    draftOf({ path, oldPath: path, after }, isEditedSource ? undefined : rule),
  ];
}

async function fillInEdits(store: ObjectStore, loaded: Loaded[]): Promise<void> {
  const hasCrlf = ({ pair, crlf }: Loaded): boolean =>
    Boolean(pair.before && pair.after && (crlf.old ?? crlf.new));
  for (const [ignoreLineEnds, group] of groupBy(loaded, hasCrlf)) {
    const edits = await diffPairs(
      store,
      group.map(({ pair }) => pair),
      { ignoreLineEnds },
    );
    group.forEach(({ file, crlf }, i) => {
      file.edits = edits[i]!;
      const notes = lineEndNotes(file, crlf.old, crlf.new);
      if (notes.length > 0) file.formatNotes = [...(file.formatNotes ?? []), ...notes];
    });
  }
}

/** `café.js` in UTF-8 and in Latin-1 are two files that no finding could tell apart. */
export function markNamesakes(drafts: UnloadedFile[]): void {
  const present = drafts.filter(({ entry }) => entry.after);
  for (const namesakes of groupBy(present, ({ file }) => file.path).values()) {
    if (namesakes.length === 1) continue;
    const reason = 'another file has the same name in another encoding. Rename one of them';
    for (const { file } of namesakes) file.skip ??= { status: 'unreviewed', reason };
  }
}

/** Everything that differs between two commits or trees. */
export async function readChange(
  store: ObjectStore,
  base: string,
  head: string,
  selection: Selection = { ignore: [] },
): Promise<Change> {
  const snapshot = new GitSnapshot(store, head);
  // Every review lists the head, which takes a while in a large repository. Its first reader meets any error.
  snapshot.paths().catch(() => undefined);
  const entries = await listEntries(store, base, head);
  const ruleFor = await ignoreRules(
    entries.flatMap(({ path, oldPath }) => [path, oldPath]),
    selection,
  );
  const drafts: UnloadedFile[] = [];
  for (const group of chunks(entries, FILES_AT_ONCE))
    drafts.push(...(await Promise.all(group.map((entry) => draftsOf(store, entry, ruleFor)))).flat());
  markNamesakes(drafts);
  // Ignored files come last, so that they never use up the limits before the ones to review.
  const wanted = [...drafts.filter(({ rule }) => !rule), ...drafts.filter(({ rule }) => rule?.checked)];

  const loaded: Loaded[] = [];
  let bytes = 0;
  for (const [index, group] of chunks(wanted, FILES_AT_ONCE).entries()) {
    if (bytes > LIMITS.changeBytes || index * FILES_AT_ONCE >= LIMITS.changeFiles) {
      const limit = `${count(LIMITS.changeFiles, 'file')} or ${megabytes(LIMITS.changeBytes)} of text`;
      for (const { file } of group)
        file.skip ??= skipAs('too large', `the change is over the limit of ${limit}`);
      continue;
    }
    const contents = await Promise.all(group.map(({ entry, file }) => loadContent(store, entry, file)));
    group.forEach(({ file, rule }, i) => {
      const content = contents[i];
      if (!content) return;
      if (rule && !ruleHolds(rule, file)) file.skip = undefined;
      bytes += content.size;
      loaded.push(content);
    });
  }
  await fillInEdits(store, loaded);
  const files = drafts.map(({ file }) => file);
  markShortcuts(files, selection);
  return { base, head, files, snapshot, oldSnapshot: new GitSnapshot(store, base) };
}
