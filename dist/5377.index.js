export const id = 5377;
export const ids = [5377];
export const modules = {

/***/ 35377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFixMode: () => (/* binding */ runFixMode)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/change/fetch.ts
var fetch = __webpack_require__(83676);
// EXTERNAL MODULE: ./src/change/git.ts
var git = __webpack_require__(16352);
// EXTERNAL MODULE: ./src/change/push.ts
var push = __webpack_require__(27078);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/config/load-commits.ts
var load_commits = __webpack_require__(64971);
// EXTERNAL MODULE: ./src/fix/commit.ts
var fix_commit = __webpack_require__(56834);
// EXTERNAL MODULE: ./src/fix/fix.ts + 13 modules
var fix = __webpack_require__(24330);
// EXTERNAL MODULE: ./src/fix/test-folder.ts
var test_folder = __webpack_require__(98584);
// EXTERNAL MODULE: ./src/github/pull.ts
var github_pull = __webpack_require__(18400);
// EXTERNAL MODULE: ./src/pull/check.ts + 3 modules
var check = __webpack_require__(67587);
// EXTERNAL MODULE: ./src/pull/offer-fix.ts + 1 modules
var offer_fix = __webpack_require__(11469);
// EXTERNAL MODULE: ./src/pull/replies.ts
var replies = __webpack_require__(92991);
// EXTERNAL MODULE: ./src/review/gate/verdict.ts
var verdict = __webpack_require__(75951);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(41514);
// EXTERNAL MODULE: ./src/pull/fix-branch.ts + 1 modules
var fix_branch = __webpack_require__(61561);
// EXTERNAL MODULE: ./src/action/trigger.ts + 1 modules
var trigger = __webpack_require__(8237);
;// CONCATENATED MODULE: ./src/action/failed-commit.ts





const repository = schemas/* object */.Ikc({ full_name: schemas/* string */.YjP() }).nullable();
const runSchema = schemas/* object */.Ikc({
    workflow_run: schemas/* object */.Ikc({
        name: schemas/* string */.YjP().nullish(),
        conclusion: schemas/* string */.YjP().nullish(),
        head_branch: schemas/* string */.YjP().nullable(),
        head_sha: github_pull.sha,
        head_repository: repository,
    }),
});
const pullSchema = schemas/* object */.Ikc({
    pull_request: schemas/* object */.Ikc({ head: schemas/* object */.Ikc({ ref: schemas/* string */.YjP(), sha: github_pull.sha, repo: repository }) }),
});
function namedBy(env) {
    switch (env.GITHUB_EVENT_NAME) {
        case 'workflow_run': {
            const run = (0,trigger/* readPayload */.rD)(env, runSchema).workflow_run;
            if (run.name === env.GITHUB_WORKFLOW)
                return { skip: 'That run was one of this workflow.' };
            if (run.conclusion !== 'failure')
                return { skip: 'That run did not fail.' };
            return {
                branch: run.head_branch,
                commit: run.head_sha,
                repository: run.head_repository?.full_name,
                expression: 'github.event.workflow_run.head_sha',
            };
        }
        case 'pull_request':
        case 'pull_request_target': {
            const { ref, sha: commit, repo } = (0,trigger/* readPayload */.rD)(env, pullSchema).pull_request.head;
            return {
                branch: ref,
                commit,
                repository: repo?.full_name,
                expression: 'github.event.pull_request.head.sha',
            };
        }
        case 'push':
        case 'schedule':
        case 'workflow_dispatch':
            return {
                branch: /^refs\/heads\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1],
                commit: github_pull.sha.parse(env.GITHUB_SHA),
                repository: env.GITHUB_REPOSITORY,
                expression: 'github.sha',
            };
        default:
            throw new errors/* UsageError */.e(`\`mode: fix\` does not run on the event ${env.GITHUB_EVENT_NAME ?? '(none)'}. Use workflow_run, pull_request, push, schedule or workflow_dispatch.`);
    }
}
/** The commit whose tests are to be mended, or why there is none. */
function readFailedCommit(env) {
    const named = namedBy(env);
    if ('skip' in named)
        return named;
    const { branch, commit, expression } = named;
    if (named.repository?.toLowerCase() !== env.GITHUB_REPOSITORY?.toLowerCase())
        return { skip: 'The commit is from a fork, whose code must not run in a job that holds the key.' };
    if (!branch || branch.startsWith('gh-readonly-queue/'))
        return { skip: 'The commit is on no branch that takes a fix.' };
    if (branch.startsWith(fix_branch/* FIX_BRANCH_PREFIX */.Ch))
        return { skip: 'The branch holds a fix already, which is not fixed again.' };
    return { branch, commit, expression };
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var inputs = __webpack_require__(81729);
;// CONCATENATED MODULE: ./src/action/fix-mode.ts



















async function checkoutOf({ commit, expression }, root = '.') {
    // Without git on the runner, a checkout is the files alone.
    const isRight = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, '.git'))
        ? (await (0,git/* gitText */.q_)(['--git-dir', (0,external_node_path_.join)(root, '.git'), 'rev-parse', 'HEAD'])) === commit
        : (0,external_node_fs_.readdirSync)(root).length > 0;
    if (isRight)
        return root;
    throw new errors/* UsageError */.e(`The workspace does not hold commit ${commit.slice(0, 7)}. Before this step, run actions/checkout with \`ref: \${{ ${expression} }}\`.`);
}
/** A branch with no pull request has no change to show. Its own config holds, as for any pull request into it. */
async function loadCommit(job, store, commit) {
    const { configPath, overrides } = job.inputs();
    await (0,fetch/* fetchCommits */.B)(store, job.github.remote, [commit], job.signal);
    const loaded = await (0,load_commits/* loadCommits */.L)(store, { tip: commit, base: commit, head: commit }, { configPath });
    return { ...loaded, config: (0,load/* withOverrides */.Sn)(loaded.config, overrides) };
}
/** `mode: fix`: mends failing tests in the job's checkout, and offers the result as a pull request. */
async function runFixMode(job) {
    const { github, host, signal } = job;
    const command = (0,inputs/* input */.hF)(host, 'test-command');
    if (!command)
        throw new errors/* UsageError */.e('`mode: fix` needs the input test-command, such as `npm test`.');
    const failed = readFailedCommit(host.env);
    if ('skip' in failed)
        return (0,check.skipped)(failed.skip);
    const { branch, commit } = failed;
    const store = await job.openStore();
    if ((await (0,push/* remoteTip */.W)(store, github.remote, branch, signal)) !== commit)
        return (0,check.skipped)('The commit is no longer the tip of its branch.', commit);
    const root = await checkoutOf(failed, host.env.GITHUB_WORKSPACE);
    const pull = (await (0,github_pull.openPullsFrom)(github, github.owner, branch)).find(({ head }) => head.sha === commit);
    const loaded = await (pull ? job.loadChange(pull) : loadCommit(job, store, commit));
    if (await (0,fix_commit/* readFixRecord */.PD)((0,offer_fix/* storeOf */.x)(loaded.change), commit))
        return (0,check.skipped)('The commit is a fix already, which is not fixed again.', commit);
    const options = await job.reviewOptions(pull);
    const folder = test_folder/* TestFolder */.P.inPlace(root);
    const { result, text, fixUrl } = await (0,offer_fix/* offerFix */.o)(job, {
        input: { ...loaded, ...options, tests: { command, folder, env: host.env } },
        branch,
        origin: `The tests failed on ${commit}${pull ? ` in #${pull.number}` : ''}.`,
    }).finally(() => folder.close());
    const said = job.mask(text);
    job.log.info(said);
    if (host.env.GITHUB_STEP_SUMMARY)
        await (0,promises_.appendFile)(host.env.GITHUB_STEP_SUMMARY, `${said}\n\n`);
    const marker = `<!-- ai-review:fix ${host.env.GITHUB_RUN_ID} -->`;
    const commentUrl = pull && result.draft
        ? await (0,replies/* postComment */.Gy)(job, pull.number, marker, text, 'comment on the pull request')
        : undefined;
    const report = (0,fix/* isAllFixed */.u)(result)
        ? (0,verdict/* skippedReport */.VY)(result.draft ? 'A fix makes the tests pass.' : 'The tests pass.', commit)
        : (0,verdict/* failedReport */.kS)(result.gaps[0] ?? `The tests still fail: ${result.tests?.reason}`, commit);
    return { report: { ...report, usage: result.usage }, commentUrl, fixUrl };
}


