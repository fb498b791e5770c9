import type { IncomingMessage } from 'node:http';
import { gitBytes } from '../git';
import { may } from './records';
import type { Result } from './route';
import type { Site } from './site';

export type Incoming = Pick<IncomingMessage, 'method' | 'url' | 'headers'>;

export const GIT_PATH = /^\/(.+?)(?:\.git)?(\/info\/refs|\/git-upload-pack|\/git-receive-pack)$/;

/** In version 2 of the protocol the first answer lists only what the server can do, so it never differs. */
let greeting: Buffer | undefined;

const refusal = (status: number, text: string, headers = {}): Result => ({
  status,
  headers: { 'content-type': 'text/plain', ...headers },
  body: Buffer.from(text),
});

export async function serveGit(
  site: Site,
  { method = '', headers }: Incoming,
  url: URL,
  input: Buffer,
): Promise<Result> {
  const [, repository, action = ''] = GIT_PATH.exec(url.pathname) ?? [];
  const basic = Buffer.from(
    /^basic (.+)$/i.exec(headers.authorization ?? '')?.[1] ?? '',
    'base64',
  ).toString();
  const viewer = site.viewers.get(/^x-access-token:(.+)$/.exec(basic)?.[1] ?? '');
  if (!viewer)
    return refusal(401, 'Invalid username or token.', { 'www-authenticate': 'Basic realm="GitHub"' });
  if (repository !== site.fullName || !may(viewer, 'contents', 'read'))
    return refusal(404, 'Repository not found.');
  if (url.href.includes('git-receive-pack')) return refusal(403, 'Write access to repository not granted.');

  const env = {
    GIT_PROJECT_ROOT: site.git.dir,
    GIT_HTTP_EXPORT_ALL: '1',
    PATH_INFO: action,
    QUERY_STRING: url.search.slice(1),
    REQUEST_METHOD: method,
    CONTENT_TYPE: headers['content-type'] ?? '',
    HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
    GIT_PROTOCOL: String(headers['git-protocol'] ?? ''),
  };
  // A refused want makes git exit with an error after it has written the reason for the client.
  const serve = () => gitBytes(site.git.dir, ['http-backend'], { input, env, anyExitCode: true });
  const isGreeting =
    method === 'GET' && url.search === '?service=git-upload-pack' && env.GIT_PROTOCOL === 'version=2';
  const output = isGreeting ? (greeting ??= await serve()) : await serve();
  const split = output.indexOf('\r\n\r\n');
  const lines = output.subarray(0, split).toString().split('\r\n');
  const { Status: status = '200', ...fields } = Object.fromEntries(lines.map((line) => line.split(': ')));
  return { status: parseInt(status), headers: fields, body: output.subarray(split + 4) };
}
