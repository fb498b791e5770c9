import { complexityFacts } from '../../context/code/complexity';
import type { Brief } from './brief';

export const style: Brief = {
  brief: `Find what a maintainer of this repository would ask the author to change before merging, although the code works. Look for each of these, and confirm it with a search or a read:
- A breach of the team's rules or guidance. Name the rule.
- Dead code that the change adds or leaves behind: a branch that cannot run, a parameter, field or function that nothing uses any more, debug output, a change that has nothing to do with the purpose.
- Doubled code: logic copied within the change, or a helper written again. Name the other copy.
- A name, log line, error message or public doc comment that would lead its reader to a wrong conclusion. Say which.
- A new or changed option, flag, variable or behaviour that the docs, help text or example config get wrong, or leave out where they list its siblings. Name the page.
- A test that cannot fail, does not reach the code that it is named for, or touches the developer's real files or network.
- A departure from a pattern that the surrounding code keeps without exception, where that has a cost you can name.
A breach of a written rule or a test that proves nothing is medium, and the rest is low. Report only what is worth a colleague's time to read and fix.`,
  avoid: [
    'What a formatter or linter reports: spacing, line length, quotes, import order, unused imports. Never count characters.',
    'Typos, grammar and stale words in comments, and another way of writing the same thing.',
    'Missing comments, types or tests, unless a rule asks for them.',
    'Your own taste, and problems that the change neither made nor made worse.',
    'Bugs and security flaws.',
  ],
  remit:
    'What a maintainer would ask to have changed: a broken team rule, dead or doubled code, a misleading name or message, docs left behind, a test that proves nothing, a costly departure from a local pattern, or measured complexity. Not typos, comment wording or taste.',
  facts: complexityFacts,
};
