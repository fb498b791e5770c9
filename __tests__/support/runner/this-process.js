// Runs the bundle in this process. It is loaded outside jest, and so sees the same `process` as the bundle.
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import * as core from '@actions/core';

// Git and the SDK read these from the process, whatever a run is given.
for (const name of Object.keys(process.env))
  if (/^ANTHROPIC_|^(https?|all)_proxy$/i.test(name)) delete process.env[name];

const load = (dist) => import(pathToFileURL(join(dist, 'bundle.js')).href);

/** Gives the process these properties, and returns what puts the old ones back. */
function lend(properties) {
  const before = Object.keys(properties).map((name) => [
    name,
    Object.getOwnPropertyDescriptor(process, name),
  ]);
  const { exitCode } = process;
  for (const [name, value] of Object.entries(properties))
    Object.defineProperty(process, name, { value, configurable: true, writable: true });
  process.exitCode = undefined;
  return () => {
    const left = process.exitCode;
    Object.defineProperties(process, Object.fromEntries(before));
    process.exitCode = exitCode;
    return left;
  };
}

function outputTo(exit, onOutput) {
  const stream = (name) =>
    new Writable({
      write(chunk, _, done) {
        exit[name] += chunk;
        onOutput?.(String(chunk));
        done();
      },
    });
  return { stdout: stream('stdout'), stderr: stream('stderr') };
}

/** Runs may overlap: the real toolkit knows only its process, so that is lent to it for one call at a time. */
export async function runAction(dist, host, onOutput) {
  const exit = { exitCode: 0, stdout: '', stderr: '' };
  const own = { env: host.env, ...outputTo(exit, onOutput) };
  const call =
    (name) =>
    (...args) => {
      const restore = lend(own);
      try {
        return core[name](...args);
      } finally {
        exit.exitCode = restore() ?? exit.exitCode;
      }
    };
  await (await load(dist)).action({ ...host, core: new Proxy({}, { get: (_, name) => call(name) }) });
  return exit;
}

/** Assigned one by one, since `os.tmpdir()` reads the real variables and not `process.env`. */
function setVariables(variables) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(variables)) if (value !== undefined) process.env[name] = value;
}

let lastCommand = Promise.resolve();

/** A command has the process's folder, variables and output for as long as it runs, so commands take turns. */
export function runCli(dist, args, cwd, env, stdin = '') {
  const run = async () => {
    const { cli } = await load(dist);
    const exit = { exitCode: 0, stdout: '', stderr: '' };
    const before = { cwd: process.cwd(), env: { ...process.env } };
    process.chdir(cwd);
    setVariables(env);
    const restore = lend({
      ...outputTo(exit),
      stdin: Readable.from([Buffer.from(stdin)], { objectMode: false }),
    });
    try {
      await cli([...args]);
    } finally {
      exit.exitCode = restore() ?? 0;
      setVariables(before.env);
      process.chdir(before.cwd);
    }
    return exit;
  };
  return (lastCommand = lastCommand.then(run, run));
}
