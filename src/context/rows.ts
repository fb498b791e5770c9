import type { ChangedFile, Edit } from '../change/change';
import { LIMITS } from '../change/limits';
import { clip } from '../common/words';
import { enclosingScope } from './code/scopes';
import { asData } from './data';

const NEAR_LINES = 3;
/** Shown around an edit in a function too long to show whole. */
const WINDOW_LINES = 15;
const WHOLE_SCOPE_LINES = 120;
/** What widening may add to one file. It depends on that file alone, so its parts stay the same from push to push. */
const WIDENING_CHARS = 12_000;
const CONTEXT_LINE_CHARS = 400;

export interface Row {
  sign: '+' | '-' | ':';
  /** At the base for a deleted line, else at the head. */
  line: number;
  /** As the model reads it, number and sign included. */
  text: string;
  /** Lines are left out before this one. */
  afterGap: boolean;
}

/** Lines at the head, both ends included. */
export interface Range {
  start: number;
  end: number;
}

function around(edit: Edit, margin: number): Range {
  return { start: edit.newStart - margin, end: edit.newStart + edit.newCount - 1 + margin };
}

function scopesOf(file: ChangedFile, edit: Edit): Range[] {
  const ends = edit.newCount === 0 ? [edit.newStart] : [edit.newStart, edit.newStart + edit.newCount - 1];
  return (
    ends
      .flatMap((line) => (line <= file.after.length && enclosingScope(file.path, file.after, line)) || [])
      // A deletion just above a function is not inside it.
      .filter((scope) => edit.newCount > 0 || scope.start < edit.newStart)
  );
}

/** Where a finding may be pinned: the changed code and the functions around it. */
export function changedRegion(file: ChangedFile): Range[] {
  if (file.edits.length === 0) return [{ start: 1, end: file.after.length }];
  return file.edits.flatMap((edit) => [around(edit, NEAR_LINES), ...scopesOf(file, edit)]);
}

function wideningsOf(file: ChangedFile, edit: Edit): Range[][] {
  const window = around(edit, WINDOW_LINES);
  return scopesOf(file, edit).map((scope) =>
    scope.end - scope.start < WHOLE_SCOPE_LINES
      ? [scope]
      : [
          { start: scope.start, end: scope.start + NEAR_LINES },
          { start: Math.max(scope.start, window.start), end: Math.min(scope.end, window.end) },
        ],
  );
}

function shownLines(file: ChangedFile): Set<number> {
  const shown = new Set<number>();
  const unseen = (ranges: Range[]): number[] =>
    ranges
      .flatMap(({ start, end }) => Array.from({ length: end - start + 1 }, (_, i) => start + i))
      .filter((line) => !shown.has(line) && file.after[line - 1] !== undefined);
  for (const line of unseen(file.edits.map((edit) => around(edit, NEAR_LINES)))) shown.add(line);
  let left = WIDENING_CHARS;
  for (const ranges of file.status === 'added' ? [] : file.edits.flatMap((edit) => wideningsOf(file, edit))) {
    const lines = unseen(ranges);
    const size = lines.reduce(
      (total, line) => total + Math.min(file.after[line - 1]!.length, CONTEXT_LINE_CHARS) + 6,
      0,
    );
    if (size > left) continue;
    left -= size;
    for (const line of lines) shown.add(line);
  }
  // A gap of a line or two saves nothing, and often hides a closing brace.
  for (const line of [...shown]) {
    const next = [2, 3].find((step) => shown.has(line + step));
    if (next) for (const between of unseen([{ start: line + 1, end: line + next - 1 }])) shown.add(between);
  }
  return shown;
}

export function numbered(line: number, sign: Row['sign'], text: string): string {
  return `${line}${sign} ${clip(text, sign === ':' ? CONTEXT_LINE_CHARS : LIMITS.lineChars)}`.trimEnd();
}

/** Every changed line of the file, with the code around it. */
export function rowsOf(file: ChangedFile): Row[] {
  const shown = shownLines(file);
  const rows: Row[] = [];
  let afterGap = false;
  const add = (sign: Row['sign'], line: number, text = ''): void => {
    rows.push({ sign, line, text: asData(numbered(line, sign, text)), afterGap });
    afterGap = false;
  };
  let line = 1;
  for (const edit of [
    ...file.edits,
    { oldStart: 0, oldCount: 0, newStart: file.after.length + 1, newCount: 0 },
  ]) {
    for (; line < edit.newStart; line++) {
      if (shown.has(line)) add(':', line, file.after[line - 1]);
      else afterGap = true;
    }
    for (let old = edit.oldStart; old < edit.oldStart + edit.oldCount; old++)
      add('-', old, file.before[old - 1]);
    for (; line < edit.newStart + edit.newCount; line++) add('+', line, file.after[line - 1]);
  }
  return rows;
}
