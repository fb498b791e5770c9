import { setOf } from '../../common/lists';
import type { Language } from '../../syntax/languages';
import { type BlockSpan, isCallable } from './block';
import { arrowOf, type Header, isName, readHeader, readStatement, type StatementPosition } from './headers';

const TOKEN = /[\w$\u00c0-\uffff]+|"·*|·+|=>|->|::|:=|&&|\|\||\?\?|\.\.\.|[=!<]=+|\S/g;
/** Only so much of a statement is looked at, which keeps a file of one endless statement linear. */
const MAX_TOKENS = 120;
/** No written code comes near this; past it, reading on would only exhaust memory. */
const MAX_BLOCKS = 100_000;
const CLOSERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
const LABELS = setOf('case default public private protected signals slots');
const CONTINUES = setOf('extends implements as satisfies instanceof in of');
const UNFINISHED = setOf('extends implements new async function class const let var export default await');
const AFTER_PARAMETERS = /^(?:const|noexcept|override|try|[A-Z_]+)$/;
const SUITES = /^(?:[fx]?describe|context|suite|define|experiment)$/;

interface Frame {
  bracket: string;
  kind: StatementPosition['parent'];
  inFunction: boolean;
  span?: BlockSpan;
  /** The statement being read: its tokens, their offsets, and its unclosed `<`. */
  tokens: string[];
  offsets: number[];
  from: number;
  angles: number;
  /** For an argument list: where the call starts, and the last callback passed in it. */
  call?: { from: number; isSuite: boolean; callback?: BlockSpan };
}

/** The blocks of lexed code in a language with braces, in no set order. */
export function braceSpans(code: string, language: Language): BlockSpan[] {
  return new BraceReader(code, language).run();
}

class BraceReader {
  private readonly spans: BlockSpan[] = [];
  private readonly outer: Frame[] = [];
  private frame = newFrame('', 'bare', false);
  private openBraces = 0;
  /** Where the token before the current one ends. */
  private end = 0;

  constructor(
    private readonly code: string,
    private readonly language: Language,
  ) {}

  run(): BlockSpan[] {
    let lineEnd = -1;
    for (const { 0: text, index: at } of this.code.matchAll(TOKEN)) {
      if (this.outer.length + this.spans.length > MAX_BLOCKS) break;
      const token = text[0] === '"' || text[0] === '·' ? '"' : text;
      if (at > lineEnd) {
        if (text[0] !== '·' && this.endsAtLineBreak(token, at)) this.endStatement();
        lineEnd = this.code.indexOf('\n', at);
        if (lineEnd < 0) lineEnd = Infinity;
      }
      if (token === '{') this.openBrace(at);
      else if (token === '(' || token === '[') this.openList(token, at);
      else if (token === '}' || token === ')' || token === ']') this.close(token, at);
      else if (this.separates(token)) this.separate(token);
      else this.push(token, at);
      this.end = at + text.length;
    }
    while (this.outer.length > 0) this.pop(this.end, true);
    this.endStatement();
    return this.spans;
  }

