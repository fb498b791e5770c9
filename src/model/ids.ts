/** A model's name inside an id, with the date and version that belong to that model alone. */
const NAME = /claude-([a-z]+)-(\d{1,2})(?:([-.])(\d{1,2}))?(?!\d)(?:[-@]\d{8})?(?:-v\d+(?::\d+)?)?/;

/** Whether the id names a model from before generation 4.7, which the clouds serve differently. */
export function isBefore47(model: string): boolean {
  const [, , major, , minor = 0] = NAME.exec(model) ?? [];
  return Number(major) + Number(minor) / 100 < 4.07;
}

/**
 * The model that Anthropic falls back to after a refusal, since the newer ones share their classifiers. It is spelt
 * like `model`, so that it stays with the same gateway and in the same geography. An id that names no model has none.
 */
export function fallbackOf(model: string): string | undefined {
  const [name, family, major, separator = '-', minor] = NAME.exec(model) ?? [];
  if (!name) return undefined;
  const own = [family, major, minor].filter(Boolean).join('-');
  const small = family === 'sonnet' || family === 'haiku';
  const toSonnet = small ? own !== 'sonnet-5' : own === 'opus-4-8';
  return model.replace(name, toSonnet ? 'claude-sonnet-5' : `claude-opus-4${separator}8`);
}
