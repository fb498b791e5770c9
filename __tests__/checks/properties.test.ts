import fc from 'fast-check';
import { editedLines } from '../../src/change/change';
import { exactHits } from '../../src/checks/exact';
import { createMask } from '../../src/checks/mask';
import { riskyHits } from '../../src/checks/risky';
import { added, armored, changed, credential, footer, githubToken, header, jwt, random } from './samples';

const options = { seed: 20261220, numRuns: 300 };
const literal = random(20, undefined, 'own key');
const mask = createMask([literal]);

const anyCredential = fc.tuple(fc.nat(), fc.nat()).map(([index, seed]) => credential(index, seed));
const fragment = fc.oneof(
  anyCredential.map(({ lead, secret }) => lead + secret),
  fc.constantFrom(
    header(),
    footer(),
    ...armored().slice(1, 4),
    jwt(),
    literal,
    random(24),
    '[masked:secret]',
  ),
  fc.constantFrom('password', 'token', 'Bearer ', 'https://a:', 'eval(a)', '"SELECT a FROM b" + c', '\u202e'),
  fc.constantFrom(' -u a:', ' --token ', 'Authorization: ', 'A_KEY=', 'kind: Secret\ndata:\n  a: '),
  fc.constantFrom('\n', '\r\n', '\\n', '\\', ' ', '=', ': ', '"', "'", '`', '@', '-', '.', '(', '/*'),
  fc.string({ maxLength: 6 }),
);
const text = fc.array(fragment, { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));
const path = fc.constantFrom('a.js', 'a.py', 'a.rb', 'a.php', 'a.rs', 'a.md', 'action.yml');

test('A credential between any delimiters blocks and is masked', () => {
  const delimiter = fc.constantFrom(' ', '"', "'", '`', '\n', ',', ';', '\t');
  fc.assert(
    fc.property(anyCredential, delimiter, delimiter, ({ label, lead, secret }, left, right) => {
      const write = (value: string) => `a${left}${lead}${value}${right}b`;
      expect(exactHits(added('a', write(secret))).map(({ rule }) => rule)).toEqual(['credential']);
      expect(mask(write(secret))).toBe(write(`[masked:${label}]`));
    }),
    options,
  );
});

test('Masking keeps the lines, leaves no literal and changes nothing a second time', () => {
  fc.assert(
    fc.property(text, (input) => {
      const masked = mask(input);
      expect(masked.match(/\r?\n/g)).toEqual(input.match(/\r?\n/g));
      expect(masked).not.toContain(literal);
      expect(mask(masked)).toBe(masked);
    }),
    options,
  );
});

test('Masked text holds no secret that would block', () => {
  fc.assert(
    fc.property(text, (input) => {
      expect(exactHits(added('a', mask(input))).filter(({ identity }) => identity)).toEqual([]);
    }),
    options,
  );
});

test('Masking removes no space, quote, bracket or other punctuation of code', () => {
  const punctuation = (value: string) => value.replace(/\[masked:[a-z-]+\]|[^\s"'`()[\]{}<>;|,]/g, '');
  fc.assert(
    fc.property(text, (input) => {
      expect(punctuation(mask(input))).toBe(punctuation(input));
    }),
    options,
  );
});

test('Masked JSON is still JSON', () => {
  fc.assert(
    fc.property(text, (input) => {
      expect(JSON.parse(mask(JSON.stringify({ input })))).toEqual({ input: expect.any(String) });
    }),
    options,
  );
});

test('Every hit starts and ends on an added line', () => {
  fc.assert(
    fc.property(path, text, text, text, (name, head, middle, tail) => {
      const file = changed(name, `${head}\n${tail}`, `${head}\n${middle}\n${tail}`);
      const ends = [...exactHits(file), ...riskyHits(file)].flatMap(({ line, endLine }) => [line, endLine]);
      expect(editedLines(file, 'new')).toEqual(expect.arrayContaining(ends));
    }),
    options,
  );
});

// A quadratic search would take minutes on each of these.
test.each([
  'ghp_',
  'sk-ant-api03-',
  '-eyJ',
  'password="',
  '://a:',
  ' -u a:',
  'mysql ',
  'EAAA',
  'a_key=',
  header(),
  footer(),
  '+MHcCAQEEI',
  '"SELECT a" + ',
  '=/[',
  '${{ ',
  '\\',
  '    ',
])('What follows 100,000 times %j is still found', (prefix) => {
  const input = `${prefix.repeat(100_000)}\n\n${githubToken()}`;
  expect(exactHits(added('a.js', input))).toMatchObject([{ rule: 'credential', line: 3 }]);
  expect(mask(input).slice(-21)).toMatch(/\[masked:[a-z-]+\]$/);
  expect(riskyHits(added('a.js', [input, undefined, undefined, 'eval(a)']))).toMatchObject([
    { rule: 'eval' },
  ]);
});
