// Plain JavaScript on the committed bundle, so that it runs from a bare clone.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const inRepository = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const cli = join(process.env.AI_REVIEW_DIST ?? inRepository('dist'), 'cli.js');
const hasKey = Boolean(process.env.ANTHROPIC_API_KEY?.trim());

console.log(
  hasKey
    ? 'Reviewing examples/order-search.patch with Claude.\n'
    : 'Reviewing examples/order-search.patch with the built-in checks alone.\n' +
        'Set ANTHROPIC_API_KEY to have the style, logic and security specialists read it too.\n',
);

// In an empty folder, so that this project is not taken for the example's repository.
const cwd = mkdtempSync(join(tmpdir(), 'ai-review-demo-'));
const args = [
  cli,
  'review',
  '--diff',
  inRepository('examples/order-search.patch'),
  ...(hasKey ? [] : ['--checks-only']),
];
const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
rmSync(cwd, { recursive: true });

const outcome = {
  0: 'let this change merge',
  1: 'block this merge',
  3: 'block this merge, because the review is incomplete',
}[status];
if (outcome) console.log(`\nAs a required check, the gate would ${outcome}.`);
else process.exitCode = 1;
