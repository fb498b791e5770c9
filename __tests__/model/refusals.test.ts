import { fallbackOf } from '../../src/model/ids';
import { FAIL, findsFlaw, head, INCOMPLETE, signals } from '../failures/flawed-change';
import { modelNotFound, refusal } from '../support/anthropic/replies';
import { firstOf, inOrder, type Script } from '../support/anthropic/scripts';
import { closeAll, scenario, type ScenarioOptions } from '../support/scenario';

afterEach(closeAll);

const PROFILE = 'arn:aws:bedrock:eu-west-1:111122223333:inference-profile/eu.anthropic.';

test.each([
  ['claude-sonnet-5-5', 'claude-sonnet-5'],
  ['claude-haiku-5-5', 'claude-sonnet-5'],
  ['claude-opus-5-5', 'claude-opus-4-8'],
  ['claude-fable-5-2', 'claude-opus-4-8'],
  ['claude-sonnet-5', 'claude-opus-4-8'],
  ['claude-opus-4-8', 'claude-sonnet-5'],
  ['eu.anthropic.claude-sonnet-5-5', 'eu.anthropic.claude-sonnet-5'],
  ['us.anthropic.claude-haiku-4-5-20251001-v1:0', 'us.anthropic.claude-sonnet-5'],
  [`${PROFILE}claude-opus-5-5`, `${PROFILE}claude-opus-4-8`],
  ['claude-haiku-4-5@20251001', 'claude-sonnet-5'],
  ['anthropic/claude-opus-5.5:beta', 'anthropic/claude-opus-4.8:beta'],
  ['arn:aws:bedrock:eu-west-1:111122223333:application-inference-profile/a1b2', undefined],
])('%s falls back to %s', (model, fallback) => {
  expect(fallbackOf(model)).toBe(fallback);
});

/** The newer models share a classifier, so what one refuses they all do. */
const classifier: Script = ({ role, model }) =>
  role === 'logic' && !/sonnet-5$|4-\d$/.test(model) ? refusal('cyber') : undefined;

async function review(fault: Script, options: Partial<ScenarioOptions> = {}) {
  const s = await scenario({ head, script: firstOf(fault, findsFlaw), ...options });
  const outcome = signals(s, await s.run());
  return { outcome, summary: s.summary(), asked: s.model.requestsOf('logic').map(({ model }) => model) };
}

test.each([
  ['auto', 'claude-sonnet-5'],
  ['claude-opus-4-7', 'claude-opus-4-7'],
  ['claude-sonnet-5-5', 'claude-sonnet-5'],
])('with fallback_model %s, refused work goes to %s', async (fallback_model, second) => {
  expect(await review(classifier, { config: { fallback_model } })).toMatchObject({
    outcome: FAIL,
    asked: ['claude-sonnet-5-5', second],
  });
});

test('an id that names no model gets no guessed fallback', async () => {
  expect(
    await review(classifier, {
      config: { reviewers: { logic: { model: 'team-reviewer' } } },
      model: { aliases: { 'team-reviewer': 'claude-sonnet-5-5' } },
    }),
  ).toEqual({
    outcome: INCOMPLETE,
    asked: ['team-reviewer'],
    summary: expect.stringContaining('(category cyber). Rerun, or set `fallback_model`'),
  });
});

test('when the fallback is not served, the message still gives the refusal', async () => {
  const { summary } = await review(inOrder('logic', refusal('bio'), modelNotFound()));
  expect(summary).toContain('(category bio), and then the model claude-sonnet-5 is unknown');
});
