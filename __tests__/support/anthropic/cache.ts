import type { ModelFacts, Usage } from './models';
import type { Prefix } from './prompt';

const LOOK_BACK = 20;
const LIFETIME_MS = { '5m': 300_000, '1h': 3_600_000 };

export class PromptCache {
  private readonly entries = new Map<string, { expires: number; lifetime: number }>();

  /** Prices the prompt as of now. What it writes is readable only after `publish`. */
  read(prompt: Prefix[], model: ModelFacts) {
    const now = Date.now();
    const breakpoints = prompt.filter(({ ttl, tokens }) => ttl && tokens >= model.minCached);
    const hit = breakpoints
      .flatMap((point) => prompt.slice(0, prompt.indexOf(point) + 1).slice(-LOOK_BACK))
      .findLast(({ key }) => (this.entries.get(key)?.expires ?? 0) > now);
    const entry = hit && this.entries.get(hit.key);
    if (entry) entry.expires = now + entry.lifetime;

    const read = hit?.tokens ?? 0;
    const written = { '5m': 0, '1h': 0 };
    let cached = read;
    for (const { tokens, ttl = '5m' } of breakpoints) {
      written[ttl] += Math.max(0, tokens - cached);
      cached = Math.max(cached, tokens);
    }

    const usage: Usage = {
      input_tokens: (prompt.at(-1)?.tokens ?? 0) - cached,
      output_tokens: 0,
      cache_read_input_tokens: read,
      cache_creation_input_tokens: cached - read,
      cache_creation: { ephemeral_5m_input_tokens: written['5m'], ephemeral_1h_input_tokens: written['1h'] },
    };
    const publish = () => {
      for (const { key, ttl = '5m' } of breakpoints) {
        this.entries.set(key, { expires: now + LIFETIME_MS[ttl], lifetime: LIFETIME_MS[ttl] });
      }
    };
    return { usage, publish };
  }

  clear() {
    this.entries.clear();
  }
}