/***/ }),

/***/ 27078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ remoteTip),
/* harmony export */   o: () => (/* binding */ moveBranch)
/* harmony export */ });
/* harmony import */ var _fetch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83676);

/** `undefined` where the server has no such branch. */
async function remoteTip(store, remote, branch, signal) {
    const ref = `refs/heads/${branch}`;
    const listing = await (0,_fetch__WEBPACK_IMPORTED_MODULE_0__/* .remoteGit */ .T)(store, remote, ['ls-remote', '--heads', remote.url, ref], { signal });
    const rows = listing.toString().split('\n');
    return rows.map((row) => row.split('\t')).find(([, name]) => name === ref)?.[0];
}
/**
 * Moves a branch only if it is still at `from`, so that nobody's push is lost.
 * With no `from` it creates the branch, and with no `to` it deletes it.
 */
async function moveBranch(store, remote, branch, { from = '', to = '' }) {
    const ref = `refs/heads/${branch}`;
    const lease = `--force-with-lease=${ref}:${from}`;
    await (0,_fetch__WEBPACK_IMPORTED_MODULE_0__/* .remoteGit */ .T)(store, remote, ['push', '--quiet', '--no-verify', lease, remote.url, `${to}:${ref}`]);
}


/***/ }),

/***/ 56834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PD: () => (/* binding */ readFixRecord),
/* harmony export */   kT: () => (/* binding */ editedBetween),
/* harmony export */   zk: () => (/* binding */ commitFix)
/* harmony export */ });
/* harmony import */ var _change_entries__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41584);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65869);


