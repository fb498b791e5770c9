import { z } from 'zod';
import { ACTIONS_BOT } from './records';
import { ApiError, pullOf, route, validated, type Call } from './route';
import { pullJson } from './shapes';

const textSchema = z.object({ title: z.string().min(1).max(256), body: z.string().max(65_536).optional() });
const newPullSchema = textSchema.extend({ head: z.string(), base: z.string() });

const invalid = (message: string) => new ApiError(422, 'Validation Failed', [{ code: 'custom', message }]);

async function createPull(call: Call) {
  const { site, viewer } = call;
  if (viewer.login === ACTIONS_BOT && !site.actionsMayOpenPulls)
    throw new ApiError(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  const { head: branch, base, title, body } = validated(newPullSchema, call);
  const [head, baseTip] = await Promise.all(
    [branch, base].map((name) => site.git.resolve(`refs/heads/${name}`)),
  );
  if (!head || !baseTip) throw invalid('The head or the base is no branch.');
  if (site.pulls.some((pull) => pull.state === 'open' && pull.branch === branch && pull.base === base))
    throw invalid(`A pull request already exists for ${site.owner}:${branch}.`);
  if ((await site.git.mergeBase(head, baseTip)) === head)
    throw invalid(`No commits between ${base} and ${branch}`);
  const pull = await site.openPull({ head, branch, base, title, body, author: viewer.login });
  return { status: 201, body: pullJson(site, pull) };
}

export const pullRoutes = [
  route('POST /pulls', 'pull-requests', createPull),
  route('PATCH /pulls/:number', 'pull-requests', (call) => {
    const pull = Object.assign(pullOf(call), validated(textSchema.partial(), call));
    pull.touch();
    return { body: pullJson(call.site, pull) };
  }),
];
