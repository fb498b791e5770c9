import type { Change, ChangedFile } from '../change/change';
import { renderBatch } from '../context/batch-text';
import { findRelated } from '../context/code/related';
import { BATCH_CHARS, type Part, partChars, partsOf, showsLine } from '../context/parts';
import { unique } from '../common/lists';
import { askForJson, type JsonQuestion, verifierModel } from '../review/conversation';
import type { Place } from '../review/finding';
import { RISK } from '../review/plan/risk';
import type { FixRun } from './run';

export interface Question<T> extends Pick<
  JsonQuestion<T>,
  'task' | 'schema' | 'parser' | 'prefer' | 'longAnswer'
> {
  /** What its cost is listed under. */
  name: string;
  system: string;
  /** The changed code to show, or as much of the whole change as fits where this is empty. */
  about: (Pick<Place, 'path'> & Partial<Place>)[];
}

/** The parts that fit one prompt, in their own order. Those that hold one of the places get room first. */
function partsToShow(files: ChangedFile[], about: Question<unknown>['about']): Part[] {
  const all = files.flatMap(partsOf);
  const pointedAt = all.filter((part) =>
    about.some(
      ({ path, line, side }) => path === part.file.path && line && showsLine(part, line, side === 'old'),
    ),
  );
  let left = BATCH_CHARS * 1.1;
  const fitting = unique([...pointedAt, ...all]).filter((part) => (left -= partChars(part)) >= 0);
  return all.filter((part) => fitting.includes(part));
}

/** Puts a question about some places of a change to the verifier's model. Rejects with a `ModelFailure`. */
export function askAbout<T>(run: FixRun, change: Change, question: Question<T>): Promise<T> {
  const { name, system, about, ...rest } = question;
  return run.inSession(change, async (session) => {
    const files = session.files.filter(
      (file) => about.length === 0 || about.some(({ path }) => path === file.path),
    );
    const parts = partsToShow(files, about);
    const related = await findRelated(unique(parts.map(({ file }) => file)), session.change.snapshot);
    const escalated = files.some((file) => session.risks.get(file) === RISK.escalated);
    const options = {
      ...rest,
      ...verifierModel(session.config, escalated),
      reviewer: name,
      system: session.mask(system),
      shared: renderBatch(parts, session.context, { related }) || 'No file has changed.',
    };
    return askForJson(session, options, name);
  });
}
