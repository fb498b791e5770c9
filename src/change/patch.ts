import { stripVTControlCharacters } from 'node:util';
import { digest } from '../common/digest';
import { UsageError } from '../common/errors';
import { type Change, type ChangedFile, type Snapshot, splitLines } from './change';
import { decodeText } from './encoding';
import { modeNotes, statusOf } from './entries';
import { LIMITS, megabytes } from './limits';
import { parseSections, type Section } from './patch-text';
import { PatchedFile } from './patched-file';
import { ASSET_SKIP, ignoreRules, isAsset, overlongLine, type Selection, unreviewed } from './selection';

interface History {
  first: Section;
  last: Section;
  binary: boolean;
  content: PatchedFile;
}

function followFiles(sections: Section[]): History[] {
  const histories: History[] = [];
  const living = new Map<string | undefined, History>();
  for (const section of sections) {
    const source = section.copied ? undefined : section.oldPath;
    let history = living.get(source);
    living.delete(source);
    if (!history)
      histories.push(
        (history = { first: section, last: section, binary: false, content: new PatchedFile() }),
      );
    history.last = section;
    history.binary ||= section.binary === true;
    history.content.apply(section.hunks);
    if (section.path) living.set(section.path, history);
  }
  return histories.filter(({ first, last }) => first.oldPath ?? last.path);
}

function toFile({ first, last, binary, content }: History): ChangedFile {
  const path = last.path ?? first.oldPath ?? '';
  const oldPath = first.copied ? path : (first.oldPath ?? path);
  const { before, after, edits } = content;
  const file: ChangedFile = {
    path,
    oldPath,
    status: statusOf(path, oldPath, Boolean(first.oldPath) && !first.copied, Boolean(last.path)),
    notes: [
      ...modeNotes(first.oldMode, last.newMode),
      ...(first.copied ? [`copied from ${first.oldPath}`] : []),
    ],
    contentId: digest(path, oldPath, before, after),
    before,
    after,
    edits,
  };
  if (binary && isAsset(path)) file.skip = ASSET_SKIP;
  else if (binary && last.path) file.skip = unreviewed('the patch holds no text for this binary file');
  else file.skip = overlongLine(file);
  return file;
}

/** The patch may or may not be applied where we run, so its own files are read from the patch alone. */
function overlay(files: ChangedFile[], surroundings?: Snapshot): Snapshot {
  const touched = new Set(files.flatMap((file) => [file.path, file.oldPath]));
  const present = new Map(files.filter((file) => file.status !== 'deleted').map((file) => [file.path, file]));
  return {
    paths: async () => [
      ...present.keys(),
      ...((await surroundings?.paths()) ?? []).filter((path) => !touched.has(path)),
    ],
    read: async (path) =>
      touched.has(path)
        ? present
            .get(path)
            ?.after.map((line) => `${line ?? '(not in the patch)'}\n`)
            .join('')
        : surroundings?.read(path),
    search: async (query) => {
      const own = [...present.values()].flatMap(({ path, after }) =>
        after.flatMap((text, i) =>
          text !== undefined && query.patterns.some((pattern) => text.includes(pattern))
            ? [{ path, line: i + 1, text }]
            : [],
        ),
      );
      const others = ((await surroundings?.search(query)) ?? []).filter(({ path }) => !touched.has(path));
      return [...own, ...others].slice(0, query.limit);
    },
  };
}

/** Reads `git diff`, `git format-patch` (a series too) or `diff -u`. Anything else, or a cut patch, is an error. */
export async function readPatch(bytes: Buffer, source: string, selection: Selection): Promise<Change> {
  if (bytes.length > LIMITS.changeBytes) {
    throw new UsageError(`${source} is over the limit of ${megabytes(LIMITS.changeBytes)}. Split the patch.`);
  }
  let text = decodeText(bytes) ?? '';
  // `git diff --color` colours every file header; an escape in a changed line alone is content.
  // eslint-disable-next-line no-control-regex
  if (/^\x1b\[[\d;]*m(diff|---) /m.test(text)) text = stripVTControlCharacters(text);
  const files = followFiles(parseSections(splitLines(text), source)).map(toFile);
  const ruleFor = await ignoreRules(files, selection);
  for (const file of files) {
    const [rule, oldRule] = [ruleFor(file.path), ruleFor(file.oldPath)];
    if (rule && oldRule) file.skip = { status: rule.status, reason: rule.reason };
    if (rule && oldRule && !rule.checked) file.edits = [];
    if (oldRule && !rule)
      file.skip = unreviewed('it moves out of an ignored path and the patch lacks its text');
  }
  return { base: '', head: '', files, snapshot: overlay(files, selection.trusted) };
}
