export const id = 3245;
export const ids = [3245];
export const modules = {

/***/ 78531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ LocalRepository)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71922);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16352);
/* harmony import */ var _store__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56736);






const DEFAULT_BRANCHES = [
    'origin/HEAD',
    'origin/main',
    'origin/master',
    'main',
    'master',
    'trunk',
    'develop',
];
/** Each of these would else run a program, write to the repository or refuse a harmless file. */
const QUIET_SETTINGS = [
    `core.hooksPath=${node_os__WEBPACK_IMPORTED_MODULE_1__.devNull}`,
    'core.fsmonitor=false',
    'core.splitIndex=false',
    'core.safecrlf=false',
    'gc.auto=0',
    'maintenance.auto=false',
];
/** A user's own repository. Nothing here writes to it: new objects go to a private store. */
class LocalRepository {
    root;
    objects;
    index;
    objectFormat;
    constructor(root, objects, index, objectFormat) {
        this.root = root;
        this.objects = objects;
        this.index = index;
        this.objectFormat = objectFormat;
    }
    /** `undefined` outside a work tree. */
    static async find(cwd) {
        const args = [
            'rev-parse',
            '--show-toplevel',
            '--git-path',
            'objects',
            '--git-path',
            'index',
            '--show-object-format',
        ];
        try {
            const answer = await (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)(args, { cwd, env: { ...process.env, LC_ALL: 'C' } });
            const [root = '', objects = '', index = '', format = ''] = answer.split('\n');
            return new LocalRepository(root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, objects), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(cwd, index), format);
        }
        catch (error) {
            if (error instanceof _git__WEBPACK_IMPORTED_MODULE_3__/* .GitError */ .XS && /not a git repository|work tree/.test(error.message))
                return undefined;
            throw error;
        }
    }
    openStore() {
        return _store__WEBPACK_IMPORTED_MODULE_4__/* .ObjectStore */ .L.create((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), this.objects, this.objectFormat);
    }
    async commit(ref) {
        return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
    }
    async defaultBranch() {
        const configured = await this.ask(['config', 'init.defaultBranch']);
        for (const name of [...DEFAULT_BRANCHES, ...(configured ? [configured] : [])]) {
            if (await this.commit(name))
                return name;
        }
        return undefined;
    }
    async mergeBase(ref, tip) {
        // In the middle of a merge, the files already hold what is being merged.
        const merging = await this.commit('MERGE_HEAD');
        const base = await this.ask(['merge-base', tip, 'HEAD', ...(merging ? [merging] : [])]);
        if (base)
            return base;
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`${ref} and HEAD share no commit. In a shallow clone run \`git fetch --unshallow\`, or name another --base.`);
    }
    /** The commit messages since `base`, which stand in for a pull request's description. */
    async messages(base) {
        const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%B'];
        return (await this.ask(['log', ...format, '--max-count=20', `${base}..HEAD`, '--'])) ?? '';
    }
    async remoteUrl() {
        return this.ask(['config', 'remote.origin.url']);
    }
    /** The staged files, or everything on disk that git does not ignore, as a tree in `store`. */
    async writeTree(store, source) {
        const index = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(store.directory, 'index-local');
        const original = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(this.index).catch(() => undefined);
        if (original) {
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.copyFile)(this.index, index);
            // Git rereads files that are as new as the index. With a later date it would miss a quick edit.
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.utimes)(index, original.atime, original.mtime);
        }
        const run = (...args) => this.inStore(store, args, { GIT_INDEX_FILE: index });
        if (source === 'disk') {
            const sparse = (await this.ask(['config', '--type=bool', 'core.sparseCheckout'])) === 'true';
            await run('add', '--all', ...(sparse ? ['--sparse'] : [])).catch((error) => {
                throw new _common_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(`${(0,_common_errors__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .b)(error)}. Mend or git-ignore that path, or pass --staged.`);
            });
        }
        else if (await run('ls-files', '--unmerged'))
            throw new _common_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e('Some files have merge conflicts. Resolve and stage them, or leave out --staged.');
        // Without the flag a partial clone would fetch every file outside its sparse checkout.
        return run('write-tree', '--missing-ok');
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
    inStore(store, args, more) {
        const env = { ...process.env, GIT_OBJECT_DIRECTORY: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(store.directory, 'objects'), ...more };
        return (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)([...QUIET_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.root,
            env,
        });
    }
    async ask(args) {
        return (await (0,_git__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)(args, { cwd: this.root, okCodes: [1, 128] })) || undefined;
    }
}


/***/ }),

/***/ 23245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkConfigCommand: () => (/* binding */ checkConfigCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _change_local__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78531);
/* harmony import */ var _config_schema__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87158);
/* harmony import */ var _review_reviewers_roster__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22366);
/* harmony import */ var _review_notices__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27821);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36309);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81783);







