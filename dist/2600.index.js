export const id = 2600;
export const ids = [2600];
export const modules = {

/***/ 83676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ fetchCommits),
/* harmony export */   m: () => (/* binding */ authEnv)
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
    const env = { ...store.userEnv, ...authEnv(remote) };
    for (let attempt = 1;; attempt++) {
        try {
            await (0,_git__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(args, { cwd: store.directory, env, signal, timeoutMs: TIMEOUT_MS });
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

/***/ 95343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   doctorCommand: () => (/* binding */ doctorCommand)
/* harmony export */ });
/* harmony import */ var _change_local__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55057);
/* harmony import */ var _change_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15015);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(71922);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _config_schema__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87158);
/* harmony import */ var _doctor_doctor__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14246);
/* harmony import */ var _doctor_render__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96619);
/* harmony import */ var _doctor_results__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(11437);
/* harmony import */ var _pull_status__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66051);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36309);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81783);
/* harmony import */ var _remote__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83478);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81957);
/* harmony import */ var _source__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(93893);














const NO_KEY = 'ANTHROPIC_API_KEY is not set. Set it, or choose a cloud with AI_REVIEW_PROVIDER';
const OUT_OF_REACH = (0,_doctor_results__WEBPACK_IMPORTED_MODULE_12__/* .resultsAbout */ .M)('github').notChecked("The workflow's own secrets, token and MCP servers. Comment `/ai-review doctor` on a pull request to check those");
/** The working tree and not the base branch, so that a set-up can be tried before it is merged. */
async function loadSettings(checkout, named, overrides) {
    const trusted = checkout &&
        new _change_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .GitSnapshot */ .x3(checkout.store, (await checkout.repository.writeTree(checkout.store, 'disk')).tree);
    if (trusted)
        await checkout.repository.hydrate(trusted.store, trusted.treeish);
    const stored = async () => {
        if (named !== undefined)
            return { path: named, config: await (0,_config_file__WEBPACK_IMPORTED_MODULE_7__/* .readConfigFile */ .RG)(named) };
        if (trusted)
            return (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .storedConfig */ .qK)(trusted, _config_load__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_PATHS */ .iE);
        const path = (0,_config_file__WEBPACK_IMPORTED_MODULE_7__/* .findConfigFile */ ["if"])('.');
        return path ? { path, config: await (0,_config_file__WEBPACK_IMPORTED_MODULE_7__/* .readFoundConfig */ .v7)(path) } : {};
    };
    const { path, config = (0,_config_schema__WEBPACK_IMPORTED_MODULE_3__/* .defaultConfig */ .sb)(), error } = await stored();
    if (error)
        throw error;
    return { config: (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .withOverrides */ .Sn)(config, overrides), trusted, origin: path ?? 'The default config' };
}
async function doctorCommand(flags) {
    const overrides = (0,_settings__WEBPACK_IMPORTED_MODULE_10__/* .overridesFrom */ .Kr)(flags);
    const named = flags.repo === undefined ? {} : (0,_remote__WEBPACK_IMPORTED_MODULE_9__.parseRepository)(flags.repo);
    const github = await (0,_remote__WEBPACK_IMPORTED_MODULE_9__.openGitHub)(named).catch((error) => ({ unavailable: (0,_common_errors__WEBPACK_IMPORTED_MODULE_13__/* .messageOf */ .b)(error) }));
    const repository = await _change_local__WEBPACK_IMPORTED_MODULE_0__/* .LocalRepository */ .O.find('.');
    const checkout = repository && { repository, store: await repository.openStore() };
    if (process.stderr.isTTY)
        _console__WEBPACK_IMPORTED_MODULE_8__/* .stderr */ .vF.info('Calling each model, and reviewing a built-in example…');
    const report = await (0,_source__WEBPACK_IMPORTED_MODULE_11__/* .usingStore */ .e)(checkout?.store, (signal) => (0,_doctor_doctor__WEBPACK_IMPORTED_MODULE_4__/* .doctor */ .A)({
        load: () => loadSettings(checkout, flags.config, overrides),
        connect: async () => {
            const { model } = await (0,_settings__WEBPACK_IMPORTED_MODULE_10__/* .modelFromEnv */ .BK)();
            return { model: 'unavailable' in model ? { unavailable: NO_KEY } : model, signal };
        },
        mask: (0,_settings__WEBPACK_IMPORTED_MODULE_10__/* .maskFromEnv */ .mE)(),
        github,
        statusName: _pull_status__WEBPACK_IMPORTED_MODULE_6__/* .STATUS_NAME */ .BT,
        hasWorkflowToken: false,
        outOfReach: [OUT_OF_REACH],
    }));
    if (flags.format === 'json')
        (0,_console__WEBPACK_IMPORTED_MODULE_8__/* .printJson */ .Q2)(report);
    else
        (0,_console__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)(flags.format === 'text' ? (0,_doctor_render__WEBPACK_IMPORTED_MODULE_5__/* .doctorText */ .lW)(report, (0,_console__WEBPACK_IMPORTED_MODULE_8__/* .paintFor */ .ev)(process.stdout)) : (0,_doctor_render__WEBPACK_IMPORTED_MODULE_5__/* .doctorMarkdown */ .tJ)(report));
    if (report.ok)
        return 0;
    return (0,_doctor_results__WEBPACK_IMPORTED_MODULE_12__/* .anyFailed */ .e)(report.results.filter(({ topic }) => topic === 'config')) ? 2 : 3;
}


