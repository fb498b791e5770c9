import { load } from 'js-yaml';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import type { Clock } from '../../../src/common/clock';
import { tempDir } from '../cleanup';
import { testClock } from '../clock';
import { READ_ONLY } from '../github/records';
import type { GitHub } from '../github/server';
import { annotationsOf, parseCommand, parseCommands, parseOutputs, splitLines } from './commands';
import { contextVariables, untrustedSource } from './context';
import { baseEnvironment, distDir, ROOT, type Env, type Services } from './environment';
import type { Trigger } from './events';
import { startInProcess } from './in-process';
import { spawnsByDefault, startNode, type Exit } from './process';
import type { JsonReport } from './report';

const MAX_SUMMARY_BYTES = 1024 * 1024;
const KEY_INPUT = 'anthropic-api-key';

const manifestSchema = z.object({
  inputs: z.record(z.string(), z.object({ default: z.coerce.string().default('') })).default({}),
});

export interface ActionOptions extends Services, Trigger {
  github: GitHub;
  inputs?: Record<string, string | number | boolean>;
  env?: Env;
  /** Files that earlier steps left in the workspace. */
  workspace?: Record<string, string | Buffer>;
  /** Starts a process of its own, as the runner does. It runs on real time. */
  spawn?: boolean;
  /** These two are for a run in this process. */
  clock?: Clock;
  onOutput?: (text: string) => void;
  dist?: string;
  actionFile?: string;
}

/** With these, a library reads the process's own variables, or hands them to a process that it starts. */
const PROCESS_INPUTS = ['provider', 'federation-rule-id', 'mcp-servers'];

/** These name files in the current folder. */
const PATH_INPUTS = ['linter-reports', 'sarif-file'];

const HOST_VARIABLES = /^(GITHUB_|RUNNER_|INPUT_|ANTHROPIC_(API_KEY|BASE_URL|WORKSPACE_ID)$)/;

function needsProcess({ proxy, dist, inputs = {}, env = {} }: ActionOptions) {
  const variables = Object.keys(env).some((name) => !HOST_VARIABLES.test(name));
  return Boolean(proxy ?? dist) || variables || PROCESS_INPUTS.some((name) => name in inputs);
}

const manifests = new Map<string, z.infer<typeof manifestSchema>>();

function inputVariables(options: ActionOptions, token: string, key = '') {
  const { actionFile = join(ROOT, 'action.yml'), inputs = {} } = options;
  if (!manifests.has(actionFile))
    manifests.set(actionFile, manifestSchema.parse(load(readFileSync(actionFile, 'utf8'))));
  const declared = manifests.get(actionFile)!.inputs;
  const unknown = Object.keys(inputs).find((name) => !(name in declared));
  if (unknown)
    throw new Error(
      `${actionFile} declares no input "${unknown}". Use one of: ${Object.keys(declared).join(', ')}.`,
    );

  return Object.fromEntries(
    Object.entries(declared).map(([name, input]) => {
      const fallback =
        name === KEY_INPUT ? key : input.default.replace(/\$\{\{\s*github\.token\s*\}\}/, token);
      if (fallback.includes('${{'))
        throw new Error(`The test runner cannot evaluate ${fallback}, the default of "${name}".`);
      return [`INPUT_${name.replaceAll(' ', '_').toUpperCase()}`, String(inputs[name] ?? fallback)];
    }),
  );
}

function collect(exit: Exit, workspace: string, outputFile: string, summaryFile: string) {
  const both = exit.stderr ? `${exit.stdout}\n${exit.stderr}` : exit.stdout;
  const commands = parseCommands(both);
  const outputs = parseOutputs(readFileSync(outputFile, 'utf8'));
  const summary = readFileSync(summaryFile);
  const reportPath = outputs['report-path'];
  return {
    ...exit,
    /** Not masked, so that a leak shows. Only the lines that register a mask are left out. */
    log: splitLines(both)
      .filter((line) => parseCommand(line)?.name !== 'add-mask')
      .join('\n'),
    commands,
    masks: commands.filter(({ name }) => name === 'add-mask').map(({ message }) => message),
    annotations: annotationsOf(commands),
    outputs,
    jobSummary: summary.length > MAX_SUMMARY_BYTES ? '' : summary.toString(),
    report: reportPath
      ? (JSON.parse(readFileSync(resolve(workspace, reportPath), 'utf8')) as JsonReport)
      : undefined,
    workspace,
  };
}

export async function startAction(options: ActionOptions) {
  const {
    github,
    model,
    dist = distDir(),
    spawn = spawnsByDefault() || needsProcess(options),
    clock = testClock(),
  } = options;
  const untrusted = untrustedSource(options);
  const token = untrusted === 'fork' ? github.issueToken(READ_ONLY) : github.token;
  const inputs = inputVariables(options, token, untrusted ? '' : model?.key);

  const { path: root } = await tempDir();
  const at = (...names: string[]) => join(root, ...names);
  for (const name of ['home', 'workspace', 'temp']) mkdirSync(at(name));
  const files = {
    'event.json': JSON.stringify(options.payload),
    output: '',
    summary: '',
    env: '',
    state: '',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(at(name), text);
  for (const [path, content] of Object.entries(options.workspace ?? {})) {
    mkdirSync(at('workspace', path, '..'), { recursive: true });
    writeFileSync(at('workspace', path), content);
  }

  const runId = github.nextId();
  const oidc = !untrusted && github.permissions['id-token'] === 'write';
  const env = {
    ...(await baseEnvironment(at('home'), options)),
    ...(await contextVariables(github, options, runId)),
    GITHUB_WORKSPACE: at('workspace'),
    GITHUB_EVENT_PATH: at('event.json'),
    GITHUB_OUTPUT: at('output'),
    GITHUB_STEP_SUMMARY: at('summary'),
    GITHUB_ENV: at('env'),
    GITHUB_STATE: at('state'),
    RUNNER_TEMP: at('temp'),
    ...(oidc && { ACTIONS_ID_TOKEN_REQUEST_URL: github.oidcUrl, ACTIONS_ID_TOKEN_REQUEST_TOKEN: token }),
    ...inputs,
    ...options.env,
  };

  const folder = PATH_INPUTS.some((name) => name in (options.inputs ?? {})) ? at('workspace') : undefined;
  const { kill, done } = spawn
    ? startNode([join(dist, 'index.js')], at('workspace'), env)
    : startInProcess(env, clock, dist, { onOutput: options.onOutput, folder });
  const result = done.then((exit) => ({
    ...collect(exit, at('workspace'), at('output'), at('summary')),
    runId,
    runnerTemp: at('temp'),
  }));
  // A run that the test abandons is killed, and its files may be gone before they are read.
  result.catch(() => {});
  return { kill, done: result };
}

export const runAction = async (options: ActionOptions) => (await startAction(options)).done;

export type ActionResult = Awaited<ReturnType<typeof runAction>>;
