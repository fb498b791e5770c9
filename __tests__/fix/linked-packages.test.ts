import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createMask } from '../../src/checks/mask';
import { runTests } from '../../src/fix/test-command';
import { TestFolder } from '../../src/fix/test-folder';
import { closeAll, tempDir, track } from '../support/cleanup';

afterAll(closeAll);

test.each([
  { packages: '.venv/lib', copied: true, env: {}, expected: '1,' },
  { packages: 'node_modules/dep', copied: true, env: {}, expected: ',false' },
  { packages: 'src', copied: true, env: { UV_PROJECT_ENVIRONMENT: '/opt/venv' }, expected: '1,' },
  { packages: 'src', copied: true, env: {}, expected: ',' },
  { packages: '.venv/lib', copied: false, env: {}, expected: ',' },
])('installing before a run is turned off where packages are shared: %j', async (row) => {
  const { path } = await tempDir();
  mkdirSync(join(path, row.packages), { recursive: true });
  const folder = row.copied
    ? await TestFolder.copyOf(path, new AbortController().signal)
    : TestFolder.inPlace(path);
  track(() => folder.close());
  const { output } = await runTests(
    { command: 'echo "$UV_NO_SYNC,$pnpm_config_verify_deps_before_run"', folder, env: row.env },
    { limitMs: 1000, clock: { after: () => () => undefined }, mask: createMask([]) },
  );
  expect(output.trim()).toBe(row.expected);
});
