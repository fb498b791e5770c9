export const id = 5378;
export const ids = [5378,1097,8400];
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

/***/ 55057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ LocalRepository)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/change/encoding.ts
var encoding = __webpack_require__(355);
// EXTERNAL MODULE: ./src/change/git.ts
var git = __webpack_require__(16352);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/change/locate.ts



async function askGit(cwd, env, root) {
    const parts = ['--absolute-git-dir', '--git-path', 'objects', '--show-object-format'];
    try {
        const answer = await (0,git/* gitText */.q_)(['rev-parse', root, ...parts], { cwd, env: { ...env, LC_ALL: 'C' } });
        const [top = '', gitDir = '', objects = '', objectFormat = ''] = answer.split('\n');
        return { root: top, gitDir, objects: (0,external_node_path_.resolve)(cwd, objects), index: (0,external_node_path_.join)(gitDir, 'index'), objectFormat };
    }
    catch (error) {
        if (error instanceof git/* GitError */.XS && /not a git repository|work tree/.test(error.message))
            return undefined;
        throw error;
    }
}
const isSameFolder = (a, b) => (0,external_node_fs_.existsSync)(a) && (0,external_node_fs_.realpathSync)(a) === (0,external_node_fs_.realpathSync)(b);
/**
 * Git starts a hook at the root, with variables that are only right there. Given GIT_DIR alone it takes the current
 * folder for the root, so after a `cd` the ignore rules above that folder would no longer apply.
 */
async function findWorkTree(cwd) {
    const { GIT_DIR, GIT_WORK_TREE, ...plain } = process.env;
    const around = await askGit(cwd, plain, '--show-toplevel');
    if (!GIT_DIR && !GIT_WORK_TREE)
        return around;
    if (around) {
        const isOwn = GIT_DIR && isSameFolder((0,external_node_path_.resolve)(around.root, GIT_DIR), around.gitDir);
        const declared = GIT_WORK_TREE ?? (await (0,git/* gitText */.q_)(['config', 'core.worktree'], { cwd, okCodes: [1, 128] }));
        if (!declared || (isOwn && !(0,external_node_path_.isAbsolute)(declared)))
            return around;
    }
    // A work tree that was named on purpose, as for a repository of dotfiles.
    return askGit(cwd, process.env, '--show-toplevel');
}
/** `git commit --all` shows its hooks another index. It does not count once the hook has gone to another repository. */
function indexOf({ root, gitDir, index }) {
    if (!process.env.GIT_INDEX_FILE)
        return index;
    const named = (0,external_node_path_.resolve)(root, process.env.GIT_INDEX_FILE);
    const folder = (0,external_node_path_.dirname)(named);
    const isForeign = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'HEAD')) && !isSameFolder(folder, gitDir);
    return (0,external_node_fs_.existsSync)(named) && !isForeign ? named : index;
}
/** @param bare Also finds a repository that has no work tree. */
async function locateRepository(cwd, bare) {
    const found = await findWorkTree(cwd);
    if (found)
        return { ...found, index: indexOf(found) };
    return bare ? askGit(cwd, process.env, '--absolute-git-dir') : undefined;
}

// EXTERNAL MODULE: ./src/change/store.ts + 1 modules
var store = __webpack_require__(56736);
;// CONCATENATED MODULE: ./src/change/local.ts








