import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { track } from './cleanup';

export type Headers = Record<string, string>;

/** An error thrown by the handler, such as a failed `expect` in a script, is thrown again by `close`. */
export async function listen(handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>) {
  const errors: unknown[] = [];
  const sockets = new Set<Socket>();
  const server = createServer((request, response) => {
    handle(request, response).catch((error) => {
      if (request.readableAborted) return;
      errors.push(error);
      if (response.headersSent) response.destroy();
      else sendJson(response, 500, { message: `The test server failed: ${error}` });
    });
  });
  // On a busy machine the default of five seconds closes a socket just as a client reuses it.
  server.keepAliveTimeout = 0;
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  const close = track(async () => {
    const [error] = errors;
    const closed = new Promise((resolve) => server.close(resolve));
    for (const socket of sockets) socket.destroy();
    await closed;
    if (error) throw error;
  });
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

/** A loopback URL at which nothing listens. */
export async function closedUrl() {
  const { url, close } = await listen(async () => {});
  await close();
  return url;
}

export async function readBody(request: IncomingMessage) {
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown, headers: Headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
  response.end(JSON.stringify(body));
}

/** The timer is unreferenced, so that a long simulated wait never outlives its test. */
export async function delay(ms: number) {
  if (ms > 0) await setTimeout(ms, undefined, { ref: false });
}
