import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { ENTRY_FILES } from '../../scripts/entry-files.js';

/** Bundled CommonJS packages call `require` for Node's own modules. */
const REQUIRE = `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`;

/**
 * Points the end-to-end tests at a bundle of the source as it is now, so that they never test a stale dist/.
 * esbuild makes it in a fraction of ncc's time. CI names ncc's bundle in AI_REVIEW_DIST.
 */
export default async function globalSetup() {
  if (process.env.AI_REVIEW_DIST) return;
  const dist = mkdtempSync(join(tmpdir(), 'ai-review-dist-'));
  process.on('exit', () => rmSync(dist, { recursive: true, force: true }));
  await build({
    entryPoints: { bundle: resolve(import.meta.dirname, '../../src/index.ts') },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    banner: { js: REQUIRE },
    logLevel: 'error',
  });
  const files = { ...ENTRY_FILES, 'package.json': '{ "type": "module" }\n' };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dist, name), text, { mode: 0o755 });
  process.env.AI_REVIEW_DIST = dist;
}
