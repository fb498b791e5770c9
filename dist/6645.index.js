export const id = 6645;
export const ids = [6645];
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


/***/ })

};
