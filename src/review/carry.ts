import type { ChangedFile } from '../change/change';
import { lowerOf } from '../common/severity';
import {
  type Candidate,
  CHECKS,
  dismissalOf,
  type Dismissals,
  isProven,
  type Observation,
  overlaps,
} from './finding';
import { couldBlock } from './gate';
import type { Ledger } from './ledger';
import { locate } from './locate';
import type { Ruling } from './verifier';
import type { Workbench } from './workbench';

/** The findings of earlier runs, sorted by what this run must do about them. */
export interface Carried {
  /** Their code is still there, and their verdict still holds. */
  settled: Observation[];
  /** Their code is still there, and they go to the verifier again. */
  rechecks: Set<Candidate>;
  /** Their code was edited. They are fixed once the file has been read again. */
  edited: Observation[];
  fixed: Observation[];
}

/** The finding at its new lines. An open one follows its code into another file; a dismissal does not. */
function relocate(old: Observation, files: ChangedFile[], dismissed: boolean): Observation | undefined {
  const own = files.filter((file) => file.path === old.path || file.oldPath === old.path);
  const others = dismissed || old.fixed ? [] : files.filter((file) => !own.includes(file));
  for (const file of [...own, ...others]) {
    const found = locate(file, old.side, old.quote, old.line, old.scope);
    if (!found) continue;
    const { whole, changed, ...spot } = found;
    if (dismissed && !(spot.scope === old.scope && (whole || spot.quote === old.quote))) continue;
    if (!own.includes(file) && !(whole && changed)) continue;
    return { ...old, ...spot, suggestion: spot.quote === old.quote ? old.suggestion : '' };
  }
  return undefined;
}

export function carryForward(
  earlier: Observation[],
  bench: Workbench,
  ledger: Ledger,
  dismissals: Dismissals,
  full: boolean,
): Carried {
  const carried: Carried = { settled: [], rechecks: new Set(), edited: [], fixed: [] };
  const ignored = new Set(
    bench.change.files.filter((file) => file.skip?.status === 'ignored').map((file) => file.path),
  );
  for (const remembered of earlier) {
    const reviewer = bench.reviewers.find(({ name }) => name === remembered.reviewer);
    const old = {
      ...remembered,
      severity: lowerOf(remembered.severity, reviewer?.max_severity ?? 'critical'),
    };
    const dismissed = Boolean(dismissalOf(old, dismissals));
    const serious = couldBlock(old.severity, bench.config);
    const startOver = full || old.basis.reviewer !== ledger.fingerprintOf(old.reviewer);

    // Exact rules run every time, and open their findings again under the same ids.
    if (old.verification === 'rule' || (old.fixed && (!serious || dismissed))) {
      carried.fixed.push({ ...old, fixed: true });
      continue;
    }
    const outOfScope =
      !ledger.fingerprintOf(old.reviewer) || ignored.has(old.path) || reviewer?.covers(old.path) === false;
    if (outOfScope || (startOver && !serious && !dismissed)) continue;

    const moved = relocate(old, bench.files, dismissed);
    if (!moved) {
      (old.fixed || dismissed ? carried.fixed : carried.edited).push({
        ...old,
        fixed: old.fixed || dismissed,
      });
      continue;
    }
    const stillMatches = (suspect: Candidate): boolean =>
      overlaps(suspect, moved) && suspect.title === moved.title;
    if (old.reviewer === CHECKS && !bench.suspects.some(stillMatches)) continue;

    const basis = ledger.basisOf(moved);
    // The fix for a serious finding may be in another file, and so may the undoing of that fix.
    const stale =
      startOver || basis.file !== old.basis.file || (serious && basis.change !== old.basis.change);
    if (!dismissed && (stale || old.verification === 'unverified')) carried.rechecks.add(moved);
    else (old.fixed ? carried.fixed : carried.settled).push(moved);
  }
  return carried;
}

/** What becomes of a finding that went to the verifier again. `undefined` if it never was one. */
export function afterRecheck(
  { candidate, judged }: Ruling,
  bench: Workbench,
  ledger: Ledger,
): Observation | undefined {
  const old = candidate as Observation;
  const basis = ledger.basisOf(old);
  if (!judged)
    return old.verification === 'unverified' && !old.fixed ? undefined : { ...old, basis, fixed: true };
  const held = !old.fixed && isProven(old);
  // Keeping the old basis makes the next run try again.
  if (held && judged.verification === 'unverified') return old;
  // Only a refutation ends a blocker. If doubt did, pushing often enough would.
  if (held && couldBlock(old.severity, bench.config)) return { ...old, basis };
  const { severity, verification, evidence } = judged;
  return { ...old, basis, severity, verification, evidence, fixed: old.fixed && verification === 'unsure' };
}
