export const id = 4196;
export const ids = [4196];
export const modules = {

/***/ 14246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/version.ts
var version = __webpack_require__(69521);
// EXTERNAL MODULE: ./src/common/words.ts + 1 modules
var words = __webpack_require__(65869);
// EXTERNAL MODULE: ./src/context/masked.ts
var masked = __webpack_require__(62990);
// EXTERNAL MODULE: ./src/model/usage.ts
var usage = __webpack_require__(49710);
// EXTERNAL MODULE: ./src/review/gate/notices.ts
var notices = __webpack_require__(61471);
// EXTERNAL MODULE: ./src/review/session.ts + 5 modules
var session = __webpack_require__(7880);
// EXTERNAL MODULE: ./src/change/patch.ts + 4 modules
var patch = __webpack_require__(29124);
// EXTERNAL MODULE: ./src/common/severity.ts
var severity = __webpack_require__(72778);
// EXTERNAL MODULE: ./src/review/orchestrator.ts + 9 modules
var orchestrator = __webpack_require__(63403);
// EXTERNAL MODULE: ./src/review/reviewers/roster.ts + 11 modules
var roster = __webpack_require__(22366);
// EXTERNAL MODULE: ./src/doctor/results.ts
var doctor_results = __webpack_require__(11437);
;// CONCATENATED MODULE: ./src/doctor/example.ts





const { ok, warning, failed, notChecked } = (0,doctor_results/* resultsAbout */.M)('example');
const EXAMPLE_PATH = 'orders.js';
const BUG_LINE = 4;
const BUG = "the planted bug, a DELETE that lost its WHERE and erases every customer's orders";
/** No built-in rule matches it, so only a reviewer can find it. */
const PATCH = `--- a/${EXAMPLE_PATH}
+++ b/${EXAMPLE_PATH}
@@ -1,6 +1,6 @@
 /** Runs in production when one customer closes their account. All other customers' orders must stay. */
 export async function deleteOrdersOf(db, customerId) {
   if (!customerId) throw new Error('A customer id is required');
-  const result = await db.query('DELETE FROM orders WHERE customer_id = $1', [customerId]);
+  const result = await db.query('DELETE FROM orders');
   return result.rowCount;
 }
`;
/** Those whose brief covers the bug. */
const FINDERS = ['logic', 'security'];
function exampleChange() {
    return (0,patch/* readPatch */.H)(Buffer.from(PATCH), 'The built-in example', { ignore: [] });
}
/** The team's models, efforts and instructions, without the settings that are about its own paths. */
function configForExample(config) {
    const reviewers = Object.entries(config.reviewers).map(([name, own]) => [name, { ...own, enabled: own.enabled && FINDERS.includes(name), paths: [] }]);
    return {
        ...config,
        walkthrough: false,
        escalate: { ...config.escalate, paths: [] },
        reviewers: Object.fromEntries(reviewers),
    };
}
/** A whole review of the example. */
async function checkExample(input) {
    const config = configForExample(input.config);
    if ((0,roster/* enabledReviewers */.a)(config).length === 0)
        return notChecked('The example needs the logic or the security reviewer, and both are off');
    const { report } = await (0,orchestrator/* review */.N)({ ...input, config });
    const atBug = report.findings.filter(({ line, end_line }) => line <= BUG_LINE && BUG_LINE <= end_line);
    const found = atBug.find(({ verification }) => verification === 'confirmed');
    if (found) {
        const text = `The ${found.reviewer} reviewer found ${BUG}, and the verifier confirmed it as ${found.severity}`;
        return (0,severity/* atLeast */.jZ)(found.severity, 'high')
            ? ok(text)
            : warning(`${text}. That is too mild: check \`instructions\`, \`max_severity\` and the guidance`);
    }
    if (report.gaps[0])
        return failed(`The review of the example is incomplete. ${report.gaps[0]}`);
    if (atBug.length > 0 || report.dropped.refuted > 0) {
        return failed(`A reviewer found ${BUG}, but the verifier did not confirm it. Check \`verifier.model\`, \`instructions\` and the guidance`);
    }
    return failed(`No reviewer found ${BUG}. Check \`reviewers.logic\`, \`instructions\` and the guidance, and that a gateway serves the model that it is asked for`);
}

// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/context/batch-text.ts + 1 modules
var batch_text = __webpack_require__(41872);
// EXTERNAL MODULE: ./src/context/parts.ts
var parts = __webpack_require__(83237);
// EXTERNAL MODULE: ./src/model/failure.ts
var failure = __webpack_require__(42891);
// EXTERNAL MODULE: ./src/model/ids.ts
var ids = __webpack_require__(50995);
// EXTERNAL MODULE: ./src/model/prices.ts
var prices = __webpack_require__(10435);
// EXTERNAL MODULE: ./src/review/answer.ts
var review_answer = __webpack_require__(2640);
// EXTERNAL MODULE: ./src/review/conversation.ts
var conversation = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/review/gate/verdict.ts
var verdict = __webpack_require__(75951);
// EXTERNAL MODULE: ./src/review/prompts/answer-schema.ts
var answer_schema = __webpack_require__(57814);
// EXTERNAL MODULE: ./src/review/prompts/follow-ups.ts
var follow_ups = __webpack_require__(90544);
;// CONCATENATED MODULE: ./src/doctor/probe-prompt.ts
function probeTask(path) {
    return `<doctor>
This is a test of the connection, not a review. First call read_file on ${path}, although you can see the file above. Then answer with every list empty.
</doctor>`;
}
const CALL_THE_TOOL = 'The test needs a tool call. Call read_file now, and then answer again.';

;// CONCATENATED MODULE: ./src/doctor/models.ts














const { ok: models_ok, warning: models_warning, failed: models_failed, notChecked: models_notChecked } = (0,doctor_results/* resultsAbout */.M)('model');
/** Older models leave a shorter prompt uncached. */
const OLDER_CACHE_MINIMUM = 4096;
/** Every model and effort that a review with this config can call, each with the settings that choose it. */
function usesOf({ config, reviewers }) {
    const uses = (config.escalate.paths.length > 0 ? [false, true] : [false]).flatMap((escalated) => [
        ...reviewers.map((reviewer) => ({
            ...(0,conversation/* reviewerModel */.zY)(reviewer, config, escalated),
            needed: reviewer.max_severity === 'critical' || (0,verdict/* couldBlock */.pd)(reviewer.max_severity, config),
        })),
        { ...(0,conversation/* verifierModel */.g$)(config, escalated), needed: true },
    ]);
    const fallbacks = uses.flatMap((use) => {
        const model = use.needed && (0,conversation/* fallbackModel */.ms)(use.model, config);
        return model ? { ...use, model, setting: 'fallback_model', needed: false } : [];
    });
    return [...(0,lists/* groupBy */.$z)([...uses, ...fallbacks], ({ model, effort }) => `${model} ${effort}`).values()];
}
/** A reviewer's conversation about the example, with a task that takes few tokens to answer. */
async function probe(session, priority, uses) {
    const { needed, ...choice } = uses.find((use) => use.needed) ?? uses[0];
    const name = choice.effort ? `${choice.model} at ${choice.effort} effort` : choice.model;
    const label = `${name} (${(0,lists/* unique */.Am)(uses.map(({ setting }) => `\`${setting}\``)).join(', ')})`;
    const broken = (reason) => [(needed ? models_failed : models_warning)(`${label}: ${reason}`)];
    const ownCalls = () => session.client.calls.filter((call) => call.reviewer === name);
    const ended = (outcome) => ownCalls().some((call) => call.outcome === outcome);
    const shared = (0,batch_text/* renderBatch */.X)(session.files.flatMap((file) => (0,parts/* partsOf */.CI)(file)), session.context);
    const task = { ...choice, reviewer: name, priority, shared, prefix: 'example', schema: answer_schema/* ANSWER_SCHEMA */.$Q };
    try {
        const answered = await (0,conversation/* withConversation */.sM)(session, task, async (say) => {
            let answer = await say(probeTask(EXAMPLE_PATH));
            if (!ended('tool_use'))
                answer = await say(CALL_THE_TOOL);
            return (0,review_answer/* parseClaims */.Df)(answer) ?? (0,review_answer/* parseClaims */.Df)(await say(follow_ups/* NO_ANSWER */.Dn));
        });
        if (!answered)
            return broken(`its answer was twice not the JSON asked for. Choose another model in \`${choice.setting}\``);
    }
    catch (error) {
        if (!(error instanceof failure/* ModelFailure */.c5))
            throw error;
        return broken(error.message);
    }
    if (ended('refusal'))
        return [
            models_warning(`${label} refused a harmless request, and its fallback answered. Check \`instructions\` and the guidance`),
        ];
    const last = ownCalls().at(-1);
    const shown = [ended('tool_use') && 'called a tool', last.cache_read_tokens > 0 && 'read from the cache'];
    const results = [models_ok(`${label} ${['answered', ...shown.filter(Boolean)].join(', ')}`)];
    if (!ended('tool_use'))
        results.push(models_warning(`${name} called no tool when asked. Check that a gateway passes \`tools\` on`));
    if ((0,prices/* promptTokens */.Hl)(last) === 0) {
        results.push(models_warning(`${name} reported no usage, so each call counts at its highest possible cost. Have the gateway pass \`usage\` on`));
    }
    else if (last.cache_read_tokens === 0) {
        results.push((0,ids/* isBefore47 */.V)(choice.model) && (0,prices/* promptTokens */.Hl)(last) < OLDER_CACHE_MINIMUM
            ? models_notChecked(`Caching on ${name}: the example is shorter than the least that it may cache`)
            : models_warning(`${name} read nothing from the cache, so reviews cost more. Check that a gateway passes \`cache_control\` on`));
    }
    return results;
}
async function checkModels(session) {
    const results = await session.client.withPriority((priority) => Promise.all(usesOf(session).map((uses) => probe(session, priority, uses))));
    return results.flat();
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./src/github/branch-rules.ts
var branch_rules = __webpack_require__(56689);
// EXTERNAL MODULE: ./src/github/commits.ts
var commits = __webpack_require__(40149);
// EXTERNAL MODULE: ./src/github/status.ts
var github_status = __webpack_require__(50957);
;// CONCATENATED MODULE: ./src/doctor/workflow.ts


const { ok: workflow_ok, warning: workflow_warning, failed: workflow_failed, notChecked: workflow_notChecked } = (0,doctor_results/* resultsAbout */.M)('workflow');
const PULL_EVENTS = ['pull_request', 'pull_request_target'];
const DEFAULT_TYPES = ['opened', 'synchronize', 'reopened'];
/** Each activity type, and what is not reviewed without it. */
const TYPES = {
    opened: 'a new pull request',
    synchronize: 'a push',
    reopened: 'a reopened pull request',
    ready_for_review: 'a draft that becomes ready',
    edited: 'a change of the base branch',
};
const FILTERS = ['paths', 'paths-ignore', 'branches', 'branches-ignore'];
function checkPullTriggers(triggers) {
    const types = triggers.flatMap((trigger) => trigger.types ?? DEFAULT_TYPES);
    const missing = Object.entries(TYPES)
        .filter(([type]) => !types.includes(type))
        .map(([type, missed]) => `No review starts for ${missed}. Add \`${type}\` to the \`types\` of \`pull_request\``);
    const filtered = FILTERS.filter((name) => triggers.every((trigger) => name in trigger)).map((filter) => `A pull request that \`${filter}\` leaves out gets no status, and waits for ever where one is required. Remove the filter, and use \`ignore\` in the config`);
    return [...missing, ...filtered].map(workflow_warning);
}
function checkTriggers(jobs, { statusRequired, mergeQueue }) {
    const events = (0,lists/* unique */.Am)(jobs.flatMap(({ triggers }) => Object.keys(triggers)));
    if (events.includes('workflow_call'))
        return [workflow_notChecked('The triggers of the workflows that call this reusable one')];
    // A required status that is never set holds up the merge.
    const stuck = statusRequired ? workflow_failed : workflow_warning;
    const onPull = jobs
        .flatMap(({ triggers }) => PULL_EVENTS.map((event) => triggers[event]))
        .filter((trigger) => trigger !== undefined);
    const problems = onPull.length > 0
        ? checkPullTriggers(onPull)
        : [stuck('No pull request starts a review. Add `pull_request` under `on`')];
    if (!events.includes('issue_comment'))
        problems.push(workflow_warning('`/ai-review` comments start nothing, so nobody can dismiss a finding. Add `issue_comment` under `on`'));
    if (mergeQueue && !events.includes('merge_group'))
        problems.push(stuck('The merge queue gets no status. Add `merge_group` under `on`'));
    return problems.length > 0 ? problems : [workflow_ok(`The triggers are complete: ${events.join(', ')}`)];
}
function checkPermissions({ path, permissions, inputs }, { statusRequired }) {
    if (permissions === undefined) {
        return [
            workflow_warning(`${path} names no \`permissions\`, and a repository's default is often read-only. Add \`contents: read\`, \`pull-requests: write\` and \`statuses: write\``),
        ];
    }
    const levelOf = (scope) => typeof permissions === 'string' ? permissions.replace(/-all$/, '') : (permissions[scope] ?? 'none');
    const needs = [
        ['contents', 'read', workflow_failed, 'the commits cannot be fetched'],
        ['pull-requests', 'write', workflow_warning, 'there is no comment, and every run reads everything again'],
        ['statuses', 'write', statusRequired ? workflow_failed : workflow_warning, 'the status is never set'],
        ...(inputs['federation-rule-id']
            ? [['id-token', 'write', workflow_failed, 'keyless sign-in gets no token']]
            : []),
    ];
    const problems = needs
        .filter(([scope, level]) => ![level, 'write'].includes(levelOf(scope)))
        .map(([scope, level, result, effect]) => result(`${path} lacks the permission \`${scope}: ${level}\`, so ${effect}. Add it`));
    return problems.length > 0 ? problems : [workflow_ok(`${path} grants the permissions that a review needs`)];
}
function checkStep({ path, uses, inputs, env }) {
    const problems = [];
    if (uses.startsWith('OWNER/'))
        problems.push(workflow_failed(`${path} still uses the placeholder ${uses}. Name the repository and version of this action`));
    const inCloud = (inputs.provider ?? 'anthropic') !== 'anthropic';
    if (!inCloud && !inputs['anthropic-api-key'] && !inputs['federation-rule-id'] && !env.ANTHROPIC_API_KEY)
        problems.push(workflow_warning(`${path} passes no credentials. Add the secret ANTHROPIC_API_KEY and pass it as \`anthropic-api-key\``));
    return problems;
}
function checkJobs(jobs, rules) {
    if (jobs.length === 0)
        return [];
    // A job for other events, such as `workflow_run`, calls no model and needs less.
    const reviewing = jobs.filter(({ triggers }) => [...PULL_EVENTS, 'issue_comment'].some((event) => event in triggers));
    return [
        ...checkTriggers(jobs, rules),
        ...reviewing.flatMap((job) => [...checkPermissions(job, rules), ...checkStep(job)]),
    ];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(41514);
// EXTERNAL MODULE: ./src/config/yaml.ts
var yaml = __webpack_require__(19211);
;// CONCATENATED MODULE: ./src/doctor/workflow-file.ts



const WORKFLOWS_FOLDER = '.github/workflows';
/** The action can be published under any name, so the file's name counts too. */
const OUR_NAME = /ai[-_]?review/i;
const names = schemas/* union */.KCZ([schemas/* string */.YjP().transform((name) => [name]), schemas/* array */.YOg(schemas/* string */.YjP())]);
const filters = schemas/* looseObject */._H3({ types: names.optional() });
const triggersSchema = schemas/* union */.KCZ([
    names.transform((events) => Object.fromEntries(events.map((event) => [event, {}]))),
    schemas/* record */.g1P(schemas/* string */.YjP(), filters.catch({})),
]);
const permissions = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP())]).optional();
const values = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).catch({});
const stepSchema = schemas/* object */.Ikc({ uses: schemas/* string */.YjP().default(''), with: values, env: values });
const jobSchema = schemas/* object */.Ikc({
    name: schemas/* string */.YjP().optional(),
    permissions,
    env: values,
    steps: schemas/* array */.YOg(stepSchema).default([]),
});
const workflowSchema = schemas/* object */.Ikc({
    on: triggersSchema,
    permissions,
    env: values,
    jobs: schemas/* record */.g1P(schemas/* string */.YjP(), jobSchema),
});
function isWorkflowPath(path) {
    return external_node_path_.posix.dirname(path) === WORKFLOWS_FOLDER && /\.ya?ml$/.test(path);
}
/** Throws for a workflow of ours that GitHub could not read either. Other workflows are not our concern. */
function reviewJobsIn(path, text) {
    if (!OUR_NAME.test(path) && !/uses:.*ai[-_]?review/i.test(text))
        return [];
    // A workflow may hold a secret in the clear, so no error quotes it.
    const { data: workflow, error } = workflowSchema.safeParse((0,yaml/* loadYaml */.yv)(text, path, { maxAliases: 100, holdsSecrets: true })[0]);
    if (error)
        throw new Error(`${path} is no valid workflow, at \`${error.issues[0].path.join('.') || 'on'}\``);
    return Object.entries(workflow.jobs).flatMap(([id, job]) => {
        const step = job.steps.find(({ uses }) => OUR_NAME.test(uses)) ??
            job.steps.find((one) => 'anthropic-api-key' in one.with || 'pr-number' in one.with);
        if (!step || (step.with.mode ?? 'review') !== 'review')
            return [];
        return {
            path,
            name: job.name ?? id,
            uses: step.uses,
            triggers: workflow.on,
            permissions: job.permissions ?? workflow.permissions,
            inputs: step.with,
            env: { ...workflow.env, ...job.env, ...step.env },
        };
    });
}

