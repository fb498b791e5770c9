import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { TEMP } from './cleanup';

const IDLE_MS = 2000;

const quote = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;

/** Ends, and removes its folder, when its input does: after a while without work, or with this process. */
class Shell {
  private readonly dir = mkdtempSync(join(TEMP, 'ai-review-shell-'));
  private readonly child = spawn('sh', [], {
    cwd: TEMP,
    env: { PATH: process.env.PATH },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  private readonly answers = this.child.stdout as Socket;
  private timer?: NodeJS.Timeout;

  constructor() {
    this.child.unref();
    this.child.stdin.write(`dir=${quote(this.dir)}; trap 'rm -rf "$dir"' EXIT; trap exit INT TERM PIPE\n`);
  }

  async run(words: string[], env: Record<string, string>, input: string | Buffer = '') {
    clearTimeout(this.timer);
    this.answers.ref();
    if (input.length > 0) writeFileSync(join(this.dir, 'in'), input);
    const variables = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`);
    const files = `<${input.length > 0 ? '"$dir/in"' : '/dev/null'} >"$dir/out" 2>"$dir/err"`;
    this.child.stdin.write(`${[...variables, ...words.map(quote)].join(' ')} ${files}; echo $?\n`);
    const code = Number(String((await once(this.answers, 'data'))[0]));
    const stdout = readFileSync(join(this.dir, 'out'));
    const stderr = code === 0 ? '' : readFileSync(join(this.dir, 'err'), 'utf8');
    this.answers.unref();
    idle.add(this);
    this.timer = setTimeout(() => idle.delete(this) && this.child.stdin.end(), IDLE_MS).unref();
    return { code, stdout, stderr };
  }
}

const idle = new Set<Shell>();

/**
 * Runs a command from a shell that stays open, with only PATH and `env`. To fork a process as large as
 * jest's takes several times as long as most git commands do.
 */
export function runInShell(...args: Parameters<Shell['run']>) {
  const [shell = new Shell()] = idle;
  idle.delete(shell);
  return shell.run(...args);
}
