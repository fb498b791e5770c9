import {
  FAIL,
  findsFlaw,
  flaw,
  head,
  INCOMPLETE,
  linesOf,
  oneBatchEach,
  signals,
} from '../failures/flawed-change';
import * as reply from '../support/anthropic/replies';
import { firstOf, type Script } from '../support/anthropic/scripts';
import { testClock } from '../support/clock';
import { sendJson } from '../support/http';
import { closeAll, scenario } from '../support/scenario';

afterEach(closeAll);

test('3,500 files and a file of 30,000 lines reach every reviewer in full', async () => {
  const small = Array.from({ length: 3500 }, (_, i) => [`src/area${i % 40}/file${i}.js`, `mark(${i});\n`]);
  const long = `${linesOf(29_999, (i) => `mark(${3500 + i});`)}${flaw.quote}\n`;
  const s = await scenario({
    head: { ...Object.fromEntries(small), [flaw.path]: long },
    config: { max_cost_usd: 50, concurrency: 5 },
    script: findsFlaw,
  });
  const run = await s.run();

  expect(signals(s, run)).toEqual(FAIL);
  expect(run.report!.findings).toMatchObject([{ line: 30_000 }]);
  expect(run.report!.files.filter(({ status }) => status === 'reviewed')).toHaveLength(3501);
  for (const role of ['style', 'logic', 'security']) {
    const marks = s.model.requestsOf(role).flatMap(({ text }) => text.match(/(?<=\d\+ ?)mark\(\d+\)/g) ?? []);
    expect([role, new Set(marks).size]).toEqual([role, 33_499]);
  }
  expect(s.model.rejections).toEqual([]);
  expect(s.model.peakConcurrency).toBeLessThanOrEqual(5);
  expect(s.github.calls.length).toBeLessThan(40);
}, 300_000);

test('the time limit ends stalled calls, and what was found by then is published', async () => {
  const stalls: Script = ({ role, text }) => {
    if (text.includes(flaw.quote)) return;
    return role === 'logic' ? reply.stallMidStream() : reply.hang();
  };
  const s = await scenario({
    head: { ...head, ...oneBatchEach('src/near.js', 'zone/far.js') },
    config: { timeout_minutes: 10 },
    script: firstOf(stalls, findsFlaw),
  });
  const clock = testClock();
  // A call is logged once it has been answered.
  const onOutput = (text: string) => void (/\bverifier\b/.test(text) && setImmediate(clock.advance, 600_000));
  const run = await s.run('opened', { clock, onOutput });

  expect(signals(s, run)).toEqual(FAIL);
  expect(run.report!.files.filter(({ status }) => status === 'unreviewed')).toMatchObject([
    { path: 'zone/far.js' },
  ]);
  expect(s.summary()).toContain(flaw.title);
  expect(s.summary()).toContain('the time limit was reached. Raise `timeout_minutes`');
});

test('the time limit ends a stalled fetch, although the config has not been fetched', async () => {
  const config = 'timeout_minutes: 0.01\n';
  const s = await scenario({ head, base: { '.github/.ai-review.yml': config } });
  const clock = testClock();
  s.github.fault('POST /git-upload-pack', {
    hook: () => new Promise(() => clock.advance(10_000)),
    times: Infinity,
  });
  const handle = s.github.handle.bind(s.github);
  s.github.handle = async (request, response) =>
    decodeURIComponent(request.url!).endsWith('/contents/.github/.ai-review.yml?ref=refs/heads/main')
      ? sendJson(response, 200, { encoding: 'base64', content: btoa(config) })
      : handle(request, response);

  expect(signals(s, await s.run('opened', { clock }))).toEqual(INCOMPLETE);
  expect(s.summary()).toContain('The time limit was reached while fetching');
});

test('a change too wide for the memory to name each file still goes on from its budget, and pays little for a push', async () => {
  const head = Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`src/f${i}.js`, `run(${i});\n`]));
  const s = await scenario({ head });
  const amount = ({ report }, wanted) => report.files.filter(({ status }) => status === wanted).length;

  const first = await s.run('opened', { inputs: { 'max-cost-usd': '0.6' } });
  expect(amount(first, 'reviewed')).toBeGreaterThan(1800);
  expect(first.outputs.verdict).toBe('incomplete');

  const second = await s.run('reopened');
  expect([second.outputs.verdict, amount(second, 'unchanged')]).toEqual(['pass', amount(first, 'reviewed')]);

  await s.push({ 'src/f999.js': 'walk();\n' });
  const third = await s.run();
  expect(third.report.files.find(({ path }) => path === 'src/f999.js').status).toBe('reviewed');
  expect(amount(third, 'unchanged')).toBeGreaterThan(2700);
});
