import type { ChangedFile } from '../change/change';
import { halves, sum } from '../common/lists';
import { asData, element } from './data';
import { type Row, rowsOf } from './rows';

/** Fewer characters than real text has in a token, so that sizes err on the large side. */
export const CHARS_PER_TOKEN = 3;
/** The code in a batch. With its context and the instructions a prompt comes to about 25,000 tokens. */
export const BATCH_CHARS = 20_000 * CHARS_PER_TOKEN;

/** A changed file, or as much of a large one as fits a batch. */
export interface Part {
  file: ChangedFile;
  rows: Row[];
  /** Counts from 1. */
  index: number;
  of: number;
}

const rowChars = (row: Row): number => row.text.length + 1;

export function partChars(part: Part): number {
  return sum(part.rows, rowChars) + part.file.path.length + 60;
}

/** Cuts between hunks where that leaves a part at least half full, and else between lines. */
function splitRows(rows: Row[]): Row[][] {
  const pieces: Row[][] = [];
  let [start, size, lastGap] = [0, 0, 0];
  rows.forEach((row, i) => {
    if (row.afterGap && size > BATCH_CHARS / 2) lastGap = i;
    if (size + rowChars(row) > BATCH_CHARS && i > start) {
      const cut = lastGap > start ? lastGap : i;
      pieces.push(rows.slice(start, cut));
      [start, size] = [cut, sum(rows.slice(cut, i), rowChars)];
    }
    size += rowChars(row);
  });
  return [...pieces, rows.slice(start)];
}

export function partsOf(file: ChangedFile): Part[] {
  return splitRows(rowsOf(file)).map((rows, i, all) => ({ file, rows, index: i + 1, of: all.length }));
}

const SMALLEST_SPLIT_ROWS = 40;

/** Two smaller sets that cover the same lines, or `undefined` where a smaller one would be too little to review. */
export function bisect(parts: Part[]): Part[][] | undefined {
  if (parts.length > 1) return halves(parts);
  const [part] = parts;
  if (!part || part.rows.length < SMALLEST_SPLIT_ROWS) return undefined;
  return halves(part.rows).map((rows, i) => [
    { ...part, rows, index: part.index * 2 - 1 + i, of: part.of * 2 },
  ]);
}

export function showsLine(part: Part, line: number, deleted = false): boolean {
  return part.rows.some((row) => row.line === line && (row.sign === '-') === deleted);
}

export function renderPart({ file, rows, index, of }: Part): string {
  const attributes = {
    path: file.path,
    status: file.status,
    from: file.status === 'renamed' ? file.oldPath : undefined,
    part: of > 1 ? `${index} of ${of}` : undefined,
  };
  const notes = [...file.notes, ...(rows.length === 0 ? ['no line changed'] : [])].map(
    (note) => `(${asData(note)})`,
  );
  const lines = rows.map((row, i) => (row.afterGap || (i === 0 && index > 1) ? `…\n${row.text}` : row.text));
  const last = rows.findLast((row) => row.sign !== '-');
  // Otherwise a function that is shown in part looks as if it broke off at the end of the file.
  const more = index < of || (last && last.line < file.after.length) ? ['…'] : [];
  return element('changed_file', attributes, [...notes, ...lines, ...more].join('\n'));
}
