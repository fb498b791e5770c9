/** `fetch`, through the proxy that the environment names. Node's own ignores those variables. */
export async function proxyAwareFetch(env: NodeJS.ProcessEnv): Promise<typeof fetch> {
  const httpProxy = env.http_proxy || env.HTTP_PROXY;
  const httpsProxy = env.https_proxy || env.HTTPS_PROXY;
  if (!httpProxy && !httpsProxy) return fetch;
  const undici = await import('undici');
  // Git and curl take a bare `host:port`.
  const asUrl = (proxy?: string): string | undefined =>
    proxy && (proxy.includes('://') ? proxy : `http://${proxy}`);
  const dispatcher = new undici.EnvHttpProxyAgent({
    httpProxy: asUrl(httpProxy),
    httpsProxy: asUrl(httpsProxy),
    noProxy: env.no_proxy || env.NO_PROXY,
  });
  // The package's dispatcher is only sure to work with the package's own fetch.
  const send = undici.fetch as unknown as (input: unknown, init: object) => Promise<Response>;
  return (input, init) => send(input, { ...init, dispatcher });
}
