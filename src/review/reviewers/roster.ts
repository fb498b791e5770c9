import { matcher } from '../../change/patterns';
import { type Depth, DEPTHS, modelAt, type ModelSettings } from '../../config/depth';
import { type BuiltInName, isBuiltIn, type ReviewerConfig, tierOf } from '../../config/reviewers';
import type { Config } from '../../config/schema';
import { architecture } from './architecture';
import type { Brief } from './brief';
import { custom } from './custom';
import { docs } from './docs';
import { logic } from './logic';
import { performance } from './performance';
import { prompts } from './prompts';
import { security } from './security';
import { style } from './style';
import { tests } from './tests';
import { uiCopy } from './ui-copy';

const BRIEFS: Record<BuiltInName, Brief> = {
  logic,
  security,
  style,
  tests,
  performance,
  architecture,
  docs,
  'ui-copy': uiCopy,
  prompts,
};

export interface Reviewer extends Brief, Omit<ReviewerConfig, keyof ModelSettings>, ModelSettings {
  name: string;
  /** How many more times it is asked after its first answer. */
  furtherPasses: number;
  covers(path: string): boolean;
}

export function describeReviewer(name: string, settings: ReviewerConfig, depth: Depth): Reviewer {
  // A list of exclusions alone means everything else.
  const onlyExcludes = settings.paths.every((pattern) => pattern.startsWith('!'));
  const covers =
    settings.paths.length === 0 ? () => true : matcher([...(onlyExcludes ? ['**'] : []), ...settings.paths]);
  return {
    name,
    ...(isBuiltIn(name) ? BRIEFS[name] : custom),
    ...settings,
    ...modelAt(depth, tierOf(name), settings),
    furtherPasses: (isBuiltIn(name) && DEPTHS[depth].furtherPasses[name]) || 0,
    covers,
  };
}

export function enabledReviewers(config: Config): Reviewer[] {
  return Object.entries(config.reviewers)
    .filter(([, settings]) => settings.enabled)
    .map(([name, settings]) => describeReviewer(name, settings, config.depth));
}
