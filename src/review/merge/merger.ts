import type { ChangedFile } from '../../change/change';
import { compareText, groupBy, unique } from '../../common/lists';
import { atLeast, severityRank } from '../../common/severity';
import type { Config } from '../../config/schema';
import {
  CHECKS,
  dismissalOf,
  type Dismissals,
  isProven,
  type Judged,
  LINTER,
  type TrackedFinding,
  overlaps,
} from '../finding';
import { couldBlock } from '../gate/verdict';
import { freeId, idOf, nearbyIds, shortId } from './ids';
import type { ReadLog } from '../memory/read-log';
import { similarity, sameProblem, sameTitle } from './same-problem';
import { squash } from '../quote';
import { isFileOf } from '../memory/relocation';

const PROOF = { rule: 3, confirmed: 2, unverified: 1, unsure: 0 } as const;

/** Best proven first, then most severe; a reviewer's words before a tool's. */
export function byStrength(a: Judged, b: Judged): number {
  const fromTool = ({ reviewer }: Judged): number => Number(reviewer === CHECKS || reviewer === LINTER);
  return (
    PROOF[b.verification] - PROOF[a.verification] ||
    severityRank(b.severity) - severityRank(a.severity) ||
    fromTool(a) - fromTool(b) ||
    compareText(a.path, b.path) ||
    a.line - b.line ||
    compareText(b.reviewer, a.reviewer) ||
    compareText(a.title, b.title)
  );
}

/** Whether nothing that could affect the verdict is lost by showing `a` in place of `b`. */
function covers(a: Judged, b: Judged): boolean {
  return PROOF[a.verification] >= PROOF[b.verification] && atLeast(a.severity, b.severity);
}

export interface History {
  /** All that the memory held. */
  earlier: TrackedFinding[];
  /** Those of them that are still in the code. */
  live: TrackedFinding[];
  dismissals: Dismissals;
  files: ChangedFile[];
  config: Config;
}

type Entry = TrackedFinding & Pick<Judged, 'problem'>;

/** Brings this run's findings together with each other and with the earlier ones, and gives them their ids. */
export class Merger {
  private readonly entries: Entry[];
  private readonly byPath: Map<string, Entry[]>;
  /** The earlier findings whose ids nothing in the code holds so far. */
  private readonly vacant: Set<TrackedFinding>;
  private readonly taken: Set<string>;
  private readonly added = new Set<Entry>();

  constructor(
    private readonly history: History,
    private readonly ledger: ReadLog,
  ) {
    this.entries = history.live.map((observation) => ({ ...observation }));
    this.byPath = groupBy(this.entries, (entry) => entry.path);
    const live = new Set(history.live.map(({ id }) => id));
    this.vacant = new Set(history.earlier.filter(({ id }) => !live.has(id)));
    this.taken = new Set(history.earlier.flatMap(({ id, group }) => [id, group]));
  }

  merge(fresh: Judged[]): TrackedFinding[] {
    const ordered = fresh.toSorted(byStrength);
    const dismissed = this.forgottenDismissals(ordered);
    // A dismissed one goes first, so that its duplicates join it and not the other way round.
    for (const judged of unique([...dismissed.keys(), ...ordered]))
      if (!this.absorb(judged)) this.add(judged, dismissed.get(judged));
    this.groupPlaces();
    return this.entries.map(({ problem, ...observation }) => observation);
  }

  private fileOf({ path }: Judged): ChangedFile {
    return this.history.files.find((file) => file.path === path)!;
  }

  /**
   * Without the summary comment, the id in the dismissing comment is all that is left of a finding.
   * Where it fits two problems, it covers neither.
   */
  private forgottenDismissals(fresh: Judged[]): Map<Judged, string> {
    const orphans = [...this.history.dismissals.keys()].filter((id) => !this.taken.has(id));
    if (orphans.length === 0) return new Map();
    const nearby = new Map(fresh.map((judged) => [judged, nearbyIds(judged, this.fileOf(judged))]));
    return new Map(
      orphans.flatMap((id): [Judged, string][] => {
        const [first, ...others] = fresh.filter((judged) => nearby.get(judged)!.includes(id));
        const clear = first && others.every((one) => overlaps(first, one) && sameProblem(first, one, false));
        return clear ? [[first, id]] : [];
      }),
    );
  }

