import { spawn } from 'node:child_process';
import { devNull } from 'node:os';

/** A path maps to its content, or to null to delete it. `submodule` is a commit id. */
export type FileContent =
  | string
  | Buffer
  | null
  | { symlink: string }
  | { mode: '100644' | '100755'; content: string | Buffer }
  | { submodule: string };
export type Files = Record<string, FileContent>;

export interface GitOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
  anyExitCode?: boolean;
}

const ENVIRONMENT = {
  PATH: process.env.PATH,
  LC_ALL: 'C',
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_TERMINAL_PROMPT: '0',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

export function gitBytes(cwd: string, args: string[], { input, env, anyExitCode }: GitOptions = {}) {
  return new Promise<Buffer>((resolve, reject) => {
    const child = spawn('git', args, { cwd, env: { ...ENVIRONMENT, ...env } });
    const stdout: Buffer[] = [];
    let stderr = '';
    child.stdout.on('data', (chunk) => stdout.push(chunk));
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.on('error', reject);
    child.on('close', (code) => {
      if (code === 0 || anyExitCode) resolve(Buffer.concat(stdout));
      else reject(new Error(`git ${args.join(' ')} exited with ${code}: ${stderr}`));
    });
    // Git may exit without reading its input; the exit code tells whether that is a fault.
    child.stdin.on('error', () => {});
    child.stdin.end(input);
  });
}

/** Runs git without the user's settings, and returns its output without the final newline. */
export async function git(cwd: string, args: string[], options?: GitOptions) {
  return (await gitBytes(cwd, args, options)).toString().replace(/\n$/, '');
}
