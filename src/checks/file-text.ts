import { type ChangedFile, editedLines, type Lines } from '../change/change';
import { countUpTo } from '../common/sorted';

/** Offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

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

/** Unlike `matchAll` it does not copy the pattern, which would be most of the cost on a short text. */
export function* matches(pattern: RegExp, text: string): Generator<RegExpExecArray> {
  for (let from = 0; ;) {
    const match = matchFrom(pattern, text, from);
    if (!match) return;
    from = match.index + Math.max(match[0].length, 1);
    yield match;
  }
}

/** For a global or sticky pattern. */
export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

export function textBefore(text: string, offset: number, length: number): string {
  return text.slice(Math.max(0, offset - length), offset);
}
