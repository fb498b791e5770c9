export const id = 9628;
export const ids = [9628];
export const modules = {

/***/ 355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   Kp: () => (/* binding */ splitFields),
/* harmony export */   az: () => (/* binding */ UTF8),
/* harmony export */   bt: () => (/* binding */ UTF8_WITH_MARK),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   q0: () => (/* binding */ decodePath),
/* harmony export */   rK: () => (/* binding */ UNKNOWN_ENCODING)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var chardet__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20629);
/* harmony import */ var chardet__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(chardet__WEBPACK_IMPORTED_MODULE_1__);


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
const UTF8 = 'UTF-8';
const UTF8_WITH_MARK = 'UTF-8 with a byte-order mark';
/** Its ASCII characters are right, and the others may not be. */
const UNKNOWN_ENCODING = 'an unknown encoding';
const GUESS_BYTES = { least: 400, most: 4000 };
const LEAST_CONFIDENCE = 25;
/** The words that hold other bytes than ASCII. Among the code around them, any file would pass for English. */
function foreignWords(latin1) {
    let words = '';
    for (const [word] of latin1.matchAll(/[@-\xff]+/g)) {
        if (/[\x80-\xff]/.test(word))
            words += `${word} `;
        if (words.length > GUESS_BYTES.most)
            break;
    }
    // The detector has no opinion on ten characters or fewer, which is all that many source files hold.
    return Buffer.from(words.repeat(Math.ceil(GUESS_BYTES.least / words.length)), 'latin1');
}
function decodeLegacy(bytes) {
    const latin1 = bytes.toString('latin1');
    const words = foreignWords(latin1);
    // Western text has its accents one or two at a time, inside words. Any such pair is also a Chinese character.
    const western = !/[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]|(?:[\x80-\x9f][@-~]){2}/.test(words.toString('latin1'));
    for (const { name, confidence } of (0,chardet__WEBPACK_IMPORTED_MODULE_1__.analyse)(words.subarray(0, 2 * GUESS_BYTES.most))) {
        if (confidence < LEAST_CONFIDENCE)
            break;
        if (name.startsWith('UTF') || (western && !/^(ISO-8859-[129]|windows-125[0247])$/.test(name)))
            continue;
        try {
            return { text: new TextDecoder(name, { fatal: true }).decode(bytes), encoding: name };
        }
        catch {
            // The bytes are not valid in it, or this build of Node lacks it.
        }
    }
    return { text: latin1, encoding: western ? 'ISO-8859-1' : UNKNOWN_ENCODING };
}
/** `undefined` for binary data. */
function decode(bytes) {
    const order = utf16Of(bytes);
    const raw = order
        ? (order === 'le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le')
        : bytes.toString();
    const text = raw.replace(/^\ufeff/, '');
    if (order || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes)) {
        const encoding = order ? 'UTF-16' : text === raw ? UTF8 : UTF8_WITH_MARK;
        return looksBinary(raw) ? undefined : { text, encoding };
    }
    // One stray byte in UTF-8 must not garble the rest. In other encodings, some bytes are valid UTF-8 by chance.
    const [broken, valid] = [/[^\ufffd]+/g, /[^\u0080-\ufffc]+/g].map((others) => raw.replace(others, '').length);
    if (valid >= broken)
        return looksBinary(raw) ? undefined : { text, encoding: UNKNOWN_ENCODING };
    return looksBinary(bytes.toString('latin1')) || (valid > 0 && looksBinary(raw))
        ? undefined
        : decodeLegacy(bytes);
}
/** Text in any encoding, without its byte-order mark; `undefined` for binary data. */
function decodeText(bytes) {
    return decode(bytes)?.text;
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

/***/ 36118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   i: () => (/* binding */ megabytes)
/* harmony export */ });
const MB = 1024 * 1024;
/** What passes one is named in the report, never cut silently. */
const LIMITS = {
    fileBytes: 10 * MB,
    deletedLineChars: 20_000,
    changeBytes: 100 * MB,
    changeFiles: 20_000,
    /** Fewer files with the same edit are cheap enough to read one by one. */
    repeatedFiles: 10,
};
function megabytes(bytes) {
    return `${Number((bytes / MB).toFixed(1))} MB`;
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

/***/ 56736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ ObjectStore)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/change/git.ts
var git = __webpack_require__(16352);
// EXTERNAL MODULE: ./src/change/limits.ts
var limits = __webpack_require__(36118);
;// CONCATENATED MODULE: ./src/change/blobs.ts


