import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { LIMITS } from '../change/limits';
import { LocalRepository } from '../change/local';
import { GitSnapshot } from '../change/snapshot';
import { UsageError } from '../common/errors';
import { clip } from '../common/words';
import { withOverrides } from '../config/load';
import { review } from '../review/orchestrator';
import { bytesWithin, loadScan, scanConfig, withScanAdvice } from '../scan/load-scan';
import { choosePaths } from '../scan/paths';
import { readConfigFile } from './config-file';
import { print } from './console';
import { ProgressDisplay } from './progress';
import { exitCodeOf, renderAs, type ReviewFlags } from './review';
import { modelFromEnv, type OverrideFlags, overridesFrom } from './settings';
import { usingStore } from './source';

export type ScanFlags = OverrideFlags & Pick<ReviewFlags, 'format' | 'config' | 'checksOnly'>;

const GO_ON = 'scan fewer paths at a time';

/** A path as typed in the current folder, from the top of the repository. */
function fromRoot(root: string, typed: string): string {
  if (typed.startsWith('!')) return `!${fromRoot(root, typed.slice(1))}`;
  const path = relative(realpathSync(root), resolve(typed));
  if (path.split(sep)[0] === '..' || isAbsolute(path))
    throw new UsageError(
      `"${typed}" is outside the repository ${root}. Run the scan from its own repository.`,
    );
  return path.replaceAll(sep, '/');
}

export async function scanCommand(typed: string[], flags: ScanFlags): Promise<number> {
  const startedAt = Date.now();
  const { checksOnly } = flags;
  const overrides = overridesFrom(flags);
  const given = flags.config === undefined ? undefined : await readConfigFile(flags.config);
  const { model, mask } = await modelFromEnv();
  const repository = await LocalRepository.find('.');
  if (!repository)
    throw new UsageError('This folder is not in a git repository. Change to one, or run `git init`.');
  const names = typed.map((path) => fromRoot(repository.root, path));
  const store = await repository.openStore();
  return usingStore(store, async (signal) => {
    const [{ tree, nested }, commit] = await Promise.all([
      repository.writeTree(store, 'disk'),
      repository.commit('HEAD'),
    ]);
    const head = commit && (await store.text(['rev-parse', `${commit}^{tree}`])) === tree ? commit : tree;
    await repository.hydrate(store, head);
    const snapshot = new GitSnapshot(store, head);
    const config = withOverrides(given ?? (await scanConfig(snapshot)), overrides);
    const loaded = await loadScan(snapshot, config, {
      paths: choosePaths(await snapshot.paths(), names),
      bytes: checksOnly ? LIMITS.changeBytes : bytesWithin(config),
      overLimit: `the scan is larger than one run takes on. ${checksOnly ? 'Scan fewer paths at a time' : `Raise \`max_cost_usd\`, or ${GO_ON}`}`,
    });
    const notices =
      nested.length > 0
        ? [`Left out, as git repositories of their own: ${clip(nested.join(', '), 300)}`]
        : [];
    const progress = new ProgressDisplay();
    const options = {
      model,
      mask,
      signal,
      startedAt,
      checksOnly,
      notices,
      progress,
      onCall: progress.onCall,
    };
    const { report } = await review({ ...loaded, ...options }).finally(() => progress.close());
    print(await renderAs(withScanAdvice(report, GO_ON), flags.format));
    return exitCodeOf(report, signal);
  });
}