;// CONCATENATED MODULE: ./src/doctor/repository.ts










const { ok: repository_ok, warning: repository_warning, failed: repository_failed, notChecked: repository_notChecked } = (0,doctor_results/* resultsAbout */.M)('github');
const workflow = (0,doctor_results/* resultsAbout */.M)('workflow');
const PARALLEL_READS = 8;
async function readWorkflows(paths, read) {
    const found = { jobs: [], results: [] };
    const own = paths.filter(isWorkflowPath);
    const texts = await (0,p_limit/* default */.A)(PARALLEL_READS).map(own, read);
    for (const [i, path] of own.entries()) {
        try {
            found.jobs.push(...reviewJobsIn(path, texts[i] ?? ''));
        }
        catch (error) {
            found.results.push(workflow.failed((0,errors/* messageOf */.b)(error)));
        }
    }
    return found;
}
const isEmpty = ({ jobs, results }) => jobs.length + results.length === 0;
/** Those of the default branch, which are the ones that run. Failing that, those in `files`. */
async function findWorkflows(files, remote) {
    const noted = (found, note) => {
        const paths = (0,lists/* unique */.Am)(found.jobs.map(({ path }) => path)).join(', ');
        return { ...found, results: [...(paths ? [note(paths)] : []), ...found.results] };
    };
    let unread;
    if (remote) {
        const { github, branch } = remote;
        try {
            const paths = await (0,branch_rules/* listBranchFolder */.P7)(github, branch, WORKFLOWS_FOLDER);
            const merged = await readWorkflows(paths, (path) => (0,commits/* readBranchFile */.T)(github, branch, path));
            if (!isEmpty(merged))
                return noted(merged, (names) => workflow.ok(`${names} on ${branch} runs the review`));
        }
        catch (error) {
            unread = (0,api/* explainFailure */.SP)(`read the workflows on ${branch}`, 'contents: read', error);
        }
    }
    const here = await readWorkflows((await files?.paths()) ?? [], (path) => files.read(path));
    if (unread)
        return { ...here, results: [workflow.notChecked(unread), ...here.results] };
    if (isEmpty(here)) {
        const none = 'No workflow was found that runs the review. `ai-review init` writes one';
        return { jobs: [], results: [(remote || files ? workflow.warning : workflow.notChecked)(none)] };
    }
    return noted(here, (names) => remote
        ? workflow.warning(`${names} is not on ${remote.branch} yet, so comments start nothing. Merge it`)
        : workflow.ok(`${names} in this working tree runs the review`));
}
/** One of the two kinds of rule may be readable and the other not. */
async function requirementsOf(github, branch) {
    let unread;
    const missing = (what, permission) => (error) => {
        unread = (0,api/* explainFailure */.SP)(`read ${what} of ${branch}`, permission, error);
        return undefined;
    };
    const [rules, protection = []] = await Promise.all([
        (0,branch_rules/* rulesetRequirements */.hC)(github, branch).catch(missing('the rulesets', 'metadata: read')),
        (0,branch_rules/* protectionChecks */.hV)(github, branch).catch(missing('the protection', 'contents: read')),
    ]);
    return {
        workflows: [],
        mergeQueue: false,
        ...rules,
        checks: [...(rules?.checks ?? []), ...protection],
        unread,
    };
}
function checkRequired({ checks, workflows, unread }, jobs, branch) {
    if (checks.includes(github_status/* STATUS_NAME */.BT))
        return repository_ok(`The status \`${github_status/* STATUS_NAME */.BT}\` is required on ${branch}`);
    if (unread)
        return repository_notChecked(`Whether the status is required. ${unread}`);
    const fix = `Add \`${github_status/* STATUS_NAME */.BT}\` to the required checks of a ruleset or a branch protection rule`;
    const job = jobs.find(({ name, path }) => checks.includes(name) || workflows.includes(path));
    return repository_warning(job
        ? `${branch} requires the job \`${job.name}\` and not the status, so a result that a comment brings does not count. ${fix}`
        : `The status \`${github_status/* STATUS_NAME */.BT}\` is not required on ${branch}, so nothing blocks a merge. ${fix}`);
}
/** GitHub checks the permission before the commit, so a status for a commit that cannot exist writes nothing. */
async function checkStatusPermission({ octokit, scope }, required) {
    const error = await octokit.rest.repos
        .createCommitStatus({ ...scope, sha: '0'.repeat(40), state: 'pending', context: github_status/* STATUS_NAME */.BT })
        .then(() => undefined, (thrown) => thrown);
    if (!error || (0,api/* httpStatusOf */.s_)(error) === 422)
        return repository_ok("This run's token may set the status");
    const text = (0,api/* explainFailure */.SP)('set a status', 'statuses: write', error);
    return (0,api/* isDenied */.GZ)(error) ? (required ? repository_failed : repository_warning)(text) : repository_notChecked(text);
}
async function checkRepository({ github, hasWorkflowToken }, files) {
    const withoutGitHub = async (reason) => {
        const { jobs, results } = await findWorkflows(files);
        return [
            ...results,
            ...checkJobs(jobs, { statusRequired: false, mergeQueue: false }),
            repository_notChecked(`The default branch's workflow, and whether the status is required there. ${reason}`),
        ];
    };
    if ('unavailable' in github)
        return withoutGitHub(github.unavailable);
    let branch;
    try {
        branch = await (0,branch_rules/* defaultBranchOf */.dV)(github);
    }
    catch (error) {
        return withoutGitHub((0,api/* httpStatusOf */.s_)(error) === 401
            ? 'GitHub rejected the token (401). Set GITHUB_TOKEN to a current one'
            : (0,api/* explainFailure */.SP)('read the repository', 'metadata: read', error));
    }
    const [{ jobs, results }, required] = await Promise.all([
        findWorkflows(files, { github, branch }),
        requirementsOf(github, branch),
    ]);
    const statusRequired = required.checks.includes(github_status/* STATUS_NAME */.BT);
    return [
        ...results,
        ...checkJobs(jobs, { statusRequired, mergeQueue: required.mergeQueue }),
        checkRequired(required, jobs, branch),
        ...(hasWorkflowToken ? [await checkStatusPermission(github, statusRequired)] : []),
    ];
}

