import { httpError } from '../support/anthropic/replies';
import { plantedFlaw } from '../support/anthropic/scripts';
import { ACTIONS_BOT, type Status } from '../support/github/records';
import type { ActionResult } from '../support/runner/action';
import type { Scenario } from '../support/scenario';

export const flaw = {
  path: 'src/total.js',
  quote: 'return price / 0;',
  title: 'Every total is Infinity',
};
export const head = { [flaw.path]: `export function total(price) {\n  ${flaw.quote}\n}\n` };
export const findsFlaw = plantedFlaw('logic', flaw);

/** An overload that asks for no wait, so that a call uses up its attempts at once. */
export const outage = () => httpError(529, 'Overloaded', { headers: { 'retry-after': '0' } });

export const linesOf = (amount: number, line: (i: number) => string) =>
  Array.from({ length: amount }, (_, i) => `${line(i)}\n`).join('');

/** Files of about 40,000 characters, so that no two share a batch. */
export const oneBatchEach = (...paths: string[]) =>
  Object.fromEntries(
    paths.map((path) => [path, linesOf(400, (i) => `send(${i}, '${path}', '${'word '.repeat(14)}');`)]),
  );

/** The three things that can let a merge through. */
export const signals = (s: Scenario, run: ActionResult) => [
  run.outputs.verdict,
  run.exitCode,
  s.status()?.state,
];
export const PASS = ['pass', 0, 'success'];
export const FAIL = ['fail', 1, 'failure'];
export const INCOMPLETE = ['incomplete', 1, 'error'];

/** A moment that one side of a test announces and the other waits for. */
export function moment() {
  let announce = () => {};
  const reached = new Promise<void>((resolve) => (announce = resolve));
  return { announce, reached };
}

/** Sets the status on the head, as another run would. */
export function giveStatus({ github, pull }: Scenario, state: Status['state']) {
  github.statuses.push({
    id: github.nextId(),
    sha: pull.head,
    context: 'ai-review',
    state,
    description: 'From another run',
    targetUrl: `${github.htmlUrl}/actions/runs/1`,
    creator: ACTIONS_BOT,
    createdAt: github.clock.tick(),
  });
}
