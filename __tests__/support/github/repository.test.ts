import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { closeAll } from '../cleanup';
import { git, type Files } from '../git';
import { startProxy } from '../proxy';
import { workingTree } from '../working-tree';
import { startGitHub, type GitHub } from './server';

afterEach(closeAll);

async function fetchFrom(
  github: GitHub,
  what: string,
  { token = github.token, url = github.htmlUrl, env = {} } = {},
) {
  const local = await workingTree();
  const header = `http.extraHeader=Authorization: Basic ${btoa(`x-access-token:${token}`)}`;
  await git(local.dir, ['-c', header, 'fetch', '--depth=1', url, what], { env });
  return local;
}

const AWKWARD: Files = {
  'gone.txt': null,
  'café/"a" \\b\n.js': 'text',
  'image.png': Buffer.from([0, 255]),
  link: { symlink: 'image.png' },
  'run.sh': { mode: '100755', content: 'echo' },
  vendor: { submodule: 'a'.repeat(40) },
};

test('both builders make the same tree from every kind of file', async () => {
  const github = await startGitHub({ files: { 'gone.txt': 'a' } });
  await github.openPull({ files: AWKWARD, fork: true });
  const fetched = await fetchFrom(github, 'refs/pull/1/head');
  const local = await workingTree({ 'gone.txt': 'a' });
  await local.commit(AWKWARD);
  const listing = await fetched.git('ls-tree', '-r', 'FETCH_HEAD');
  expect(listing.match(/^\d+/gm)).toEqual(['100644', '100644', '120000', '100755', '160000']);
  expect(listing).toBe(await local.git('ls-tree', '-r', 'HEAD'));
  expect(await github.git.git('branch', '--format=%(refname:short)')).toBe('main');
});

test.each([0, 100])('a commit with %i more files has the tree that git would give it', async (more) => {
  const base = { 'a/b': '1', 'a.b': '1', a0: '1', 'emptied/deep/x': '1', 'folder/x': '1', file: '1' };
  const filler = Object.fromEntries(Array.from({ length: more }, (_, i) => [`more/${i}`, 'x']));
  const head = { 'emptied/deep/x': null, folder: '2', file: null, 'file/x': '2', é: '2', ...filler };
  const github = await startGitHub({ files: base });
  const sha = await github.git.commit(head);
  const local = await workingTree(base);
  await local.commit(head);
  expect(await github.git.git('rev-parse', `${sha}:`)).toBe(await local.git('rev-parse', 'HEAD:'));
});

test('a fetch needs the token, meets faults, and may name an older commit', async () => {
  const github = await startGitHub({ files: { a: '1' } });
  const old = github.git.tip();
  await github.git.commit({ a: '2' });
  await expect(fetchFrom(github, old, { token: 'wrong' })).rejects.toThrow(/could not read Username/);
  await expect(fetchFrom(github, 'f'.repeat(40))).rejects.toThrow(/not our ref/);
  github.fault('POST /git-upload-pack', { status: 503 });
  await expect(fetchFrom(github, old)).rejects.toThrow(/503/);
  const local = await fetchFrom(github, old, { url: `${github.htmlUrl}.git` });
  expect(await local.git('show', 'FETCH_HEAD:a')).toBe('1');
  expect(github.calls).toEqual([]);
});

test('a pull request can be rebased, merged into, force-pushed and given another base', async () => {
  const github = await startGitHub();
  const pull = await github.openPull({ files: { mine: '1' } });
  const state = async () => [
    await github.git.git('ls-tree', '--name-only', pull.head),
    await github.git.git('log', '-1', '--format=%P', pull.head),
  ];
  const first = await github.git.commit({ a: '1' });
  await pull.rebase();
  expect(await state()).toEqual(['a\nmine', first]);
  const second = await github.git.commit({ b: '1' });
  await pull.mergeFromBase();
  expect(await state()).toEqual(['a\nb\nmine', `${pull.before} ${second}`]);
  await pull.forcePush({ other: '1' });
  expect(await state()).toEqual(['a\nb\nother', second]);
  await github.git.setBranch('release', first);
  expect(await pull.changeBase('release')).toMatchObject({ base: { ref: { from: 'main' } } });
  expect(pull.changedFiles).toBe(2);
});

test('two commits of another repository are served as a pull request', async () => {
  const source = await workingTree({ a: '1' });
  const base = await source.commit({ a: '2' });
  const head = await source.commit({ a: '3' });
  const github = await startGitHub();
  await github.openPullFrom(source.dir, { base, head });
  expect(github.git.tip()).toBe(base);
  expect(await (await fetchFrom(github, 'refs/pull/1/head')).git('show', 'FETCH_HEAD:a')).toBe('3');
});

test('a file whose content the source lacks is left out and named, unless the change touches it', async () => {
  const source = await workingTree();
  const base = await source.commit({ a: '1', large: 'absent' });
  const head = await source.commit({ a: '2' });
  const touching = await source.commit({ large: 'present' });
  const id = await source.git('rev-parse', `${base}:large`);
  await rm(join(source.dir, '.git/objects', id.slice(0, 2), id.slice(2)));
  const github = await startGitHub();
  const pull = await github.openPullFrom(source.dir, { base, head });
  expect([pull.absent, pull.changedFiles]).toEqual([['large'], 1]);
  expect(await (await fetchFrom(github, pull.head)).git('show', 'FETCH_HEAD:a')).toBe('2');
  await expect(github.openPullFrom(source.dir, { base, head: touching })).rejects.toThrow(
    /Fetch them: large/,
  );
});

test('git goes through the proxy', async () => {
  const [github, proxy] = [await startGitHub({ files: { a: '1' } }), await startProxy()];
  const local = await fetchFrom(github, 'main', { url: proxy.via(github.htmlUrl), env: proxy.env });
  expect(await local.git('show', 'FETCH_HEAD:a')).toBe('1');
  expect(proxy.to(github.url).map(({ method }) => method)).toEqual(github.log.map(({ method }) => method));
});