const NAME = 'AI Review';
const EMAIL = '41898282+github-actions[bot]@users.noreply.github.com';
/** The message holds no text of the model's, since GitHub obeys words such as `closes` and `[skip ci]` there. */
function commitFix(store, { tree, parent, findings }, { base, ids }) {
    const subject = findings > 0 ? `Fix ${(0,_common_words__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(findings, 'review finding')}` : 'Make the failing tests pass';
    const fixes = ids.length > 0 ? `AI-Review-Fixes: ${ids.join(' ')}\n` : '';
    return store.text(['commit-tree', tree, '-p', parent], {
        input: `${subject}\n\nAI-Review-Base: ${base}\n${fixes}`,
        env: {
            GIT_AUTHOR_NAME: NAME,
            GIT_AUTHOR_EMAIL: EMAIL,
            GIT_COMMITTER_NAME: NAME,
            GIT_COMMITTER_EMAIL: EMAIL,
        },
    });
}
/**
 * `undefined` for a commit that holds no fix. A rebase or a squash keeps the record and changes the committer,
 * as does a person who amends the commit.
 */
async function readFixRecord(store, commit) {
    const text = await store.text(['cat-file', 'commit', commit]);
    const base = /^AI-Review-Base: ([0-9a-f]+)$/m.exec(text)?.[1];
    const ids = /^AI-Review-Fixes: ([0-9a-f ]+)$/m.exec(text)?.[1]?.split(' ') ?? [];
    const isOurs = /^committer (.*>)/m.exec(text)?.[1] === `${NAME} <${EMAIL}>`;
    return base ? { base, ids, isOurs } : undefined;
}
/** The files that commits of ours have edited or added. */
async function editedBetween(store, from, to) {
    const entries = await (0,_change_entries__WEBPACK_IMPORTED_MODULE_0__/* .listEntries */ .fi)(store, from, to);
    const files = entries.map(async ({ path, before, after }) => after
        ? {
            path,
            mode: after.mode,
            before: before && (await store.blob(before.id)).bytes,
            after: (await store.blob(after.id)).bytes,
        }
        : []);
    return (await Promise.all(files)).flat();
}


/***/ }),

