import type { Clock } from '../../../src/common/clock';
import { track } from '../cleanup';
import { importOnce } from '../import-once';
import { distDir, type Env } from './environment';
import type { Exit, Running } from './process';

type Entries = typeof import('./this-process.js');

async function timed(run: (entries: Entries) => Promise<Omit<Exit, 'signal' | 'ms'>>): Promise<Exit> {
  const started = performance.now();
  const exit = await run(await importOnce(new URL('./this-process.js', import.meta.url)));
  return { ...exit, signal: null, ms: performance.now() - started };
}

/** The action. Runs may overlap, and `kill` cancels one as SIGINT would. */
export function startInProcess(
  env: Env,
  clock: Clock,
  dist = distDir(),
  options: { onOutput?: (text: string) => void; folder?: string } = {},
): Running<Exit> {
  const cancellation = new AbortController();
  const done = timed(({ runAction }) =>
    runAction(dist, { env, clock, signal: cancellation.signal }, options),
  );
  // Not awaited: a run that a fault holds up ends only when its servers close.
  track(async () => cancellation.abort());
  return {
    done,
    kill(signal) {
      if (signal === 'SIGKILL')
        throw new Error('Only a process can be killed. Start this run with `spawn: true`.');
      cancellation.abort();
    },
  };
}

export function runCliInProcess(
  args: string[],
  cwd: string,
  env: Env,
  dist: string,
  stdin?: string | Buffer,
) {
  return timed(({ runCli }) => runCli(dist, args, cwd, env, stdin));
}
