import { isKind, isTest, languageOf, subjectOf } from '../../src/syntax/languages';

test.each([
  ['src/a.tsx', 'javascript'],
  ['App.svelte', 'javascript'],
  ['a/b.py', 'python'],
  ['a.HPP', 'c'],
  ['Order.cs', 'csharp'],
  ['Rakefile', 'ruby'],
  ['a.go/README', undefined],
  ['ci.yml', undefined],
  ['a.constructor', undefined],
])('the language of %s is %s', (path, language) => {
  expect(languageOf(path)).toBe(language);
});

test.each([
  'src/orders.test.ts',
  'src/orders.spec.js',
  '__tests__/orders.ts',
  'app/test_orders.py',
  'orders_test.go',
  'OrdersTest.java',
  'Shop.Tests/OrdersTests.cs',
  'spec/orders_spec.rb',
  'db/orders_unittest.cc',
])('%s is a test of orders', (path) => {
  expect([isTest(path), subjectOf(path)]).toEqual([true, 'orders']);
});

test.each([
  ['src/orders.ts', 'orders'],
  ['src/Orders.java', 'orders'],
  ['src/latest.py', 'latest'],
  ['contest/Contest.java', 'contest'],
  ['k8s/PodSpec.java', 'podspec'],
])('%s is no test, and its subject is %s', (path, subject) => {
  expect([isTest(path), subjectOf(path)]).toEqual([false, subject]);
});

test.each([
  ['docs/guide.md', true, true],
  ['LICENSE.txt', true, true],
  ['docs/guide.mdx', true, false],
  ['notes.txt', true, false],
  ['api/requirements-dev.txt', false, false],
  ['CMakeLists.txt', false, false],
  ['src/readme.ts', false, false],
])('%s is a document: %s; it is prose only: %s', (path, document, proseOnly) => {
  expect([isKind(path, 'document'), isKind(path, 'prose-only')]).toEqual([document, proseOnly]);
});