/***/ }),

/***/ 83478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openGitHub: () => (/* binding */ openGitHub),
/* harmony export */   parseRepository: () => (/* binding */ parseRepository)
/* harmony export */ });
/* harmony import */ var _change_local__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55057);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_proxy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51709);
/* harmony import */ var _github_api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28943);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81957);





const PUBLIC = 'https://github.com';
async function currentRepository() {
    if (process.env.GITHUB_REPOSITORY)
        return parseRepository(process.env.GITHUB_REPOSITORY);
    const url = (await (await _change_local__WEBPACK_IMPORTED_MODULE_0__/* .LocalRepository */ .O.find('.'))?.remoteUrl()) ?? '';
    const [, web, host, owner, repo] = /^(?:(https?:\/\/)|ssh:\/\/)?(?:[^@/]+@)?(.+?)[:/]([^/:]+)\/([^/]+?)(?:\.git)?\/?$/.exec(url) ?? [];
    if (!host || host.startsWith('/')) {
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e("This folder has no GitHub remote named origin. Give the pull request's URL, or --repo OWNER/NAME.");
    }
    // An SSH host may be an alias from the user's own SSH config, so it says nothing about the web address.
    return { serverUrl: web && web + host, owner, repo };
}
function parseRepository(text) {
    const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(text) ?? [];
    if (!owner)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`The repository "${text}" must have the form OWNER/NAME.`);
    return { owner, repo };
}
async function openGitHub(named) {
    const { env } = process;
    const where = named.owner ? named : await currentRepository();
    const serverUrl = (env.GITHUB_SERVER_URL || (env.GH_HOST ? `https://${env.GH_HOST}` : PUBLIC)).replace(/\/$/, '');
    // The token goes only to the server that it is meant for, never to one that a pasted link names.
    if (where.serverUrl && where.serverUrl.toLowerCase() !== serverUrl.toLowerCase()) {
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${where.serverUrl} is not ${serverUrl}. For Enterprise Server, set GITHUB_SERVER_URL to it.`);
    }
    const token = (0,_settings__WEBPACK_IMPORTED_MODULE_2__/* .githubToken */ .bU)();
    if (!token)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e('Reading from GitHub needs a token. Set GITHUB_TOKEN, for example to the output of `gh auth token`.');
    const apiUrl = env.GITHUB_API_URL || (serverUrl === PUBLIC ? 'https://api.github.com' : `${serverUrl}/api/v3`);
    return (0,_github_api__WEBPACK_IMPORTED_MODULE_1__/* .connectGitHub */ .UY)({ serverUrl, apiUrl, owner: where.owner, repo: where.repo, token }, await (0,_common_proxy__WEBPACK_IMPORTED_MODULE_4__/* .proxyAwareFetch */ .F)(env));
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
        throw new Error((0,_api__WEBPACK_IMPORTED_MODULE_3__/* .explainFailure */ .SP)(`find the merge base with ${base}`, 'contents: read', error), {
            cause: error,
        });
    }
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
    const remote = { url: `${github.repositoryUrl}.git`, token: github.token, clock: github.clock };
    const isStacked = trusted !== base;
    const refspecs = [`${head}:refs/pull/head`, `refs/heads/${base}:refs/pull/base`];
    if (isStacked)
        refspecs.push(`refs/heads/${trusted}:refs/pull/trusted`);
    const [byName] = await Promise.all([
        compare(github, base, head).catch(() => undefined),
        (0,_change_fetch__WEBPACK_IMPORTED_MODULE_1__/* .fetchCommits */ .B)(store, remote, refspecs, signal),
    ]);
    const baseTip = await store.text(['rev-parse', 'refs/pull/base']);
    // They differ if the branch moved in between, or a tag has its name.
    const comparison = byName?.base_commit.sha === baseTip ? Promise.resolve(byName) : compare(github, baseTip, head);
    const mergeBase = await comparison.then(({ merge_base_commit }) => merge_base_commit.sha, (error) => {
        if (!isTooHeavy(error))
            throw error;
        return mergeBaseByGit(store, remote, [baseTip, head], signal);
    });
    if (mergeBase !== baseTip && mergeBase !== head)
        await (0,_change_fetch__WEBPACK_IMPORTED_MODULE_1__/* .fetchCommits */ .B)(store, remote, [mergeBase], signal);
    return { tip: isStacked ? await store.text(['rev-parse', 'refs/pull/trusted']) : baseTip, mergeBase };
}
async function readBranchFile({ octokit, scope }, branch, path) {
    const { data } = await octokit.rest.repos.getContent({ ...scope, path, ref: `refs/heads/${branch}` });
    return Buffer.from(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ content: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }).parse(data).content, 'base64').toString();
}


/***/ }),

/***/ 66051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BT: () => (/* binding */ STATUS_NAME),
  tc: () => (/* binding */ explainMissingResult),
  gl: () => (/* binding */ lastResult),
  r_: () => (/* binding */ readStatuses),
  Lx: () => (/* binding */ setStatus),
  SR: () => (/* binding */ statusFor)
});

// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./src/common/words.ts
var words = __webpack_require__(73596);
;// CONCATENATED MODULE: ./src/github/status.ts

/** Returns its id. */
async function createStatus({ octokit, scope }, sha, context, { state, description, url }) {
    // GitHub takes 140 characters, and none outside the basic plane.
    const plain = (0,words/* clip */.$Q)(description.replace(/[\u{10000}-\u{10ffff}`]/gu, '').replace(/\s+/g, ' '), 140);
    const { data } = await octokit.rest.repos.createCommitStatus({
        ...scope,
        sha,
        state,
        context,
        description: plain,
        target_url: url,
    });
    return data.id;
}
/** Those of one name, newest first. It stops at the page that reaches back to the id `since`. */
async function listStatuses({ octokit, scope }, ref, name, since = Infinity) {
    const statuses = [];
    const pages = octokit.paginate.iterator(octokit.rest.repos.listCommitStatusesForRef, {
        ...scope,
        ref,
        per_page: 100,
    });
    for await (const { data } of pages) {
        for (const { id, context, state, created_at } of data)
            if (context === name)
                statuses.push({ id, state: state, createdAt: created_at });
        if (statuses.some(({ id }) => id <= since))
            break;
    }
    return statuses;
}

// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/review/gate/verdict.ts
var verdict = __webpack_require__(75951);
// EXTERNAL MODULE: ./src/pull/discussion.ts
var discussion = __webpack_require__(81955);
// EXTERNAL MODULE: ./src/pull/target.ts
var pull_target = __webpack_require__(41354);
;// CONCATENATED MODULE: ./src/pull/status.ts






const STATUS_NAME = 'ai-review';
function statusFor(report, url) {
    const state = (0,verdict/* isGreen */.gf)(report) ? 'success' : report.verdict === 'fail' ? 'failure' : 'error';
    const detail = report.override
        ? ` by ${report.override.by}`
        : report.verdict === 'incomplete'
            ? `: ${report.gaps[0]}`
            : '';
    const text = (0,headline/* headline */.Pl)(report) + detail;
    return { state, description: text.charAt(0).toUpperCase() + text.slice(1), url };
}
/** Never rejects. The status links to the run unless it has a link of its own. */
async function setStatus(context, sha, status) {
    if (!context.write)
        return {};
    try {
        const url = status.url ?? context.runUrl;
        return { id: await createStatus(context.github, sha, STATUS_NAME, { ...status, url }) };
    }
    catch (error) {
        const failure = (0,api/* explainFailure */.SP)(`set the ${STATUS_NAME} commit status`, 'statuses: write', error);
        context.log.warn(failure);
        return { failure, denied: (0,api/* isDenied */.GZ)(error) };
    }
}
/** Ours, newest first, as far back as the one with the id `since`. None where the token may not read them. */
function readStatuses({ github }, sha, since) {
    return listStatuses(github, sha, STATUS_NAME, since).catch((error) => {
        if ((0,api/* isDenied */.GZ)(error))
            return [];
        throw new Error((0,api/* explainFailure */.SP)(`read the ${STATUS_NAME} commit status`, 'statuses: read', error));
    });
}
/** The status of the current head, and what it was for. */
async function lastResult(context, pull) {
    const [status] = await readStatuses(context, pull.head.sha);
    const { memory, unread } = await (0,discussion/* readDiscussion */.vn)(context, pull.number);
    if (unread)
        throw new Error(unread);
    const [target, record] = [(0,pull_target/* targetOf */.$r)(pull), (0,pull_target/* recordOf */.zv)(pull, memory)];
    // The summary and the status are two writes, and either can fail or be overwritten alone.
    const isRecorded = record && status?.state !== 'pending';
    if (isRecorded && !(0,pull_target/* sameBase */.UU)(record, target))
        return { status, record, outdated: true };
    if (!status || (isRecorded && record.passed === (status.state === 'success')))
        return { status, record, outdated: false };
    // The timeline does not say when a pull request joined a stack.
    const mayPredateStack = status.state === 'success' && target.trusted !== target.base;
    const outdated = mayPredateStack || (await (0,pull_target/* retargetedSince */.UO)(context.github, pull, status.createdAt));
    return { status, record, outdated };
}
const UNREVIEWED = {
    state: 'pending',
    description: 'Not reviewed yet. If no review starts, someone with write access can comment /ai-review',
};
const OUTDATED = {
    state: 'error',
    description: 'The base branch was changed. Comment /ai-review to review against the new one',
};
/** Says why the current head has no result, where no status does. For a run that cannot give it one. */
async function explainMissingResult(context, pull) {
    const last = await lastResult(context, pull).catch(() => undefined);
    if (last?.status && !last.outdated)
        return {};
    const unknown = 'Could not tell whether the last result still holds. Comment /ai-review';
    const status = !last ? { ...OUTDATED, description: unknown } : last.status ? OUTDATED : UNREVIEWED;
    return setStatus(context, pull.head.sha, status);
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


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
