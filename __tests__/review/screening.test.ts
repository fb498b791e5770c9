import { defaultConfig } from '../../src/config/schema';
import { screen } from '../../src/review/screen/screen';

test.each([
  ['critical', 100, ['50 minor linter results were left out, beyond the first 100.']],
  ['medium', 150, []],
])(
  'with fail_on %s, %i of 150 linter results go to the verifier, the most severe first',
  async (fail_on, kept, notices) => {
    const after = Array.from({ length: 150 }, (_, i) => `step(${i});`);
    const edits = [{ oldStart: 1, oldCount: 0, newStart: 1, newCount: 150 }];
    const file = { path: 'a.js', oldPath: 'a.js', status: 'added', notes: [], before: [], after, edits };
    const linterResults = after.map((_, i) => ({
      path: 'a.js',
      line: i + 1,
      endLine: i + 1,
      severity: i === 149 ? 'high' : 'medium',
      title: 'rule',
      explanation: '',
    }));
    const screened = await screen({
      change: { files: [file], snapshot: {}, oldSnapshot: {} },
      config: { ...defaultConfig(), fail_on },
      mask: (text) => text,
      linterResults,
    });

    expect([screened.candidates.length, screened.candidates[0].line, screened.notices]).toEqual([
      kept,
      150,
      notices,
    ]);
  },
);
