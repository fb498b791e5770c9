import { LocalRepository } from '../change/local';
import { GitSnapshot } from '../change/snapshot';
import type { ObjectStore } from '../change/store';
import { messageOf } from '../common/errors';
import { CONFIG_PATHS, type Overrides, storedConfig, withOverrides } from '../config/load';
import { defaultConfig } from '../config/schema';
import { doctor, type DoctorInput } from '../doctor/doctor';
import { doctorMarkdown, doctorText } from '../doctor/render';
import { anyFailed, resultsAbout } from '../doctor/results';
import { STATUS_NAME } from '../pull/status';
import { findConfigFile, readConfigFile, readFoundConfig } from './config-file';
import { paintFor, print, printJson, stderr } from './console';
import { openGitHub, parseRepository } from './remote';
import { maskFromEnv, modelFromEnv, type OverrideFlags, overridesFrom } from './settings';
import { usingStore } from './source';

export interface DoctorFlags extends OverrideFlags {
  config?: string;
  repo?: string;
  format: 'text' | 'json' | 'markdown';
}

const NO_KEY = 'ANTHROPIC_API_KEY is not set. Set it, or choose a cloud with AI_REVIEW_PROVIDER';
const OUT_OF_REACH = resultsAbout('github').notChecked(
  "The workflow's own secrets, token and MCP servers. Comment `/ai-review doctor` on a pull request to check those",
);

/** The working tree and not the base branch, so that a set-up can be tried before it is merged. */
async function loadSettings(
  checkout: { repository: LocalRepository; store: ObjectStore } | undefined,
  named: string | undefined,
  overrides: Overrides,
): ReturnType<DoctorInput['load']> {
  const trusted =
    checkout &&
    new GitSnapshot(checkout.store, (await checkout.repository.writeTree(checkout.store, 'disk')).tree);
  if (trusted) await checkout.repository.hydrate(trusted.store, trusted.treeish);
  const stored = async (): ReturnType<typeof storedConfig> => {
    if (named !== undefined) return { path: named, config: await readConfigFile(named) };
    if (trusted) return storedConfig(trusted, CONFIG_PATHS);
    const path = findConfigFile('.');
    return path ? { path, config: await readFoundConfig(path) } : {};
  };
  const { path, config = defaultConfig(), error } = await stored();
  if (error) throw error;
  return { config: withOverrides(config, overrides), trusted, origin: path ?? 'The default config' };
}

export async function doctorCommand(flags: DoctorFlags): Promise<number> {
  const overrides = overridesFrom(flags);
  const named = flags.repo === undefined ? {} : parseRepository(flags.repo);
  const github = await openGitHub(named).catch((error: unknown) => ({ unavailable: messageOf(error) }));
  const repository = await LocalRepository.find('.');
  const checkout = repository && { repository, store: await repository.openStore() };
  if (process.stderr.isTTY) stderr.info('Calling each model, and reviewing a built-in example…');
  const report = await usingStore(checkout?.store, (signal) =>
    doctor({
      load: () => loadSettings(checkout, flags.config, overrides),
      connect: async () => {
        const { model } = await modelFromEnv();
        return { model: 'unavailable' in model ? { unavailable: NO_KEY } : model, signal };
      },
      mask: maskFromEnv(),
      github,
      statusName: STATUS_NAME,
      hasWorkflowToken: false,
      outOfReach: [OUT_OF_REACH],
    }),
  );
  if (flags.format === 'json') printJson(report);
  else print(flags.format === 'text' ? doctorText(report, paintFor(process.stdout)) : doctorMarkdown(report));
  if (report.ok) return 0;
  return anyFailed(report.results.filter(({ topic }) => topic === 'config')) ? 2 : 3;
}
