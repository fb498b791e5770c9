import { complexityFacts } from '../../../src/context/code/complexity';
import { changed } from './samples';

const branches = (count: number) => Array.from({ length: count }, (_, i) => `  if (a${i}) b();`);
const fn = (name: string, body: string[]) => [`function ${name}(a) {`, ...body, '}'];
const nested = (depth: number) => [...Array(depth).fill('if (a) {'), 'b();', ...Array(depth).fill('}')];
const texts = (before: string[], after: string[], path = 'a.js') =>
  complexityFacts(changed(path, before, after)).map((fact) => fact.text);

test('a function that passes the limit is reported at its name, with both numbers', () => {
  expect(
    complexityFacts(changed('a.js', ['', ...fn('f', branches(9))], ['', ...fn('f', branches(10))])),
  ).toEqual([
    { line: 2, text: 'The function `f` goes from a cyclomatic complexity of 10 to 11 (the limit is 10).' },
  ]);
});

test('a new function past both limits gets one sentence', () => {
  expect(texts([], fn('f', [...branches(5), ...nested(5)]))).toEqual([
    'The new function `f` has a cyclomatic complexity of 11 (the limit is 10) and has a nesting depth of 5 (the limit is 4).',
  ]);
});

test('deleting a brace pair can nest a function past the limit', () => {
  expect(texts(fn('f', ['if (c) {', '}', ...nested(4)]), fn('f', ['if (c) {', ...nested(4), '}']))).toEqual([
    'The function `f` goes from a nesting depth of 4 to 5 (the limit is 4).',
  ]);
});

test.each([
  ['at the limits', [], fn('f', [...branches(5), ...nested(4)])],
  ['already past the limit', fn('f', branches(11)), fn('f', branches(15))],
  ['only renamed', fn('f', branches(11)), fn('g', branches(11))],
  ['only moved', [...fn('f', branches(11)), ...fn('g', [])], [...fn('g', []), ...fn('f', branches(11))]],
  ['untouched', fn('f', branches(11)), [...fn('f', branches(11)), 'c();']],
  ['a chain of else-if', [], fn('f', ['if (a) {', ...Array(6).fill('} else if (b) {'), '}'])],
  ['branching only in words', [], fn('f', Array(12).fill('a?.catch("if && ?", { for: 1 }); // while'))],
  ['complex only with its callback', [], fn('f', [...branches(6), 'a(() => {', ...branches(6), '});'])],
  ['cut off by the end of a patch', [], ['function f() {', ...branches(12)]],
])('a function that is %s is not reported', (_, before, after) => {
  expect(texts(before, after)).toEqual([]);
});

test('a method is compared with its own class, not with a namesake', () => {
  const type = (name: string, count: number) => [`class ${name} {`, 'run() {', ...branches(count), '}', '}'];
  expect(texts([...type('A', 12), ...type('B', 1)], [...type('A', 12), ...type('B', 10)])).toEqual([
    'The function `run` goes from a cyclomatic complexity of 2 to 11 (the limit is 10).',
  ]);
});

test.each([
  ['a.ts', 'it("a", () => {', 'let x: { y?: 1 } = a ?? (b ? c : d); for (e of f) {}', '});'],
  ['a.py', 'def f():', '  try:\n    x = [a for a in b if a]\n  except:\n    pass', ''],
  ['a.go', 'func f() {', 'switch {\ncase a && b:\ncase c:\ndefault:\n}', '}'],
  ['A.java', 'void f() {', 'try { List<? extends A> x = a ? b : c; } catch (E e) { while (d) {} }', '}'],
  ['A.cs', 'void f() {', 'int? x = a?.b ?? c; foreach (var d in e) { if (d) {} }', '}'],
  ['a.cpp', 'void f(A&& a) {', 'for (auto&& b : a) { if (b && c) {} }', '}'],
  ['a.rs', 'fn f() {', 'match a? { 1 => b(|| 1), 2 => c || d, _ => e };', '}'],
  ['a.rb', 'def f', '  return unless a.ok? && b\n  c = d ? 1 : 2', 'end'],
  ['a.php', '<?php function f(?int $a) {', 'if ($if) {} elseif ($a ?? $b) {}', '}'],
])('the decisions of %s are counted', (path, open, threeDecisions, close) => {
  const lines = [open, ...Array(4).fill(threeDecisions), close].join('\n').split('\n');
  expect(texts([], lines, path)).toEqual([expect.stringContaining('a cyclomatic complexity of 13 ')]);
});

test.each([
  ['a.py', ['def f():', 'for a in b:', 'with c:', 'try:', 'while d:', 'if e:', 'pass']],
  ['a.rb', ['def f', 'a.each do |b|', 'if c', 'begin', 'while d', 'unless e', 'g']],
])('nesting in %s is read from its blocks', (path, lines) => {
  expect(
    texts(
      [],
      lines.map((line, i) => ' '.repeat(i) + line),
      path,
    ),
  ).toEqual(['The new function `f` has a nesting depth of 5 (the limit is 4).']);
});

test('a file in no known language has no facts', () => {
  expect(texts([], fn('f', branches(12)), 'a.md')).toEqual([]);
});
