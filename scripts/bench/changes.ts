// Generated JavaScript with imports, calls and changed signatures, so that the search for context has work to do.

export type Files = Record<string, string>;

const FILES_PER_FOLDER = 200;

export const pathOf = (n: number): string => `src/area${Math.floor(n / FILES_PER_FOLDER)}/module${n}.js`;

function routine(n: number, k: number, edited: boolean): string {
  return `export function handle${n}Step${k}(order${edited ? ', options = {}' : ''}) {
  const lines = order.lines.filter((line) => line.quantity > ${k});
  if (lines.length === 0) return { id: order.id, total: 0 };
  let total = 0;
  for (const line of lines) {
    total += line.quantity * line.price${edited ? ' * (options.rate ?? 1)' : ''};
  }
  return { id: order.id, total${edited ? `, next: handle${n + 1}Step0(order)` : ''} };
}
`;
}

/** About 90 lines, of which an edit changes nine, in three functions. */
export function moduleText(n: number, edited = false): string {
  const routines = Array.from({ length: 9 }, (_, k) => routine(n, k, edited && k % 3 === 0));
  return [
    `import { handle${n + 1}Step0 } from '../${pathOf(n + 1).slice('src/'.length)}';\n`,
    ...routines,
  ].join('\n');
}

const modules = (numbers: number[], edited: boolean): Files =>
  Object.fromEntries(numbers.map((n) => [pathOf(n), moduleText(n, edited)]));
const upTo = (length: number): number[] => Array.from({ length }, (_, n) => n);

/** A repository of `size` modules, and a change to `changed` of them, evenly spread. */
export function generatedChange(size: number, changed: number): { base: Files; head: Files } {
  const edited = upTo(changed).map((n) => n * Math.floor(size / changed));
  return { base: modules(upTo(size), false), head: modules(edited, true) };
}

/** New files that come to about `chars` characters as the model sees them, with line numbers. */
export function additionOf(chars: number): Files {
  const size = moduleText(0).length + 4 * moduleText(0).split('\n').length + 120;
  return modules(upTo(Math.round(chars / size)), false);
}

export const FLAW = { path: pathOf(0), quote: 'total += line.quantity * line.price' };
