import { groupBy } from '../../common/lists';
import { atLeast, type Severity } from '../../common/severity';
import { count } from '../../common/words';
import type { Config } from '../../config/schema';
import { usageOf } from '../../model/usage';
import { type Dismissal, type Dismissals, type Finding, isProven } from '../finding';
import type { Report } from '../report';

type Policy = Pick<Config, 'fail_on'>;

/** Under `never` this answers as `critical` does, so that a trial run shows what the real gate would miss. */
export function couldBlock(severity: Severity, { fail_on }: Policy): boolean {
  return atLeast(severity, fail_on === 'never' ? 'critical' : fail_on);
}

function gapsOf(report: Report, findings: Finding[]): string[] {
  const unverified = findings.filter(
    (finding) =>
      !report.checks_only &&
      finding.status === 'open' &&
      finding.verification === 'unverified' &&
      couldBlock(finding.severity, report),
  );
  const causes = [
    ...report.files
      .filter((file) => file.status === 'unreviewed')
      .map(({ reason }) => ({ reason, isFile: true })),
    ...unverified.map(({ evidence }) => ({ reason: evidence, isFile: false })),
  ];
  return [...groupBy(causes, (cause) => cause.reason)].map(([reason, own]) => {
    const files = own.filter((cause) => cause.isFile).length;
    const subjects = [
      files > 0 && `${count(files, 'file was', 'files were')} not reviewed`,
      own.length > files && `${count(own.length - files, 'finding was', 'findings were')} not verified`,
    ];
    return `${subjects.filter(Boolean).join(' and ')}: ${reason}.`;
  });
}

/** The one place where a verdict is decided. It can be applied again when a dismissal arrives late. */
export function decideVerdict(report: Report, dismissals: Dismissals, override?: Dismissal): Report {
  const findings = report.findings.map((finding): Finding => {
    const dismissal = dismissals.get(finding.id) ?? finding.dismissal;
    const status = dismissal ? 'dismissed' : finding.status;
    const enforced = !override && report.fail_on !== 'never' && couldBlock(finding.severity, report);
    return { ...finding, status, dismissal, blocking: status === 'open' && isProven(finding) && enforced };
  });
  const gaps = gapsOf(report, findings);
  const blocked = findings.some((finding) => finding.blocking);
  const verdict = blocked ? 'fail' : gaps.length > 0 && !override ? 'incomplete' : 'pass';
  return { ...report, verdict, findings, gaps, override };
}

export function isGreen({ verdict, on_incomplete }: Report): boolean {
  return verdict === 'incomplete' ? on_incomplete === 'warn' : verdict !== 'fail';
}

/** The report of a run that reviewed nothing. */
export function blankReport(fields: Partial<Report> & Pick<Report, 'verdict'>): Report {
  return {
    version: 1,
    base: '',
    head: '',
    findings: [],
    files: [],
    usage: usageOf([]),
    gaps: [],
    notices: [],
    dropped: { ungrounded: 0, refuted: 0, filtered: 0 },
    fail_on: 'critical',
    on_incomplete: 'fail',
    checks_only: false,
    follow_up: false,
    prompts: '',
    seconds: 0,
    ...fields,
  };
}
