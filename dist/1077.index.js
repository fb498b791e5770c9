export const id = 1077;
export const ids = [1077];
export const modules = {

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

/***/ 68680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ readHistory),
  r: () => (/* binding */ wholeNumber)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(41514);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/github/comments.ts
var comments = __webpack_require__(66645);
// EXTERNAL MODULE: ./src/github/pull.ts
var pull = __webpack_require__(18400);
// EXTERNAL MODULE: ./src/pull/discussion.ts
var discussion = __webpack_require__(81955);
// EXTERNAL MODULE: ./src/pull/memory-block.ts
var memory_block = __webpack_require__(46744);
;// CONCATENATED MODULE: ./src/pull/history.ts





/** Well under GitHub's limit on concurrent requests. */
const CONCURRENCY = 6;
/**
 * The memories in the summaries of the most recently updated pull requests.
 * @param author Who posts the summaries. A person reading them is usually someone else.
 */
async function pastReviews(github, limit, author) {
    const numbers = await (0,pull.recentPulls)(github, limit);
    const found = await (0,p_limit/* default */.A)(CONCURRENCY).map(numbers, async (number) => {
        const summary = (await (0,comments.listComments)(github, number)).find((comment) => (0,comments.isOurs)(comment, author, discussion/* SUMMARY_MARKER */.Qi));
        return summary ? [{ ...summary, number }] : [];
    });
    const reviews = (await (0,comments.untampered)(github, found.flat())).flatMap(({ number, body }) => {
        const memory = (0,memory_block/* readMemory */.S1)(body);
        return memory ? [{ number, memory }] : [];
    });
    return { pulls: numbers.length, reviews };
}

// EXTERNAL MODULE: ./src/cli/remote.ts
var remote = __webpack_require__(83478);
;// CONCATENATED MODULE: ./src/cli/history.ts






function wholeNumber(flag, value) {
    return (0,load/* parseSetting */.WC)(flag, (0,values/* number */.ai)(schemas/* int */.Whr().min(1).max(1000)), value) ?? 1;
}
async function readHistory({ repo, limit, author }) {
    const most = wholeNumber('--limit', limit);
    const github = await (0,remote.openGitHub)(repo ? (0,remote.parseRepository)(repo) : {});
    return pastReviews(github, most, author).catch((0,api/* failing */.Jr)(`read the pull requests of ${github.owner}/${github.repo}`, 'pull-requests: read'));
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

/***/ 39987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ systemClock),
/* harmony export */   z: () => (/* binding */ timeLimit)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const systemClock = {
    now: () => Date.now(),
    sleep: (ms, signal) => (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(0, ms), undefined, { signal }),
    after(ms, expire) {
        const timer = setTimeout(expire, Math.max(0, ms)).unref();
        return () => clearTimeout(timer);
    },
};
/** Resolves when a time limit is reached, and never once the signal has aborted. */
function timeLimit(clock, ms, signal) {
    return new Promise((resolve) => {
        if (!signal.aborted)
            signal.addEventListener('abort', clock.after(ms, resolve), { once: true });
    });
}


/***/ }),

/***/ 79391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ reviewerStats),
/* harmony export */   Td: () => (/* binding */ DISMISSAL_WARNING),
/* harmony export */   iI: () => (/* binding */ proposalsFrom)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29324);
/* harmony import */ var _review_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77477);
/* harmony import */ var _review_merge_same_problem__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43391);
/* harmony import */ var _review_memory_tally__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23460);




