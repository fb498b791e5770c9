export const id = 4249;
export const ids = [4249,8400];
export const modules = {

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isDenied),
/* harmony export */   P: () => (/* binding */ query),
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   UY: () => (/* binding */ connectGitHub),
/* harmony export */   Ur: () => (/* binding */ createOnce),
/* harmony export */   c2: () => (/* binding */ statusOf)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92785);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73596);




const ATTEMPTS = 4;
const TIMEOUT_MS = 30_000;
const LONGEST_WAIT_MS = 65_000;
/** The status of GitHub's answer. Octokit also puts 500 on a failed connection. */
function statusOf(error) {
    return error?.status;
}
/** How long a rate limit lasts; `undefined` for any other error. */
function rateLimitWait(error) {
    const { status, response } = error;
    if (status !== 403 && status !== 429)
        return undefined;
    const headers = response?.headers ?? {};
    if (headers['retry-after'])
        return Number(headers['retry-after']) * 1000;
    if (headers['x-ratelimit-remaining'] === '0')
        return Number(headers['x-ratelimit-reset']) * 1000 - Date.now();
    return status === 429 || /rate limit/i.test((0,_common_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error)) ? 60_000 : undefined;
}
function isTransient(error) {
    return (statusOf(error) ?? 0) >= 500 || (error instanceof Error && /Timeout|Abort/.test(error.name));
}
function isDenied(error) {
    return statusOf(error) === 403 && rateLimitWait(error) === undefined;
}
/** What failed and, where GitHub refused, the permission that is missing. */
function explainFailure(action, permission, error) {
    const cause = (0,_common_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_common_words__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)((0,_common_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error).replace(/ - https:\S+$/, '')), 200);
    const remedy = isDenied(error) || statusOf(error) === 404
        ? `The token needs the permission \`${permission}\`.`
        : 'Rerun to try again.';
    return `Could not ${action} (${[statusOf(error), cause].filter(Boolean).join(': ')}). ${remedy}`;
}
const backOff = (attempt) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(250 * 2 ** attempt * (0.5 + Math.random() / 2));
function connectGitHub(site, send) {
    const whole = async (url, init) => {
        const response = await send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
        // Octokit takes a body that breaks off for an empty one, and so a list for having no entries.
        await response.clone().arrayBuffer();
        return response;
    };
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(site.token, { baseUrl: site.apiUrl, request: { fetch: whole } });
    // Octokit's retry plugin would repeat a write that had in fact succeeded.
    octokit.hook.wrap('request', async (request, options) => {
        const creates = options.method === 'POST' && /\/(comments|reviews|replies|rerun[\w-]*)$/.test(options.url);
        for (let attempt = 1;; attempt++) {
            try {
                return await request(options);
            }
            catch (error) {
                const wait = rateLimitWait(error);
                const again = wait === undefined ? isTransient(error) && !creates : wait <= LONGEST_WAIT_MS;
                if (!again || attempt === ATTEMPTS)
                    throw error;
                await (wait === undefined ? backOff(attempt - 1) : (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(0, wait)));
            }
        }
    });
    const { owner, repo, serverUrl } = site;
    return { ...site, octokit, scope: { owner, repo }, repositoryUrl: `${serverUrl}/${owner}/${repo}` };
}
/** A 502 can follow a write that went through, so this looks before it tries again. */
async function createOnce(create, find) {
    for (let attempt = 1;; attempt++) {
        try {
            return await create();
        }
        catch (error) {
            if (!isTransient(error))
                throw error;
            await backOff(attempt);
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


/***/ }),

/***/ 18400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getPull: () => (/* binding */ getPull),
/* harmony export */   intentOf: () => (/* binding */ intentOf),
/* harmony export */   isFromFork: () => (/* binding */ isFromFork),
/* harmony export */   parsePullReference: () => (/* binding */ parsePullReference),
/* harmony export */   pullOfBranch: () => (/* binding */ pullOfBranch),
/* harmony export */   sha: () => (/* binding */ sha)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);