/** Each of these would else run a program, write to the repository or refuse a harmless file. */
const QUIET_SETTINGS = [
    `core.hooksPath=${external_node_os_.devNull}`,
    'core.fsmonitor=false',
    'core.splitIndex=false',
    'core.safecrlf=false',
    'gc.auto=0',
    'maintenance.auto=false',
];
/** A user's own repository. Nothing here writes to it: new objects go to a private store. */
class LocalRepository {
    paths;
    root;
    /** The user's environment, with no doubt left about which repository is meant. */
    env;
    constructor(paths) {
        this.paths = paths;
        const { root, gitDir, index } = paths;
        this.root = root;
        this.env = { ...process.env, GIT_DIR: gitDir, GIT_WORK_TREE: root, GIT_INDEX_FILE: index };
    }
    /** `undefined` outside a work tree or, with `bare`, outside any repository. */
    static async find(cwd, { bare = false } = {}) {
        const paths = await locateRepository(cwd, bare);
        return paths && new LocalRepository(paths);
    }
    get isBare() {
        return this.root === this.paths.gitDir;
    }
    openStore() {
        return store/* ObjectStore */.L.create((0,external_node_os_.tmpdir)(), this.paths.objects, this.paths.objectFormat);
    }
    async commit(ref) {
        return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
    }
    async mergeBase(ref, tip) {
        // In the middle of a merge, the files already hold what is being merged.
        const merging = await this.commit('MERGE_HEAD');
        const base = await this.ask(['merge-base', tip, 'HEAD', ...(merging ? [merging] : [])]);
        if (base)
            return base;
        throw new errors/* UsageError */.e(`${ref} and HEAD share no commit. In a shallow clone run \`git fetch --unshallow\`, or name another --base.`);
    }
    /** The commit messages since `base`, which stand in for a pull request's description. */
    async messages(base) {
        const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%B'];
        return (await this.ask(['log', ...format, '--max-count=20', `${base}..HEAD`, '--'])) ?? '';
    }
    async remoteUrl() {
        return this.ask(['config', 'remote.origin.url']);
    }
    /**
     * The staged files, or everything on disk that git does not ignore, as a tree in `store`.
     * `nested` names the untracked repositories and worktrees, which are left out.
     */
    async writeTree(store, source) {
        const index = (0,external_node_path_.join)(store.directory, 'index-local');
        const original = await (0,promises_.stat)(this.paths.index).catch(() => undefined);
        if (original) {
            await (0,promises_.copyFile)(this.paths.index, index);
            // Git rereads files that are as new as the index. With a later date it would miss a quick edit.
            await (0,promises_.utimes)(index, original.atime, original.mtime);
        }
        const run = (args, input) => this.inStore(store, args, { env: { GIT_INDEX_FILE: index, GIT_LITERAL_PATHSPECS: '0' }, input });
        let nested = [];
        if (source === 'disk') {
            const [untracked, sparse] = await Promise.all([
                run(['ls-files', '-z', '--others', '--exclude-standard']),
                this.ask(['config', '--type=bool', 'core.sparseCheckout']),
            ]);
            // Git lists files, and a folder only where it is a repository. Latin-1 keeps a name's bytes.
            const folders = untracked
                .toString('latin1')
                .split('\0')
                .filter((path) => path.endsWith('/'));
            nested = folders.map((path) => Buffer.from(path, 'latin1'));
            const pathspecs = folders.map((path) => `:(exclude,literal)${path.slice(0, -1)}\0`).join('');
            const flags = [
                '--pathspec-from-file=-',
                '--pathspec-file-nul',
                ...(sparse === 'true' ? ['--sparse'] : []),
            ];
            await run(['add', '--all', ...flags], Buffer.from(pathspecs, 'latin1')).catch((error) => {
                throw new errors/* UsageError */.e(`${(0,errors/* messageOf */.b)(error)}. Mend or git-ignore that path, or pass --staged.`);
            });
        }
        else if ((await run(['ls-files', '--unmerged'])).length > 0)
            throw new errors/* UsageError */.e('Some files have merge conflicts. Resolve and stage them, or leave out --staged.');
        // Without the flag a partial clone would fetch every file outside its sparse checkout.
        const tree = (await run(['write-tree', '--missing-ok'])).toString().trim();
        return { tree, nested: nested.map(encoding/* decodePath */.q0) };
    }
    /** A partial clone fetches contents on demand, which only git in that clone can do. */
    async hydrate(store, tip, change) {
        const promisors = String.raw `^(remote\..*\.promisor|extensions\.partialclone)$`;
        if (!(await this.ask(['config', '--get-regexp', promisors])))
            return;
        store.supply = (id) => this.inStore(store, ['cat-file', '-s', id]);
        await this.inStore(store, ['ls-tree', '-r', '-d', tip]);
        if (change)
            await this.inStore(store, ['diff-tree', '-r', '--shortstat', change.base, change.head]);
    }
    /** Git as the user has set it up, since their ignore rules and filters decide what a commit would hold. */
    inStore(store, args, { env, input } = {}) {
        return (0,git/* git */.$Y)([...QUIET_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.root,
            env: { ...this.env, GIT_OBJECT_DIRECTORY: (0,external_node_path_.join)(store.directory, 'objects'), ...env },
            input,
        });
    }
    /** For commands that only read. `undefined` where git has no answer. */
    async ask(args) {
        return (await (0,git/* gitText */.q_)(args, { cwd: this.root, env: this.env, okCodes: [1, 128] })) || undefined;
    }
}


