export const READ_LINES = 400;

export const TOOL_DESCRIPTIONS = {
  read_file: `Read up to ${READ_LINES} lines of a file as it is after the change, or with side "old" as it was before.`,
  read_diff: 'Show the changed lines of a file in changed_files that you were not shown.',
  search:
    'Find single lines that match a case-sensitive Perl regular expression, after the change. `path` narrows it to a folder, file or glob.',
  list_files: 'List a folder, or the top of the repository.',
};

/** The same whatever was asked for, since a remark on one search could give away what a masked value holds. */
export const NOT_SEARCHED =
  'Binary and UTF-16 files, submodules and uninstalled dependencies are not searched, and a line with a masked value matches only literal text.';
