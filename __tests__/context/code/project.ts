import { join } from 'node:path';
import type { Query, Snapshot } from '../../../src/change/change';
import { readChange } from '../../../src/change/diff';
import { ObjectStore } from '../../../src/change/store';
import { findRelated } from '../../../src/context/code/related';
import { tempDir, track } from '../../support/cleanup';
import type { Files } from '../../support/git';
import { workingTree } from '../../support/working-tree';

/** A real repository with one change, and a record of what is asked of its snapshot. */
export async function project(base: Files, edits: Files) {
  const tree = await workingTree();
  const [from, to] = [await tree.commit(base), await tree.commit(edits)];
  const store = await ObjectStore.create((await tempDir()).path, join(tree.dir, '.git', 'objects'));
  track(() => store.close());
  const { files, snapshot: real } = await readChange(store, from, to);
  const queries: Query[] = [];
  const reads: string[] = [];
  const snapshot: Snapshot = {
    paths: () => real.paths(),
    read: (path) => (reads.push(path), real.read(path)),
    search: (query) => (queries.push(query), real.search(query)),
  };
  return { tree, files, snapshot, queries, reads };
}

/** Every excerpt for the change, as `kind symbol path:start`. */
export async function related(base: Files, edits: Files) {
  const { files, snapshot } = await project(base, edits);
  const excerpts = [...(await findRelated(files, snapshot)).values()].flat();
  return excerpts.map(({ kind, symbol, path, start }) => `${kind} ${symbol} ${path}:${start}`);
}
