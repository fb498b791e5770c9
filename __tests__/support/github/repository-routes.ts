import { z } from 'zod';
import { ApiError, found, paged, pullOf, route, validated, type Call } from './route';
import { listedPullJson, pullJson, repositoryJson, statusJson, userJson } from './shapes';

const FILE_STATUS: Record<string, string> = { A: 'added', D: 'removed', R: 'renamed', T: 'changed' };
const LEGACY_PERMISSION: Record<string, string> = { maintain: 'write', triage: 'read' };

const statusSchema = z.object({
  state: z.enum(['pending', 'success', 'failure', 'error']),
  context: z.string().max(255).default('default'),
  target_url: z.url({ protocol: /^https?$/ }).nullish(),
  description: z
    .string()
    .max(140, 'description is too long (maximum is 140 characters)')
    .regex(/^[^\u{10000}-\u{10ffff}]*$/u, "description doesn't accept 4-byte Unicode")
    .nullish(),
});

function listPulls(call: Call) {
  const { site, url } = call;
  const query = Object.fromEntries(url.searchParams);
  const {
    state = 'open',
    sort = 'created',
    direction = sort === 'created' ? 'desc' : 'asc',
    head,
    base,
  } = query;
  const time = sort === 'updated' ? 'updated_at' : 'created_at';
  const pulls = site.pulls
    .map((pull) => listedPullJson(site, pull))
    .filter((pull) => (state === 'all' || pull.state === state) && (!base || pull.base.ref === base))
    // GitHub ignores a `head` that names no owner.
    .filter((pull) => !head?.includes(':') || pull.head.label === head)
    .sort((a, b) => a[time].localeCompare(b[time]));
  return paged(call, direction === 'desc' ? pulls.reverse() : pulls);
}

async function compare(call: Call) {
  const { git, owner } = call.site;
  const names = call.params.range!.split('...').map((name) => name.replace(`${owner}:`, ''));
  const resolved = await Promise.all(names.map((name) => git.resolve(name)));
  const [base, head] = [found(resolved[0]), found(resolved[1])];
  const mergeBase = await git.mergeBase(base, head);
  if (!mergeBase) throw new ApiError(404, `No common ancestor between ${names.join(' and ')}.`);

  const [{ left, right }, changed] = await Promise.all([
    git.sides(base, head),
    git.changedFiles(mergeBase, head),
  ]);
  const ahead = right.map((sha) => ({ sha }));
  const behind = left.length;
  const files = changed.slice(0, 300).map(({ status, path, oldPath }) => ({
    filename: path,
    status: FILE_STATUS[status] ?? 'modified',
    previous_filename: status === 'R' ? oldPath : undefined,
  }));
  const query = call.url.searchParams;
  const wrap = (commits: unknown[]) => ({
    status: ahead.length > 0 ? (behind ? 'diverged' : 'ahead') : behind ? 'behind' : 'identical',
    ahead_by: ahead.length,
    behind_by: behind,
    total_commits: ahead.length,
    base_commit: { sha: base },
    merge_base_commit: { sha: mergeBase },
    commits,
    files: Number(query.get('page')) > 1 ? undefined : files,
  });
  return query.has('page') || query.has('per_page')
    ? paged(call, ahead, wrap)
    : { body: wrap(ahead.slice(-250)) };
}

async function createStatus(call: Call) {
  const { site, viewer } = call;
  const { state, context, description = null, target_url: targetUrl = null } = validated(statusSchema, call);
  const sha = call.params.sha!;
  if ((await site.git.resolve(sha)) !== sha) throw new ApiError(422, `No commit found for SHA: ${sha}`);
  const status = {
    id: site.nextId(),
    sha,
    state,
    context,
    description,
    targetUrl,
    creator: viewer.login,
    createdAt: site.clock.tick(),
  };
  site.statuses.push(status);
  return { status: 201, body: statusJson(status) };
}

async function newestStatuses({ site, params }: Call) {
  const sha = found(await site.git.resolve(params.ref!));
  return {
    sha,
    statuses: site.statuses
      .filter((status) => status.sha === sha)
      .map(statusJson)
      .reverse(),
  };
}

async function combinedStatus(call: Call) {
  const { sha, statuses } = await newestStatuses(call);
  const latest = statuses
    .filter((status) => statuses.find(({ context }) => context === status.context) === status)
    // The combined view does not say who set a status.
    .map(({ creator, ...status }) => status);
  const has = (state: string) => latest.some((status) => status.state === state);
  const state =
    has('failure') || has('error') ? 'failure' : has('pending') || !has('success') ? 'pending' : 'success';
  return paged(call, latest, (page) => ({ state, sha, total_count: latest.length, statuses: page }));
}

export const repositoryRoutes = [
  route('GET', undefined, ({ site }) => ({ body: repositoryJson(site) })),
  route('GET /pulls', 'pull-requests', listPulls),
  route('GET /pulls/:number', 'pull-requests', (call) => ({ body: pullJson(call.site, pullOf(call)) })),
  route('GET /compare/*range', 'contents', compare),
  route('POST /statuses/:sha', 'statuses', createStatus),
  route('GET /commits/*ref/statuses', 'statuses', async (call) =>
    paged(call, (await newestStatuses(call)).statuses),
  ),
  route('GET /commits/*ref/status', 'statuses', combinedStatus),
  route('GET /collaborators/:login/permission', undefined, ({ site, params: { login = '' } }) => {
    const role = found(site.users[login]);
    const permission = LEGACY_PERMISSION[role] ?? role;
    return { body: { permission, role_name: role === 'none' ? '' : role, user: userJson(login) } };
  }),
];
