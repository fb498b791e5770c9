// Loaded once for each worker, so that its shells serve every test file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Read once, since a CLI run in this process changes the variables while it lasts. */
const [TEMP, PATH] = [tmpdir(), process.env.PATH];

const quote = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/** Ends, and removes its folder, when its input does, which is with this process. */
class Shell {
  dir = mkdtempSync(join(TEMP, 'ai-review-shell-'));
  child = spawn('sh', [], { cwd: TEMP, env: { PATH }, stdio: ['pipe', 'pipe', 'ignore'] });

  constructor() {
    this.child.unref();
    this.child.stdin.write(`dir=${quote(this.dir)}; trap 'rm -rf "$dir"' EXIT; trap exit INT TERM PIPE\n`);
  }

  async run(words, env, input) {
    const answers = this.child.stdout.ref();
    if (input.length > 0) writeFileSync(join(this.dir, 'in'), input);
    const variables = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`);
    const files = `<${input.length > 0 ? '"$dir/in"' : '/dev/null'} >"$dir/out" 2>"$dir/err"`;
    this.child.stdin.write(`${[...variables, ...words.map(quote)].join(' ')} ${files}; echo $?\n`);
    const code = Number(String((await once(answers, 'data'))[0]));
    const stdout = readFileSync(join(this.dir, 'out'));
    const stderr = code === 0 ? '' : readFileSync(join(this.dir, 'err'), 'utf8');
    answers.unref();
    return { code, stdout, stderr };
  }
}

const idle = [];

/**
 * Runs a command from a shell that stays open, with only PATH and `env`. To fork a process as large as
 * jest's takes several times as long as most git commands do.
 */
export async function runInShell(words, env, input = '') {
  const shell = idle.pop() ?? new Shell();
  const result = await shell.run(words, env, input);
  idle.push(shell);
  return result;
}
