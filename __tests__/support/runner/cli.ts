import { join } from 'node:path';
import { tempDir } from '../cleanup';
import { baseEnvironment, distDir, type Env, type Services } from './environment';
import { startNode } from './process';

export interface CliOptions extends Services {
  /** An empty folder by default. */
  cwd?: string;
  env?: Env;
  stdin?: string | Buffer;
  dist?: string;
}

export async function startCli(args: string[], options: CliOptions = {}) {
  const { github, model, dist = distDir(), cwd = (await tempDir()).path } = options;
  const env = {
    ...(await baseEnvironment((await tempDir()).path, options)),
    ANTHROPIC_API_KEY: model?.key,
    GITHUB_TOKEN: github?.token,
    ...options.env,
  };
  return startNode([join(dist, 'cli.js'), ...args], cwd, env, options.stdin);
}

export const runCli = async (args: string[], options?: CliOptions) => (await startCli(args, options)).done;
