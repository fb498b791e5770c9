import { parseClaims, parseVerifierAnswers } from '../../src/review/answer';
import { FAIL, flaw, head, INCOMPLETE, PASS, signals } from '../failures/flawed-change';
import { findings, text } from '../support/anthropic/replies';
import { inOrder } from '../support/anthropic/scripts';
import { closeAll, scenario } from '../support/scenario';

afterEach(closeAll);

const minor = { ...flaw, quote: 'export function total(price) {', severity: 'low', title: 'Vague' } as const;
const inTurn = (...answers: { text?: string }[]) => answers.map((one) => one.text).join('\nOn reflection:\n');

test('the final wording and severity of a finding replace its draft', () => {
  const final = { ...flaw, title: 'Divides by zero', severity: 'high' } as const;
  expect(parseClaims(inTurn(findings(flaw), findings(final)))).toMatchObject({
    claims: [final],
    malformed: [],
  });
});

test('an empty answer withdraws nothing, before or after the real one', () => {
  expect(parseClaims(inTurn(findings(), findings(flaw), findings()))).toMatchObject({
    claims: [flaw],
    malformed: [],
  });
});

const dropsFlaw = text(inTurn(findings(flaw), findings(minor)));

test.each([
  ['stays withdrawn', findings(), PASS, [minor.title]],
  ['is repeated', findings(flaw), FAIL, [flaw.title, minor.title]],
  ['is left in doubt again', dropsFlaw, INCOMPLETE, [minor.title]],
])('a blocker that the last list leaves out is asked about, and %s', async (_, second, outcome, titles) => {
  const s = await scenario({ head, script: inOrder('logic', dropsFlaw, second) });
  const run = await s.run();
  expect(signals(s, run)).toEqual(outcome);
  expect(run.report!.findings.map(({ title }) => title)).toEqual(titles);
  expect(s.model.requestsOf('logic')[1]!.text).toContain(`"${flaw.title}": the last JSON object leaves out`);
});

test.each([
  ['refuted', 'confirmed', ['confirmed']],
  ['refuted', 'unsure', ['unsure']],
  ['confirmed', 'refuted', ['refuted', 'confirmed']],
])('a verdict of %s and then %s is read as %j', (draft, final, read) => {
  const answers = [draft, final].map((verdict) => JSON.stringify({ verdicts: [{ id: 'c1', verdict }] }));
  expect(parseVerifierAnswers(answers.join('\n')).map(({ verdict }) => verdict)).toEqual(read);
});
