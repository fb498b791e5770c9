import { join } from 'node:path';
import { tempDir } from '../cleanup';
import { baseEnvironment, distDir, type Env, type Services } from './environment';
import { runCliInProcess } from './in-process';
import { spawnsByDefault, startNode } from './process';

export interface CliOptions extends Services {
  /** An empty folder by default. */
  cwd?: string;
  env?: Env;
  stdin?: string | Buffer;
  /** Starts a process of its own, as a user does. `startCli` always does. */
  spawn?: boolean;
  dist?: string;
}

async function prepare(options: CliOptions) {
  const { github, model, dist = distDir(), cwd = (await tempDir()).path } = options;
  const env = {
    ...(await baseEnvironment((await tempDir()).path, options)),
    ANTHROPIC_API_KEY: model?.key,
    GITHUB_TOKEN: github?.token,
    ...options.env,
  };
  return { dist, cwd, env };
}

export async function startCli(args: string[], options: CliOptions = {}) {
  const { dist, cwd, env } = await prepare(options);
  return startNode([join(dist, 'cli.js'), ...args], cwd, env, options.stdin);
}

/** The cloud SDKs keep credentials between calls, and Node reads its own variables only as it starts. */
function needsProcess({ dist, env = {} }: CliOptions) {
  return dist !== undefined || Object.keys(env).some((name) => /^(AI_REVIEW_PROVIDER$|NODE_)/.test(name));
}

export async function runCli(args: string[], options: CliOptions = {}) {
  if (options.spawn ?? (spawnsByDefault() || needsProcess(options)))
    return (await startCli(args, options)).done;
  const { dist, cwd, env } = await prepare(options);
  return runCliInProcess(args, cwd, env, dist, options.stdin);
}
