import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { LIMITS } from '../change/limits';
import { isLfsPointer } from '../change/binary';
import { GitSnapshot, isRegular } from '../change/snapshot';
import type { ObjectStore } from '../change/store';
import type { Mask } from '../checks/mask';
import { editBytes, EditRefused, type TextEdit } from './edits';
import { editsInlineTests, foldedPath, type Protected, whyProtected } from './protected-paths';

export interface EditedFile {
  path: string;
  mode: string;
  /** Absent for a new file. */
  before?: Buffer;
  after: Buffer;
}

/** The repository with some edits, as git objects only. */
export interface Draft {
  tree: string;
  /** All that differs from where the fix started. */
  files: EditedFile[];
  /** The same as a masked diff. */
  diff: string;
}

/** Writes the files over a commit or tree, or into an empty one. Returns the new tree. */
export async function treeWith(
  store: ObjectStore,
  treeish: string | undefined,
  files: Pick<EditedFile, 'path' | 'mode' | 'after'>[],
): Promise<string> {
  const env = { GIT_INDEX_FILE: join(store.directory, `index-${crypto.randomUUID()}`) };
  const entries = await Promise.all(
    files.map(async ({ path, mode, after }) => {
      const id = await store.text(['hash-object', '-w', '--stdin'], { input: after });
      return `${mode} ${id}\t${path}\0`;
    }),
  );
  if (treeish) await store.git(['read-tree', treeish], { env });
  await store.git(['update-index', '-z', '--index-info'], { env, input: entries.join('') });
  // A partial clone lacks the contents of other files.
  const tree = await store.text(['write-tree', '--missing-ok'], { env });
  await rm(env.GIT_INDEX_FILE, { force: true });
  return tree;
}

/** Git would silently replace a link, a submodule or a folder that is in a new file's way. */
function obstacleTo(path: string, existing: string[]): string | undefined {
  const folded = foldedPath(path);
  return existing.find((other) => {
    const name = foldedPath(other);
    return name === folded || folded.startsWith(`${name}/`) || name.startsWith(`${folded}/`);
  });
}

async function openFile(snapshot: GitSnapshot, path: string, others: string[]): Promise<Partial<EditedFile>> {
  const entry = await snapshot.entry(path);
  if (!entry) {
    const obstacle = obstacleTo(path, [...(await snapshot.paths()), ...others]);
    if (obstacle) throw new EditRefused(path, `${obstacle} is in its way`);
    return {};
  }
  if (!isRegular(entry.mode)) throw new EditRefused(path, 'it is a link or a submodule');
  const { size, bytes } = await snapshot.store.blob(entry.id);
  if (size > LIMITS.fileBytes || isLfsPointer(bytes.toString()))
    throw new EditRefused(path, 'it is too large, or in Git LFS');
  return { mode: entry.mode, before: bytes, after: bytes };
}

/** Applies all the edits in order, or rejects with an `EditRefused`. */
export async function applyEdits(
  store: ObjectStore,
  draft: Draft,
  edits: TextEdit[],
  rules: Protected,
  mask: Mask,
): Promise<Omit<Draft, 'diff'>> {
  const snapshot = new GitSnapshot(store, draft.tree);
  const files = new Map(draft.files.map((file) => [file.path, file]));
  for (const edit of edits) {
    const { path } = edit;
    const existed = Boolean(files.has(path) ? files.get(path)!.before : await snapshot.entry(path));
    const reason = whyProtected(path, existed, rules);
    if (reason) throw new EditRefused(path, reason);
    const file = files.get(path) ?? (await openFile(snapshot, path, [...files.keys()]));
    const after = editBytes(file.after, edit, mask);
    if (rules.testCommands !== undefined && file.before && editsInlineTests(path, file.before, after))
      throw new EditRefused(path, 'existing tests must pass as they are');
    files.set(path, { path, mode: file.mode ?? '100644', before: file.before, after });
  }
  return {
    tree: await treeWith(store, draft.tree, [...files.values()]),
    files: [...files.values()].filter(({ before, after }) => !before?.equals(after)),
  };
}
