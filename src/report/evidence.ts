import { clip, oneLine } from '../common/words';
import type { Finding } from '../review/finding';

const EVIDENCE_CHARS = 800;

/**
 * What the verifier said, where a reader needs it: why a finding may stop the merge, or what is left to check.
 * An exact rule has no evidence, and that of an unverified finding is an error which the gaps give.
 */
export function evidenceNote(finding: Finding): { label: string; text: string } | undefined {
  const { verification, blocking, evidence } = finding;
  const label =
    verification === 'unsure'
      ? 'The verifier could not settle it'
      : verification === 'confirmed' && blocking && 'How it was verified';
  const text = label && clip(oneLine(evidence), EVIDENCE_CHARS);
  return label && text ? { label, text } : undefined;
}
