import type { z } from 'zod';
import { renderBatch } from '../../context/batch-text';
import { BATCH_CHARS, type Part, partChars, partsOf } from '../../context/parts';
import { ModelFailure } from '../../model/failure';
import { objectsIn } from '../answer';
import { explainerSystem } from './prompts';
import { NO_ANSWER } from '../prompts/follow-ups';
import { verifierModel, withConversation } from '../conversation';
import type { Session } from '../session';

export interface ExplainTask<T> {
  /** What its cost is listed under. */
  name: string;
  task: string;
  schema: Record<string, unknown>;
  parser: z.ZodType<T>;
}

/** As much of the change as fits one prompt, riskiest first. */
function overview({ files }: Session): Part[] {
  const parts: Part[] = [];
  let left = BATCH_CHARS * 1.1;
  for (const file of files) {
    const [part] = partsOf(file);
    if (!part || partChars(part) > left) continue;
    parts.push(part);
    if ((left -= partChars(part)) < 1000) break;
  }
  return parts;
}

/** Puts one question about the whole change to the verifier's model. Rejects with a `ModelFailure`. */
export function explain<T>(session: Session, { name, task, schema, parser }: ExplainTask<T>): Promise<T> {
  const parse = (text: string): T | undefined =>
    objectsIn(text)
      .flatMap((object) => parser.safeParse(object).data ?? [])
      .at(-1);
  const options = {
    ...verifierModel(session.config),
    reviewer: name,
    system: explainerSystem(session.config.language),
    shared: renderBatch(overview(session), session.context) || 'Nothing changed.',
    schema,
  };
  return session.client.withPriority((priority) =>
    withConversation(session, { ...options, priority }, async (say) => {
      const answer = parse(await say(task)) ?? parse(await say(NO_ANSWER));
      if (answer === undefined)
        throw new ModelFailure('failed', 'the model gave no usable answer, twice. Try again');
      return answer;
    }),
  );
}
