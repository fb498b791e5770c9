import { setImmediate } from 'node:timers/promises';
import { createMask } from '../../../src/checks/mask';
import { connectGitHub } from '../../../src/github/api';
import { ownLogin } from '../../../src/github/comments';
import {
  commentEvent,
  pullEvent,
  queueEvent,
  runEvent,
  type Trigger as Parsed,
} from '../../../src/github/events';
import { Roles } from '../../../src/github/roles';
import type { EventContext } from '../../../src/pull/context';
import { onCrash, onEvent } from '../../../src/pull/on-event';
import type { Report } from '../../../src/review/report';
import { READ_ONLY, WORKFLOW } from '../../support/github/records';
import { untrustedSource } from '../../support/runner/context';
import type { Trigger } from '../../support/runner/events';
import type { World } from './world';

const clock = { now: () => Date.now(), sleep: async () => {}, after: () => () => {} };
const mask = createMask([]);

function parse({ event, payload }: Trigger): Parsed {
  if (event === 'pull_request') return { kind: 'pull', ...pullEvent.parse(payload) };
  if (event === 'issue_comment') return { kind: 'comment', ...commentEvent.parse(payload) };
  if (event === 'workflow_run') return { kind: 'run', ...runEvent.parse(payload) };
  if (event === 'merge_group') return { kind: 'queue', ...queueEvent.parse(payload) };
  return { kind: 'dispatch', branch: 'main', pullInput: '1' };
}

/** All that Octokit reads of a response. A real one spends most of a call's time on its streams. */
function responseOf(url: string, status: number, body: unknown) {
  const text = JSON.stringify(body) ?? '';
  const headers = new Map([['content-type', 'application/json']]);
  const response = { url, status, headers, text: async () => text, arrayBuffer: async () => text };
  return { ...response, clone: () => response } as unknown as Response;
}

/** One run of the check, with the real Octokit. Each of its calls waits until the history lets it through. */
export class Run {
  report?: Report;
  readonly cancellation = new AbortController();
  readonly canWrite: boolean;
  /** The routes on which a fault met this run. */
  readonly faults = new Set<string>();
  /** The newest state of the pull request that it has been told of. */
  knownUpdate: string;
  /** It has had an outdated answer that nothing it knew could expose. */
  wasMisled = false;
  startedAt = '';
  private readonly waiting: (() => Promise<unknown>)[] = [];
  private wake = () => {};

  constructor(
    private readonly world: World,
    readonly id: number,
    readonly trigger: Trigger,
    readonly group: string,
  ) {
    this.canWrite = untrustedSource(trigger) !== 'fork';
    this.knownUpdate = (trigger.payload.pull_request as { updated_at?: string })?.updated_at ?? '';
  }

  get url() {
    return `${this.world.site.htmlUrl}/actions/runs/${this.id}`;
  }

  start() {
    this.startedAt = this.world.site.clock.tick();
    const context = this.context();
    void onEvent(context, parse(this.trigger))
      .then(
        ({ report }) => report,
        (error) => onCrash(context, error),
      )
      .then((report) => ((this.report = report), this.wake()));
  }

  /** Lets one call through, and waits for all that follows from it. */
  async step() {
    if (!this.report && this.waiting.length === 0) await new Promise<void>((wake) => (this.wake = wake));
    await this.waiting.shift()?.();
    await setImmediate();
  }

  private inTurn<T>(call: () => Promise<T>) {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push(() => call().then(resolve, reject));
      this.wake();
    });
  }

  private context(): EventContext {
    const { world, canWrite } = this;
    const { site } = world;
    const { signal } = this.cancellation;
    const send = async (address, { method = 'GET', headers, body = '' }: any) => {
      const { host, pathname, search } = new URL(address);
      const request = { method, url: pathname + search, headers: { ...headers, host } };
      const answer = await this.inTurn(() => world.answer(this, request, Buffer.from(body)));
      return responseOf(address, answer.status, answer.body);
    };
    const token = canWrite ? site.token : site.issueToken(READ_ONLY);
    const { owner, repo, apiUrl } = site;
    const github = connectGitHub({ serverUrl: site.url, apiUrl, owner, repo, token }, send, clock);
    let login: Promise<string> | undefined;
    return {
      github,
      mask,
      signal,
      write: true,
      runUrl: this.url,
      roles: new Roles(github),
      login: () => (login ??= ownLogin(github)),
      log: { info() {}, warn() {} },
      workflow: { ...WORKFLOW, isExternal: false },
      prefetch() {},
      loadChange: (pull) => this.inTurn(async () => (signal.throwIfAborted(), world.loadChange(this, pull))),
      reviewOptions: () =>
        this.inTurn(async () => ({
          model: canWrite ? world.model(this) : { unavailable: 'there is no key' },
          signal,
          clock,
        })),
    };
  }
}
