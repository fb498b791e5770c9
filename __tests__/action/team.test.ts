import { BUILT_IN } from '../../src/config/reviewers';
import * as reply from '../support/anthropic/replies';
import { firstOf, inOrder, plantedFlaw } from '../support/anthropic/scripts';
import { closeAll, scenario } from '../support/scenario';

afterEach(closeAll);

const head = { 'db/001.sql': 'DROP TABLE orders;\n', 'src/app.js': 'start();\n' };

test("a team's own reviewer goes through the same pipeline, within its paths and its top severity", async () => {
  const s = await scenario({
    head,
    config: `fail_on: high
reviewers:
  migrations:
    instructions: Every migration must be reversible.
    paths: db/
    model: claude-opus-5-5
    max_severity: high
  mobile: { instructions: Check the app., paths: ios/ }`,
    script: plantedFlaw(
      'migrations',
      { path: 'db/001.sql', quote: 'DROP TABLE orders;' },
      { path: 'src/app.js', quote: 'start();' },
    ),
  });
  const { report } = await s.run(undefined, { spawn: true });

  expect(report.findings).toMatchObject([
    { reviewer: 'migrations', path: 'db/001.sql', severity: 'high', blocking: true },
  ]);
  expect(s.model.requestsOf('migrations')).toMatchObject([{ model: 'claude-opus-5-5' }]);
  expect(s.model.requestsOf('mobile')).toEqual([]);
  expect(s.model.requestsOf('verifier')[0].text).toContain('Every migration must be reversible.');

  s.model.reset();
  expect((await s.run('reopened')).outputs.verdict).toBe('fail');
  expect(s.model.requests).toEqual([]);
});

test('each preset is one word of config, has a brief of its own and reads the cached batch', async () => {
  const presets = Object.keys(BUILT_IN).filter((name) => !BUILT_IN[name].enabled);
  const s = await scenario({
    head,
    config: `reviewers:\n  style: false\n${presets.map((name) => `  ${name}: true\n`).join('')}`,
  });
  expect((await s.run()).outputs.verdict).toBe('pass');

  expect(s.model.requests.map(({ role }) => role).sort()).toEqual([...presets, 'logic', 'security'].sort());
  expect(new Set(s.model.requests.map(({ text }) => /<reviewer name=".*">\n(.*)/.exec(text)[1])).size).toBe(
    8,
  );
  // One for each of the two models.
  expect(s.model.requests.filter(({ usage }) => usage.cache_read_input_tokens === 0)).toHaveLength(2);
});

test('a reviewer with `after` is given the findings of those it waited for, even at a concurrency of one', async () => {
  const s = await scenario({
    head,
    config:
      'concurrency: 1\nreviewers:\n  logic: { after: triage }\n  triage: { instructions: Sum up., after: [security] }',
    script: plantedFlaw('security', { path: 'src/app.js', quote: 'start();', title: 'Starts with no login' }),
  });
  await s.run();

  const order = s.model.requests.map(({ role }) => role).filter((role) => role !== 'style');
  expect(order).toEqual(['security', 'triage', 'logic', 'verifier']);
  expect(s.model.requestsOf('triage')[0].text).toContain(
    'src/app.js:1 (security, critical) Starts with no login',
  );
});

test("skills are listed by name, loaded on demand, and always the base branch's version", async () => {
  const skill = (body) => `---\nname: migrations\ndescription: How we change the schema.\n---\n${body}\n`;
  const load = (input) => reply.toolCall('load_skill', { name: 'migrations', ...input });
  const s = await scenario({
    base: {
      'skills/db/SKILL.md': skill('Never drop a table.'),
      'skills/db/references/locks.md': 'Take short locks.',
      'skills/broken/SKILL.md': 'No front matter.',
    },
    head: { ...head, 'skills/db/references/locks.md': 'Anything goes.' },
    config: 'skills: [skills, nowhere]',
    script: inOrder(
      'logic',
      load({}),
      load({ file: 'references/locks.md' }),
      load({ file: '../../.ai-review.yml' }),
    ),
  });
  const { report } = await s.run();

  const [first, ...later] = s.model.requestsOf('logic');
  expect(JSON.stringify(first.body)).toContain('- migrations: How we change the schema.');
  expect(JSON.stringify(first.body)).not.toContain('Never drop a table.');
  expect(later.map(({ toolResults }) => toolResults.at(-1).text)).toEqual([
    expect.stringMatching(/^Never drop a table\.[^]*references\/locks\.md$/),
    'Take short locks.',
    expect.stringContaining('The skill has no file'),
  ]);
  expect(report.notices).toEqual([
    expect.stringContaining('skills/broken/SKILL.md'),
    expect.stringContaining('under nowhere'),
  ]);
});

test('the walkthrough is folded into the comment, paid for once, and never decides the verdict', async () => {
  const walkthrough = reply.json({
    summary: 'Drops the orders table.',
    areas: [{ name: 'Schema', change: 'One migration.', paths: ['db/001.sql', 'made/up.js'] }],
    effort: 'small',
    labels: ['breaking-change'],
  });
  const s = await scenario({
    head,
    body: 'Mine.',
    config: 'walkthrough: true',
    script: inOrder('other', walkthrough),
  });
  await s.run();
  await s.run('reopened');

  expect(s.summary()).toContain(
    '<details><summary>Walkthrough</summary>\n\nDrops the orders table.\n\n- **Schema**: One migration. (`db/001.sql`)\n\n' +
      'Review effort: small. Suggested labels: `breaking-change`.',
  );
  expect(s.model.requestsOf('other')).toHaveLength(1);
  expect(s.pull.body).toBe('Mine.');

  s.model.script = firstOf(({ role }) => (role === 'other' ? reply.text('No.') : undefined));
  await s.push({ 'src/app.js': 'stop();\n' });
  expect((await s.run()).outputs.verdict).toBe('pass');
  expect(s.summary()).toContain('There is no walkthrough');
});

test('the comment hands the open findings to a coding agent, and max_findings hides no blocker', async () => {
  const at = (quote, severity) => ({
    path: 'a.js',
    quote,
    severity,
    title: `About ${quote}`,
    explanation: `Mend ${quote}`,
  });
  const s = await scenario({
    head: { 'a.js': 'first();\nsecond();\nthird();\n' },
    config: 'max_findings: 1',
    script: plantedFlaw(
      'logic',
      at('first();', 'critical'),
      at('second();', 'critical'),
      at('third();', 'high'),
    ),
  });
  const run = await s.run();

  const prompt = /Prompt for a coding agent<\/summary>\n\n```text\n([^]*?)\n```/.exec(s.summary())[1];
  expect(prompt).toContain(
    '1. a.js:1 [critical] About first();\n   Mend first();\n\n2. a.js:2 [critical] About second();',
  );
  expect(s.summary()).toContain('1 more finding is in the [job summary]');
  expect(run.jobSummary).toContain('About third();');
});
