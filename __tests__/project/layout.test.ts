import { readdirSync, readFileSync } from 'node:fs';
import { groupBy } from '../../src/common/lists';
import { TRANSITIONS } from '../../src/review/memory/states';

test('an exported name is declared in one file only', () => {
  const declarations = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) =>
      [
        ...readFileSync(`src/${path}`, 'utf8').matchAll(
          /^export (?:async )?(?:function\*?|const|class|interface|type) (\w+)/gm,
        ),
      ].map(([, name]) => ({ name, path })),
    );
  expect(declarations.length).toBeGreaterThan(100);
  const repeated = [...groupBy(declarations, ({ name }) => name).values()].filter(
    (own) => new Set(own.map(({ path }) => path)).size > 1,
  );
  expect(repeated).toEqual([]);
});

test("the diagram of a finding's life shows exactly the table of transitions", () => {
  const drawn = readFileSync('docs/architecture.md', 'utf8').match(/\w+ --> \w+: .+/g);
  const coded = Object.entries(TRANSITIONS).flatMap(([event, moves]) =>
    Object.entries(moves).map(([from, to]) => `${from} --> ${to}: ${event}`),
  );
  expect(drawn).toEqual(coded);
});
