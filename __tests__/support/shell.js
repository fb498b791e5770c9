// Loaded once for each worker, so that its shells serve every test file.
import { execFileSync, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { closeSync, constants, existsSync, mkdtempSync, openSync, readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

/** Read once, since a CLI run in this process changes the variables while it lasts. */
const [TEMP, PATH] = [tmpdir(), process.env.PATH];
const { O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;

const childrenFile = (pid) => `/proc/${pid}/task/${pid}/children`;
const IS_LINUX = existsSync(childrenFile(process.pid));

const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/** Runs one command at a time, on three named pipes. It ends, and removes them, with this process at the latest. */
class Shell {
  dir = mkdtempSync(join(TEMP, 'ai-review-shell-'));
  child = spawn('/bin/sh', [], { cwd: this.dir, env: {}, stdio: ['pipe', 'pipe', 'ignore'] });
  answers = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();

  constructor() {
    execFileSync('mkfifo', ['in', 'out', 'err'], { cwd: this.dir, env: { PATH } });
    this.child.unref();
    // The shell reports a killed command on that command's stderr, which may be closed by then.
    this.child.stdin.write(
      `dir=${quote(this.dir)}; trap 'rm -rf "$dir"' EXIT; trap exit INT TERM; trap : PIPE\n`,
    );
  }

  open(pipe, mode) {
    return openSync(join(this.dir, pipe), mode | O_NONBLOCK);
  }

  /** The shell answers once it has the pipes open, and again with the exit code. A background job would cost it a fork. */
  send(words, cwd, env) {
    const variables = Object.entries(env)
      .filter(([name, value]) => value !== undefined && /^[a-z_]\w*$/i.test(name))
      .map(([name, value]) => `${name}=${quote(value)}`);
    const command = `cd ${quote(cwd)} && ${[...variables, ...words.map(quote)].join(' ')} 3>&-`;
    this.child.stdout.ref();
    this.child.stdin.write(`{ echo >&3; ${command}; } 3>&1 <"$dir/in" >"$dir/out" 2>"$dir/err"; echo $?\n`);
  }

  /** False if the command has not started yet, or has just ended. */
  signalCommand(signal) {
    try {
      const pid = parseInt(readFileSync(childrenFile(this.child.pid), 'utf8'));
      // A signal is lost while the child is still a copy of the shell.
      return readFileSync(`/proc/${pid}/comm`, 'utf8') !== 'sh\n' && process.kill(pid, signal);
    } catch {
      return false;
    }
  }

  async answer() {
    return Number((await this.answers.next()).value);
  }
}

const idle = [];

/** What the product uses of a `ChildProcess`. */
class ShellChild extends EventEmitter {
  constructor(words, cwd, env, signal) {
    super();
    const shell = idle.pop() ?? new Shell();
    // The caller may close a pipe before the shell opens it. The shell would wait for ever, and the input be lost.
    const held = [shell.open('in', O_RDWR), shell.open('out', O_RDONLY), shell.open('err', O_RDONLY)];
    this.stdin = new Socket({ fd: shell.open('in', O_WRONLY), readable: false });
    this.stdout = new Socket({ fd: shell.open('out', O_RDONLY), writable: false });
    this.stderr = new Socket({ fd: shell.open('err', O_RDONLY), writable: false });
    shell.send(words, cwd, env);
    this.shell = shell;
    void this.follow(held, signal);
  }

  kill(signal = 'SIGTERM') {
    if (this.exited) return;
    this.killed = true;
    if (!this.shell.signalCommand(signal)) setTimeout(() => this.kill(signal), 1);
  }

  async follow(held, signal) {
    const { shell } = this;
    const outputs = [this.stdout, this.stderr];
    const closed = Promise.all(outputs.map((stream) => once(stream, 'close')));
    const abort = () => {
      this.kill();
      const error = new Error('The operation was aborted', { cause: signal.reason });
      this.emit('error', Object.assign(error, { name: 'AbortError', code: 'ABORT_ERR' }));
    };
    signal?.addEventListener('abort', abort);
    await shell.answer();
    for (const pipe of held) closeSync(pipe);
    const code = await shell.answer();
    this.exited = true;
    signal?.removeEventListener('abort', abort);
    this.stdin.destroy();
    shell.child.stdout.unref();
    await closed;
    // Where the reader gave up, a process that git started may still write to these pipes.
    if (outputs.every((stream) => stream.readableEnded)) idle.push(shell);
    else shell.child.stdin.end();
    this.emit('close', this.killed && code > 128 ? null : code);
  }
}

/**
 * Like `spawn`, but a small shell that stays open does the forking. On Linux, Node forks itself, and in a process as large
 * as jest's that costs several times what most git commands do. A command that might not start is left to `spawn` and its errors.
 */
export function spawnFromShell(command, args, options) {
  const { cwd = process.cwd(), env = process.env, signal } = options;
  const willStart = env.PATH === PATH && existsSync(cwd) && !signal?.aborted && !args.join().includes('\0');
  return IS_LINUX && willStart
    ? new ShellChild([command, ...args], resolve(cwd), env, signal)
    : spawn(command, args, options);
}
