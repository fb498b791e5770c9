import {
  blocked,
  BLOCKED,
  BUG,
  called,
  CLEARED,
  during,
  finds,
  FIX,
  FLAW,
  PATH,
  READERS,
  refund,
  REWORDED,
  shown,
  SILENT,
  token,
  verifier,
} from '../fixtures/memory-shop';
import { closeAll, scenario } from '../support/scenario';

afterEach(closeAll);

const CREDIT = { path: 'src/credit.js', quote: 'ledger.pop();', title: 'The last entry is lost' };
const credit = (line = CREDIT.quote) => ({
  [CREDIT.path]: `export function credit(ledger) {\n  ${line}\n}\n`,
});

test('open, push, force-push, dismiss, rebase, lose the summary and fix', async () => {
  const { s, id } = await blocked();
  const commentId = s.summaries()[0].id;
  expect(shown(s)).toBe(BLOCKED);

  s.model.script = finds(CREDIT);
  await s.push(credit());
  const second = (await s.run()).report.findings.find((finding) => finding.id !== id).id;
  expect(shown(s)).toBe('failure: 2 findings block this merge');
  expect(s.summary()).toContain(`\`${id}\` · still open`);
  expect(s.summary()).toContain(`\`${second}\` · new`);

  s.model.script = finds(REWORDED);
  await s.pull.forcePush({ ...credit(), [PATH]: `// Refunds.\n${refund()}` });
  await s.run();
  expect(shown(s)).toBe('failure: 2 findings block this merge');
  expect(s.summary()).toContain(`/blob/${s.pull.head}/${PATH}#L3) · \`${id}\` · still open`);

  s.model.reset();
  await s.comment('teammate', `/ai-review dismiss ${id} Orders always have items`);
  expect([shown(s), called(s)]).toEqual([BLOCKED, []]);
  expect(s.summary()).toMatch(
    /Dismissed by teammate: Empty order divides by zero.*\n +Orders always have items/,
  );

  await s.github.git.commit({ 'other.js': 'other();\n' });
  await s.pull.rebase();
  await s.run();
  expect([shown(s), called(s), s.summaries()[0].id]).toEqual([BLOCKED, [], commentId]);

  s.pull.deleteComment(s.summaries()[0]);
  s.model.script = finds(REWORDED, CREDIT);
  expect((await s.run()).report.findings).toMatchObject([
    { id: second, blocking: true },
    { id, status: 'dismissed', dismissal: { by: 'teammate' } },
  ]);
  expect(shown(s)).toBe(BLOCKED);

  await s.push(credit('ledger.at(-1);'));
  expect((await s.run()).exitCode).toBe(0);
  expect(shown(s)).toBe(CLEARED);
  expect(s.summary()).toContain('Fixed (1), dismissed (1)');
});

test('a fix in another file clears a blocker, and its revert brings it back with no reviewer repeating it', async () => {
  const { s, id } = await blocked();
  s.model.script = verifier('refuted');
  await s.push({ 'src/guard.js': 'rejectEmptyOrders();\n' });
  await s.run();
  expect([shown(s), called(s)]).toEqual([CLEARED, [...READERS, 'verifier']]);
  expect(s.summary()).toContain(`Fixed: ${FLAW.title}`);

  s.model.script = SILENT;
  await s.push({ 'src/guard.js': null });
  expect((await s.run()).report.findings).toMatchObject([{ id, blocking: true }]);
  expect([shown(s), called(s)]).toEqual([BLOCKED, ['verifier']]);
});

test('a deleted check blocks until it is put back, and again when it is deleted again', async () => {
  const check = 'if (!order.paid) return;';
  const checked = refund(`${check}\n  ${FIX}`);
  const { s, id } = await blocked({
    base: { [PATH]: checked },
    head: { [PATH]: refund(FIX) },
    script: finds({ path: PATH, side: 'old', quote: check }),
  });
  for (const [text, expected] of [
    [`// Refunds.\n${refund(FIX)}`, BLOCKED],
    [`// Refunds.\n${checked}`, CLEARED],
    [refund(FIX), BLOCKED],
  ]) {
    await s.push({ [PATH]: text });
    expect((await s.run()).report.findings).toMatchObject([{ id, side: 'old' }]);
    expect(shown(s)).toBe(expected);
  }
});

test('a dismissed credential stays dismissed when its file is renamed, and another one blocks', async () => {
  const old = 'one();\ntwo();\nthree();\n'.repeat(20);
  const withKey = (seed) => `${old}const key = '${token(seed)}';\n`;
  const { s, id } = await blocked({ base: { 'a.js': old }, head: { 'a.js': withKey(0) } });
  await s.comment('author', `/ai-review dismiss ${id} Revoked: ${token(0)}`);
  expect(shown(s)).toBe(CLEARED);
  expect(s.summary()).not.toContain(token(0));

  await s.push({ 'a.js': null, 'b.js': withKey(0) });
  expect((await s.run()).report.findings).toMatchObject([{ id, path: 'b.js', status: 'dismissed' }]);

  await s.push({ 'b.js': withKey(1) });
  await s.run();
  expect(shown(s)).toBe(BLOCKED);
});

describe('a dismissal that arrives during a review', () => {
  async function dismissedDuring(files, script) {
    const { s, id } = await blocked();
    s.model.script = during(() => s.comment('author', `/ai-review dismiss ${id} Never empty`), script);
    await s.push(files);
    return { s, id, findings: (await s.run()).report.findings };
  }

  test('counts in that review, and leaves nothing of its own unfinished run behind', async () => {
    const risky = { 'src/run.js': 'export const run = (code) => eval(code);\n' };
    const judge = verifier(({ text }) => (text.includes('eval') ? 'refuted' : 'confirmed'));
    const { s, id, findings } = await dismissedDuring(risky, judge);
    expect(findings).toMatchObject([{ id, status: 'dismissed' }]);
    expect(shown(s)).toBe(CLEARED);
  });

  const edited = 'const share = (order.total - order.fee) / order.items.length;';
  test.each([
    ['another place', { 'src/credit.js': refund(BUG, 'credit') }, { ...FLAW, path: 'src/credit.js' }],
    ['edited code', { [PATH]: refund(edited) }, { ...FLAW, quote: edited }],
  ])('does not cover the same problem that the review finds in %s', async (_, files, flaw) => {
    const { s, id, findings } = await dismissedDuring(files, finds(flaw));
    expect(findings).toMatchObject([{ blocking: true }, { id, status: 'dismissed' }]);
    await s.run();
    expect(shown(s)).toBe(BLOCKED);
  });
});

test("a fork's pull request is reviewed on a maintainer's word, and again after each push", async () => {
  const s = await scenario({ head: { [PATH]: refund() }, fork: true, script: finds(FLAW) });
  expect((await s.run()).outputs.verdict).toBe('incomplete');
  await s.comment('outsider', '/ai-review');
  expect([s.status(), s.summary(), called(s)]).toEqual([undefined, undefined, []]);

  const [{ id }] = (await s.comment('maintainer', '/ai-review')).report.findings;
  await s.comment('outsider', `/ai-review dismiss ${id} Trust me`);
  expect((await s.run()).outputs.verdict).toBe('fail');
  expect([shown(s), called(s)]).toEqual([BLOCKED, [...READERS, 'verifier']]);

  await s.push({ [PATH]: refund(FIX) });
  expect([(await s.run()).outputs.verdict, s.status(), called(s)]).toEqual(['incomplete', undefined, []]);
  await s.comment('maintainer', '/ai-review');
  expect(shown(s)).toBe(CLEARED);
});
