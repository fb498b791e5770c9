import { type Edit, rangeOf, type Side } from '../../change/change';
import { countWhile } from '../../common/sorted';

/** The index of the first edit that ends after the line starts. */
function editFrom(edits: Edit[], side: Side, line: number): number {
  return countWhile(edits, (edit) => rangeOf(edit, side).end < line);
}

/** Whether one of these lines was edited, or lines came or went between two of them. */
export function touches(edits: Edit[], side: Side, start: number, end: number): boolean {
  const edit = edits[editFrom(edits, side, start)];
  return edit !== undefined && rangeOf(edit, side).start <= end;
}

/** Where a line of the head stood before; for a written line, where the lines it replaced stood. */
export function lineBefore(edits: Edit[], line: number): number {
  const index = editFrom(edits, 'new', line);
  const [previous, edit] = [edits[index - 1], edits[index]];
  if (edit && edit.newStart <= line) return edit.oldStart + Math.min(line - edit.newStart, edit.oldCount);
  return previous
    ? line + previous.oldStart + previous.oldCount - previous.newStart - previous.newCount
    : line;
}
