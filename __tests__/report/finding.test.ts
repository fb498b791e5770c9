import { renderFinding } from '../../src/report/finding-markdown';

const finding = {
  id: 'a3f9c1',
  path: 'a.js',
  side: 'new',
  title: 't',
  explanation: '',
  reviewer: 'logic',
  suggestion: '',
  also_at: [],
};
const codeOf = (fields) =>
  renderFinding({ ...finding, ...fields }, { link: () => '', followUp: false }, true).split('\n\n')[1];

test.each([
  ['a quote loses its shared indentation', { quote: '    if (a)\n      b();' }, '```js\nif (a)\n  b();\n```'],
  ['a deleted line is shown as deleted', { quote: '  check();', side: 'old' }, '```diff\n- check();\n```'],
  [
    'a fix marks only the lines that it changes',
    { quote: 'a();\nb();\nc();', suggestion: 'a();\nawait b();\nc();' },
    '```diff\n  a();\n- b();\n+ await b();\n  c();\n```',
  ],
  [
    'a fix that repeats a line only adds',
    { quote: 'a();', suggestion: 'a();\na();' },
    '```diff\n  a();\n+ a();\n```',
  ],
])('%s', (_, fields, expected) => {
  expect(codeOf(fields)).toBe(expected);
});