  /** Waving a small thing through says nothing about a worse one, nor a reviewer's guess about a proven secret. */
  private outgrows(judged: Judged, dismissed: TrackedFinding): boolean {
    if (judged.verification === 'rule') return dismissed.verification !== 'rule';
    return couldBlock(judged.severity, this.history.config) && !atLeast(dismissed.severity, judged.severity);
  }

  private absorb(judged: Judged): boolean {
    for (const twin of this.byPath.get(judged.path) ?? []) {
      if (!overlaps(twin, judged) || !sameProblem(twin, judged, !this.added.has(twin))) continue;
      if (dismissalOf(twin, this.history.dismissals)) {
        if (this.outgrows(judged, twin)) continue;
        // Should the dismissal be withdrawn, the proof must not have been lost.
        if (isProven(judged) && !twin.upheld)
          Object.assign(twin, { verification: 'confirmed', upheld: true });
        return true;
      }
      if (covers(twin, judged)) return true;
      if (!covers(judged, twin)) continue;
      Object.assign(twin, judged, { upheld: isProven(judged), basis: this.ledger.basisOf(judged) });
      return true;
    }
    return false;
  }

  /** The earlier finding that this one is: back again, or still there after an edit that did not fix it. */
  private predecessorOf(judged: Judged): TrackedFinding | undefined {
    const alike = [...this.vacant].filter(
      (old) =>
        old.scope === judged.scope &&
        old.identity === judged.identity &&
        isFileOf(old, this.fileOf(judged)) &&
        (old.verification === 'rule' ? sameTitle(old, judged) : sameProblem(old, judged, true)),
    );
    const isDismissed = (old: TrackedFinding): boolean => Boolean(dismissalOf(old, this.history.dismissals));
    return (
      alike.find(
        (old) =>
          squash(old.quote) === squash(judged.quote) && !(isDismissed(old) && this.outgrows(judged, old)),
      ) ?? alike.find((old) => !old.fixed && !isDismissed(old) && similarity(old.quote, judged.quote) >= 0.5)
    );
  }

  private add(judged: Judged, dismissedAs?: string): void {
    const old = dismissedAs ? undefined : this.predecessorOf(judged);
    const isTaken = (id: string): boolean => this.taken.has(id) || this.history.dismissals.has(id);
    const entry: Entry = {
      ...judged,
      id: dismissedAs ?? old?.id ?? freeId((ordinal) => idOf(judged, ordinal), isTaken),
      group: dismissedAs ?? old?.group ?? '',
      seen: old?.seen ?? this.ledger.changeVersion,
      prompts: old?.prompts ?? this.ledger.prompts,
      fixed: false,
      upheld: isProven(judged),
      basis: this.ledger.basisOf(judged),
    };
    if (old) this.vacant.delete(old);
    this.entries.push(entry);
    this.byPath.set(entry.path, [...(this.byPath.get(entry.path) ?? []), entry]);
    this.taken.add(entry.id);
    this.added.add(entry);
  }

  /**
   * One problem in many places is one finding. It takes in no place later on, because a dismissal,
   * which may be on its way, must cover only the places that were shown.
   */
  private groupPlaces(): void {
    const groups: Entry[][] = [];
    for (const entry of this.entries.filter(({ group }) => !group)) {
      const group = groups.find(
        ([first]) =>
          first!.verification === entry.verification &&
          first!.identity === entry.identity &&
          (sameTitle(first!, entry) || (entry.problem !== undefined && first!.problem === entry.problem)),
      );
      if (group) group.push(entry);
      else groups.push([entry]);
    }
    for (const members of groups) {
      // An id made from all the places covers exactly those, even when only the id is left.
      const ids = members.map(({ id }) => id).sort();
      const group =
        ids.length === 1
          ? ids[0]!
          : freeId(
              (ordinal) => shortId(ids, ordinal),
              (id) => this.taken.has(id),
            );
      this.taken.add(group);
      for (const member of members) member.group = group;
    }
  }
}
