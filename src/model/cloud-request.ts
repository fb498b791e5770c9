import type { Request } from './access';
import { withLastBlockCached } from './workarounds';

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

/** The clouds' SDKs pass a top-level `cache_control` on unchecked, and the clouds refuse it. */
export function cloudRequest(request: Request, naming: Naming): Request {
  return { ...withLastBlockCached(request), model: cloudId(request.model, naming) };
}
