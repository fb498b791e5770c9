export const id = 1412;
export const ids = [1412,8400];
export const modules = {

/***/ 83676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ fetchCommits),
/* harmony export */   T: () => (/* binding */ remoteGit)
/* harmony export */ });
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16352);


const ATTEMPTS = 3;
const TIMEOUT_MS = 300_000;
/** The token goes in git's environment: arguments are visible to every process, and a config file outlives the run. */
function authEnv({ url, token }) {
    const header = `http.${url}.extraHeader`;
    const settings = [
        // An empty value clears what the machine's own config has set.
        [header, ''],
        [header, `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`],
        ['credential.helper', ''],
        // Keeping the pack is faster than writing its objects out one by one.
        ['fetch.unpackLimit', '1'],
        ['http.lowSpeedLimit', '1'],
        ['http.lowSpeedTime', '120'],
    ];
    const env = { GIT_TERMINAL_PROMPT: '0', GIT_CONFIG_COUNT: String(settings.length) };
    settings.forEach(([key, value], i) => {
        env[`GIT_CONFIG_KEY_${i}`] = key;
        env[`GIT_CONFIG_VALUE_${i}`] = value;
    });
    return env;
}
/** Runs a git command that talks to the remote. */
function remoteGit(store, remote, args, options) {
    return (0,_git__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(args, { ...options, cwd: store.directory, env: { ...store.userEnv, ...authEnv(remote) } });
}
/** Fetches commits without their history or, as `history`, all their ancestors without any file. */
async function fetchCommits(store, remote, refspecs, signal, extent = 'files') {
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-auto-gc',
        '--no-recurse-submodules',
        extent === 'files' ? '--depth=1' : '--filter=tree:0',
        remote.url,
        ...refspecs,
    ];
    for (let attempt = 1;; attempt++) {
        try {
            await remoteGit(store, remote, args, { signal, timeoutMs: TIMEOUT_MS });
            return;
        }
        catch (error) {
            const message = (0,_common_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .b)(error);
            const denied = /could not read Username|Authentication failed|error: 40[134]|not found/i.test(message);
            if (denied)
                throw new _git__WEBPACK_IMPORTED_MODULE_0__/* .GitError */ .XS(`${message}. Check that the token has the permission \`contents: read\`.`);
            if (attempt === ATTEMPTS || signal?.aborted || message.includes('was stopped'))
                throw error;
            await remote.clock.sleep(attempt * 400, signal);
        }
    }
}


/***/ }),

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isDenied),
/* harmony export */   Jr: () => (/* binding */ failing),
/* harmony export */   P: () => (/* binding */ query),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   UY: () => (/* binding */ connectGitHub),
/* harmony export */   Ur: () => (/* binding */ createOnce),
/* harmony export */   s_: () => (/* binding */ httpStatusOf),
/* harmony export */   u: () => (/* binding */ queryPull)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92785);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41514);
/* harmony import */ var _common_clock__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39987);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65869);





