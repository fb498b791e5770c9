import type { ChangedFile, Snapshot } from '../change/change';
import { matcher } from '../change/patterns';
import { compareText } from '../common/lists';
import { SONNET } from '../config/reviewers';
import { renderFileList, type SharedContext } from '../context/batch-text';
import { Guidance } from '../context/guidance';
import { type Intent, renderIntent } from '../context/intent';
import { loadSkills, type Skills } from '../context/skills';
import { repositoryTools, sanitizeResult } from '../context/tools';
import { type Limits, ModelClient } from '../model/client';
import type { Connection } from '../model/connection';
import { Conversation, type ModelChoice, type ConversationOptions, type Tool } from '../model/conversation';
import { ModelFailure } from '../model/failure';
import { LAST_CALL } from './prompts/follow-ups';
import { systemPrompt } from './prompts/system';
import { enabledReviewers, type Reviewer } from './reviewers/roster';
import { screen, type Screened, type ScreeningInput } from './screen/screen';
import { RISK, riskOf } from './plan/risk';

/** What any work on a change is handed: a review, a description or a question. */
export interface SessionInput extends ScreeningInput, Pick<Limits, 'clock' | 'signal' | 'onCall'> {
  /** The tip of the base branch, which the change's author does not control. */
  trusted?: Snapshot;
  intent?: Intent;
  /** The way to the model, or the reason why there is none. */
  model: Connection | { unavailable: string };
  /** Offered beside the repository tools. */
  tools?: Tool[];
  /** When the run began, in milliseconds since the epoch. The deadline counts from here. */
  startedAt?: number;
}

export type Task = Omit<ConversationOptions, 'system' | 'tools' | 'sanitize' | 'lastCall'> & {
  system?: string;
};

/** A masked change with all that is needed to put questions about it to the model. */
export interface Session extends Screened, Pick<SessionInput, 'config' | 'mask'> {
  /** The files to review, riskiest first. */
  files: ChangedFile[];
  risks: Map<ChangedFile, number>;
  reviewers: Reviewer[];
  surroundings: SharedContext;
  skills: Skills;
  system: string;
  tools: Tool[];
  client: ModelClient;
}

async function openSession(assignment: SessionInput): Promise<Session> {
  const { config, mask, model, startedAt = Date.now() } = assignment;
  const screened = await screen(assignment);
  const escalated = matcher(config.escalate.paths);
  const risks = new Map(
    screened.change.files
      .filter((file) => !file.skip)
      .map((file) => [file, escalated(file.path) || escalated(file.oldPath) ? RISK.escalated : riskOf(file)]),
  );
  const files = [...risks.keys()].sort(
    (a, b) => risks.get(b)! - risks.get(a)! || compareText(a.path, b.path),
  );
  const skills = await loadSkills(assignment.trusted, config.skills);
  const paths = files.map((file) => file.path);
  return {
    ...screened,
    config,
    mask,
    files,
    risks,
    skills,
    reviewers: enabledReviewers(config),
    surroundings: {
      intent: renderIntent(assignment.intent, mask),
      fileList: renderFileList([...files, ...screened.change.files.filter((file) => file.skip)]),
      guidance: await Guidance.load(assignment.trusted, config.guidance, paths, mask),
      related: new Map(),
    },
    system: mask(systemPrompt(config)),
    tools: [...repositoryTools(screened.change.snapshot), ...skills.tools, ...(assignment.tools ?? [])],
    client: new ModelClient(model, {
      concurrency: config.concurrency,
      budgetUsd: config.max_cost_usd,
      deadline: startedAt + config.timeout_minutes * 60_000,
      clock: assignment.clock,
      signal: assignment.signal,
      onCall: assignment.onCall,
    }),
  };
}

export async function withSession<T>(
  assignment: SessionInput,
  work: (bench: Session) => Promise<T>,
): Promise<T> {
  const bench = await openSession(assignment);
  try {
    return await work(bench);
  } finally {
    bench.client.close();
  }
}

export function verifierChoice({ config }: Pick<Session, 'config'>, escalated = false): ModelChoice {
  const choice = { ...config.verifier, setting: 'verifier.model' };
  return escalated ? { ...choice, model: config.escalate.model, setting: 'escalate.model' } : choice;
}

/** Says something to the model and returns its answer. */
export type Say = (text: string) => Promise<string>;

/** Holds one conversation. If the model refuses, which harmless security work can cause, another gets one try. */
export async function consult<T>(bench: Session, task: Task, talk: (say: Say) => Promise<T>): Promise<T> {
  const { client, system, tools, mask, config } = bench;
  const attempt = (changes: Partial<Task>): Promise<T> => {
    const sanitize = (result: string): string => sanitizeResult(result, mask);
    const conversation = new Conversation(client, {
      system,
      tools,
      sanitize,
      lastCall: LAST_CALL,
      ...task,
      ...changes,
    });
    return talk((text) => conversation.say(mask(text)));
  };
  const refused = (error: unknown): error is ModelFailure =>
    error instanceof ModelFailure && error.kind === 'refused';
  try {
    return await attempt({});
  } catch (first) {
    if (!refused(first)) throw first;
    const model = config.fallback_model === task.model ? SONNET : config.fallback_model;
    return attempt({ model, setting: 'fallback_model' }).catch((second: unknown) => {
      if (!refused(second)) throw second;
      throw new ModelFailure(
        'failed',
        `${task.model} and then ${model} refused to answer. Rerun, or choose another \`fallback_model\``,
      );
    });
  }
}
