import { parseConfig } from '../../src/config/parse';
import { defaultConfig } from '../../src/config/schema';
import { ConfigError } from '../../src/config/yaml';
import { random } from '../checks/samples';

const parse = (text: string) => parseConfig(text, 'c.yml');
function errorOf(text: string) {
  try {
    parse(text);
  } catch (error) {
    if (error instanceof ConfigError) return error.message;
    throw error;
  }
}

test.each([
  '',
  '\n\n',
  '# only\n# comments',
  '---\n',
  '---\n...\n',
  '{}',
  'reviewers:',
  'ignore:\n  -\n',
  'ignore: ""',
])('%j gives the defaults', (text) => expect(parse(text)).toEqual(defaultConfig()));

test.each([
  ['fail_on: High', 'fail_on: high'],
  ['fail-on: high', 'fail_on: high'],
  ['failOn: " HIGH "', 'fail_on: high'],
  ['---\nfail_on: high # why\r\n', 'fail_on: high'],
  ['{"fail_on": "high", "$schema": "x"}', 'fail_on: high'],
  ['drafts: yes\nwalkthrough: "On"', 'drafts: true\nwalkthrough: true'],
  ['max_cost_usd: $2.50\nconcurrency: "4"', 'max_cost_usd: 2.5\nconcurrency: 4'],
  ['verifier:\n\u00a0\u00a0effort: high', 'verifier: { effort: high }'],
  ['ignore: gen/', 'ignore: [gen/]'],
  ['ignore: |\n  # built\n  gen/\n\n  !gen/a\n', 'ignore: [gen/, "!gen/a"]'],
  ['ignore: "{a,b}/*.{js, ts}"', 'ignore: [a/*.js, a/*.ts, b/*.js, b/*.ts]'],
  ['reviewers: { Style: no, ui_copy: on }', 'reviewers: { style: false, ui-copy: { enabled: true } }'],
  ['checks: { allow: { paths: a } }', 'checks: { allow: [{ paths: [a] }] }'],
  [
    'reviewers:\n  logic: &s { effort: high }\n  security: { <<: *s }',
    'reviewers: { logic: { effort: high }, security: { effort: high } }',
  ],
])('%j means %j', (written, plain) => {
  expect(parse(written)).toEqual(parse(plain));
  expect(parse(written)).not.toEqual(defaultConfig());
});

test('braces with no comma, and escapes, stay in a pattern', () => {
  expect(parse(String.raw`ignore: ['{{name}}/', '\#a', 'a[,] b']`).ignore).toEqual([
    '{{name}}/',
    '\\#a',
    'a[,] b',
  ]);
});

const bomb = Array.from(
  { length: 9 },
  (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`).join(', ')}]`,
);
const merges = Array.from({ length: 40 }, (_, i) => `k${i + 1}: &k${i + 1} { <<: [*k${i}, *k${i}] }`);

test.each([
  ['a mistyped key', '\nfail_no: high', 'c.yml, line 2: fail_no is not a known key. Did you mean fail_on?'],
  ['a mistyped value', 'fail_on: hihg', 'Did you mean high?'],
  ['a nested slip', 'reviewers:\n  style:\n    rule: x', 'line 3: reviewers.style.rule is not a known key'],
  ['a mistyped reviewer', 'reviewers:\n  securty: false', 'line 2: reviewers.securty is no built-in'],
  ['a tab', 'reviewers:\n\tstyle: false', 'line 2: a tab indents this line. Indent with spaces.'],
  ['a duplicate key', 'drafts: true\ndrafts: false', /line 2: duplicate.* Keep one/],
  ['a key in two spellings', 'fail_on: low\nfail-on: high', 'fail_on is set twice'],
  ['no space after a colon', 'fail_on:high', 'must be a set of `key: value` lines'],
  ['a bare *', 'ignore:\n  - *.md', /line 2: .*Put quotes around a pattern/],
  ['a bare !', 'ignore:\n  - !dist/a.js', /line 2: .*Put quotes around a pattern/],
  ['a bare ! before a glob', 'ignore:\n  - !**/*.js', /line 2: .*Put quotes around a pattern/],
  ['a Markdown fence', '```yaml\nfail_on: high\n```', 'line 1: this is a Markdown fence'],
  ['a no-break space', '# x\nfail_on:\u00a0high\ndrafts: true', 'line 2: this line holds a space'],
  ['curly quotes', 'ignore: [“*.snap”]', 'is in curly quotes'],
  ['a Windows path', 'escalate:\n  paths: src\\auth', /line 2: escalate.paths.0 holds a backslash/],
  ['patterns joined by commas', 'reviewers: { logic: { paths: "src, lib" } }', 'Write them as a list'],
  ['a name that every object has', 'drafts: constructor', 'is "constructor", but must be true or false'],
  ['infinity', 'max_cost_usd: .inf', 'is Infinity, but must be a number'],
  ['a percentage', 'min_confidence: 70', 'is 70, but must be at most 1'],
  ['a list at the top', '- fail_on: high', 'the file is a list'],
  ['two documents', 'drafts: true\n---\ndrafts: false', 'several YAML documents'],
  ['a cycle', 'reviewers: { logic: { after: style }, style: { after: logic } }', 'logic → style → logic'],
  ['an exception with no paths', 'checks: { allow: [{ rule: credential }] }', 'paths is missing'],
  ['an alias bomb', ['k0: &k0 [x]', ...bomb, 'ignore: *k9'].join('\n'), 'ignore.0 is a list'],
  ['an alias bomb as a key', ['k0: &k0 [x]', ...bomb, '? *k9\n: x'].join('\n'), 'c.yml, line'],
  ['a merge bomb', ['k0: &k0 { a: 1 }', ...merges].join('\n'), 'k0 is not a known key'],
  ['a list that holds itself', 'ignore: &a [*a]', 'c.yml, line 1'],
  ['a brace bomb', `ignore: "${'{a,b}'.repeat(90)}"`, 'at most 1000 entries'],
  ['too many aliases', `a: &a x\nignore: [${'*a,'.repeat(101)}]`, '100 aliases'],
  ['deep nesting', `ignore: ${'['.repeat(5000)}`, '20 levels deep'],
  ['too much text', `instructions: ${'x'.repeat(300_000)}`, 'larger than 256 KB'],
])('%s is an error that says where and how to mend it', (_, text, message) => {
  expect(errorOf(text)).toMatch(message);
});

test('a credential pasted as a value is masked before it is shortened', () => {
  const secret = random(93);
  expect(errorOf(`fail_on: sk-ant-api03-${secret}AA`)).not.toContain(secret.slice(0, 12));
});
