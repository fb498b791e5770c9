import { z } from 'zod';
import { splitLines } from '../../change/change';
import { clip } from '../../common/words';
import { objectOf, STRING } from '../answer';
import { explain } from './explain';
import type { Place } from '../finding';
import { squash } from '../quote';
import { questionTask } from '../prompts/explainer';
import type { Session } from '../session';

const CITATIONS = 8;

const SCHEMA = objectOf({
  answer: STRING,
  citations: { type: 'array', items: objectOf({ path: STRING, line: { type: 'integer' }, quote: STRING }) },
});
const citationSchema = z.object({ path: z.string(), line: z.number().catch(0), quote: z.string() });
const parser = z.object({ answer: z.string().trim().min(1), citations: z.array(citationSchema).catch([]) });

export interface Answer {
  text: string;
  /** Each was matched to the head commit. */
  citations: Place[];
}

/** A citation may point anywhere in the repository, where a finding must point into the change. */
async function cite(
  { change }: Session,
  { path, line, quote }: z.infer<typeof citationSchema>,
): Promise<Place[]> {
  const lines = splitLines((await change.snapshot.read(path)) ?? '').map(squash);
  const wanted = quote.trim().split('\n').map(squash);
  const [start] = lines
    .flatMap((_, at) =>
      wanted[0] && wanted.every((text, i) => lines[at + i]?.includes(text)) ? [at + 1] : [],
    )
    .sort((a, b) => Math.abs(a - line) - Math.abs(b - line));
  return start ? [{ path, line: start, end_line: start + wanted.length - 1, side: 'new' }] : [];
}

export async function answerQuestion(bench: Session, question: string): Promise<Answer> {
  const task = questionTask(clip(bench.mask(question), 4000));
  const { answer, citations } = await explain(bench, { name: 'ask', task, schema: SCHEMA, parser });
  const places = await Promise.all(citations.slice(0, CITATIONS).map((citation) => cite(bench, citation)));
  return { text: clip(bench.mask(answer), 6000), citations: places.flat() };
}
