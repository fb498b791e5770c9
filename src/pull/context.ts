import type { Mask } from '../checks/mask';
import type { GitHub, Log } from '../github/api';
import type { Refs } from '../github/commits';
import type { Pull } from '../github/pull';
import type { Roles } from '../github/roles';
import type { ReviewInput } from '../review/orchestrator';
import type { LoadedChange } from './load-change';

export interface CommentContext {
  github: GitHub;
  /** Who we are. */
  login: Promise<string>;
  log: Log;
}

export type ReviewOptions = Omit<
  ReviewInput,
  keyof LoadedChange | 'mask' | 'memory' | 'dismissals' | 'override'
> & {
  notices?: string[];
};

/** What one run of the check is handed, by the action or the CLI. */
export interface CheckContext extends CommentContext {
  roles: Roles;
  mask: Mask;
  runUrl?: string;
  /** Whether to write to GitHub. */
  write: boolean;
  signal?: AbortSignal;
  loadChange(pull: Pull): Promise<LoadedChange>;
  reviewOptions(pull: Pull): Promise<ReviewOptions>;
}

/** What a run that a workflow started has besides. */
export interface EventContext extends CheckContext {
  /** `path` is such as `.github/workflows/ai-review.yml`. */
  workflow: { name: string; path?: string };
  /** The commit whose status is this run's to set, should it crash. */
  claimed?: string;
  /** Starts on the commits that an event names, while GitHub is still asked whether they are current. */
  prefetch(refs: Refs): void;
}
