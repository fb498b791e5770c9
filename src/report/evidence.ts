import { clip, oneLine } from '../common/words';
import { type Finding, isProven } from '../review/finding';

const EVIDENCE_CHARS = 800;

/** `unsure` or `unverified`. Empty for a finding that is proven. */
export function doubtOf(finding: Finding): string {
  return isProven(finding) ? '' : finding.verification;
}

/** Such as "a3f9c1, unsure", for an output that has only a line of text for a finding. */
export function idWithDoubt(finding: Finding): string {
  return isProven(finding) ? finding.id : `${finding.id}, ${finding.verification}`;
}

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
