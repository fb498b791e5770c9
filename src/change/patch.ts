import { digest } from '../common/digest';
import { UsageError } from '../common/errors';
import { binaryKindByName, binarySkip, isLfsPointer, lfsSkip } from './binary';
import { type Change, type ChangedFile, splitLines } from './change';
import { decodeText } from './encoding';
import { modeNotes, changeStatusOf } from './entries';
import { LIMITS, megabytes } from './limits';
import { markLineEndEdits } from './line-ends';
import { inFixtureFolder } from './names';
import { patchSnapshot } from './patch-snapshot';
import { parseSections, patchError, type Section } from './patch-text';
import { PatchedFile } from './patched-file';
import { changesTreatment, ignoreRules, type RuleFor, ruleHolds, type Selection } from './selection';
import { markShortcuts } from './shortcuts';
import { unreviewed } from './treatments';

/** All that a series does to one file. */
interface History {
  /** As if it were one section. */
  net: Section;
  content: PatchedFile;
}

function followsOn(earlier: Section, later: Section): boolean {
  const [made = '', expected = ''] = [earlier.newId, later.oldId];
  const sameBlob = made.startsWith(expected) || expected.startsWith(made);
  return earlier.path === later.oldPath && (!earlier.path || sameBlob);
}

function combine(earlier: Section, later: Section): Section {
  return {
    ...earlier,
    path: later.path,
    oldMode: earlier.oldPath && (earlier.oldMode ?? later.oldMode),
    newMode: later.path && (later.newMode ?? earlier.newMode),
    newId: later.newId,
    binary: earlier.binary || later.binary,
  };
}

function followFiles(sections: Section[], source: string): History[] {
  const histories: History[] = [];
  // A deleted file stays here: git writes a change of type as a deletion and an addition.
  const latest = new Map<string | undefined, History>();
  for (const section of sections) {
    const name = section.oldPath ?? section.path;
    const earlier = section.copied ? undefined : latest.get(name);
    const history = earlier ?? { net: section, content: new PatchedFile() };
    if ((earlier && !followsOn(earlier.net, section)) || !history.content.apply(section.hunks)) {
      const cause =
        'this does not continue the earlier change to the same file. A series must be oldest first';
      throw patchError(source, section.line, cause);
    }
    if (earlier) {
      history.net = combine(earlier.net, section);
      latest.delete(name);
    } else histories.push(history);
    latest.set(section.path ?? name, history);
  }
  return histories.filter(({ net }) => (net.oldPath && !net.copied) || net.path);
}

function toFile({ net, content }: History, ruleFor: RuleFor): ChangedFile {
  const path = net.path ?? net.oldPath ?? '';
  const origin = net.oldPath ?? path;
  const oldPath = net.copied ? path : origin;
  const { before, after, edits } = content;
  const file: ChangedFile = {
    path,
    oldPath,
    status: changeStatusOf(path, oldPath, Boolean(net.oldPath) && !net.copied, Boolean(net.path)),
    notes: [...modeNotes(net.oldMode, net.newMode), ...(net.copied ? [`copied from ${origin}`] : [])],
    contentId: digest(path, oldPath, before, after),
    before,
    after,
    edits,
  };
  const [rule, oldRule] = [ruleFor(path, net.newMode ?? net.oldMode), ruleFor(origin, net.oldMode)];
  const opaque = { path, mode: net.newMode };
  if (rule && oldRule && ruleHolds(rule, file)) {
    file.skip = rule.skip;
    if (!rule.checked) file.edits = [];
  } else if (
    origin !== path &&
    (oldRule ?? (changesTreatment(origin, path) && (binaryKindByName(origin) ?? !binaryKindByName(path))))
  ) {
    file.skip = unreviewed('it comes from a path that is not read in full, and the patch lacks its text');
  } else if (net.binary && (net.path ?? binaryKindByName(path))) {
    // Git calls UTF-16 binary too, so only a name can vouch for what a patch does not show.
    const skip = binarySkip(opaque);
    const isKnown = origin === path || binaryKindByName(origin);
    const isNamed = binaryKindByName(path) ?? skip.notice ?? inFixtureFolder(path);
    file.skip =
      skip.status === 'ignored' && isKnown && isNamed
        ? skip
        : unreviewed('the patch holds no text for this binary file');
  } else if (net.binary) file.notes.push('content not shown: the patch holds no text for this binary file');
  else if (isLfsPointer(after.join('\n'))) file.skip = lfsSkip(opaque);
  else markLineEndEdits(file);
  return file;
}

/* eslint-disable no-control-regex */
/** `git diff --color` colours every file header; an escape in a changed line alone is content. */
function withoutColour(text: string): string {
  return /^\x1b\[[\d;]*m(diff|---) /m.test(text) ? text.replace(/\x1b\[[\d;]*m/g, '') : text;
}
/* eslint-enable no-control-regex */

/** Reads `git diff`, `git format-patch` (a series too) or `diff -u`. Anything else, or a cut patch, is an error. */
export async function readPatch(bytes: Buffer, source: string, selection: Selection): Promise<Change> {
  if (bytes.length > LIMITS.changeBytes) {
    throw new UsageError(`${source} is over the limit of ${megabytes(LIMITS.changeBytes)}. Split the patch.`);
  }
  const text = withoutColour(decodeText(bytes) ?? '');
  const lines = splitLines(text);
  if (lines.length === 1 && text.includes('\r@@ '))
    throw new UsageError(`${source} ends its lines with CR alone. Save it with LF or CRLF.`);
  const sections = parseSections(lines, source);
  // `git apply` refuses this too. Nothing else tells a whole last line from half of one.
  if (!text.endsWith('\n')) {
    throw new UsageError(
      `${source}, line ${lines.length}: the patch is cut short in the middle of a line. If it is whole, end it with a line break.`,
    );
  }
  const histories = followFiles(sections, source);
  const paths = histories.flatMap(({ net }) => [net.oldPath ?? [], net.path ?? []].flat());
  const ruleFor = await ignoreRules(paths, selection);
  const files = histories.map((history) => toFile(history, ruleFor));
  markShortcuts(files, selection);
  return { base: '', head: '', files, snapshot: patchSnapshot(files, selection.trusted) };
}