  private endsAtLineBreak(next: string, at: number): boolean {
    const { tokens, kind } = this.frame;
    const last = tokens.at(-1);
    if (last === undefined || kind === 'list') return false;
    const isValue = /^[\w$"\u00c0-\uffff]|[)\]}]$/.test(last);
    if (this.language === 'go') return isValue || last === '+' || last === '-';
    if (this.language === 'c') {
      // A macro such as `G_BEGIN_DECLS` or `DEFINE_LOCK(queue)` has no semicolon.
      const isMacro =
        last === '()' && tokens.length === 2 && !this.frame.inFunction && !AFTER_PARAMETERS.test(next);
      return isValue && isName(next) && (isMacro || /\n\s*\n/.test(this.code.slice(this.end, at)));
    }
    if (this.language !== 'javascript' || kind === 'data') return false;
    if (!(isValue || last === '>') || UNFINISHED.has(last) || CONTINUES.has(next)) return false;
    if (tokens[0] === '@' && /^(?:@ [\w$]+ (?:\. [\w$]+ )*(?:\(\) )?)+$/.test(`${tokens.join(' ')} `))
      return false;
    return isName(next) || next === '@' || next === '#';
  }

  private separates(token: string): boolean {
    const { tokens, kind, angles } = this.frame;
    if (token === ';') return this.language !== 'go' || !/^(?:if|for|switch|else)$/.test(tokens[0] ?? '');
    if (token === ',') return (kind === 'list' || kind === 'data') && angles === 0;
    if (token !== ':' || kind === 'data' || !LABELS.has(tokens[0] ?? '')) return false;
    return tokens[0] === 'case' || tokens.length === 1 || tokens[1] === 'slots';
  }

  private separate(token: string): void {
    // Only a type puts semicolons between members, so `run: () => void;` is no function.
    if (token === ';' && this.frame.kind === 'data' && this.language === 'javascript')
      this.frame.kind = 'type';
    this.endStatement();
  }

  private push(token: string, at: number): void {
    const { frame } = this;
    if (frame.tokens.length === 0) frame.from = at;
    if (frame.tokens.length === MAX_TOKENS) {
      frame.tokens.splice(0, MAX_TOKENS / 2);
      frame.offsets.splice(0, MAX_TOKENS / 2);
    }
    frame.tokens.push(token);
    frame.offsets.push(at);
    // A comparison has a space after its `<`; a type's parameters have none.
    if (token === '<' && this.code[at + 1] !== ' ' && this.code[at + 1] !== '<') frame.angles++;
    else if (token === '>' && frame.angles > 0) frame.angles--;
  }

  private openBrace(at: number): void {
    const { frame } = this;
    const header = readHeader(frame.tokens, this.place(at === this.end));
    const span = this.spanOf(header, at);
    const { call } = frame;
    if (span?.kind === 'callback' && call) {
      if (call.isSuite) span.kind = 'suite';
      if (!call.callback) span.from = call.from;
      call.callback = span;
    }
    if (header.kind === 'data') this.push('{}', at);
    else clear(frame);
    this.enter(newFrame('{', header.kind, frame.inFunction || (!!span && isCallable(span)), span));
    this.openBraces++;
  }

  private openList(bracket: string, at: number): void {
    const { tokens, offsets, inFunction } = this.frame;
    const list = newFrame(bracket, 'list', inFunction);
    if (bracket === '(') {
      // Brackets with nothing before them wrap a function that runs at once: a module, in effect.
      const isSuite = tokens.length === 0 || tokens.slice(0, 3).some((token) => SUITES.test(token));
      list.call = { from: offsets.at(-1) ?? at, isSuite };
    }
    this.push(bracket === '(' ? '()' : '[]', at);
    this.enter(list);
  }

  private close(closer: string, at: number): void {
    // Braces are trusted over other brackets, which prose in JSX can leave unpaired.
    if (closer === '}' && this.openBraces > 0) while (this.frame.bracket !== '{') this.pop(this.end);
    if (this.frame.bracket === CLOSERS[closer]) this.pop(at + 1);
    else if (closer === '}') this.endStatement();
  }

  private enter(frame: Frame): void {
    this.outer.push(this.frame);
    this.frame = frame;
  }

  private pop(to: number, open = false): void {
    this.endStatement();
    const { span, call, bracket } = this.frame;
    if (span) this.spans.push(Object.assign(span, { to, open }));
    if (call?.callback) call.callback.to = to;
    if (bracket === '{') this.openBraces--;
    this.frame = this.outer.pop() ?? this.frame;
    this.end = to;
  }

  private endStatement(): void {
    const { tokens, offsets, kind, inFunction } = this.frame;
    const arrow = arrowOf(tokens, this.language);
    if (tokens.length > 1 && kind !== 'list' && (arrow > 0 || !inFunction)) {
      const header = readStatement(tokens, this.place(false));
      const span = this.spanOf(header, offsets[arrow] ?? this.frame.from);
      if (span && (span.kind === 'function' || !inFunction)) this.spans.push({ ...span, to: this.end });
    }
    clear(this.frame);
  }

  private place(tight: boolean): StatementPosition {
    return { language: this.language, parent: this.frame.kind, inFunction: this.frame.inFunction, tight };
  }

  private spanOf({ kind, name = -1 }: Header, body: number): BlockSpan | undefined {
    if (kind === 'bare') return undefined;
    const { tokens, offsets } = this.frame;
    const from = tokens.length > 0 ? this.frame.from : body;
    const nameAt = offsets[name] ?? from;
    const span: BlockSpan = {
      kind,
      name: isName(tokens[name]) ? tokens[name] : '',
      from,
      nameAt,
      body,
      to: body,
    };
    if (kind !== 'function') return span;
    if (tokens[name - 1] === '::' && isName(tokens[name - 2])) span.owner = tokens[name - 2];
    else if (tokens[name - 2] === 'prototype') span.owner = tokens[name - 4];
    else if (this.language === 'go' && tokens[0] === 'func' && name === 2) {
      const receiver = this.code.slice(offsets[1], nameAt).slice(0, 200).split('[')[0];
      span.owner = receiver?.match(/\w+/g)?.at(-1);
    }
    return span;
  }
}

function newFrame(bracket: string, kind: Frame['kind'], inFunction: boolean, span?: BlockSpan): Frame {
  return { bracket, kind, inFunction, span, tokens: [], offsets: [], from: 0, angles: 0 };
}

function clear(frame: Frame): void {
  frame.tokens.length = 0;
  frame.offsets.length = 0;
  frame.angles = 0;
}
