import { textBefore, type Span } from '../syntax/offsets';
import type { Code, Literal } from './skeleton';
import type { Language } from '../syntax/languages';

// "Select a file from the list" is prose, so lower and mixed case must show more of a statement.
const UPPER =
  /^[\s(]*(?:SELECT\s[^]{0,400}?\bFROM\b|INSERT\s+INTO\s|UPDATE\s+\S+\s+SET\s|DELETE\s+FROM\s|WITH\s+\w+\s+AS\s|(?:DROP|ALTER|TRUNCATE)\s+TABLE\s|(?:WHERE|AND|OR)\s+[\w.]+\s*(?:[=<>]|LIKE\b|IN\b)|ORDER BY\s)/;
const ANY_CASE =
  /^\s*(?:select\s+(?:\*|count\(.{1,20}\)|[\w.]+(?:,\s*[\w.]+){1,30})\s+from\s|select\s[^]{1,200}?\sfrom\s+\S+\s+where\s+[\w.]+\s*(?:[=<>]|like\b|in\b)|insert\s+into\s+\S+\s*(?:\(|values\b)|update\s+\S+\s+set\s+\w+\s*=|delete\s+from\s+\S+\s+where\s)/i;
const RAILS_CLAUSE = /\.(?:where|order|having|joins|group|find_by_sql)[( ]$/;

const FORMAT_CALL = /(?:[sS]n?printf|[fF]ormat!?)\(\s*(?:[\w.>-]+,\s*(?:[\w ()*]+,\s*)?)?@?$/;
const FORMAT_AFTER = /^[\s)]*(?:%\s*[\w(]|\.format(?:ted)?\()/;
const SLOT = /%[sv]|%\(\w+\)s|\{\w*\}/;
/** A constant, a number, or the list of `?` that a parameterised `IN` needs. */
const HARMLESS = /^\s*(?:[\w.]*\.)?[A-Z][A-Z0-9_]+\s*$|^\d|placeholders|^\$?wpdb->/;

/** Statements into which a value is pasted, concatenated or formatted. */
export function builtQueries({ skeleton, literals }: Code, language: Language): Span[] {
  const joint = language === 'php' ? /^\s*\.\s*/ : /^\s*\+\s*/;
  const found: Span[] = [];
  let taken = 0;
  for (const [index, literal] of literals.entries()) {
    if (literal.start < taken || literal.content.length < 8) continue;
    const lead = textBefore(skeleton, literal.start, 80);
    const head = literal.content.slice(0, 600);
    if (!UPPER.test(head) && !ANY_CASE.test(head) && !(language === 'ruby' && RAILS_CLAUSE.test(lead)))
      continue;
    if (bindsItself(lead, language)) continue;
    const { parts, joinsValue } = chain(skeleton, literals, index, joint);
    taken = parts.at(-1)?.end ?? literal.end;
    const formatted = FORMAT_CALL.test(lead) || FORMAT_AFTER.test(skeleton.slice(taken, taken + 80));
    const built = parts.some(
      ({ content, pasted }) =>
        pasted.some((value) => !HARMLESS.test(value)) || (formatted && SLOT.test(content)),
    );
    if (built || joinsValue) found.push({ start: literal.start, end: joinsValue ?? taken });
  }
  return found;
}

/** Tagged templates and Entity Framework's interpolated calls turn each value into a parameter. */
function bindsItself(lead: string, language: Language): boolean {
  if (language === 'javascript') return /[\w>]$/.test(lead) && !/\breturn$/.test(lead);
  return language === 'csharp' && /(?:Interpolated|FromSql|ExecuteSql)(?:Async)?\(\s*[$@]*$/.test(lead);
}

/** Follows `"…" + value + "…"` and adjacent strings. `joinsValue` is where the last value ends. */
function chain(
  skeleton: string,
  literals: Literal[],
  index: number,
  joint: RegExp,
): { parts: Literal[]; joinsValue?: number } {
  const parts: Literal[] = [];
  let joinsValue: number | undefined;
  for (let i = index, part = literals[i]; part; part = literals[++i]) {
    parts.push(part);
    const next = literals[i + 1]?.start ?? Infinity;
    const gap = skeleton.slice(part.end, Math.min(next, part.end + 200));
    const operator = joint.exec(gap)?.[0] ?? '';
    const value = operator && (/^[\w$(][\w$.>()[\]-]*/.exec(gap.slice(operator.length))?.[0] ?? '');
    const isPrefix = part.end + operator.length + value.length === next && /^[f$]$/.test(value);
    if (value && !isPrefix && !HARMLESS.test(value.replace(/[.)]+$/, '')))
      joinsValue = part.end + operator.length + value.length;
    if (part.end + gap.length < next || !/^[\s+.\\]*[f$@]?$/.test(gap.slice(operator.length + value.length)))
      break;
  }
  return { parts, joinsValue };
}
