export const id = 5582;
export const ids = [5582];
export const modules = {

/***/ 1933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fixCommand: () => (/* binding */ fixCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(71922);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(65869);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _context_data__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1247);
/* harmony import */ var _fix_disk__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12226);
/* harmony import */ var _fix_fix__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24330);
/* harmony import */ var _fix_outcome_lines__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1981);
/* harmony import */ var _fix_test_folder__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(98584);
/* harmony import */ var _report_escaping__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(18280);
/* harmony import */ var _report_terminal__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87496);
/* harmony import */ var _checkout__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62788);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36309);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(81783);
/* harmony import */ var _local_source__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55359);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(81957);

















const DIFF_COLOURS = { '+': 'green', '-': 'red', '@': 'cyan', d: 'bold' };
function render(result, paint) {
    const diff = (result.draft?.diff ?? '')
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => {
        const colour = DIFF_COLOURS[line.charAt(0)];
        return colour ? paint(colour, line) : (0,_report_escaping__WEBPACK_IMPORTED_MODULE_14__/* .harmless */ .Is)(line);
    });
    const lines = (0,_fix_outcome_lines__WEBPACK_IMPORTED_MODULE_6__/* .outcomeLines */ .q)(result).map(({ good, label, finding, text }) => `${paint(good ? 'green' : 'yellow', finding ? `${label} ${finding.id}:` : `${label}:`)} ${(0,_report_escaping__WEBPACK_IMPORTED_MODULE_14__/* .harmless */ .Is)(text)}`);
    const outcome = lines.join('\n') || 'The review confirmed no finding, so there is nothing to fix.';
    return (0,_context_data__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(diff.join('\n'), (0,_report_escaping__WEBPACK_IMPORTED_MODULE_14__/* .harmless */ .Is)(result.summary), outcome);
}
/** Anything but a yes is a no, the end of the input included. */
async function confirm(question, signal) {
    process.stderr.write(`${question} [y/N] `);
    const lines = (0,node_readline__WEBPACK_IMPORTED_MODULE_1__.createInterface)({ input: process.stdin, terminal: false, signal });
    const answer = await new Promise((resolve) => {
        lines.once('line', resolve).once('close', () => resolve(''));
    });
    lines.close();
    if (!process.stdin.isTTY)
        process.stderr.write('\n');
    return /^y(?:es)?$/i.test(answer.trim());
}
function parseIds(words) {
    const ids = words.flatMap((word) => word.toLowerCase().split(',')).filter(Boolean);
    const odd = ids.find((id) => !/^[0-9a-f]{6}$/.test(id));
    if (odd)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_15__/* .UsageError */ .e(`"${odd}" is no id. An id is the six characters beside a finding, such as 3fa9c1.`);
    return ids;
}
async function fixCommand(words, flags) {
    const startedAt = Date.now();
    const ids = parseIds(words);
    const overrides = (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .parseOverrides */ .f$)(flags);
    if (flags.test?.trim() === '')
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_15__/* .UsageError */ .e('--test is empty. Give a command, such as --test "npm test".');
    const given = await (0,_config_file__WEBPACK_IMPORTED_MODULE_10__/* .givenConfig */ .iu)(flags);
    const { model, mask } = await (0,_settings__WEBPACK_IMPORTED_MODULE_13__/* .requireModel */ .nj)();
    return (0,_checkout__WEBPACK_IMPORTED_MODULE_9__/* .withCheckout */ .j9)(async (checkout, signal) => {
        if (!checkout)
            throw new _common_errors__WEBPACK_IMPORTED_MODULE_15__/* .UsageError */ .e('This folder is not in a git repository. Change to one.');
        const { root } = checkout.repository;
        const loaded = await (0,_local_source__WEBPACK_IMPORTED_MODULE_12__/* .loadWorkingTree */ .U)(checkout, flags, given);
        for (const notice of loaded.notices ?? [])
            _console__WEBPACK_IMPORTED_MODULE_11__/* .stderr */ .vF.info(notice);
        const tests = flags.test
            ? { command: flags.test, folder: await _fix_test_folder__WEBPACK_IMPORTED_MODULE_7__/* .TestFolder */ .P.copyOf(root, signal), env: process.env }
            : undefined;
        const named = flags.config === undefined ? [] : [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, flags.config).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/')];
        const result = await (0,_fix_fix__WEBPACK_IMPORTED_MODULE_5__/* .fix */ .U)({
            ...loaded,
            config: (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .withOverrides */ .Sn)(loaded.config, overrides),
            configPaths: [...(loaded.configPaths ?? []), ...named],
            ...{ model, mask, signal, startedAt, store: checkout.store, ids, tests },
            onCall: (call) => _console__WEBPACK_IMPORTED_MODULE_11__/* .stderr */ .vF.info((0,_report_terminal__WEBPACK_IMPORTED_MODULE_8__/* .callLine */ .LU)(call)),
            onStep: (step) => _console__WEBPACK_IMPORTED_MODULE_11__/* .stderr */ .vF.info(step),
        }).finally(() => tests?.folder.close());
        signal.throwIfAborted();
        (0,_console__WEBPACK_IMPORTED_MODULE_11__/* .print */ .yy)(render(result, (0,_console__WEBPACK_IMPORTED_MODULE_11__/* .paintFor */ .ev)(process.stdout)));
        _console__WEBPACK_IMPORTED_MODULE_11__/* .stderr */ .vF.info(`This cost ${(0,_common_words__WEBPACK_IMPORTED_MODULE_16__/* .dollars */ .E9)(result.usage.cost_usd)}.`);
        const code = result.gaps.length > 0 ? 3 : Number(!(0,_fix_fix__WEBPACK_IMPORTED_MODULE_5__/* .isAllFixed */ .u)(result));
        if (!result.draft)
            return code;
        const files = (0,_common_words__WEBPACK_IMPORTED_MODULE_16__/* .count */ .U9)(result.draft.files.length, 'file');
        const agreed = flags.yes ?? (await confirm(`Edit ${files} in the working tree?`, signal));
        signal.throwIfAborted();
        if (!agreed) {
            _console__WEBPACK_IMPORTED_MODULE_11__/* .stderr */ .vF.info('No file was edited. Pass --yes to edit without being asked.');
            return 1;
        }
        try {
            (0,_fix_disk__WEBPACK_IMPORTED_MODULE_4__/* .writeFiles */ .h)(root, result.draft.files);
        }
        catch (error) {
            throw new Error(`No file was edited, because ${(0,_common_errors__WEBPACK_IMPORTED_MODULE_15__/* .messageOf */ .b)(error)}. Run the command again.`, {
                cause: error,
            });
        }
        _console__WEBPACK_IMPORTED_MODULE_11__/* .stderr */ .vF.info(`Edited ${files}. Nothing was staged or committed.`);
        return code;
    });
}


