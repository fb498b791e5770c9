export const SONNET = 'claude-sonnet-5-5';
export const OPUS = 'claude-opus-5-5';
const HAIKU = 'claude-haiku-5-5';

export const EFFORTS = ['low', 'medium', 'high', 'xhigh', 'max'] as const;
export type Effort = (typeof EFFORTS)[number];

export const DEPTH_NAMES = ['quick', 'standard', 'deep'] as const;
export type Depth = (typeof DEPTH_NAMES)[number];

export interface ModelSettings {
  model: string;
  effort?: Effort;
}

export type Tier = 'main' | 'light';

interface DepthDefaults {
  /** For the verifier and most reviewers. With one model and effort, they share one cached prompt. */
  main: ModelSettings;
  /** For the reviewers whose findings are minor. */
  light: ModelSettings;
  /** In one conversation. */
  toolTurns: number;
  /** How many more times each of these reviewers is asked, in the same conversation. */
  furtherPasses: Partial<Record<string, number>>;
}

export const DEPTHS: Record<Depth, DepthDefaults> = {
  quick: {
    main: { model: SONNET, effort: 'medium' },
    light: { model: HAIKU },
    toolTurns: 4,
    furtherPasses: {},
  },
  standard: {
    main: { model: SONNET, effort: 'high' },
    light: { model: HAIKU },
    toolTurns: 14,
    furtherPasses: {},
  },
  deep: {
    main: { model: OPUS, effort: 'high' },
    light: { model: SONNET, effort: 'high' },
    toolTurns: 44,
    furtherPasses: { logic: 2, security: 1 },
  },
};

/** A setting given by name wins over the depth's. */
export function modelAt(depth: Depth, tier: Tier, named: Partial<ModelSettings>): ModelSettings {
  const defaults = DEPTHS[depth][tier];
  return { model: named.model ?? defaults.model, effort: named.effort ?? defaults.effort };
}
