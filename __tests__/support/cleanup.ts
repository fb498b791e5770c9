import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export type Close = () => Promise<void>;

/** Read once, since a CLI run in this process changes TMPDIR while it lasts. */
const TEMP = realpathSync(tmpdir());

const open = new Set<Close>();

/** Returns a function that closes once, whether the test or `closeAll` calls it first. */
export function track(close: Close): Close {
  const once = async () => {
    if (open.delete(once)) await close();
  };
  open.add(once);
  return once;
}

/** Runs every closer even when one throws, then throws the first error. */
export async function closeEach(closers: Close[]) {
  const errors: unknown[] = [];
  for (const close of closers) await close().catch((error) => errors.push(error));
  if (errors.length > 0) throw errors[0];
}

/** Newest first, so that a process ends before the servers and folders it uses. */
export const closeAll = () => closeEach([...open].reverse());

export async function tempDir() {
  const path = mkdtempSync(join(TEMP, 'ai-review-test-'));
  return { path, remove: track(async () => rmSync(path, { recursive: true, force: true, maxRetries: 5 })) };
}
