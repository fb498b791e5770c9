import { FILL } from '../../syntax/lexer';
import type { Definition } from './definitions';
import { codeOfLine } from './outline';
import { scopeBlock } from './scopes';
import type { SourceFile } from './source-file';
import type { Use } from './uses';

export interface Excerpt {
  kind: 'definition' | 'caller' | 'test';
  symbol: string;
  path: string;
  start: number;
  lines: string[];
}

const MAX_LINES = 30;
const MAX_COMMENT_LINES = 8;
const MAX_WIDTH = 200;
/** A function this short is shown whole; of a longer one, the lines that prepare a call and use its result. */
const SHORT_CALLER = 16;
const AROUND_CALL = 5;

/** A definition from its top, with the comment above it, which often holds the contract. */
export function definitionExcerpt(source: SourceFile, { name, start, end }: Definition): Excerpt {
  let first = start;
  const isComment = (line: number): boolean =>
    /^\s*(?:\/[/*]|\*|# )/.test(source.lines[line - 1] ?? '') &&
    codeOfLine(source.outline, line).trim() === '';
  while (start - first <= MAX_COMMENT_LINES && isComment(first - 1)) first--;
  return excerpt('definition', name, source, start - first > MAX_COMMENT_LINES ? start : first, end);
}

export function useExcerpt(kind: 'caller' | 'test', symbol: string, source: SourceFile, use: Use): Excerpt {
  const { start, end } = scopeBlock(source.outline, use.line) ?? { start: use.line - 1, end: use.end + 1 };
  if (end - start < (kind === 'test' ? MAX_LINES : SHORT_CALLER))
    return excerpt(kind, symbol, source, start, end);
  const margin = kind === 'test' ? 2 * AROUND_CALL : AROUND_CALL;
  return excerpt(kind, symbol, source, Math.max(start, use.line - margin), Math.min(end, use.end + margin));
}

/** Of those that overlap, the first stays. */
export function withoutOverlaps(excerpts: Excerpt[]): Excerpt[] {
  const kept: Excerpt[] = [];
  for (const next of excerpts) if (!kept.some((other) => overlap(other, next))) kept.push(next);
  return kept;
}

function overlap(a: Excerpt, b: Excerpt): boolean {
  return a.path === b.path && a.start < b.start + b.lines.length && b.start < a.start + a.lines.length;
}

function excerpt(
  kind: Excerpt['kind'],
  symbol: string,
  source: SourceFile,
  from: number,
  to: number,
): Excerpt {
  const start = Math.max(1, from);
  const lines = source.lines
    .slice(start - 1, Math.min(to, start - 1 + MAX_LINES))
    .map((text = '', i) =>
      text.length > MAX_WIDTH ? cut(text, codeOfLine(source.outline, start + i)) : text,
    );
  return { kind, symbol, path: source.path, start, lines };
}

/** Never cuts inside a string or a word: masking would not recognise half a credential. */
function cut(text: string, code: string): string {
  let end = MAX_WIDTH;
  while (end > 0 && (code[end] === FILL || !/[\s(,"'`]/.test(text.charAt(end)))) end--;
  return `${text.slice(0, end)} …`;
}
