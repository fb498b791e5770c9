import type { Brief } from './brief';

export const logic: Brief = {
  brief: `Find every way in which this change gives a wrong result, fails, or breaks something that worked. A change with one defect often has several, so take each changed file through all of these:
1. Its purpose. List the cases that the title and description promise, and search for the sibling paths, callers and variants that need the same treatment. Is each one covered?
2. What was there before. For each deleted or rewritten line, name what it guaranteed: a check, an order, a default, a field, a clean-up, an accepted input. Find where that happens now. In a refactoring, run old and new on the same inputs, branch by branch.
3. What relies on it. Search for the users of each changed function, type, field, default and stored format, and read them: callers, subclasses, other platforms and modes, existing data and configs, clients outside the repository.
4. What it calls or newly reaches. Read those functions, and check what they really accept, return and throw. For a library or the runtime, go by its real behaviour in the versions that the project supports.
5. The new code, with concrete values: empty, last, zero, negative, null, a failed look-up, units. Follow each error path to its end: an error lost, work left half done, something not released.
6. Time: the order of set-up, two things at once, a retry, state left for the next use, a callback that outlives its owner, work or memory with no bound.
7. The build: whether it compiles, whether manifests and lock files agree, and whether the tests and CI steps, old and new, still pass.
Name the input or the order of events that triggers each finding. Report small defects too, at their own severity. If a look-up leaves a suspicion open, report it with a lower confidence.`,
  avoid: [
    'Inputs that callers or types rule out, and merely defensive checks.',
    'The very behaviour that the pull request sets out to change. Its side effects are yours.',
    'An API or version that you do not recognise: it may be newer than you.',
    'Attacks, style, tuning and missing tests. A check that was lost by mistake is yours.',
  ],
  remit:
    'Code that gives a wrong result, fails, or breaks the build or an existing user, for an input or order of events that can occur.',
  skipsProse: true,
};
