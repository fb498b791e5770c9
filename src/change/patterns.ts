import ignore from 'ignore';

export interface PatternMatch {
  pattern: string;
  negated: boolean;
}

/**
 * Gitignore-style patterns, of which the last that matches decides. Each is tried by itself, so that
 * the deciding one can be named and `!dist/keep.js` works although `dist/` is excluded.
 */
export function lastMatch(patterns: readonly string[]): (path: string) => PatternMatch | undefined {
  const rules = patterns.toReversed().map((pattern) => {
    const negated = pattern.startsWith('!');
    const glob = pattern.slice(negated ? 1 : 0).replace(/^\.\//, '/');
    return { pattern, negated, matcher: ignore({ ignorecase: false, allowRelativePaths: true }).add(glob) };
  });
  return (path) => rules.find((rule) => rule.matcher.ignores(path));
}

export function matcher(patterns: readonly string[]): (path: string) => boolean {
  const match = lastMatch(patterns);
  return (path) => match(path)?.negated === false;
}
