import type { Lines, Range } from '../change/change';
import { parseJson } from '../common/json';

/** A notebook's lines as the model reads them. Each stands where its JSON does. */
export interface Notebook {
  /** `undefined` for punctuation and for what is left out. One line of JSON can hold several of code. */
  lines: Lines;
  /** The numbers of the lines that hold an output. */
  outputs: Set<number>;
  /** For each line of code, the first and the last line of its cell's code. */
  cells: Map<number, Range>;
}

const OUTPUT = /^(?:cells\.\*\.(?:outputs|attachments)|metadata\.widgets)(?:\.|$)/;
/** Rewritten by every run of the notebook. */
const BOOKKEEPING =
  /^cells\.\*\.(?:id|execution_count|metadata\.(?:id|execution|ExecuteTime|executionInfo|outputId|colab))(?:\.|$)/;
const SOURCE = /^cells\.\*\.source(?:\.\*)?$/;
const PLACE_DEPTH = 5;

function isNotebook(lines: Lines): boolean {
  const value = parseJson(lines.join('\n')) as { cells?: unknown } | null | undefined;
  return !lines.includes(undefined) && Array.isArray(value?.cells);
}

/** The tokens of one line of valid JSON. A pattern for strings would overflow the stack on a large plot. */
function* tokensOf(line: string): Generator<string> {
  for (let at = 0; at < line.length;) {
    const start = at++;
    if (line[start] === '"') {
      while (line[at] !== '"') at += line[at] === '\\' ? 2 : 1;
      at++;
    } else if (/[\w-]/.test(line[start]!)) while (/[\w.+-]/.test(line[at] ?? '')) at++;
    if (!/\s/.test(line[start]!)) yield line.slice(start, at);
  }
}

/** `undefined` for anything but a whole, valid notebook, which is then read as the text that it is. */
export function readNotebook(lines: Lines): Notebook | undefined {
  if (!isNotebook(lines)) return undefined;
  const outputs = new Set<number>();
  const cells: Notebook['cells'] = new Map();
  /** The key in each open object, or `*` in an array. */
  const keys: string[] = [];
  let [expectsKey, inOutput] = [false, false];
  const shown = lines.map((line = '', index) => {
    const texts: string[] = [];
    for (const token of tokensOf(line)) {
      if (token === '{' || token === '[') keys.push(token === '[' ? '*' : '');
      else if (token === '}' || token === ']') keys.pop();
      if (/^[{}[\],:]/.test(token)) expectsKey = (token === '{' || token === ',') && keys.at(-1) !== '*';
      // A key must not pass for an array or for several keys.
      else if (expectsKey)
        keys[keys.length - 1] = (JSON.parse(token) as string).slice(0, 60).replace(/[.*\s]/g, '_');
      else {
        const place = keys.slice(0, PLACE_DEPTH).join('.');
        const isOutput = OUTPUT.test(place);
        if (isOutput) outputs.add(index + 1);
        if (isOutput && !inOutput) texts.push('[output left out]');
        inOutput = isOutput;
        if (SOURCE.test(place) && token.startsWith('"')) {
          texts.push((JSON.parse(token) as string).replace(/\r?\n$/, '').replaceAll('\r\n', '\n'));
          const cell = cells.get(index) ?? { start: index + 1, end: 0 };
          cell.end = index + 1;
          cells.set(index + 1, cell);
        } else if (!isOutput && !BOOKKEEPING.test(place))
          texts.push(`[${place.replace('cells.*.', '')}: ${token}]`);
      }
    }
    return texts.length > 0 ? texts.join('\n') : undefined;
  });
  return { lines: shown, outputs, cells };
}