/***/ }),

/***/ 55359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ loadPatch),
/* harmony export */   U: () => (/* binding */ loadWorkingTree)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _change_default_branch__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49602);
/* harmony import */ var _change_patch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29124);
/* harmony import */ var _change_snapshot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15015);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71922);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61036);
/* harmony import */ var _config_load_commits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64971);
/* harmony import */ var _config_user_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66542);
/* harmony import */ var _checkout__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62788);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36309);










/** A patch holds only parts of files. Inside a repository, the last commit supplies the config and the rest. */
async function loadPatch(file, checkout, signal, given) {
    const bytes = file === '-' ? await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readStream */ .bv)((0,node_stream__WEBPACK_IMPORTED_MODULE_0__.addAbortSignal)(signal, process.stdin)) : await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readUserFile */ .E1)(file);
    const commit = await checkout?.repository.commit('HEAD');
    const trusted = checkout && commit ? new _change_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .GitSnapshot */ .x3(checkout.store, commit) : undefined;
    if (trusted)
        await checkout?.repository.hydrate(trusted.store, trusted.treeish);
    const config = given ?? (await (0,_config_file__WEBPACK_IMPORTED_MODULE_7__/* .foundConfig */ .Th)(trusted)).config;
    const { notices, ...change } = await (0,_change_patch__WEBPACK_IMPORTED_MODULE_1__/* .readPatch */ .H)(bytes, file === '-' ? 'Standard input' : file, {
        ignore: config.ignore,
        trusted,
    });
    return { change, config, trusted, notices, configPaths: _config_load__WEBPACK_IMPORTED_MODULE_3__/* .CONFIG_PATHS */ .iE };
}
/** The commit to take the config from, and the one to compare with. Both are absent before the first commit. */
async function baseOf(repository, ref, staged) {
    const head = await repository.commit('HEAD');
    if (ref === undefined && (staged || !head))
        return { name: 'HEAD', tip: head, base: head };
    const branch = await (ref === undefined ? (0,_change_default_branch__WEBPACK_IMPORTED_MODULE_8__/* .nearestDefaultBranch */ .w4)(repository) : (0,_change_default_branch__WEBPACK_IMPORTED_MODULE_8__/* .namedBranch */ .Au)(repository, ref));
    if (!branch)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_9__/* .UsageError */ .e('No default branch was found (origin/HEAD, main or master). Name one with --base.');
    return { ...branch, base: await repository.mergeBase(branch.name, branch.tip) };
}
/** The staged changes, or all that the working tree has beyond the base branch. */
async function loadWorkingTree(checkout, options, given) {
    const { repository, store } = checkout;
    const commits = await baseOf(repository, options.base, options.staged === true);
    const { head, notices: leftOut } = await (0,_checkout__WEBPACK_IMPORTED_MODULE_6__/* .writeHead */ .yl)(checkout, options.staged ? 'staged' : 'disk');
    const { tip = store.emptyTree, base = store.emptyTree } = commits;
    await repository.hydrate(store, tip, { base, head });
    const loaded = await (0,_config_load_commits__WEBPACK_IMPORTED_MODULE_4__/* .loadCommits */ .L)(store, { tip, base, head }, { config: given });
    const { change, configPaths, notices } = loaded;
    const edited = !given && change.files.find(({ path, status }) => configPaths.includes(path) && status !== 'deleted');
    if (edited)
        notices.push(`The config is read from the base branch. To try your version, pass --config ${edited.path}.`);
    notices.push(...leftOut, commits.base
        ? `Compared with ${commits.name} at ${base.slice(0, 7)}.`
        : 'There is no commit yet, so every file is new.');
    const description = commits.base ? await repository.messages(base) : '';
    return { ...loaded, intent: { title: '', description } };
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
