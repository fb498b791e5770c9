import { ObjectStore } from '../change/store';
import { openMcpServers, secretsOf } from '../context/mcp';
import type { GitHub } from '../github/api';
import { ownLogin } from '../github/comments';
import { isFromFork, type Pull } from '../github/pull';
import type { Means, Venue } from '../github/pull-review';
import { Roles } from '../github/roles';
import { loadPull, type Subject } from '../github/subject';
import { connect, secretsInHeaders } from '../model/connection';
import { callLine } from '../report/terminal';
import { flagInput, input, type Inputs, readInputs } from './inputs';
import { type Runner, tempDirectory } from './runner';

const NO_SPECIALISTS = 'the specialists did not run, because';

function whyNoModel(pull: Pull, github: GitHub): string {
  const withheld =
    process.env.GITHUB_EVENT_NAME === 'pull_request' &&
    (isFromFork(pull, github) || pull.user.login === 'dependabot[bot]');
  if (withheld) {
    return `${NO_SPECIALISTS} GitHub gives no secrets to a pull request from a fork or Dependabot. A maintainer can start the review by commenting \`/ai-review\``;
  }
  if (input('federation-rule-id'))
    return `${NO_SPECIALISTS} keyless sign-in needs the permission \`id-token: write\`. Add it to the workflow`;
  return `${NO_SPECIALISTS} there is no API key. Add the secret ANTHROPIC_API_KEY and pass it as \`anthropic-api-key\``;
}

/** One run of the action: what it is connected to, opened only when needed and closed at the end. */
export class Job implements Venue {
  readonly roles: Roles;
  readonly mask: Runner['mask'];
  readonly runUrl: string | undefined;
  readonly write = !flagInput('dry-run');
  /** The commit whose status is this run's to set, should it crash. */
  claimed?: string;
  private readonly startedAt = Date.now();
  private readonly closers: (() => Promise<void>)[] = [];
  private connection?: ReturnType<typeof connect>;
  private identity?: Promise<string>;

  constructor(
    readonly github: GitHub,
    readonly log: Runner,
    readonly signal: AbortSignal,
    private readonly send: typeof fetch,
  ) {
    this.roles = new Roles(github);
    this.mask = log.mask;
    const runId = process.env.GITHUB_RUN_ID;
    this.runUrl = runId && `${github.repositoryUrl}/actions/runs/${runId}`;
  }

  get login(): Promise<string> {
    return (this.identity ??= ownLogin(this.github));
  }

  /** Read late, so that a bad input is reported on the pull request and an unrelated comment never meets it. */
  inputs(): Inputs {
    const inputs = readInputs();
    this.log.hide([
      ...secretsInHeaders(inputs.access.headers ?? {}),
      ...(inputs.mcpServers ? secretsOf(inputs.mcpServers) : []),
    ]);
    return inputs;
  }

  async subject(pull: Pull): Promise<Subject> {
    const { overrides, configPath, access } = this.inputs();
    const store = await ObjectStore.create(tempDirectory());
    this.closers.push(() => store.close());
    const subject = loadPull(
      { github: this.github, store, overrides, configPath, signal: this.signal },
      pull,
    );
    // The SDK loads while git fetches. `means` meets any error.
    this.connect(access).catch(() => undefined);
    return subject;
  }

  async means(pull: Pull): Promise<Means> {
    const { access, full, linterReports, mcpServers } = this.inputs();
    const connection = await this.connect(access);
    const [linters, mcp] = await Promise.all([
      linterReports
        ? import('./linter-reports').then(({ readReports }) => readReports(linterReports))
        : undefined,
      mcpServers && connection && openMcpServers(mcpServers, { fetch: this.send }),
    ]);
    if (mcp) this.closers.push(() => mcp.close());
    return {
      model: connection ?? { unavailable: whyNoModel(pull, this.github) },
      full,
      tools: mcp?.tools,
      linterResults: linters?.results,
      notices: [...(linters?.notices ?? []), ...(mcp?.notices ?? [])],
      startedAt: this.startedAt,
      signal: this.signal,
      onCall: (call) => this.log.info(callLine(call)),
    };
  }

  private connect(access: Inputs['access']): ReturnType<typeof connect> {
    return (this.connection ??= connect({ ...access, fetch: this.send }));
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.closers.map((close) => close()));
  }
}
