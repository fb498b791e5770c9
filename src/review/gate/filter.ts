import { atLeast } from '../../common/severity';
import type { Config } from '../../config/schema';
import type { Candidate } from '../finding';
import { couldBlock } from './verdict';

/** A finder's 0.5 means "worth checking", and checking is what the verifier is for. */
const MIN_CONFIDENCE = new Map([
  ['logic', 0.2],
  ['security', 0.2],
  ['style', 0.5],
]);
const MIN_CONFIDENCE_OF_OTHERS = 0.7;
/** What the verifier could not settle is shown only if its finder thought it more likely than not. */
const LIKELY = 0.5;

function reasonToFilter({ reviewer, severity, confidence, verification }: Candidate, config: Config): string {
  if (couldBlock(severity, config)) return '';
  if (!atLeast(severity, config.min_severity))
    return `Its severity is below \`min_severity\` (${config.min_severity}).`;
  const least = config.min_confidence ?? MIN_CONFIDENCE.get(reviewer) ?? MIN_CONFIDENCE_OF_OTHERS;
  if (verification === 'unverified' && confidence < least)
    return `Its confidence of ${confidence} is below \`min_confidence\` (${least}).`;
  if (verification === 'unsure' && confidence < (config.min_confidence ?? LIKELY))
    return `The verifier was unsure, and its finder's confidence was ${confidence}.`;
  return '';
}

/** Marks as discarded what is too minor or too doubtful. One that could block never is. */
export function filterCandidate(candidate: Candidate, config: Config): Candidate {
  const reason = !candidate.discarded && reasonToFilter(candidate, config);
  return reason ? { ...candidate, discarded: { stage: 'filtered', reason } } : candidate;
}
