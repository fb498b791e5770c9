import { chunks } from '../common/lists';
import { binaryKindByName } from './binary';
import type { Change, ChangedFile, Skip } from './change';
import { loadContent } from './content';
import { draftOf, FILES_AT_ONCE, markNamesakes, type UnloadedFile } from './diff';
import { LIMITS } from './limits';
import { ignoreRules, ruleHolds, type Selection } from './selection';
import { markShortcuts } from './shortcuts';
import { GitSnapshot } from './snapshot';

export interface Extent {
  paths: string[];
  /** Loaded whatever the limit. */
  required?: ReadonlySet<string>;
  /** Why a file need not be loaded at all. */
  skipOf?: (path: string) => Skip | undefined;
  /** The highest are loaded first. */
  riskOf: (file: ChangedFile) => number;
  /** How much text to load for the reviewers, and as much again of ignored files for the exact rules. */
  bytes: number;
  /** Why the rest is unreviewed. */
  overLimit: string;
}

/** Files as they stand, as a change that adds them to an empty repository. All are listed, and as many as fit are loaded. */
export async function readWholeFiles(
  snapshot: GitSnapshot,
  extent: Extent,
  selection: Selection,
): Promise<Change> {
  const { store, treeish: head } = snapshot;
  const [base, ruleFor] = await Promise.all([
    store.text(['mktree'], { input: '' }),
    ignoreRules(extent.paths, selection),
  ]);
  const drafts: UnloadedFile[] = [];
  for (const path of extent.paths) {
    const after = await snapshot.entry(path);
    if (after) drafts.push(draftOf({ path, oldPath: path, after }, ruleFor(path, after.mode)));
  }
  markNamesakes(drafts);

  const wanted = drafts
    .filter(({ file, rule }) => {
      if (rule && !rule.checked) return false;
      const skip = !rule || rule.fits ? extent.skipOf?.(file.path) : undefined;
      if (skip) file.skip = skip;
      return !skip;
    })
    .map((draft) => ({ ...draft, risk: extent.riskOf(draft.file) }))
    .sort((a, b) => b.risk - a.risk);
  const used = { read: 0, ignored: 0, files: 0 };
  const isRequired = ({ file }: UnloadedFile): boolean => extent.required?.has(file.path) ?? false;
  const hasRoom = ({ file, rule }: UnloadedFile): boolean => {
    if (rule && !rule.fits) return used.ignored < extent.bytes;
    // Only its content shows whether such a file is what its name says, and then it takes no reviewer's time.
    if (rule || binaryKindByName(file.path)) return used.read + used.ignored < LIMITS.changeBytes;
    return used.read < extent.bytes && used.files < LIMITS.changeFiles;
  };
  const load = async (draft: UnloadedFile): Promise<void> => {
    const { entry, file, rule } = draft;
    if (!isRequired(draft) && !hasRoom(draft)) {
      if (!file.skip || rule?.fits) file.skip = { status: 'unreviewed', reason: extent.overLimit };
      return;
    }
    const content = await loadContent(store, entry, file);
    if (!content) return;
    if (rule && !ruleHolds(rule, file)) file.skip = undefined;
    if (file.after.length > 0)
      file.edits = [{ oldStart: 1, oldCount: 0, newStart: 1, newCount: file.after.length }];
    if (isRequired(draft)) return;
    used[file.skip ? 'ignored' : 'read'] += content.size;
    if (!file.skip) used.files++;
  };
  for (const group of chunks(wanted, FILES_AT_ONCE)) await Promise.all(group.map(load));

  const files = drafts.map(({ file }) => file);
  markShortcuts(files, selection);
  return { base, head, files, snapshot, oldSnapshot: new GitSnapshot(store, base), scan: true };
}
