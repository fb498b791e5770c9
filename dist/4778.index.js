export const id = 4778;
export const ids = [4778];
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

/***/ 74778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Roles: () => (/* binding */ Roles)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41514);
/* harmony import */ var _config_schema__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87158);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28943);



const permissionSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ permission: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), role_name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().catch('') });
/** Asks the API, once for each person. An event's `author_association` says nothing about what someone may do. */
class Roles {
    github;
    ranks = new Map();
    constructor(github) {
        this.github = github;
    }
    async has(login, role) {
        if (!this.ranks.has(login))
            this.ranks.set(login, this.rankOf(login));
        return (await this.ranks.get(login)) >= _config_schema__WEBPACK_IMPORTED_MODULE_0__/* .ROLES */ .gg.indexOf(role);
    }
    async rankOf(username) {
        try {
            const { data } = await this.github.octokit.rest.repos.getCollaboratorPermissionLevel({
                ...this.github.scope,
                username,
            });
            const { permission, role_name } = permissionSchema.parse(data);
            // `permission` folds maintain into write and triage into read. A custom role has only that to go by.
            return Math.max(...[role_name, permission].map((name) => _config_schema__WEBPACK_IMPORTED_MODULE_0__/* .ROLES */ .gg.indexOf(name)));
        }
        catch (error) {
            if ((0,_api__WEBPACK_IMPORTED_MODULE_1__/* .httpStatusOf */ .s_)(error) === 404)
                return -1;
            this.ranks.delete(username);
            throw error;
        }
    }
}


/***/ })

};
