export const id = 9628;
export const ids = [9628];
export const modules = {

/***/ 355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ splitFields),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   kt: () => (/* binding */ utf16Of),
/* harmony export */   q0: () => (/* binding */ decodePath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const SAMPLE_BYTES = 8000;
/** Real UTF-16 has no such run: its high bytes are seldom printable, but for kana (`0`) and box drawing (`%`). */
const PLAIN_RUN = /[\t\n -$&-/1-~]{32}/;
/** UTF-16 by its byte-order mark, or by the zero in every second byte that ASCII text leaves. */
function utf16Of(bytes) {
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    if (bytes.length % 2 !== 0 || !sample.includes(0))
        return undefined;
    // A mark and one zero in front of a script would else turn it into unreadable characters.
    if (PLAIN_RUN.test(bytes.toString('latin1')))
        return undefined;
    if (sample[0] === 0xff && sample[1] === 0xfe)
        return 'le';
    if (sample[0] === 0xfe && sample[1] === 0xff)
        return 'be';
    let even = 0;
    let odd = 0;
    sample.forEach((byte, i) => byte === 0 && (i % 2 === 0 ? even++ : odd++));
    if (even === 0 && odd > sample.length * 0.4)
        return 'le';
    return odd === 0 && even > sample.length * 0.4 ? 'be' : undefined;
}
function looksBinary(text) {
    if (!text.includes('\0'))
        return false;
    const sample = text.slice(0, SAMPLE_BYTES);
    // Git calls a file binary at its first NUL, which would let one byte hide a source file.
    // eslint-disable-next-line no-control-regex
    const odd = sample.match(/[\x00-\x08\x0e-\x1a\x1c-\x1f\x80-\x9f\ufffd]/g)?.length ?? 0;
    return odd > sample.length * 0.1;
}
/** UTF-8, UTF-16 or Latin-1 text without its byte-order mark; `undefined` for binary data. */
function decodeText(bytes) {
    const order = utf16Of(bytes);
    let text = order
        ? (order === 'le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le')
        : bytes.toString();
    // One stray byte in UTF-8 must not garble the rest, so Latin-1 is chosen only where nothing else decoded.
    if (!order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !/[\u0080-\ufffc]/.test(text))
        text = bytes.toString('latin1');
    return looksBinary(text) ? undefined : text.replace(/^\ufeff/, '');
}
/** Git stores a path as bytes, which need not be UTF-8. */
function decodePath(bytes) {
    return bytes.toString((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1');
}
/** The fields of a `-z` listing. */
function splitFields(listing) {
    const fields = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(listing)
        ? listing.toString().split('\0')
        : listing
            .toString('latin1')
            .split('\0')
            .map((field) => decodePath(Buffer.from(field, 'latin1')));
    return fields.slice(0, -1);
}


/***/ }),

/***/ 16352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   q_: () => (/* binding */ gitText)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73596);


class GitError extends Error {
    name = 'GitError';
}
function git(args, options = {}) {
    const { cwd, env, input, signal, timeoutMs = 120_000, maxBytes = Infinity, okCodes = [] } = options;
    const command = `git ${args.find((arg) => /^[a-z-]+$/.test(arg) && !arg.startsWith('-'))}`;
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd, env, signal });
        const output = [];
        let size = 0;
        let stderr = '';
        const giveUp = (error) => {
            clearTimeout(timer);
            // Git's transport process can outlive git, and would keep these pipes and so this process open.
            child.stdout.destroy();
            child.stderr.destroy();
            reject(error);
        };
        const timer = setTimeout(() => {
            child.kill('SIGKILL');
            giveUp(new GitError(`${command} took more than ${timeoutMs / 1000} s and was stopped`));
        }, timeoutMs);
        child.stdout.on('data', (data) => {
            output.push(data);
            if ((size += data.length) > maxBytes)
                child.kill();
        });
        child.stderr.on('data', (data) => (stderr += data.toString()));
        child.on('error', (error) => {
            giveUp(error.code === 'ENOENT' ? new GitError('git was not found. Install git 2.31 or later.') : error);
        });
        child.on('close', (code) => {
            clearTimeout(timer);
            if (code === 0 || size > maxBytes || okCodes.includes(code ?? -1))
                resolve(Buffer.concat(output));
            else
                reject(new GitError(`${command} failed: ${(0,_common_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_common_words__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(stderr), 400) || `exit code ${code}`}`));
        });
        // Git may exit before it has read its input; its exit code then says why.
        child.stdin.on('error', () => undefined).end(input);
    });
}
async function gitText(args, options) {
    return (await git(args, options)).toString().trim();
}


/***/ }),

/***/ 36118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   i: () => (/* binding */ megabytes)
/* harmony export */ });
const MB = 1024 * 1024;
/** Each is far above real use. What passes one is listed as unreviewed, never cut silently. */
const LIMITS = {
    fileBytes: 10 * MB,
    lineChars: 20_000,
    changeBytes: 100 * MB,
    changeFiles: 20_000,
};
function megabytes(bytes) {
    return `${Number((bytes / MB).toFixed(1))} MB`;
}


