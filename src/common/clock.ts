import { setTimeout as sleep } from 'node:timers/promises';

/** The time and every wait, passed in so that a test need not sit through them. */
export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
  /** A pause before trying again. Rejects if the signal aborts first. */
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
  /** A time limit on other work, which alone keeps no process running. Returns what calls it off. */
  after(ms: number, expire: () => void): () => void;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  sleep: (ms, signal) => sleep(Math.max(0, ms), undefined, { signal }),
  after(ms, expire) {
    const timer = setTimeout(expire, Math.max(0, ms)).unref();
    return () => clearTimeout(timer);
  },
};

/** Resolves when a time limit is reached, and never once the signal has aborted. */
export function timeLimit(clock: Clock, ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (!signal.aborted) signal.addEventListener('abort', clock.after(ms, resolve), { once: true });
  });
}
