import type { ChangedFile } from '../change/change';
import { compareText, groupBy } from '../common/lists';
import { atLeast, severityRank } from '../common/severity';
import {
  CHECKS,
  dismissalOf,
  type Dismissals,
  type Judged,
  LINTER,
  type Observation,
  overlaps,
} from './finding';
import { idOf, nearbyIds, shortId } from './identity';
import type { Ledger } from './ledger';
import { sameProblem, sameTitle, wordedAlike } from './likeness';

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
  earlier: Observation[];
  /** Those of them that are still in the code. */
  live: Observation[];
  dismissals: Dismissals;
  files: ChangedFile[];
}

type Entry = Observation & Pick<Judged, 'problem'>;

/** Brings this run's findings together with each other and with the earlier ones, and gives them their ids. */
export class Merger {
  private readonly entries: Entry[];
  private readonly byPath: Map<string, Entry[]>;
  private readonly taken: Set<string>;
  private readonly earlier: Map<string, Observation>;
  private readonly added = new Set<Entry>();

  constructor(
    private readonly history: History,
    private readonly ledger: Ledger,
  ) {
    this.entries = history.live.map((observation) => ({ ...observation }));
    this.byPath = groupBy(this.entries, (entry) => entry.path);
    this.taken = new Set(this.entries.map((entry) => entry.id));
    this.earlier = new Map(history.earlier.map((observation) => [observation.id, observation]));
  }

  merge(fresh: Judged[]): Observation[] {
    const ordered = fresh
      .toSorted(byStrength)
      .map((judged) => ({ judged, dismissedAs: this.forgottenDismissal(judged) }));
    // A dismissed one goes first, so that its duplicates join it and not the other way round.
    for (const { judged, dismissedAs } of ordered.sort(
      (a, b) => Number(!a.dismissedAs) - Number(!b.dismissedAs),
    )) {
      if (!this.absorb(judged)) this.add(judged, dismissedAs);
    }
    this.groupPlaces();
    return this.entries.map(({ problem, ...observation }) => observation);
  }

  /** Without the summary comment, the id in the dismissing comment is all that is left of a finding. */
  private forgottenDismissal(judged: Judged): string | undefined {
    const orphans = [...this.history.dismissals.keys()].filter((id) => !this.earlier.has(id));
    const file = orphans.length > 0 && this.history.files.find(({ path }) => path === judged.path);
    return file ? nearbyIds(judged, file).find((id) => orphans.includes(id)) : undefined;
  }

  private absorb(judged: Judged): boolean {
    for (const twin of this.byPath.get(judged.path) ?? []) {
      if (!overlaps(twin, judged) || !sameProblem(twin, judged, !this.added.has(twin))) continue;
      if (dismissalOf(twin, this.history.dismissals)) {
        // Waving a small thing through says nothing about a worse one found on the same line.
        if (atLeast(twin.severity, judged.severity) || wordedAlike(twin, judged)) return true;
      } else if (covers(twin, judged)) return true;
      else if (covers(judged, twin)) {
        Object.assign(twin, judged, { basis: this.ledger.basisOf(judged) });
        return true;
      }
    }
    return false;
  }

  private add(judged: Judged, dismissedAs?: string): void {
    const isFree = (id: string): boolean => {
      const holder = this.earlier.get(id);
      const returned = holder && holder.path === judged.path && sameProblem(holder, judged, true);
      const outgrown =
        holder && dismissalOf(holder, this.history.dismissals) && !atLeast(holder.severity, judged.severity);
      return !this.taken.has(id) && (!holder || Boolean(returned && !outgrown));
    };
    let id = dismissedAs ?? idOf(judged);
    for (let ordinal = 1; !isFree(id); ordinal++) id = idOf(judged, ordinal);
    const {
      group = '',
      seen = this.ledger.changeVersion,
      prompts = this.ledger.prompts,
    } = this.earlier.get(id) ?? {};
    const entry: Entry = {
      ...judged,
      id,
      group,
      seen,
      prompts,
      fixed: false,
      basis: this.ledger.basisOf(judged),
    };
    this.entries.push(entry);
    this.byPath
      .set(entry.path, this.byPath.get(entry.path) ?? [])
      .get(entry.path)
      ?.push(entry);
    this.taken.add(id);
    this.added.add(entry);
  }

  /** One problem in many places is one finding. A dismissed finding takes in no new place. */
  private groupPlaces(): void {
    const { dismissals } = this.history;
    for (const entry of this.entries) if (!entry.group && dismissals.has(entry.id)) entry.group = entry.id;
    const groups = [
      ...groupBy(
        this.entries.filter((entry) => entry.group && !dismissalOf(entry, dismissals)),
        (entry) => entry.group,
      ).values(),
    ];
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
      const group = members[0]!.group || (ids.length === 1 ? ids[0]! : shortId(ids));
      for (const member of members) member.group = group;
    }
  }
}