/***/ }),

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

/***/ 56736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ ObjectStore)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/change/git.ts
var git = __webpack_require__(16352);
// EXTERNAL MODULE: ./src/change/limits.ts
var limits = __webpack_require__(36118);
;// CONCATENATED MODULE: ./src/change/blobs.ts



const OVERSIZE_PREVIEW = 8000;
/** Reads any number of blobs through one `git cat-file` process. */
class BlobReader {
    child;
    requests = [];
    header = '';
    current;
    failure;
    constructor(env) {
        this.child = (0,external_node_child_process_.spawn)('git', ['cat-file', '--batch'], { env });
        let stderr = '';
        this.child.stdout.on('data', (data) => this.receive(data));
        this.child.stderr.on('data', (data) => (stderr += data.toString()));
        this.child.stdin.on('error', () => undefined);
        this.child.on('error', (error) => this.fail(error));
        this.child.on('close', () => this.fail(new git/* GitError */.XS(`git cat-file ended early. ${stderr}`.trim())));
    }
    read(id) {
        if (this.failure)
            return Promise.reject(this.failure);
        return new Promise((resolve, reject) => {
            this.requests.push({ resolve, reject });
            this.child.stdin.write(`${id}\n`);
        });
    }
    close() {
        this.child.kill();
    }
    receive(data) {
        while (data.length > 0)
            data = this.current ? this.readBody(this.current, data) : this.readHeader(data);
    }
    readHeader(data) {
        const end = data.indexOf('\n');
        this.header += data.toString('latin1', 0, end < 0 ? data.length : end);
        if (end < 0)
            return Buffer.alloc(0);
        const size = Number(this.header.split(' ')[2]);
        if (Number.isNaN(size))
            this.requests.shift()?.reject(new git/* GitError */.XS(`git has no object: ${this.header}`));
        else
            this.current = {
                size,
                bytes: Buffer.alloc(size > limits/* LIMITS */.b.fileBytes ? OVERSIZE_PREVIEW : size),
                received: 0,
            };
        this.header = '';
        return data.subarray(end + 1);
    }
    readBody(blob, data) {
        // A line feed follows the content.
        const taken = Math.min(data.length, blob.size + 1 - blob.received);
        if (blob.received < blob.bytes.length)
            data.copy(blob.bytes, blob.received, 0, taken);
        blob.received += taken;
        if (blob.received > blob.size) {
            this.current = undefined;
            this.requests.shift()?.resolve({ size: blob.size, bytes: blob.bytes });
        }
        return data.subarray(taken);
    }
    fail(error) {
        this.failure = error;
        for (const request of this.requests.splice(0))
            request.reject(error);
    }
}

;// CONCATENATED MODULE: ./src/change/store.ts




/** Git's variables that say how to reach a server or find git's own programs. */
const TRANSPORT = /^GIT_(SSL_|PROXY_|HTTP_|EXEC_PATH$)/;
/** What `git init --bare` writes, without the wait for a process that everything else would queue behind. */
async function layOut(directory, objectFormat) {
    const config = `[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\nobjectformat = ${objectFormat}\n`;
    await Promise.all([
        ...['objects/info', 'refs'].map((folder) => (0,promises_.mkdir)((0,external_node_path_.join)(directory, folder), { recursive: true })),
        (0,promises_.writeFile)((0,external_node_path_.join)(directory, 'HEAD'), 'ref: refs/heads/unborn\n'),
        (0,promises_.writeFile)((0,external_node_path_.join)(directory, 'config'), config),
    ]);
}
/**
 * A private bare repository. All diffing and searching happens here, where neither the user's git
 * settings nor a pull request's attributes exist, and where nothing is ever checked out.
 */
class ObjectStore {
    directory;
    userEnv;
    /** Fetches a blob that a partial clone has left on its server. */
    supply;
    reader;
    constructor(directory, 
    /** The user's environment, aimed at this repository. Fetching needs their proxy and certificates. */
    userEnv) {
        this.directory = directory;
        this.userEnv = userEnv;
    }
    /** @param borrowed Another repository's `objects` folder, which is read and never written. */
    static async create(parent, borrowed, objectFormat = 'sha1') {
        await (0,promises_.mkdir)(parent, { recursive: true });
        const directory = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_path_.resolve)(parent), 'ai-review-'));
        await layOut(directory, objectFormat);
        const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_') || TRANSPORT.test(name));
        const store = new ObjectStore(directory, {
            ...Object.fromEntries(inherited),
            GIT_DIR: directory,
            LC_ALL: 'C',
        });
        if (borrowed)
            await (0,promises_.writeFile)((0,external_node_path_.join)(directory, 'objects', 'info', 'alternates'), `${(0,external_node_path_.resolve)(borrowed)}\n`);
        return store;
    }
    git(args, options = {}) {
        return (0,git/* git */.$Y)(args, { cwd: this.directory, ...options, env: { ...this.isolatedEnv(), ...options.env } });
    }
    async text(args, options) {
        return (await this.git(args, options)).toString().trim();
    }
    async blob(id) {
        const reader = (this.reader ??= new BlobReader(this.isolatedEnv()));
        try {
            return await reader.read(id);
        }
        catch (error) {
            if (!this.supply)
                throw error;
            await this.supply(id);
            return reader.read(id);
        }
    }
    async close() {
        this.reader?.close();
        await (0,promises_.rm)(this.directory, { recursive: true, force: true, maxRetries: 3 });
    }
    isolatedEnv() {
        return {
            ...this.userEnv,
            HOME: this.directory,
            XDG_CONFIG_HOME: this.directory,
            GIT_CONFIG_NOSYSTEM: '1',
            GIT_ATTR_NOSYSTEM: '1',
        };
    }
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

