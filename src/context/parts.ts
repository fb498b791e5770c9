import type { ChangedFile } from '../change/change';
import { digest } from '../common/digest';
import { groupBy, halves, sum } from '../common/lists';
import { clip, count, oneLine } from '../common/words';
import { enclosingScope } from './code/scopes';
import { asData, asLabel, element } from './data';
import { type Row, rowsOf } from './rows';
import { viewOf } from './view';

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
  /** The names of the reviewers that must read it. */
  readers?: string[];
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

/**
 * What the parts that show the same edit have in common. Of those in one batch, only the first is shown.
 * So it must be one that the same reviewers may report on, and whose view leaves out nothing that the others show.
 */
export function repeatOf({ file, of, rows, readers }: Part): string | undefined {
  if (of > 1 || !file.repeat) return undefined;
  const changed = rows.filter(({ sign }) => sign !== ':').map(({ text }) => text.replace(/^\d+/, ''));
  return digest(file.repeat.key, readers, changed);
}

const ABOVE_CHARS = 60;

/** Stands for a part whose edit is shown in another file. The same edit can be right in one place and wrong in the next. */
export function renderPlaces({ file }: Part): string {
  const places = file.edits.map(({ newStart }) => {
    const scope = newStart <= file.after.length && enclosingScope(file.path, file.after, newStart)?.name;
    const above = clip(oneLine(viewOf(file).lines.new[newStart - 2] ?? ''), ABOVE_CHARS);
    return ` line ${newStart}${scope ? ` in ${scope}` : ''}${above && ` below \`${above}\``}`;
  });
  const from = file.status === 'renamed' ? ` (from ${asLabel(file.oldPath)})` : '';
  return asLabel(file.path) + from + asData(places.join(';'));
}

function notesOn({ file, rows }: Part): string[] {
  const isSplit = rows.some((row, i) => row.line === rows[i - 1]?.line && row.sign === rows[i - 1]?.sign);
  return [
    ...file.notes,
    ...(file.formatNotes ?? []),
    ...(file.encoding ? [`decoded from ${file.encoding}`] : []),
    ...viewOf(file).notes,
    ...(isSplit ? ['rows with the same number are pieces of one line'] : []),
    ...(file.edits.length === 0 ? ['no line changed'] : []),
  ];
}

/** @param repeats Other files with exactly the same edit. */
export function renderPart(part: Part, repeats: Part[] = []): string {
  const { file, rows, index, of } = part;
  const attributes = {
    path: file.path,
    status: file.status,
    from: file.status === 'renamed' ? file.oldPath : undefined,
    part: of > 1 ? `${index} of ${of}` : undefined,
  };
  const notes = notesOn(part).map((note) => `(${asData(note)})`);
  const lines = rows.map((row, i) => (row.afterGap || (i === 0 && index > 1) ? `…\n${row.text}` : row.text));
  const last = rows.findLast((row) => row.sign !== '-');
  // Otherwise a function that is shown in part looks as if it broke off at the end of the file.
  const more = index < of || (last && last.line < file.after.length) ? ['…'] : [];
  const heading = `(repeated edit: exactly the same change is made in ${count(repeats.length, 'more file')}, shown only by its places. Read any where it could mean something else)`;
  const places = repeats.length > 0 ? [heading, ...repeats.map(renderPlaces)] : [];
  return element('changed_file', attributes, [...notes, ...lines, ...more, ...places].join('\n'));
}

export function renderParts(parts: Part[]): string[] {
  return [...groupBy(parts, (part) => repeatOf(part) ?? part).values()].map(([first, ...repeats]) =>
    renderPart(first!, repeats),
  );
}