/***/ 12226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ onDisk),
/* harmony export */   h: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _draft__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7572);



// All of this is synchronous, so that neither a signal's handler nor other work comes between two files.
const withCrlf = (bytes) => Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, '\r\n'), 'latin1');
/** The file as it is and will be on disk, where git may have checked it out with CRLF. */
function onDisk(root, file) {
    const { path, before, after } = file;
    const names = path.split('/');
    for (let depth = 1; depth < names.length; depth++) {
        const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ...names.slice(0, depth)), { throwIfNoEntry: false });
        if (folder &&
            (!folder.isDirectory() ||
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ...names.slice(0, depth), '.git'), { throwIfNoEntry: false })))
            throw new _draft__WEBPACK_IMPORTED_MODULE_2__/* .EditRefused */ .$(path, 'a link, a file or another repository is in its way');
    }
    const entry = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { throwIfNoEntry: false });
    if (!before) {
        if (entry)
            throw new _draft__WEBPACK_IMPORTED_MODULE_2__/* .EditRefused */ .$(path, 'a file that git ignores, or a new one, is in its way');
        return file;
    }
    const bytes = entry?.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) : undefined;
    if (bytes?.equals(before))
        return file;
    if (bytes?.equals(withCrlf(before)))
        return { ...file, before: bytes, after: withCrlf(after) };
    throw new _draft__WEBPACK_IMPORTED_MODULE_2__/* .EditRefused */ .$(path, 'the file has changed since it was read, or a git filter converts it');
}
function stage(target, bytes) {
    const staged = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), `.ai-review-${crypto.randomUUID()}`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(staged, bytes, { flag: 'wx' });
        const mode = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(target, { throwIfNoEntry: false })?.mode;
        if (mode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(staged, mode);
        return staged;
    }
    catch (error) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(staged, { force: true });
        throw error;
    }
}
/**
 * Writes all the files or none, and only over the content that the edits were made for.
 * Returns what undoes that.
 */
function writeFiles(root, edited) {
    const files = edited.map((file) => ({ ...onDisk(root, file), target: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file.path) }));
    const steps = [];
    const undo = () => {
        for (const step of steps.splice(0).reverse())
            step();
    };
    try {
        // A full disk or a locked folder shows here, before any file is replaced.
        const staged = files.map(({ target, before, after }) => {
            if (before)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(target, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
            const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
            if (folder)
                steps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true }));
            const path = stage(target, after);
            steps.push(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true }));
            return path;
        });
        files.forEach(({ target, before }, i) => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(staged[i], target);
            steps.push(() => before ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(stage(target, before), target) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(target, { force: true }));
        });
    }
    catch (error) {
        undo();
        throw error;
    }
    return undo;
}


/***/ }),

/***/ 98584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ TestFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _change_git__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16352);
/* harmony import */ var _disk__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12226);






