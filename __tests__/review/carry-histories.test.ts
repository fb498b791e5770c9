import fc from 'fast-check';
import { pushes } from '../fixtures/memory-pushes';
import * as reply from '../support/anthropic/replies';
import type { Script } from '../support/anthropic/scripts';
import { closeAll } from '../support/scenario';

afterEach(closeAll);

const FILES = ['src/a.js', 'src/b.js', 'src/c.js'];
const EDITS = ['plant', 'remove', 'shift', 'move', 'rename', 'format', 'guard', 'dismiss', 'none'] as const;

/** The first two are equal lines with one title, so that grouping and mistaken places are in play. */
const KINDS = [
  { call: 'charge', title: 'Customer pays twice' },
  { call: 'charge', title: 'Customer pays twice' },
  { call: 'erase', title: 'Records are lost' },
];

const step = fc.record({
  edit: fc.constantFrom(...EDITS),
  bug: fc.nat(KINDS.length - 1),
  file: fc.constantFrom(...FILES),
  reviewers: fc.constantFrom('silent', 'silent', 'repeat', 'down'),
  verifier: fc.constantFrom('honest', 'honest', 'unsure', 'lower', 'mute', 'down'),
  run: fc.constantFrom('push', 'push', 'push', 'full', 'new prompt', 'cancelled'),
});
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

class World {
  padding = Object.fromEntries(FILES.map((file) => [file, 0]));
  bugs = KINDS.map((kind, i) => ({
    ...kind,
    name: `step${i}`,
    file: FILES[0],
    variable: 'order',
    end: ';',
    present: true,
    /** Another file makes it harmless, and an honest verifier refutes it. */
    guarded: false,
    confirmed: false,
    /** It has blocked, and has been neither refuted nor dismissed since. */
    owed: false,
    /** As the last run saw it. */
    wasAway: false,
    lastFile: FILES[0],
  }));

  lineOf = ({ call, variable, end, present }) => (present ? `${call}(${variable}.id)${end}` : 'skip();');

  tree() {
    const source = (file) =>
      '// Note.\n'.repeat(this.padding[file]) +
      this.bugs
        .filter((bug) => bug.file === file)
        .map((bug) => `function ${bug.name}(${bug.variable}) {\n  ${this.lineOf(bug)}\n}\n`)
        .join('');
    const guards = this.bugs.map(({ name, guarded }) => `protect('${name}', ${guarded});\n`).join('');
    return {
      ...Object.fromEntries(FILES.map((file) => [file, source(file) || null])),
      'src/guards.js': guards,
    };
  }

  placeOf(bug) {
    const before = this.bugs.slice(0, this.bugs.indexOf(bug)).filter(({ file }) => file === bug.file);
    return { path: bug.file, line: this.padding[bug.file] + before.length * 3 + 2 };
  }

  findingOn(bug, findings) {
    const { path, line } = this.placeOf(bug);
    return findings.find(
      (finding) =>
        finding.status !== 'fixed' &&
        [finding, ...finding.also_at].some((place) => place.path === path && place.line === line),
    );
  }

  apply({ edit, bug: index, file }: Step) {
    const bug = this.bugs[index];
    if (edit === 'plant' || edit === 'remove') bug.present = edit === 'plant';
    if (edit === 'shift') this.padding[file] = (this.padding[file] + 7) % 20;
    if (edit === 'move') bug.file = file;
    if (edit === 'rename') bug.variable = bug.variable === 'order' ? 'sale' : 'order';
    if (edit === 'format') bug.end = bug.end ? '' : ';';
    if (edit === 'guard') bug.guarded = !bug.guarded;
  }

  script({ reviewers, verifier }: Pick<Step, 'reviewers' | 'verifier'>): Script {
    return (request) => {
      if ((request.role === 'verifier' ? verifier : reviewers) === 'down') return reply.httpError(400, 'No.');
      if (request.role === 'logic' && reviewers === 'repeat') {
        const seen = this.bugs.filter((bug) => bug.present && request.text.includes(`function ${bug.name}(`));
        return reply.findings(
          ...seen.map((bug) => ({ ...this.placeOf(bug), quote: this.lineOf(bug), title: bug.title })),
        );
      }
      if (request.role !== 'verifier') return;
      return reply.verdicts(request, ({ text }) => {
        if (verifier !== 'honest') return { unsure: 'unsure', lower: { severity: 'low' } }[verifier];
        const bug = this.bugs.find((one) => text.includes(`${Object.values(this.placeOf(one)).join(':')}\n`));
        if (bug) Object.assign(bug, { confirmed: !bug.guarded, owed: bug.owed && !bug.guarded });
        return bug?.present && !bug.guarded ? 'confirmed' : 'refuted';
      });
    };
  }
}

test('a blocker whose code is still there, and that was neither refuted nor dismissed, always still blocks', async () => {
  const pull = await pushes();
  let checked = 0;
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 10 }), async (steps) => {
    const world = new World();
    Object.assign(pull, { memory: undefined, config: { reviewers: { style: false, security: false } } });
    pull.dismissals.clear();
    let report = await pull.push(world.tree(), world.script({ reviewers: 'repeat', verifier: 'honest' }));

    for (const [i, next] of steps.entries()) {
      const open = (bug) => world.findingOn(bug, report.findings);
      const upToDate = JSON.stringify(pull.tree) === JSON.stringify(world.tree());
      for (const bug of world.bugs.filter(({ present, confirmed }) => present && confirmed && upToDate))
        bug.owed ||= Boolean(open(bug)?.blocking) && !pull.dismissals.has(open(bug).id);
      const id = upToDate && next.edit === 'dismiss' && open(world.bugs[next.bug])?.id;
      if (id) {
        pull.dismiss(id);
        // It covers every place that the finding has had.
        const title = open(world.bugs[next.bug]).title;
        for (const bug of world.bugs)
          if (open(bug)?.id === id || (!bug.present && bug.title === title)) bug.owed = false;
      }
      world.apply(next);
      if (next.run === 'cancelled') continue;
      // Code that is removed, and later written into another file, is new code.
      for (const bug of world.bugs) {
        if ((!bug.present || bug.wasAway) && bug.file !== bug.lastFile) bug.owed = false;
        Object.assign(bug, { wasAway: !bug.present, lastFile: bug.file });
      }
      if (next.run === 'new prompt') pull.config = { ...pull.config, instructions: `Version ${i}.` };
      report = await pull.push(world.tree(), world.script(next), next.run === 'full');

      for (const bug of world.bugs.filter(({ owed, present }) => owed && present)) {
        expect([bug.name, report.verdict, open(bug)?.blocking]).toEqual([bug.name, 'fail', true]);
        checked++;
      }
    }
    // And there is always a way out.
    for (const bug of world.bugs) bug.present = false;
    expect((await pull.push(world.tree())).verdict).toBe('pass');
  });
  await fc.assert(property, { seed: 5, numRuns: Number(process.env.HISTORIES ?? 40) });
  expect(checked).toBeGreaterThan(200);
});
