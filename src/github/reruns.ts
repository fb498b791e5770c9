import { explainFailure, type GitHub, isDenied, type Log } from './api';

export interface Workflow {
  name: string;
  /** Such as `.github/workflows/ai-review.yml`. */
  path?: string;
}

/**
 * A manual run never counts as the pull request's own job, so a team that requires that job stays blocked
 * until it runs again. It then finds everything remembered, and passes without a model call.
 */
export async function rerunFailedJob(
  github: GitHub,
  log: Log,
  head: string,
  workflow: Workflow,
): Promise<void> {
  const { octokit, scope } = github;
  try {
    const { data } = await octokit.rest.actions.listWorkflowRunsForRepo({
      ...scope,
      head_sha: head,
      per_page: 100,
    });
    const [latest] = data.workflow_runs
      .filter(({ event }) => event === 'pull_request' || event === 'pull_request_target')
      .filter(({ path, name }) =>
        workflow.path ? path.split('@')[0] === workflow.path : name === workflow.name,
      )
      .sort((a, b) => b.id - a.id);
    if (!latest || !['failure', 'cancelled', 'timed_out'].includes(latest.conclusion ?? '')) return;
    await octokit.rest.actions.reRunWorkflowFailedJobs({ ...scope, run_id: latest.id });
    log.info(`Started the pull request's failed run again: ${latest.html_url}`);
  } catch (error) {
    const message = explainFailure(
      "rerun the pull request's own job, which matters only if that job is required",
      'actions: write',
      error,
    );
    if (isDenied(error)) log.info(message);
    else log.warn(message);
  }
}
