import type { Brief } from './brief';

export const docs: Brief = {
  brief: `Find public behaviour that this change alters while its documentation stays as it was: options, flags, environment variables, endpoints, defaults, errors and exported signatures. Search the README, the docs and the examples for the old name or value, and check changed_files for an update that you are not shown.
Quote the changed code, name the page and the statement that is now wrong, and say what it should read. For something new, report it only where a page lists its siblings.
Documentation that would now make a reader's command or code fail is medium, and the rest is low.`,
  avoid: [
    'Internal code, and behaviour that was never documented.',
    'Wording, tone and formatting.',
    'A changelog entry, unless the guidance asks for one.',
  ],
  remit:
    'Changed public behaviour that the documentation now states wrongly, or omits from a list of its siblings.',
};
