import { digest } from '../../common/digest';
import { clip, oneLine } from '../../common/words';
import { ModelFailure } from '../../model/failure';
import { objectOf, STRING } from '../answer';
import { explain } from './explain';
import type { ReadLog } from '../memory/read-log';
import type { Memory } from '../memory/schema';
import { DESCRIBE, explainerSystem } from '../prompts/explainer';
import { type Walkthrough, walkthroughSchema } from '../report';
import type { Session } from '../session';

const STRINGS = { type: 'array', items: STRING };
const SCHEMA = objectOf({
  summary: STRING,
  areas: { type: 'array', items: objectOf({ name: STRING, change: STRING, paths: STRINGS }) },
  effort: { type: 'string', enum: walkthroughSchema.shape.effort.options },
  labels: STRINGS,
});

export async function describeChange(bench: Session): Promise<Walkthrough> {
  const answer = await explain(bench, {
    name: 'walkthrough',
    task: DESCRIBE,
    schema: SCHEMA,
    parser: walkthroughSchema,
  });
  const tidy = (text: string, length: number): string => clip(oneLine(bench.mask(text)), length);
  const changed = new Set(bench.change.files.map((file) => file.path));
  return {
    summary: tidy(answer.summary, 800),
    areas: answer.areas.slice(0, 8).map(({ name, change, paths }) => ({
      name: tidy(name, 60),
      change: tidy(change, 400),
      paths: paths.filter((path) => changed.has(path)).slice(0, 4),
    })),
    effort: answer.effort,
    labels: answer.labels.slice(0, 3).map((label) => tidy(label, 40)),
  };
}

/** The walkthrough for a review's comment. It is written once for each version of the change, and never decides a verdict. */
export async function walkthroughFor(
  bench: Session,
  ledger: ReadLog,
  remembered: Memory['walkthrough'],
): Promise<{ stored?: Memory['walkthrough']; notices?: string[] }> {
  const { config } = bench;
  if (!config.walkthrough || bench.files.length === 0) return {};
  const key = digest(ledger.changeVersion, explainerSystem(config.language), DESCRIBE, config.verifier);
  if (remembered?.key === key) return { stored: remembered };
  if (!bench.client.isAvailable) return {};
  // The first batches open their lanes before this does, so that a tight budget goes to the review.
  await new Promise((resolve) => setImmediate(resolve));
  try {
    return { stored: { key, value: await describeChange(bench) } };
  } catch (error) {
    if (!(error instanceof ModelFailure)) throw error;
    return { notices: [`There is no walkthrough: ${error.message}.`] };
  }
}