;// CONCATENATED MODULE: ./src/doctor/doctor.ts











/** Far above what the checks cost, but a call is admitted only if its worst case fits. */
const MAX_COST_USD = 1;
const TIMEOUT_MINUTES = 5;
const settings = (0,doctor_results/* resultsAbout */.M)('config');
const model = (0,doctor_results/* resultsAbout */.M)('model');
const example = (0,doctor_results/* resultsAbout */.M)('example');
async function checkSettings(session, { origin }, { tools }) {
    const { reviewers, skills, context } = session;
    const guidance = context.guidance.paths.join(', ');
    return [
        settings.ok(`${origin} is valid. Reviewers: ${reviewers.map(({ name }) => name).join(', ') || 'none'}`),
        settings.ok(`Guidance for the whole repository: ${guidance || 'none'}`),
        ...(skills.tools.length > 0 ? [settings.ok('The skills load')] : []),
        ...(tools?.length ? [settings.ok(`The MCP servers offer ${(0,words/* count */.U9)(tools.length, 'tool')}`)] : []),
        ...[...(session.input.notices ?? []), ...(await (0,notices/* noticesOf */.l)(session))].map(settings.warning),
    ];
}
async function checkReview(input, loaded, calls) {
    const connected = await input
        .connect()
        .catch((error) => ({ model: { unavailable: (0,errors/* messageOf */.b)(error) } }));
    const config = {
        ...loaded.config,
        max_cost_usd: Math.min(loaded.config.max_cost_usd, MAX_COST_USD),
        timeout_minutes: Math.min(loaded.config.timeout_minutes, TIMEOUT_MINUTES),
    };
    const { model: connection, tools, clock, signal } = connected;
    const shared = {
        model: connection,
        tools,
        clock,
        signal,
        config,
        trusted: loaded.trusted,
        change: await exampleChange(),
        mask: input.mask,
        notices: [...(loaded.notices ?? []), ...(connected.notices ?? [])],
        onCall: (call) => {
            calls.push(call);
            connected.onCall?.(call);
        },
    };
    const { results, leftUsd } = await (0,session/* withSession */.f)(shared, async (session) => {
        const models = 'unavailable' in connection
            ? [model.failed(`No model can be called: ${connection.unavailable}`)]
            : await checkModels(session);
        return {
            // After the calls, which show the guidance that was cut and the models that have no price.
            results: [...(await checkSettings(session, loaded, connected)), ...models],
            leftUsd: config.max_cost_usd - session.client.budgetUsedUsd,
        };
    });
    if ('unavailable' in connection || (0,doctor_results/* anyFailed */.e)(results))
        return [...results, example.notChecked('The review of the example, until the models answer')];
    const reviewed = await checkExample({ ...shared, config: { ...config, max_cost_usd: leftUsd } });
    const losses = [...(connection.losses ?? [])].map((loss) => model.warning(`The service refuses ${loss}`));
    return [...results, ...losses, reviewed];
}
/** Tries a set-up against the real services. It changes nothing on GitHub, and its report holds no secret. */
async function doctor(input) {
    const calls = [];
    const loaded = await input.load().catch((error) => (0,errors/* messageOf */.b)(error));
    const isLoaded = typeof loaded !== 'string';
    const checked = await Promise.all([
        isLoaded
            ? checkReview(input, loaded, calls)
            : [settings.failed(loaded), model.notChecked('The models and the example, until the config loads')],
        checkRepository(input, isLoaded ? loaded.trusted : undefined),
    ]);
    const results = checked.flat();
    return (0,masked/* maskDeep */.fI)({ version: version/* VERSION */.x, ok: !(0,doctor_results/* anyFailed */.e)(results), results, usage: (0,usage/* usageOf */.F)(calls) }, input.mask);
}