/** Installed packages are linked: they are large, and the scripts in a copied venv would still name the original. */
const PACKAGES = /^(?:node_modules|\.?venv)$/;
/** The tests could not read such a file either: a container's data, or one that a watcher has just removed. */
function passOver(error) {
    if (error.code !== 'EACCES' && error.code !== 'ENOENT')
        throw error;
    return undefined;
}
/** Where the tests run, with one draft at a time. */
class TestFolder {
    path;
    source;
    undo;
    undoStart;
    /** The names of the folders whose packages are the owner's own. */
    linked = new Set();
    constructor(path, 
    /** The folder whose files the drafts start from. */
    source) {
        this.path = path;
        this.source = source;
    }
    /** For a checkout that nobody works in. */
    static inPlace(root) {
        return new TestFolder(root, root);
    }
    /** A working tree with the files that git ignores, so that its owner's own is never edited unasked. */
    static async copyOf(root, signal) {
        const folder = new TestFolder(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.realpath)(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'ai-review-tests-'))), root);
        try {
            const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
            // Some tests ask git about the project. Where it cannot be cloned, the others still run.
            await (0,_change_git__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(['clone', '--quiet', '--shared', '--no-checkout', root, folder.path], { env, signal })
                .then(() => (0,_change_git__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(['read-tree', 'HEAD'], { cwd: folder.path, env, signal }))
                .catch(() => undefined);
            await folder.copy('', false, signal);
            return folder;
        }
        catch (error) {
            await folder.close();
            throw error;
        }
    }
    /**
     * Keeps uv and pnpm from installing before they run a command, which would point the owner's packages at this copy.
     * Where there are none to share, they must still install.
     */
    noInstallVariables(env) {
        if (this.path === this.source)
            return {};
        const sharesVenv = this.linked.has('.venv') || this.linked.has('venv') || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(env.UV_PROJECT_ENVIRONMENT ?? '');
        return {
            ...(sharesVenv && { UV_NO_SYNC: '1' }),
            ...(this.linked.has('node_modules') && { pnpm_config_verify_deps_before_run: 'false' }),
        };
    }
    /** Puts earlier fixes in place, under every draft. */
    startFrom(files) {
        this.undoStart = (0,_disk__WEBPACK_IMPORTED_MODULE_5__/* .writeFiles */ .h)(this.path, files);
    }
    /** Throws an `EditRefused` for a file that could not be put in place. */
    check(files) {
        this.restore();
        for (const file of files)
            (0,_disk__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .F)(this.path, file);
    }
    put(files) {
        this.restore();
        this.undo = (0,_disk__WEBPACK_IMPORTED_MODULE_5__/* .writeFiles */ .h)(this.path, files);
    }
    async close() {
        if (this.path !== this.source)
            return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(this.path, { recursive: true, force: true, maxRetries: 3 });
        this.restore();
        this.undoStart?.();
    }
    restore() {
        this.undo?.();
        this.undo = undefined;
    }
    /** A link within the tree, such as a workspace's package, must lead to the copy. */
    async targetOf(folder, name) {
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(this.source, folder, await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readlink)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.source, folder, name)));
        const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.relative)(this.source, target);
        const leaves = inside.split(node_path__WEBPACK_IMPORTED_MODULE_3__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(inside);
        return leaves ? target : (0,node_path__WEBPACK_IMPORTED_MODULE_3__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.source, folder), target) || '.';
    }
    async copy(folder, isPackages, signal) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, folder), { recursive: true });
        const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.source, folder), { withFileTypes: true }).catch(passOver);
        for (const entry of entries ?? []) {
            signal.throwIfAborted();
            const { name } = entry;
            const [from, to] = [(0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.source, folder, name), (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(this.path, folder, name)];
            if (name === '.git' || from === this.path)
                continue;
            if (PACKAGES.test(name))
                this.linked.add(name);
            if (entry.isSymbolicLink())
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.symlink)(await this.targetOf(folder, name), to);
            else if (entry.isFile())
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.copyFile)(from, to, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE).catch(passOver);
            else if (!entry.isDirectory())
                continue;
            else if (isPackages && !name.startsWith('@'))
                await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.symlink)(from, to, 'junction');
            else
                await this.copy((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, name), isPackages || PACKAGES.test(name), signal);
        }
    }
}


/***/ }),

/***/ 61561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ch: () => (/* binding */ FIX_BRANCH_PREFIX),
  fU: () => (/* binding */ publishFix),
  OW: () => (/* binding */ readFixBranch)
});

// EXTERNAL MODULE: ./src/change/fetch.ts
var fetch = __webpack_require__(83676);
// EXTERNAL MODULE: ./src/change/push.ts
var push = __webpack_require__(27078);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/fix/commit.ts
var commit = __webpack_require__(56834);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(41514);
// EXTERNAL MODULE: ./src/github/pull.ts
var pull = __webpack_require__(18400);
;// CONCATENATED MODULE: ./src/github/open-pull.ts


async function findOpenPull(github, head, base) {
    return (await (0,pull.openPullsFrom)(github, github.owner, head)).find((pull) => pull.base.ref === base);
}
/** Returns its number. */
async function createPull(github, fields) {
    try {
        const { data } = await github.octokit.rest.pulls.create({ ...github.scope, ...fields });
        return schemas/* object */.Ikc({ number: schemas/* int */.Whr() }).parse(data).number;
    }
    catch (error) {
        // A 502 can follow a call that went through, and GitHub then refuses the repeat.
        const existing = await findOpenPull(github, fields.head, fields.base).catch(() => undefined);
        if (existing)
            return existing.number;
        throw error;
    }
}
async function setPullBody({ octokit, scope }, number, body) {
    await octokit.rest.pulls.update({ ...scope, pull_number: number, body });
}