const ATTEMPTS = 4;
const TIMEOUT_MS = 30_000;
const LONGEST_WAIT_MS = 65_000;
/** The status of GitHub's answer. Octokit also puts 500 on a failed connection. */
function httpStatusOf(error) {
    return error?.status;
}
/** How long a rate limit lasts; `undefined` for any other error. */
function rateLimitWait(error, now = Date.now()) {
    const { status, response } = error;
    if (status !== 403 && status !== 429)
        return undefined;
    const headers = response?.headers ?? {};
    if (headers['retry-after'])
        return Number(headers['retry-after']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0')
        return Number(headers['x-ratelimit-reset']) * 1000 - now;
    return status === 429 || /rate limit/i.test((0,_common_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error)) ? 60_000 : undefined;
}
function isTransient(error) {
    return (httpStatusOf(error) ?? 0) >= 500 || (error instanceof Error && /Timeout|Abort/.test(error.name));
}
function isDenied(error) {
    return httpStatusOf(error) === 403 && rateLimitWait(error) === undefined;
}
/** What failed and, where GitHub refused, the permission that is missing. */
function explainFailure(action, permission, error) {
    const cause = (0,_common_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_common_words__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)((0,_common_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error).replace(/ - https:\S+$/, '')), 200);
    const remedy = isDenied(error) || httpStatusOf(error) === 404
        ? `The token needs the permission \`${permission}\`.`
        : 'Rerun to try again.';
    return `Could not ${action} (${[httpStatusOf(error), cause].filter(Boolean).join(': ')}). ${remedy}`;
}
/** For `catch`: rejects again, with that explanation. */
function failing(action, permission) {
    return (error) => {
        throw new Error(explainFailure(action, permission, error), { cause: error });
    };
}
const backOffMs = (attempt) => 250 * 2 ** attempt * (0.5 + Math.random() / 2);
function connectGitHub(site, send, clock = _common_clock__WEBPACK_IMPORTED_MODULE_1__/* .systemClock */ .m) {
    const fetchWhole = async (url, init) => {
        const response = await send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
        // Octokit takes a body that breaks off for an empty one, and so a list for having no entries.
        await response.clone().arrayBuffer();
        return response;
    };
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(site.token, { baseUrl: site.apiUrl, request: { fetch: fetchWhole } });
    // Octokit's retry plugin would repeat a write that had in fact succeeded.
    octokit.hook.wrap('request', async (request, options) => {
        const creates = options.method === 'POST' && /\/(issues|comments|reviews|replies|rerun[\w-]*)$/.test(options.url);
        for (let attempt = 1;; attempt++) {
            try {
                return await request(options);
            }
            catch (error) {
                const wait = rateLimitWait(error, clock.now());
                const again = wait === undefined ? isTransient(error) && !creates : wait <= LONGEST_WAIT_MS;
                if (!again || attempt === ATTEMPTS)
                    throw error;
                await clock.sleep(wait ?? backOffMs(attempt - 1));
            }
        }
    });
    const { owner, repo, serverUrl, token } = site;
    const repositoryUrl = `${serverUrl}/${owner}/${repo}`;
    const remote = { url: `${repositoryUrl}.git`, token, clock };
    return { ...site, octokit, clock, scope: { owner, repo }, repositoryUrl, remote };
}
/** A 502 can follow a write that went through, so this looks before it tries again. */
async function createOnce({ clock }, create, find) {
    for (let attempt = 1;; attempt++) {
        try {
            return await create();
        }
        catch (error) {
            if (!isTransient(error))
                throw error;
            await clock.sleep(backOffMs(attempt));
            const existing = await find();
            if (existing)
                return existing;
            if (attempt === ATTEMPTS - 1)
                throw error;
        }
    }
}
async function query(github, schema, text, variables = {}) {
    return schema.parse(await github.octokit.graphql(text, variables));
}
/** A query about one pull request, which `schema` describes. It is given `$owner`, `$repo` and `$number`. */
async function queryPull(github, number, schema, text, variables = {}) {
    const answer = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ repository: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ pullRequest: schema }) });
    return (await query(github, answer, text, { ...github.scope, number, ...variables })).repository
        .pullRequest;
}


/***/ }),

/***/ 40149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ readBranchFile),
/* harmony export */   e: () => (/* binding */ fetchPull)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41514);
/* harmony import */ var _change_fetch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83676);
/* harmony import */ var _change_store__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56736);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28943);
/* harmony import */ var _pull__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18400);






const comparisonSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ base_commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ sha: _pull__WEBPACK_IMPORTED_MODULE_4__.sha }), merge_base_commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ sha: _pull__WEBPACK_IMPORTED_MODULE_4__.sha }) });
function compare(github, base, head) {
    return github.octokit.rest.repos
        .compareCommitsWithBasehead({ ...github.scope, basehead: `${base}...${head}`, per_page: 1 })
        .then(({ data }) => comparisonSchema.parse(data))
        .catch((0,_api__WEBPACK_IMPORTED_MODULE_3__/* .failing */ .Jr)(`find the merge base with ${base}`, 'contents: read'));
}
/** The comparison makes a diff too, and gives up on a heavy one however often it is asked. */
function isTooHeavy(error) {
    const status = (0,_api__WEBPACK_IMPORTED_MODULE_3__/* .httpStatusOf */ .s_)(error.cause) ?? 0;
    return status === 422 || status >= 500;
}
/** Slower than the API, since it fetches every commit of both histories. */
async function mergeBaseByGit(store, remote, commits, signal) {
    // A store of its own, since git would take this one's commits to have all their files and no parents.
    const history = await _change_store__WEBPACK_IMPORTED_MODULE_2__/* .ObjectStore */ .L.create((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(store.directory));
    try {
        await (0,_change_fetch__WEBPACK_IMPORTED_MODULE_1__/* .fetchCommits */ .B)(history, remote, commits, signal, 'history');
        const found = await history.text(['merge-base', ...commits], { okCodes: [1], signal });
        if (!found)
            throw new Error('The pull request shares no commit with its base branch. Rebase it.');
        return found;
    }
    finally {
        await history.close();
    }
}
/** Fetches the head, the tip of the trusted branch and the merge base. A pull request's own `base.sha` can be stale. */
async function fetchPull(github, { head, base, trusted }, store, signal) {
    const { remote } = github;
    const isStacked = trusted !== base;
    const refspecs = [`${head}:refs/pull/head`, `refs/heads/${base}:refs/pull/base`];
    if (isStacked)
        refspecs.push(`refs/heads/${trusted}:refs/pull/trusted`);
    const [byName] = await Promise.all([
        compare(github, base, head).catch(() => undefined),
        (0,_change_fetch__WEBPACK_IMPORTED_MODULE_1__/* .fetchCommits */ .B)(store, remote, refspecs, signal),
    ]);
    const baseTip = await store.idOf('refs/pull/base');
    // They differ if the branch moved in between, or a tag has its name.
    const comparison = byName?.base_commit.sha === baseTip ? Promise.resolve(byName) : compare(github, baseTip, head);
    const mergeBase = await comparison.then(({ merge_base_commit }) => merge_base_commit.sha, (error) => {
        if (!isTooHeavy(error))
            throw error;
        return mergeBaseByGit(store, remote, [baseTip, head], signal);
    });
    if (mergeBase !== baseTip && mergeBase !== head)
        await (0,_change_fetch__WEBPACK_IMPORTED_MODULE_1__/* .fetchCommits */ .B)(store, remote, [mergeBase], signal);
    return { tip: isStacked ? await store.idOf('refs/pull/trusted') : baseTip, mergeBase };
}
async function readBranchFile({ octokit, scope }, branch, path) {
    const { data } = await octokit.rest.repos.getContent({ ...scope, path, ref: `refs/heads/${branch}` });
    return Buffer.from(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ content: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }).parse(data).content, 'base64').toString();
}


