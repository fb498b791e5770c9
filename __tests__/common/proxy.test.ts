import { proxyAwareFetch } from '../../src/common/proxy';
import { wasFree } from '../../src/model/failure';
import { closeAll } from '../support/cleanup';
import { closedUrl, listen } from '../support/http';

afterEach(closeAll);

async function refusingProxy() {
  const { server, url } = await listen(async () => {});
  server.on('connect', (_, client) => client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n'));
  return url;
}

const REFUSED = 'the proxy refused the connection with status 407';
const DIRECT = 'fetch failed';

test.each<[string, string, (proxy: string) => NodeJS.ProcessEnv, string]>([
  ['a bare host and port', 'https', (proxy) => ({ HTTPS_PROXY: new URL(proxy).host }), REFUSED],
  ['a host in NO_PROXY', 'https', (proxy) => ({ HTTPS_PROXY: proxy, NO_PROXY: '127.0.0.1' }), DIRECT],
  ['only an HTTP proxy', 'https', (proxy) => ({ http_proxy: proxy }), DIRECT],
  ['only an HTTPS proxy', 'http', (proxy) => ({ https_proxy: proxy }), DIRECT],
])('with %s, a call over %s goes the way git would', async (_, scheme, env, message) => {
  const send = await proxyAwareFetch(env(await refusingProxy()));
  await expect(send((await closedUrl()).replace('http', scheme))).rejects.toMatchObject({ message });
});

test('a call that the proxy refuses costs the budget nothing', async () => {
  const send = await proxyAwareFetch({ http_proxy: await refusingProxy() });
  expect(await send(await closedUrl()).catch(wasFree)).toBe(true);
});

test('a proxy address that cannot be used is named without its password', async () => {
  await expect(proxyAwareFetch({ https_proxy: 'socks5://me:hunter2@127.0.0.1:1' })).rejects.toThrow(
    /^HTTPS_PROXY is not an HTTP proxy's address\. Write it like http:\/\/proxy\.example\.com:8080\.$/,
  );
});
