import type * as Undici from 'undici';
import { UsageError } from './errors';

/** The error never quotes the address, which may hold a password. */
function proxyIn(env: NodeJS.ProcessEnv, variable: string): string | undefined {
  const value = env[variable.toLowerCase()] || env[variable];
  if (!value) return undefined;
  // Git and curl take a bare `host:port`.
  const url = value.includes('://') ? value : `http://${value}`;
  if (/^https?:/i.test(url) && URL.canParse(url)) return url;
  throw new UsageError(
    `${variable} is not an HTTP proxy's address. Write it like http://proxy.example.com:8080.`,
  );
}

/** The package calls a refused tunnel a cancelled request, and buries the proxy's answer among its causes. */
function explainRefusal(error: unknown): never {
  for (let cause = error as Partial<Error> | undefined; cause; cause = cause.cause as Error | undefined) {
    const status = /^Proxy response \((\d+)\)/.exec(cause.message ?? '')?.[1];
    if (!status) continue;
    const refusal = new Error(`the proxy refused the connection with status ${status}`);
    throw Object.assign(refusal, { code: 'ECONNREFUSED' });
  }
  throw error;
}

/** `fetch`, through the proxy that the environment names. Node's own ignores those variables. */
export async function proxyAwareFetch(env: NodeJS.ProcessEnv): Promise<typeof fetch> {
  const httpProxy = proxyIn(env, 'HTTP_PROXY');
  const httpsProxy = proxyIn(env, 'HTTPS_PROXY');
  if (!httpProxy && !httpsProxy) return fetch;
  // Only the default export of a CommonJS package survives every bundler, and its types leave that one out.
  const undici = (await import('undici')).default as unknown as typeof Undici;
  const noProxy = env.no_proxy || env.NO_PROXY;
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy });
  // The package's dispatcher is only sure to work with the package's own fetch.
  const send = undici.fetch as unknown as (input: unknown, init: object) => Promise<Response>;
  return (input, init) => {
    // The package would send HTTPS to the HTTP proxy, where git and the runner go direct.
    const direct = !httpsProxy && /^https:/i.test(input instanceof Request ? input.url : String(input));
    return direct ? fetch(input, init) : send(input, { ...init, dispatcher }).catch(explainRefusal);
  };
}
