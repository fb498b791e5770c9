import { setOf } from '../../common/lists';
import type { Language } from '../../syntax/languages';
import type { BlockKind } from './block';

/** `bare` braces hold statements but are no block of their own, as a namespace's are. */
export interface Header {
  kind: BlockKind | 'bare';
  /** Index of the token that names the block. */
  name?: number;
}

export interface StatementPosition {
  language: Language;
  /** What the statement is directly inside; `list` is round or square brackets. */
  parent: BlockKind | 'bare' | 'list';
  inFunction: boolean;
  /** No white space stands before the brace. */
  tight: boolean;
}

const CONTROL = setOf('if else for foreach while do switch try catch finally elseif');
const MORE_CONTROL: Partial<Record<Language, Set<string>>> = {
  java: setOf('synchronized'),
  csharp: setOf('using lock fixed when'),
  c: setOf('constexpr'),
  php: setOf('match'),
};
const GO_CONTROL = setOf('if else for switch select');
const RUST_CONTROL = setOf('if else for while loop match');
const TYPES: Partial<Record<Language, Set<string>>> = {
  javascript: setOf('class interface enum'),
  java: setOf('class interface enum record'),
  csharp: setOf('class interface enum record struct'),
  c: setOf('class struct union enum'),
  rust: setOf('struct enum union trait'),
  php: setOf('class interface enum trait'),
};
const NOT_A_NAME =
  setOf(`__attribute__ __declspec decltype alignas noexcept throw requires sizeof typeof return
  public private protected internal static override virtual await void int`);
const ACCESS = setOf('public private protected internal');
const BEFORE_LITERAL = setOf('= : , ? < | & || && ?? ... return extends keyof as satisfies');
const DATA: Header = { kind: 'data' };
const BARE: Header = { kind: 'bare' };
const CALLBACK: Header = { kind: 'callback' };

export function isName(token: string | undefined): token is string {
  return token !== undefined && /^[A-Za-z_$\u00c0-\uffff]/.test(token);
}

/** What a brace opens, from the tokens of its statement so far. A closed pair of brackets is one token. */
export function readHeader(tokens: string[], place: StatementPosition): Header {
  if (tokens.length === 0) return place.parent === 'list' || place.parent === 'data' ? DATA : BARE;
  if (place.language === 'go') return goHeader(tokens, place);
  if (place.language === 'rust') return rustHeader(tokens);

  const { language } = place;
  const last = tokens.at(-1) ?? '';
  const keyword =
    tokens.findLast((token, i) => i < tokens.length - Number(last === '()') && token !== 'await') ?? '';
  const isMember =
    place.parent === 'type' ||
    (place.parent === 'data' &&
      /^(?:catch|finally|for)$/.test(tokens[0] ?? '') &&
      tokens.length === 2 &&
      language === 'javascript');
  const isControl = CONTROL.has(keyword) || MORE_CONTROL[language]?.has(keyword);
  if (isControl && !isMember && !tokens.includes('function')) return { kind: 'control' };
  if (BEFORE_LITERAL.has(last) && !(language === 'c' && last.startsWith('&')))
    return namedData(tokens, place);
  if (last === '=>' || (last === '->' && language === 'java')) return arrowHeader(tokens, place);

  const called = calledName(tokens, language);
  const type = typeHeader(tokens, language, called);
  if (type) return type;
  if (language === 'javascript' || language === 'php') {
    const header = keywordFunction(tokens, place);
    if (header) return header;
  }
  if (called !== undefined && language !== 'php') return methodHeader(tokens, called, place);
  if (isLambda(tokens, language)) return assigned(tokens, place);
  if (language === 'java' && last === '()' && tokens.includes('new')) return { kind: 'type' };
  if (/^(?:namespace|module|extern|global|get|set|init|static|unsafe|checked)$/.test(keyword)) return BARE;
  if (tokens.slice(0, 3).some((token) => /^(?:namespace|extern|declare)$/.test(token))) return BARE;
  // The compact constructor of a record.
  if (language === 'java' && place.parent === 'type' && tokens.at(-2) === 'public')
    return { kind: 'function', name: tokens.length - 1 };
  return isProperty(tokens, place) ? { kind: 'callback', name: tokens.findLastIndex(isName) } : DATA;
}

/** A property, an indexer or an event, whose accessors end it with no semicolon. */
function isProperty(tokens: string[], { language, parent }: StatementPosition): boolean {
  if (language !== 'csharp' && language !== 'php') return false;
  // A patch may leave out the class around it.
  const isMember = parent === 'type' || (parent === 'bare' && tokens.some((token) => ACCESS.has(token)));
  return isMember && !tokens.includes('=>') && (language === 'php' || !tokens.includes('='));
}

