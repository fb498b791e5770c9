import type { Change, Skip } from '../change/change';
import type { GitSnapshot } from '../change/snapshot';
import { digest } from '../common/digest';
import type { Config } from '../config/schema';
import type { Report } from '../review/report';
import { FILE_STATE, type ScanMemory } from './scan-memory';

const UNCHANGED: Skip = { status: 'unchanged', reason: '' };
const HELD: Skip = {
  status: 'unreviewed',
  reason: 'the issue has no room for more findings. Fix or dismiss about half of the open ones',
};

/** Guidance and the built-in prompts are left out: each edit to them would start a scan of weeks again. */
export function settingsOf(config: Config): string {
  const { reviewers, verifier, escalate, depth, instructions, checks, min_severity, min_confidence } = config;
  return digest(reviewers, verifier, escalate, depth, instructions, checks, min_severity, min_confidence);
}

/** The files of `now` that need no reading, because they are as an earlier scan read them in `then`. */
export async function skipsSince(
  { states, has_room }: ScanMemory,
  then: GitSnapshot,
  now: GitSnapshot,
): Promise<Map<string, Skip>> {
  const skips = new Map<string, Skip>();
  for (const [i, path] of (await then.paths()).entries()) {
    const skip =
      states[i] === FILE_STATE.read ? UNCHANGED : states[i] === FILE_STATE.held && !has_room && HELD;
    if (!skip) continue;
    const [before, after] = await Promise.all([then.entry(path), now.entry(path)]);
    if (before?.id === after?.id && before?.mode === after?.mode) skips.set(path, skip);
  }
  return skips;
}

/** An ignored file stays unread, so that it is read once the rule that ignores it is gone. */
export function statesAfter(paths: string[], { files }: Change, report: Report): string {
  const states = new Map(
    files.map(({ path, skip }, i) => {
      const isRead = skip ? skip === UNCHANGED : report.files[i]!.status !== 'unreviewed';
      return [path, isRead ? FILE_STATE.read : skip === HELD ? FILE_STATE.held : FILE_STATE.unread];
    }),
  );
  return paths.map((path) => states.get(path) ?? FILE_STATE.unread).join('');
}