// EXTERNAL MODULE: ./src/report/escaping.ts
var escaping = __webpack_require__(18280);
;// CONCATENATED MODULE: ./src/pull/fix-branch.ts







const FIX_BRANCH_PREFIX = 'ai-review/fix/';
/** GitHub takes 65,536 characters. */
const BODY_CHARS = 60_000;
async function readFixBranch({ github, signal }, store, into) {
    const name = FIX_BRANCH_PREFIX + into;
    const tip = await (0,push/* remoteTip */.W)(store, github.remote, name, signal);
    if (!tip)
        return { name, into };
    const [pull] = await Promise.all([
        findOpenPull(github, name, into),
        (0,fetch/* fetchCommits */.B)(store, github.remote, [tip], signal),
    ]);
    const record = await (0,commit/* readFixRecord */.PD)(store, tip);
    return { name, into, tip, pull, record: record?.isOurs ? record : undefined };
}
function whyNotPushed(error) {
    const message = (0,errors/* messageOf */.b)(error);
    if (/error: 403|denied|not granted/i.test(message))
        return 'the token may not push. For a pull request next time, give the workflow `contents: write`.';
    return /stale info|cannot lock ref|failed to update ref/.test(message)
        ? 'someone pushed to the branch of the fixes in the meantime. Ask again to add to it.'
        : `the push failed (${message}).`;
}
function whyNotOpened(error) {
    return /not permitted to create/i.test((0,errors/* messageOf */.b)(error))
        ? 'workflows may not open pull requests here. To allow it, see Settings, Actions, General, "Allow GitHub Actions to create and approve pull requests".'
        : `GitHub refused. ${(0,api/* explainFailure */.SP)('open it', 'pull-requests: write', error)}`;
}
/**
 * Pushes a commit to the branch of the fixes, and opens or updates its pull request.
 * @param adds The commit builds on what the pull request holds, and does not replace it.
 */
async function publishFix({ github, log, mask }, store, { name, into, tip, pull }, { commit, text, adds }) {
    const { remote } = github;
    try {
        await (0,push/* moveBranch */.o)(store, remote, name, { from: tip, to: commit });
    }
    catch (error) {
        // The answer to a push that went through can be lost.
        if ((await (0,push/* remoteTip */.W)(store, remote, name).catch(() => undefined)) !== commit)
            return { refusal: whyNotPushed(error) };
    }
    const opening = `Merging this pull request takes these fixes into ${(0,escaping/* inlineCode */.ti)(into)}. A model wrote them, so read them as you would a stranger's.`;
    const added = adds && pull ? `${pull.body}\n\n---\n\n${text}` : '';
    const body = mask(added && added.length <= BODY_CHARS ? added : `${opening}\n\n${text}`);
    if (pull) {
        await setPullBody(github, pull.number, body).catch((error) => log.warn((0,api/* explainFailure */.SP)("update the fix's description", 'pull-requests: write', error)));
        return pull;
    }
    try {
        return { number: await createPull(github, { head: name, base: into, title: `Fixes for ${into}`, body }) };
    }
    catch (error) {
        await (0,push/* moveBranch */.o)(store, remote, name, { from: commit }).catch(() => log.warn(`The branch ${name} has no pull request and could not be removed. Delete it.`));
        return { refusal: whyNotOpened(error) };
    }
}


/***/ }),

/***/ 11469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ offerFix),
  x: () => (/* binding */ storeOf)
});

