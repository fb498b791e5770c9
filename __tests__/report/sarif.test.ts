import fc from 'fast-check';
import { renderSarif } from '../../src/report/sarif';
import type { Finding } from '../../src/review/finding';
import { blankReport } from '../../src/review/gate/verdict';
import type { Report } from '../../src/review/report';
import { validRun } from '../support/sarif';

const finding = (more: Partial<Finding> = {}): Finding => ({
  id: 'a3f9c1',
  path: 'src/orders.js',
  line: 2,
  end_line: 3,
  side: 'new',
  quote: 'db.query(sql + name);',
  reviewer: 'security',
  category: 'injection',
  severity: 'critical',
  confidence: 0.9,
  title: 'Name reaches SQL',
  explanation: 'Bind it.',
  suggestion: '',
  verification: 'confirmed',
  evidence: '',
  status: 'open',
  blocking: true,
  is_new: true,
  also_at: [],
  ...more,
});

const runOf = (report: Partial<Report>) => validRun(renderSarif(blankReport({ verdict: 'fail', ...report })));
const resultOf = (more?: Partial<Finding>) => runOf({ findings: [finding(more)] }).results[0];

test('the schema that these tests use refuses a bad log', () => {
  const text = renderSarif(blankReport({ verdict: 'fail', findings: [finding()] }));
  expect(() => validRun(text.replace('"startLine": 2', '"startLine": 0'))).toThrow('startLine');
  expect(() => validRun(text.replace('src/orders.js', 'src/my orders.js'))).toThrow('uri');
});

test('a finding becomes a result with its place and its fix', () => {
  const region = { startLine: 2, endLine: 3 };
  expect(resultOf({ path: 'Chapter 1/café#2.js', suggestion: 'db.query(sql, [name]);' })).toMatchObject({
    ruleId: 'security/injection/critical',
    level: 'error',
    message: { text: 'Name reaches SQL\n\nBind it.' },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'Chapter%201/caf%C3%A9%232.js' }, region } }],
    fixes: [
      {
        artifactChanges: [
          { replacements: [{ deletedRegion: region, insertedContent: { text: 'db.query(sql, [name]);' } }] },
        ],
      },
    ],
  });
});

test.each([
  [{}, 'error', '9.5'],
  [{ severity: 'medium' }, 'warning', '5.5'],
  [{ reviewer: 'checks', category: 'exposure', verification: 'rule' }, 'error', '9.5'],
  [{ reviewer: 'logic', category: 'boundary', severity: 'high' }, 'error', undefined],
  [{ reviewer: 'style', category: '', severity: 'low' }, 'note', undefined],
  [{ verification: 'unsure' }, 'warning', undefined],
  [{ verification: 'unverified' }, 'warning', undefined],
] as const)('a finding with %j has the level %s and the score %s', (more, level, score) => {
  const { results, tool } = runOf({ findings: [finding({ id: 'ffffff', reviewer: 'docs' }), finding(more)] });
  const rule = tool.driver.rules[results[1].ruleIndex];
  expect([rule.id, results[1].level, rule.properties['security-severity']]).toEqual([
    results[1].ruleId,
    level,
    score,
  ]);
});

test('fingerprints survive a move and a new title, and tell findings apart', () => {
  const { partialFingerprints } = resultOf();
  expect(resultOf({ line: 40, end_line: 41, title: 'Other words' }).partialFingerprints).toEqual(
    partialFingerprints,
  );
  expect(resultOf({ id: 'b00b1e' }).partialFingerprints.primaryLocationLineHash).not.toBe(
    partialFingerprints.primaryLocationLineHash,
  );
});

test('dismissed and fixed findings are left out with their rules', () => {
  const dismissed = finding({ status: 'dismissed', dismissal: { by: 'maintainer', reason: 'Test data' } });
  const closed = [finding({ status: 'fixed', reviewer: 'logic' }), { ...dismissed, reviewer: 'style' }];
  const { results, tool } = runOf({ findings: [...closed, finding({ title: 'Still open' })] });
  expect(results).toMatchObject([{ message: { text: expect.stringContaining('Still open') } }]);
  expect(tool.driver.rules).toHaveLength(1);
});

test('other places are related locations', () => {
  expect(
    resultOf({ also_at: [{ path: 'b.js', line: 9, end_line: 9, side: 'new' }] }).relatedLocations,
  ).toMatchObject([
    { id: 1, physicalLocation: { artifactLocation: { uri: 'b.js' }, region: { startLine: 9 } } },
  ]);
});

test('a finding on deleted lines marks no unrelated code and offers no fix', () => {
  const result = resultOf({ side: 'old', line: 30, end_line: 32, suggestion: 'check();' });
  expect(result.locations[0].physicalLocation.region).toEqual({ startLine: 1 });
  expect(result.message.text).toContain('deleted code: lines 30 to 32 of the file before the change');
  expect(result.fixes).toBeUndefined();
});

test('text cannot become a link or a placeholder', () => {
  expect(resultOf({ title: '[see](https://a.test) {0}', explanation: '' }).message.text).toBe(
    '\\[see\\](https://a.test) {{0}}',
  );
});

test('every review that ran is a successful run, and lists what it left unread', () => {
  const gaps = ['1 file was not reviewed: no credit.'];
  const files = [{ path: 'a.js', status: 'unreviewed', reason: 'no credit' } as const];
  const succeeded = (report: Partial<Report>) => runOf(report).invocations[0].executionSuccessful;
  expect(
    [{ verdict: 'pass' } as const, {}, { gaps }, { verdict: 'skipped' } as const].map(succeeded),
  ).toEqual([true, true, true, false]);
  expect(runOf({ verdict: 'incomplete', gaps, files }).invocations).toMatchObject([
    {
      executionSuccessful: true,
      toolExecutionNotifications: [
        { level: 'error', message: { text: gaps[0] } },
        { locations: [{ physicalLocation: { artifactLocation: { uri: 'a.js' } } }] },
      ],
    },
  ]);
});

test('any path and text give valid SARIF whose address leads back to the path', () => {
  const text = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'binary', minLength: 1 }));
  fc.assert(
    fc.property(text, text, fc.nat(), (name, title, line) => {
      const path = `src/${name}`;
      const result = resultOf({ path, title, quote: title, suggestion: title, line, end_line: line });
      expect(decodeURIComponent(result.locations[0].physicalLocation.artifactLocation.uri)).toBe(path);
    }),
    { seed: 7 },
  );
});
