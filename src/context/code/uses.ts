import { setOf } from '../../common/lists';
import { splitList } from '../../syntax/brackets';
import { matchFrom, textBefore } from '../../syntax/offsets';
import { codeOfLine, lineAt, type Outline } from './outline';

/** A name as code uses it: called, or handed on as a value. */
export interface Use {
  name: string;
  /** What stands before the dot: '' for nothing, and '?' for an expression that has no name. */
  qualifier: string;
  /** The qualifier is itself a member, as `db` is in `this.db.query()`. */
  chained: boolean;
  isCall: boolean;
  line: number;
  /** The line of the closing bracket. */
  end: number;
  arguments?: number;
}

const MAX_LINE = 500;
const MAX_LIST = 3000;
const NAME = /(?<![\w$@])[A-Za-z_][\w$]*/g;
const RUBY_NAME = /(?<![\w$@]|[^:]:)[A-Za-z_]\w*(?:[?!](?!=))?(?!\w|[?!]?:[^:])/g;
const QUALIFIER = /(\.|->)?[$@#]?([\w$]*)(\(\))?[!?&]?\s*(?:\.|->|::|\\)\s*$/;
const OPENING = /(?:(?:::)?<[\w\s,.<>[\]?]{0,80}>|\?\.)? ?\(/y;
const KEYWORDS =
  setOf(`if else elif elsif elseif for foreach while until unless do switch case when catch except
  try finally rescue ensure return yield await async throw raise new delete typeof sizeof instanceof function func fn
  def class struct enum interface import require include from use using in is of as and or not with lambda end then
  begin super this self base true false nil null assert defer go range var let const void int bool char constructor`);

export function usesIn(outline: Outline, line: number): Use[] {
  const text = codeOfLine(outline, line);
  const lineStart = outline.lineStarts[line - 1] ?? 0;
  if (text.length > MAX_LINE) return [];
  const isRuby = outline.language === 'ruby';

  return [...text.matchAll(isRuby ? RUBY_NAME : NAME)].flatMap(({ 0: word, index }): Use[] => {
    const at = lineStart + index;
    const before = textBefore(outline.code, at, 80).replace(/(?:\.\.\.?|#)$/, '');
    const [dotted, chained, receiver = '', called] =
      (/[.>:]\s*$|\\$/.test(before) && QUALIFIER.exec(before)) || [];
    // PHP joins strings with a dot.
    const isQualified = dotted !== undefined && !(outline.language === 'php' && /\.\s*$/.test(dotted));
    const qualifier = !isQualified ? '' : called && receiver !== 'super' ? '?' : receiver || '?';
    const constructs = isRuby && word === 'new' && /^[A-Z]/.test(qualifier);
    const isDestructor = outline.language === 'c' && before.endsWith('~');
    if (isDestructor || (KEYWORDS.has(word) && !qualifier)) return [];

    const opening = matchFrom(OPENING, outline.code, at + word.length);
    const list = opening ? listAt(outline.code, OPENING.lastIndex) : undefined;
    const isElement = outline.language === 'javascript' && /(?<![\w$])<$/.test(before) && /^[A-Z]/.test(word);
    const isRubyCall = isRuby && !/^[A-Z]/.test(word) && !/^ [-+|]*= /.test(text.slice(index + word.length));
    return [
      {
        name: constructs ? qualifier : word,
        qualifier: constructs ? rubyNamespace(before) : qualifier,
        chained: chained !== undefined,
        isCall: list !== undefined || isElement || isRubyCall,
        line,
        end: list ? lineAt(outline, list.to) : line,
        arguments: list?.items?.length,
      },
    ];
  });
}

/** `Rack` in `Rack::Request.`, and '?' for the top level in `::Logger.`. */
function rubyNamespace(before: string): string {
  const match = /(\w*)::\w+\.$/.exec(before);
  return match ? match[1] || '?' : '';
}

/** The items of the bracketed list whose content starts at `from`; none when it is too long to tell. */
export function listAt(code: string, from: number): { items?: string[]; to: number } {
  const rest = code.slice(from, from + MAX_LIST);
  const { items, end } = splitList(rest, { generics: true });
  return end < rest.length ? { items: items.filter((item) => item !== ''), to: from + end } : { to: from };
}