/***/ 9628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initCommand: () => (/* binding */ initCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/change/local.ts
var local = __webpack_require__(78531);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/cli/config-file.ts
var config_file = __webpack_require__(36309);
// EXTERNAL MODULE: ./src/cli/console.ts
var console = __webpack_require__(81783);
;// CONCATENATED MODULE: ./src/cli/templates.ts
/** Stands where the action's own repository goes, until `--action` names it. */
const ACTION_PLACEHOLDER = 'OWNER/ai-review@v1';
/** The README shows this same text, and a test holds the two together. */
function workflowTemplate(action) {
    return `name: AI Review
on:
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, edited]
  issue_comment:
    types: [created]
  merge_group:
  workflow_dispatch:
    inputs:
      pr-number:
        description: The pull request to review

permissions:
  contents: read
  issues: read
  pull-requests: write
  statuses: write

# Only a push cancels a running review. Each comment and manual run has a group of its own.
concurrency:
  group: ai-review-\${{ github.event.pull_request.number || github.run_id }}
  cancel-in-progress: \${{ github.event.action == 'synchronize' }}

jobs:
  review:
    if: github.event_name != 'issue_comment' || (github.event.issue.pull_request && contains(github.event.comment.body, '/ai-review'))
    runs-on: ubuntu-latest
    steps:
      - uses: ${action}
        with:
          anthropic-api-key: \${{ secrets.ANTHROPIC_API_KEY }}
          pr-number: \${{ inputs.pr-number }}
`;
}
function configTemplate(action) {
    const [repository, ref] = action.split('@');
    const schema = `# yaml-language-server: $schema=https://raw.githubusercontent.com/${repository}/${ref}/dist/ai-review.schema.json\n`;
    return `${action === ACTION_PLACEHOLDER || !ref ? '' : schema}# Settings for AI Review. Every key is optional, and changes take effect once they are merged.

# The lowest severity that blocks a merge: critical, high, medium, low or never.
fail_on: critical

# Gitignore-style patterns. Lock files and build output are ignored already.
ignore: []

reviewers:
  style:
    # Your conventions, one sentence each.
    rules: []
`;
}

;// CONCATENATED MODULE: ./src/cli/init.ts








async function create(path, text) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
        await (0,promises_.writeFile)(path, text, { flag: 'wx' });
        return true;
    }
    catch (error) {
        const { code, syscall } = error;
        if (code === 'EEXIST' && syscall === 'open')
            return false;
        throw new errors/* UsageError */.e(`Could not write ${path} (${code}). Check that its folder is one you can write to.`);
    }
}
async function initCommand({ action = ACTION_PLACEHOLDER }) {
    if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action))
        throw new errors/* UsageError */.e(`--action is "${action}", but must have the form OWNER/NAME@REF.`);
    const root = (await local/* LocalRepository */.O.find('.'))?.root ?? '.';
    const workflows = ['yaml', 'yml'].map((extension) => (0,external_node_path_.join)(root, '.github', 'workflows', `ai-review.${extension}`));
    const files = [
        [workflows.find((path) => (0,external_node_fs_.existsSync)(path)) ?? workflows[1], workflowTemplate(action)],
        [(0,config_file/* findConfigFile */["if"])(root) ?? (0,external_node_path_.join)(root, '.ai-review.yml'), configTemplate(action)],
    ];
    for (const [path, text] of files) {
        (0,console/* print */.yy)((await create(path, text))
            ? `Wrote ${(0,external_node_path_.relative)('.', path)}`
            : `Kept ${(0,external_node_path_.relative)('.', path)}, which already exists`);
    }
    const steps = [
        ...(action === ACTION_PLACEHOLDER
            ? [`In the workflow, replace ${ACTION_PLACEHOLDER} with the repository and version of this action.`]
            : []),
        'Add the repository secret ANTHROPIC_API_KEY.',
        'Merge both files into the default branch.',
        'To block merges, require the status check `ai-review` in branch protection.',
    ];
    (0,console/* print */.yy)(`\nNext:\n${steps.map((step, i) => `${i + 1}. ${step}`).join('\n')}`);
    return 0;
}


/***/ })

};
