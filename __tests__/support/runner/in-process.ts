import * as core from '@actions/core';
import type { Host } from '../../../src/action/host';
import type { Clock } from '../../../src/common/clock';
import { action } from '../../../src/index';
import { track } from '../cleanup';
import type { Env } from './environment';
import type { Exit, Running } from './process';

/** The real toolkit knows only its process, so each call is lent the run's variables, output and exit code. */
function toolkitFor(env: Env, exit: Exit) {
  return new Proxy({} as Host['core'], {
    get:
      (_, name: keyof Host['core']) =>
      (...args: unknown[]) => {
        const before = { env: process.env, exitCode: process.exitCode };
        const { write } = process.stdout;
        Object.assign(process, { env, exitCode: exit.exitCode });
        process.stdout.write = (text) => Boolean((exit.stdout += String(text)));
        try {
          return Reflect.apply(core[name], core, args);
        } finally {
          exit.exitCode = Number(process.exitCode);
          process.stdout.write = write;
          Object.assign(process, before);
        }
      },
  });
}

/** Runs the action in this process. Runs may overlap, and `kill` cancels one as SIGINT would. */
export function startInProcess(env: Env, clock: Clock): Running<Exit> {
  const started = performance.now();
  const exit: Exit = { exitCode: 0, signal: null, stdout: '', stderr: '', ms: 0 };
  const cancellation = new AbortController();
  const done = action({ env, clock, core: toolkitFor(env, exit), signal: cancellation.signal }).then(() => ({
    ...exit,
    ms: performance.now() - started,
  }));
  track(async () => {
    cancellation.abort();
    await done;
  });
  return { done, kill: () => cancellation.abort() };
}
