import { createMask } from '../../src/checks/mask';
import { renderParts, partsOf } from '../../src/context/parts';
import { maskFile } from '../../src/context/masked';
import { changeOf } from './commits';

/** The masked files of a change by their paths, and all that a reviewer is shown of them. */
export async function shownOf(...args: Parameters<typeof changeOf>) {
  const files = (await changeOf(...args)).files.map((file) => maskFile(file, createMask([])));
  const text = renderParts(files.filter((file) => !file.skip).flatMap(partsOf)).join('\n');
  return { files: Object.fromEntries(files.map((file) => [file.path, file])), text };
}

export const lines = (amount: number, line: (i: number) => string) =>
  Array.from({ length: amount }, (_, i) => `${line(i)}\n`).join('');

export const table = (rows: number) => `id,name,score\n${lines(rows, (i) => `${i},name ${i},${i % 97}.5`)}`;

export const notebook = (source: string[], outputs: unknown[] = []) =>
  `${JSON.stringify(
    {
      cells: [{ cell_type: 'code', execution_count: 1, metadata: {}, outputs, source }],
      metadata: { kernelspec: { name: 'python3' } },
      nbformat: 4,
    },
    null,
    1,
  )}\n`;

export const pointer = (digit = 'a') =>
  `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 12345\n`;
