import { harmless } from './escaping';

/** Columns of plain text. Those from `figuresFrom` on are aligned to the right. */
export function textTable(rows: (string | number)[][], { figuresFrom = Infinity, gap = 3 } = {}): string {
  const cells = rows.map((row) => row.map((cell) => harmless(String(cell))));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  const pad = (cell: string, i: number): string =>
    i < figuresFrom ? cell.padEnd(widths[i]!) : cell.padStart(widths[i]!);
  return cells.map((row) => row.map(pad).join(' '.repeat(gap)).trimEnd()).join('\n');
}
