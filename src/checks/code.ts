import type { Language } from '../syntax/languages';
import { GAP, matchFrom, type Span } from './source';

export interface Literal extends Span {
  content: string;
  /** What the language pastes into it, as in `${id}`. */
  pasted: string[];
}

export interface Code {
  /**
   * The text at the same offsets, with comments blanked and each string replaced by `"___"`,
   * or by `"$$$"` when values are pasted into it.
   */
  skeleton: string;
  literals: Literal[];
}

const OPENERS: Record<Language, RegExp> = {
  javascript: /\/[/*]?|["'`]/g,
  python: /#|"""|'''|["']/g,
  go: /\/[/*]|["'`]/g,
  java: /\/[/*]|"""|["']/g,
  csharp: /\/[/*]|"""|["']/g,
  ruby: /#|^=begin|<<[~-]['"]?[A-Z_]{1,30}['"]?|["'`]/gm,
  php: /\/[/*]|#(?!\[)|<<<['"]?\w{1,30}['"]?|["']/g,
  c: /\/[/*]|["']/g,
  rust: /\/[/*]|r#"|"|'(?:\\.|[^'\\])'/g,
};

const REGEX_LITERAL =
  /(?<=(?:[(,=:[!&|?;]|return) ?)\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,80}\]){1,200}\//y;
const BRACES = /(?<!\{)\{([^{}\n]{1,200})\}/g;

/** Tells code from comments and strings well enough to choose candidates. It is no parser, and never fails. */
export function readCode(text: string, language: Language): Code {
  const literals: Literal[] = [];
  const parts: string[] = [];
  let done = 0;
  for (let from = 0; ;) {
    const match = matchFrom(OPENERS[language], text, from);
    if (!match) break;
    const { index: start, 0: opener } = match;
    if (opener === '/' && !matchFrom(REGEX_LITERAL, text, start)) {
      from = start + 1;
      continue;
    }
    const lead = text.slice(Math.max(0, start - 2), start);
    const end = opener === '/' ? REGEX_LITERAL.lastIndex : endOf(text, start, opener, lead, language);
    parts.push(text.slice(done, start));
    if (/^[/#=]/.test(opener)) parts.push(' '.repeat(end - start));
    else {
      const content = text.slice(start + opener.length, end);
      const pasted = pastedInto(content, opener, lead, language);
      literals.push({ start, end, content, pasted });
      parts.push(
        `"${(pasted.length > 0 ? '$' : '_').repeat(Math.max(0, end - start - 2))}"`.slice(0, end - start),
      );
    }
    from = done = end;
  }
  return { skeleton: parts.join('') + text.slice(done), literals };
}

function endOf(text: string, start: number, opener: string, lead: string, language: Language): number {
  const from = start + opener.length;
  if (opener === '//' || opener === '#') return lineEnd(text, from);
  if (opener === '/*') return closeOf(text, from, '*/', false);
  if (opener === '=begin') return closeOf(text, from, '\n=end', false);
  if (opener === 'r#"') return closeOf(text, from, '"#', false);
  if (opener.startsWith('<<')) return heredocEnd(text, from, opener.replace(/\W/g, ''));
  if (language === 'rust' && opener !== '"') return from;
  if (opener === '`' && language === 'javascript') return templateEnd(text, from);
  const raw = (opener === '`' && language === 'go') || (language === 'csharp' && lead.includes('@'));
  const multiline = raw || opener.length === 3 || language === 'php' || language === 'rust';
  // Ending at the line's end keeps a stray apostrophe from turning the rest of the file into a string.
  return closeOf(text, from, opener, !raw, multiline ? GAP : '\n');
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function closeOf(text: string, from: number, closer: string, escapes: boolean, stop = GAP): number {
  for (let i = from; i < text.length; i++) {
    const char = text[i];
    if (char === stop) return i;
    if (char === closer[0] && text.startsWith(closer, i)) return i + closer.length;
    if (escapes && char === '\\') i++;
  }
  return text.length;
}

function heredocEnd(text: string, from: number, name: string): number {
  for (let start = lineEnd(text, from) + 1; start < text.length;) {
    const end = lineEnd(text, start);
    const line = text.slice(start, end).trimStart();
    if (line === GAP) return start;
    if (line.startsWith(name)) return end - line.length + name.length;
    start = end + 1;
  }
  return text.length;
}

/** Templates nest, so a backtick inside `${…}` does not end the outer one. */
function templateEnd(text: string, from: number): number {
  let depth = 0;
  for (let i = from; i < text.length; i++) {
    const char = text[i];
    if (char === GAP) return i;
    if (char === '\\') i++;
    else if (char === '`' && depth === 0) return i + 1;
    else if (char === '{' && (depth > 0 || text[i - 1] === '$') && text[i - 2] !== '\\') depth++;
    else if (char === '}' && depth > 0) depth--;
  }
  return text.length;
}

function pastedInto(content: string, opener: string, lead: string, language: Language): string[] {
  const pattern = pastePattern(opener, lead, language);
  return pattern ? Array.from(content.matchAll(pattern), (match) => match[1] ?? '') : [];
}

function pastePattern(opener: string, lead: string, language: Language): RegExp | undefined {
  if (language === 'javascript') return opener === '`' ? /(?<!\\)\$\{([^{}]{0,200})/g : undefined;
  if (language === 'python') return /(?:^|\W|r)f$|^fr$/i.test(lead) ? BRACES : undefined;
  if (language === 'csharp') return lead.includes('$') ? BRACES : undefined;
  if (opener.includes("'")) return undefined;
  if (language === 'ruby') return /#\{([^{}]{0,200})/g;
  return language === 'php' ? /(?<!\\)\$([A-Za-z_][\w>-]{0,80})/g : undefined;
}

/** The arguments that start at `offset`, as far as they lie within reach. With no brackets they end with the line. */
export function argumentsAt(
  skeleton: string,
  offset: number,
  bare: boolean,
): { list: string[]; end: number } {
  const list: string[] = [];
  const limit = Math.min(skeleton.length, offset + 600);
  let start = offset;
  let end = offset;
  for (let depth = 0; end < limit; end++) {
    const char = skeleton.charAt(end);
    if (bare && char === '\n') break;
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char) && depth-- === 0) break;
    else if (char === ',' && depth === 0) {
      list.push(skeleton.slice(start, end).trim());
      start = end + 1;
    }
  }
  return { list: [...list, skeleton.slice(start, end).trim()], end };
}
