import type { ChangedFile } from '../../../src/change/change';

/** A file with one edit, from the first line that differs to the last. */
export function changed(path: string, before: string[], after: string[]): ChangedFile {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const edit = {
    oldStart: head + 1,
    oldCount: before.length - head - tail,
    newStart: head + 1,
    newCount: after.length - head - tail,
  };
  const status = before.length > 0 ? 'modified' : 'added';
  return { path, oldPath: path, status, notes: [], contentId: '', before, after, edits: [edit] };
}

/** One path for each way of reading a file. */
export const PATHS = 'ts vue py go java cs cpp rs rb php kt swift scala dart yml'
  .split(' ')
  .map((extension) => `a.${extension}`);
