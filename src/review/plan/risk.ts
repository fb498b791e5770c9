import type { ChangedFile } from '../../change/change';
import { sum } from '../../common/lists';
import { count } from '../../common/words';
import { isTest, languageOf } from '../../syntax/languages';

/** Decides only the order of reading, and so what a budget reaches first. */
export const RISK = { prose: 0, test: 1, code: 2, sensitive: 3, escalated: 4 } as const;

const SENSITIVE_PATH =
  /auth(?!or(?!i))|login|session|passw|token|secret|credential|permission|rbac|\bacl|crypt|security|payment|billing|checkout|invoice|refund|migrat|\.sql$|^\.github\/(workflows|actions)\/|dockerfile|\.tf$/i;
const GUARD = /auth|permission|allowed|is_?admin|verif|valid|saniti[sz]e|escape|csrf|forbidden|\b40[13]\b/i;
/** `.txt` and `.mdx` are left out: `requirements.txt` and MDX are run. */
const PROSE =
  /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|NOTICE|AUTHORS|CHANGELOG|COPYING)(\.txt)?$/i;

const LARGE = { lines: 2000, files: 75 };

export function isProse(file: ChangedFile): boolean {
  return PROSE.test(file.path) && PROSE.test(file.oldPath) && file.notes.length === 0;
}

function deletesGuard(file: ChangedFile): boolean {
  return file.edits.some(({ oldStart, oldCount }) =>
    file.before.slice(oldStart - 1, oldStart - 1 + oldCount).some((line) => GUARD.test(line ?? '')),
  );
}

export function riskOf(file: ChangedFile): number {
  if (isProse(file)) return RISK.prose;
  if (isTest(file.path)) return RISK.test;
  return SENSITIVE_PATH.test(file.path) || deletesGuard(file) ? RISK.sensitive : RISK.code;
}

function changesCode(file: ChangedFile): boolean {
  const code = (lines: ChangedFile['after'], start: number, length: number): string =>
    lines
      .slice(start - 1, start - 1 + length)
      .filter((line) => !/^\s*(\/\/|\/?\*|#( |$))/.test(line ?? ''))
      .join('')
      .replace(/\s/g, '');
  return file.edits.some(
    (edit) =>
      code(file.before, edit.oldStart, edit.oldCount) !== code(file.after, edit.newStart, edit.newCount),
  );
}

/** Remarks on the change as a whole. They never block. */
export function remarksOn(files: ChangedFile[], repositoryPaths: string[]): string[] {
  const read = files.filter((file) => file.skip?.status !== 'ignored');
  const lines = sum(read, (file) => sum(file.edits, (edit) => edit.oldCount + edit.newCount));
  const remarks: string[] = [];
  if (lines > LARGE.lines || read.length > LARGE.files) {
    remarks.push(
      `This is a very large change (${count(lines, 'line')} in ${count(read.length, 'file')}). Smaller ones get a closer review.`,
    );
  }
  const untested =
    !files.some((file) => isTest(file.path)) &&
    read.some((file) => languageOf(file.path) && changesCode(file));
  // Where there are no tests at all, the remark would be on every pull request.
  if (untested && repositoryPaths.some(isTest)) remarks.push('Code changed, but no test did.');
  return remarks;
}
