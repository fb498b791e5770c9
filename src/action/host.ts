import { tmpdir } from 'node:os';
import * as core from '@actions/core';
import { type Clock, systemClock } from '../common/clock';

type Command = 'debug' | 'info' | 'notice' | 'warning' | 'error' | 'setSecret' | 'setOutput' | 'setFailed';

/** All that a run takes from its process. It is passed in, so that several runs can share one. */
export interface Host {
  env: NodeJS.ProcessEnv;
  core: Pick<typeof core, Command | 'getInput' | 'getIDToken'>;
  clock: Clock;
  /** Aborts when the run is cancelled. */
  signal: AbortSignal;
}

export function processHost(): Host {
  // The runner sends SIGINT, and kills the process some seconds later. That is time enough to publish.
  const cancellation = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => cancellation.abort());
  return { env: process.env, core, clock: systemClock, signal: cancellation.signal };
}

export function tempDirectory({ env }: Host): string {
  return env.RUNNER_TEMP || tmpdir();
}
