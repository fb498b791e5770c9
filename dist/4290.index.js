export const id = 4290;
export const ids = [4290];
export const modules = {

/***/ 82673:
/***/ ((module) => {

module.exports=n=>{if(!n)return[];if(typeof n!="string"||n.match(/^\s+$/))return[];const s=n.split(`
`);if(s.length===0)return[];const a=[];let o=null,d=null,u=0,m=0,l=null;const g=e=>{d?.changes.push({type:"normal",normal:!0,ln1:u++,ln2:m++,content:e}),l.oldLines--,l.newLines--},p=e=>{const[t,r]=parseFiles(e)??[];o={chunks:[],deletions:0,additions:0,from:t,to:r},a.push(o)},i=()=>{(!o||o.chunks.length)&&p()},$=(e,t)=>{i(),o.new=!0,o.newMode=t[1],o.from="/dev/null"},N=(e,t)=>{i(),o.deleted=!0,o.oldMode=t[1],o.to="/dev/null"},x=(e,t)=>{i(),o.oldMode=t[1]},F=(e,t)=>{i(),o.newMode=t[1]},S=(e,t)=>{i(),o.index=e.split(" ").slice(1),t[1]&&(o.oldMode=o.newMode=t[1].trim())},k=e=>{i(),o.from=parseOldOrNewFile(e)},y=e=>{i(),o.to=parseOldOrNewFile(e)},f=e=>+(e||1),M=(e,t)=>{o||p(e);const[r,c,w,L]=t.slice(1);u=+r,m=+w,d={content:e,changes:[],oldStart:+r,oldLines:f(c),newStart:+w,newLines:f(L)},l={oldLines:f(c),newLines:f(L)},o.chunks.push(d)},R=e=>{d&&(d.changes.push({type:"del",del:!0,ln:u++,content:e}),o.deletions++,l.oldLines--)},b=e=>{d&&(d.changes.push({type:"add",add:!0,ln:m++,content:e}),o.additions++,l.newLines--)},h=e=>{if(!d)return;const[t]=d.changes.slice(-1);d.changes.push({type:t.type,[t.type]:!0,ln1:t.ln1,ln2:t.ln2,ln:t.ln,content:e})},_=[[/^diff\s/,p],[/^new file mode (\d+)$/,$],[/^deleted file mode (\d+)$/,N],[/^old mode (\d+)$/,x],[/^new mode (\d+)$/,F],[/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/,S],[/^---\s/,k],[/^\+\+\+\s/,y],[/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/,M],[/^\\ No newline at end of file$/,h]],v=[[/^\\ No newline at end of file$/,h],[/^-/,R],[/^\+/,b],[/^\s*/,g]],C=e=>{for(const[t,r]of v){const c=e.match(t);if(c){r(e,c);break}}l.oldLines===0&&l.newLines===0&&(l=null)},H=e=>{for(const[t,r]of _){const c=e.match(t);if(c){r(e,c);break}}},O=e=>{l?C(e):H(e)};for(const e of s)O(e);return a};const fileNameDiffRegex=/(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g,gitFileHeaderRegex=/^(a|b|i|w|c|o|1|2)\//,parseFiles=n=>n?.match(fileNameDiffRegex)?.map(a=>a.replace(gitFileHeaderRegex,"").replace(/("|')$/,"")),qoutedFileNameRegex=/^\\?['"]|\\?['"]$/g,parseOldOrNewFile=n=>{let s=leftTrimChars(n,"-+").trim();return s=removeTimeStamp(s),s.replace(qoutedFileNameRegex,"").replace(gitFileHeaderRegex,"")},leftTrimChars=(n,s)=>{if(n=makeString(n),!s&&String.prototype.trimLeft)return n.trimLeft();const a=formTrimmingString(s);return n.replace(new RegExp(`^${a}+`),"")},timeStampRegex=/\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/,removeTimeStamp=n=>{const s=timeStampRegex.exec(n);return s&&(n=n.substring(0,s.index).trim()),n},formTrimmingString=n=>n==null?"\\s":n instanceof RegExp?n.source:`[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g,"\\$1")}]`,makeString=n=>`${n??""}`;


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

/***/ 37160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ withSource)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/change/local.ts
var local = __webpack_require__(78531);
// EXTERNAL MODULE: ./src/change/store.ts + 1 modules
var change_store = __webpack_require__(56736);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/config/load.ts
var config_load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/cli/config-file.ts
var config_file = __webpack_require__(36309);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/change/diff.ts + 1 modules
var diff = __webpack_require__(42313);
// EXTERNAL MODULE: ./src/common/digest.ts
var digest = __webpack_require__(81573);
// EXTERNAL MODULE: ./src/change/assets.ts
var assets = __webpack_require__(21827);
// EXTERNAL MODULE: ./src/change/change.ts
var change = __webpack_require__(19046);
// EXTERNAL MODULE: ./src/change/encoding.ts
var encoding = __webpack_require__(355);
// EXTERNAL MODULE: ./src/change/entries.ts
var entries = __webpack_require__(41584);
// EXTERNAL MODULE: ./src/change/limits.ts
var limits = __webpack_require__(36118);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./src/change/patterns.ts
var patterns = __webpack_require__(39345);
// EXTERNAL MODULE: ./src/change/snapshot.ts + 1 modules
var snapshot = __webpack_require__(15015);
;// CONCATENATED MODULE: ./src/change/patch-snapshot.ts



function searchFiles(files, query) {
    if (query.patterns.length === 0)
        return [];
    // Git's dialect sets this flag inside the expression, which JavaScript's cannot.
    const caseless = (0,snapshot/* patternOf */.Id)(query).startsWith('((?i)');
    const source = (0,snapshot/* patternOf */.Id)(query).replace(/^\(\(\?i\)/, '(');
    const regex = new RegExp(query.mode === 'word' ? `(?<!\\w)(?:${source})(?!\\w)` : source, caseless ? 'i' : '');
    const wanted = query.paths?.length ? (0,patterns/* matcher */.j)(query.paths) : () => true;
    const scan = () => files
        .filter(({ path }) => wanted(path))
        .flatMap(({ path, after }) => after.flatMap((text, i) => text !== undefined && regex.test(text) ? [{ path, line: i + 1, text }] : []));
    try {
        // The model writes the expression, and only this timeout can stop one that backtracks.
        return (0,external_node_vm_.runInNewContext)('scan()', { scan }, { timeout: snapshot/* SEARCH_TIMEOUT_MS */.oY });
    }
    catch {
        throw new Error(`The search took more than ${snapshot/* SEARCH_TIMEOUT_MS */.oY / 1000} s and was stopped`);
    }
}
/** The patch may or may not be applied where we run, so its own files are read from the patch alone. */
function patchSnapshot(files, surroundings) {
    const touched = new Set(files.flatMap((file) => [file.path, file.oldPath]));
    const present = new Map(files.filter((file) => file.status !== 'deleted').map((file) => [file.path, file]));
    return {
        paths: async () => [
            ...present.keys(),
            ...((await surroundings?.paths()) ?? []).filter((path) => !touched.has(path)),
        ],
        read: async (path) => touched.has(path)
            ? present
                .get(path)
                ?.after.map((line) => `${line ?? '(not in the patch)'}\n`)
                .join('')
            : surroundings?.read(path),
        search: async (query) => {
            const own = searchFiles([...present.values()], query);
            // The limit counts only after the old text of the patch's files is left out.
            const all = (await surroundings?.search({ ...query, limit: Infinity })) ?? [];
            return [...own, ...all.filter(({ path }) => !touched.has(path))].slice(0, query.limit);
        },
    };
}

// EXTERNAL MODULE: ./node_modules/parse-diff/index.js
var parse_diff = __webpack_require__(82673);
var parse_diff_default = /*#__PURE__*/__webpack_require__.n(parse_diff);
// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/change/patch-names.ts


const ESCAPES = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };
const NO_FILE = '/dev/null';
function unquote(name) {
    if (!name.startsWith('"'))
        return name;
    const bytes = Buffer.from(name.trimEnd().slice(1, -1))
        .toString('latin1')
        .replace(/\\([0-7]{3}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
    return (0,encoding/* decodePath */.q0)(Buffer.from(bytes, 'latin1'));
}
/** Reads a `---` or `+++` line. `diff -N` gives a missing file the date of the epoch. */
function labelOn(line) {
    const [name = '', date] = line.slice(4).split(/\t| (?=\d{4}-\d\d-\d\d \d\d:)/);
    return {
        // Only a tab shows that a name really ends in a space.
        name: unquote(line.includes('\t') ? name : name.trimEnd()),
        epoch: /^(1970-01-01|1969-12-31) |^\w{3} (Jan +1 .* 1970|Dec 31 .* 1969)/.test(date ?? ''),
    };
}
/** What is left of two names without `a/` and `b/`, or without the two folders given to `diff -r`. */
function sharedPath(oldName, newName) {
    const [before, after] = [oldName.split(/\/+/), newName.split(/\/+/)];
    let shared = 0;
    while (shared < after.length && before.at(-1 - shared) === after.at(-1 - shared))
        shared++;
    const isFolderPair = before.length === after.length || after.length - shared <= 1;
    return shared > 0 && isFolderPair ? after.slice(-shared).join('/') : undefined;
}
function pathsOf(oldName, newName) {
    const tidy = (name) => external_node_path_.posix.normalize(name).replace(/^\//, '');
    if (oldName === NO_FILE)
        return newName === NO_FILE ? {} : { path: tidy(newName.replace(/^b\//, '')) };
    if (newName === NO_FILE)
        return { oldPath: tidy(oldName.replace(/^a\//, '')) };
    // Different names in a plain diff (`app.js.orig`, `app.js`) are two copies, not a rename.
    const path = tidy(sharedPath(oldName, newName) ?? (oldName.startsWith('a/') ? newName.replace(/^b\//, '') : newName));
    return { oldPath: path, path };
}
/** The names after `diff --git`. Spaces in them are not quoted, so each space is tried as the divide. */
function pathsInHeader(names) {
    const splits = [...names.matchAll(/ /g)]
        .map(({ index }) => index)
        .sort((a, b) => Math.abs(a - names.length / 2 + 0.5) - Math.abs(b - names.length / 2 + 0.5))
        .slice(0, 20)
        .map((at) => [unquote(names.slice(0, at)), unquote(names.slice(at + 1))]);
    const same = splits.find(([before, after]) => sharedPath(before, after));
    // Text copied from a terminal is padded with spaces.
    if (!same && names !== names.trimEnd())
        return pathsInHeader(names.trimEnd());
    const pair = same ?? splits.find(([, after]) => after.startsWith('b/')) ?? splits[0];
    return pair && pathsOf(...pair);
}

;// CONCATENATED MODULE: ./src/change/patch-text.ts




const HUNK = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const HEADER = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.*)$/s;
const EMPTY_BLOB = /^(e69d|473a)/;
const MAIL = /^From( [0-9a-f]{40,64} |: )/;
const SIGNATURE = /^-- *$/;
const STAT = /^ (\d+) files? changed(?:, (\d+) insertions?\(\+\))?(?:, (\d+) deletions?\(-\))?$/;
/** Lines by which `diff`, git, Subversion and Mercurial say that a change is there but not shown. */
const OMISSION = /^(Only in .+: |(Files|Symbolic links) .+ differ$|File .+ is a .+ while file |Submodule \S.* ([0-9a-f]+\.{2,3}[0-9a-f]+|contains )|\* Unmerged path |Cannot display: |Binary file .+ has changed$)/;
/** Every line up to a file's last hunk takes memory, whether the patch shows it or not. */
const MAX_LINES_SPANNED = 10_000_000;
/** Quotes nothing: a line of a patch may hold a credential. */
function patchError(source, line, cause) {
    return new errors/* UsageError */.e(`${source}, line ${line}: ${cause}. Make the patch again with \`git diff\`, \`git format-patch\` or \`diff -ruN\`.`);
}
class PatchReader {
    lines;
    source;
    sections = [];
    at = 0;
    spanned = 0;
    /** A mail, or whatever comes before the first one. Until its first section, its lines are a message. */
    part = {
        firstSection: 0,
    };
    constructor(lines, source) {
        this.lines = lines;
        this.source = source;
    }
    read() {
        while (this.at < this.lines.length) {
            const line = this.line();
            if (line.startsWith('diff --git '))
                this.readGitSection();
            else if (this.atNames())
                this.readPlainSection();
            else if (/^(diff --(cc|combined) |@@@ )/.test(line))
                this.fail('a combined diff of a merge cannot be read');
            else
                this.readProse(line);
        }
        this.endPart();
    }
    line(offset = 0) {
        return this.lines[this.at + offset] ?? '';
    }
    fail(cause) {
        throw patchError(this.source, Math.min(this.at + 1, this.lines.length), cause);
    }
    atNames(offset = 0) {
        return this.line(offset).startsWith('--- ') && this.line(offset + 1).startsWith('+++ ');
    }
    /** Mail headers and commit messages are passed over, but nothing that stands for a change. */
    readProse(line) {
        const { part } = this;
        const afterDiff = this.sections.length > part.firstSection;
        const stat = STAT.exec(line.trimEnd());
        if (MAIL.test(line) || /^commit [0-9a-f]{40}/.test(line)) {
            if (afterDiff)
                this.endPart();
            this.part = { firstSection: this.sections.length, mail: MAIL.test(line) };
        }
        else if (SIGNATURE.test(line))
            part.signed = true;
        else if (stat && !afterDiff)
            part.stat = stat.slice(1).map((amount) => Number(amount ?? 0));
        else if (afterDiff || !part.mail)
            this.readStrayLine(line, afterDiff && !part.signed);
        this.at++;
    }
    readStrayLine(line, afterDiff) {
        const [, oldName, newName] = (line.length < 10_000 && /^Binary files (.+) and (.+) differ$/.exec(line)) || [];
        if (oldName && newName) {
            const paths = pathsOf(unquote(oldName), unquote(newName));
            this.sections.push({ ...paths, line: this.at + 1, binary: true, hunks: [] });
        }
        else if (HUNK.test(line))
            this.fail('this hunk belongs to no file');
        else if (OMISSION.test(line.slice(0, 10_000)))
            this.fail('the diff names a change that it does not show');
        else if (/^(diff|Index:) /.test(line) &&
            !/^(Binary files |={10})/.test(this.line(1)) &&
            !this.atNames(1)) {
            if (!this.line(1).startsWith('diff --git '))
                this.fail('the patch is cut short or is no unified diff');
        }
        else if (afterDiff && /^(--- |@@)/.test(line))
            this.fail('the patch is cut short');
        else if (afterDiff && /^[+-]/.test(line) && line !== '---')
            this.fail('the hunk has more lines than its header counts');
    }
    /** A cut between two hunks or files leaves a valid patch. Only a mail's own summary can show it. */
    endPart() {
        const { firstSection, mail, signed, stat } = this.part;
        const own = this.sections.slice(firstSection);
        if (own.length === 0 && (!mail || signed))
            return;
        const lines = (type) => (0,lists/* sum */.cz)(own, ({ hunks }) => (0,lists/* sum */.cz)(hunks, ({ changes }) => changes.filter((c) => c.type === type).length));
        const found = [own.length, lines('add'), lines('del')];
        if (own.length === 0)
            this.fail('the patch is cut short: a mail has no diff');
        if (stat?.some((promised, i) => found[i] < promised))
            this.fail('the patch is cut short: it holds less than its own summary counts');
    }
    readPlainSection() {
        const line = this.at + 1;
        const [before, after] = [labelOn(this.line()), labelOn(this.line(1))];
        const { oldPath, path } = pathsOf(before.name, after.name);
        if (!oldPath && !path)
            this.fail('this diff names no file');
        this.at += 2;
        const hunks = this.readHunks();
        // Reproducible builds give real files that date too.
        const [first] = hunks;
        this.sections.push({
            line,
            hunks,
            oldPath: before.epoch && first?.oldStart === 0 && path ? undefined : oldPath,
            path: after.epoch && first?.newStart === 0 && oldPath ? undefined : path,
        });
    }
    readGitSection() {
        const paths = pathsInHeader(this.line().slice('diff --git '.length));
        if (!paths?.path && !paths?.oldPath)
            this.fail('the patch is cut short: this header names no file');
        const section = { ...paths, line: ++this.at, hunks: [] };
        const promisesContent = this.readHeaders(section);
        if (this.atNames()) {
            this.at += 2;
            section.hunks = this.readHunks();
        }
        else if (/^(Binary files .* differ|GIT binary patch)$/s.test(this.line())) {
            section.binary = true;
            if (this.lines[this.at++].startsWith('GIT'))
                this.skipBinaryData();
        }
        else if (promisesContent)
            this.fail('the patch is cut short: a file header has no changes');
        this.sections.push(section);
    }
    /** Returns whether the header is incomplete with nothing after it. */
    readHeaders(section) {
        let [complete, edited] = [false, false];
        for (let header; (header = HEADER.exec(this.line())); this.at++) {
            const [, key = '', written = ''] = header;
            const value = written.trimEnd();
            if (key.endsWith(' from'))
                section.oldPath = unquote(written);
            if (key.endsWith(' to'))
                section.path = unquote(written);
            if (key === 'copy to')
                section.copied = true;
            if (key === 'old mode' || key === 'deleted file mode')
                section.oldMode = value;
            if (key === 'new mode' || key === 'new file mode')
                section.newMode = value;
            if (key === 'new file mode')
                section.oldPath = undefined;
            if (key === 'deleted file mode')
                section.path = undefined;
            if (key === 'similarity index')
                edited = value !== '100%';
            complete = !edited && /( to|new mode)$/.test(key);
            if (key !== 'index')
                continue;
            const [oldId = '', newId = '', mode] = value.split(/\.\.| /);
            Object.assign(section, { oldId, newId }, mode && { oldMode: mode, newMode: mode });
            // An `index` line promises content, unless it names the empty blob on one side and nothing on the other.
            complete = /^0+$/.test(oldId) ? EMPTY_BLOB.test(newId) : /^0+$/.test(newId) && EMPTY_BLOB.test(oldId);
        }
        return !complete;
    }
    /** One block for each direction, each closed by an empty line. */
    skipBinaryData() {
        do {
            this.at = this.lines.indexOf('', this.at) + 1 || this.lines.length + 1;
            if (this.at > this.lines.length)
                this.fail('the patch is cut short inside a binary file');
        } while (/^(literal|delta) \d+$/.test(this.line()));
    }
    readHunks() {
        const text = [];
        let reached = 0;
        for (let header; (header = HUNK.exec(this.line()));) {
            const [oldCount, newCount] = [Number(header[2] ?? 1), Number(header[4] ?? 1)];
            const start = Number(header[1]) - (oldCount === 0 ? 0 : 1);
            if (start < reached)
                this.fail('this hunk overlaps the one before it');
            if ((this.spanned += start - reached) > MAX_LINES_SPANNED)
                this.fail('the line numbers are too large');
            reached = start + oldCount;
            text.push(header[0]);
            this.at++;
            this.readHunkBody(oldCount, newCount, text);
        }
        if (text.length === 0)
            this.fail('the patch is cut short: a file header has no hunk');
        return parse_diff_default()(text.join('\n'))[0]?.chunks ?? [];
    }
    readHunkBody(oldLeft, newLeft, text) {
        let changes = 0;
        for (; oldLeft > 0 || newLeft > 0 || this.line().startsWith('\\'); this.at++) {
            // Editors and mail clients strip the space from an empty context line.
            const line = this.line() || ' ';
            const sign = line[0];
            if (sign === '\\')
                continue;
            if (sign !== '+')
                oldLeft--;
            if (sign !== '-')
                newLeft--;
            if (sign !== ' ')
                changes++;
            if (this.at >= this.lines.length || !'+- '.includes(sign) || oldLeft < 0 || newLeft < 0) {
                this.fail('the hunk is cut short or does not match the line counts in its header');
            }
            text.push(line);
        }
        if (changes === 0)
            this.fail('the hunk marks no line with + or -, as happens with --word-diff');
    }
}
function parseSections(lines, source) {
    const reader = new PatchReader(lines, source);
    reader.read();
    const undead = reader.sections.find(({ path, hunks }) => !path && hunks.some((hunk) => hunk.newLines > 0));
    if (undead)
        throw patchError(source, undead.line, 'this file is deleted, yet lines of it remain');
    if (reader.sections.length === 0) {
        throw new errors/* UsageError */.e(`${source} holds no unified diff. Make one with \`git diff\`, \`git format-patch\` or \`diff -u\`.`);
    }
    return reader.sections;
}

;// CONCATENATED MODULE: ./src/change/patched-file.ts
/** What a series of patches reveals of one file, so that their net effect is reviewed and not each step. */
class PatchedFile {
    old = [];
    cells = [];
    /** False where the hunks contradict what earlier ones showed. */
    apply(hunks) {
        const next = [];
        let at = 0;
        for (const hunk of hunks) {
            const start = hunk.oldLines === 0 ? hunk.oldStart : hunk.oldStart - 1;
            while (this.cells.length < start + hunk.oldLines)
                this.cells.push({ origin: this.old.push(undefined) });
            while (at < start)
                next.push(this.cells[at++]);
            for (const change of hunk.changes) {
                const text = change.content.slice(1);
                const cell = (change.type === 'add' ? undefined : this.cells[at++]) ?? {};
                if ((cell.text ?? text) !== text)
                    return false;
                cell.text = text;
                if (cell.origin)
                    this.old[cell.origin - 1] = text;
                if (change.type !== 'del')
                    next.push(cell);
            }
        }
        this.cells = next.concat(this.cells.slice(at));
        return true;
    }
    get before() {
        return this.old;
    }
    get after() {
        return this.cells.map((cell) => cell.text);
    }
    get edits() {
        const edits = [];
        let [oldStart, newStart] = [1, 1];
        [...this.cells, { origin: this.old.length + 1 }].forEach(({ origin }, index) => {
            if (origin === undefined)
                return;
            const [oldCount, newCount] = [origin - oldStart, index + 1 - newStart];
            if (oldCount + newCount > 0)
                edits.push({ oldStart, oldCount, newStart, newCount });
            [oldStart, newStart] = [origin + 1, index + 2];
        });
        return edits;
    }
}

// EXTERNAL MODULE: ./src/change/selection.ts + 1 modules
var change_selection = __webpack_require__(6203);
;// CONCATENATED MODULE: ./src/change/patch.ts











function followsOn(earlier, later) {
    const [made = '', expected = ''] = [earlier.newId, later.oldId];
    const sameBlob = made.startsWith(expected) || expected.startsWith(made);
    return earlier.path === later.oldPath && (!earlier.path || sameBlob);
}
function combine(earlier, later) {
    return {
        ...earlier,
        path: later.path,
        oldMode: earlier.oldPath && (earlier.oldMode ?? later.oldMode),
        newMode: later.path && (later.newMode ?? earlier.newMode),
        newId: later.newId,
        binary: earlier.binary || later.binary,
    };
}
function followFiles(sections, source) {
    const histories = [];
    // A deleted file stays here: git writes a change of type as a deletion and an addition.
    const latest = new Map();
    for (const section of sections) {
        const name = section.oldPath ?? section.path;
        const earlier = section.copied ? undefined : latest.get(name);
        const history = earlier ?? { net: section, content: new PatchedFile() };
        if ((earlier && !followsOn(earlier.net, section)) || !history.content.apply(section.hunks)) {
            const cause = 'this does not continue the earlier change to the same file. A series must be oldest first';
            throw patchError(source, section.line, cause);
        }
        if (earlier) {
            history.net = combine(earlier.net, section);
            latest.delete(name);
        }
        else
            histories.push(history);
        latest.set(section.path ?? name, history);
    }
    return histories.filter(({ net }) => (net.oldPath && !net.copied) || net.path);
}
function toFile({ net, content }, ruleFor) {
    const path = net.path ?? net.oldPath ?? '';
    const origin = net.oldPath ?? path;
    const oldPath = net.copied ? path : origin;
    const { before, after, edits } = content;
    const file = {
        path,
        oldPath,
        status: (0,entries/* statusOf */.c2)(path, oldPath, Boolean(net.oldPath) && !net.copied, Boolean(net.path)),
        notes: [...(0,entries/* modeNotes */.F5)(net.oldMode, net.newMode), ...(net.copied ? [`copied from ${origin}`] : [])],
        contentId: (0,digest/* digest */.b)(path, oldPath, before, after),
        before,
        after,
        edits,
    };
    const [rule, oldRule] = [ruleFor(path, net.newMode ?? net.oldMode), ruleFor(origin, net.oldMode)];
    if (rule && oldRule) {
        file.skip = { status: rule.status, reason: rule.reason };
        if (!rule.checked)
            file.edits = [];
    }
    else if ((oldRule && origin !== path) || ((0,assets/* hasAssetName */.MY)(origin) && !(0,assets/* hasAssetName */.MY)(path))) {
        file.skip = (0,change_selection/* unreviewed */.tj)('it comes from an ignored path and the patch lacks its text');
    }
    else if (net.binary && (0,assets/* hasAssetName */.MY)(path) && (0,assets/* hasAssetName */.MY)(origin))
        file.skip = assets/* ASSET_SKIP */.nA;
    else if (net.binary && net.path)
        file.skip = (0,change_selection/* unreviewed */.tj)('the patch holds no text for this binary file');
    else if (net.binary)
        file.notes.push('content not shown: the patch holds no text for this binary file');
    (0,change_selection/* checkLineLengths */.Ak)(file);
    return file;
}
/* eslint-disable no-control-regex */
/** `git diff --color` colours every file header; an escape in a changed line alone is content. */
function withoutColour(text) {
    return /^\x1b\[[\d;]*m(diff|---) /m.test(text) ? text.replace(/\x1b\[[\d;]*m/g, '') : text;
}
/* eslint-enable no-control-regex */
/** Reads `git diff`, `git format-patch` (a series too) or `diff -u`. Anything else, or a cut patch, is an error. */
async function readPatch(bytes, source, selection) {
    if (bytes.length > limits/* LIMITS */.b.changeBytes) {
        throw new errors/* UsageError */.e(`${source} is over the limit of ${(0,limits/* megabytes */.i)(limits/* LIMITS */.b.changeBytes)}. Split the patch.`);
    }
    const text = withoutColour((0,encoding/* decodeText */.g7)(bytes) ?? '');
    const lines = (0,change/* splitLines */.uz)(text);
    if (lines.length === 1 && text.includes('\r@@ '))
        throw new errors/* UsageError */.e(`${source} ends its lines with CR alone. Save it with LF or CRLF.`);
    const sections = parseSections(lines, source);
    // `git apply` refuses this too. Nothing else tells a whole last line from half of one.
    if (!text.endsWith('\n')) {
        throw new errors/* UsageError */.e(`${source}, line ${lines.length}: the patch is cut short in the middle of a line. If it is whole, end it with a line break.`);
    }
    const histories = followFiles(sections, source);
    const paths = histories.flatMap(({ net }) => [net.oldPath ?? [], net.path ?? []].flat());
    const ruleFor = await (0,change_selection/* ignoreRules */.ep)(paths, selection);
    const files = histories.map((history) => toFile(history, ruleFor));
    return { base: '', head: '', files, snapshot: patchSnapshot(files, selection.trusted) };
}

// EXTERNAL MODULE: ./src/config/schema.ts + 1 modules
var schema = __webpack_require__(87158);
;// CONCATENATED MODULE: ./src/cli/local-source.ts








/** A patch holds only parts of files. Inside a repository, the last commit supplies the config and the rest. */
async function patchSubject(file, checkout, signal, given) {
    const bytes = file === '-' ? await (0,config_file/* readStream */.bv)((0,external_node_stream_.addAbortSignal)(signal, process.stdin)) : await (0,config_file/* readUserFile */.E1)(file);
    const commit = await checkout?.repository.commit('HEAD');
    const trusted = checkout && commit ? new snapshot/* GitSnapshot */.x3(checkout.store, commit) : undefined;
    if (trusted)
        await checkout?.repository.hydrate(trusted.store, trusted.treeish);
    const config = given ?? (await ambientConfig(trusted));
    const change = await readPatch(bytes, file === '-' ? 'Standard input' : file, {
        ignore: config.ignore,
        trusted,
    });
    return { change, config, trusted, configPaths: config_load/* CONFIG_PATHS */.iE };
}
async function ambientConfig(trusted) {
    if (!trusted) {
        const path = (0,config_file/* findConfigFile */["if"])('.');
        return path ? (0,config_file/* readFoundConfig */.v7)(path) : (0,schema/* defaultConfig */.sb)();
    }
    const { config, error } = await (0,config_load/* storedConfig */.qK)(trusted, config_load/* CONFIG_PATHS */.iE);
    if (error)
        throw error;
    return config ?? (0,schema/* defaultConfig */.sb)();
}
/** The commit to take the config from, and the one to compare with. Both are absent before the first commit. */
async function baseOf(repository, ref, staged) {
    const head = await repository.commit('HEAD');
    if (ref === undefined && (staged || !head))
        return { tip: head, base: head };
    const name = ref ?? (await repository.defaultBranch());
    if (!name)
        throw new errors/* UsageError */.e('No default branch was found (origin/HEAD, main or master). Name one with --base.');
    const tip = await repository.commit(name);
    if (!tip)
        throw new errors/* UsageError */.e(`--base is "${name}", which names no commit here. Fetch it, or check \`git branch --all\`.`);
    return { tip, base: await repository.mergeBase(name, tip) };
}
/** The staged changes, or all that the working tree has beyond the base branch. */
async function treeSubject({ repository, store }, options, given) {
    const [commits, empty, commit] = await Promise.all([
        baseOf(repository, options.base, options.staged === true),
        store.text(['mktree'], { input: '' }),
        repository.commit('HEAD'),
    ]);
    const tree = await repository.writeTree(store, options.staged ? 'staged' : 'disk');
    const { tip = empty, base = empty } = commits;
    // A commit's id means more to a reader than a tree's, where nothing is uncommitted.
    const head = commit && (await store.text(['rev-parse', `${commit}^{tree}`])) === tree ? commit : tree;
    await repository.hydrate(store, tip, { base, head });
    const trusted = new snapshot/* GitSnapshot */.x3(store, tip);
    const { config, notices, paths } = given
        ? { config: given, notices: [], paths: config_load/* CONFIG_PATHS */.iE }
        : await (0,config_load/* trustedConfig */.av)(trusted, new snapshot/* GitSnapshot */.x3(store, head), undefined, new snapshot/* GitSnapshot */.x3(store, base));
    const change = await (0,diff/* readChange */.p)(store, base, head, { ignore: config.ignore, trusted });
    const edited = !given && change.files.find(({ path, status }) => paths.includes(path) && status !== 'deleted');
    if (edited)
        notices.push(`The config is read from the base branch. To try your version, pass --config ${edited.path}.`);
    const description = commits.base ? await repository.messages(base) : '';
    return { change, config, trusted, notices, configPaths: paths, intent: { title: '', description } };
}

// EXTERNAL MODULE: ./src/cli/settings.ts
var settings = __webpack_require__(81957);
;// CONCATENATED MODULE: ./src/cli/source.ts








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
/** Opens the change that the flags name, for as long as `work` runs. */
async function withSource(flags, work) {
    if (flags.repo !== undefined && flags.pr === undefined)
        throw new errors/* UsageError */.e('--repo needs --pr, to know which pull request to read.');
    const overrides = (0,settings/* overridesFrom */.Kr)(flags);
    const config = flags.config === undefined ? undefined : await (0,config_file/* readConfigFile */.RG)(flags.config);
    if (flags.pr !== undefined) {
        const [{ openGitHub, parseRepository }, { getPull, parsePullReference }, { loadPull }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(3478)]).then(__webpack_require__.bind(__webpack_require__, 83478)), Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(8400)]).then(__webpack_require__.bind(__webpack_require__, 18400)), Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(4249)]).then(__webpack_require__.bind(__webpack_require__, 74249))]);
        const reference = parsePullReference('--pr', flags.pr);
        const github = await openGitHub(!reference.owner && flags.repo ? parseRepository(flags.repo) : reference);
        const pull = await getPull(github, reference.number);
        const store = await change_store/* ObjectStore */.L.create((0,external_node_os_.tmpdir)());
        return usingStore(store, (signal) => work({
            signal,
            remote: { github, pull },
            subject: () => loadPull({ github, store, overrides, config, signal }, pull),
        }));
    }
    const repository = await local/* LocalRepository */.O.find('.');
    const checkout = repository && { repository, store: await repository.openStore() };
    const load = (signal) => {
        if (flags.diff !== undefined)
            return patchSubject(flags.diff, checkout, signal, config);
        if (checkout)
            return treeSubject(checkout, flags, config);
        throw new errors/* UsageError */.e('This folder is not in a git repository. Change to one, or pass --diff FILE or --pr URL.');
    };
    const subject = async (signal) => {
        const loaded = await load(signal);
        return { ...loaded, config: (0,config_load/* withOverrides */.Sn)(loaded.config, overrides) };
    };
    return usingStore(checkout?.store, (signal) => work({ signal, subject: () => subject(signal) }));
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
