import type { Clock } from '../common/clock';
import type { ModelFailure } from './failure';

const ATTEMPTS = 5;
/** When the service says how long to wait, waiting is likely to help. */
const ATTEMPTS_WHEN_TOLD = 12;
const BACKOFF_MS = 500;
const LONGEST_BACKOFF_MS = 20_000;
/** How long a model may be short of capacity before its calls stop waiting for it. */
const SHORTAGE_MS = 5 * 60_000;

/** One call's failed attempts. */
export interface Attempts {
  all: number;
  /** Those that were no free refusal for lack of capacity. */
  faults: number;
}

/** Decides whether and when a failed call is tried again. Capacity is counted by model, as the services count it. */
export class Retries {
  private readonly waitsUntil = new Map<string, number>();
  private readonly pauses = new Map<string, number>();

  constructor(
    private readonly clock: Clock,
    private readonly deadline: number,
  ) {}

  succeeded(model: string): void {
    this.waitsUntil.delete(model);
  }

  /** How much longer every call to this model should hold back. */
  pauseMs(model: string): number {
    return (this.pauses.get(model) ?? 0) - this.clock.now();
  }

  /** Counts the attempt. Returns the wait before the next, or `undefined` to give up. */
  afterFailure(model: string, failure: ModelFailure, free: boolean, attempts: Attempts): number | undefined {
    const now = this.clock.now();
    const told = failure.retryAfterMs;
    const backoff = Math.min(BACKOFF_MS * 2 ** attempts.all++, LONGEST_BACKOFF_MS);
    // A stated wait that has proved too short many times would otherwise be repeated thousands of times.
    const trustsTold =
      told !== undefined && (attempts.all <= ATTEMPTS_WHEN_TOLD || told === 0 || told >= backoff);
    const wait = trustsTold
      ? told * (1 + Math.random() / 4)
      : Math.max(told ?? 0, backoff * (0.5 + Math.random() / 2));
    const allowed = told === undefined ? ATTEMPTS : ATTEMPTS_WHEN_TOLD;
    // Asking again costs nothing in a shortage, so time limits it and not a count.
    const isShortage = failure.crowded && free && wait > 0;
    const usedUp = isShortage
      ? now + wait > this.shortageEnd(model) && attempts.all >= allowed
      : ++attempts.faults >= allowed;
    if (usedUp || now + wait > this.deadline) return undefined;
    if (failure.crowded) this.pauses.set(model, now + Math.max(wait, this.pauseMs(model)));
    return wait;
  }

  /** Half of the time that is left stays for the work that waits behind this model, such as the verifier's. */
  private shortageEnd(model: string): number {
    const now = this.clock.now();
    const end = this.waitsUntil.get(model) ?? now + Math.min(SHORTAGE_MS, (this.deadline - now) / 2);
    this.waitsUntil.set(model, end);
    return end;
  }
}