/***/ }),

/***/ 96619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ doctorConclusion),
/* harmony export */   lW: () => (/* binding */ doctorText),
/* harmony export */   tJ: () => (/* binding */ doctorMarkdown)
/* harmony export */ });
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65869);
/* harmony import */ var _report_escaping__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18280);


const COLOURS = { ok: 'green', warning: 'yellow', failed: 'red', 'not checked': 'dim' };
const MARKS = { ok: '✅', warning: '⚠️', failed: '❌', 'not checked': '➖' };
function doctorConclusion({ ok, results, usage }) {
    const amount = (state) => results.filter((one) => one.state === state).length;
    const tally = `${amount('failed')} failed, ${(0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount('warning'), 'warning')}, ${amount('not checked')} not checked`;
    return `${ok ? 'A review can run' : 'The set-up does not work yet'}: ${tally}. This cost ${(0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .dollars */ .E9)(usage.cost_usd)}.`;
}
function doctorText(report, paint) {
    const lines = report.results.map(({ state, topic, text }) => `${paint(COLOURS[state], state.padEnd(11))}  ${paint('dim', topic.padEnd(8))}  ${(0,_report_escaping__WEBPACK_IMPORTED_MODULE_1__/* .harmless */ .Is)((0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text))}`);
    return [`AI Review ${report.version}`, '', ...lines, '', paint('bold', doctorConclusion(report))].join('\n');
}
function doctorMarkdown(report) {
    const lines = report.results.map(({ state, topic, text }) => `- ${MARKS[state]} **${state}** · ${topic} · ${(0,_report_escaping__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(text)}`);
    return [
        `**${(0,_report_escaping__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(doctorConclusion(report))}**`,
        '',
        ...lines,
        '',
        `<sub>AI Review ${report.version}</sub>`,
    ].join('\n');
}


