import { count, dollars, oneLine } from '../common/words';
import { harmless, prose } from '../report/escaping';
import type { Paint } from '../report/terminal';
import type { DoctorReport, DoctorResult } from './results';

const COLOURS = { ok: 'green', warning: 'yellow', failed: 'red', 'not checked': 'dim' } as const;
const MARKS = { ok: '✅', warning: '⚠️', failed: '❌', 'not checked': '➖' };

export function doctorConclusion({ ok, results, usage }: DoctorReport): string {
  const amount = (state: DoctorResult['state']): number =>
    results.filter((one) => one.state === state).length;
  const tally = `${amount('failed')} failed, ${count(amount('warning'), 'warning')}, ${amount('not checked')} not checked`;
  return `${ok ? 'A review can run' : 'The set-up does not work yet'}: ${tally}. This cost ${dollars(usage.cost_usd)}.`;
}

export function doctorText(report: DoctorReport, paint: Paint): string {
  const lines = report.results.map(
    ({ state, topic, text }) =>
      `${paint(COLOURS[state], state.padEnd(11))}  ${paint('dim', topic.padEnd(8))}  ${harmless(oneLine(text))}`,
  );
  return [`AI Review ${report.version}`, '', ...lines, '', paint('bold', doctorConclusion(report))].join(
    '\n',
  );
}

export function doctorMarkdown(report: DoctorReport): string {
  const lines = report.results.map(
    ({ state, topic, text }) => `- ${MARKS[state]} **${state}** · ${topic} · ${prose(text)}`,
  );
  return [
    `**${prose(doctorConclusion(report))}**`,
    '',
    ...lines,
    '',
    `<sub>AI Review ${report.version}</sub>`,
  ].join('\n');
}
