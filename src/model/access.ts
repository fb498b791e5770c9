import type { Anthropic, ClientOptions } from '@anthropic-ai/sdk';
import { UsageError } from '../common/errors';
import { clip } from '../common/words';

export const PROVIDERS = ['anthropic', 'bedrock', 'vertex'] as const;
export type Provider = (typeof PROVIDERS)[number];

export type Request = Anthropic.MessageCreateParamsNonStreaming;

/** Keyless sign-in: an identity token is exchanged for a short-lived access token. */
export interface Federation {
  ruleId: string;
  organizationId: string;
  serviceAccountId: string;
  /** Called for each exchange, since a token works once. */
  identityToken: () => Promise<string>;
}

export interface Access {
  provider?: Provider;
  /** For the `anthropic` provider, as is `federation`, which wins where both are given. */
  apiKey?: string;
  federation?: Federation;
  /** For credentials that are scoped to no workspace. Falls back to ANTHROPIC_WORKSPACE_ID. */
  workspaceId?: string;
  /** Falls back to the chosen provider's own variable. */
  baseUrl?: string;
  headers?: Record<string, string>;
  env: NodeJS.ProcessEnv;
  fetch: typeof fetch;
}

/** How to do without something that a gateway or a cloud may refuse. */
export interface Workaround {
  /** Matches the refusal. */
  refused: RegExp;
  apply(request: Request): Request;
  /** What the team loses by it, if anything. */
  loss?: string;
}

/** What differs from one provider to the next. */
export interface Route {
  /** `shared` holds the options that every provider's client gets. */
  open(shared: Pick<ClientOptions, 'fetch' | 'defaultHeaders' | 'middleware'>): {
    messages: Pick<Anthropic.Messages, 'stream'>;
  };
  headers?: Record<string, string>;
  adapt?(request: Request): Request;
  workarounds?: Workaround[];
  /** The cause and the fix, where this provider is known to refuse the model like this. `said` starts with the status. */
  whyNotServed?: (model: string, said: string) => string | undefined;
  /** What to do when the credentials are missing or refused. */
  remedy: string;
}

/** Errors never quote the address, which may hold a secret. */
export function baseUrlOf({ baseUrl, env }: Access, variable: string): string | undefined {
  const text = baseUrl?.trim() || env[variable]?.trim();
  if (!text) return undefined;
  const name = `The base URL (\`base-url\` or ${variable})`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new UsageError(
      `${name} is not a web address. Write it like https://gateway.example.com/anthropic.`,
    );
  }
  if (url.username || url.password || url.search || url.hash) {
    throw new UsageError(
      `${name} holds a login, a query or a fragment. Put credentials in \`extra-headers\`.`,
    );
  }
  return (url.origin + url.pathname).replace(/\/+$/, '');
}

/** The value of the first of `variables` that is set. It becomes part of a host name or a path. */
export function cloudSetting(
  { env, provider }: Access,
  what: string,
  variables: string[],
  example: string,
): string {
  const variable = variables.find((name) => env[name]?.trim());
  if (!variable) {
    throw new UsageError(
      `The provider ${provider} needs a ${what}. Set ${variables[0]}, for example to ${example}.`,
    );
  }
  const value = env[variable]!.trim();
  if (!(what === 'region' ? /^[a-z0-9-]+$/ : /^[a-z0-9.:-]+$/).test(value)) {
    throw new UsageError(
      `${variable} is ${clip(JSON.stringify(value), 60)}, but must be a ${what} such as ${example}.`,
    );
  }
  return value;
}
