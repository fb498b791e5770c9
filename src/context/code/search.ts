import type { Match, Snapshot } from '../../change/change';
import { groupBy, sum, unique } from '../../common/lists';
import { EXTENSIONS, type Language, languageOf } from '../../syntax/languages';

export interface NameQuery {
  /** `definition` finds the lines that may define the name; `use` finds every line that holds it. */
  kind: 'definition' | 'use';
  language: Language;
  name: string;
}

export interface NameMatches {
  matches: Match[];
  /** False when there may be more, so that nothing can be called the only one. */
  complete: boolean;
}

const LIMIT = 20_000;
const MAX_SEARCHES = 3;
/** A name with this many lines in a full result is taken to have crowded the others out. */
const COMMON_NAME_LINES = 500;
const MAX_LINE = 500;
/** A snapshot may stop a search at a size of output, which long lines reach before `LIMIT`. */
const MAX_TEXT = 10_000_000;
const THIRD_PARTY_FOLDERS = ['node_modules', 'vendor', 'third_party', 'dist', 'site-packages'];
const THIRD_PARTY = new RegExp(`(?:^|/)(?:${THIRD_PARTY_FOLDERS.join('|')})/|\\.min\\.js$`);
const EXCLUDED = [
  ':(exclude)*.min.js',
  ...THIRD_PARTY_FOLDERS.map((folder) => `:(exclude,glob)**/${folder}/**`),
];

// These must mean the same in PCRE and in POSIX ERE. No class takes a line end, since git tries whole files first.
const SPACE = '[ \t]';
const C_FAMILY = `^${SPACE}*([A-Za-z_][][A-Za-z0-9_ \t*&:<>,.?]*[ \t*&:])`;
const DEFINITION: Record<Language, (names: string) => string[]> = {
  javascript: (names) => [
    `(function\\*?|class|const|let|var) ${names}\\b`,
    `\\b${names} ?[:=] ?(async|function|\\()`,
    `^${SPACE}+((public|private|protected|static|async|override) )*${names}(<.*>)?\\((.*\\{|.?$)`,
  ],
  python: (names) => [`(def|class) ${names}\\b`],
  go: (names) => [`^func (\\([][A-Za-z0-9_ *,]*\\) )?${names}[[(]`],
  java: (names) => [`${C_FAMILY}${names} ?\\(`, `class ${names}\\b`],
  csharp: (names) => [`${C_FAMILY}${names}(<.*>)? ?\\(`, `class ${names}\\b`],
  c: (names) => [`${C_FAMILY}?${names} ?\\(`, `define ${names}\\(`],
  rust: (names) => [`fn ${names}\\b`],
  ruby: (names) => [`(def (self\\.)?|class )${names}\\b`],
  php: (names) => [`(function &?|class )${names}\\b`],
  kotlin: (names) => [`fun (.*[ .])?${names}\\(`, `class ${names}\\b`],
  swift: (names) => [`(func|class|struct|actor) ${names}\\b`],
  scala: (names) => [`(def|class) ${names}\\b`],
  dart: (names) => [`${C_FAMILY}${names}(<.*>)?\\(`, `class ${names}\\b`],
};
/** The C family's pattern also takes statements and prototypes, which are told apart here. */
const STATEMENT = /^\s*(?:return|else|new|throw|await|case)\b|^(?!.*\) =>)[^{#]*;/;

export function isOwnCode(path: string): boolean {
  return !THIRD_PARTY.test(path);
}

export function queryKey({ kind, language, name }: NameQuery): string {
  return `${kind} ${language} ${name}`;
}

/** Looks for everything in one search, and searches again only for the names that a common one crowded out. */
export async function searchAll(snapshot: Snapshot, wanted: NameQuery[]): Promise<Map<string, NameMatches>> {
  const results = new Map<string, NameMatches>();
  let pending = wanted;
  for (let round = 0; round < MAX_SEARCHES && pending.length > 0; round++) {
    const languages = unique(pending.map((item) => item.language));
    const paths = languages.flatMap((language) => EXTENSIONS[language].map((extension) => `*.${extension}`));
    const matches = await snapshot
      .search({
        patterns: patternsOf(pending, languages),
        mode: 'regex',
        paths: [...paths, ...EXCLUDED],
        limit: LIMIT,
      })
      .catch(() => undefined);
    if (!matches) break;

    const complete = matches.length < LIMIT && sum(matches, ({ text }) => text.length) < MAX_TEXT;
    const byWord = indexByWord(matches, new Set(pending.map(wordOf)));
    for (const item of pending) {
      const lines = (byWord.get(wordOf(item)) ?? []).filter((match) => fits(match, item));
      results.set(queryKey(item), { matches: lines, complete });
    }
    const rare = pending.filter((item) => (byWord.get(wordOf(item))?.length ?? 0) < COMMON_NAME_LINES);
    pending = complete || rare.length === pending.length ? [] : rare;
  }
  return results;
}

function patternsOf(wanted: NameQuery[], languages: Language[]): string[] {
  const names = (items: NameQuery[]): string => anyOf(unique(items.map(wordOf)));
  const used = wanted.filter((item) => item.kind === 'use');
  const definitions = languages.flatMap((language) => {
    const items = wanted.filter((item) => item.kind === 'definition' && item.language === language);
    return items.length > 0 ? DEFINITION[language](names(items)) : [];
  });
  return used.length > 0 ? [...definitions, `\\b${names(used)}\\b`] : definitions;
}

/** PCRE tries alternatives one by one at every word of the tree; `(a(dd|ll)|b(ar))` spares it most of them. */
function anyOf(names: string[], levels = 2): string {
  if (levels === 0 || names.length < 4) return `(${names.join('|')})`;
  const branches = [...groupBy(names, (name) => name.charAt(0))].flatMap(([first, group]) => {
    const rests = group.map((name) => name.slice(1));
    // POSIX has no empty alternative.
    return rests.includes('') ? group : first + anyOf(rests, levels - 1);
  });
  return `(${branches.join('|')})`;
}

/** The part of a name that is safe in a pattern: Ruby's `valid?` is looked for as `valid`. */
function wordOf({ name }: NameQuery): string {
  return /\w+/.exec(name)?.[0] ?? '_';
}

function indexByWord(matches: Match[], wanted: Set<string>): Map<string, Match[]> {
  const byWord = new Map([...wanted].map((word): [string, Match[]] => [word, []]));
  for (const match of matches) {
    for (const word of new Set(match.text.slice(0, MAX_LINE).match(/\w+/g))) byWord.get(word)?.push(match);
  }
  return byWord;
}

function fits({ path, text }: Match, item: NameQuery): boolean {
  if (text.length > MAX_LINE || languageOf(path) !== item.language || !isOwnCode(path)) return false;
  if (item.kind === 'use') return true;
  // A call in the parameters or the body of some other definition is none of this name.
  const head = text.replace(/^func \([^)]*\)|\bpub\([\w :]*\)/, '').split('(')[0] ?? '';
  const isCFamily = item.language === 'c' || item.language === 'java' || item.language === 'csharp';
  return head.split(/\W+/).includes(wordOf(item)) && !(isCFamily && STATEMENT.test(text));
}
