export const id = 8400;
export const ids = [8400];
export const modules = {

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


/***/ })

};
