import { pushes } from '../fixtures/memory-pushes';
import { BUG, finds, FIX, FLAW, OTHER, PATH, refund, REWORDED, verifier } from '../fixtures/memory-shop';
import { firstOf, plantedFlaw } from '../support/anthropic/scripts';
import { closeAll } from '../support/scenario';

afterEach(closeAll);

const raise = (logic, security, judge = verifier()) =>
  firstOf(judge, plantedFlaw('logic', ...logic), plantedFlaw('security', ...security));
const review = async (script, files = { [PATH]: refund() }) =>
  (await (await pushes()).push(files, script)).findings;

const SIMILAR = { ...FLAW, title: 'Division by zero for an empty order', severity: 'high' };
const kind = (flaw, category) => ({ ...flaw, category });

test.each([
  ['the same title', { ...FLAW, severity: 'high' }, FLAW],
  ['similar titles', SIMILAR, FLAW],
  ['a longer quote', { ...SIMILAR, quote: `${BUG}\nreturn pay(order.customer, share);` }, FLAW],
  ['one category', kind({ ...REWORDED, severity: 'high' }, 'boundary'), kind(FLAW, 'boundary')],
  ['one CWE', { ...OTHER, explanation: 'CWE-369.', severity: 'high' }, { ...FLAW, explanation: 'CWE-369.' }],
])('two reviewers with %s make one finding, at the higher severity', async (_, logic, security) => {
  expect(await review(raise([logic], [security]))).toMatchObject([{ severity: 'critical', also_at: [] }]);
});

test('what the verifier calls one problem is one finding, whatever the words', async () => {
  const judge = verifier(({ id }) => ({ same_as: id === 'c2' ? 'c1' : '' }));
  expect(await review(raise([FLAW], [OTHER], judge))).toHaveLength(1);
});

const titled = (title, explanation) => ({ ...FLAW, title, explanation });

test.each([
  ['one reviewer', [FLAW, OTHER], []],
  ['two reviewers', [FLAW], [OTHER]],
  ['two reviewers and one category', [kind(FLAW, 'wrong-result')], [kind(OTHER, 'wrong-result')]],
  ['like titles and two categories', [kind(FLAW, 'boundary')], [kind(SIMILAR, 'access-control')]],
  [
    'titles of one pattern',
    [titled('Missing null check on order', 'It throws.')],
    [titled('Missing permission check on order', 'Anyone gets paid.')],
  ],
])('two problems on one line stay two, with %s', async (_, logic, security) => {
  const findings = await review(raise(logic, security));
  expect(new Set(findings.map(({ id }) => id)).size).toBe(2);
});

test('a confirmed finding is never merged away into a doubtful one, nor a blocker into a lesser one', async () => {
  const judge = verifier(({ text }) => (text.includes('Severity: high') ? 'confirmed' : undefined));
  const findings = await review(raise([FLAW], [SIMILAR], judge));
  expect(findings.map(({ severity, verification }) => `${severity} ${verification}`)).toEqual([
    'critical unverified',
    'high confirmed',
  ]);
});

const TWICE = { [PATH]: refund(), 'src/credit.js': refund(BUG, 'credit') };
const CREDIT = { ...FLAW, path: 'src/credit.js' };

test.each([
  ['one title', CREDIT, verifier()],
  ['the word of the verifier', { ...REWORDED, path: CREDIT.path }, verifier(() => ({ same_as: 'c1' }))],
])('one problem in two places is one finding, by %s', async (_, second, judge) => {
  expect(await review(raise([FLAW, second], [], judge), TWICE)).toMatchObject([
    { path: CREDIT.path, also_at: [{ path: PATH, line: 2 }] },
  ]);
});

test('a finding with two places keeps its id and blocks until both are fixed', async () => {
  const pull = await pushes();
  const [{ id }] = (await pull.push(TWICE, finds(FLAW, CREDIT))).findings;
  expect((await pull.push({ [CREDIT.path]: refund(FIX, 'credit') })).findings).toMatchObject([
    { id, path: PATH, also_at: [], blocking: true },
  ]);
  expect((await pull.push({ [PATH]: refund(FIX) })).findings).toMatchObject([{ id, status: 'fixed' }]);
});

test('a place that a later push adds is a finding of its own', async () => {
  const pull = await pushes();
  const [{ id }] = (await pull.push({ [PATH]: refund() }, finds(FLAW))).findings;
  await pull.push(TWICE, finds(CREDIT));
  pull.dismiss(id);
  expect((await pull.push({})).findings).toMatchObject([
    { path: CREDIT.path, blocking: true },
    { id, status: 'dismissed' },
  ]);
});

test('a later run that proves a doubtful finding raises it under the same id', async () => {
  const pull = await pushes();
  const doubtful = firstOf(verifier('unsure'), finds({ ...FLAW, severity: 'high' }));
  const [{ id }] = (await pull.push({ [PATH]: refund() }, doubtful)).findings;
  const { findings } = await pull.push({ [PATH]: `\n${refund()}` }, finds(REWORDED));
  expect(findings).toMatchObject([{ id, severity: 'critical', blocking: true }]);
});
