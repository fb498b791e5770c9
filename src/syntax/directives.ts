import { bracketBalance } from './brackets';

interface Condition {
  depth: number;
  hidden: boolean;
  /** The index of its `#if 0`, until that branch ends. */
  deadFrom?: number;
}

/**
 * Blanks the preprocessor lines of lexed code, and any branch that would leave the brackets unpaired:
 * the later ones where each branch of an `#if` opens the same bracket, and broken code under `#if 0`.
 */
export function withoutDirectives(code: string): string {
  const lines = code.split('\n');
  const conditions: Condition[] = [];
  let [hiding, depth, blankedTo] = [0, 0, 0];
  let continued = false;
  const blank = (index: number): void => void (lines[index] = ' '.repeat(lines[index]?.length ?? 0));

  for (const [index, line] of lines.entries()) {
    const directive: string | undefined = continued ? '' : /^\s*#\s*(\w*)/.exec(line)?.[1];
    if (directive !== undefined || hiding > 0) blank(index);
    else depth += bracketBalance(line, { square: false });
    if (directive === undefined) continue;
    continued = line.endsWith('\\');

    const open = conditions.at(-1);
    if (directive.startsWith('if')) {
      conditions.push({ depth, hidden: false, deadFrom: /\bif\s+0\s*$/.test(line) ? index : undefined });
    } else if (open && /^(?:el|endif)/.test(directive)) {
      if (open.deadFrom !== undefined && open.depth !== depth && open.deadFrom >= blankedTo) {
        for (blankedTo = open.deadFrom; blankedTo < index; blankedTo++) blank(blankedTo);
        depth = open.depth;
      }
      open.deadFrom = undefined;
      if (directive === 'endif') hiding -= Number(conditions.pop()?.hidden);
      else if (!open.hidden && open.depth !== depth) {
        open.hidden = true;
        hiding++;
      }
    }
  }
  return lines.join('\n');
}
