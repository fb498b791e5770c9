import * as reply from '../support/anthropic/replies';
import { firstOf, inOrder, plantedFlaw } from '../support/anthropic/scripts';
import { closeAll, scenario } from '../support/scenario';

afterEach(closeAll);

const head = { 'a.js': 'first();\nsecond();\nthird();\nfourth();\n' };
const at = (quote, fields = {}) =>
  ({ path: 'a.js', quote, title: quote, severity: 'high', ...fields }) as const;
const choices = (s) =>
  ['logic', 'security', 'style', 'verifier'].map((role) => {
    const requests = s.model.requestsOf(role);
    return `${requests.length} ${requests[0].model} ${requests[0].body.output_config.effort}`;
  });

test.each([
  [
    {},
    {},
    [
      '1 claude-sonnet-5-5 high',
      '1 claude-sonnet-5-5 high',
      '1 claude-haiku-5-5 undefined',
      '1 claude-sonnet-5-5 high',
    ],
  ],
  [
    { depth: 'quick' },
    {},
    [
      '1 claude-sonnet-5-5 medium',
      '1 claude-sonnet-5-5 medium',
      '1 claude-haiku-5-5 undefined',
      '1 claude-sonnet-5-5 medium',
    ],
  ],
  [
    { depth: 'quick', verifier: { effort: 'low' }, reviewers: { security: { model: 'claude-sonnet-5-5' } } },
    { depth: 'deep' },
    [
      '3 claude-opus-5-5 high',
      '2 claude-sonnet-5-5 high',
      '1 claude-sonnet-5-5 high',
      '1 claude-opus-5-5 low',
    ],
  ],
])(
  'the config %j with the inputs %j chooses its models, efforts and passes',
  async (config, inputs, expected) => {
    const s = await scenario({ head, config, script: plantedFlaw('logic', at('first();')) });
    const { report } = await s.run(undefined, { inputs, spawn: 'depth' in inputs });
    expect(choices(s)).toEqual(expected);
    expect(report.findings).toHaveLength(1);
  },
);

test('logic, security and the verifier share one cache entry', async () => {
  const s = await scenario({ head, script: plantedFlaw('logic', at('first();')) });
  await s.run();
  const writers = s.model.requests.filter(
    ({ role, usage }) => role !== 'style' && usage.cache_creation_input_tokens > 0,
  );
  expect(writers).toHaveLength(1);
});

test('a further pass goes on in the same conversation, and its findings are verified too', async () => {
  const script = inOrder(
    'logic',
    reply.findings(at('first();')),
    reply.findings(),
    reply.findings(at('third();')),
  );
  const s = await scenario({ head, config: { depth: 'deep' }, script });
  const { report } = await s.run();

  expect(s.model.requestsOf('logic').map(({ turn }) => turn)).toEqual([1, 2, 3]);
  expect(report.findings).toMatchObject([{ line: 1 }, { line: 3, verification: 'confirmed' }]);
});

test('a further pass that fails leaves the file unread', async () => {
  const script = inOrder('logic', reply.findings(), reply.text('Hm.'), reply.text('Hm.'));
  const s = await scenario({ head, config: { depth: 'deep' }, script });
  expect((await s.run()).outputs.verdict).toBe('incomplete');
});

test.each([
  ['logic', {}, [0.2, 0.6, 0.7]],
  ['security', {}, [0.2, 0.6, 0.7]],
  ['style', {}, [0.6, 0.7]],
  ['tests', { reviewers: { tests: true } }, [0.7]],
  ['logic', { min_confidence: 0.7 }, [0.7]],
  ['style', { min_confidence: 0.2 }, [0.2, 0.6, 0.7]],
])("under %s's default or %j, the confidences %j reach the verifier", async (reviewer, config, kept) => {
  const claims = [0.1, 0.2, 0.6, 0.7].map((confidence, i) => at(head['a.js'].split('\n')[i], { confidence }));
  const { report } = await (await scenario({ head, config, script: plantedFlaw(reviewer, ...claims) })).run();
  expect(report.findings.map(({ confidence }) => confidence)).toEqual(kept);
});

test('the report lists every discarded candidate with its stage and reason', async () => {
  const claims = reply.findings(
    at('first();', { confidence: 0.1 }),
    at('second();'),
    at('third();', { confidence: 0.3 }),
    at('absent();', { line: 9 }),
    at('misquoted();', { title: 'Repaired' }),
  );
  const script = firstOf(
    inOrder('logic', claims, reply.findings(at('fourth();', { title: 'Repaired' }))),
    (request) => {
      if (request.role !== 'verifier') return;
      return reply.verdicts(request, ({ text }) =>
        text.includes('second')
          ? { verdict: 'refuted', reason: 'It is guarded.' }
          : text.includes('third')
            ? 'unsure'
            : 'confirmed',
      );
    },
  );
  const { report } = await (await scenario({ head, script })).run();

  const entry = (line, title, stage, reason) => ({
    reviewer: 'logic',
    path: 'a.js',
    line,
    severity: 'high',
    title,
    stage,
    reason: expect.stringContaining(reason),
  });
  expect(report.discarded).toEqual([
    entry(9, 'absent();', 'ungrounded', 'its quote is not in the changed code'),
    entry(2, 'second();', 'refuted', 'It is guarded.'),
    entry(3, 'third();', 'filtered', 'The verifier was unsure'),
    entry(1, 'first();', 'filtered', 'below `min_confidence` (0.2)'),
  ]);
  expect(report.dropped).toEqual({ ungrounded: 1, refuted: 1, filtered: 2 });
  expect(report.findings).toMatchObject([{ title: 'Repaired' }]);
});
