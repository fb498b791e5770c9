import type { Brief } from './brief';

export const logic: Brief = {
  brief: `Find where the changed code gives a wrong result or fails. Trace it with concrete values, and compare the deleted lines with their replacement.
- Boundaries: empty, first, last, zero, negative, off by one; units, rounding and time zones.
- Absent values: null, a missing key, a failed look-up.
- Async and shared state: a missing await, check then act, two requests at once, a retry that repeats an effect.
- Error paths: an error lost, work left half done, a file, lock or connection not released.
- Callers: a changed signature, return value, default or stored format that other code still uses the old way. Check, do not assume.
- Intent: code that does not do what the title or description says.
Name the input or the order of events that triggers each finding.`,
  avoid: [
    'Inputs that callers or types rule out, and merely defensive checks.',
    'Behaviour that the pull request sets out to change.',
    'An API or version that you do not recognise: it may be newer than you.',
    'Attacks, style, speed and missing tests. A check that was lost by mistake is yours.',
  ],
  remit: 'Code that gives a wrong result or fails for an input or order of events that can occur.',
  skipsProse: true,
};
