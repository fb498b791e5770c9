import { withoutDirectives } from './directives';
import { isKind, type Language } from './languages';
import { COMPONENT_SYNTAX, type LiteralStart, type Quote, type Syntax, SYNTAX } from './literals';
import { matchFrom, type Span, textBefore } from './offsets';

/** Stands for each character of a literal but its first, which becomes `"`. */
export const FILL = '·';

const BEFORE_REGEX =
  /(?:^|[(,=:[!&|?{;+*%~^-]|=>|(?<![.\w$])(?:return|typeof|case|yield|await|when|if|unless|and|or|not))$/;
/** Ruby passes a regex without brackets, as in `split /,/`; a division has a space on both sides or none. */
const RUBY_ARGUMENT = /^\w \/[^\s=]/;

/** A heredoc runs from its `<<` to its closing tag. */
interface StringLiteral extends Span {
  /** What it starts with, such as `"`, `r#"` or `<<~SQL`. */
  opener: string;
}

export interface Lexed {
  /**
   * The text with comments and markup turned to spaces and literals to `"···`, every offset unchanged.
   * Code inside a string, such as `${x}`, stays, in round brackets.
   */
  code: string;
  /** In order, without those inside another. */
  strings: StringLiteral[];
}

/** Tells code from comments and literals in text that starts as code. It is no parser, and never fails. */
export function lex(text: string, language: Language): Lexed {
  return new Lexer(text, language, SYNTAX[language]).run(false);
}

/** The code of a file as `lex` gives it, less a component's markup and the preprocessor's lines. */
export function codeOnly(path: string, language: Language, text: string, fromFileStart = true): string {
  const syntax = isKind(path, 'component') ? COMPONENT_SYNTAX : SYNTAX[language];
  const { code } = new Lexer(text, language, syntax).run(fromFileStart);
  return language === 'c' || language === 'csharp' ? withoutDirectives(code) : code;
}

class Lexer {
  private readonly strings: StringLiteral[] = [];
  private readonly parts: string[] = [];
  private at = 0;
  /** The string being read, which goes on while an interpolation or a heredoc is open. */
  private outermost?: StringLiteral;
  private readonly interpolations: { quote: Quote; braces: number }[] = [];
  private heredocs: string[] = [];
  private heredocsAt = Infinity;
  /** After one failed look for a closing mark, the rest of that line is not searched for it again. */
  private readonly unclosedUntil = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly language: Language,
    private readonly syntax: Syntax,
  ) {}

  run(fromFileStart: boolean): Lexed {
    if (fromFileStart) this.markup();
    let match: RegExpExecArray | null = null;
    while (this.at < this.text.length) {
      if (!match || match.index < this.at) match = matchFrom(this.syntax.next, this.text, this.at);
      if (this.interpolations.length + this.heredocs.length === 0) this.outermost = undefined;
      if (this.heredocsAt <= (match?.index ?? this.text.length)) this.heredocBodies();
      else if (match) this.token(match);
      else this.keep(this.text.length);
      if (this.outermost) this.outermost.end = this.at;
    }
    return { code: this.parts.join(''), strings: this.strings };
  }

  private token(match: RegExpExecArray): void {
    const { index: start, 0: opener } = match;
    this.keep(start);
    const rule = match.findIndex((group, i) => i > 0 && group !== undefined) - 1;
    const opening = this.syntax.openers[rule]?.(opener);
    if (!opening) return this.brace(opener);
    const isString = opening.kind === 'string' || opening.kind === 'heredoc' || opening.kind === 'character';
    if (isString && !this.outermost) this.strings.push((this.outermost = { start, end: start, opener }));
    this.literal(opening, start + opener.length);
  }

  private literal(opening: LiteralStart, inside: number): void {
    switch (opening.kind) {
      case 'comment':
        return this.fill(this.commentEnd(inside, opening.close, opening.nests), ' ');
      case 'string':
        return this.string(opening.quote, inside, '"');
      case 'heredoc':
        if (this.heredocs.push(opening.tag) === 1) this.heredocsAt = this.lineEnd(inside);
        return this.fill(inside, FILL, '"');
      case 'character':
        return this.fill(inside, FILL, '"');
      case 'regex':
        return this.regex();
      case 'markup':
        this.fill(inside, ' ', ';');
        return this.markup();
    }
  }

  private brace(brace: string): void {
    const interpolation = this.interpolations.at(-1);
    if (interpolation) interpolation.braces += brace === '{' ? 1 : -1;
    if (interpolation?.braces !== 0) return this.keep(this.at + 1);
    this.interpolations.pop();
    this.string(interpolation.quote, this.at + 1, ')');
  }

  private string(quote: Quote, inside: number, first: string): void {
    const { text } = this;
    const { close, interpolation } = quote;
    if (this.isUnclosed(close)) return this.fill(inside, ' ', first === ')' ? first : ' ');
    let depth = 1;
    for (let i = inside; i < text.length; i++) {
      const char = text[i];
      if (char === '\\' && !quote.raw) i++;
      else if (char === '\n' && !quote.multiline) {
        this.unclosedUntil.set(close, i);
        return this.string(quote, inside, first);
      } else if (char === quote.nests) depth++;
      else if (char === close[0] && text.startsWith(close, i)) {
        if (quote.doubles && text[i + 1] === close) i++;
        else if (--depth === 0) return this.fill(i + close.length, FILL, first);
      } else if (interpolation && char === interpolation[0] && text.startsWith(interpolation, i)) {
        if (interpolation === '{' && text[i + 1] === '{') i++;
        else return this.openInterpolation(quote, i + interpolation.length, first);
      }
    }
    this.fill(text.length, FILL, first);
  }

  private openInterpolation(quote: Quote, code: number, first: string): void {
    this.fill(code - 1, FILL, first);
    this.fill(code, '(');
    this.interpolations.push({ quote, braces: 1 });
  }

  private regex(): void {
    const { text, at } = this;
    let last = at;
    while (last > 0 && ' \t\n'.includes(text.charAt(last - 1))) last--;
    const before = textBefore(text, last, 8);
    const expected =
      // TypeScript's `count! / 2` is a division.
      (BEFORE_REGEX.test(before) && !/(?:[\w)\]]!|\+\+|--)$/.test(before)) ||
      (this.language === 'ruby' &&
        (text.slice(last, at).includes('\n') || RUBY_ARGUMENT.test(text.slice(at - 2, at + 2))));
    if (!expected || this.isUnclosed('/')) return this.keep(at + 1);
    if (this.language === 'ruby') {
      return this.string({ close: '/', interpolation: '#{', multiline: /[=~(]$/.test(before) }, at + 1, '"');
    }
    let inClass = false;
    let i = at + 1;
    for (; i < text.length && text[i] !== '\n'; i++) {
      if (text[i] === '\\') i++;
      else if (text[i] === '[' || text[i] === ']') inClass = text[i] === '[';
      else if (text[i] === '/' && !inClass) return this.fill(i + 1, FILL, '"');
    }
    this.unclosedUntil.set('/', i);
    this.keep(at + 1);
  }

  private commentEnd(inside: number, close?: string, nests = false): number {
    const { text } = this;
    if (!close) {
      let end = inside;
      // In PHP a closing tag ends a comment too.
      while (end < text.length && text[end] !== '\n') {
        if (this.language === 'php' && text.startsWith('?>', end)) break;
        end++;
      }
      return end;
    }
    if (!nests) {
      const end = text.indexOf(close, inside);
      return end < 0 ? text.length : end + close.length;
    }
    const marks = /\/\*|\*\//g;
    marks.lastIndex = inside;
    for (let depth = 1, mark; (mark = marks.exec(text));) {
      depth += mark[0] === close ? -1 : 1;
      if (depth === 0) return marks.lastIndex;
    }
    return text.length;
  }

  private heredocBodies(): void {
    this.keep(Math.max(this.at, this.heredocsAt));
    for (const tag of this.heredocs) {
      let end = this.at;
      while (end < this.text.length) {
        const start = end + 1;
        end = this.lineEnd(start);
        const line = this.text.slice(start, end).trimStart();
        if (!line.startsWith(tag)) continue;
        const rest = line.slice(tag.length);
        // PHP's statement goes on after the tag.
        if (this.language === 'php' ? /^\w/.test(rest) : rest.trim() !== '') continue;
        end -= rest.length;
        break;
      }
      this.fill(end, FILL);
    }
    this.heredocs = [];
    this.heredocsAt = Infinity;
  }

  private markup(): void {
    const { codeStart } = this.syntax;
    if (!codeStart) return;
    this.fill(matchFrom(codeStart, this.text, this.at) ? codeStart.lastIndex : this.text.length, ' ');
  }

  private isUnclosed(close: string): boolean {
    return this.at < (this.unclosedUntil.get(close) ?? 0);
  }

  private lineEnd(from: number): number {
    const end = this.text.indexOf('\n', from);
    return end < 0 ? this.text.length : end;
  }

  private keep(to: number): void {
    this.parts.push(this.text.slice(this.at, to));
    this.at = to;
  }

  private fill(to: number, filler: string, first = ''): void {
    const lines = this.text.slice(this.at + first.length, to).split('\n');
    this.parts.push(first + lines.map((line) => filler.repeat(line.length)).join('\n'));
    this.at = to;
  }
}
