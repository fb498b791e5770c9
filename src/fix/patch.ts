import { decodeText } from '../change/encoding';
import type { ObjectStore } from '../change/store';
import type { Mask } from '../checks/mask';
import { type EditedFile, treeWith } from './draft';

async function diffOf(
  store: ObjectStore,
  files: EditedFile[],
  convert: (bytes: Buffer) => Buffer,
  flags: string[] = [],
): Promise<Buffer> {
  const [before, after] = await Promise.all(
    (['before', 'after'] as const).map((side) =>
      treeWith(
        store,
        undefined,
        files.flatMap((file) => (file[side] ? { ...file, after: convert(file[side]) } : [])),
      ),
    ),
  );
  return store.git([
    '-c',
    'core.quotePath=false',
    'diff-tree',
    '-p',
    '--no-renames',
    ...flags,
    before!,
    after!,
  ]);
}

/** A hunk's heading repeats a line from further up, and the ids of masked text name no real object. */
function withoutHeadings(diff: string): string {
  return diff.replace(/(?<=^|\n)index [^\n]*\n/g, '').replace(/(?<=\n)(@@ [-+\d, ]+ @@)[^\n]*/g, '$1');
}

const asText =
  (mask: Mask) =>
  (bytes: Buffer): Buffer =>
    Buffer.from(mask(decodeText(bytes) ?? '').replaceAll('\r\n', '\n'));

/** For people and the model to read. Files are masked whole first, since one line of a key looks like any other. */
export async function maskedDiff(store: ObjectStore, files: EditedFile[], mask: Mask): Promise<string> {
  return withoutHeadings((await diffOf(store, files, asText(mask))).toString());
}

export interface ExactPatch {
  bytes: Buffer;
  /** It has no lines of context, so `git apply` needs `--unidiff-zero`. */
  bare: boolean;
}

/** A patch that `git apply` takes. `undefined` where every such patch would hold a secret. */
export async function exactPatch(
  store: ObjectStore,
  files: EditedFile[],
  mask: Mask,
): Promise<ExactPatch | undefined> {
  const hasSecret = (bytes?: Buffer): boolean =>
    !!bytes && !asText(mask)(bytes).equals(asText(String)(bytes));
  const sensitive = files.filter(({ before, after }) => hasSecret(before) || hasSecret(after));
  // Git writes the whole of a UTF-16 file into its patch.
  if (sensitive.some(({ after }) => after.includes(0))) return undefined;
  for (const context of [3, 1, 0]) {
    const flags = [`--unified=${context}`];
    const textWith = async (hide: Mask): Promise<string> =>
      withoutHeadings((await diffOf(store, sensitive, asText(hide), flags)).toString());
    if (sensitive.length > 0 && (await textWith(mask)) !== (await textWith(String))) continue;
    const patch = (await diffOf(store, files, (bytes) => bytes, [...flags, '--binary'])).toString('latin1');
    const text = patch.replace(/(?<=\n)(@@ [-+\d, ]+ @@)[^\n]*/g, '$1');
    return { bytes: Buffer.from(text, 'latin1'), bare: context === 0 };
  }
  return undefined;
}
