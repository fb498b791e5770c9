import type { z } from 'zod';
import { renderBatch } from '../context/batch-text';
import { findRelated } from '../context/code/related';
import { BATCH_CHARS, partChars, partsOf, showsLine } from '../context/parts';
import { unique } from '../common/lists';
import { askForJson, verifierModel } from '../review/conversation';
import type { Place } from '../review/finding';
import { RISK } from '../review/plan/risk';
import type { Session } from '../review/session';

export interface Question<T> {
  /** What its cost is listed under. */
  name: string;
  system: string;
  task: string;
  /** The changed code to show, or as much of the whole change as fits where this is empty. */
  about: (Pick<Place, 'path'> & Partial<Place>)[];
  schema: Record<string, unknown>;
  parser: z.ZodType<T>;
  longAnswer?: boolean;
}

/** Puts a question about some places to the verifier's model. Rejects with a `ModelFailure`. */
export async function askAbout<T>(session: Session, question: Question<T>): Promise<T> {
  const { name, system, task, about, schema, parser, longAnswer } = question;
  const files = session.files.filter(
    (file) => about.length === 0 || about.some(({ path }) => path === file.path),
  );
  const all = files.flatMap(partsOf);
  const pointedAt = all.filter((part) =>
    about.some(
      ({ path, line, side }) => path === part.file.path && line && showsLine(part, line, side === 'old'),
    ),
  );
  let left = BATCH_CHARS * 1.1;
  const fitting = unique([...pointedAt, ...all]).filter((part) => (left -= partChars(part)) >= 0);
  const parts = all.filter((part) => fitting.includes(part));
  const related = await findRelated(unique(parts.map(({ file }) => file)), session.change.snapshot);
  const escalated = files.some((file) => session.risks.get(file) === RISK.escalated);
  const options = {
    ...verifierModel(session.config, escalated),
    reviewer: name,
    system: session.mask(system),
    shared: renderBatch(parts, session.context, { related }) || 'No file has changed.',
    schema,
    longAnswer,
  };
  return askForJson(session, { ...options, task, parser }, name);
}
