export const id = 8259;
export const ids = [8259];
export const modules = {

/***/ 82673:
/***/ ((module) => {

module.exports=n=>{if(!n)return[];if(typeof n!="string"||n.match(/^\s+$/))return[];const s=n.split(`
`);if(s.length===0)return[];const a=[];let o=null,d=null,u=0,m=0,l=null;const g=e=>{d?.changes.push({type:"normal",normal:!0,ln1:u++,ln2:m++,content:e}),l.oldLines--,l.newLines--},p=e=>{const[t,r]=parseFiles(e)??[];o={chunks:[],deletions:0,additions:0,from:t,to:r},a.push(o)},i=()=>{(!o||o.chunks.length)&&p()},$=(e,t)=>{i(),o.new=!0,o.newMode=t[1],o.from="/dev/null"},N=(e,t)=>{i(),o.deleted=!0,o.oldMode=t[1],o.to="/dev/null"},x=(e,t)=>{i(),o.oldMode=t[1]},F=(e,t)=>{i(),o.newMode=t[1]},S=(e,t)=>{i(),o.index=e.split(" ").slice(1),t[1]&&(o.oldMode=o.newMode=t[1].trim())},k=e=>{i(),o.from=parseOldOrNewFile(e)},y=e=>{i(),o.to=parseOldOrNewFile(e)},f=e=>+(e||1),M=(e,t)=>{o||p(e);const[r,c,w,L]=t.slice(1);u=+r,m=+w,d={content:e,changes:[],oldStart:+r,oldLines:f(c),newStart:+w,newLines:f(L)},l={oldLines:f(c),newLines:f(L)},o.chunks.push(d)},R=e=>{d&&(d.changes.push({type:"del",del:!0,ln:u++,content:e}),o.deletions++,l.oldLines--)},b=e=>{d&&(d.changes.push({type:"add",add:!0,ln:m++,content:e}),o.additions++,l.newLines--)},h=e=>{if(!d)return;const[t]=d.changes.slice(-1);d.changes.push({type:t.type,[t.type]:!0,ln1:t.ln1,ln2:t.ln2,ln:t.ln,content:e})},_=[[/^diff\s/,p],[/^new file mode (\d+)$/,$],[/^deleted file mode (\d+)$/,N],[/^old mode (\d+)$/,x],[/^new mode (\d+)$/,F],[/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/,S],[/^---\s/,k],[/^\+\+\+\s/,y],[/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/,M],[/^\\ No newline at end of file$/,h]],v=[[/^\\ No newline at end of file$/,h],[/^-/,R],[/^\+/,b],[/^\s*/,g]],C=e=>{for(const[t,r]of v){const c=e.match(t);if(c){r(e,c);break}}l.oldLines===0&&l.newLines===0&&(l=null)},H=e=>{for(const[t,r]of _){const c=e.match(t);if(c){r(e,c);break}}},O=e=>{l?C(e):H(e)};for(const e of s)O(e);return a};const fileNameDiffRegex=/(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g,gitFileHeaderRegex=/^(a|b|i|w|c|o|1|2)\//,parseFiles=n=>n?.match(fileNameDiffRegex)?.map(a=>a.replace(gitFileHeaderRegex,"").replace(/("|')$/,"")),qoutedFileNameRegex=/^\\?['"]|\\?['"]$/g,parseOldOrNewFile=n=>{let s=leftTrimChars(n,"-+").trim();return s=removeTimeStamp(s),s.replace(qoutedFileNameRegex,"").replace(gitFileHeaderRegex,"")},leftTrimChars=(n,s)=>{if(n=makeString(n),!s&&String.prototype.trimLeft)return n.trimLeft();const a=formTrimmingString(s);return n.replace(new RegExp(`^${a}+`),"")},timeStampRegex=/\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/,removeTimeStamp=n=>{const s=timeStampRegex.exec(n);return s&&(n=n.substring(0,s.index).trim()),n},formTrimmingString=n=>n==null?"\\s":n instanceof RegExp?n.source:`[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g,"\\$1")}]`,makeString=n=>`${n??""}`;


/***/ }),

/***/ 49602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ namedBranch),
/* harmony export */   U_: () => (/* binding */ defaultBranches),
/* harmony export */   w4: () => (/* binding */ nearestDefaultBranch)
/* harmony export */ });
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29324);