// EXTERNAL MODULE: ./src/change/snapshot.ts + 1 modules
var change_snapshot = __webpack_require__(15015);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/context/data.ts
var data = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/fix/commit.ts
var fix_commit = __webpack_require__(56834);
// EXTERNAL MODULE: ./src/fix/fix.ts + 13 modules
var fix = __webpack_require__(24330);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/common/words.ts + 1 modules
var words = __webpack_require__(65869);
// EXTERNAL MODULE: ./src/report/escaping.ts
var escaping = __webpack_require__(18280);
// EXTERNAL MODULE: ./src/fix/outcome-lines.ts
var outcome_lines = __webpack_require__(1981);
;// CONCATENATED MODULE: ./src/fix/markdown.ts





/** With the patch, these keep a reply under GitHub's 65,536 characters. */
const OUTCOME_CHARS = 15_000;
const PATCH_CHARS = 40_000;
function fixMarkdown(result) {
    const lines = (0,outcome_lines/* outcomeLines */.q)(result).map(({ good, label, finding, text }) => `- ${good ? '✅' : '⚠️'} **${label}**${finding ? ` ${(0,escaping/* inlineCode */.ti)(finding.id)}` : ''}: ${(0,escaping/* prose */.CS)((0,words/* clip */.$Q)(text, 1000))}`);
    let left = OUTCOME_CHARS;
    const shown = lines.filter((line) => (left -= line.length) >= 0);
    if (shown.length < lines.length)
        shown.push(`- and ${lines.length - shown.length} more`);
    return (0,data/* paragraphs */.qN)(shown.join('\n'), (0,escaping/* prose */.CS)((0,words/* clip */.$Q)(result.summary, 1500)));
}
/**
 * The patch and how to apply it. A comment cannot carry every byte, and never carries a secret.
 * @param diff The masked form, for reading only.
 * @param where Completes "in a checkout of …".
 */
function patchMarkdown(patch, diff, where, mask) {
    const fits = (text) => text.length <= PATCH_CHARS && mask(text) === text;
    const block = (text) => (0,escaping/* codeBlock */.DV)(text.replace(/\n$/, ''), 'diff');
    const apply = `git apply${patch?.bare ? ' --unidiff-zero' : ''}`;
    if (patch) {
        const text = patch.bytes.toString();
        const plain = `Save this as \`fix.patch\`, and run \`${apply} fix.patch\` in a checkout of ${where}.\n\n${block(text)}`;
        if ((0,external_node_buffer_.isUtf8)(patch.bytes) && plain.includes(text) && !text.includes('\nGIT binary patch\n') && fits(plain))
            return plain;
        const encoded = [
            block(diff),
            `A comment would change the line ends or the encoding of this patch. Save the text below as \`fix.txt\`, and run \`base64 --decode < fix.txt | ${apply}\` in a checkout of ${where}.`,
            (0,escaping/* folded */.TM)('The exact patch', (0,escaping/* codeBlock */.DV)(patch.bytes.toString('base64').replace(/.{76}(?=.)/g, '$&\n'))),
        ].join('\n\n');
        if (mask(text) === text && fits(encoded))
            return encoded;
    }
    const cause = patch && patch.bytes.length > PATCH_CHARS / 3 ? 'is too long for a comment' : 'would show a credential';
    const readable = block(diff).length <= PATCH_CHARS ? `\n\n${block(diff)}` : '';
    return `An exact patch ${cause}. Make the edits by hand, or run \`ai-review fix\` in a checkout of ${where}.${readable}`;
}

// EXTERNAL MODULE: ./src/fix/patch.ts
var fix_patch = __webpack_require__(55349);
// EXTERNAL MODULE: ./src/fix/run.ts
var run = __webpack_require__(7758);
// EXTERNAL MODULE: ./src/pull/fix-branch.ts + 1 modules
var fix_branch = __webpack_require__(61561);
// EXTERNAL MODULE: ./src/pull/replies.ts
var replies = __webpack_require__(92991);
;// CONCATENATED MODULE: ./src/pull/offer-fix.ts