/***/ }),

/***/ 62788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   es: () => (/* binding */ usingStore),
/* harmony export */   j9: () => (/* binding */ withCheckout),
/* harmony export */   yl: () => (/* binding */ writeHead)
/* harmony export */ });
/* harmony import */ var _change_local__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55057);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65869);


/** The store holds uncommitted code, so none of these may leave it behind. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
async function usingStore(store, work) {
    const controller = new AbortController();
    // The first Ctrl-C reports what was found so far and removes the store. A second one ends the process.
    const interrupt = () => controller.abort();
    for (const name of STOP_SIGNALS)
        process.once(name, interrupt);
    try {
        return await work(controller.signal);
    }
    catch (error) {
        throw controller.signal.aborted ? new Error('Interrupted.') : error;
    }
    finally {
        for (const name of STOP_SIGNALS)
            process.off(name, interrupt);
        await store?.close();
    }
}
/** Opens the repository around the current folder, if there is one, for as long as `work` runs. */
async function withCheckout(work) {
    const repository = await _change_local__WEBPACK_IMPORTED_MODULE_0__/* .LocalRepository */ .O.find('.');
    const checkout = repository && { repository, store: await repository.openStore() };
    return usingStore(checkout?.store, (signal) => work(checkout, signal));
}
/** Writes the staged files, or those on disk, to the store. The notices name what is left out. */
async function writeHead({ repository, store }, source) {
    const [{ tree, nested }, commit] = await Promise.all([
        repository.writeTree(store, source),
        repository.commit('HEAD'),
    ]);
    // A commit's id means more to a reader than a tree's, where nothing is uncommitted.
    const head = commit && (await store.idOf(`${commit}^{tree}`)) === tree ? commit : tree;
    const leftOut = `Left out, as git repositories of their own: ${(0,_common_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(nested.join(', '), 300)}`;
    return { head, notices: nested.length > 0 ? [leftOut] : [] };
}


/***/ }),

/***/ 36309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ readConfigFile),
/* harmony export */   Th: () => (/* binding */ foundConfig),
/* harmony export */   bs: () => (/* binding */ folderConfig),
/* harmony export */   "if": () => (/* binding */ findConfigFile),
/* harmony export */   iu: () => (/* binding */ givenConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _config_parse__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58353);
/* harmony import */ var _config_schema__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87158);
/* harmony import */ var _config_user_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66542);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81783);







async function readConfigFile(path) {
    return (0,_config_parse__WEBPACK_IMPORTED_MODULE_3__/* .parseConfig */ .o4)(await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readUserText */ .nD)(path, (message) => _console__WEBPACK_IMPORTED_MODULE_6__/* .stderr */ .vF.warn(message)), path);
}
/** The file that `--config` names, if it is given. */
async function givenConfig(flags) {
    return flags.config === undefined ? undefined : readConfigFile(flags.config);
}
function entryAt(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch {
        return undefined;
    }
}
function findConfigFile(root) {
    return _config_load__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_PATHS */ .iE.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)).find(entryAt);
}
/** The config in the folder `root`, read as a review would read it once committed. */
async function folderConfig(root) {
    const found = findConfigFile(root);
    if (!found)
        return { config: (0,_config_schema__WEBPACK_IMPORTED_MODULE_4__/* .defaultConfig */ .sb)() };
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)('.', found);
    if (!entryAt(path)?.isFile())
        throw (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .unreadableConfig */ .Mx)(path);
    return { path, config: await readConfigFile(path) };
}
/** The config in a snapshot or, outside a repository, in the current folder. */
async function foundConfig(snapshot) {
    if (!snapshot)
        return folderConfig('.');
    const { path, config = (0,_config_schema__WEBPACK_IMPORTED_MODULE_4__/* .defaultConfig */ .sb)(), error } = await (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .storedConfig */ .qK)(snapshot, _config_load__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_PATHS */ .iE);
    if (error)
        throw error;
    return { path, config };
}


