export function depthChange(char: string): number {
  if (char === '(' || char === '[' || char === '{') return 1;
  return char === ')' || char === ']' || char === '}' ? -1 : 0;
}

/** How many more brackets the lexed code opens than it closes. */
export function bracketBalance(code: string, { square = true } = {}): number {
  let balance = 0;
  for (const char of code) if (square || (char !== '[' && char !== ']')) balance += depthChange(char);
  return balance;
}

/**
 * The items of a list, from lexed code that starts just inside its bracket. `end` is the offset of the closing
 * bracket, or the length of the code when that has none. With `generics`, the comma in `Map<K, V>` ends no item.
 */
export function splitList(code: string, { generics = false } = {}): { items: string[]; end: number } {
  const items: string[] = [];
  let [depth, angles, start, end] = [0, 0, 0, 0];
  for (; end < code.length; end++) {
    const char = code.charAt(end);
    depth += depthChange(char);
    if (depth < 0) break;
    if (char === '<' && generics && /^[\w.]<[\w?]/.test(code.slice(end - 1, end + 2))) angles++;
    else if (char === '>' && angles > 0) angles--;
    else if (char === ',' && depth === 0 && angles === 0) {
      items.push(code.slice(start, end).trim());
      start = end + 1;
    }
  }
  return { items: [...items, code.slice(start, end).trim()], end };
}
