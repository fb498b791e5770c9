export const id = 4986;
export const ids = [4986,6645,8400];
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

/***/ 66645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EDITS_FIELDS: () => (/* binding */ EDITS_FIELDS),
/* harmony export */   actorSchema: () => (/* binding */ actorSchema),
/* harmony export */   addReaction: () => (/* binding */ addReaction),
/* harmony export */   askLogin: () => (/* binding */ askLogin),
/* harmony export */   createComment: () => (/* binding */ createComment),
/* harmony export */   deleteComment: () => (/* binding */ deleteComment),
/* harmony export */   editComment: () => (/* binding */ editComment),
/* harmony export */   editsShape: () => (/* binding */ editsShape),
/* harmony export */   isOurs: () => (/* binding */ isOurs),
/* harmony export */   isOwnWords: () => (/* binding */ isOwnWords),
/* harmony export */   listComments: () => (/* binding */ listComments),
/* harmony export */   ownLogin: () => (/* binding */ ownLogin),
/* harmony export */   untampered: () => (/* binding */ untampered)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29324);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);



const WORKFLOW_LOGIN = 'github-actions[bot]';
const commentSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    node_id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    html_url: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    updated_at: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
    body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
    user: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch('User') })
        .catch({ login: 'ghost', type: 'Bot' }),
});
/** REST calls an app `name[bot]` and GraphQL calls it `name`. This gives the REST form. */
const actorSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), __typename: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })
    .nullable()
    .transform((actor) => actor && (actor.__typename === 'Bot' ? actor.login.replace(/(\[bot\])?$/, '[bot]') : actor.login));
const editsShape = {
    body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    author: actorSchema,
    editor: actorSchema,
    lastEditedAt: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullish(),
};
const EDITS_FIELDS = 'body lastEditedAt author { __typename login } editor { __typename login }';
/** Anyone with write access can edit anyone's comment, so its author alone proves nothing. */
function isOwnWords({ author, editor, lastEditedAt }) {
    return author !== null && (editor === null ? !lastEditedAt : editor === author);
}
async function listComments(github, number) {
    const { octokit, scope } = github;
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(commentSchema).parse(await octokit.paginate(octokit.rest.issues.listComments, {
        ...scope,
        issue_number: number,
        per_page: 100,
    }));
}
const nodesSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ nodes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc(editsShape).nullable()) });
const NODES = `query ($ids: [ID!]!) { nodes(ids: $ids) { ... on IssueComment { ${EDITS_FIELDS} } } }`;
/** Those that nobody but their author has edited, with the text as it was at that check. REST does not name editors. */
async function untampered(github, comments) {
    const pages = await Promise.all((0,_common_lists__WEBPACK_IMPORTED_MODULE_2__/* .chunks */ .VN)(comments, 100).map((page) => (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)(github, nodesSchema, NODES, { ids: page.map((comment) => comment.node_id) })));
    return pages
        .flatMap((page) => page.nodes)
        .flatMap((node, i) => (node && isOwnWords(node) ? [{ ...comments[i], body: node.body }] : []));
}
/** Who the token is. `GET /user` refuses a workflow's token. */
async function askLogin(github) {
    const schema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ viewer: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }) });
    const { viewer } = await (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)(github, schema, 'query { viewer { login } }');
    return viewer.login === 'github-actions' ? WORKFLOW_LOGIN : viewer.login;
}
/** Where GitHub does not say, the token is most likely the workflow's. */
function ownLogin(github) {
    return askLogin(github).catch(() => WORKFLOW_LOGIN);
}
function isOurs(comment, login, marker) {
    return comment.user.login === login && comment.body.startsWith(marker);
}
/** `body` starts with `marker`, by which a comment that was created in spite of an error is found. */
function createComment(github, number, login, marker, body) {
    return (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .createOnce */ .Ur)(github, async () => commentSchema.parse((await github.octokit.rest.issues.createComment({ ...github.scope, issue_number: number, body }))
        .data), async () => (await listComments(github, number)).find((comment) => isOurs(comment, login, marker)));
}
async function editComment({ octokit, scope }, id, body) {
    await octokit.rest.issues.updateComment({ ...scope, comment_id: id, body });
}
async function deleteComment({ octokit, scope }, id) {
    await octokit.rest.issues.deleteComment({ ...scope, comment_id: id });
}
async function addReaction({ octokit, scope }, id, content) {
    await octokit.rest.reactions.createForIssueComment({ ...scope, comment_id: id, content });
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

/***/ 1078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ editFirstComment),
/* harmony export */   Mi: () => (/* binding */ listThreads),
/* harmony export */   bx: () => (/* binding */ createReview),
/* harmony export */   hx: () => (/* binding */ setResolved)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41514);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49567);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);
/* harmony import */ var _comments__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66645);



const threadsSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    reviewThreads: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        pageInfo: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ hasNextPage: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), endCursor: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable() }),
        nodes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
            id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
            isResolved: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
            viewerCanResolve: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
            resolvedBy: _comments__WEBPACK_IMPORTED_MODULE_1__.actorSchema,
            comments: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
                nodes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ ..._comments__WEBPACK_IMPORTED_MODULE_1__.editsShape, fullDatabaseId: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai() })),
            }),
        })),
    }),
});
const THREADS = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id isResolved viewerCanResolve resolvedBy { __typename login }
          comments(first: 1) { nodes { fullDatabaseId ${_comments__WEBPACK_IMPORTED_MODULE_1__.EDITS_FIELDS} } }
        }
      }
    }
  }
}`;
async function listThreads(github, number) {
    const threads = [];
    for (let after = null, more = true; more;) {
        const page = await (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .queryPull */ .u)(github, number, threadsSchema, THREADS, {
            after,
        });
        const { nodes, pageInfo } = page.reviewThreads;
        for (const { id, comments, ...state } of nodes) {
            const [first] = comments.nodes;
            if (!first)
                continue;
            threads.push({
                nodeId: id,
                author: first.author,
                commentId: first.fullDatabaseId,
                body: first.body,
                intact: (0,_comments__WEBPACK_IMPORTED_MODULE_1__.isOwnWords)(first),
                ...state,
            });
        }
        ({ endCursor: after, hasNextPage: more } = pageInfo);
    }
    return threads;
}
/** Says whether it worked. It needs `contents: write`, which most tokens lack. */
function setResolved(github, { nodeId }, resolved) {
    const mutation = resolved ? 'resolveReviewThread' : 'unresolveReviewThread';
    return github.octokit
        .graphql(`mutation ($id: ID!) { ${mutation}(input: { threadId: $id }) { thread { id } } }`, {
        id: nodeId,
    })
        .then(() => true, () => false);
}
/** A review that neither approves nor requests changes. */
async function createReview({ octokit, scope }, number, review) {
    await octokit.rest.pulls.createReview({ ...scope, pull_number: number, event: 'COMMENT', ...review });
}
async function editFirstComment({ octokit, scope }, thread, body) {
    await octokit.rest.pulls.updateReviewComment({ ...scope, comment_id: thread.commentId, body });
}


/***/ }),

/***/ 35345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ idsToDismiss),
/* harmony export */   GO: () => (/* binding */ commandsIn),
/* harmony export */   KV: () => (/* binding */ FIX_NOT_ALONE),
/* harmony export */   _$: () => (/* binding */ HELP),
/* harmony export */   et: () => (/* binding */ hintsIn),
/* harmony export */   z4: () => (/* binding */ idsToFix)
/* harmony export */ });
/* unused harmony export parseCommands */
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29324);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65869);


const FORMS = {
    full: ['/ai-review full', 'Reviews everything again.'],
    dismiss: [
        '/ai-review dismiss <id> <reason>',
        'Dismisses one finding. The id is the six characters beside it.',
    ],
    fix: ['/ai-review fix [ids]', 'Proposes a fix for those findings, or for all confirmed ones.'],
    override: ['/ai-review override <reason>', 'Passes this one commit. Needs the maintain role.'],
    ask: ['/ai-review ask <question>', 'Answers a question about this pull request.'],
    describe: ['/ai-review describe', 'Says what changed and why.'],
    doctor: ['/ai-review doctor', 'Checks the set-up against the real services.'],
    help: ['/ai-review help', 'Shows this list.'],
};
const HELP = [
    '| Command | What it does |',
    '| --- | --- |',
    '| `/ai-review` | Reviews what has not been read yet. |',
    ...Object.values(FORMS).map(([form, meaning]) => `| \`${form}\` | ${meaning} |`),
].join('\n');
const FIX_NOT_ALONE = 'No fix was made: `/ai-review fix` needs a comment of its own.';
/** Four spaces would make the line a code block. */
const COMMAND = /^ {0,3}\/ai-review(?=\s|$)(.*)/i;
/** For each line, whether it is the commenter's own words and not quoted, code or hidden. */
function ownLines(lines) {
    let closer;
    return lines.map((line) => {
        if (closer) {
            if (closer.test(line))
                closer = undefined;
            return false;
        }
        const fence = /^\s*(?:[-*+] |\d+\. )?(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
        const tag = /^\s*<(pre|code|blockquote)\b/i.exec(line)?.[1];
        if (fence)
            closer = new RegExp(`^\\s*${fence}+\\s*$`);
        else if (tag && !line.includes(`</${tag}`))
            closer = new RegExp(`</${tag}`, 'i');
        else if (/<!--(?!.*-->)/.test(line.replace(/`[^`]*`/g, '')))
            closer = /-->/;
        return !fence && !tag && !/^\s*(>|<!--)/.test(line);
    });
}
const misused = (name, problem) => ({
    name: 'mistyped',
    hint: `${problem} Write \`${FORMS[name][0]}\`.`,
});
function reasonIn(text) {
    const reason = (0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text).replace(/^[-:–—,\s]+/, '');
    return /^<reason>$/i.test(reason) || !/[\p{L}\p{N}]/u.test(reason) ? '' : (0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(reason, 300);
}
/**
 * @param below The lines up to the next command.
 * @param own Those of them that are the commenter's own words.
 */
function interpret(line, below, own) {
    const [, word = '', rest = ''] = /^\s*(\S*)\s*(.*)/.exec(line) ?? [];
    const name = word.toLowerCase();
    switch (name) {
        case '':
        case 'rerun':
        case 'review':
            return { name: 'rerun' };
        case 'full':
        case 'describe':
        case 'doctor':
        case 'help':
            return { name };
        case 'dismiss': {
            const [, id, after = ''] = /^[`#<]?([0-9a-f]{6})\b[`>]?(.*)/i.exec(rest) ?? [];
            if (!id)
                return misused(name, "A dismissal needs the finding's id, the six characters beside it.");
            if (/^[\s,]+`?(?=[a-f]*\d)[0-9a-f]{6}\b`?(?:[\s,]|$)/i.test(after))
                return misused(name, 'Each finding needs a line of its own.');
            const reason = reasonIn(after) || reasonIn(own);
            return reason ? { name, id: id.toLowerCase(), reason } : misused(name, 'A dismissal needs a reason.');
        }
        case 'fix': {
            const ids = rest.toLowerCase().match(/[^\s,`#]+/g) ?? [];
            return ids.every((id) => /^[0-9a-f]{6}$/.test(id))
                ? { name, ids }
                : misused(name, 'Only ids may follow, each the six characters beside a finding.');
        }
        case 'override': {
            const reason = reasonIn(rest) || reasonIn(own);
            return reason ? { name, reason } : misused(name, 'An override needs a reason.');
        }
        case 'ask': {
            const question = `${rest}\n${below}`.trim();
            return question ? { name, question } : misused(name, 'The question is missing.');
        }
        default: {
            const guess = (0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(name, Object.keys(FORMS));
            return guess
                ? misused(guess, 'That is not a command.')
                : { name: 'mistyped', hint: `That is not a command.\n\n${HELP}` };
        }
    }
}
/** Each command starts a line. One comment may dismiss several findings. */
function parseCommands(body) {
    // With a personal token our own comments come from a person, and they hold text that a model wrote.
    if (body.startsWith('<!-- ai-review:'))
        return [];
    const lines = body.split(/\r?\n/);
    const isOwn = ownLines(lines);
    const starts = lines.flatMap((line, i) => (isOwn[i] && COMMAND.test(line) ? [i] : []));
    return starts.map((start, i) => {
        const below = lines.slice(start + 1, starts[i + 1]);
        const own = below.filter((_, offset) => isOwn[start + 1 + offset]);
        return interpret(COMMAND.exec(lines[start])[1], below.join('\n'), own.join('\n'));
    });
}
/** A bot gives no commands. */
function commandsIn({ user, body }) {
    return user.type === 'Bot' ? [] : parseCommands(body);
}
function hintsIn(commands) {
    return (0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(commands.flatMap((command) => (command.name === 'mistyped' ? command.hint : [])));
}
function idsToDismiss(commands) {
    return commands.flatMap((command) => (command.name === 'dismiss' ? command.id : []));
}
/** None stands for all findings, and one `fix` that names none asks for that. */
function idsToFix(commands) {
    const lists = commands.flatMap((command) => (command.name === 'fix' ? [command.ids] : []));
    return lists.some((ids) => ids.length === 0) ? [] : lists.flat();
}


/***/ }),

/***/ 81955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ dismissalsIn),
/* harmony export */   Qi: () => (/* binding */ SUMMARY_MARKER),
/* harmony export */   _x: () => (/* binding */ RESOLVED_REASON),
/* harmony export */   vn: () => (/* binding */ readDiscussion)
/* harmony export */ });
/* harmony import */ var _github_api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);
/* harmony import */ var _commands__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35345);
/* harmony import */ var _github_comments__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66645);
/* harmony import */ var _memory_block__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46744);
/* harmony import */ var _finding_threads__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36262);





const SUMMARY_MARKER = '<!-- ai-review:summary';
const RESOLVED_REASON = 'Resolved the review thread.';
function dismissalsIn(comment) {
    return (0,_commands__WEBPACK_IMPORTED_MODULE_1__/* .commandsIn */ .GO)(comment).flatMap((command) => command.name === 'dismiss' ? [{ id: command.id, reason: command.reason, by: comment.user.login }] : []);
}
/** A refusal will not pass, and a token that cannot read a memory has not written one. */
function isLasting(error) {
    const { errors = [] } = error;
    return (0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .isDenied */ .GZ)(error) || (0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .httpStatusOf */ .s_)(error) === 404 || errors.some(({ type }) => type === 'FORBIDDEN');
}
/** Never rejects: what cannot be read is left out. */
async function readDiscussion(context, number) {
    const { github, login, log } = context;
    let unread;
    const missing = (what, mayHoldMemory = false) => (error) => {
        const message = (0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`read ${what}`, 'pull-requests: read', error);
        if (mayHoldMemory && !isLasting(error))
            unread = message;
        log.warn(message);
    };
    const readComments = async () => {
        const comments = await (0,_github_comments__WEBPACK_IMPORTED_MODULE_2__.listComments)(github, number).catch(missing('the comments', true));
        const ours = await login();
        const summaries = comments?.filter((comment) => (0,_github_comments__WEBPACK_IMPORTED_MODULE_2__.isOurs)(comment, ours, SUMMARY_MARKER));
        if (summaries?.length === 0 && comments?.some(({ body }) => body.startsWith(SUMMARY_MARKER))) {
            // The login may be a guess, and the summary of an app or a person ours after all.
            const actual = await (0,_github_comments__WEBPACK_IMPORTED_MODULE_2__.askLogin)(github).catch(missing('whose token this is', true));
            if (actual && actual !== ours)
                unread = 'GitHub did not say in time whose token this is. Rerun.';
        }
        const relevant = [
            ...(summaries?.slice(0, 1) ?? []),
            ...(comments ?? []).filter((comment) => dismissalsIn(comment).length > 0),
        ];
        const failed = missing('who edited the comments', Boolean(summaries?.length));
        const trusted = (await (0,_github_comments__WEBPACK_IMPORTED_MODULE_2__.untampered)(github, relevant).catch(failed)) ?? [];
        const summary = trusted.find(({ id }) => id === summaries?.[0]?.id);
        return {
            summaries,
            memory: summary && (0,_memory_block__WEBPACK_IMPORTED_MODULE_3__/* .readMemory */ .S1)(summary.body),
            unread,
            requests: trusted.flatMap(dismissalsIn),
        };
    };
    const [fromComments, threads] = await Promise.all([
        readComments(),
        (0,_finding_threads__WEBPACK_IMPORTED_MODULE_4__/* .listFindingThreads */ .L0)(context, number).catch(missing('the review threads')),
    ]);
    const ours = await login();
    const resolved = (threads ?? []).flatMap(({ intact, isResolved, resolvedBy: by, findingId: id, body }) => 
    // Tidying away a thread that we marked as fixed says nothing about the finding, should it return.
    intact && isResolved && by && by !== ours && !by.endsWith('[bot]') && !(0,_finding_threads__WEBPACK_IMPORTED_MODULE_4__/* .noteOn */ .k9)(body)
        ? [{ id, by, reason: RESOLVED_REASON }]
        : []);
    return { ...fromComments, threads, requests: [...fromComments.requests, ...resolved] };
}


/***/ }),

/***/ 36262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ threadMarker),
/* harmony export */   L0: () => (/* binding */ listFindingThreads),
/* harmony export */   dW: () => (/* binding */ withNote),
/* harmony export */   k9: () => (/* binding */ noteOn)
/* harmony export */ });
/* harmony import */ var _github_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1078);

const MARKER = /^<!-- ai-review:finding ([0-9a-f]{6}) -->/;
const threadMarker = (id) => `<!-- ai-review:finding ${id} -->`;
/** What we have written above our comment. While one is there, resolving the thread dismisses nothing. */
const NOTES = { fixed: '\n✅ **Fixed**', back: '\n↩️ **Back**' };
function noteOn(body) {
    const text = body.replace(MARKER, '');
    return Object.keys(NOTES).find((note) => text.startsWith(NOTES[note]));
}
/** Our comment's text with that note about the commit `head` in place of any other. */
function withNote(body, note, head) {
    const marker = MARKER.exec(body)?.[0] ?? '';
    const text = body.slice(noteOn(body) ? body.indexOf('\n\n') + 1 : marker.length);
    return `${marker}${note ? `${NOTES[note]} in ${head.slice(0, 7)}.\n` : ''}${text}`;
}
async function listFindingThreads({ github, login }, number) {
    const [ours, threads] = await Promise.all([login(), (0,_github_threads__WEBPACK_IMPORTED_MODULE_0__/* .listThreads */ .Mi)(github, number)]);
    return threads.flatMap((thread) => {
        const findingId = MARKER.exec(thread.body)?.[1];
        return findingId && thread.author === ours ? { ...thread, findingId } : [];
    });
}


/***/ }),

/***/ 46744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S1: () => (/* binding */ readMemory),
/* harmony export */   xp: () => (/* binding */ memoryBlock)
/* harmony export */ });
/* unused harmony export MEMORY_CHARS */
/* harmony import */ var _common_severity__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72778);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65869);
/* harmony import */ var _review_memory_schema__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50927);
/* harmony import */ var _packed__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52739);




/** Of a comment's 65,536 characters. The rest is for people. */
const MEMORY_CHARS = 40_000;
/** Only the comment's last line counts, so that quoted code can never pose as the block. */
const BLOCK = /\n<!-- ai-review:memory ([A-Za-z0-9+/=]*) -->\s*$/;
/** Ever smaller versions. Losing a cached result costs money; losing a finding could cost the verdict. */
function* reductions(memory) {
    yield memory;
    const read = memory.read.map((group) => ({ ...group }));
    while (read.some(({ keys }) => keys.length > 0)) {
        for (const group of read)
            group.keys = group.keys.slice(0, Math.floor(group.keys.length * 0.7));
        yield { ...memory, read };
    }
    const lean = { ...memory, read: [], walkthrough: undefined };
    const terse = (finding) => ({
        ...finding,
        suggestion: '',
        evidence: (0,_common_words__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(finding.evidence, 300),
        explanation: finding.explanation.slice(0, 300),
    });
    let findings = memory.findings.filter(({ fixed }) => !fixed).map(terse);
    yield { ...lean, findings: memory.findings.map(terse) };
    // With a finding gone, nothing may count as read: the next run has to find it again.
    // Exact rules find theirs again for certain, and a dismissal is kept in its own comment.
    const isSpare = ({ verification, dismissal }) => Number(verification === 'rule' || dismissal !== undefined);
    findings = findings.toSorted((a, b) => isSpare(a) - isSpare(b) ||
        (0,_common_severity__WEBPACK_IMPORTED_MODULE_3__/* .severityRank */ .qs)(b.severity) - (0,_common_severity__WEBPACK_IMPORTED_MODULE_3__/* .severityRank */ .qs)(a.severity) ||
        Number(b.upheld) - Number(a.upheld));
    for (; findings.length > 0; findings = findings.slice(0, Math.floor(findings.length * 0.7)))
        yield { ...lean, stretches: [], findings };
    yield { ...lean, stretches: [], findings, tally: {} };
}
function memoryBlock(memory) {
    let text = '';
    for (const smaller of memory ? reductions(memory) : [])
        if ((text = (0,_packed__WEBPACK_IMPORTED_MODULE_1__/* .pack */ .q)(smaller)).length <= MEMORY_CHARS)
            break;
    return `\n\n<!-- ai-review:memory ${text} -->`;
}
/** `undefined` for a missing or damaged block or an unknown version, each of which means a full review. */
function readMemory(body) {
    return (0,_packed__WEBPACK_IMPORTED_MODULE_1__/* .unpack */ .l)(_review_memory_schema__WEBPACK_IMPORTED_MODULE_0__/* .memorySchema */ .F, BLOCK.exec(body)?.[1] ?? '');
}


/***/ }),

/***/ 52739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ unpack),
/* harmony export */   q: () => (/* binding */ pack)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

const INFLATED_BYTES = 16 * 1024 * 1024;
/** The form in which a memory is kept in a comment. */
const pack = (value) => (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(value)).toString('base64');
/** `undefined` for damaged text or an unknown version. */
function unpack(schema, text) {
    try {
        const json = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(Buffer.from(text, 'base64'), { maxOutputLength: INFLATED_BYTES });
        return schema.parse(JSON.parse(json.toString()));
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 50927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ memorySchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41514);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77477);
/* harmony import */ var _report__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92472);



const tallySchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** Runs in which this reviewer read something, and those of them in which it raised nothing. */
    reviews: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    quiet: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    findings: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    /** Findings shown as new although the same problem had been shown before. */
    repeats: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    cost_usd: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    seconds: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
});
/** Stored in users' pull requests: a change here needs a new version and a migration from this one. */
const memorySchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    version: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(1),
    /** The keys of what has been read, grouped by the fingerprints of who read it. Their findings are in `findings`. */
    read: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ by: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()), keys: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) })),
    /** Each stands for a run of keys that all their reviewers have read, so they can be kept where `read` does not fit. */
    stretches: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The version of the change that was reviewed first. */
    first: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_finding__WEBPACK_IMPORTED_MODULE_0__/* .trackedFindingSchema */ .$r),
    walkthrough: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), value: _report__WEBPACK_IMPORTED_MODULE_1__/* .walkthroughSchema */ .E }).optional(),
    /** By prompt version, then by reviewer. */
    tally: zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), tallySchema)),
    /** What the last result, and the override with it, was for. Older comments have only the first two fields. */
    head: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        sha: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        /** A time by which the commit had been pushed. */
        pushed_by: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        base: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        /** The branch that the config came from, and a digest of that file if it could be loaded. */
        trusted: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        config: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
        passed: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    })
        .optional(),
    override: _finding__WEBPACK_IMPORTED_MODULE_0__/* .dismissalSchema */ .fH.extend({ head: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).optional(),
});


/***/ })

};
