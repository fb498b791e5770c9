import type { ChangedFile } from '../../change/change';
import { groupBy, unique } from '../../common/lists';
import { count } from '../../common/words';
import { viewOf } from '../../context/view';
import { budgetNotices } from './file-notices';
import { couldBlock } from './verdict';
import type { Read, ReadLog } from '../memory/read-log';
import type { FileResult } from '../report';
import type { Session } from '../session';

export interface Coverage {
  files: FileResult[];
  notices: string[];
}

function fileResult(file: ChangedFile, status: FileResult['status'], reason = ''): FileResult {
  return { path: file.path, ...(file.status === 'renamed' && { old_path: file.oldPath }), status, reason };
}

/** A sample is no review of its file, and a view says what it left out. */
function readResult(file: ChangedFile, status: 'reviewed' | 'unchanged'): FileResult {
  const { omissions } = viewOf(file);
  const decoded = file.encoding ? [`decoded from ${file.encoding}`] : [];
  const reason = [...omissions, ...(file.formatNotes ?? []), ...decoded].join(', ');
  return {
    ...fileResult(file, file.sample ? 'ignored' : status, reason),
    ...(omissions.length > 0 && { partial: true }),
  };
}

/**
 * Accounts for every changed file. A file counts as read only where the read log says so, so a path
 * that forgot to record its work ends as unreviewed and never as reviewed.
 */
export function coverageOf(session: Session, readLog: ReadLog, reads: Read[]): Coverage {
  if (session.input.checksOnly) {
    const files = session.change.files.map((file) =>
      fileResult(file, file.skip?.status ?? 'reviewed', file.skip?.reason ?? 'built-in checks only'),
    );
    return { files, notices: [] };
  }
  const readsOf = groupBy(reads, ({ unit }) => unit.part.file);
  const tolerated: { name: string; reason: string; path: string }[] = [];

  const files = session.change.files.map((file): FileResult => {
    if (file.skip) return fileResult(file, file.skip.status, file.skip.reason);
    const units = readLog.units.get(file) ?? [];
    if (units[0]?.reviewers.length === 0)
      return fileResult(file, 'ignored', "outside every reviewer's `paths`");
    const own = readsOf.get(file) ?? [];
    const missing = units.flatMap((unit) =>
      readLog.dueFor(unit).map((reviewer, _, due) => ({
        name: reviewer.name,
        path: file.path,
        reason:
          own.find((read) => read.unit === unit && read.reviewer === reviewer)?.failure ??
          'it was not reached. Rerun',
        // Where every reviewer failed, nobody read the file, even if none of them could have blocked.
        // A scan never comes back to a file that counts as read.
        essential:
          session.change.scan === true ||
          couldBlock(reviewer.max_severity, session.config) ||
          due.length === unit.reviewers.length,
      })),
    );
    const gap = missing.find(({ essential }) => essential);
    if (gap) return fileResult(file, 'unreviewed', gap.reason);
    tolerated.push(...missing);
    return readResult(file, own.some(({ failure }) => !failure) ? 'reviewed' : 'unchanged');
  });

  const notices = [...groupBy(tolerated, ({ name }) => name)].map(([name, own]) => {
    const unread = count(unique(own.map(({ path }) => path)).length, 'file');
    return `The ${name} reviewer, which cannot block, did not read ${unread}: ${own[0]!.reason}.`;
  });
  return { files, notices: [...budgetNotices(files, readLog), ...notices] };
}
