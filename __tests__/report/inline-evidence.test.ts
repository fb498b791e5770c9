import { verdicts } from '../support/anthropic/replies';
import { firstOf, plantedFlaw } from '../support/anthropic/scripts';
import { closeAll, scenario } from '../support/scenario';

afterEach(closeAll);

test("the verifier's reason for a blocker reaches the summary and the inline comment", async () => {
  const reason = '`mean` is called with no guard.';
  const s = await scenario({
    head: { 'a.js': 'return total / 0;\n' },
    config: 'inline_comments: true',
    script: firstOf(
      (request) =>
        request.role === 'verifier' ? verdicts(request, () => ({ verdict: 'confirmed', reason })) : undefined,
      plantedFlaw('logic', { path: 'a.js', quote: 'return total / 0;' }),
    ),
  });
  await s.run();

  const line = `> **How it was verified:** ${reason}`;
  expect(s.summary()).toContain(line);
  expect(s.pull.threads[0].comments[0].body).toContain(line);
});
