import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '../..');
const cache = join(root, 'node_modules/.cache/ai-review');
const KEPT_MS = 60 * 60 * 1000;

function sourceHash() {
  const hash = createHash('sha256');
  const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  for (const file of [
    ...sources.sort().map((name) => join('src', name)),
    'scripts/bundle.ts',
    'package-lock.json',
  ]) {
    hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Points the end-to-end tests at a bundle of the source as it is now, so that they never test a stale dist/. */
export default function globalSetup() {
  if (process.env.AI_REVIEW_DIST) return;
  const dist = join(cache, sourceHash());
  process.env.AI_REVIEW_DIST = dist;
  if (existsSync(dist)) return;

  mkdirSync(cache, { recursive: true });
  for (const old of readdirSync(cache).map((name) => join(cache, name))) {
    if (Date.now() - statSync(old).mtimeMs > KEPT_MS) rmSync(old, { recursive: true, force: true });
  }
  // Built aside and then renamed, so that an interrupted build is never taken for a finished one.
  const draft = `${dist}-${process.pid}`;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/bundle.ts', draft], {
    cwd: root,
    stdio: 'inherit',
  });
  if (!existsSync(dist)) renameSync(draft, dist);
}
