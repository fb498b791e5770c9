import { messageOf } from '../common/errors';
import { unique } from '../common/lists';
import { dollars } from '../common/words';
import type { Role } from '../config/schema';
import { explainFailure } from '../github/api';
import { failed, type CheckResult, skipped } from '../pull/check';
import { type Command, HELP, parseCommands } from '../pull/commands';
import { readDiscussion } from '../pull/discussion';
import { getPull, type Pull } from '../github/pull';
import { NOT_READ_YET, pushedBy } from '../pull/pull-review';
import { usageOf } from '../model/usage';
import { inlineCode, prose } from '../report/escaping';
import { linkerFor } from '../report/places';
import { renderAnswer, renderWalkthrough } from '../report/sections';
import { answerQuestion } from '../review/explain/question';
import { describeChange } from '../review/explain/walkthrough';
import { withSession } from '../review/session';
import type { Job } from './job';
import { react, reply } from './replies';
import { checkPull } from './review-events';
import type { CommentEvent } from './trigger';

/** For `dismiss` this is the least that the config may ask for. */
const ROLE_FOR: Record<Command['name'], Role> = {
  help: 'triage',
  mistyped: 'triage',
  dismiss: 'triage',
  rerun: 'write',
  full: 'write',
  ask: 'write',
  describe: 'write',
  override: 'maintain',
};

/** Brings the comment and the status up to date with no model call. */
const REFRESH = { requested: true, refresh: true, means: () => Promise.resolve({ model: NOT_READ_YET }) };

const hintsIn = (commands: Command[]): string[] =>
  unique(commands.flatMap((command) => (command.name === 'mistyped' ? command.hint : [])));

async function decline(job: Job, event: CommentEvent, text: string): Promise<CheckResult> {
  const [commentUrl] = await Promise.all([reply(job, event, text), react(job, event, 'confused')]);
  return { ...skipped('The command was not carried out.'), commentUrl };
}

async function dismiss(job: Job, event: CommentEvent, pull: Pull, commands: Command[]): Promise<CheckResult> {
  const [subject, { memory, summaries }] = await Promise.all([
    job.subject(pull),
    readDiscussion(job, pull.number),
  ]);
  const objection = await job.roles.objectionTo(event.comment.user.login, pull, subject.config.dismissals);
  if (objection) return decline(job, event, objection);

  const ids = commands.flatMap((command) => (command.name === 'dismiss' ? command.id : []));
  // A memory that is cut to fit holds fewer findings than the summary shows.
  const exists = (id: string): boolean =>
    Boolean(
      memory?.findings.some(({ group }) => group === id) || summaries?.[0]?.body.includes(inlineCode(id)),
    );
  // A fork's own run cannot write a summary, so its ids are known only from its job summary.
  const unknown = memory?.head?.sha === pull.head.sha ? ids.filter((id) => !exists(id)) : [];
  const problems = [
    ...unknown.map(
      (id) => `There is no finding ${inlineCode(id)}. Its id is the six characters beside it in the summary.`,
    ),
    ...hintsIn(commands),
  ].join('\n\n');
  if (unknown.length === ids.length) return decline(job, event, problems);
  await Promise.all([react(job, event, '+1'), problems && reply(job, event, problems)]);
  return checkPull(job, pull, { ...REFRESH, subject: () => Promise.resolve(subject) });
}

async function override(job: Job, event: CommentEvent, pull: Pull, reason: string): Promise<CheckResult> {
  const { memory } = await readDiscussion(job, pull.number);
  // A comment names no commit. Without this, a quick push would be passed on the strength of the one before.
  if (Date.parse(pushedBy(pull, memory)) > Date.parse(event.comment.created_at)) {
    return decline(
      job,
      event,
      `There may have been a push since that comment. Check ${pull.head.sha.slice(0, 7)}, then override again.`,
    );
  }
  await react(job, event, '+1');
  return checkPull(job, pull, {
    ...REFRESH,
    override: { by: event.comment.user.login, reason: job.mask(reason) },
  });
}

/** Answers `ask` or `describe` in a comment of its own. The summary and the status stay as they are. */
async function explain(job: Job, event: CommentEvent, pull: Pull, question?: string): Promise<CheckResult> {
  await react(job, event, 'eyes');
  const head = pull.head.sha;
  try {
    const subject = await job.subject(pull);
    return await withSession({ ...subject, ...(await job.means(pull)), mask: job.mask }, async (bench) => {
      const link = linkerFor({ base: subject.change.base, head, files: [] }, job.github.repositoryUrl);
      const text = question
        ? renderAnswer(await answerQuestion(bench, question), link)
        : renderWalkthrough(await describeChange(bench));
      const usage = usageOf(bench.client.calls);
      const commentUrl = await reply(
        job,
        event,
        `${text}\n\n<sub>AI Review · ${head.slice(0, 7)} · ${dollars(usage.cost_usd)}</sub>`,
      );
      return { report: { ...skipped('The command was answered.', head).report, usage }, commentUrl };
    });
  } catch (error) {
    const reason = job.mask(messageOf(error));
    return {
      report: failed(reason, head),
      commentUrl: await reply(job, event, `AI Review could not answer: ${prose(reason)}`),
    };
  }
}

async function carryOut(
  job: Job,
  event: CommentEvent,
  command: Command,
  all: Command[],
): Promise<CheckResult> {
  if (command.name === 'mistyped') return decline(job, event, command.hint);
  if (command.name === 'help') {
    const [commentUrl] = await Promise.all([reply(job, event, HELP), react(job, event, '+1')]);
    return { ...skipped('The command was answered.'), commentUrl };
  }
  const pull = await getPull(job.github, event.issue.number);
  if (pull.state !== 'open') return skipped('The pull request is closed.', pull.head.sha);
  switch (command.name) {
    case 'dismiss':
      return dismiss(job, event, pull, all);
    case 'override':
      return override(job, event, pull, command.reason);
    case 'ask':
      return explain(job, event, pull, command.question);
    case 'describe':
      return explain(job, event, pull);
    default: {
      const full = all.some(({ name }) => name === 'full');
      const hints = hintsIn(all).join('\n\n');
      const [result] = await Promise.all([
        checkPull(job, pull, { requested: true, means: async () => ({ ...(await job.means(pull)), full }) }),
        react(job, event, 'eyes'),
        hints && reply(job, event, hints),
      ]);
      return result;
    }
  }
}

export async function onComment(job: Job, event: CommentEvent): Promise<CheckResult> {
  const { action, issue, comment } = event;
  const commands =
    action === 'created' && issue.pull_request && comment.user.type !== 'Bot'
      ? parseCommands(comment.body)
      : [];
  // Any run takes in the dismissals, so they lead only where the comment asks for nothing else.
  const isRun = ({ name }: Command): boolean => name === 'rerun' || name === 'full' || name === 'override';
  const command = commands.find(isRun) ?? commands.find(({ name }) => name === 'dismiss') ?? commands[0];
  if (!command) return skipped('The comment holds no command.');

  const { login } = comment.user;
  const isMember = await job.roles.has(login, 'triage').catch((error: unknown) => {
    throw new Error(explainFailure(`check the role of ${login}`, 'metadata: read', error));
  });
  // Answering would let anyone make the bot post.
  if (!isMember) return skipped(`${login} has no role in this repository that allows commands.`);
  const role = ROLE_FOR[command.name];
  if (!(await job.roles.has(login, role))) return decline(job, event, `That command needs the ${role} role.`);
  return carryOut(job, event, command, commands);
}
