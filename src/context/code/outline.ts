import type { Lines } from '../../change/change';
import { countUpTo } from '../../common/sorted';
import { type Language, languageOf } from '../../syntax/languages';
import { codeOnly } from '../../syntax/lexer';
import { type Block, type BlockSpan, isCallable } from './block';
import { braceSpans } from './braces';
import { indentSpans, isReadByIndentation } from './indents';

export interface Outline {
  language: Language | undefined;
  /** The file with comments and literals blanked. A line that a patch leaves out is empty. */
  code: string;
  lineStarts: number[];
  /** In the order they start, each before those inside it. */
  blocks: Block[];
}

const MAX_LINES = 200_000;
const MAX_CHARS = 4_000_000;

const outlines = new WeakMap<Lines, Map<string, Outline>>();

export function outlineOf(path: string, lines: Lines): Outline {
  const byPath = outlines.get(lines) ?? new Map<string, Outline>();
  const outline = byPath.get(path) ?? analyse(path, withinLimits(lines));
  outlines.set(lines, byPath.set(path, outline));
  return outline;
}

export function lineAt({ lineStarts }: Outline, offset: number): number {
  return countUpTo(lineStarts, offset);
}

export function codeOfLine({ code, lineStarts }: Outline, line: number): string {
  return code.slice(lineStarts[line - 1] ?? code.length, lineStarts[line] ?? code.length);
}

/** The rest of an outsize file is treated as a patch's missing lines are. */
function withinLimits(lines: Lines): Lines {
  let chars = 0;
  const over = lines.findIndex((line, i) => (chars += line?.length ?? 0) > MAX_CHARS || i >= MAX_LINES);
  return over < 0 ? lines : [...lines.slice(0, over), undefined];
}

function analyse(path: string, lines: Lines): Outline {
  const language = languageOf(path);
  const lineStarts: number[] = [];
  const parts: string[] = [];
  const spans: BlockSpan[] = [];
  let offset = 0;
  // What a patch leaves out may close or open anything, so each run of known lines is read on its own.
  for (let first = 0; first < lines.length;) {
    const isKnown = lines[first] !== undefined;
    const base = offset;
    let next = first;
    for (; next < lines.length && (lines[next] !== undefined) === isKnown; next++) {
      lineStarts.push(offset);
      offset += (lines[next]?.length ?? 0) + 1;
    }
    const text = `${lines.slice(first, next).join('\n')}\n`;
    const code = language && isKnown ? codeOnly(path, language, text, first === 0) : text;
    parts.push(code);
    for (const span of isKnown ? spansOf(code, language) : []) spans.push(shift(span, base));
    // Without a closing mark, the end of a whole file is the end of its blocks.
    if (first === 0 && next === lines.length && isReadByIndentation(language)) {
      for (const span of spans) span.open = false;
    }
    first = next;
  }
  return { language, code: parts.join(''), lineStarts, blocks: nest(spans, lineStarts, language) };
}

function spansOf(code: string, language: Language | undefined): BlockSpan[] {
  if (!language || isReadByIndentation(language)) return indentSpans(code, language ?? 'plain');
  return braceSpans(code, language);
}

function shift(span: BlockSpan, by: number): BlockSpan {
  span.from += by;
  span.nameAt += by;
  span.body += by;
  span.to += by;
  return span;
}

function nest(spans: BlockSpan[], lineStarts: number[], language: Language | undefined): Block[] {
  const blocks: Block[] = [];
  const around: Block[] = [];
  // A reader lists a block after those inside it, which orders two that cover the same text.
  for (const span of spans.reverse().sort((a, b) => a.from - b.from || b.to - a.to)) {
    const start = countUpTo(lineStarts, span.from);
    const end = countUpTo(lineStarts, span.to - 1);
    if (span.kind === 'data' && start === end) continue;
    while ((around.at(-1)?.to ?? Infinity) <= span.from) around.pop();
    const parent = around.at(-1);
    const within = parent && isCallable(parent) ? parent : parent?.within;
    const block: Block = Object.assign(span, { start, end, parent, within, children: [] });
    // Ruby loops are blocks passed to methods such as `each`.
    if (language === 'ruby' && span.kind === 'callback' && within && within.kind !== 'suite')
      block.kind = 'control';
    if (parent?.kind === 'type') block.owner ??= parent.name;
    parent?.children.push(block);
    around.push(block);
    blocks.push(block);
  }
  return blocks;
}
