import { spawn } from 'node:child_process';
import { track } from '../cleanup';
import type { Env } from './environment';

export interface Exit {
  /** Null when a signal ended the process. */
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  /** From the start of the process to its end. */
  ms: number;
}

export interface Running<T> {
  kill: (signal?: NodeJS.Signals) => void;
  done: Promise<T>;
}

/** A test's run ends before optimised code pays off, and optimising is a quarter of its cost. The benchmark gets no flags. */
const NODE_FLAGS = process.env.JEST_WORKER_ID ? ['--no-opt', '--liftoff-only'] : [];

let spawning = false;

export const spawnsByDefault = () => spawning;

/** Until `closeAll`, each run of the action or the CLI is a process of its own. */
export function spawnRuns() {
  spawning = true;
  track(async () => void (spawning = false));
}

export function startNode(args: string[], cwd: string, env: Env, stdin?: string | Buffer): Running<Exit> {
  const started = performance.now();
  const child = spawn(process.execPath, [...NODE_FLAGS, ...args], { cwd, env });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  // A program may exit without reading its input.
  child.stdin.on('error', () => {}).end(stdin);

  const done = new Promise<Exit>((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (exitCode, signal) =>
      resolve({ exitCode, signal, ...output, ms: performance.now() - started }),
    );
  });
  track(async () => {
    child.kill('SIGKILL');
    // A process that the child started may still hold the pipes open.
    child.stdout.destroy();
    child.stderr.destroy();
    await done;
  });
  return { done, kill: (signal = 'SIGTERM') => void child.kill(signal) };
}
