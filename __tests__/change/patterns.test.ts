import fc from 'fast-check';
import { lastMatch, matcher } from '../../src/change/patterns';
import { closeAll } from '../support/cleanup';
import { git } from '../support/git';
import { workingTree } from '../support/working-tree';

afterEach(closeAll);

const NAMES = ['a', 'b', 'ab', 'A', 'a.js', '.a', 'a b', '#a', '!a', '[a]', '*', 'a\nb', 'a+(b)', '...', '-'];
const PIECES = [
  ...['a', 'a', 'b', '.js', '.a', '*', '*', '**', '?', '[ab]', '[!a]', '[^a]', '[a-c]', '[[:upper:]]'],
  ...['\\*', '\\[a]', '\\#a', '\\!a', '+(b)', ' b', '-'],
];
const segment = fc.oneof(
  fc.constantFrom('a', 'b', '*', '**'),
  fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
);
const pattern = fc
  .tuple(fc.boolean(), fc.array(segment, { minLength: 1, maxLength: 3 }), fc.nat(3))
  .map(([rooted, segments, n]) => (rooted ? '/' : '') + segments.join('/') + (n === 0 ? '/' : ''))
  // Some versions of git let `a**/b` cross folders, against their own manual.
  .filter((glob) => !/[^/*]\*\*+(\/|$)/.test(glob) || !glob.slice(0, -1).includes('/'));

test('a single pattern matches the paths that git check-ignore says it does', async () => {
  const folders = ['', 'a/', 'b/', 'ab/', '.a/', 'a/a/', 'a/b/', 'b/a/', 'a/b/a/', 'a.js/'];
  const paths = folders.flatMap((folder) => NAMES.map((name) => folder + name));
  const globs = fc.sample(pattern, { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });
  // Each pattern gets a folder of its own, so that one git process answers for all.
  const tree = await workingTree();
  await tree.write(Object.fromEntries(globs.map((glob, i) => [`${i}/.gitignore`, `${glob}\n`])));
  const input = globs.flatMap((_, i) => paths.map((path) => `${i}/${path}\0`)).join('');
  const answer = await git(tree.dir, ['check-ignore', '--no-index', '-z', '--stdin'], { input });
  const ignored = new Set(answer.split('\0'));

  const disagreements = globs.flatMap((glob, i) => {
    const matches = matcher([glob]);
    const wrong = paths.find((path) => matches(path) !== ignored.has(`${i}/${path}`));
    return wrong === undefined ? [] : [`${glob} ${matches(wrong) ? 'takes' : 'misses'} ${wrong}`];
  });
  expect(ignored.size).toBeGreaterThan(1000);
  expect(disagreements).toEqual([]);
});

test('the last pattern decides, and can bring a file back from an excluded folder', () => {
  const match = lastMatch(['gen/', '!gen/keep.js', '*.snap']);
  expect(match('gen/a.js')).toMatchObject({ pattern: 'gen/', negated: false });
  expect(match('gen/keep.js')).toMatchObject({ pattern: '!gen/keep.js', negated: true });
  expect(match('gen/a.snap')).toMatchObject({ pattern: '*.snap' });
  expect(match('src/a.js')).toBeUndefined();
});

test('a leading ./ stands for the top of the repository', () => {
  expect(['src/a.js', 'lib/src/a.js'].map(matcher(['./src']))).toEqual([true, false]);
});

test.each([
  [`${'**/a/'.repeat(40)}b`, `${'a/'.repeat(500)}c`],
  [`${'*a'.repeat(100)}b`, 'a'.repeat(4000)],
  [`${'*[a]?'.repeat(50)}b`, 'a'.repeat(4000)],
  [`${'*?'.repeat(100)}b`, 'a'.repeat(4000)],
])('a pattern that invites backtracking still gives its answer (%#)', (glob, path) => {
  expect(matcher([glob])(path)).toBe(false);
  expect(matcher([glob])(`${path.slice(0, -1)}b`)).toBe(true);
});