const sha = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/);
const pullSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    number: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    state: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    draft: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().catch(false),
    updated_at: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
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
    base: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ref: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
});
async function getPull(github, number) {
    try {
        return pullSchema.parse((await github.octokit.rest.pulls.get({ ...github.scope, pull_number: number })).data);
    }
    catch (error) {
        const message = (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`read pull request ${number} of ${github.owner}/${github.repo}`, 'pull-requests: read', error);
        throw (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error) === 404 ? new _common_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${message} Check the number too.`) : new Error(message);
    }
}
async function pullOfBranch(github, branch) {
    const { data } = await github.octokit.rest.pulls
        .list({ ...github.scope, state: 'open', head: `${github.owner}:${branch}` })
        .catch((error) => {
        throw new Error((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`find the pull request of ${branch}`, 'pull-requests: read', error));
    });
    if (data.length === 1)
        return data[0].number;
    const found = data.length === 0
        ? 'no open pull request'
        : `several open pull requests (${data.map(({ number }) => number).join(', ')})`;
    throw new _common_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The branch ${branch} has ${found}. Set \`pr-number\`.`);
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
    repository: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        pullRequest: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
            closingIssuesReferences: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
                nodes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).nullable()),
            }),
        }),
    }),
});
const ISSUES = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) { closingIssuesReferences(first: 3) { nodes { title body } } }
  }
}`;
async function intentOf(github, pull) {
    // Linked issues are background, and a private repository shows them only with `issues: read`.
    const data = await (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)(github, issuesSchema, ISSUES, { ...github.scope, number: pull.number }).catch(() => undefined);
    const issues = data?.repository.pullRequest.closingIssuesReferences.nodes.filter((issue) => issue !== null);
    return { title: pull.title, description: pull.body, issues };
}


/***/ }),

/***/ 74249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fetchInTime: () => (/* binding */ fetchInTime),
  loadPull: () => (/* binding */ loadPull)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(41514);
// EXTERNAL MODULE: ./src/change/diff.ts + 1 modules
var diff = __webpack_require__(42313);
// EXTERNAL MODULE: ./src/change/snapshot.ts + 1 modules
var snapshot = __webpack_require__(15015);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/config/parse.ts
var parse = __webpack_require__(58353);
// EXTERNAL MODULE: ./src/config/schema.ts + 1 modules
var schema = __webpack_require__(87158);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/change/git.ts
var git = __webpack_require__(16352);
;// CONCATENATED MODULE: ./src/change/fetch.ts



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
/** Fetches commits without their history. */
async function fetchCommits(store, remote, refspecs, signal) {
    const args = [
        'fetch',
        '--quiet',
        '--no-tags',
        '--no-auto-gc',
        '--no-recurse-submodules',
        '--depth=1',
        remote.url,
        ...refspecs,
    ];
    const env = { ...store.userEnv, ...authEnv(remote) };
    for (let attempt = 1;; attempt++) {
        try {
            await (0,git/* git */.$Y)(args, { cwd: store.directory, env, signal, timeoutMs: TIMEOUT_MS });
            return;
        }
        catch (error) {
            const message = (0,errors/* messageOf */.b)(error);
            const denied = /could not read Username|Authentication failed|error: 40[134]|not found/i.test(message);
            if (denied)
                throw new git/* GitError */.XS(`${message}. Check that the token has the permission \`contents: read\`.`);
            if (attempt === ATTEMPTS || signal?.aborted || message.includes('was stopped'))
                throw error;
            await (0,promises_.setTimeout)(attempt * 400, undefined, { signal });
        }
    }
}

// EXTERNAL MODULE: ./src/github/pull.ts
var github_pull = __webpack_require__(18400);
;// CONCATENATED MODULE: ./src/github/commits.ts