function storeOf({ snapshot }) {
    if (snapshot instanceof change_snapshot/* GitSnapshot */.x3)
        return snapshot.store;
    throw new Error('A fix needs a change that was read from git.');
}
/** Goes on from the open pull request. Where that is for an older commit, its findings are fixed anew. */
async function withEarlierFixes(input, branch) {
    const { store, change, ids, memory, tests } = input;
    if (!branch?.pull || !branch.record || !branch.tip)
        return input;
    if (branch.record.base !== change.head) {
        const isOpen = (id) => memory?.findings.some(({ group, fixed, dismissal }) => group === id && !fixed && !dismissal) ?? false;
        return { ...input, ids: ids?.length ? (0,lists/* unique */.Am)([...ids, ...branch.record.ids.filter(isOpen)]) : ids };
    }
    const files = await (0,fix_commit/* editedBetween */.kT)(store, change.head, branch.tip);
    tests?.folder.startFrom(files);
    return { ...input, change: await (0,run/* changeAt */.c)(input, { tree: branch.tip, files }), linterResults: undefined };
}
function whyNoPush({ write }, branch) {
    if (!branch)
        return 'the branch is in a fork.';
    if (!write)
        return 'this is a dry run.';
    return branch.tip && !branch.record
        ? `someone else has pushed to ${(0,escaping/* inlineCode */.ti)(branch.name)}. Merge or delete that branch to get a new one.`
        : undefined;
}
/**
 * Fixes findings or failing tests on a commit, and opens or updates the one pull request into its branch. Where it
 * cannot, the text holds the patch. Nothing is ever pushed to the branch itself.
 */
async function offerFix(context, request) {
    const { github, mask, log, signal } = context;
    const { change, model } = request.input;
    if ('unavailable' in model)
        throw new errors/* UsageError */.e(`A fix needs a model, but ${model.unavailable}.`);
    const store = storeOf(change);
    const branch = request.inFork ? undefined : await (0,fix_branch/* readFixBranch */.OW)(context, store, request.branch);
    const input = await withEarlierFixes({ ...request.input, store, mask, onStep: (step) => log.info(step) }, branch);
    const adds = input.change !== change;
    const result = await (0,fix/* fix */.U)(input);
    signal?.throwIfAborted();
    const { draft, fixed, usage } = result;
    const outcome = fixMarkdown(result);
    const offer = (number, ...texts) => ({
        result,
        text: (0,data/* paragraphs */.qN)(...texts, (0,replies/* costFooter */.D2)(change.head, usage)),
        fixUrl: number === undefined ? undefined : `${github.repositoryUrl}/pull/${number}`,
    });
    const holder = adds ? branch?.pull?.number : undefined;
    if (!draft) {
        if (holder)
            return offer(holder, `AI Review added nothing to the fixes in #${holder}.`, outcome);
        const nothing = outcome
            ? 'AI Review has no fix to offer.'
            : 'No confirmed finding is open, so there is nothing to fix.';
        return offer(undefined, nothing, outcome);
    }
    let refusal = whyNoPush(context, branch);
    if (branch && !refusal) {
        const ids = (0,lists/* unique */.Am)([...((adds && branch.record?.ids) || []), ...fixed.map(({ id }) => id)]);
        const contents = { tree: draft.tree, parent: input.change.head, findings: fixed.length };
        const commit = await (0,fix_commit/* commitFix */.zk)(store, contents, { base: change.head, ids });
        const published = await (0,fix_branch/* publishFix */.fU)(context, store, branch, {
            commit,
            adds,
            text: `${request.origin}\n\n${outcome}`,
        });
        if ('number' in published) {
            const { number } = published;
            const done = !branch.pull
                ? `opened #${number} with a fix`
                : adds
                    ? `added a fix to #${number}`
                    : `replaced the fixes in #${number}, which were for an older commit`;
            return offer(number, `AI Review ${done}. Merge it to take that into ${(0,escaping/* inlineCode */.ti)(request.branch)}.`, outcome);
        }
        refusal = published.refusal;
    }
    const where = (0,escaping/* inlineCode */.ti)(adds && branch ? branch.name : request.branch);
    const patch = patchMarkdown(await (0,fix_patch/* exactPatch */.O)(store, draft.files, mask), draft.diff, where, mask);
    return offer(holder, `AI Review has a fix, but no pull request for it, because ${(0,escaping/* prose */.CS)(refusal ?? '')}`, outcome, patch);
}


/***/ })

};
