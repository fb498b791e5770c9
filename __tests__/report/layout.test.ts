import { renderMarkdown } from '../../src/report/markdown';
import { painter, renderTerminal } from '../../src/report/terminal';
import { blankReport, decideVerdict } from '../../src/review/gate/verdict';
import { toHtml } from './markdown-oracle';

const reportOf = (...findings) =>
  decideVerdict(
    blankReport({
      verdict: 'pass',
      files: [{ path: 'src/a.js', status: 'reviewed', reason: '' }],
      findings: findings.map((fields, i) => ({
        id: `id${i}`,
        path: 'src/a.js',
        line: i + 1,
        end_line: i + 1,
        side: 'new',
        quote: `code${i}();`,
        reviewer: 'logic',
        title: `Title ${i}.`,
        explanation: `Explanation ${i}.`,
        evidence: `Evidence ${i}.`,
        suggestion: '',
        verification: 'confirmed',
        status: 'open',
        also_at: [],
        ...(typeof fields === 'string' ? { severity: fields } : fields),
      })),
    }),
    new Map(),
  );

/** The numbers of the findings whose `part` shows before anything is clicked. */
function visible(markdown: string, part: string) {
  const closed = toHtml(markdown).replace(/<\/summary>[^]*?<\/details>/g, '');
  return [...closed.matchAll(new RegExp(`${part} (\\d+)\\.`, 'g'))].map(([, i]) => Number(i));
}

test('three findings are open, the other serious ones take a line each, and minor ones share a fold', () => {
  const markdown = renderMarkdown(reportOf('critical', 'high', 'high', 'high', 'medium', 'low', 'low'));
  expect(visible(markdown, 'Explanation')).toEqual([0, 1, 2]);
  expect(visible(markdown, 'Title')).toEqual([0, 1, 2, 3, 4]);
  expect(markdown).toContain('### Should fix (4)');
  expect(markdown).toContain(
    '<summary><strong>Title 4.</strong> · medium · a.js</summary>\n\n`src/a.js:5` · logic · `id4`  \nExplanation 4.',
  );
  expect(markdown).toContain('<summary>Consider (2 minor findings)</summary>');
});

test('no blocker is folded, nor a finding that needs a person', () => {
  const unsure = { severity: 'high', verification: 'unsure' };
  const markdown = renderMarkdown(reportOf(...Array(4).fill('critical'), unsure, 'high'));
  expect(visible(markdown, 'Explanation')).toEqual([0, 1, 2, 3, 4]);
});

test.each([
  ['the comment', (report) => renderMarkdown(report).replaceAll('**', '')],
  ['the terminal', (report) => renderTerminal(report, painter(false))],
])('%s gives the evidence for a blocker and for a doubt, and for nothing else', (_, render) => {
  const text = render(
    reportOf(
      'critical',
      { severity: 'critical', verification: 'rule', evidence: '' },
      { severity: 'high', verification: 'unsure' },
      'high',
    ),
  );
  expect(text.match(/(How it was verified|The verifier could not settle it).*|Evidence.*/g)).toEqual([
    'How it was verified: Evidence 0.',
    'The verifier could not settle it: Evidence 2.',
  ]);
});

test('what max_findings leaves out is counted by severity', () => {
  const markdown = renderMarkdown(reportOf('critical', 'critical', 'high', 'low', 'low'), { maxFindings: 1 });
  expect(visible(markdown, 'Title')).toEqual([0, 1]);
  expect(markdown).toContain('3 more findings are in the JSON report: 1 high, 2 low.');
});
