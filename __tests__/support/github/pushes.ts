import { gitBytes } from '../git';
import { may } from './records';
import type { Result } from './route';
import type { Site } from './site';
import type { Incoming } from './smart-http';

const SERVICE_LINE = Buffer.from('001f# service=git-receive-pack\n0000');

/** Any other request goes to `serveGit`, which has the refusals. */
export function mayPush(site: Site, { headers }: Incoming, url: URL) {
  const basic = Buffer.from(headers.authorization?.replace(/^basic /i, '') ?? '', 'base64').toString();
  const viewer = site.viewers.get(basic.replace(/^x-access-token:/, ''));
  const isPush = url.pathname.startsWith(`/${site.fullName}.git/`) && url.href.endsWith('git-receive-pack');
  return isPush && viewer !== undefined && may(viewer, 'contents', 'write');
}

/** As on GitHub, broken objects and the refs of pull requests are refused. */
export async function servePush(site: Site, { method }: Incoming, _url: URL, input: Buffer): Promise<Result> {
  const settings = ['fsckObjects=true', 'hideRefs=refs/pull', 'autogc=false'];
  const receive = (flags: string[], input?: Buffer) =>
    gitBytes(
      site.git.dir,
      [
        ...settings.flatMap((one) => ['-c', `receive.${one}`]),
        'receive-pack',
        '--stateless-rpc',
        ...flags,
        '.',
      ],
      { input, anyExitCode: true },
    );
  const answer = (kind: string, body: Buffer) => ({
    headers: { 'content-type': `application/x-git-receive-pack-${kind}` },
    body,
  });
  if (method === 'GET')
    return answer('advertisement', Buffer.concat([SERVICE_LINE, await receive(['--advertise-refs'])]));

  const result = await receive([], input);
  const tips = await site.git.git('for-each-ref', '--format=%(objectname) %(refname:strip=2)', 'refs/heads');
  for (const [sha = '', branch = ''] of tips.split('\n').map((line) => line.split(' '))) {
    await site.git.setBranch(branch, sha);
    for (const pull of site.pulls)
      if (pull.state === 'open' && !pull.fork && pull.branch === branch && pull.head !== sha)
        await pull.moveHead(sha);
  }
  return answer('result', result);
}
