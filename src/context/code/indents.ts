import { bracketBalance, depthChange } from '../../syntax/brackets';
import type { Language } from '../../syntax/languages';
import { FILL } from '../../syntax/lexer';
import type { BlockKind, BlockSpan } from './block';
import { declarationOf, type DeclaringLanguage } from './declarations';

/** One statement: a line, with the lines that continue it. */
interface Row {
  indent: number;
  from: number;
  to: number;
  /** The start of the statement, enough to tell what it is. */
  text: string;
}

/** `plain` is any text in no known language. */
type Style = 'python' | 'ruby' | 'plain' | DeclaringLanguage;

const MAX_TEXT = 400;
const MAX_SIGNATURE = 2000;
const BRACKET = /^(?:[)\]}{]|where\b)/;
const ANNOTATION = /^@[\w.:]+(?:\([^()]*\))?$/;
const PYTHON_CONTROL = /^(?:async )?(?:if|elif|else|for|while|try|except|finally|with|match)\b/;
const RUBY_CONTROL = /(?:^|= )(?:if|unless|while|until|for|case|begin)\b/;
const RUBY_SUITE = /^(?:RSpec\.)?(?:describe|context|feature|shared_examples\w*|shared_context|namespace)\b/;
const DEFINITION =
  /^(?:\w+ (?=def ))?(def|class|module)\s+(?!= )(?:[@\w]+\.|(?:\w+::)*)([\w\u00c0-\uffff]*[?!]?)/;
/** A line that, at its block's own indentation, is still part of the block. */
const SAME_BLOCK: Record<Style, RegExp | undefined> = {
  python: undefined,
  kotlin: BRACKET,
  swift: BRACKET,
  dart: BRACKET,
  scala: /^(?:[)\]}{]|end\b)/,
  ruby: /^(?:[)\]}]|(?:end|else|elsif|when|in|rescue|ensure)\b(?!:))/,
  plain: /^(?:[)\]}{]|<\/|\{[:/]|(?:end|fi|done|esac)\b(?!:))/,
};

export function isReadByIndentation(language: Language | undefined): language is Exclude<Style, 'plain'> {
  return language !== undefined && language in SAME_BLOCK;
}

/** The blocks that indentation shows, in no set order. Code in a known language must be lexed first. */
export function indentSpans(code: string, style: Style): BlockSpan[] {
  const spans: BlockSpan[] = [];
  const open: { indent: number; span: BlockSpan }[] = [];
  let decorated: number | undefined;
  let end = 0;
  const close = (isCut: boolean): void => {
    const span = open.pop()?.span;
    if (span) spans.push({ ...span, body: Math.min(span.body, end), to: end, open: isCut });
  };

  for (const row of rowsOf(code, style)) {
    while ((open.at(-1)?.indent ?? -1) > row.indent) close(false);
    const isLevel = open.at(-1)?.indent === row.indent;
    if (!(isLevel && SAME_BLOCK[style]?.test(row.text))) {
      if (isLevel) close(false);
      if (isDecorator(row.text, style)) decorated ??= row.from;
      else {
        const span = spanOf(row, style, code, open.at(-1)?.span.kind);
        open.push({ indent: row.indent, span: { ...span, from: decorated ?? row.from } });
        decorated = undefined;
      }
    }
    end = row.to;
  }
  while (open.length > 0) close(true);
  return spans;
}

function isDecorator(text: string, style: Style): boolean {
  return style === 'python'
    ? text.startsWith('@')
    : style !== 'ruby' && style !== 'plain' && ANNOTATION.test(text);
}

function rowsOf(code: string, style: Style): Row[] {
  const rows: Row[] = [];
  let offset = 0;
  let depth = 0;
  let joined = false;
  for (const line of code.split('\n')) {
    const text = line.trim();
    const from = offset + line.length - line.trimStart().length;
    const indent = from - offset;
    offset += line.length + 1;
    if (text === '' || ((style === 'plain' || style === 'swift') && text.startsWith('#'))) continue;

    // No expression holds a `def`, so one ends the damage of a bracket left open.
    if (depth > 0 && /^(?:async )?(?:def|class) /.test(text)) depth = 0;
    const last = rows.at(-1);
    if (last && (depth > 0 || joined || (style !== 'plain' && line.startsWith(FILL)))) {
      last.to = from + text.length;
    } else {
      // YAML may put a list's dashes directly under its key.
      const dash = style === 'plain' && text.startsWith('- ') ? 0.5 : 0;
      rows.push({ indent: indent + dash, from, to: from + text.length, text: text.slice(0, MAX_TEXT) });
    }
    joined = style !== 'plain' && text.endsWith('\\');
    if (style === 'python' || (style === 'ruby' && (depth > 0 || text.startsWith('def ')))) {
      depth = Math.max(0, depth + bracketBalance(text));
    }
  }
  return rows;
}

function spanOf({ text, from, to }: Row, style: Style, code: string, parent?: BlockKind): BlockSpan {
  const span: BlockSpan = { kind: 'data', name: '', from, nameAt: from, body: from, to };
  if (style === 'plain') return { ...span, name: /^"?([\w.-]+)"?:/.exec(text)?.[1] ?? '' };
  if (style !== 'python' && style !== 'ruby') {
    const { kind, name, at } = declarationOf(text, style, parent);
    const nameAt = from + at;
    const body =
      kind === 'function' || kind === 'type'
        ? nameAt + headerLength(code.slice(nameAt, nameAt + MAX_SIGNATURE), style)
        : from;
    return { ...span, kind, name, nameAt, body };
  }
  const [header = '', keyword, name = ''] = DEFINITION.exec(text) ?? [];
  if (!keyword) return { ...span, kind: style === 'python' ? pythonKind(text) : rubyKind(text) };
  const nameAt = from + header.length - name.length;
  const body = nameAt + headerLength(code.slice(nameAt, to), style);
  return { ...span, kind: keyword === 'def' ? 'function' : 'type', name, nameAt, body };
}

/** Up to where the body starts, which may be on the same line, as in `def one(): return 1`. */
function headerLength(text: string, style: Style): number {
  const ends = style === 'python' ? ':' : style === 'ruby' ? ';' : '{=;\n';
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    const char = text.charAt(i);
    if (depth === 0 && ends.includes(char)) return i;
    depth += depthChange(char);
    if (depth === 0 && style === 'ruby' && char === ')') return i + 1;
  }
  return text.length;
}

function pythonKind(text: string): BlockKind {
  return PYTHON_CONTROL.test(text) && !/^match ?[=.]/.test(text) ? 'control' : 'data';
}

function rubyKind(text: string): BlockKind {
  if (RUBY_CONTROL.test(text)) return 'control';
  if (!/(?:\bdo(?: \|[^|]*\|)?|\{ ?\|[^|]*\|)$/.test(text)) return 'data';
  return RUBY_SUITE.test(text) ? 'suite' : 'callback';
}
