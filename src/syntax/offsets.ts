/** Offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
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
