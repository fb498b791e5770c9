import { atLeast } from '../../common/severity';
import type { Config } from '../../config/schema';
import type { Candidate } from '../finding';
import { couldBlock } from './verdict';

/** Marks as discarded what is below the team's `min_severity` or `min_confidence`, unless it could block. */
export function filterCandidate(candidate: Candidate, config: Config, verified = false): Candidate {
  const { severity, confidence, discarded } = candidate;
  // What the verifier has checked no longer depends on the finder's confidence.
  const believed = verified || confidence >= config.min_confidence;
  const kept = couldBlock(severity, config) || (atLeast(severity, config.min_severity) && believed);
  return kept || discarded ? candidate : { ...candidate, discarded: { stage: 'filtered' } };
}
