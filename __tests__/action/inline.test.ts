import {
  blocked,
  BLOCKED,
  CLEARED,
  finds,
  FIX,
  FLAW,
  OTHER,
  PATH,
  refund,
  REWORDED,
  shown,
  verifier,
} from '../fixtures/memory-shop';
import { firstOf } from '../support/anthropic/scripts';
import { ACTIONS_BOT } from '../support/github/records';
import { closeAll, scenario, spawnRuns } from '../support/scenario';

afterEach(closeAll);

const config = { inline_comments: true };
const bodyOf = (s) => s.pull.threads[0].comments[0].body;

async function pushed(s, text) {
  await s.push({ [PATH]: text });
  await s.run();
  return shown(s);
}

/** What GitHub's button does. */
function applied(text, { originalLine: last, originalStartLine: first = last, comments }) {
  const [, , code] = /^(`{3,})suggestion\n([^]*)\n\1$/m.exec(comments[0].body);
  return text
    .split('\n')
    .toSpliced(first - 1, last - first + 1, code)
    .join('\n');
}

test('findings go into one COMMENT review on the reviewed commit, with suggestions that apply cleanly', async () => {
  spawnRuns();
  const notes = 'export function notes() {\n  const a = 1;\n  return a;\n}\n';
  const fenced = {
    path: 'src/notes.js',
    quote: 'const a = 1;\nreturn a;',
    title: 'Wrong',
    suggestion: "return '```';",
  };
  const removed = { path: 'src/gone.js', side: 'old', quote: 'authorize();', title: 'Nobody is checked' };
  const judge = verifier(({ text }) => (text.includes(OTHER.title) ? 'unsure' : 'confirmed'));
  const { s } = await blocked({
    config,
    base: { 'src/gone.js': 'authorize();\n' },
    head: { [PATH]: refund(), 'src/notes.js': notes, 'src/gone.js': null },
    script: firstOf(judge, finds({ ...FLAW, suggestion: FIX }, fenced, removed, OTHER)),
  });
  const on = (path) => s.pull.threads.find((thread) => thread.path === path);

  expect(s.pull.reviews).toMatchObject([{ state: 'COMMENTED', commit: s.pull.head }]);
  expect(s.pull.threads).toHaveLength(3);
  expect(applied(refund(), on(PATH))).toBe(refund(FIX));
  expect(applied(notes, on('src/notes.js'))).toBe("export function notes() {\n  return '```';\n}\n");
  expect(on('src/gone.js')).toMatchObject({ side: 'LEFT', line: 1 });
});

test('a finding that leaves the diff gets no suggestion, and one outside it no comment', async () => {
  const lines = Array.from({ length: 12 }, (_, i) => `  step${i}();`);
  const source = (first) => `function run() {\n${first}${lines.join('\n')}\n}\n`;
  const { s } = await blocked({
    config,
    base: { [PATH]: source('') },
    head: { [PATH]: source('  start();\n') },
    script: finds(
      { path: PATH, quote: 'step2();\nstep3();', title: 'Half in', suggestion: 'both();' },
      { path: PATH, quote: 'step10();', title: 'Far out' },
    ),
  });
  expect(s.pull.threads).toMatchObject([{ line: 5 }]);
  expect(bodyOf(s)).not.toContain('suggestion');
  expect(s.summary()).toContain('Far out');
});

test('when one anchor is refused, the other comments land and that finding stays in the summary', async () => {
  const paths = ['a.js', 'b.js', 'c.js'];
  const s = await scenario({
    config,
    head: Object.fromEntries(paths.map((path) => [path, refund()])),
    script: finds(...paths.map((path) => ({ ...FLAW, path, title: `Flaw in ${path}` }))),
  });
  const when = ({ body }) => body.comments.some(({ path }) => path === 'b.js');
  s.github.fault('POST /pulls/*/reviews', { status: 422, times: Infinity, when });
  await s.run();

  expect(s.pull.threads.map(({ path }) => path)).toEqual(['a.js', 'c.js']);
  expect(s.summary()).toContain('Flaw in b.js');
  expect(shown(s)).toBe('failure: 3 findings block this merge');
});

test('a finding is posted once through a 502, a rerun, rewording, an edit, `full` and the loss of the summary', async () => {
  const s = await scenario({ config, head: { [PATH]: refund() }, script: finds(FLAW) });
  s.github.fault('POST /pulls/*/reviews', { status: 502, after: true });
  await s.run();
  s.model.script = finds(REWORDED);
  await pushed(s, `\n${refund()}`);
  s.pull.deleteComment(s.summaries()[0]);
  await s.run();
  await s.comment('author', '/ai-review full');
  const quote = 'const share = (order.total - order.fee) / order.items.length;';
  s.model.script = finds({ ...FLAW, quote });

  expect(await pushed(s, refund(quote))).toBe(BLOCKED);
  expect([s.pull.reviews.length, s.pull.threads.length]).toEqual([1, 1]);
  expect(bodyOf(s)).not.toContain('Fixed');
});

test('a fixed finding is marked where the token may not resolve, and unmarked when it returns', async () => {
  const { s } = await blocked({ config });
  const original = bodyOf(s);
  await pushed(s, refund(FIX));
  expect(bodyOf(s)).toContain(`**Fixed** in ${s.pull.head.slice(0, 7)}`);
  expect(s.pull.threads[0].resolvedBy).toBeUndefined();

  expect(await pushed(s, refund())).toBe(BLOCKED);
  expect([bodyOf(s), s.pull.threads.length]).toEqual([original, 1]);
});

test('a fixed finding is resolved where the token may, and reopened when it returns', async () => {
  const { s } = await blocked({ config, github: { permissions: { contents: 'write' } } });
  await pushed(s, refund(FIX));
  expect(s.pull.threads[0].resolvedBy).toBe(ACTIONS_BOT);

  expect(await pushed(s, refund())).toBe(BLOCKED);
  expect(s.pull.threads[0].resolvedBy).toBeUndefined();
  expect(bodyOf(s)).not.toContain('Fixed');
});

test('resolving a thread dismisses its finding only for someone who may dismiss, and until it is unresolved', async () => {
  const { s } = await blocked({ config });
  for (const [user, expected] of [
    ['reader', BLOCKED],
    ['tidy[bot]', BLOCKED],
    ['teammate', CLEARED],
    [undefined, BLOCKED],
  ]) {
    s.pull.resolveThread(s.pull.threads[0], user);
    await s.run();
    expect([shown(s), s.summary().includes('Dismissed by teammate')]).toEqual([
      expected,
      expected === CLEARED,
    ]);
  }
  expect(s.model.requests).toEqual([]);
});

test('a thread whose comment someone edited dismisses nothing', async () => {
  const { s } = await blocked({ config });
  s.pull.editComment(s.pull.threads[0].comments[0], 'author', bodyOf(s).replace(FLAW.title, 'A typo'));
  s.pull.resolveThread(s.pull.threads[0], 'maintainer');
  await s.run();
  expect([shown(s), s.pull.threads.length]).toEqual([BLOCKED, 1]);
});

test('a thread that its author resolves along with the fix is fixed, and blocks again if the code returns', async () => {
  const { s } = await blocked({ config });
  s.pull.resolveThread(s.pull.threads[0], 'author');
  await pushed(s, refund(FIX));
  expect(s.summary()).toContain(`Fixed: ${FLAW.title}`);

  expect(await pushed(s, refund())).toBe(BLOCKED);
  expect(bodyOf(s)).toContain('**Back**');
  await s.run();
  expect(shown(s)).toBe(BLOCKED);
});