/** Above this share of dismissals, people start to ignore a reviewer. */
const DISMISSAL_WARNING = 0.15;
const rate = (part, whole) => whole > 0 ? Number((part / whole).toFixed(3)) : null;
/** One entry for each finding, however many places it has. */
function findingsOf({ memory, number }) {
    return [...(0,_common_lists__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(memory.findings, ({ group }) => group).values()].map((places) => ({
        ...places[0],
        fixed: places.every(({ fixed }) => fixed),
        number,
    }));
}
function reviewerStats(reviews) {
    const findings = reviews.flatMap(findingsOf);
    const tallies = reviews.flatMap(({ memory }) => Object.entries(memory.tally).flatMap(([prompts, byName]) => Object.entries(byName).map(([reviewer, tally]) => ({ prompts, reviewer, tally }))));
    return [...(0,_common_lists__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(tallies, ({ prompts, reviewer }) => `${reviewer} ${prompts}`)]
        .sort(([a], [b]) => (0,_common_lists__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b))
        .map(([, entries]) => {
        const { reviewer, prompts } = entries[0];
        const total = entries.map(({ tally }) => tally).reduce((a, b) => (0,_review_memory_tally__WEBPACK_IMPORTED_MODULE_2__/* .addTallies */ .M)(a, b));
        const own = findings.filter((finding) => finding.reviewer === reviewer && finding.prompts === prompts);
        const raised = Math.max(total.findings, own.length);
        return {
            reviewer,
            prompts,
            reviews: total.reviews,
            findings: raised,
            fix_rate: rate(own.filter(({ fixed, dismissal }) => fixed && !dismissal).length, raised),
            dismissal_rate: rate(own.filter(({ dismissal }) => dismissal).length, raised),
            repeat_rate: rate(total.repeats, raised),
            quiet_rate: rate(total.quiet, total.reviews),
            cost_usd: total.cost_usd,
            seconds: total.seconds,
        };
    });
}
/** The text that most resembles the others. */
function typical(texts) {
    const fit = (text) => (0,_common_lists__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(texts, (other) => (0,_review_merge_same_problem__WEBPACK_IMPORTED_MODULE_1__/* .similarity */ .k8)(text, other));
    return texts.toSorted((a, b) => fit(b) - fit(a))[0];
}
/**
 * Findings of one kind that were dismissed on several pull requests.
 * @param noReason The stand-in that is recorded where someone gave none.
 */
function proposalsFrom(reviews, leastPulls, noReason) {
    const dismissed = reviews
        .flatMap(findingsOf)
        .filter(({ dismissal, reviewer }) => dismissal && reviewer !== _review_finding__WEBPACK_IMPORTED_MODULE_0__/* .CHECKS */ .ui && reviewer !== _review_finding__WEBPACK_IMPORTED_MODULE_0__/* .LINTER */ .TY);
    const reasonOf = ({ dismissal }) => dismissal?.reason === noReason ? '' : (dismissal?.reason ?? '');
    const alike = (a, b) => {
        const titles = (0,_review_merge_same_problem__WEBPACK_IMPORTED_MODULE_1__/* .similarity */ .k8)(a.title, b.title);
        return (a.reviewer === b.reviewer &&
            (titles >= 0.5 || (titles > 0 && (0,_review_merge_same_problem__WEBPACK_IMPORTED_MODULE_1__/* .similarity */ .k8)(reasonOf(a), reasonOf(b)) >= 0.5)));
    };
    const kinds = [];
    for (const finding of dismissed) {
        const kind = kinds.find((members) => members.some((member) => alike(member, finding)));
        if (kind)
            kind.push(finding);
        else
            kinds.push([finding]);
    }
    return kinds
        .map((members) => {
        const reason = typical(members.map(reasonOf).filter(Boolean));
        const line = `${typical(members.map(({ title }) => title))}${reason ? `, where this holds: ${reason}` : ''}`;
        return {
            reviewer: members[0].reviewer,
            line,
            pulls: (0,_common_lists__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(members.map(({ number }) => number)).sort((a, b) => a - b),
        };
    })
        .filter(({ pulls }) => pulls.length >= leastPulls)
        .sort((a, b) => b.pulls.length - a.pulls.length);
}


/***/ }),

/***/ 23460:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ addTallies),
/* harmony export */   y: () => (/* binding */ updateTally)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29324);
/* harmony import */ var _merge_same_problem__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43391);
/* harmony import */ var _prompts_version__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47568);



const NOTHING = { reviews: 0, quiet: 0, findings: 0, repeats: 0, cost_usd: 0, seconds: 0 };
function addTallies(a = NOTHING, b = NOTHING) {
    const keys = Object.keys(NOTHING);
    return Object.fromEntries(keys.map((key) => [key, Number((a[key] + b[key]).toFixed(6))]));
}
/** Adds one run to the running totals that `ai-review stats` reads. */
function updateTally(memory, findings, reads, usage) {
    const readers = reads.filter(({ failure }) => !failure).map(({ reviewer }) => reviewer.name);
    const open = findings.filter(({ fixed }) => !fixed);
    const earlier = memory?.findings ?? [];
    const raised = [...(0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(open, ({ group }) => group).values()]
        .map(([first]) => first)
        .filter(({ group }) => !earlier.some((old) => old.group === group));
    const totals = { ...memory?.tally[_prompts_version__WEBPACK_IMPORTED_MODULE_2__/* .PROMPT_VERSION */ .y] };
    for (const name of (0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([
        ...readers,
        ...Object.keys(usage.reviewers),
        ...raised.map(({ reviewer }) => reviewer),
    ])) {
        const own = raised.filter(({ reviewer }) => reviewer === name);
        const repeats = own.filter((entry) => earlier.some((old) => old.path === entry.path && old.scope === entry.scope && (0,_merge_same_problem__WEBPACK_IMPORTED_MODULE_0__/* .wordedAlike */ .uO)(old, entry)));
        const read = readers.includes(name);
        totals[name] = addTallies(totals[name], {
            reviews: Number(read),
            quiet: Number(read && own.length === 0),
            findings: own.length,
            repeats: repeats.length,
            cost_usd: usage.reviewers[name]?.cost_usd ?? 0,
            seconds: usage.reviewers[name]?.seconds ?? 0,
        });
    }
    return { ...memory?.tally, [_prompts_version__WEBPACK_IMPORTED_MODULE_2__/* .PROMPT_VERSION */ .y]: totals };
}


/***/ }),

