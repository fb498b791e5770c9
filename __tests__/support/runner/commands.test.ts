import { parseCommands, parseOutputs } from './commands';

test.each([
  ['  ::error::a%0Ab', ['error: a\nb']],
  ['text ::error::a', []],
  ['text\r::warning file=a::b', ['warning: b']],
  ['text ##[error]a', ['error: a']],
  ['::unknown::a ##[notice]b', ['notice: b']],
  ['::stop-commands::t\n::error::a\n::t::\n::debug::b', ['stop-commands: t', 'debug: b']],
])('the log %j holds the commands %j', (log, expected) => {
  expect(parseCommands(log).map(({ name, message }) => `${name}: ${message}`)).toEqual(expected);
});

test('outputs are read in both forms, and the last value counts', () => {
  expect(parseOutputs('a=0\na=1<<2\nb<<END\nx=y\n\nz\nEND\nc<<END\n\nEND\n')).toEqual({
    a: '1<<2',
    b: 'x=y\n\nz',
    c: '',
  });
});