const LOCAL = 'refs/heads/';
const REMOTE = 'refs/remotes/';
const FIELDS = ['refname', 'objectname', 'symref', 'upstream', 'upstream:remotename', 'HEAD'];
async function listRefs(repository) {
    const format = `--format=${FIELDS.map((field) => `%(${field})`).join('%00')}`;
    const listing = await repository.ask(['for-each-ref', format, LOCAL, REMOTE]);
    return new Map((listing?.split('\n') ?? []).map((line) => {
        const [ref = '', tip = '', target = '', upstream = '', remote = '', mark] = line.split('\0');
        const name = (target || ref).replace(/^refs\/[^/]+\//, '');
        return [ref, { name, tip, upstream, remote, isCurrent: mark === '*' }];
    }));
}
/**
 * The branches that work here may be merged into, the likeliest first. A remote for deployments or a colleague's fork
 * is none of them, and a local branch is one only where no remote has it: either may already hold the work to review.
 */
async function defaultBranches(repository) {
    const [refs, configured] = await Promise.all([
        listRefs(repository),
        repository.ask(['config', 'init.defaultBranch']),
    ]);
    const names = ['main', 'master', 'trunk', 'develop', ...(configured ? [configured] : [])];
    const first = (prefix, among) => among.map((name) => refs.get(prefix + name)).find(Boolean);
    const local = first(LOCAL, names);
    const tracked = local?.upstream.startsWith(REMOTE) ? refs.get(local.upstream) : undefined;
    const remoteRefs = [...refs].filter(([ref]) => ref.startsWith(REMOTE)).map(([, ref]) => ref);
    const present = (0,_common_lists__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(remoteRefs.map(({ name }) => name.split('/')[0]));
    const isSoleRemote = !local && present.length === 1;
    const remotes = (0,_common_lists__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([
        ...(tracked ? [local.remote] : []),
        'origin',
        'upstream',
        ...(isSoleRemote ? present : []),
    ]);
    const remoteNames = ['HEAD', ...(local ? ['main', 'master', local.name] : names)];
    const found = [...remotes.map((remote) => first(`${REMOTE}${remote}/`, remoteNames)), tracked].flatMap((ref) => ref ?? []);
    if (found.length > 0)
        return found;
    if (local)
        return [local];
    // A clone of one branch. Where that is the branch being worked on, a comparison with it would show nothing.
    const current = [...refs.values()].find(({ isCurrent }) => isCurrent);
    const [only, ...others] = remoteRefs;
    return only && others.length === 0 && current && !only.name.endsWith(`/${current.name}`) ? [only] : [];
}
/** The one that HEAD left last. With a stale fork as `origin`, any other would bring in other people's commits. */
async function nearestDefaultBranch(repository) {
    const branches = await defaultBranches(repository);
    if ((0,_common_lists__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(branches.map(({ tip }) => tip)).length < 2)
        return branches[0];
    const ahead = await Promise.all(branches.map(async ({ tip }) => Number((await repository.ask(['rev-list', '--count', `${tip}..HEAD`, '--'])) ?? Infinity)));
    return branches[ahead.indexOf(Math.min(...ahead))];
}
/** The branch or commit that `--base` names. */
async function namedBranch(repository, name) {
    const tip = await repository.commit(name);
    if (tip)
        return { name, tip };
    throw new _common_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`--base is "${name}", which names no commit here. Fetch it, or check \`git branch --all\`.`);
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

/***/ 36309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ readConfigFile),
/* harmony export */   "if": () => (/* binding */ findConfigFile),
/* harmony export */   v7: () => (/* binding */ readFoundConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _config_parse__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58353);
/* harmony import */ var _config_user_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66542);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81783);






async function readConfigFile(path) {
    return (0,_config_parse__WEBPACK_IMPORTED_MODULE_3__/* .parseConfig */ .o4)(await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_4__/* .readUserText */ .nD)(path, (message) => _console__WEBPACK_IMPORTED_MODULE_5__/* .stderr */ .vF.warn(message)), path);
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
/** A file that `findConfigFile` found, read as a review would read it once committed. */
async function readFoundConfig(path) {
    if (!entryAt(path)?.isFile())
        throw (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .unreadableConfig */ .Mx)(path);
    return readConfigFile(path);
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
/* harmony import */ var _change_diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42313);
/* harmony import */ var _change_patch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29124);
/* harmony import */ var _change_snapshot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15015);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71922);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(73596);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61036);
/* harmony import */ var _config_schema__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87158);
/* harmony import */ var _config_user_file__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66542);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36309);











