import { defaultConfig } from '../../src/config/schema';
import { rowsOf } from '../../src/context/rows';
import { ground } from '../../src/review/find/grounding';
import { enabledReviewers } from '../../src/review/reviewers/roster';

const after = [
  'function far() {',
  '  save(user);',
  '  return untouched;',
  '}',
  ...Array(6).fill(''),
  'function near(user) {',
  '  const old = context();',
  ...Array(4).fill('  step();'),
  '  save(user);',
  '  if (ok) {',
  '    send("<candidate>");',
  '  }',
  "  login('[masked:github-token]');",
  '}',
];
const file = {
  path: 'src/a.js',
  oldPath: 'src/a.js',
  status: 'modified',
  notes: [],
  before: [...after.slice(0, 16), '  authorize(user);', '}'],
  after,
  edits: [{ oldStart: 17, oldCount: 1, newStart: 17, newCount: 5 }],
};
const [logic] = enabledReviewers(defaultConfig());
const claim = { path: file.path, line: 1, side: 'new', title: 't', severity: 'high', suggestion: '' };
const grounded = (fields) => ground({ ...claim, ...fields }, logic, [file]).candidate;

test.each([
  ['other white space', { quote: 'if(ok){\nsend("<candidate>") ;' }, [18, 19, 'new']],
  ['a line that also stands in unchanged code', { quote: 'save(user);', line: 2 }, [17, 17, 'new']],
  ['an unchanged line of the changed function', { quote: 'const old = context();' }, [12, 12, 'new']],
  ['a repeated line, by the number given', { quote: 'step();', line: 14 }, [14, 14, 'new']],
  ['our line numbers', { quote: '17+   save(user);\n18+   if (ok) {' }, [17, 18, 'new']],
  ['a tag as we escaped it', { quote: 'send("&lt;candidate>");' }, [19, 19, 'new']],
  ['a deleted line said to be new', { quote: 'authorize(user);' }, [17, 17, 'old']],
  ["a diff's path prefix", { quote: 'if (ok) {', path: 'b/src/a.js' }, [18, 18, 'new']],
])('a quote with %s is placed by its match', (_, fields, place) => {
  const { line, end_line, side } = grounded(fields);
  expect([line, end_line, side]).toEqual(place);
});

test.each([
  ['made up', { quote: 'drop(table);' }],
  ['from a function that did not change', { quote: 'return untouched;' }],
  ['from another file', { quote: 'save(user);', path: 'src/b.js' }],
  ['too short to mean anything', { quote: 'ok' }],
])('a quote that is %s is a miss', (_, fields) => {
  expect(grounded(fields)).toBeUndefined();
});

test.each([
  ['is indented like the line', 'save(user);', 'await save(user);', '  await save(user);'],
  [
    'keeps its own nesting',
    'save(user);',
    'if (user) {\n  save(user);\n}',
    '  if (user) {\n    save(user);\n  }',
  ],
  [
    'gets our escaping undone',
    'send("&lt;candidate>");',
    '    post("&lt;candidate>");',
    '    post("<candidate>");',
  ],
  ['is dropped when it changes nothing', 'save(user);', 'save(user); ', ''],
  ['is dropped when the quote is part of a line', 'save(user)', 'await save(user)', ''],
  ['is dropped for a deleted line', 'authorize(user);', 'check(user);', ''],
  [
    'is dropped where it would overwrite a masked value',
    "login('[masked:github-token]');",
    'login(token);',
    '',
  ],
])('a suggestion %s', (_, quote, suggestion, expected) => {
  expect(grounded({ quote, suggestion }).suggestion).toBe(expected);
});

test('the model is shown the changed function, and not the one beside it', () => {
  const rows = rowsOf(file).map(({ text }) => text);
  expect([rows[0], rows[6], rows[7]]).toEqual([
    '11: function near(user) {',
    '17-   authorize(user);',
    '17+   save(user);',
  ]);
  expect(rows.join()).not.toContain('untouched');
});
