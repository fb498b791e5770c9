import type { Language } from './languages';

/** How a string, once opened, ends. */
export interface Quote {
  close: string;
  /** The bracket that nests in Ruby's `%w(a (b))`. */
  nests?: string;
  raw?: boolean;
  /** The closing quote, written twice, stands for itself. */
  doubles?: boolean;
  multiline?: boolean;
  /** Opens code inside the string, up to the matching brace. */
  interpolation?: string;
}

export type LiteralStart =
  | { kind: 'comment'; close?: string; nests?: boolean }
  | { kind: 'string'; quote: Quote }
  | { kind: 'heredoc'; tag: string }
  | { kind: 'character' | 'regex' | 'markup' };

/** Each pattern is bounded or runs once over its match, so that scanning stays linear. */
type Rule = [pattern: string, open: (text: string) => LiteralStart];

const string = (quote: Quote): LiteralStart => ({ kind: 'string', quote });
const heredoc = (text: string): LiteralStart => ({ kind: 'heredoc', tag: /\w+/.exec(text)?.[0] ?? '' });
const toLineEnd = (pattern: string): Rule => [pattern, () => ({ kind: 'comment' })];
const whole = (pattern: string): Rule => [pattern, () => ({ kind: 'character' })];
/** A string that ends with the mark that opened it. */
function quoted(pattern: string, traits?: Omit<Quote, 'close'>): Rule {
  return [pattern, (close) => string({ close, ...traits })];
}
const { raw } = String;

const BLOCK_COMMENT: Rule = [raw`/\*`, () => ({ kind: 'comment', close: '*/' })];
const COMMENTS = [toLineEnd('//'), BLOCK_COMMENT];
const NESTING_COMMENTS: Rule[] = [
  toLineEnd('//'),
  [raw`/\*`, () => ({ kind: 'comment', close: '*/', nests: true })],
];
/** Matched whole, so that a Rust lifetime or a C++ digit separator opens nothing. */
const CHARACTER = whole(raw`(?<!\b\d\w{0,20})'(?:[^'\\\n]|[\ud800-\udbff][\udc00-\udfff]|\\.[\w{}]{0,9})'`);
const REGEX: Rule = ['/', () => ({ kind: 'regex' })];
const PAIRS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

function percentLiteral(text: string): LiteralStart {
  const open = text.slice(-1);
  const close = PAIRS[open];
  return string({ close: close ?? open, nests: close && open, multiline: true });
}

const RULES: Record<Language, Rule[]> = {
  javascript: [
    // The exceptions are prose in JSX: an address, and an apostrophe inside a word.
    whole(raw`(?<=\bhttps?:)//`),
    ...COMMENTS,
    quoted(raw`"|(?<![A-Za-z])'|(?<=\b(?:return|case|from|import|in|of|typeof|else))'`),
    quoted('`', { multiline: true, interpolation: '${' }),
    REGEX,
  ],
  python: [toLineEnd('#'), quoted(`"""|'''`, { multiline: true }), quoted(`["']`)],
  go: [...COMMENTS, quoted('"'), CHARACTER, quoted('`', { raw: true, multiline: true })],
  java: [...COMMENTS, quoted('"""', { multiline: true }), quoted('"'), CHARACTER],
  csharp: [
    ...COMMENTS,
    toLineEnd(raw`#(?:region|endregion|pragma|nullable|error|warning)\b`),
    [raw`@\$?"`, () => string({ close: '"', raw: true, doubles: true, multiline: true })],
    quoted('"{3,16}', { raw: true, multiline: true }),
    [raw`\$"(?!"")`, () => string({ close: '"', interpolation: '{' })],
    quoted('"'),
    CHARACTER,
  ],
  c: [
    ...COMMENTS,
    [
      raw`\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(`,
      (text) => string({ close: `)${text.slice(text.indexOf('"') + 1, -1)}"`, raw: true, multiline: true }),
    ],
    quoted('"'),
    CHARACTER,
  ],
  rust: [
    ...NESTING_COMMENTS,
    [
      raw`\b[bc]?r#{0,255}"`,
      (text) => string({ close: `"${text.replace(/[^#]/g, '')}`, raw: true, multiline: true }),
    ],
    quoted('"', { multiline: true }),
    CHARACTER,
  ],
  ruby: [
    whole(raw`\$["'/#\x60]|(?<=[\s(,])\?["'#/(){}[\]](?=[\s),])`),
    toLineEnd('#'),
    [raw`^=begin\b`, () => ({ kind: 'comment', close: '\n=end' })],
    ['^__END__$', () => ({ kind: 'comment', close: '\0' })],
    [raw`<<[~-](?:\w+|"\w+"|'\w+')|(?<![\w)\]])<<(?:[A-Z_]+\b|"\w+"|'\w+')`, heredoc],
    [raw`(?<![\w)\]])%(?:[qQwWiIrsx][([{<|!/%]|[([{])`, percentLiteral],
    quoted(raw`"|(?<!def |[.:])\x60`, { multiline: true, interpolation: '#{' }),
    quoted("'", { multiline: true }),
    REGEX,
  ],
  php: [
    ...COMMENTS,
    toLineEnd(raw`#(?!\[)`),
    [raw`<<< ?(?:\w+|"\w+"|'\w+')`, heredoc],
    quoted(`["']`, { multiline: true }),
    [raw`\?>`, () => ({ kind: 'markup' })],
  ],
  kotlin: [
    ...NESTING_COMMENTS,
    quoted('"""', { raw: true, multiline: true }),
    quoted('"', { interpolation: '${' }),
    CHARACTER,
  ],
  swift: [
    ...NESTING_COMMENTS,
    [
      '#{0,8}"(?:""(?!#))?',
      (text) =>
        string({
          close: [...text].reverse().join(''),
          raw: text[0] === '#',
          multiline: text.endsWith('"""'),
        }),
    ],
  ],
  scala: [...NESTING_COMMENTS, quoted('"""', { raw: true, multiline: true }), quoted('"'), CHARACTER],
  dart: [
    ...NESTING_COMMENTS,
    [
      raw`\br(?:"""|'''|["'])`,
      (text) => string({ close: text.slice(1), raw: true, multiline: text.length > 2 }),
    ],
    [`"""|'''|["']`, (close) => string({ close, multiline: close.length > 1, interpolation: '${' })],
  ],
};

export interface Syntax {
  /** Finds the next literal, or a brace. Group `n + 1` belongs to `openers[n]`. */
  next: RegExp;
  openers: Rule[1][];
  /** Where markup gives way to code, in files that mix the two. */
  codeStart?: RegExp;
}

function compile(rules: Rule[], codeStart?: RegExp): Syntax {
  const next = new RegExp(`${rules.map(([pattern]) => `(${pattern})`).join('|')}|[{}]`, 'gm');
  return { next, openers: rules.map(([, open]) => open), codeStart };
}

export const COMPONENT_SYNTAX = compile(
  [['</script>', () => ({ kind: 'markup' })], ...RULES.javascript],
  /<script\b(?:[^<>"]|"[^"\n]{0,200}"){0,200}>/g,
);

export const SYNTAX = Object.fromEntries(
  Object.entries(RULES).map(([language, rules]) => [
    language,
    compile(rules, language === 'php' ? /<\?(?:php\b|=)/g : undefined),
  ]),
) as Record<Language, Syntax>;
