import { mkdir, rm, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { tempDir } from './cleanup';
import { git, type Files } from './git';

/** A checked-out repository on `main`, with `files` as its first commit when they are given. */
export async function workingTree(files?: Files) {
  const { path: dir, remove } = await tempDir();
  const run = (...args: string[]) => git(dir, args);

  async function write(files: Files) {
    for (const [path, file] of Object.entries(files)) {
      const target = join(dir, path);
      await rm(target, { recursive: true, force: true });
      if (file === null) continue;
      await mkdir(dirname(target), { recursive: true });
      if (typeof file === 'string' || Buffer.isBuffer(file)) await writeFile(target, file);
      else if ('symlink' in file) await symlink(file.symlink, target);
      else if ('mode' in file)
        await writeFile(target, file.content, { mode: parseInt(file.mode, 8) & 0o777 });
      else {
        await mkdir(target);
        await run('update-index', '--add', '--cacheinfo', `160000,${file.submodule},${path}`);
      }
    }
  }

  async function stage(files: Files = {}) {
    await write(files);
    await run('add', '--all');
  }

  async function commit(files: Files = {}, message = 'Change files') {
    await stage(files);
    await run('-c', 'maintenance.auto=false', 'commit', '--quiet', '--allow-empty', '--message', message);
    return run('rev-parse', 'HEAD');
  }

  await run('init', '--quiet', '--initial-branch=main');
  if (files) await commit(files);
  const branch = (name: string) => run('switch', '--quiet', '--create', name);
  return { dir, git: run, write, stage, commit, branch, close: remove };
}
