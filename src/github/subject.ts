import { readChange } from '../change/diff';
import { GitSnapshot } from '../change/snapshot';
import type { ObjectStore } from '../change/store';
import { type Overrides, trustedConfig, withOverrides } from '../config/load';
import type { Config } from '../config/schema';
import type { ReviewInput } from '../review/orchestrator';
import type { GitHub } from './api';
import { fetchPull } from './commits';
import { intentOf, type Pull } from './pull';

export interface PullSource {
  github: GitHub;
  store: ObjectStore;
  overrides: Overrides;
  /** The config's path in the repository. */
  configPath?: string;
  /** Used in place of the base branch's. */
  config?: Config;
  signal?: AbortSignal;
}

export type Subject = Pick<
  ReviewInput,
  'change' | 'config' | 'trusted' | 'intent' | 'configPaths' | 'notices'
>;

/** All that the core needs to know of a pull request. */
export async function loadPull(source: PullSource, pull: Pull): Promise<Subject> {
  const { github, store } = source;
  const intent = intentOf(github, pull);
  const { tip, mergeBase } = await fetchPull(github, pull, store, source.signal);
  const trusted = new GitSnapshot(store, tip);
  const { config, notices, paths } = source.config
    ? { config: source.config, notices: [], paths: [] }
    : await trustedConfig(trusted, new GitSnapshot(store, pull.head.sha), source.configPath);
  const change = await readChange(store, mergeBase, pull.head.sha, { ignore: config.ignore, trusted });
  return {
    change,
    config: withOverrides(config, source.overrides),
    trusted,
    intent: await intent,
    configPaths: paths,
    notices,
  };
}
