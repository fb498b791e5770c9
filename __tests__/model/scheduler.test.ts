import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { ModelFailure } from '../../src/model/failure';
import { type Grant, type Priority, Scheduler } from '../../src/model/scheduler';

/** Costs $2 at the most. */
const demand = (priority: Priority) => ({
  priority,
  inputUsd: 1,
  usdPerOutputToken: 1e-4,
  maxTokens: 10_000,
});

test('a call waits for a reservation to be settled before it gives up', async () => {
  const scheduler = new Scheduler(8, 3);
  const priority = scheduler.nextPriority();
  const first = await scheduler.acquire(demand(priority));
  const second = scheduler.acquire(demand(priority));
  expect(await Promise.race([second, tick('waiting')])).toBe('waiting');

  first.settle(0.5);
  expect(await second).toMatchObject({ maxTokens: 10_000, reservedUsd: 2 });
});

test('the last call gets the room that is left, and the next is told what to raise', async () => {
  const scheduler = new Scheduler(8, 1.5);
  const priority = scheduler.nextPriority();
  const grant = await scheduler.acquire(demand(priority));
  expect(grant.maxTokens).toBe(5000);

  grant.settle(1);
  await expect(scheduler.acquire(demand(priority))).rejects.toThrow(
    '$1.50 budget ran out. Raise `max_cost_usd`',
  );
});

test('a budget that went on broken calls says so', async () => {
  const scheduler = new Scheduler(8, 2);
  const priority = scheduler.nextPriority();
  (await scheduler.acquire(demand(priority))).forfeit(2);
  await expect(scheduler.acquire(demand(priority))).rejects.toThrow('calls that broke off');
});

test('a later priority leaves an earlier one the money for its next call', async () => {
  const scheduler = new Scheduler(8, 3);
  const [early, late] = [scheduler.nextPriority(), scheduler.nextPriority()];
  const order: string[] = [];
  const waiting = scheduler.acquire(demand(late)).then(() => order.push('late'));
  (await scheduler.acquire(demand(early))).settle(0.5);
  await tick();
  order.push('early closes');
  early.release();

  await waiting;
  expect(order).toEqual(['early closes', 'late']);
});

test('stopping turns away waiting and later calls', async () => {
  const scheduler = new Scheduler(1, 100);
  const priority = scheduler.nextPriority();
  await scheduler.acquire(demand(priority));
  const waiting = scheduler.acquire(demand(priority));
  scheduler.stop(new ModelFailure('fatal', 'no credit'));

  await expect(waiting).rejects.toThrow('no credit');
  await expect(scheduler.acquire(demand(priority))).rejects.toThrow('no credit');
});

test('no order of calls passes the budget or the concurrency, or waits for ever', async () => {
  const call = fc.record({ cents: fc.nat(300), percentUsed: fc.nat(100), ticks: fc.nat(4) });
  const pieces = fc.array(fc.array(fc.array(call, { maxLength: 3 }), { maxLength: 3 }), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 5 }),
      fc.nat(20),
      pieces,
      async (concurrency, budget, work) => {
        const scheduler = new Scheduler(concurrency, budget);
        const running = new Set<Grant>();
        let spent = 0;
        const runPiece = async (steps: (typeof work)[number]) => {
          const priority = scheduler.nextPriority();
          for (const step of steps) {
            const calls = step.map(async ({ cents, percentUsed, ticks }) => {
              const grant = await scheduler
                .acquire({ ...demand(priority), inputUsd: cents / 100 })
                .catch(() => {});
              if (!grant) return;
              running.add(grant);
              expect(running.size).toBeLessThanOrEqual(concurrency);
              const atWorst = [...running].reduce((sum, { reservedUsd }) => sum + reservedUsd, spent);
              expect(atWorst).toBeLessThanOrEqual(budget + 1e-9);
              for (let i = 0; i < ticks; i++) await tick();
              const cost = (grant.reservedUsd * percentUsed) / 100;
              spent += cost;
              running.delete(grant);
              grant.settle(cost);
            });
            await Promise.all(calls);
          }
          priority.release();
        };
        await Promise.all(work.map(runPiece));
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
