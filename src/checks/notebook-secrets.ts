import { matchFrom, type Span } from '../syntax/offsets';

const NOTEBOOK = /"(?:cells|cell_type)"\s*:/;
/** A cell's code or printed output: one string, or a list of them. */
const CELL_TEXT = /"(?:source|text|text\/plain)"\s*:\s*(?:\[\s*)?"/g;
const NEXT_STRING = /"\s*,\s*"/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

interface CellText {
  decoded: string;
  /** Where each character of `decoded` starts and ends in the JSON. */
  starts: number[];
  ends: number[];
}

/** Needs no valid JSON, so that a notebook with a merge conflict is masked too. */
function* cellTexts(json: string): Generator<CellText> {
  for (let at = 0, match; (match = matchFrom(CELL_TEXT, json, at));) {
    const cell: CellText = { decoded: '', starts: [], ends: [] };
    const isList = match[0].includes('[');
    at = match.index + match[0].length;
    while (at < json.length && json[at] !== '\n') {
      if (json[at] === '"') {
        const gap = isList && matchFrom(NEXT_STRING, json, at)?.[0];
        if (!gap) break;
        at += gap.length;
        continue;
      }
      const escape = json[at] === '\\' ? matchFrom(ESCAPE, json, at)?.[0] : undefined;
      cell.decoded += escape ? (JSON.parse(`"${escape}"`) as string) : json[at]!;
      cell.starts.push(at);
      at += escape?.length ?? 1;
      cell.ends.push(at);
    }
    yield cell;
  }
}

/**
 * What `find` sees in a notebook's decoded cells, at its place in the JSON. Escapes and the quotes around
 * each line would hide it there. A secret in several strings is split, which keeps the JSON and its lines.
 */
export function findInCells<T extends Span>(json: string, find: (text: string) => T[]): T[] {
  if (!NOTEBOOK.test(json)) return [];
  const found: T[] = [];
  for (const { decoded, starts, ends } of cellTexts(json)) {
    for (const secret of find(decoded)) {
      for (let first = secret.start, last = first; last < secret.end; last++) {
        if (last + 1 < secret.end && ends[last] === starts[last + 1]) continue;
        found.push({ ...secret, start: starts[first]!, end: ends[last]! });
        first = last + 1;
      }
    }
  }
  return found;
}
