/**
 * Blanks the preprocessor lines of masked code. Where each branch of an `#if` opens the same
 * bracket, only the first branch is kept, so that the brackets still pair up.
 */
export function withoutDirectives(masked: string): string {
  const conditions: { depth: number; hidden: boolean }[] = [];
  let hiding = 0;
  let depth = 0;
  let continued = false;

  const lines = masked.split('\n').map((line) => {
    const directive = continued ? '' : /^\s*#\s*(\w*)/.exec(line)?.[1];
    if (directive === undefined) {
      if (hiding > 0) return ' '.repeat(line.length);
      for (const char of line) {
        if (char === '{' || char === '(') depth++;
        else if (char === '}' || char === ')') depth--;
      }
      return line;
    }
    continued = line.endsWith('\\');
    const open = conditions.at(-1);
    if (directive.startsWith('if')) conditions.push({ depth, hidden: false });
    else if (directive === 'endif' && conditions.pop()?.hidden) hiding--;
    else if (directive.startsWith('el') && open && !open.hidden && open.depth !== depth) {
      open.hidden = true;
      hiding++;
    }
    return ' '.repeat(line.length);
  });
  return lines.join('\n');
}
