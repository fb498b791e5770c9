import { converse } from '../support/anthropic/calls';
import { startCloud } from '../support/anthropic/clouds';
import * as reply from '../support/anthropic/replies';
import { startModel } from '../support/anthropic/server';
import { closeAll } from '../support/cleanup';
import { testClock } from '../support/clock';

afterEach(closeAll);

const MINUTE = 60_000;

/** One conversation with a service that gives `fault` for its first `ms`. */
async function during(ms: number, fault: reply.Reply, { minutesLeft = 15, bedrock = false } = {}) {
  const clock = testClock();
  const start = clock.now();
  const model = await startModel({ script: () => (clock.now() < start + ms ? fault : reply.text('{}')) });
  const access = bedrock
    ? { provider: 'bedrock' as const, env: (await startCloud('bedrock', model)).env }
    : { apiKey: model.key, baseUrl: model.url };
  const result = await converse(access, { clock, deadline: start + minutesLeft * MINUTE }).catch(
    (error: Error) => error,
  );
  return { model, result, minutes: (clock.now() - start) / MINUTE };
}

test.each([
  ["an overload as the stream's first event", reply.overloadedStream()],
  ['a 529', reply.overloaded()],
  ['a 503', reply.httpError(503, 'Unavailable')],
  ['a 429 that names no wait', reply.httpError(429, 'Too many tokens')],
  ['a 429 that names too short a wait', reply.rateLimited(2)],
])('%s is waited out for 90 seconds, and uses none of the budget', async (_, fault) => {
  const { model, result } = await during(90_000, fault);
  expect(result).toMatchObject({ answer: '{}', budgetUsedUsd: expect.closeTo(model.costUsd, 6) });
});

test("so is throttling as the first event of Bedrock's stream", async () => {
  const { model, result } = await during(90_000, reply.overloadedStream(), { bedrock: true });
  expect(result).toMatchObject({ answer: '{}', budgetUsedUsd: expect.closeTo(model.costUsd, 6) });
});

test.each([
  [15, 5],
  [4, 2],
])('with %i minutes left, a lasting overload is given up after %i', async (minutesLeft, expected) => {
  const { result, minutes, model } = await during(Infinity, reply.overloaded(), { minutesLeft });
  expect(String(result)).toContain('(529: Overloaded). Rerun when it is back');
  expect(Math.ceil(minutes - 0.1)).toBe(expected);
  expect(model.requests.length).toBeLessThan(40);
});

test('an overload that breaks off a paid answer gets only five attempts', async () => {
  const { model } = await during(Infinity, reply.errorMidStream());
  expect(model.requests).toHaveLength(5);
});

test('a lasting 429 that names a tiny wait is not asked thousands of times', async () => {
  const { result, minutes, model } = await during(Infinity, reply.rateLimited(0.01));
  expect([String(result), Math.ceil(minutes - 0.1)]).toEqual([expect.stringContaining('429'), 5]);
  expect(model.requests.length).toBeLessThan(50);
});