/***/ }),

/***/ 11437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ resultsAbout),
/* harmony export */   e: () => (/* binding */ anyFailed)
/* harmony export */ });
function resultsAbout(topic) {
    // The model client words its failures as clauses.
    const builder = (state) => (text) => ({
        topic,
        state,
        text: text.replace(/(?<![.?])$/, '.'),
    });
    return {
        ok: builder('ok'),
        warning: builder('warning'),
        failed: builder('failed'),
        notChecked: builder('not checked'),
    };
}
function anyFailed(results) {
    return results.some(({ state }) => state === 'failed');
}


/***/ }),

/***/ 56689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P7: () => (/* binding */ listBranchFolder),
/* harmony export */   dV: () => (/* binding */ defaultBranchOf),
/* harmony export */   hC: () => (/* binding */ rulesetRequirements),
/* harmony export */   hV: () => (/* binding */ protectionChecks)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);



const rulesSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    parameters: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        required_status_checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ context: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).default([]),
        workflows: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).default([]),
    })
        .prefault({}),
}));
const branchSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    protection: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        required_status_checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ enforcement_level: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(), contexts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]) })
            .prefault({}),
    })
        .prefault({}),
});
async function defaultBranchOf({ octokit, scope }) {
    const { data } = await octokit.rest.repos.get(scope);
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ default_branch: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).parse(data).default_branch;
}
/** Active rulesets only, the organization's included. An older server, or a free plan, has none. */
async function rulesetRequirements({ octokit, scope }, branch) {
    const listed = await octokit
        .paginate('GET /repos/{owner}/{repo}/rules/branches/{branch}', { ...scope, branch, per_page: 100 })
        .catch((error) => {
        if ((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .httpStatusOf */ .s_)(error) === 404 || /upgrade to github/i.test((0,_common_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error)))
            return [];
        throw error;
    });
    const rules = rulesSchema.parse(listed);
    return {
        checks: rules.flatMap(({ parameters }) => parameters.required_status_checks.map(({ context }) => context)),
        workflows: rules.flatMap(({ parameters }) => parameters.workflows.map(({ path }) => path)),
        mergeQueue: rules.some(({ type }) => type === 'merge_queue'),
    };
}
/** From the branch itself, since the protection endpoint needs an administrator. */
async function protectionChecks({ octokit, scope }, branch) {
    const { data } = await octokit.rest.repos.getBranch({ ...scope, branch });
    const { enforcement_level, contexts } = branchSchema.parse(data).protection.required_status_checks;
    return enforcement_level === 'off' ? [] : contexts;
}
/** The paths of the files in one folder of a branch. */
async function listBranchFolder({ octokit, scope }, branch, path) {
    try {
        const { data } = await octokit.rest.repos.getContent({ ...scope, path, ref: `refs/heads/${branch}` });
        const entries = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).parse(data);
        return entries.filter(({ type }) => type === 'file').map((entry) => entry.path);
    }
    catch (error) {
        if ((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .httpStatusOf */ .s_)(error) === 404)
            return [];
        throw error;
    }
}


/***/ })

};