/** A patch holds only parts of files. Inside a repository, the last commit supplies the config and the rest. */
async function loadPatch(file, checkout, signal, given) {
    const bytes = file === '-' ? await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_6__/* .readStream */ .bv)((0,node_stream__WEBPACK_IMPORTED_MODULE_0__.addAbortSignal)(signal, process.stdin)) : await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_6__/* .readUserFile */ .E1)(file);
    const commit = await checkout?.repository.commit('HEAD');
    const trusted = checkout && commit ? new _change_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .GitSnapshot */ .x3(checkout.store, commit) : undefined;
    if (trusted)
        await checkout?.repository.hydrate(trusted.store, trusted.treeish);
    const config = given ?? (await configForPatch(trusted));
    const { notices, ...change } = await (0,_change_patch__WEBPACK_IMPORTED_MODULE_2__/* .readPatch */ .H)(bytes, file === '-' ? 'Standard input' : file, {
        ignore: config.ignore,
        trusted,
    });
    return { change, config, trusted, notices, configPaths: _config_load__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_PATHS */ .iE };
}
async function configForPatch(trusted) {
    if (!trusted) {
        const path = (0,_config_file__WEBPACK_IMPORTED_MODULE_7__/* .findConfigFile */ ["if"])('.');
        return path ? (0,_config_file__WEBPACK_IMPORTED_MODULE_7__/* .readFoundConfig */ .v7)(path) : (0,_config_schema__WEBPACK_IMPORTED_MODULE_5__/* .defaultConfig */ .sb)();
    }
    const { config, error } = await (0,_config_load__WEBPACK_IMPORTED_MODULE_4__/* .storedConfig */ .qK)(trusted, _config_load__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_PATHS */ .iE);
    if (error)
        throw error;
    return config ?? (0,_config_schema__WEBPACK_IMPORTED_MODULE_5__/* .defaultConfig */ .sb)();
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
async function loadWorkingTree({ repository, store }, options, given) {
    const [commits, empty, commit] = await Promise.all([
        baseOf(repository, options.base, options.staged === true),
        store.text(['mktree'], { input: '' }),
        repository.commit('HEAD'),
    ]);
    const { tree, nested } = await repository.writeTree(store, options.staged ? 'staged' : 'disk');
    const { tip = empty, base = empty } = commits;
    // A commit's id means more to a reader than a tree's, where nothing is uncommitted.
    const head = commit && (await store.text(['rev-parse', `${commit}^{tree}`])) === tree ? commit : tree;
    await repository.hydrate(store, tip, { base, head });
    const trusted = new _change_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .GitSnapshot */ .x3(store, tip);
    const { config, notices, paths } = given
        ? { config: given, notices: [], paths: _config_load__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_PATHS */ .iE }
        : await (0,_config_load__WEBPACK_IMPORTED_MODULE_4__/* .trustedConfig */ .av)(trusted, new _change_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .GitSnapshot */ .x3(store, head), undefined, new _change_snapshot__WEBPACK_IMPORTED_MODULE_3__/* .GitSnapshot */ .x3(store, base));
    const change = await (0,_change_diff__WEBPACK_IMPORTED_MODULE_1__/* .readChange */ .pm)(store, base, head, { ignore: config.ignore, trusted });
    const edited = !given && change.files.find(({ path, status }) => paths.includes(path) && status !== 'deleted');
    if (edited)
        notices.push(`The config is read from the base branch. To try your version, pass --config ${edited.path}.`);
    if (nested.length > 0)
        notices.push(`Left out, as git repositories of their own: ${(0,_common_words__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(nested.join(', '), 300)}`);
    notices.push(commits.base
        ? `Compared with ${commits.name} at ${base.slice(0, 7)}.`
        : 'There is no commit yet, so every file is new.');
    const description = commits.base ? await repository.messages(base) : '';
    return { change, config, trusted, notices, configPaths: paths, intent: { title: '', description } };
}


/***/ }),