/***/ 43391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jS: () => (/* binding */ sameTitle),
/* harmony export */   k8: () => (/* binding */ similarity),
/* harmony export */   sc: () => (/* binding */ sameProblem),
/* harmony export */   uO: () => (/* binding */ wordedAlike)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29324);
/* harmony import */ var _quote__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7696);


/** Words that findings about any two problems may share. */
const FILLER = (0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .setOf */ .s4)(`the and for with from that this into not are was can when then its has have but will may does than without
  missing check checked possible potential never every any all via through`);
/** Word stems. Scripts written without spaces are compared by pairs of characters. */
function termsOf(text) {
    const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    return new Set(words.flatMap((word) => {
        if (/[\u0e00-\u0e7f\u3040-\u9fff]/.test(word))
            return [...word].slice(1).map((_, i) => word.slice(i, i + 2));
        return word.length < 3 || FILLER.has(word) ? [] : [word.slice(0, 5)];
    }));
}
function sharedTerms(a, b) {
    const right = termsOf(b);
    return [...termsOf(a)].filter((term) => right.has(term));
}
/** From 0 to 1. */
function similarity(a, b) {
    return (2 * sharedTerms(a, b).length) / (termsOf(a).size + termsOf(b).size || 1);
}
const cweOf = ({ title, explanation }) => /CWE-\d+/.exec(`${title} ${explanation}`)?.[0] ?? '';
function sameTitle(a, b) {
    return a.title.toLowerCase() === b.title.toLowerCase();
}
function wordedAlike(a, b) {
    return sameTitle(a, b) || similarity(a.title, b.title) >= 0.6;
}
/**
 * Whether two findings on the same lines are one problem. In doubt they stay two, since merging could hide one.
 * @param reworded They come from different runs, so one reviewer may have said the same thing twice.
 */
function sameProblem(a, b, reworded) {
    if (a.identity && b.identity)
        return a.identity === b.identity;
    if (sameTitle(a, b) || (a.problem !== undefined && a.problem === b.problem))
        return true;
    if (a.reviewer === b.reviewer && !reworded)
        return false;
    if (cweOf(a) && cweOf(b))
        return cweOf(a) === cweOf(b);
    if (a.category && b.category && a.category !== b.category)
        return false;
    if (wordedAlike(a, b))
        return true;
    // Any two findings on one line may name the same thing in it.
    const code = termsOf(`${a.scope} ${a.quote} ${b.quote}`);
    const shared = sharedTerms(a.title, b.title);
    const titles = shared.length > 1 || shared.some((term) => !code.has(term));
    const whole = similarity(`${a.title} ${a.explanation}`, `${b.title} ${b.explanation}`);
    const sameSpot = a.reviewer === b.reviewer && (0,_quote__WEBPACK_IMPORTED_MODULE_0__/* .squash */ .iw)(a.quote) === (0,_quote__WEBPACK_IMPORTED_MODULE_0__/* .squash */ .iw)(b.quote);
    const sameKind = a.category !== '' && a.category === b.category && a.category !== 'other';
    return sameSpot || sameKind ? titles || whole >= 0.3 : titles && whole >= 0.35;
}


/***/ }),

/***/ 47568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ PROMPT_VERSION)
/* harmony export */ });
/** A hash of the built-in prompts. `npm run bundle` writes this file. */
const PROMPT_VERSION = 'def701a34abc';


/***/ }),

/***/ 7696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ spotAt),
/* harmony export */   iw: () => (/* binding */ squash),
/* harmony export */   m5: () => (/* binding */ findQuote),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _change_change__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19046);
/* harmony import */ var _common_memoize__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81857);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65869);
/* harmony import */ var _context_code_scopes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68856);
/* harmony import */ var _context_data__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1247);
/* harmony import */ var _context_rows__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23170);
/* harmony import */ var _context_view__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89023);







