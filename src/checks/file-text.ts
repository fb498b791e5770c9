import { type ChangedFile, editedLines, type Lines } from '../change/change';
import { countUpTo } from '../common/sorted';
import type { Span } from '../syntax/offsets';

export interface LineRange {
  line: number;
  endLine: number;
}

/** Stands for a line that a patch leaves out. No key, string or comment is followed across it. */
export const GAP = '\0';

export function joinLines(lines: Lines): string {
  return Array.from(lines, (line) => line ?? GAP).join('\n');
}

/** A changed file's new side as one text, since a search of the whole is far cheaper than one for each line. */
export class FileText {
  readonly text: string;
  private starts?: number[];
  private added?: number[];

  constructor(readonly file: ChangedFile) {
    this.text = joinLines(file.after);
  }

  lineAt(offset: number): number {
    let next = 0;
    this.starts ??= Array.from(this.file.after, (line) => {
      const start = next;
      next += (line ?? GAP).length + 1;
      return start;
    });
    return countUpTo(this.starts, offset);
  }

  /** The first and last added line in a range, or `undefined` when the change wrote none of it. */
  addedWithin(line: number, endLine: number): LineRange | undefined {
    this.added ??= editedLines(this.file, 'new');
    const first = this.added[countUpTo(this.added, line - 1)];
    const last = this.added[countUpTo(this.added, endLine) - 1];
    if (first === undefined || last === undefined || first > last) return undefined;
    return { line: first, endLine: last };
  }

  addedIn(span: Span): LineRange | undefined {
    return this.addedWithin(this.lineAt(span.start), this.lineAt(span.end - 1));
  }

  isAdded(line: number): boolean {
    return this.addedWithin(line, line) !== undefined;
  }
}
