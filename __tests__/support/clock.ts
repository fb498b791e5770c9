import type { Clock } from '../../src/common/clock';

interface Timer {
  at: number;
  expire: () => void;
  handle?: NodeJS.Timeout;
}

/**
 * Runs with real time, but skips every pause: a sleep moves it on to the sleep's end, the earliest first.
 * A time limit expires when real time, a sleep or `advance` reaches it.
 */
export function testClock() {
  let skipped = 0;
  const timers = new Set<Timer>();
  const sleepers = new Set<Timer>();
  /** The length of every sleep, in milliseconds. */
  const sleeps: number[] = [];
  const now = () => Date.now() + skipped;

  function cancel(timer: Timer) {
    clearTimeout(timer.handle);
    timers.delete(timer);
    sleepers.delete(timer);
  }

  function arm(timer: Timer) {
    clearTimeout(timer.handle);
    const fire = () => (cancel(timer), timer.expire());
    timer.handle = setTimeout(fire, Math.max(0, timer.at - now())).unref();
    timers.add(timer);
    return timer;
  }

  function advance(ms: number) {
    skipped += Math.ceil(Math.max(0, ms));
    for (const timer of [...timers].sort((a, b) => a.at - b.at)) {
      if (!timers.has(timer)) continue;
      if (timer.at > now()) arm(timer);
      else {
        cancel(timer);
        timer.expire();
      }
    }
  }

  function skipToFirstSleeper() {
    if (sleepers.size > 0) advance(Math.min(...[...sleepers].map(({ at }) => at)) - now());
  }

  const clock: Clock = {
    now,
    after(ms, expire) {
      const timer = arm({ at: now() + ms, expire });
      return () => cancel(timer);
    },
    sleep: (ms, signal) =>
      new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        sleeps.push(ms);
        const abort = () => (cancel(timer), reject(signal?.reason));
        const expire = () => (signal?.removeEventListener('abort', abort), resolve());
        const timer = arm({ at: now() + ms, expire });
        sleepers.add(timer);
        signal?.addEventListener('abort', abort, { once: true });
        setImmediate(skipToFirstSleeper);
      }),
  };
  return { ...clock, advance, sleeps };
}

export type TestClock = ReturnType<typeof testClock>;
