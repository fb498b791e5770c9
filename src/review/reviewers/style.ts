import { complexityFacts } from '../../context/code/complexity';
import type { Brief } from './brief';

export const style: Brief = {
  brief: `Find where the changed lines depart from how this team writes code. Your standard is the team's rules and guidance, then the code nearby, and never your own taste: every finding names the rule, or the neighbouring code, that it departs from. Look at:
- Naming, error handling, logging or structure that differs from a pattern the surrounding code keeps to.
- A helper written again when one in view does the same.
- A name, comment or message that is untrue after this change.
- Debug output or commented-out code left behind.
A breach of a written rule is medium, and the rest is low. Report at most five problems, those a maintainer would ask to have changed.`,
  avoid: [
    'What a formatter or linter reports: spacing, line length, quotes, import order, unused imports. Never count characters.',
    'Missing comments, types or tests, unless a rule asks for them.',
    'Code that follows a convention you dislike, and lines that the change did not touch.',
    'Bugs and security flaws.',
  ],
  remit:
    "Changed lines that depart from the team's rules or the nearby code's conventions, mislead a reader, or were measured as too complex.",
  facts: complexityFacts,
};