/***/ }),

/***/ 18400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getPull: () => (/* binding */ getPull),
/* harmony export */   happenedSince: () => (/* binding */ happenedSince),
/* harmony export */   intentOf: () => (/* binding */ intentOf),
/* harmony export */   isFromFork: () => (/* binding */ isFromFork),
/* harmony export */   openPullsFrom: () => (/* binding */ openPullsFrom),
/* harmony export */   parsePullReference: () => (/* binding */ parsePullReference),
/* harmony export */   pullOfBranch: () => (/* binding */ pullOfBranch),
/* harmony export */   pullStateSchema: () => (/* binding */ pullStateSchema),
/* harmony export */   recentPulls: () => (/* binding */ recentPulls),
/* harmony export */   sha: () => (/* binding */ sha)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);



const sha = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/);
const branchSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ref: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
/** What both an event and the API say of a pull request. */
const pullStateSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    number: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    state: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch('open'),
    draft: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().catch(false),
    updated_at: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
    head: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ sha }),
    base: branchSchema,
    /** Only in a native stack. */
    stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ base: branchSchema }).nullish(),
});
const pullSchema = pullStateSchema.extend({
    title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
    body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
    user: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).catch({ login: 'ghost' }),
    head: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        sha,
        ref: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        // Null once a fork is deleted.
        repo: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ full_name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), pushed_at: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch('') })
            .nullable()
            .catch(null),
    }),
});
async function getPull(github, number) {
    try {
        return pullSchema.parse((await github.octokit.rest.pulls.get({ ...github.scope, pull_number: number })).data);
    }
    catch (error) {
        const message = (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`read pull request ${number} of ${github.owner}/${github.repo}`, 'pull-requests: read', error);
        throw (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .httpStatusOf */ .s_)(error) === 404
            ? new _common_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${message} Check the number too.`)
            : new Error(message);
    }
}
function openPullsFrom({ octokit, scope }, owner, ref) {
    return octokit.rest.pulls
        .list({ ...scope, state: 'open', head: `${owner}:${ref}` })
        .then(({ data }) => zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(pullSchema).parse(data))
        .catch((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .failing */ .Jr)(`find the pull request of ${ref}`, 'pull-requests: read'));
}
async function pullOfBranch(github, branch) {
    const data = await openPullsFrom(github, github.owner, branch);
    if (data.length === 1)
        return data[0].number;
    const found = data.length === 0
        ? 'no open pull request'
        : `several open pull requests (${data.map(({ number }) => number).join(', ')})`;
    throw new _common_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The branch ${branch} has ${found}. Set \`pr-number\`.`);
}
/** The most recently updated, open or not. */
async function recentPulls({ octokit, scope }, limit) {
    const numbers = [];
    const params = {
        ...scope,
        state: 'all',
        sort: 'updated',
        direction: 'desc',
        per_page: Math.min(100, limit),
    };
    for await (const { data } of octokit.paginate.iterator(octokit.rest.pulls.list, params)) {
        if (numbers.push(...data.map(({ number }) => number)) >= limit)
            break;
    }
    return numbers.slice(0, limit);
}
function isFromFork(pull, { owner, repo }) {
    return pull.head.repo?.full_name.toLowerCase() !== `${owner}/${repo}`.toLowerCase();
}
/** Takes `12`, `#12` or a pull request's URL. */
function parsePullReference(name, text) {
    const match = /^(?:#?|(https?:\/\/[^/]+)\/([^/]+)\/([^/]+)\/pull\/)([1-9]\d{0,9})(?:[/?#].*)?$/.exec(text.trim());
    if (!match)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${name} is "${text}", but must be a number such as 12 or #12, or a pull request's URL.`);
    return { number: Number(match[4]), serverUrl: match[1], owner: match[2], repo: match[3] };
}
const issuesSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    closingIssuesReferences: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        nodes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).nullable()),
    }),
});
const ISSUES = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) { closingIssuesReferences(first: 3) { nodes { title body } } }
  }
}`;
async function intentOf(github, pull) {
    // Linked issues are background, and a private repository shows them only with `issues: read`.
    const data = await (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .queryPull */ .u)(github, pull.number, issuesSchema, ISSUES).catch(() => undefined);
    const issues = data?.closingIssuesReferences.nodes.filter((issue) => issue !== null);
    return { title: pull.title, description: pull.body, issues };
}
const timelineSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    timelineItems: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ nodes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ createdAt: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })) }),
});
const TIMELINE = `query ($owner: String!, $repo: String!, $number: Int!, $types: [PullRequestTimelineItemsItemType!]) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      timelineItems(last: 1, itemTypes: $types) {
        nodes {
          ... on BaseRefChangedEvent { createdAt }
          ... on AutomaticBaseChangeSucceededEvent { createdAt }
          ... on HeadRefForcePushedEvent { createdAt }
        }
      }
    }
  }
}`;
const TIMELINE_TYPES = {
    'change of base': ['BASE_REF_CHANGED_EVENT', 'AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT'],
    'force-push': ['HEAD_REF_FORCE_PUSHED_EVENT'],
};
/** Whether the pull request's timeline has such an event at that time or later. */
async function happenedSince(github, number, event, time) {
    const { timelineItems } = await (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .queryPull */ .u)(github, number, timelineSchema, TIMELINE, {
        types: TIMELINE_TYPES[event],
    }).catch((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .failing */ .Jr)(`look for a ${event}`, 'pull-requests: read'));
    return timelineItems.nodes.some(({ createdAt }) => !(Date.parse(createdAt) < Date.parse(time)));
}


/***/ }),

/***/ 91412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchInTime: () => (/* binding */ fetchInTime),
/* harmony export */   loadPull: () => (/* binding */ loadPull)
/* harmony export */ });
/* harmony import */ var _common_clock__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39987);
/* harmony import */ var _common_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81573);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _config_load_commits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64971);
/* harmony import */ var _config_parse__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58353);
/* harmony import */ var _config_schema__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87158);
/* harmony import */ var _github_api__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28943);
/* harmony import */ var _github_commits__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40149);
/* harmony import */ var _github_pull__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18400);
/* harmony import */ var _target__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41354);










/** Nearly every fetch is done by then, and costs no call to learn the time limit. */
const SLOW_FETCH_MS = 10_000;
/** The config comes with the fetch, so the time limit for a slow fetch has to come from the API. */
async function minutesAllowed({ github, config, configPath }, refs) {
    if (config)
        return config.timeout_minutes;
    for (const path of (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .configPathsFor */ .cZ)(configPath)) {
        try {
            return (0,_config_parse__WEBPACK_IMPORTED_MODULE_4__/* .parseConfig */ .o4)(await (0,_github_commits__WEBPACK_IMPORTED_MODULE_7__/* .readBranchFile */ .T)(github, refs.trusted, path), path).timeout_minutes;
        }
        catch (error) {
            if ((0,_github_api__WEBPACK_IMPORTED_MODULE_6__/* .httpStatusOf */ .s_)(error) !== 404)
                break;
        }
    }
    return (0,_config_schema__WEBPACK_IMPORTED_MODULE_5__/* .defaultConfig */ .sb)().timeout_minutes;
}
async function fetchInTime(source, refs) {
    const { clock } = source.github;
    const started = clock.now();
    const settled = new AbortController();
    const signal = AbortSignal.any([settled.signal, ...(source.signal ? [source.signal] : [])]);
    const overdue = async () => {
        await (0,_common_clock__WEBPACK_IMPORTED_MODULE_0__/* .timeLimit */ .z)(clock, SLOW_FETCH_MS, signal);
        const deadline = started + (await minutesAllowed(source, refs)) * 60_000;
        await (0,_common_clock__WEBPACK_IMPORTED_MODULE_0__/* .timeLimit */ .z)(clock, deadline - clock.now(), signal);
        throw new Error('The time limit was reached while fetching the commits. Rerun, or raise `timeout_minutes`.');
    };
    try {
        return await Promise.race([(0,_github_commits__WEBPACK_IMPORTED_MODULE_7__/* .fetchPull */ .e)(source.github, refs, source.store, signal), overdue()]);
    }
    finally {
        settled.abort();
    }
}
/** All that the core needs to know of a pull request. */
async function loadPull(source, pull, fetched = fetchInTime(source, (0,_target__WEBPACK_IMPORTED_MODULE_9__/* .targetOf */ .$r)(pull))) {
    const { github, store } = source;
    const intent = (0,_github_pull__WEBPACK_IMPORTED_MODULE_8__.intentOf)(github, pull);
    const { tip, mergeBase } = await fetched;
    const loaded = await (0,_config_load_commits__WEBPACK_IMPORTED_MODULE_3__/* .loadCommits */ .L)(store, { tip, base: mergeBase, head: pull.head.sha }, source);
    return {
        ...loaded,
        config: (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .withOverrides */ .Sn)(loaded.config, source.overrides),
        intent: await intent,
        configId: (0,_common_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(await Promise.all(loaded.configPaths.map((path) => loaded.trusted.read(path)))),
    };
}


/***/ }),

/***/ 41354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   Es: () => (/* binding */ readPull),
/* harmony export */   KW: () => (/* binding */ moveBetween),
/* harmony export */   UO: () => (/* binding */ retargetedSince),
/* harmony export */   UU: () => (/* binding */ sameBase),
/* harmony export */   yY: () => (/* binding */ sameState),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var _github_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18400);

const LAG_RETRIES = 4;
/** A stack merges at once into its base, so the branch below a pull request is no more trusted than its own. */
function targetOf({ head, base, stack }) {
    return { head: head.sha, base: base.ref, trusted: (stack?.base ?? base).ref };
}
function sameBase(a, b) {
    return a.base === b.base && a.trusted === b.trusted;
}
function moveBetween(earlier, later) {
    if (earlier.head.sha !== later.head.sha)
        return 'pushed';
    return sameBase(targetOf(earlier), targetOf(later)) ? undefined : 'retargeted';
}
function sameState(a, b) {
    return !moveBetween(a, b) && a.draft === b.draft && a.state === b.state;
}
/** The pull request, no older than what is known of it. The API can lag behind an event, and behind itself. */
async function readPull(github, known) {
    for (let retry = 1;; retry++) {
        const pull = await (0,_github_pull__WEBPACK_IMPORTED_MODULE_0__.getPull)(github, known.number);
        const gain = Date.parse(pull.updated_at) - Date.parse(known.updated_at);
        const pushed = pull.head.sha !== known.head.sha;
        const read = {
            ...pull,
            updated_at: gain < 0 ? known.updated_at : pull.updated_at,
            previousHead: pushed ? known.head.sha : known.previousHead,
        };
        const wentBack = pushed && pull.head.sha === known.previousHead;
        if (sameState(pull, known) || (gain > 0 && !wentBack))
            return read;
        // Times are in whole seconds and a push can restore a commit, so what stays doubtful is believed in the end.
        if (retry > LAG_RETRIES) {
            if (gain > 0 || !(gain < 0 || wentBack))
                return read;
            throw new Error(`GitHub still gives an outdated state of pull request ${known.number}. Rerun.`);
        }
        await github.clock.sleep(retry * 500);
    }
}
/** What the last result for the current head was for. Older comments do not say. */
function recordOf(pull, memory) {
    const record = memory?.head;
    return record?.sha === pull.head.sha && record.base !== undefined ? record : undefined;
}
/**
 * For what names no base: a comment, or a result without a record.
 * @param quietSince Where the timeline cannot be read, no update since this time counts as no change.
 */
async function retargetedSince(github, pull, time, quietSince = time) {
    try {
        return await (0,_github_pull__WEBPACK_IMPORTED_MODULE_0__.happenedSince)(github, pull.number, 'change of base', time);
    }
    catch (error) {
        if (Date.parse(pull.updated_at) <= Date.parse(quietSince))
            return false;
        throw error;
    }
}


/***/ })

};
