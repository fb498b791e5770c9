// Builds dist/, or the folder given as the argument.
import { execFileSync } from 'node:child_process';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { configJsonSchema } from './config-schema';
import { ENTRY_FILES } from './entry-files.js';
import { thirdPartyNotices } from './notices';
import { writePromptVersion } from './prompt-version';

const root = resolve(import.meta.dirname, '..');
const out = resolve(process.argv[2] ?? join(root, 'dist'));
const statsFile = join(out, 'stats.json');

if (!process.argv[2]) writePromptVersion(join(root, 'src'));
// Chunks have numbers for names, so one that is no longer built would otherwise stay.
rmSync(out, { recursive: true, force: true });
const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');
const flags = ['--transpile-only', '--quiet', '--no-cache', '--stats-out', statsFile];
execFileSync(process.execPath, [ncc, 'build', 'src/index.ts', '--out', out, ...flags], {
  cwd: root,
  stdio: 'inherit',
});

renameSync(join(out, 'index.js'), join(out, 'bundle.js'));
writeFileSync(join(out, 'index.js'), ENTRY_FILES['index.js']);
writeFileSync(join(out, 'cli.js'), ENTRY_FILES['cli.js'], { mode: 0o755 });
writeFileSync(join(out, 'ai-review.schema.json'), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
writeFileSync(join(out, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(root, readFileSync(statsFile, 'utf8')));
rmSync(statsFile);
