import ignore from 'ignore';

export interface PatternMatch {
  pattern: string;
  negated: boolean;
}

const ANY_DEPTH = '**';
type Segment = typeof ANY_DEPTH | ((name: string) => boolean);

function compileSegment(glob: string): Segment {
  if (glob === ANY_DEPTH) return ANY_DEPTH;
  const names = ignore({ ignorecase: false, allowRelativePaths: true }).add(`/${glob.replace(/\*+/g, '*')}`);
  return (name) => name !== '' && names.ignores(name);
}

/**
 * The library matches each name, and this walks the folders. Given a whole pattern with several `**`,
 * the library backtracks for minutes on a deep path, and paths are the pull request's to choose.
 */
function compile(glob: string): (names: string[]) => boolean {
  const foldersOnly = glob.endsWith('/');
  const anchored = glob.slice(0, -1).includes('/');
  const parts = glob
    .split('/')
    .filter((part) => part !== '' && part !== '.')
    // At the end, `**` needs at least one name. What lies below a match is taken anyway.
    .map((part, i, all) => (/^\*{2,}$/.test(part) ? (i < all.length - 1 ? ANY_DEPTH : '*') : part));
  const segments = (anchored ? parts : [ANY_DEPTH, ...parts]).map(compileSegment);
  return (names) => {
    // reached[n]: the segments so far can match the first n names.
    let reached = [true, ...names.map(() => false)];
    for (const segment of segments) {
      const first = reached.indexOf(true);
      if (first < 0) return false;
      const previous = reached;
      reached = previous.map((_, n) =>
        segment === ANY_DEPTH ? n >= first : previous[n - 1] === true && segment(names[n - 1]!),
      );
    }
    return reached.slice(0, foldersOnly ? -1 : undefined).includes(true);
  };
}

/**
 * Gitignore-style patterns, of which the last that matches decides. Each is tried by itself, so that
 * the deciding one can be named and `!dist/keep.js` works although `dist/` is excluded.
 */
export function lastMatch(patterns: readonly string[]): (path: string) => PatternMatch | undefined {
  const rules = patterns.toReversed().map((pattern) => {
    const negated = pattern.startsWith('!');
    return { pattern, negated, matches: compile(pattern.slice(negated ? 1 : 0)) };
  });
  return (path) => {
    const names = path.split('/');
    return rules.find((rule) => rule.matches(names));
  };
}

export function matcher(patterns: readonly string[]): (path: string) => boolean {
  const match = lastMatch(patterns);
  return (path) => match(path)?.negated === false;
}

const ALTERNATIVES = /\{([^{},]*(?:,[^{},]*)+)\}/;

/** Writes out `*.{js,ts}`, which git would take literally. Stops just past `most`, and leaves a longer glob than `longest` alone. */
export function expandBraces<T>(entries: (T | string)[], most: number, longest = Infinity): (T | string)[] {
  const expanded: (T | string)[] = [];
  const waiting = entries.toReversed();
  while (waiting.length > 0 && expanded.length <= most) {
    const entry = waiting.pop()!;
    const group = typeof entry === 'string' && entry.length <= longest && ALTERNATIVES.exec(entry);
    if (!group) expanded.push(entry);
    else {
      const options = group[1]!.split(',').reverse();
      waiting.push(...options.map((option) => entry.replace(ALTERNATIVES, () => option.trim())));
    }
  }
  return expanded;
}
