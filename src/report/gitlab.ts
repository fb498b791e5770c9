import { sha256 } from '../common/digest';
import { jsonText } from '../common/json';
import type { Severity } from '../common/severity';
import type { Finding } from '../review/finding';
import type { Report } from '../review/report';
import { harmless } from './escaping';
import { idWithDoubt } from './evidence';
import { openFindings } from './headline';

const GITLAB_SEVERITY: Record<Severity, string> = {
  critical: 'critical',
  high: 'major',
  medium: 'minor',
  low: 'info',
};

function entriesOf(finding: Finding): object[] {
  const { id, title, explanation, reviewer, severity, blocking } = finding;
  return [finding, ...finding.also_at].map(({ path, line, end_line, side }, i, places) => {
    const deleted = side === 'old' ? ` This is about deleted code, at line ${line} before the change.` : '';
    return {
      description: harmless(`${title}: ${explanation}${deleted} (${idWithDoubt(finding)})`),
      check_name: `ai-review/${reviewer}`,
      // GitLab shows one entry for each fingerprint, and compares them between pipelines. So it holds no line number.
      fingerprint: sha256(id, path, places.slice(0, i).filter((place) => place.path === path).length),
      severity: blocking ? 'blocker' : GITLAB_SEVERITY[severity],
      location: { path, lines: side === 'old' ? { begin: 1 } : { begin: line, end: end_line } },
    };
  });
}

/** GitLab's code quality report: one entry for each place of an open finding. */
export function renderGitLab(report: Report): string {
  return jsonText(openFindings(report).flatMap(entriesOf));
}