/***/ 93893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ usingStore),
/* harmony export */   g: () => (/* binding */ withSource)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _change_local__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55057);
/* harmony import */ var _change_store__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56736);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(71922);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61036);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36309);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81783);
/* harmony import */ var _local_source__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55359);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81957);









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
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e('--repo needs --pr, to know which pull request to read.');
    const overrides = (0,_settings__WEBPACK_IMPORTED_MODULE_7__/* .overridesFrom */ .Kr)(flags);
    const config = flags.config === undefined ? undefined : await (0,_config_file__WEBPACK_IMPORTED_MODULE_4__/* .readConfigFile */ .RG)(flags.config);
    if (flags.pr !== undefined) {
        const [{ openGitHub, parseRepository }, { getPull, parsePullReference }, { loadPull }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(1097)]).then(__webpack_require__.bind(__webpack_require__, 83478)), Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(8400)]).then(__webpack_require__.bind(__webpack_require__, 18400)), Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(1412)]).then(__webpack_require__.bind(__webpack_require__, 91412))]);
        const reference = parsePullReference('--pr', flags.pr);
        const github = await openGitHub(!reference.owner && flags.repo ? parseRepository(flags.repo) : reference);
        const pull = await getPull(github, reference.number);
        _console__WEBPACK_IMPORTED_MODULE_5__/* .stderr */ .vF.info(`Comparing pull request ${pull.number} with ${pull.base.ref}.`);
        const store = await _change_store__WEBPACK_IMPORTED_MODULE_2__/* .ObjectStore */ .L.create((0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
        return usingStore(store, (signal) => work({
            signal,
            remote: { github, pull },
            load: () => loadPull({ github, store, overrides, config, signal }, pull),
        }));
    }
    const repository = await _change_local__WEBPACK_IMPORTED_MODULE_1__/* .LocalRepository */ .O.find('.');
    const checkout = repository && { repository, store: await repository.openStore() };
    const loadLocal = (signal) => {
        if (flags.diff !== undefined)
            return (0,_local_source__WEBPACK_IMPORTED_MODULE_6__/* .loadPatch */ .P)(flags.diff, checkout, signal, config);
        if (checkout)
            return (0,_local_source__WEBPACK_IMPORTED_MODULE_6__/* .loadWorkingTree */ .U)(checkout, flags, config);
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_8__/* .UsageError */ .e('This folder is not in a git repository. Change to one, or pass --diff FILE or --pr URL.');
    };
    const load = async (signal) => {
        const loaded = await loadLocal(signal);
        return { ...loaded, config: (0,_config_load__WEBPACK_IMPORTED_MODULE_3__/* .withOverrides */ .Sn)(loaded.config, overrides) };
    };
    return usingStore(checkout?.store, (signal) => work({ signal, load: () => load(signal) }));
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
