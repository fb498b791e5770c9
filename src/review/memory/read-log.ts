import type { ChangedFile } from '../../change/change';
import { digest } from '../../common/digest';
import { groupBy } from '../../common/lists';
import { type Part, partsOf } from '../../context/parts';
import { type Candidate, CHECKS, LINTER, type TrackedFinding } from '../finding';
import type { Memory } from './schema';
import { promptVersion } from '../prompts/version';
import type { Reviewer } from '../reviewers/roster';
import { isProse, RISK } from '../plan/risk';
import type { Session } from '../session';

/** A part of a file, with the reviewers that must read it. */
export interface Unit {
  part: Part;
  key: string;
  reviewers: Reviewer[];
}

type Pair = [key: string, fingerprint: string];

/**
 * Cuts the list before about every 32nd key. The keys themselves say where, so adding or changing a
 * file alters only the stretch around it.
 */
function stretchesOf(pairs: Pair[]): Pair[][] {
  const stretches: Pair[][] = [];
  pairs.forEach((pair, i) => {
    if (i === 0 || (/^[AB]/.test(pair[0]) && pair[0] !== pairs[i - 1]![0])) stretches.push([]);
    stretches.at(-1)!.push(pair);
  });
  return stretches;
}

const short = (hash: string): string => hash.slice(0, 8);

/**
 * Who has read what. Keys come from content and fingerprints from settings and prompts, so a result
 * is reused exactly as long as all that it depended on is the same.
 */
export class ReadLog {
  readonly prompts = promptVersion();
  readonly units = new Map<ChangedFile, Unit[]>();
  /** Identifies the content of the whole change. */
  readonly changeVersion: string;
  private readonly fingerprints = new Map<string, string>();
  private readonly fileVersions = new Map<string, string>();
  private readonly suspectKeys = new Map<Candidate, string>();
  private readonly done = new Set<string>();
  /** Every pair of key and fingerprint that this change needs. */
  private readonly needed: Pair[] = [];

  constructor(bench: Session) {
    const { config, reviewers, skills } = bench;
    const { verifier, fail_on, min_severity, min_confidence } = config;
    const common = digest(
      this.prompts,
      bench.system,
      skills.version,
      verifier,
      fail_on,
      min_severity,
      min_confidence,
    );
    for (const name of [CHECKS, LINTER]) this.fingerprints.set(name, short(common));
    for (const { name } of reviewers)
      this.fingerprints.set(name, short(digest(common, name, config.reviewers[name])));

    for (const file of bench.files) {
      const escalation = bench.risks.get(file) === RISK.escalated && config.escalate.model;
      const version = digest(file.contentId, bench.surroundings.guidance.versionFor(file.path), escalation);
      this.fileVersions.set(file.path, version);
      const covering = reviewers.filter((reviewer) => reviewer.covers(file.path));
      const interested = covering.filter((reviewer) => !(reviewer.skipsProse && isProse(file)));
      const readers = interested.length > 0 ? interested : covering;
      // The first line is in the key in case a later release cuts the same file in other places.
      const units = partsOf(file).map((part) => ({
        part,
        key: digest(version, part.index, part.of, part.rows[0]?.line),
        reviewers: readers,
      }));
      this.units.set(file, units);
      for (const { key } of units)
        for (const { name } of readers) this.needed.push([key, this.fingerprintOf(name)]);
    }
    for (const suspect of bench.suspects) {
      const key = digest(this.fileVersions.get(suspect.path), suspect.line, suspect.title);
      this.suspectKeys.set(suspect, key);
      this.needed.push([key, this.fingerprintOf(suspect.reviewer)]);
    }
    this.changeVersion = digest(bench.change.files.map((file) => file.contentId));
  }

  recall({ read, stretches }: Pick<Memory, 'read' | 'stretches'>): void {
    const whole = new Set(stretches);
    for (const stretch of stretchesOf(this.needed))
      if (whole.has(digest(stretch))) for (const pair of stretch) this.done.add(pair.join());
    for (const { by, keys } of read)
      for (const key of keys) for (const print of by) this.done.add(`${key},${print}`);
  }

  /** Only what this change needs: the findings of older content are gone, so its keys must go too. */
  remember(): Pick<Memory, 'read' | 'stretches'> {
    const isDone = (pair: Pair): boolean => this.done.has(pair.join());
    const all = stretchesOf(this.needed);
    const whole = all.filter((stretch) => stretch.every(isDone));
    // Keys are given up from the end, so those that a stretch stands for come last.
    const done = [...all.filter((stretch) => !whole.includes(stretch)), ...whole].flat().filter(isDone);
    const readers = [...groupBy(done, ([key]) => key)].map(([key, pairs]) => ({
      key,
      by: pairs.map(([, print]) => print),
    }));
    return {
      read: [...groupBy(readers, ({ by }) => by.join()).values()].map((same) => ({
        by: same[0]!.by,
        keys: same.map(({ key }) => key),
      })),
      stretches: whole.map((stretch) => digest(stretch)),
    };
  }

  /** The reviewers that have yet to read the unit. */
  dueFor(unit: Unit): Reviewer[] {
    return unit.reviewers.filter(({ name }) => !this.done.has(`${unit.key},${this.fingerprintOf(name)}`));
  }

  hasRead(file: ChangedFile): boolean {
    return this.units.get(file)?.every((unit) => this.dueFor(unit).length === 0) ?? false;
  }

  /** Makes every reviewer read the file again. */
  forget(path: string): void {
    for (const { key, reviewers } of [...this.units].find(([file]) => file.path === path)?.[1] ?? [])
      for (const { name } of reviewers) this.done.delete(`${key},${this.fingerprintOf(name)}`);
  }

  markRead(unit: Unit, reviewer: Reviewer): void {
    this.done.add(`${unit.key},${this.fingerprintOf(reviewer.name)}`);
  }

  /** True the first time only. Whatever the verifier then says, or fails to, is kept among the findings. */
  takeSuspect(suspect: Candidate): boolean {
    const entry = `${this.suspectKeys.get(suspect)},${this.fingerprintOf(suspect.reviewer)}`;
    return !this.done.has(entry) && Boolean(this.done.add(entry));
  }

  /** Empty for a reviewer that is not on. */
  fingerprintOf(reviewer: string): string {
    return this.fingerprints.get(reviewer) ?? '';
  }

  basisOf({ reviewer, path }: Candidate): TrackedFinding['basis'] {
    return {
      reviewer: this.fingerprintOf(reviewer),
      file: short(this.fileVersions.get(path) ?? ''),
      change: this.changeVersion,
    };
  }
}
