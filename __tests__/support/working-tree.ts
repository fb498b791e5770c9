import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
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
      rmSync(target, { recursive: true, force: true });
      if (file === null) continue;
      mkdirSync(dirname(target), { recursive: true });
      if (typeof file === 'string' || Buffer.isBuffer(file)) writeFileSync(target, file);
      else if ('symlink' in file) symlinkSync(file.symlink, target);
      else if ('mode' in file) writeFileSync(target, file.content, { mode: parseInt(file.mode, 8) & 0o777 });
      else {
        mkdirSync(target);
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
    const settings = ['-c', 'maintenance.auto=false', '-c', 'core.abbrev=40'];
    const summary = await run(...settings, 'commit', '--allow-empty', '--message', message);
    return / ([0-9a-f]{40})\]/.exec(summary)![1]!;
  }

  await run('init', '--quiet', '--template=', '--initial-branch=main');
  if (files) await commit(files);
  const branch = (name: string) => run('switch', '--quiet', '--create', name);
  return { dir, git: run, write, stage, commit, branch, close: remove };
}