const OVERSIZE_PREVIEW = 8000;
/** Reads any number of objects through one `git cat-file` process. */
class BlobReader {
    child;
    requests = [];
    header = '';
    current;
    failure;
    constructor(env) {
        this.child = (0,git/* startGit */.BE)(['cat-file', '--batch'], { env });
        let stderr = '';
        this.child.stdout.on('data', (data) => this.receive(data));
        this.child.stderr.on('data', (data) => (stderr += data.toString()));
        this.child.stdin.on('error', () => undefined);
        this.child.on('error', (error) => this.fail(error));
        this.child.on('close', () => this.fail(new git/* GitError */.XS(`git cat-file ended early. ${stderr}`.trim())));
    }
    /** @param name An id, or any other name that git has for an object. */
    read(name) {
        if (this.failure)
            return Promise.reject(this.failure);
        return new Promise((resolve, reject) => {
            this.requests.push({ resolve, reject });
            this.child.stdin.write(`${name}\n`);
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
        const [id = '', , length] = this.header.split(' ');
        const size = Number(length);
        if (Number.isNaN(size))
            this.requests.shift()?.reject(new git/* GitError */.XS(`git has no object: ${this.header}`));
        else
            this.current = {
                id,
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
            this.requests.shift()?.resolve(blob);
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
    emptyTree;
    /** Fetches a blob that a partial clone has left on its server. */
    supply;
    reader;
    constructor(directory, 
    /** The user's environment, aimed at this repository. Fetching needs their proxy and certificates. */
    userEnv, 
    /** Git knows this tree in every repository, without its being written. */
    emptyTree) {
        this.directory = directory;
        this.userEnv = userEnv;
        this.emptyTree = emptyTree;
    }
    /** @param borrowed Another repository's `objects` folder, which is read and never written. */
    static async create(parent, borrowed, objectFormat = 'sha1') {
        await (0,promises_.mkdir)(parent, { recursive: true });
        const directory = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_path_.resolve)(parent), 'ai-review-'));
        await layOut(directory, objectFormat);
        const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_') || TRANSPORT.test(name));
        const env = { ...Object.fromEntries(inherited), GIT_DIR: directory, LC_ALL: 'C' };
        if (borrowed)
            await (0,promises_.writeFile)((0,external_node_path_.join)(directory, 'objects', 'info', 'alternates'), `${(0,external_node_path_.resolve)(borrowed)}\n`);
        return new ObjectStore(directory, env, (0,external_node_crypto_.createHash)(objectFormat).update('tree 0\0').digest('hex'));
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
    /** The id for a name such as `refs/pull/base`. Unlike `git rev-parse`, it starts no further process. */
    async idOf(name) {
        return (await this.blob(name)).id;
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
// EXTERNAL MODULE: ./src/change/local.ts + 1 modules
var local = __webpack_require__(55057);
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
    types: [opened, synchronize, reopened, ready_for_review, edited, stacked]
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
/** For a repository that takes pull requests from forks. docs/required-check.md shows this same text. */
function forksWorkflowTemplate(action) {
    return `name: AI Review for forks
# A fork's own run cannot write. This one keeps its status true, with no key and no review.
on:
  workflow_run:
    workflows: [AI Review]
    types: [requested, completed]

permissions:
  pull-requests: read
  statuses: write

jobs:
  status:
    if: github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: ${action}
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
async function initCommand({ action = ACTION_PLACEHOLDER, forks, }) {
    if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action))
        throw new errors/* UsageError */.e(`--action is "${action}", but must have the form OWNER/NAME@REF.`);
    const root = (await local/* LocalRepository */.O.find('.'))?.root ?? '.';
    const workflows = ['yaml', 'yml'].map((extension) => (0,external_node_path_.join)(root, '.github', 'workflows', `ai-review.${extension}`));
    const files = [
        [workflows.find((path) => (0,external_node_fs_.existsSync)(path)) ?? workflows[1], workflowTemplate(action)],
        [(0,config_file/* findConfigFile */["if"])(root) ?? (0,external_node_path_.join)(root, '.ai-review.yml'), configTemplate(action)],
    ];
    if (forks)
        files.push([(0,external_node_path_.join)(root, '.github', 'workflows', 'ai-review-forks.yml'), forksWorkflowTemplate(action)]);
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
        ...(forks ? [] : ['If you take pull requests from forks, run `ai-review init --forks`.']),
        'Merge these files into the default branch.',
        'To block merges, require the status check `ai-review` in branch protection.',
        'Check it all with `ai-review doctor`, or comment `/ai-review doctor` on a pull request.',
    ];
    (0,console/* print */.yy)(`\nNext:\n${steps.map((step, i) => `${i + 1}. ${step}`).join('\n')}`);
    return 0;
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


/***/ })

};
