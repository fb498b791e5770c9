import { tmpdir } from 'node:os';
import { LocalRepository } from '../change/local';
import { ObjectStore } from '../change/store';
import { UsageError } from '../common/errors';
import { withOverrides } from '../config/load';
import type { GitHub } from '../github/api';
import type { Pull } from '../github/pull';
import type { LoadedChange } from '../pull/load-change';
import { readConfigFile } from './config-file';
import { stderr } from './console';
import { loadPatch, loadWorkingTree } from './local-source';
import { type OverrideFlags, overridesFrom } from './settings';

export interface SourceFlags extends OverrideFlags {
  base?: string;
  staged?: boolean;
  diff?: string;
  pr?: string;
  repo?: string;
  config?: string;
}

export interface ChangeSource {
  load: () => Promise<LoadedChange>;
  remote?: { github: GitHub; pull: Pull };
  /** Ctrl-C, or a request to stop. */
  signal: AbortSignal;
}

/** The store holds uncommitted code, so none of these may leave it behind. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export async function usingStore<T>(
  store: ObjectStore | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  // The first Ctrl-C reports what was found so far and removes the store. A second one ends the process.
  const interrupt = (): void => controller.abort();
  for (const name of STOP_SIGNALS) process.once(name, interrupt);
  try {
    return await work(controller.signal);
  } catch (error) {
    throw controller.signal.aborted ? new Error('Interrupted.') : error;
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, interrupt);
    await store?.close();
  }
}

/** Opens the change that the flags name, for as long as `work` runs. */
export async function withSource<T>(
  flags: SourceFlags,
  work: (source: ChangeSource) => Promise<T>,
): Promise<T> {
  if (flags.repo !== undefined && flags.pr === undefined)
    throw new UsageError('--repo needs --pr, to know which pull request to read.');
  const overrides = overridesFrom(flags);
  const config = flags.config === undefined ? undefined : await readConfigFile(flags.config);

  if (flags.pr !== undefined) {
    const [{ openGitHub, parseRepository }, { getPull, parsePullReference }, { loadPull }] =
      await Promise.all([import('./remote'), import('../github/pull'), import('../pull/load-change')]);
    const reference = parsePullReference('--pr', flags.pr);
    const github = await openGitHub(!reference.owner && flags.repo ? parseRepository(flags.repo) : reference);
    const pull = await getPull(github, reference.number);
    stderr.info(`Comparing pull request ${pull.number} with ${pull.base.ref}.`);
    const store = await ObjectStore.create(tmpdir());
    return usingStore(store, (signal) =>
      work({
        signal,
        remote: { github, pull },
        load: () => loadPull({ github, store, overrides, config, signal }, pull),
      }),
    );
  }

  const repository = await LocalRepository.find('.');
  const checkout = repository && { repository, store: await repository.openStore() };
  const loadLocal = (signal: AbortSignal): Promise<LoadedChange> => {
    if (flags.diff !== undefined) return loadPatch(flags.diff, checkout, signal, config);
    if (checkout) return loadWorkingTree(checkout, flags, config);
    throw new UsageError(
      'This folder is not in a git repository. Change to one, or pass --diff FILE or --pr URL.',
    );
  };
  const load = async (signal: AbortSignal): Promise<LoadedChange> => {
    const loaded = await loadLocal(signal);
    return { ...loaded, config: withOverrides(loaded.config, overrides) };
  };
  return usingStore(checkout?.store, (signal) => work({ signal, load: () => load(signal) }));
}
