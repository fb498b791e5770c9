import type { Language } from '../syntax/languages';
import { lex } from '../syntax/lexer';
import { matches, textBefore, type Span } from '../syntax/offsets';
import { GAP } from './file-text';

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

/** What a patch leaves out may close or open anything, so each run of known lines is read on its own. */
const KNOWN_LINES = new RegExp(`[^${GAP}\\n][^${GAP}]*`, 'g');
const DOLLAR = /(?<!\\)\$\{?([A-Za-z_][\w.]{0,80})/g;
const BRACES = /(?<!\{)\{([^{}\n]{1,200})\}/g;

export function skeletonOf(text: string, language: Language): Code {
  const literals: Literal[] = [];
  let skeleton = '';
  for (const { index: base, 0: known } of matches(KNOWN_LINES, text)) {
    const { code, strings } = lex(known, language);
    skeleton += text.slice(skeleton.length, base);
    for (const { start, end, opener } of strings) {
      const content = known.slice(start + opener.length, end);
      const pasted = pastedInto(content, opener, textBefore(known, start, 2), language);
      const filling = (pasted.length > 0 ? '$' : '_').repeat(Math.max(0, end - start - 2));
      skeleton += code.slice(skeleton.length - base, start) + `"${filling}"`.slice(0, end - start);
      literals.push({ start: base + start, end: base + end, content, pasted });
    }
    skeleton += code.slice(skeleton.length - base);
  }
  return { skeleton, literals };
}

function pastedInto(content: string, opener: string, lead: string, language: Language): string[] {
  const pattern = pastePattern(opener, lead, language);
  return pattern ? Array.from(content.matchAll(pattern), (match) => match[1] ?? '') : [];
}

function pastePattern(opener: string, lead: string, language: Language): RegExp | undefined {
  if (language === 'javascript') return opener === '`' ? /(?<!\\)\$\{([^{}]{0,200})/g : undefined;
  if (language === 'python') return /(?:^|\W|r)f$|^fr$/i.test(lead) ? BRACES : undefined;
  if (language === 'csharp') return (lead + opener).includes('$') ? BRACES : undefined;
  if (language === 'swift') return /\\\(([^()]{0,200})/g;
  if (language === 'kotlin' || (language === 'dart' && opener[0] !== 'r')) return DOLLAR;
  // Only these two of Scala's prefixes paste. One such as `sql` binds its values.
  if (language === 'scala') return /^\W?[sf]$/.test(lead) ? DOLLAR : undefined;
  if (opener.includes("'")) return undefined;
  if (language === 'ruby') return /#\{([^{}]{0,200})/g;
  return language === 'php' ? /(?<!\\)\$([A-Za-z_][\w>-]{0,80})/g : undefined;
}
