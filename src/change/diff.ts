import { digest } from '../common/digest';
import { chunks, groupBy } from '../common/lists';
import { count } from '../common/words';
import { ASSET_SKIP, hasAssetName, isAsset } from './assets';
import { type Change, type ChangedFile, splitLines } from './change';
import { type BlobPair, diffPairs } from './edits';
import { decodeText, utf16Of } from './encoding';
import { type Entry, listEntries, modeNotes, changeStatusOf, SUBMODULE } from './entries';
import { LIMITS, megabytes } from './limits';
import {
  checkLineLengths,
  type IgnoreRule,
  ignoreRules,
  type RuleFor,
  type Selection,
  unreviewed,
} from './selection';
import { GitSnapshot, type TreeEntry } from './snapshot';
import type { ObjectStore } from './store';

const FILES_AT_ONCE = 16;

type Content = { text: string; id: string } | { text?: undefined; asset: boolean; problem: string };

interface Draft {
  entry: Entry;
  file: ChangedFile;
  rule?: IgnoreRule;
}

async function readSide(store: ObjectStore, path: string, { mode, id }: TreeEntry): Promise<Content> {
  const written = async (text: string): Promise<Content> => ({
    text,
    id: await store.text(['hash-object', '-w', '--stdin'], { input: text }),
  });
  if (mode === SUBMODULE) return written(`Subproject commit ${id}\n`);
  const { size, bytes } = await store.blob(id);
  const asset = isAsset(path, bytes);
  if (size > LIMITS.fileBytes) {
    return { asset, problem: `${megabytes(size)} is over the file limit of ${megabytes(LIMITS.fileBytes)}` };
  }
  const text = asset ? undefined : decodeText(bytes);
  if (text === undefined) return { asset, problem: 'binary data that is no image, font or media file' };
  // Git finds the same lines in every encoding but UTF-16, and takes a lone byte-order mark for one.
  return utf16Of(bytes) || (text === '' && size > 0) ? written(text) : { text, id };
}

/** Fills in the file's text, and returns the blobs to compare where there is something to compare. */
async function load(
  store: ObjectStore,
  { entry, file }: Draft,
): Promise<(BlobPair & { size: number }) | undefined> {
  const [before, after] = await Promise.all([
    entry.before && readSide(store, entry.oldPath, entry.before),
    entry.after && readSide(store, entry.path, entry.after),
  ]);
  const latest = after ?? before;
  if (latest && latest.text === undefined) {
    if (latest.asset) file.skip ??= ASSET_SKIP;
    else if (after && entry.before?.id !== entry.after?.id) file.skip ??= unreviewed(latest.problem);
    else file.notes.push(`content not shown: ${latest.problem}`);
    return undefined;
  }
  if (before && before.text === undefined) file.notes.push(`earlier content not shown: ${before.problem}`);
  file.before = splitLines(before?.text ?? '');
  file.after = splitLines(after?.text ?? '');
  return {
    before: before?.text === undefined ? undefined : before.id,
    after: after?.text === undefined ? undefined : after.id,
    size: (before?.text?.length ?? 0) + (after?.text?.length ?? 0),
  };
}

function draftsOf(entry: Entry, ruleFor: RuleFor): Draft[] {
  const { path, oldPath, before, after } = entry;
  const rule = ruleFor(path, (after ?? before)?.mode);
  // As a rename, a move out of an ignored folder or an asset's name would bring in code that nobody has read,
  // and a move into one would hide a deletion.
  const crosses =
    rule?.checked !== ruleFor(oldPath, before?.mode)?.checked || hasAssetName(path) !== hasAssetName(oldPath);
  if (path !== oldPath && crosses) {
    const parts: Entry[] = [
      { path: oldPath, oldPath, before },
      { path, oldPath: path, after },
    ];
    return parts.flatMap((part) => draftsOf(part, ruleFor));
  }
  const file: ChangedFile = {
    path,
    oldPath,
    status: changeStatusOf(path, oldPath, Boolean(before), Boolean(after)),
    notes: modeNotes(before?.mode, after?.mode),
    contentId: digest(path, oldPath, before, after),
    before: [],
    after: [],
    edits: [],
    skip: rule && { status: rule.status, reason: rule.reason },
  };
  return [{ entry, file, rule }];
}

/** `café.js` in UTF-8 and in Latin-1 are two files that no finding could tell apart. */
function markNamesakes(drafts: Draft[]): void {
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
  const drafts = entries.flatMap((entry) => draftsOf(entry, ruleFor));
  markNamesakes(drafts);
  // Ignored files come last, so that they never use up the limits before the ones to review.
  const wanted = [...drafts.filter(({ rule }) => !rule), ...drafts.filter(({ rule }) => rule?.checked)];

  const loaded: { file: ChangedFile; pair: BlobPair }[] = [];
  let bytes = 0;
  for (const [index, group] of chunks(wanted, FILES_AT_ONCE).entries()) {
    if (bytes > LIMITS.changeBytes || index * FILES_AT_ONCE >= LIMITS.changeFiles) {
      const limit = `${count(LIMITS.changeFiles, 'file')} or ${megabytes(LIMITS.changeBytes)} of text`;
      for (const { file } of group) file.skip ??= unreviewed(`the change is over the limit of ${limit}`);
      continue;
    }
    const pairs = await Promise.all(group.map((draft) => load(store, draft)));
    pairs.forEach((pair, i) => {
      if (!pair) return;
      bytes += pair.size;
      loaded.push({ file: group[i]!.file, pair });
    });
  }

  const edits = await diffPairs(
    store,
    loaded.map(({ pair }) => pair),
  );
  loaded.forEach(({ file }, i) => {
    file.edits = edits[i]!;
    checkLineLengths(file);
  });
  return { base, head, files: drafts.map(({ file }) => file), snapshot };
}