/** A whole statement with no braces of its own: a function such as `const f = () => x`, or data. */
export function readStatement(tokens: string[], place: StatementPosition): Header {
  const arrow = arrowOf(tokens, place.language);
  if (arrow > 0 && (place.language === 'javascript' || place.language === 'csharp')) {
    const header = arrowHeader(tokens.slice(0, arrow + 1), place);
    if (header.kind === 'function') return header;
  }
  return namedData(tokens, place);
}

/** In `const f: () => void = () => x`, the first arrow is the type's. */
export function arrowOf(tokens: string[], language: Language): number {
  const isVariable =
    language === 'javascript' && tokens.slice(0, 2).some((token) => /^(?:const|let|var)$/.test(token));
  const arrow = tokens.indexOf('=>', isVariable ? Math.max(0, tokens.indexOf('=')) : 0);
  return arrow === tokens.length - 2 && /^(?:void|any|boolean|never)$/.test(tokens.at(-1) ?? '') ? -1 : arrow;
}

function goHeader(tokens: string[], place: StatementPosition): Header {
  const last = tokens.at(-1);
  if (last === 'struct' || last === 'interface')
    return tokens[0] === 'type' ? { kind: 'type', name: 1 } : DATA;
  if (tokens[0] === 'func') {
    if (isName(tokens[1])) return { kind: 'function', name: 1 };
    const isMethod = isName(tokens[2]) && tokens[2] !== 'func' && tokens[3] === '()';
    if (isMethod && place.parent === 'bare') return { kind: 'function', name: 2 };
  }
  const func = tokens.indexOf('func');
  if (func >= 0 && tokens[func - 1] !== '[]' && !tokens.slice(func).includes(';')) {
    if (!GO_CONTROL.has(tokens[0] ?? '') || !tokens.slice(func).includes('{}'))
      return assigned(tokens, place);
  }
  // gofmt writes a composite literal with no space before its brace, and a statement with one.
  const isLiteral = place.tight && last !== '()' && !GO_CONTROL.has(last ?? '');
  return GO_CONTROL.has(tokens[0] ?? '') && !isLiteral ? { kind: 'control' } : namedData(tokens, place);
}

function rustHeader(tokens: string[]): Header {
  const last = tokens.at(-1) ?? '';
  const fn = tokens.findIndex((token, i) => token === 'fn' && isName(tokens[i + 1]));
  if (fn >= 0) return { kind: 'function', name: fn + 1 };
  if (tokens[0] === 'macro_rules') return { kind: 'function', name: 2 };
  const impl = tokens.indexOf('impl');
  if (impl >= 0) {
    const end = tokens.includes('where') ? tokens.indexOf('where') : tokens.length;
    return { kind: 'type', name: outsideGenerics(tokens.slice(0, end)).findLast((i) => isName(tokens[i])) };
  }
  const type = typeHeader(tokens, 'rust');
  if (type) return type;
  if (last === '|' || last === '||' || (tokens.includes('->') && tokens.includes('|'))) return CALLBACK;
  if (/^(?:=>|=|unsafe|async|move)$/.test(last) || tokens.at(-2) === 'mod') return BARE;
  const inPattern = tokens.lastIndexOf('let') > tokens.lastIndexOf('=');
  const arm = tokens.slice(tokens.lastIndexOf('=>') + 1);
  return !inPattern && arm.some((token) => RUST_CONTROL.has(token)) ? { kind: 'control' } : DATA;
}

function typeHeader(tokens: string[], language: Language, called = Infinity): Header | undefined {
  const at = outsideGenerics(tokens).findLast(
    (i) =>
      i < called &&
      TYPES[language]?.has(tokens[i] ?? '') &&
      tokens[i - 1] !== '.' &&
      (isName(tokens[i + 1]) || i === tokens.length - 1 || (language === 'php' && tokens[i - 1] === 'new')),
  );
  // In C, `struct point *make(void)` is a function.
  if (at === undefined || (language === 'c' && called !== Infinity)) return undefined;
  // An export macro may stand between the keyword and the name.
  const name = language === 'c' && isName(tokens[at + 2]) && tokens[at + 2] !== 'final' ? at + 2 : at + 1;
  const isNamed = isName(tokens[name]) && !/^(?:extends|implements)$/.test(tokens[name] ?? '');
  return { kind: 'type', name: isNamed ? name : undefined };
}

function keywordFunction(tokens: string[], place: StatementPosition): Header | undefined {
  const at = tokens.findIndex((token, i) => token === 'function' && tokens[i - 1] !== '.');
  if (at < 0) return undefined;
  const name = tokens[at + 1] === '*' || tokens[at + 1] === '&' ? at + 2 : at + 1;
  const target = assigned(tokens, place);
  // Callers know `exports.run = function go() {}` as `run`.
  if (target.name !== undefined && tokens[target.name] !== 'exports') return target;
  return isName(tokens[name]) ? { kind: 'function', name } : target;
}

