import { type Lookups, renderBatch } from '../../context/batch-text';
import { BATCH_CHARS, type Part, partChars, partsOf } from '../../context/parts';
import { explainerSystem } from './prompts';
import { askForJson, type JsonQuestion, verifierModel } from '../conversation';
import type { Session } from '../session';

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
export function explain<T>(
  session: Session,
  question: Pick<JsonQuestion<T>, 'reviewer' | 'task' | 'schema' | 'parser'>,
  lookups?: Lookups,
): Promise<T> {
  return askForJson(session, {
    ...question,
    ...verifierModel(session.config),
    system: explainerSystem(session.config.language),
    shared: renderBatch(overview(session), session.context, lookups) || 'Nothing changed.',
  });
}
