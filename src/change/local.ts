import { copyFile, stat, utimes } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { UsageError } from '../common/errors';
import { git, GitError, gitText } from './git';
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
    const base = await this.ask(['merge-base', tip, 'HEAD']);
    if (base) return base;
    throw new UsageError(
      `${ref} and HEAD share no commit. In a shallow clone run \`git fetch --unshallow\`, or name another --base.`,
    );
  }

  /** The commit messages since `base`, which stand in for a pull request's description. */
  async messages(base: string): Promise<string> {
    return (
      (await this.ask(['log', '--no-show-signature', '--max-count=20', '--format=%B', `${base}..HEAD`])) ?? ''
    );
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
    const env = {
      ...process.env,
      GIT_INDEX_FILE: index,
      GIT_OBJECT_DIRECTORY: join(store.directory, 'objects'),
    };
    const settings = ['-c', 'core.splitIndex=false', '-c', 'core.safecrlf=false'];
    if (source === 'disk') await git([...settings, 'add', '--all'], { cwd: this.root, env });
    return gitText([...settings, 'write-tree'], { cwd: this.root, env });
  }

  /** A partial clone fetches contents on demand, which only git in that clone can do. */
  async hydrate(store: ObjectStore, base: string, head: string): Promise<void> {
    if (!(await this.ask(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`]))) return;
    const env = { ...process.env, GIT_ALTERNATE_OBJECT_DIRECTORIES: join(store.directory, 'objects') };
    await git(['diff-tree', '-r', '--shortstat', base, head], { cwd: this.root, env });
  }

  private async ask(args: string[]): Promise<string | undefined> {
    return (await gitText(args, { cwd: this.root, okCodes: [1, 128] })) || undefined;
  }
}