function arrowHeader(tokens: string[], place: StatementPosition): Header {
  if (tokens[0] === 'case' || tokens[0] === 'default') return BARE;
  if (tokens.slice(0, 2).includes('type') && isName(tokens[tokens.indexOf('type') + 1])) return DATA;
  const isMember = place.language === 'csharp' && (place.parent === 'type' || isName(tokens[1]));
  const name = isMember && tokens[0] !== 'return' ? calledName(tokens, 'csharp') : undefined;
  if (name !== undefined) return { kind: 'function', name };
  // In a type, `run: () => void` declares a field.
  return place.parent === 'type' && !tokens.includes('=') ? DATA : assigned(tokens, place);
}

function methodHeader(tokens: string[], name: number, place: StatementPosition): Header {
  if (place.language === 'javascript') {
    // Prose in JSX can read like a method. A patch may leave out the class around a real one.
    const isMember =
      place.parent === 'type' || place.parent === 'data' || (place.parent === 'bare' && !place.inFunction);
    const next = tokens[tokens.indexOf('()', name) + 1];
    return isMember && (next === undefined || next === ':') ? { kind: 'function', name } : DATA;
  }
  if (place.language !== 'c') return { kind: 'function', name };
  const inInitializers = tokens.includes(':', name) && tokens.at(-1) !== '()' && tokens.at(-1) !== '{}';
  if (inInitializers) return DATA;
  // Inside a function this is a macro such as `list_for_each(item) {`.
  if (place.inFunction && place.parent !== 'type') return tokens.at(-1) === '()' ? { kind: 'control' } : DATA;
  return { kind: 'function', name };
}

function isLambda(tokens: string[], language: Language): boolean {
  if (language === 'csharp') return tokens.slice(-2).includes('delegate');
  if (language === 'javascript')
    return tokens.at(tokens.at(-1) === '()' ? -2 : 0) === '[]' && tokens.includes('()');
  const captures = tokens.findIndex(
    (token, i) => token === '[]' && /^(?:=|return|)$/.test(tokens[i - 1] ?? ''),
  );
  return language === 'c' && captures >= 0;
}

/** The name before the parameter list, past annotations, attributes and a macro around the return type. */
function calledName(tokens: string[], language: Language): number | undefined {
  const outer = outsideGenerics(tokens);
  let macro: number | undefined;
  for (const [n, i] of outer.entries()) {
    const token = tokens[i];
    if (token === 'operator' && language !== 'javascript' && language !== 'java') return i;
    if (token === '=' || (token === ':' && (macro !== undefined || language === 'javascript'))) break;
    const name = outer[n - 1] ?? -1;
    const text = tokens[name];
    if (token !== '()' || !(isName(text) || (text === '"' && language === 'javascript'))) continue;
    let first = name;
    while (tokens[first - 1] === '.') first -= 2;
    if (tokens[first - 1] === 'new' || text === 'new') return undefined;
    if (tokens[first - 1] === '@' || (language !== 'javascript' && NOT_A_NAME.has(text))) continue;
    if (language !== 'c' || !/^[A-Z_\d]+$/.test(text)) return name;
    macro = name;
  }
  return macro;
}

/** A function value takes the name of the variable or key that it is given to. */
function assigned(tokens: string[], place: StatementPosition): Header {
  const { name, value } = targetOf(tokens, place);
  const start = tokens[value] ?? '';
  const isFunction = /^(?:async|static|function|func|delegate|\(\)|\[\]|<)$/.test(start);
  const isBareParameter = tokens[value + 1] === '=>' || tokens[value + 1] === '->';
  return name !== undefined && (isFunction || isBareParameter) ? { kind: 'function', name } : CALLBACK;
}

function namedData(tokens: string[], place: StatementPosition): Header {
  return { kind: 'data', name: targetOf(tokens, place).name };
}

function targetOf(tokens: string[], place: StatementPosition): { name?: number; value: number } {
  if (place.parent === 'list') return { value: 0 };
  if (place.parent === 'data' && tokens[1] === ':')
    return { name: isName(tokens[0]) ? 0 : undefined, value: 2 };
  const outer = outsideGenerics(tokens);
  const equals = outer.find((i) => tokens[i] === '=' || tokens[i] === ':=') ?? -1;
  const colon = outer.find((i) => tokens[i] === ':' && i < equals);
  const name = outer.findLast((i) => i < (colon ?? equals) && tokens[i] !== '?');
  return { name: name !== undefined && isName(tokens[name]) ? name : undefined, value: equals + 1 };
}

/** Indexes of the tokens that are not between `<` and `>`. */
function outsideGenerics(tokens: string[]): number[] {
  const indexes: number[] = [];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    if (token === '<') depth++;
    else if (token === '>' && depth > 0) depth--;
    else if (depth === 0) indexes.push(i);
  }
  return indexes;
}
