import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { load } from 'js-yaml';
import { closeAll, tempDir } from '../support/cleanup';
import { git } from '../support/git';
import { workingTree } from '../support/working-tree';

afterEach(closeAll);

async function project() {
  const [{ path: origin }, tree] = await Promise.all([tempDir(), workingTree()]);
  await git(origin, ['init', '--quiet', '--bare']);
  await tree.git('remote', 'add', 'origin', origin);
  const run = () =>
    spawnSync('bash', [resolve('scripts/release.sh')], {
      cwd: tree.dir,
      env: { PATH: process.env.PATH },
      encoding: 'utf8',
    });
  const release = async (version: string) => {
    const commit = await tree.commit({ 'package.json': JSON.stringify({ version }) }, `Prepare ${version}`);
    return { commit, ...run() };
  };
  const tags = async () => {
    const lines = await git(origin, ['for-each-ref', '--format=%(refname:short) %(objectname)', 'refs/tags']);
    return Object.fromEntries(
      lines
        .split('\n')
        .filter(Boolean)
        .map((line) => line.split(' ')),
    );
  };
  return { origin, run, release, tags };
}

test('the major tag follows the newest full release of its own line', async () => {
  const { release, tags } = await project();
  const commits: Record<string, string> = {};
  for (const version of ['1.9.0', '1.10.0', '1.9.1', '1.11.0-rc.1', '2.0.0']) {
    const { status, commit } = await release(version);
    expect(status).toBe(0);
    commits[`v${version}`] = commit;
  }
  expect(await tags()).toEqual({ ...commits, v1: commits['v1.10.0'], v2: commits['v2.0.0'] });
});

test('a released version is never moved, though its own run can be repeated', async () => {
  const { run, release, tags } = await project();
  const { commit } = await release('1.0.0');
  expect(run().status).toBe(0);
  expect(await release('1.0.0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already released'),
  });
  expect(await release('1.1')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the form 1.2.3'),
  });
  expect(await tags()).toEqual({ v1: commit, 'v1.0.0': commit });
});

test('when the major tag is protected, no tag is made', async () => {
  const { origin, release, tags } = await project();
  await git(origin, ['config', 'core.hooksPath', origin]);
  writeFileSync(join(origin, 'update'), '#!/bin/sh\n[ "$1" != refs/tags/v1 ]\n', { mode: 0o755 });
  expect((await release('1.0.0')).status).toBe(1);
  expect(await tags()).toEqual({});
});

test('the workflow tags only after the checks that hold dist/ to the source', () => {
  const workflow = load(readFileSync('.github/workflows/release.yml', 'utf8'));
  expect(workflow).toMatchObject({
    permissions: { contents: 'read' },
    jobs: {
      check: { steps: expect.arrayContaining([{ run: 'bash .ci/run' }]) },
      tag: { needs: 'check', steps: expect.arrayContaining([{ run: 'bash scripts/release.sh' }]) },
    },
  });
});
