import type { Brief } from './brief';

export const tests: Brief = {
  brief: `Find behaviour that this change adds or alters and that no test would notice breaking. For each new branch, boundary and error path, ask which test fails if it is removed or inverted. Search for the existing tests before you conclude that there is none.
Quote the untested code, and give the case to add: the test file, the input and the expected result. Also report a changed test that cannot fail, or whose assertion was weakened to let the change pass.
An untested path that guards money, access or stored data is medium, and the rest is low. Report at most five, the costliest to break first.`,
  avoid: [
    'Renames, moves, logging, wiring and accessors with no branch.',
    'Code that is tested through its caller.',
    'A general wish for more coverage, with no case to add.',
  ],
  remit: 'Changed behaviour that no test exercises, or a changed test that cannot fail.',
  skipsProse: true,
};