async function checkConfigCommand(file, flags) {
    const found = async () => {
        const path = (0,_config_file__WEBPACK_IMPORTED_MODULE_5__/* .findConfigFile */ ["if"])((await _change_local__WEBPACK_IMPORTED_MODULE_1__/* .LocalRepository */ .O.find('.'))?.root ?? '.');
        return path && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)('.', path);
    };
    const named = file ?? flags.config;
    const path = named ?? (await found());
    const read = named === undefined ? _config_file__WEBPACK_IMPORTED_MODULE_5__/* .readFoundConfig */ .v7 : _config_file__WEBPACK_IMPORTED_MODULE_5__/* .readConfigFile */ .RG;
    const config = path === undefined ? (0,_config_schema__WEBPACK_IMPORTED_MODULE_2__/* .defaultConfig */ .sb)() : await read(path);
    const reviewers = (0,_review_reviewers_roster__WEBPACK_IMPORTED_MODULE_3__/* .enabledReviewers */ .a)(config);
    for (const notice of (0,_review_notices__WEBPACK_IMPORTED_MODULE_4__/* .unpricedNotices */ .c)([...reviewers, config.verifier, config.escalate].map(({ model }) => model)))
        _console__WEBPACK_IMPORTED_MODULE_6__/* .stderr */ .vF.warn(notice);
    if (flags.format === 'json')
        (0,_console__WEBPACK_IMPORTED_MODULE_6__/* .printJson */ .Q2)(config);
    else {
        const state = path ? `${path} is valid.` : 'There is no .ai-review.yml, so the defaults apply.';
        (0,_console__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)(`${state}\nReviewers: ${reviewers.map(({ name }) => name).join(', ') || 'none'}. Blocks on: ${config.fail_on}.`);
    }
    return 0;
}


/***/ }),

/***/ 36309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   RG: () => (/* binding */ readConfigFile),
/* harmony export */   bv: () => (/* binding */ readStream),
/* harmony export */   "if": () => (/* binding */ findConfigFile),
/* harmony export */   v7: () => (/* binding */ readFoundConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _change_encoding__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(355);
/* harmony import */ var _change_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36118);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71922);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61036);
/* harmony import */ var _config_parse__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58353);







/** Stops just past the largest patch, so that a device or an endless pipe cannot fill the memory. */
async function readStream(stream) {
    const pieces = [];
    let size = 0;
    for await (const piece of stream) {
        pieces.push(piece);
        if ((size += piece.length) > _change_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.changeBytes)
            break;
    }
    return Buffer.concat(pieces);
}
async function readUserFile(path) {
    try {
        return await readStream((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path));
    }
    catch (error) {
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .e(`Could not read ${path} (${(0,_common_errors__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .b)(error).replace(/,.*/s, '')}). Check the path.`);
    }
}
async function readConfigFile(path) {
    const text = (0,_change_encoding__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(await readUserFile(path));
    if (text === undefined)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .e(`${path} is no text file. Save it as UTF-8.`);
    return (0,_config_parse__WEBPACK_IMPORTED_MODULE_5__/* .parseConfig */ .o4)(text, path);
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
    return _config_load__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_PATHS */ .iE.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)).find(entryAt);
}
/** A file that `findConfigFile` found, read as a review would read it once committed. */
async function readFoundConfig(path) {
    if (!entryAt(path)?.isFile())
        throw (0,_config_load__WEBPACK_IMPORTED_MODULE_4__/* .unreadableConfig */ .Mx)(path);
    return readConfigFile(path);
}


/***/ }),

/***/ 27821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ unpricedNotices),
/* harmony export */   l: () => (/* binding */ noticesOf)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29324);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73596);
/* harmony import */ var _context_guidance__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55945);
/* harmony import */ var _model_prices__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10435);
/* harmony import */ var _triage__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46738);





function unpricedNotices(models) {
    return (0,_common_lists__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(models)
        .filter((model) => !(0,_model_prices__WEBPACK_IMPORTED_MODULE_1__/* .isPriced */ .gu)(model))
        .map((model) => `The price of ${model} is not known, so it is counted as the dearest known model.`);
}
async function noticesOf({ surroundings, client, change, skills, notices, }) {
    const cut = [...surroundings.guidance.cut].sort().join(', ');
    return [
        ...(cut
            ? [
                `Guidance was cut to ${(0,_common_words__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(_context_guidance__WEBPACK_IMPORTED_MODULE_0__/* .GUIDANCE_CHARS */ .F, 'character')} a batch: ${cut}. Shorten it, or move parts into \`skills\`.`,
            ]
            : []),
        ...notices,
        ...skills.notices,
        ...unpricedNotices(client.calls.filter((call) => call.cost_usd > 0).map((call) => call.model)),
        ...(0,_triage__WEBPACK_IMPORTED_MODULE_2__/* .remarksOn */ .rc)(change.files, await change.snapshot.paths()),
    ];
}


/***/ })

};
