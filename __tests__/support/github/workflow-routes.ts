import { ApiError, found, paged, route, type Call } from './route';
import { runJson } from './shapes';

const runOf = ({ site, params }: Call) => found(site.runs.find(({ id }) => id === Number(params.id)));

function listRuns(call: Call) {
  const { head_sha: sha, event, status } = Object.fromEntries(call.url.searchParams);
  const { workflow } = call.params;
  const runs = call.site.runs
    .map((run) => runJson(call.site, run))
    .filter((run) => (!sha || run.head_sha === sha) && (!event || run.event === event))
    .filter((run) => !status || run.status === status || run.conclusion === status)
    .filter((run) => !workflow || run.path.endsWith(`/${workflow}`) || run.workflow_id === Number(workflow))
    .reverse();
  return paged(call, runs, (page) => ({ total_count: runs.length, workflow_runs: page }));
}

function listJobs(call: Call) {
  const run = runOf(call);
  const jobs = run.jobs.map((job, index) => ({
    ...job,
    id: run.id * 100 + index,
    run_id: run.id,
    head_sha: run.headSha,
    status: job.conclusion ? 'completed' : run.status,
  }));
  return paged(call, jobs, (page) => ({ total_count: jobs.length, jobs: page }));
}

const rerun = (failedOnly: boolean) => (call: Call) => {
  const run = runOf(call);
  if (run.status !== 'completed') throw new ApiError(403, 'This workflow is already running');
  if (failedOnly && run.conclusion === 'success')
    throw new ApiError(403, 'This workflow run cannot be retried');
  Object.assign(run, { status: 'queued', conclusion: null, attempt: run.attempt + 1 });
  for (const job of run.jobs) if (!failedOnly || job.conclusion !== 'success') job.conclusion = null;
  call.site.reruns.push({ run: run.id, failedOnly });
  return { status: 201, body: {} };
};

export const workflowRoutes = [
  route('GET /actions/runs', 'actions', listRuns),
  route('GET /actions/workflows/:workflow/runs', 'actions', listRuns),
  route('GET /actions/runs/:id', 'actions', (call) => ({ body: runJson(call.site, runOf(call)) })),
  route('GET /actions/runs/:id/jobs', 'actions', listJobs),
  route('POST /actions/runs/:id/rerun', 'actions', rerun(false)),
  route('POST /actions/runs/:id/rerun-failed-jobs', 'actions', rerun(true)),
];
