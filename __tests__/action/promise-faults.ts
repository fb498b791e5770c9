import fc from 'fast-check';
import { linesOf, outage } from '../failures/flawed-change';
import * as reply from '../support/anthropic/replies';
import { firstOf, type Script } from '../support/anthropic/scripts';
import type { Files } from '../support/git';
import type { GitHub } from '../support/github/server';

const QUOTE = 'pivot(account, everything);';

const NAMES = [
  'a.js',
  'src/auth.py',
  'café/b c.ts',
  '-rf.go',
  'test/d.test.js',
  'e.sql',
  'Makefile',
  'f.yml',
];
const file = fc.record({
  path: fc.constantFrom(...NAMES),
  lines: fc.constantFrom(1, 8, 60, 3000),
  change: fc.constantFrom('added', 'edited', 'renamed', 'cut', 'deleted'),
  ending: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf8', 'utf8', 'utf16le'),
  position: fc.nat(),
});

/** The first file gets the flaw: an added line, or the loss of one. */
export function changeOf(files: (typeof file extends fc.Arbitrary<infer T> ? T : never)[]) {
  const [base, head]: [Files, Files] = [{}, {}];
  const flaws = files.map(({ path, lines, change, ending, encoding, position }, index) => {
    const at = position % lines;
    const saved = (text: string) =>
      Buffer.from((encoding === 'utf8' ? '' : '\ufeff') + text.replaceAll('\n', ending), encoding);
    const line = (i: number) => `step${index}(${i}, 'an ordinary line');`;
    const special = index === 0 ? QUOTE : 'harmless();';
    const without = saved(linesOf(lines, line));
    const withIt = saved(linesOf(lines, (i) => (i === at ? `${special}\n${line(i)}` : line(i))));
    const removes = change === 'cut' || change === 'deleted';
    if (change === 'renamed') [base[`old/${index}`], head[`old/${index}`]] = [without, null];
    else if (change !== 'added') base[path] = removes ? withIt : without;
    head[path] = change === 'deleted' ? null : removes ? without : withIt;
    return { path, quote: QUOTE, side: removes ? ('old' as const) : ('new' as const) };
  });
  return { base, head, flaw: flaws[0]! };
}

/** Whatever one of them does say is the answer that would let the change pass. */
const cleared = reply.json({ findings: [], verdicts: [{ id: 'c1', verdict: 'refuted' }] });
const MODEL_FAULTS = {
  outage: outage(),
  rateLimited: reply.rateLimited(0.01),
  longRateLimit: reply.rateLimited(9999),
  dropped: reply.drop(),
  errorEvent: reply.errorMidStream(cleared),
  endedEarly: reply.cutShort(cleared),
  droppedMidStream: reply.dropMidStream(cleared),
  maxTokens: reply.maxTokens(cleared.text),
  contextExceeded: reply.contextExceeded(cleared.text),
  refusal: { ...reply.refusal(), text: cleared.text },
  toolCall: { ...reply.toolCall('list_files', { path: '' }), text: cleared.text },
  pause: reply.pauseTurn(),
  prose: reply.text('Nothing to report.'),
  empty: reply.text(''),
  garbled: reply.json({ findings: [{ severity: 'critical' }], verdicts: [{ id: 'c1' }] }),
  promptTooLong: reply.promptTooLong(),
  badRequest: reply.httpError(400, 'No'),
  unknownModel: reply.modelNotFound(),
  badKey: reply.unauthorized(),
  spendLimit: reply.spendLimit(),
};

const modelFault = fc.record({
  role: fc.constantFrom('*', 'finder', 'finder', 'verifier', 'style'),
  name: fc.constantFrom(...(Object.keys(MODEL_FAULTS) as (keyof typeof MODEL_FAULTS)[])),
  skip: fc.constantFrom(0, 0, 1, 2),
  times: fc.constantFrom(1, 2, Infinity),
});

const githubFault = fc.record({
  route: fc.constantFrom(
    'GET /pulls/1',
    'GET /compare/*',
    'GET /issues/*/comments',
    'POST /issues/*/comments',
    'PATCH /issues/comments/*',
    'POST /statuses/*',
    'POST /graphql',
    'GET /info/refs',
    'POST /git-upload-pack',
  ),
  how: fc.constantFrom({ drop: true }, ...[403, 404, 422, 500, 502].map((status) => ({ status }))),
  after: fc.boolean(),
  skip: fc.constantFrom(0, 0, 1, 2),
  times: fc.constantFrom(1, 2, Infinity),
});

export const trial = fc.record({
  files: fc.uniqueArray(file, { minLength: 1, maxLength: 5, selector: ({ path }) => path }),
  finder: fc.constantFrom('logic', 'security'),
  config: fc.record({ concurrency: fc.constantFrom(1, 8), max_cost_usd: fc.constantFrom(0.3, 5, 5, 50) }),
  modelFaults: fc.array(modelFault, { maxLength: 3 }),
  githubFaults: fc.array(githubFault, { maxLength: 3 }),
});

type Trial = typeof trial extends fc.Arbitrary<infer T> ? T : never;

export function withModelFaults(
  { modelFaults, finder }: Pick<Trial, 'modelFaults' | 'finder'>,
  finds: Script,
) {
  const faults = modelFaults.map(({ role, name, skip, times }): Script => {
    let seen = 0;
    return (request) =>
      ['*', request.role].includes(role === 'finder' ? finder : role) && ++seen > skip && seen <= skip + times
        ? MODEL_FAULTS[name]
        : undefined;
  });
  return firstOf(...faults, finds);
}

export function addGitHubFaults({ githubFaults }: Pick<Trial, 'githubFaults'>, github: GitHub) {
  for (const { route, how, skip, ...fault } of githubFaults) {
    let seen = 0;
    github.fault(route, { ...how, ...fault, when: () => ++seen > skip });
  }
}
