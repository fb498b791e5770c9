import { setImmediate } from 'node:timers/promises';
import type { Report } from '../../../src/review/report';
import { READ_ONLY } from '../../support/github/records';
import { untrustedSource } from '../../support/runner/context';
import type { Trigger } from '../../support/runner/events';
import { connectInMemory, handle, noWaits } from './context';
import type { World } from './world';

/** One run of the check, with the real Octokit. Each of its calls waits until the history lets it through. */
export class Run {
  report?: Report;
  readonly cancellation = new AbortController();
  readonly canWrite: boolean;
  /** The routes on which a fault met this run. */
  readonly faults = new Set<string>();
  /** The newest state of the pull request that it has been told of. */
  knownUpdate: string;
  /** It has had an outdated answer that nothing it knew could expose. */
  wasMisled = false;
  startedAt = '';
  private readonly waiting: (() => Promise<unknown>)[] = [];
  private wake = () => {};

  constructor(
    private readonly world: World,
    readonly id: number,
    readonly trigger: Trigger,
    readonly group: string,
  ) {
    this.canWrite = untrustedSource(trigger) !== 'fork';
    this.knownUpdate = (trigger.payload.pull_request as { updated_at?: string })?.updated_at ?? '';
  }

  start() {
    const { world, canWrite } = this;
    const { site } = world;
    const { signal } = this.cancellation;
    const token = canWrite ? site.token : site.issueToken(READ_ONLY);
    const model = () => (canWrite ? world.model(this) : { unavailable: 'there is no key' });
    this.startedAt = site.clock.tick();
    void handle(this.trigger, {
      signal,
      runUrl: `${site.htmlUrl}/actions/runs/${this.id}`,
      github: connectInMemory(site, (...call) => this.inTurn(() => world.answer(this, ...call)), token),
      loadChange: (pull) => this.inTurn(() => world.loadChange(this, pull)),
      reviewOptions: () => this.inTurn(async () => ({ model: model(), signal, clock: noWaits })),
    }).then((report) => {
      this.report = report;
      this.wake();
    });
  }

  /** Lets one call through, and waits for all that follows from it. */
  async step() {
    if (!this.report && this.waiting.length === 0) await new Promise<void>((wake) => (this.wake = wake));
    await this.waiting.shift()?.();
    await setImmediate();
  }

  private inTurn<T>(call: () => Promise<T>) {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push(() => call().then(resolve, reject));
      this.wake();
    });
  }
}
