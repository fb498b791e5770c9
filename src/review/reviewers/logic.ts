import type { Brief } from './brief';

export const logic: Brief = {
  brief: `Find where the changed code gives a wrong result or fails. Run it in your head with concrete values, and compare what the deleted lines did with what replaces them. Look at:
- Boundaries: empty, first, last, zero, negative, off by one; units, rounding and time zones.
- Absent values: null, a missing key, a failed look-up.
- Async and shared state: a missing await, check then act, two requests at once, a retry that repeats an effect.
- Error paths: an error lost, work left half done, a file, lock or connection not released.
- Callers: a changed signature, return value, default or stored format that other code still uses the old way. Check the callers and the definitions rather than assume.
- Intent: code that does not do what the title or description says.
Report a problem only if you can name the input or the order of events that triggers it.`,
  avoid: [
    'Inputs that the callers or the types rule out, and checks that would only be defensive.',
    'A change of behaviour that is the stated purpose of the pull request.',
    'An API or version that you do not recognise: it may be newer than you.',
    'Attacks, style, speed and missing tests. A check that was lost by mistake is yours.',
  ],
  remit: 'Code that gives a wrong result or fails for an input or order of events that can occur.',
  skipsProse: true,
};
