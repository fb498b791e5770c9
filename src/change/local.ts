import { copyFile, stat, utimes } from 'node:fs/promises';
import { devNull, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf, UsageError } from '../common/errors';
import { GitError, gitText } from './git';
import { ObjectStore } from './store';

const DEFAULT_BRANCHES = [
  'origin/HEAD',
  'origin/main',
  'origin/master',
  'main',
  'master',
  'trunk',
  'develop',
];

/** Each of these would else run a program, write to the repository or refuse a harmless file. */
const QUIET_SETTINGS = [
  `core.hooksPath=${devNull}`,
  'core.fsmonitor=false',
  'core.splitIndex=false',
  'core.safecrlf=false',
  'gc.auto=0',
  'maintenance.auto=false',
];

/** A user's own repository. Nothing here writes to it: new objects go to a private store. */
export class LocalRepository {
  private constructor(
    readonly root: string,
    private readonly objects: string,
    private readonly index: string,
    private readonly objectFormat: string,
  ) {}

  /** `undefined` outside a work tree. */
  static async find(cwd: string): Promise<LocalRepository | undefined> {
    const args = [
      'rev-parse',
      '--show-toplevel',
      '--git-path',
      'objects',
      '--git-path',
      'index',
      '--show-object-format',
    ];
    try {
      const answer = await gitText(args, { cwd, env: { ...process.env, LC_ALL: 'C' } });
      const [root = '', objects = '', index = '', format = ''] = answer.split('\n');
      return new LocalRepository(root, resolve(cwd, objects), resolve(cwd, index), format);
    } catch (error) {
      if (error instanceof GitError && /not a git repository|work tree/.test(error.message)) return undefined;
      throw error;
    }
  }

  openStore(): Promise<ObjectStore> {
    return ObjectStore.create(tmpdir(), this.objects, this.objectFormat);
  }

  async commit(ref: string): Promise<string | undefined> {
    return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  }

  async defaultBranch(): Promise<string | undefined> {
    const configured = await this.ask(['config', 'init.defaultBranch']);
    for (const name of [...DEFAULT_BRANCHES, ...(configured ? [configured] : [])]) {
      if (await this.commit(name)) return name;
    }
    return undefined;
  }

  async mergeBase(ref: string, tip: string): Promise<string> {
    // In the middle of a merge, the files already hold what is being merged.
    const merging = await this.commit('MERGE_HEAD');
    const base = await this.ask(['merge-base', tip, 'HEAD', ...(merging ? [merging] : [])]);
    if (base) return base;
    throw new UsageError(
      `${ref} and HEAD share no commit. In a shallow clone run \`git fetch --unshallow\`, or name another --base.`,
    );
  }

  /** The commit messages since `base`, which stand in for a pull request's description. */
  async messages(base: string): Promise<string> {
    const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%B'];
    return (await this.ask(['log', ...format, '--max-count=20', `${base}..HEAD`, '--'])) ?? '';
  }

  async remoteUrl(): Promise<string | undefined> {
    return this.ask(['config', 'remote.origin.url']);
  }

  /** The staged files, or everything on disk that git does not ignore, as a tree in `store`. */
  async writeTree(store: ObjectStore, source: 'staged' | 'disk'): Promise<string> {
    const index = join(store.directory, 'index-local');
    const original = await stat(this.index).catch(() => undefined);
    if (original) {
      await copyFile(this.index, index);
      // Git rereads files that are as new as the index. With a later date it would miss a quick edit.
      await utimes(index, original.atime, original.mtime);
    }
    const run = (...args: string[]): Promise<string> => this.inStore(store, args, { GIT_INDEX_FILE: index });
    if (source === 'disk') {
      const sparse = (await this.ask(['config', '--type=bool', 'core.sparseCheckout'])) === 'true';
      await run('add', '--all', ...(sparse ? ['--sparse'] : [])).catch((error: unknown) => {
        throw new UsageError(`${messageOf(error)}. Mend or git-ignore that path, or pass --staged.`);
      });
    } else if (await run('ls-files', '--unmerged'))
      throw new UsageError('Some files have merge conflicts. Resolve and stage them, or leave out --staged.');
    // Without the flag a partial clone would fetch every file outside its sparse checkout.
    return run('write-tree', '--missing-ok');
  }

  /** A partial clone fetches contents on demand, which only git in that clone can do. */
  async hydrate(store: ObjectStore, tip: string, change?: { base: string; head: string }): Promise<void> {
    const promisors = String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`;
    if (!(await this.ask(['config', '--get-regexp', promisors]))) return;
    store.supply = (id) => this.inStore(store, ['cat-file', '-s', id]);
    await this.inStore(store, ['ls-tree', '-r', '-d', tip]);
    if (change) await this.inStore(store, ['diff-tree', '-r', '--shortstat', change.base, change.head]);
  }

  /** Git as the user has set it up, since their ignore rules and filters decide what a commit would hold. */
  private inStore(store: ObjectStore, args: string[], more?: NodeJS.ProcessEnv): Promise<string> {
    const env = { ...process.env, GIT_OBJECT_DIRECTORY: join(store.directory, 'objects'), ...more };
    return gitText([...QUIET_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
      cwd: this.root,
      env,
    });
  }

  private async ask(args: string[]): Promise<string | undefined> {
    return (await gitText(args, { cwd: this.root, okCodes: [1, 128] })) || undefined;
  }
}
