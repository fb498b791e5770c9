import { sampleBulkData } from './bulk';
import type { ChangedFile } from './change';
import { lastMatch } from './patterns';
import { markRepeats } from './repeats';
import type { Selection } from './selection';

/** Marks what need not be read line by line. A `!pattern` in `ignore` has a file read in full. */
export function markShortcuts(files: ChangedFile[], { ignore }: Selection): void {
  const configured = lastMatch(ignore);
  const open = files.filter((file) => !file.skip && !configured(file.path)?.negated);
  sampleBulkData(open);
  markRepeats(open);
}
