import type { Request } from './access';

/** How one cloud names Claude's models. */
export interface Naming {
  prefix: string;
  /** For the older models whose id has a date or a version. */
  suffixes: Record<string, string>;
}

/** Anything but a plain name, such as `claude-sonnet-5-5`, is taken to be the cloud's own id. */
function cloudId(model: string, { prefix, suffixes }: Naming): string {
  return /^claude-[a-z]+(-\d{1,2})+$/.test(model) ? prefix + model + (suffixes[model] ?? '') : model;
}

/**
 * The clouds' SDKs pass a top-level `cache_control` on unchecked. A mark on the last block means the same and
 * works wherever caching does.
 */
export function cloudRequest({ cache_control, ...request }: Request, naming: Naming): Request {
  const model = cloudId(request.model, naming);
  const last = request.messages.at(-1);
  if (!cache_control || last?.role !== 'user' || typeof last.content === 'string')
    return { ...request, model };
  const end = last.content.length - 1;
  const content = last.content.map((block, i) => (i === end ? { ...block, cache_control } : block));
  return { ...request, model, messages: [...request.messages.slice(0, -1), { ...last, content }] };
}