/***/ }),

/***/ 95343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   doctorCommand: () => (/* binding */ doctorCommand)
/* harmony export */ });
/* harmony import */ var _change_snapshot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15015);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(71922);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61036);
/* harmony import */ var _doctor_doctor__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14246);
/* harmony import */ var _doctor_render__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96619);
/* harmony import */ var _doctor_results__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(11437);
/* harmony import */ var _checkout__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62788);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36309);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81783);
/* harmony import */ var _remote__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83478);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81957);











const NO_KEY = 'ANTHROPIC_API_KEY is not set. Set it, or choose a cloud with AI_REVIEW_PROVIDER';
const OUT_OF_REACH = (0,_doctor_results__WEBPACK_IMPORTED_MODULE_9__/* .resultsAbout */ .M)('github').notChecked("The workflow's own secrets, token and MCP servers. Comment `/ai-review doctor` on a pull request to check those");
/** The working tree and not the base branch, so that a set-up can be tried before it is merged. */
async function loadSettings(checkout, named, overrides) {
    const trusted = checkout &&
        new _change_snapshot__WEBPACK_IMPORTED_MODULE_0__/* .GitSnapshot */ .x3(checkout.store, (await checkout.repository.writeTree(checkout.store, 'disk')).tree);
    if (trusted)
        await checkout.repository.hydrate(trusted.store, trusted.treeish);
    const { path, config } = named === undefined ? await (0,_config_file__WEBPACK_IMPORTED_MODULE_5__/* .foundConfig */ .Th)(trusted) : { path: named, config: await (0,_config_file__WEBPACK_IMPORTED_MODULE_5__/* .readConfigFile */ .RG)(named) };
    return { config: (0,_config_load__WEBPACK_IMPORTED_MODULE_1__/* .withOverrides */ .Sn)(config, overrides), trusted, origin: path ?? 'The default config' };
}
async function doctorCommand(flags) {
    const overrides = (0,_config_load__WEBPACK_IMPORTED_MODULE_1__/* .parseOverrides */ .f$)(flags);
    const named = flags.repo === undefined ? {} : (0,_remote__WEBPACK_IMPORTED_MODULE_7__.parseRepository)(flags.repo);
    const github = await (0,_remote__WEBPACK_IMPORTED_MODULE_7__.openGitHub)(named).catch((error) => ({ unavailable: (0,_common_errors__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .b)(error) }));
    const report = await (0,_checkout__WEBPACK_IMPORTED_MODULE_4__/* .withCheckout */ .j9)((checkout, signal) => {
        if (process.stderr.isTTY)
            _console__WEBPACK_IMPORTED_MODULE_6__/* .stderr */ .vF.info('Calling each model, and reviewing a built-in example…');
        return (0,_doctor_doctor__WEBPACK_IMPORTED_MODULE_2__/* .doctor */ .A)({
            load: () => loadSettings(checkout, flags.config, overrides),
            connect: async () => {
                const { model } = await (0,_settings__WEBPACK_IMPORTED_MODULE_8__/* .modelFromEnv */ .BK)();
                return { model: 'unavailable' in model ? { unavailable: NO_KEY } : model, signal };
            },
            mask: (0,_settings__WEBPACK_IMPORTED_MODULE_8__/* .maskFromEnv */ .mE)(),
            github,
            hasWorkflowToken: false,
        });
    });
    report.results.push(OUT_OF_REACH);
    if (flags.format === 'json')
        (0,_console__WEBPACK_IMPORTED_MODULE_6__/* .printJson */ .Q2)(report);
    else
        (0,_console__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(flags.format === 'text' ? (0,_doctor_render__WEBPACK_IMPORTED_MODULE_3__/* .doctorText */ .lW)(report, (0,_console__WEBPACK_IMPORTED_MODULE_6__/* .paintFor */ .ev)(process.stdout)) : (0,_doctor_render__WEBPACK_IMPORTED_MODULE_3__/* .doctorMarkdown */ .tJ)(report));
    if (report.ok)
        return 0;
    return (0,_doctor_results__WEBPACK_IMPORTED_MODULE_9__/* .anyFailed */ .e)(report.results.filter(({ topic }) => topic === 'config')) ? 2 : 3;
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

/***/ 66542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   bv: () => (/* binding */ readStream),
/* harmony export */   nD: () => (/* binding */ readUserText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _change_encoding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(355);
/* harmony import */ var _change_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36118);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);




/** Stops just past the largest patch, so that a device or an endless pipe cannot fill the memory. */
async function readStream(stream) {
    const pieces = [];
    let size = 0;
    for await (const piece of stream) {
        pieces.push(piece);
        if ((size += piece.length) > _change_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.changeBytes)
            break;
    }
    return Buffer.concat(pieces);
}
async function readUserFile(path) {
    try {
        return await readStream((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path));
    }
    catch (error) {
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`Could not read ${path} (${(0,_common_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .b)(error).replace(/,.*/s, '')}). Check the path.`);
    }
}
/** A file that the user named, in any encoding that an editor or a shell saves. */
async function readUserText(path, warn) {
    const decoded = (0,_change_encoding__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(await readUserFile(path));
    if (!decoded)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${path} is no text file. Save it as UTF-8.`);
    // A code page is a guess, and a wrong one garbles instructions without any error.
    if (!decoded.encoding.startsWith('UTF'))
        warn?.(`${path} was read as ${decoded.encoding}, so characters outside ASCII may be wrong. Save it as UTF-8.`);
    return decoded.text;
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

/***/ 50957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ STATUS_NAME),
/* harmony export */   JB: () => (/* binding */ createStatus),
/* harmony export */   vM: () => (/* binding */ listStatuses)
/* harmony export */ });
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65869);

const STATUS_NAME = 'ai-review';
/** Returns its id. */
async function createStatus({ octokit, scope }, sha, { state, description, url }) {
    // GitHub takes 140 characters, and none outside the basic plane.
    const plain = (0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(description.replace(/[\u{10000}-\u{10ffff}`]/gu, '').replace(/\s+/g, ' '), 140);
    const { data } = await octokit.rest.repos.createCommitStatus({
        ...scope,
        sha,
        state,
        context: STATUS_NAME,
        description: plain,
        target_url: url,
    });
    return data.id;
}
/** Ours, newest first. It stops at the page that reaches back to the id `since`. */
async function listStatuses({ octokit, scope }, ref, since = Infinity) {
    const statuses = [];
    const pages = octokit.paginate.iterator(octokit.rest.repos.listCommitStatusesForRef, {
        ...scope,
        ref,
        per_page: 100,
    });
    for await (const { data } of pages) {
        for (const { id, context, state, created_at } of data)
            if (context === STATUS_NAME)
                statuses.push({ id, state: state, createdAt: created_at });
        if (statuses.some(({ id }) => id <= since))
            break;
    }
    return statuses;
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


/***/ }),

/***/ 49567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yj: () => (/* binding */ string),
/* harmony export */   ai: () => (/* binding */ number)
/* harmony export */ });
/* unused harmony exports boolean, bigint, date */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);


function string(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedString */ .K_(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodString */ .NDH, params);
}
function number(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedNumber */ .qG(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodNumber */ .rSt, params);
}
function boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}


/***/ })

};
