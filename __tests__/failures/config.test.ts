import { utf16 } from '../change/commits';
import { plantedFlaw } from '../support/anthropic/scripts';
import { closeAll, scenario, spawnRuns } from '../support/scenario';

// Each spelling and each error has its own case in config/parse.test.ts. These follow them through a run.

afterEach(closeAll);

const CONFIG = '.ai-review.yml';
const head = { 'a.js': 'return total / 0;\n', 'gen/b.js': 'b\n' };
const script = plantedFlaw('logic', { path: 'a.js', quote: 'return total / 0;', severity: 'high' });
const LOOSE = 'fail-on: High\r\ndrafts: yes\r\nignore: gen/\r\nreviewers:\r\n';

test.each([
  ['a byte-order mark and CRLF', { [CONFIG]: `\ufeff${LOOSE}` }],
  ['UTF-16', { [CONFIG]: utf16(LOOSE) }],
  ['Latin-1, under .github/', { '.github/.ai-review.yaml': Buffer.from(`# café\n${LOOSE}`, 'latin1') }],
])('a loosely spelt config in %s counts as the clean one', async (_, base) => {
  const s = await scenario({ base, head, script, draft: true });
  const { report } = await s.run();

  expect(report.verdict).toBe('fail');
  expect(report.files.map(({ status }) => status)).toEqual(['reviewed', 'ignored']);
});

test.each([
  ['is empty', ''],
  ['holds only comments', '# fail_on: high\n'],
])('a config that %s gives the defaults', async (_, config) => {
  const s = await scenario({ config, head, script });
  expect((await s.run()).outputs).toMatchObject({ verdict: 'pass', 'findings-count': '1' });
});

const bomb = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}, *k${i}]\n`).join(
  '',
);

test.each([
  [
    'a mistyped key',
    'on_incomplete: warn\nfail_no: high\n',
    'line 2: fail_no is not a known key. Did you mean fail_on?',
  ],
  ['a tab', 'reviewers:\n\tstyle: false\n', 'line 2: a tab indents this line. Indent with spaces.'],
  ['a duplicate key', 'drafts: true\ndrafts: false\n', 'line 2: duplicated mapping key. Keep one'],
  ['an alias bomb', `k0: &k0 [x]\n${bomb}ignore: *k30\n`, 'ignore.0 is a list'],
  ['a link in its place', { symlink: 'shared.yml' }, 'is a link or no text file'],
])('%s on the base branch fails the step and says why', async (_, file, message) => {
  const s = await scenario({ base: { [CONFIG]: file, 'shared.yml': 'fail_on: never\n' }, head });
  const run = await s.run();

  expect([run.exitCode, run.outputs.verdict, s.status().state]).toEqual([1, 'incomplete', 'error']);
  expect(run.log).toContain(CONFIG);
  expect(run.log).toContain(message);
  expect(s.summary()).toContain('A pull request that repairs it can merge');
  expect(s.model.requests).toEqual([]);
});

test.each([
  ['a mistyped key', 'drafts: true\n', { [CONFIG]: 'drafts: true\nfail_no: high\n' }, CONFIG, 2],
  ['a slip in a file that is ignored', 'ignore: "*.yml"\n', { [CONFIG]: 'fail_on: hihg\n' }, CONFIG, 1],
  ['a link', 'drafts: true\n', { [CONFIG]: { symlink: 'other.yml' } }, CONFIG, 1],
  ['a new file in another place', undefined, { '.github/ai-review.yml': '\tx' }, '.github/ai-review.yml', 1],
])('a pull request that breaks the config with %s is blocked', async (_, config, files, path, line) => {
  const s = await scenario({ config, head: files });
  const { report } = await s.run();

  expect(report.verdict).toBe('fail');
  expect(report.findings).toMatchObject([{ path, line, verification: 'rule', blocking: true }]);
});

test.each([
  ['mends', 'fail_on: high\n'],
  ['deletes', null],
])('a pull request that %s a broken config is reviewed with the defaults and can merge', async (_, file) => {
  const s = await scenario({ config: 'fail_no: high\n', head: { ...head, [CONFIG]: file }, script });

  expect((await s.run()).outputs).toMatchObject({ verdict: 'pass', 'findings-count': '1' });
  expect(s.summary()).toContain('this change repairs it, so this review used the default settings');
});

test('a branch that is merely older than the fault does not pass as its repair', async () => {
  spawnRuns();
  const s = await scenario({ config: 'fail_on: high\n', head, script });
  await s.github.git.commit({ [CONFIG]: 'fail_on: high\ndraft: true\n' });

  expect((await s.run()).outputs.verdict).toBe('incomplete');
});

test('patterns that invite backtracking do not hold up a run', async () => {
  const path = `${'a/'.repeat(200)}${'a'.repeat(240)}`;
  const slow = [`${'**/a/'.repeat(30)}b`, `${'*a'.repeat(60)}b`];
  const config = { ignore: slow, escalate: { paths: slow }, checks: { allow: [{ paths: slow }] } };
  const s = await scenario({ config, head: { [path]: 'a\n' } });

  expect((await s.run()).report.files).toMatchObject([{ path, status: 'reviewed' }]);
});
