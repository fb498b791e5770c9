import { request as forward, type IncomingHttpHeaders } from 'node:http';
import { connect } from 'node:net';
import { listen } from './http';

// Many clients, @actions/http-client among them, skip the proxy for 127.0.0.1 and localhost.
// This spelling of the same address gets past that rule and needs no name lookup.
const MAPPED_LOOPBACK = '[::ffff:7f00:1]';
const LOOPBACK = /^(?:127\.0\.0\.1|localhost|\[::1\]|\[?::ffff:(?:7f00:1|127\.0\.0\.1)\]?):(\d+)$/;

export interface ProxiedRequest {
  method: string;
  /** `host:port` for CONNECT, else the whole URL. */
  target: string;
  /** Undefined when the target was refused. */
  port?: number;
  headers: IncomingHttpHeaders;
}

export function loopbackPort(authority: string) {
  const port = LOOPBACK.exec(authority)?.[1];
  return port ? Number(port) : undefined;
}

/** Takes only the port from a target: the host it connects to is always 127.0.0.1. */
export async function startProxy() {
  const requests: ProxiedRequest[] = [];

  const { server, url, close } = await listen(async (request, response) => {
    const { method = '', url: target = '', headers } = request;
    const { host, pathname, search } = new URL(target, 'http://refused');
    const port = loopbackPort(host);
    requests.push({ method, target, port, headers });
    if (!port) return void response.writeHead(403).end();
    const options = { host: '127.0.0.1', port, method, path: pathname + search, headers, agent: false };
    const upstream = forward(options, (answer) => {
      answer.on('error', () => response.destroy());
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    upstream.on('error', () => response.destroy());
    response.on('close', () => upstream.destroy());
    request.pipe(upstream);
  });

  server.on('connect', ({ url: target = '', headers }, client, head) => {
    const port = loopbackPort(target);
    requests.push({ method: 'CONNECT', target, port, headers });
    client.on('error', () => client.destroy());
    if (!port) return void client.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const upstream = connect(port, '127.0.0.1', () => {
      client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      upstream.write(head);
      client.pipe(upstream).pipe(client);
    });
    upstream.on('error', () => client.destroy());
    client.on('close', () => upstream.destroy());
  });

  return {
    url,
    requests,
    close,
    env: { http_proxy: url, https_proxy: url, HTTP_PROXY: url, HTTPS_PROXY: url },
    /** The same server, under an address for which clients do use the proxy. */
    via: (serverUrl: string) => serverUrl.replace('127.0.0.1', MAPPED_LOOPBACK),
    /** The requests that were forwarded to one server. */
    to: (serverUrl: string) => requests.filter(({ port }) => port === Number(new URL(serverUrl).port)),
  };
}

export type LoopbackProxy = Awaited<ReturnType<typeof startProxy>>;
