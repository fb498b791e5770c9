import { groupBy, unique } from '../common/lists';
import { renderBatch } from '../context/batch-text';
import { partsOf } from '../context/parts';
import type { ModelChoice } from '../model/conversation';
import { ModelFailure } from '../model/failure';
import { isBefore47 } from '../model/ids';
import { promptTokens } from '../model/prices';
import type { Priority } from '../model/scheduler';
import { parseClaims } from '../review/answer';
import { fallbackModel, reviewerModel, verifierModel, withConversation } from '../review/conversation';
import { couldBlock } from '../review/gate/verdict';
import { ANSWER_SCHEMA } from '../review/prompts/answer-schema';
import { NO_ANSWER } from '../review/prompts/follow-ups';
import type { Session } from '../review/session';
import { EXAMPLE_PATH } from './example';
import { CALL_THE_TOOL, probeTask } from './probe-prompt';
import { type DoctorResult, resultsAbout } from './results';

const { ok, warning, failed, notChecked } = resultsAbout('model');

/** Older models leave a shorter prompt uncached. */
const OLDER_CACHE_MINIMUM = 4096;

interface Use extends ModelChoice {
  /** No review is complete without it. */
  needed: boolean;
}

/** Every model and effort that a review with this config can call, each with the settings that choose it. */
function usesOf({ config, reviewers }: Session): Use[][] {
  const uses = (config.escalate.paths.length > 0 ? [false, true] : [false]).flatMap((escalated) => [
    ...reviewers.map((reviewer) => ({
      ...reviewerModel(reviewer, config, escalated),
      needed: reviewer.max_severity === 'critical' || couldBlock(reviewer.max_severity, config),
    })),
    { ...verifierModel(config, escalated), needed: true },
  ]);
  const fallbacks = uses.flatMap((use) => {
    const model = use.needed && fallbackModel(use.model, config);
    return model ? { ...use, model, setting: 'fallback_model', needed: false } : [];
  });
  return [...groupBy([...uses, ...fallbacks], ({ model, effort }) => `${model} ${effort}`).values()];
}

/** A reviewer's conversation about the example, with a task that takes few tokens to answer. */
async function probe(session: Session, priority: Priority, uses: Use[]): Promise<DoctorResult[]> {
  const { needed, ...choice } = uses.find((use) => use.needed) ?? uses[0]!;
  const name = choice.effort ? `${choice.model} at ${choice.effort} effort` : choice.model;
  const label = `${name} (${unique(uses.map(({ setting }) => `\`${setting}\``)).join(', ')})`;
  const broken = (reason: string): DoctorResult[] => [(needed ? failed : warning)(`${label}: ${reason}`)];
  const ownCalls = (): Session['client']['calls'] =>
    session.client.calls.filter((call) => call.reviewer === name);
  const ended = (outcome: string): boolean => ownCalls().some((call) => call.outcome === outcome);
  const shared = renderBatch(
    session.files.flatMap((file) => partsOf(file)),
    session.context,
  );
  const task = { ...choice, reviewer: name, priority, shared, prefix: 'example', schema: ANSWER_SCHEMA };
  try {
    const answered = await withConversation(session, task, async (say) => {
      let answer = await say(probeTask(EXAMPLE_PATH));
      if (!ended('tool_use')) answer = await say(CALL_THE_TOOL);
      return parseClaims(answer) ?? parseClaims(await say(NO_ANSWER));
    });
    if (!answered)
      return broken(
        `its answer was twice not the JSON asked for. Choose another model in \`${choice.setting}\``,
      );
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    return broken(error.message);
  }
  if (ended('refusal'))
    return [
      warning(
        `${label} refused a harmless request, and its fallback answered. Check \`instructions\` and the guidance`,
      ),
    ];

  const last = ownCalls().at(-1)!;
  const shown = [ended('tool_use') && 'called a tool', last.cache_read_tokens > 0 && 'read from the cache'];
  const results = [ok(`${label} ${['answered', ...shown.filter(Boolean)].join(', ')}`)];
  if (!ended('tool_use'))
    results.push(warning(`${name} called no tool when asked. Check that a gateway passes \`tools\` on`));
  if (promptTokens(last) === 0) {
    results.push(
      warning(
        `${name} reported no usage, so each call counts at its highest possible cost. Have the gateway pass \`usage\` on`,
      ),
    );
  } else if (last.cache_read_tokens === 0) {
    results.push(
      isBefore47(choice.model) && promptTokens(last) < OLDER_CACHE_MINIMUM
        ? notChecked(`Caching on ${name}: the example is shorter than the least that it may cache`)
        : warning(
            `${name} read nothing from the cache, so reviews cost more. Check that a gateway passes \`cache_control\` on`,
          ),
    );
  }
  return results;
}

export async function checkModels(session: Session): Promise<DoctorResult[]> {
  const results = await session.client.withPriority((priority) =>
    Promise.all(usesOf(session).map((uses) => probe(session, priority, uses))),
  );
  return results.flat();
}
