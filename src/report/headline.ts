import { count } from '../common/words';
import type { Finding } from '../review/finding';
import { couldBlock } from '../review/gate/verdict';
import type { FileResult, Report } from '../review/report';

export function openFindings(report: Report): Finding[] {
  return report.findings.filter((finding) => finding.status === 'open');
}

export function blockers(report: Report): Finding[] {
  return report.findings.filter((finding) => finding.blocking);
}

/** Serious if true, and neither proven nor refuted. */
export function needsPerson(finding: Finding, report: Report): boolean {
  const unsettled = finding.verification === 'unsure' || finding.verification === 'unverified';
  return unsettled && (finding.severity === 'high' || couldBlock(finding.severity, report));
}

/** The verdict in a few words. It holds nothing untrusted. */
export function headline(report: Report): string {
  const open = openFindings(report).length;
  if (report.verdict === 'skipped') return 'skipped';
  if (report.override) return 'overridden for this commit';
  if (report.verdict === 'fail')
    return `${count(blockers(report).length, 'finding blocks', 'findings block')} this merge`;
  if (report.verdict === 'incomplete') return report.files.length === 0 ? 'could not run' : 'incomplete';
  if (open > 0) return `${count(open, 'finding')}, none blocking`;
  if (report.files.every((file) => file.status === 'ignored')) return 'nothing to review';
  if (report.checks_only) return 'the built-in checks found nothing';
  return report.findings.length > 0 ? 'no open findings' : 'no issues found';
}

export function fileCounts(files: FileResult[]): string {
  return (['reviewed', 'unchanged', 'ignored', 'unreviewed'] as const)
    .map((status) => ({ status, amount: files.filter((file) => file.status === status).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ status, amount }) => `${amount.toLocaleString('en-US')} ${status}`)
    .join(', ');
}

export function droppedNote({ dropped }: Report): string {
  const amount = dropped.ungrounded + dropped.refuted;
  return amount > 0 ? `${count(amount, 'candidate')} dropped as unproven` : '';
}

export function reportJson(report: Report): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}
