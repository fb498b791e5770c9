import { matcher } from '../../change/patterns';
import { lowerOf } from '../../common/severity';
import {
  type Candidate,
  CHECKS,
  dismissalOf,
  type Dismissals,
  type TrackedFinding,
  overlaps,
} from '../finding';
import { couldBlock } from '../gate/verdict';
import type { ReadLog } from './read-log';
import { isFileOf, relocate } from './relocation';
import type { Ruling } from '../verify/verify';
import type { Session } from '../session';

/** The findings of earlier runs, sorted by what this run must do about them. */
export interface Carried {
  /** Their code is still there, and their verdict still holds. */
  settled: TrackedFinding[];
  /** Their code is still there, and they go to the verifier again. */
  rechecks: Set<Candidate>;
  /** Their code was edited. They are fixed once the file has been read again. */
  edited: TrackedFinding[];
  fixed: TrackedFinding[];
}

/** The finding as today's config has it. `undefined` where its reviewer or its file is now left out. */
function underConfig(old: TrackedFinding, bench: Session, ledger: ReadLog): TrackedFinding | undefined {
  if (old.verification === 'rule') return old;
  const reviewer = bench.reviewers.find(({ name }) => name === old.reviewer);
  const ignored = bench.change.files.some(
    (file) => file.path === old.path && file.skip?.status === 'ignored',
  );
  if (ignored || !ledger.fingerprintOf(old.reviewer) || reviewer?.covers(old.path) === false)
    return undefined;
  return { ...old, severity: lowerOf(old.severity, reviewer?.max_severity ?? 'critical') };
}

/** Whether a finding that began as a risky pattern has ended with that pattern. */
function patternIsGone(old: TrackedFinding, moved: TrackedFinding, { suspects, config }: Session): boolean {
  if (old.reviewer !== CHECKS) return false;
  if (suspects.some((suspect) => overlaps(suspect, moved) && suspect.title === moved.title)) return false;
  const excepted = config.checks.allow.some(({ paths }) => matcher(paths)(moved.path));
  // An edit nearby can hide a line from its pattern and leave the harm as it was.
  return excepted || moved.quote !== old.quote || !couldBlock(old.severity, config);
}

function reopened(old: TrackedFinding): TrackedFinding {
  return { ...old, fixed: false, verification: 'confirmed' };
}

export function carryForward(
  remembered: TrackedFinding[],
  bench: Session,
  ledger: ReadLog,
  dismissals: Dismissals,
  full: boolean,
): Carried {
  const isDismissed = (old: TrackedFinding): boolean => Boolean(dismissalOf(old, dismissals));
  const isSerious = (old: TrackedFinding): boolean => couldBlock(old.severity, bench.config);
  const earlier = remembered.flatMap((stored) => {
    const old = underConfig(stored, bench, ledger);
    // Another reviewer may have said the same, and been merged into this one.
    if (!stored.fixed && isSerious(stored) && !(old && isSerious(old))) ledger.forget(stored.path);
    return old ?? [];
  });
  const files = bench.change.files.filter((file) => file.skip?.status !== 'ignored');
  const places = relocate(
    // Exact rules run every time, and open their findings again under the same ids.
    earlier.filter(({ verification }) => verification !== 'rule'),
    { files, unread: files.filter((file) => !ledger.hasRead(file)), isDismissed, isSerious },
  );

  const carried: Carried = { settled: [], rechecks: new Set(), edited: [], fixed: [] };
  for (const old of earlier) {
    const file = files.find((one) => isFileOf(old, one));
    // Nothing can be called gone from a file that is too large to load.
    if (file?.skip && file.edits.length === 0) {
      (old.fixed ? carried.fixed : carried.settled).push(old);
      continue;
    }
    const untouched =
      !old.fixed && old.verification !== 'rule' && old.basis.file === ledger.basisOf(old).file;
    const moved = places.get(old) ?? (untouched ? old : undefined);
    const startOver = full || old.basis.reviewer !== ledger.fingerprintOf(old.reviewer);

    if (!moved) {
      // Without its basis it is verified again if the code comes back.
      const gone = { ...old, basis: { ...old.basis, change: '' } };
      if (old.fixed || old.verification === 'rule' || isDismissed(old))
        carried.fixed.push({ ...gone, fixed: true });
      else carried.edited.push({ ...gone, path: file?.path ?? old.path });
    } else if (isDismissed(old)) carried.settled.push({ ...moved, fixed: false });
    else if (patternIsGone(old, moved, bench)) carried.fixed.push({ ...old, fixed: true });
    else if (old.fixed && !old.upheld && !isSerious(old)) carried.fixed.push(moved);
    else if (!startOver || isSerious(old)) {
      // Code that was removed and has come back brings its finding with it.
      const current = moved.upheld ? reopened(moved) : moved;
      const basis = ledger.basisOf(current);
      // The fix for a serious finding may be in another file, and so may the undoing of that fix.
      const stale =
        startOver || basis.file !== old.basis.file || (isSerious(old) && basis.change !== old.basis.change);
      if (stale || (current.verification === 'unverified' && !current.fixed)) carried.rechecks.add(current);
      else (current.fixed ? carried.fixed : carried.settled).push(current);
    }
  }
  return carried;
}

/** What becomes of a finding that was due for the verifier again. `undefined` if it never was one. */
export function afterRecheck(
  old: TrackedFinding,
  ruling: Ruling | undefined,
  bench: Session,
  ledger: ReadLog,
): TrackedFinding | undefined {
  // Keeping the old basis makes the next run try again.
  if (!ruling || (old.upheld && ruling.judged?.verification === 'unverified')) return old;
  const basis = ledger.basisOf(old);
  const serious = couldBlock(old.severity, bench.config);
  if (!ruling.judged) {
    // What refutes it now may be a fix that a later push undoes.
    const maybeFixed = serious && old.seen !== ledger.changeVersion;
    return old.verification === 'unverified' && !maybeFixed
      ? undefined
      : { ...old, basis, fixed: true, upheld: false };
  }
  // Only a refutation ends a blocker. If doubt did, pushing often enough would.
  if (old.upheld && serious) return { ...old, basis };
  const { severity, verification, evidence } = ruling.judged;
  return {
    ...old,
    basis,
    severity,
    verification,
    evidence,
    fixed: false,
    upheld: verification === 'confirmed',
  };
}