const QUOTE_LINES = 20;
const QUOTE_CHARS = 2000;
/** A shorter quote would match almost anywhere, unless it is a whole line. */
const FRAGMENT_CHARS = 4;
/** Text as it is compared: as the model saw it, without white space. */
function squash(text) {
    return (0,_context_data__WEBPACK_IMPORTED_MODULE_1__/* .asData */ .F8)(text.replace(/[ \t\r\n]+/g, ' ')).replace(/\s+/g, '');
}
function spotAt(file, side, line, endLine) {
    const lines = (0,_change_change__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)(file, side);
    const end_line = Math.max(line, Math.min(endLine, line + QUOTE_LINES - 1, lines.length));
    return {
        path: file.path,
        line,
        end_line,
        side,
        quote: (0,_common_words__WEBPACK_IMPORTED_MODULE_5__/* .truncate */ .xv)(lines.slice(line - 1, end_line).join('\n'), QUOTE_CHARS),
        scope: (line <= lines.length && (0,_context_code_scopes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingScope */ .V)(file.path, lines, line)?.name) || '',
    };
}
/** A file's text without white space, and where each line ends in it. */
const squashedFile = (0,_common_memoize__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .B)((lines) => {
    // No quote matches across lines that a patch leaves out.
    const squashed = lines.map((line) => (line === undefined ? ' ' : squash(line)));
    let size = 0;
    return { text: squashed.join(''), ends: squashed.map((line) => (size += line.length)) };
});
/** Every run of lines that holds the quote, white space aside. `whole` where the quote is all of those lines. */
function findQuote(lines, quote) {
    const needle = squash(quote);
    if (!needle)
        return [];
    const { text, ends } = squashedFile(lines);
    const found = [];
    let [first, last] = [0, 0];
    for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) {
        while (ends[first] <= at)
            first++;
        while (ends[last] < at + needle.length)
            last++;
        const whole = at === (ends[first - 1] ?? 0) && at + needle.length === ends[last];
        if (whole || needle.length >= FRAGMENT_CHARS)
            found.push({ start: first + 1, end: last + 1, whole });
    }
    return found;
}
function editedRanges(file, side) {
    return (0,_context_view__WEBPACK_IMPORTED_MODULE_3__/* .viewOf */ .d)(file)
        .edits.map((edit) => (0,_change_change__WEBPACK_IMPORTED_MODULE_4__/* .rangeOf */ .be)(edit, side))
        .filter(({ start, end }) => start <= end);
}
const regionOf = (0,_common_memoize__WEBPACK_IMPORTED_MODULE_6__/* .memoize */ .B)(_context_rows__WEBPACK_IMPORTED_MODULE_2__/* .changedRegion */ .H0);
function touches({ start, end }, ranges) {
    return ranges.some((range) => range.start <= end && start <= range.end);
}
/**
 * The best place in the changed code, or the functions around it, that holds the quote. A model quotes what it was
 * shown, and a remembered finding quotes the file. The place is lines of the file either way.
 */
function locate(file, side, quote, near, scope) {
    const shown = (0,_context_view__WEBPACK_IMPORTED_MODULE_3__/* .viewOf */ .d)(file).lines[side];
    const actual = (0,_change_change__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)(file, side);
    const changed = editedRanges(file, side);
    const allowed = side === 'new' ? regionOf(file) : changed;
    const matchesIn = (lines) => findQuote(lines, quote).filter((match) => touches(match, allowed));
    const inView = matchesIn(shown);
    const matches = inView.length > 0 || shown === actual ? inView : matchesIn(actual);
    let best;
    for (const { start, end, whole } of matches) {
        const isEdit = touches({ start, end }, changed);
        const elsewhere = scope !== undefined && spotAt(file, side, start, start).scope !== scope;
        // The model's line number is a good hint where it is exact, and a poor one otherwise.
        const distance = Math.abs(start - near);
        const cost = (elsewhere ? 1e9 : 0) + (distance === 0 ? 0 : distance + (whole ? 0 : 1e7) + (isEdit ? 0 : 10));
        if (!best || cost < best.cost)
            best = { start, end, whole, changed: isEdit, cost };
    }
    if (!best)
        return undefined;
    const spot = spotAt(file, side, best.start, best.end);
    // The beginning of a very long line would neither show the problem nor change when that is fixed.
    if (actual.slice(best.start - 1, best.end).some((line = '') => line.length > QUOTE_CHARS))
        return { ...spot, quote: (0,_common_words__WEBPACK_IMPORTED_MODULE_5__/* .truncate */ .xv)((0,_context_data__WEBPACK_IMPORTED_MODULE_1__/* .fromData */ .Bw)(quote), QUOTE_CHARS), whole: false, changed: best.changed };
    return { ...spot, whole: best.whole && squash(spot.quote) === squash(quote), changed: best.changed };
}


/***/ }),

/***/ 92472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ walkthroughSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41514);

const walkthroughSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    summary: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    areas: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), change: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), paths: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })),
    effort: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['small', 'medium', 'large']),
    labels: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});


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
