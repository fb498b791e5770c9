import { pushes } from '../fixtures/memory-pushes';
import { closeAll } from '../support/scenario';

afterEach(closeAll);

test('a reviewer is shown a repeated edit in a file that it may report on', async () => {
  const pull = await pushes();
  pull.config = { reviewers: { security: { paths: ['src/**'] } } };
  const paths = ['examples/a.js', 'examples/b.js', 'src/c.js', 'src/d.js'];
  const edited = (path: string) => ({
    status: 'modified' as const,
    contentId: path,
    before: ['old();'],
    after: ['fresh();'],
    edits: [{ oldStart: 1, oldCount: 1, newStart: 1, newCount: 1 }],
    repeat: { key: 'old to fresh', files: paths.length },
  });
  await pull.push(Object.fromEntries(paths.map((path) => [path, edited(path)])));

  const shown = pull.model
    .requestsOf('security')
    .map(({ text }) => [...text.matchAll(/<changed_file path="(\S+)"/g)].map(([, path]) => path));
  expect(shown[0]).toEqual(['examples/a.js', 'src/c.js']);
});