const comparisonSchema = schemas/* object */.Ikc({ base_commit: schemas/* object */.Ikc({ sha: github_pull.sha }), merge_base_commit: schemas/* object */.Ikc({ sha: github_pull.sha }) });
async function compare(github, base, head) {
    try {
        const basehead = `${base}...${head}`;
        const { data } = await github.octokit.rest.repos.compareCommitsWithBasehead({
            ...github.scope,
            basehead,
            per_page: 1,
        });
        return comparisonSchema.parse(data);
    }
    catch (error) {
        throw new Error((0,api/* explainFailure */.SP)(`find the merge base with ${base}`, 'contents: read', error), {
            cause: error,
        });
    }
}
/** Fetches the head, the tip of the base branch and their merge base. A pull request's own `base.sha` can be stale. */
async function fetchPull(github, pull, store, signal) {
    const remote = { url: `${github.repositoryUrl}.git`, token: github.token };
    const head = pull.head.sha;
    const [byName] = await Promise.all([
        compare(github, pull.base.ref, head).catch(() => undefined),
        fetchCommits(store, remote, [`${head}:refs/pull/head`, `refs/heads/${pull.base.ref}:refs/pull/base`], signal),
    ]);
    const tip = await store.text(['rev-parse', 'refs/pull/base']);
    // They differ if the branch moved in between, or a tag has its name.
    const comparison = byName?.base_commit.sha === tip ? byName : await compare(github, tip, head);
    const mergeBase = comparison.merge_base_commit.sha;
    if (mergeBase !== tip && mergeBase !== head)
        await fetchCommits(store, remote, [mergeBase], signal);
    return { tip, mergeBase };
}

;// CONCATENATED MODULE: ./src/github/subject.ts










/** Nearly every fetch is done by then, and costs no call to learn the time limit. */
const SLOW_FETCH_MS = 10_000;
/** The config comes with the fetch, so the time limit for a slow fetch has to come from the API. */
async function minutesAllowed({ github, config, configPath }, pull) {
    if (config)
        return config.timeout_minutes;
    for (const path of (0,load/* configPathsFor */.cZ)(configPath)) {
        try {
            const { data } = await github.octokit.rest.repos.getContent({
                ...github.scope,
                path,
                ref: `refs/heads/${pull.base.ref}`,
            });
            const { content } = schemas/* object */.Ikc({ content: schemas/* string */.YjP() }).parse(data);
            return (0,parse/* parseConfig */.o4)(Buffer.from(content, 'base64').toString(), path).timeout_minutes;
        }
        catch (error) {
            if ((0,api/* statusOf */.c2)(error) !== 404)
                break;
        }
    }
    return (0,schema/* defaultConfig */.sb)().timeout_minutes;
}
async function fetchInTime(source, pull) {
    const started = Date.now();
    const settled = new AbortController();
    const signal = AbortSignal.any([settled.signal, ...(source.signal ? [source.signal] : [])]);
    const overdue = async () => {
        await (0,promises_.setTimeout)(SLOW_FETCH_MS, undefined, { signal });
        const deadline = started + (await minutesAllowed(source, pull)) * 60_000;
        await (0,promises_.setTimeout)(Math.max(0, deadline - Date.now()), undefined, { signal });
        throw new Error('The time limit was reached while fetching the commits. Rerun, or raise `timeout_minutes`.');
    };
    try {
        return await Promise.race([fetchPull(source.github, pull, source.store, signal), overdue()]);
    }
    finally {
        settled.abort();
    }
}
/** All that the core needs to know of a pull request. */
async function loadPull(source, pull, fetched = fetchInTime(source, pull)) {
    const { github, store } = source;
    const intent = (0,github_pull.intentOf)(github, pull);
    const { tip, mergeBase } = await fetched;
    const trusted = new snapshot/* GitSnapshot */.x3(store, tip);
    const { config, notices, paths } = source.config
        ? { config: source.config, notices: [], paths: load/* CONFIG_PATHS */.iE }
        : await (0,load/* trustedConfig */.av)(trusted, new snapshot/* GitSnapshot */.x3(store, pull.head.sha), source.configPath, new snapshot/* GitSnapshot */.x3(store, mergeBase));
    const change = await (0,diff/* readChange */.p)(store, mergeBase, pull.head.sha, { ignore: config.ignore, trusted });
    return {
        change,
        config: (0,load/* withOverrides */.Sn)(config, source.overrides),
        trusted,
        intent: await intent,
        configPaths: paths,
        notices,
    };
}


/***/ })

};
