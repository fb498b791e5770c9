import type { Change } from '../change/change';
import { readChange } from '../change/diff';
import { GitSnapshot } from '../change/snapshot';
import type { ObjectStore } from '../change/store';
import { type Clock, systemClock } from '../common/clock';
import { dollars } from '../common/words';
import { BUDGET_RAN_OUT } from '../model/scheduler';
import type { CallRecord } from '../model/usage';
import type { Memory } from '../review/memory/schema';
import { type Outcome, review, type ReviewInput } from '../review/orchestrator';
import { type Session, withSession } from '../review/session';
import type { TestCommand } from './test-command';

export interface FixInput extends ReviewInput {
  /** Holds the change's commits, and takes the edits. */
  store: ObjectStore;
  /** The findings to fix. With none, all that are open and proven. Absent where only tests are to be mended. */
  ids?: string[];
  tests?: TestCommand;
  /** What to review once `paths` are edited, where that is not all that differs from the change's base. */
  changeAt?: (tree: string, paths: string[]) => Promise<Change>;
  onStep?: (step: string) => void;
}

/** The reviews and conversations of one fix. They run one after another, each with what is left of the budget. */
export class FixRun {
  readonly calls: CallRecord[] = [];
  readonly clock: Clock;
  private readonly startedAt: number;
  private usedUsd = 0;

  constructor(readonly input: FixInput) {
    this.clock = input.clock ?? systemClock;
    this.startedAt = input.startedAt ?? this.clock.now();
  }

  get msLeft(): number {
    return this.startedAt + this.input.config.timeout_minutes * 60_000 - this.clock.now();
  }

  changeAt(tree: string, paths: string[], base = this.input.change.base): Promise<Change> {
    const { store, config, change, changeAt } = this.input;
    const trusted = this.input.trusted instanceof GitSnapshot ? this.input.trusted : undefined;
    if (tree === change.head) return Promise.resolve(change);
    return changeAt?.(tree, paths) ?? readChange(store, base, tree, { ignore: config.ignore, trusted });
  }

  async review(change: Change, memory?: Memory): Promise<Outcome> {
    const { budgetUsedUsd, ...outcome } = await review({ ...this.inputFor(change), memory });
    this.usedUsd += budgetUsedUsd;
    return outcome;
  }

  inSession<T>(change: Change, work: (session: Session) => Promise<T>): Promise<T> {
    return withSession(this.inputFor(change), (session) =>
      work(session).finally(() => (this.usedUsd += session.client.budgetUsedUsd)),
    );
  }

  /** A step knows only its own share of the budget, and a second run of a fix starts from the beginning. */
  reworded(reason: string): string {
    const budget = dollars(this.input.config.max_cost_usd).replace(/\.00$/, '');
    return this.input.mask(
      reason
        .replace(new RegExp(BUDGET_RAN_OUT.source.replace('^', '')), () => `the ${budget} budget ran out`)
        .replace(', or rerun to go on from here', ''),
    );
  }

  private inputFor(change: Change): ReviewInput {
    const { input } = this;
    const left = Math.max(0, input.config.max_cost_usd - this.usedUsd);
    return {
      ...input,
      change,
      config: { ...input.config, max_cost_usd: left, walkthrough: false },
      full: false,
      // Their line numbers are those of the code before the fix.
      linterResults: change === input.change ? input.linterResults : undefined,
      startedAt: this.startedAt,
      onCall: (call) => {
        this.calls.push(call);
        input.onCall?.(call);
      },
    };
  }
}
