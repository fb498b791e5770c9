export const id = 5863;
export const ids = [5863];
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

/***/ 19413:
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
// EXTERNAL MODULE: ./src/github/discussion.ts
var discussion = __webpack_require__(41843);
// EXTERNAL MODULE: ./src/github/memory-block.ts + 1 modules
var memory_block = __webpack_require__(50533);
;// CONCATENATED MODULE: ./src/github/history.ts




/** Well under GitHub's limit on concurrent requests. */
const CONCURRENCY = 6;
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
/**
 * The memories in the summaries of the most recently updated pull requests.
 * @param author Who posts the summaries. A person reading them is usually someone else.
 */
async function pastReviews(github, limit, author) {
    const numbers = await recentPulls(github, limit);
    const found = await (0,p_limit/* default */.A)(CONCURRENCY).map(numbers, async (number) => {
        const summary = (await (0,comments.listComments)(github, number)).find(({ user, body }) => user.login === author && body.startsWith(discussion/* SUMMARY_MARKER */.Qi));
        return summary ? [{ ...summary, number }] : [];
    });
    const summaries = found.flat();
    const reviews = (await (0,comments.untampered)(github, summaries)).flatMap(({ id, body }) => {
        const memory = (0,memory_block/* readMemory */.S1)(body);
        return memory ? [{ number: summaries.find((summary) => summary.id === id).number, memory }] : [];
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
    return pastReviews(github, most, author).catch((error) => {
        throw new Error((0,api/* explainFailure */.SP)(`read the pull requests of ${github.owner}/${github.repo}`, 'pull-requests: read', error));
    });
}


/***/ }),

/***/ 83478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openGitHub: () => (/* binding */ openGitHub),
/* harmony export */   parseRepository: () => (/* binding */ parseRepository)
/* harmony export */ });
/* harmony import */ var _change_local__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78531);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);
/* harmony import */ var _common_proxy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51709);
/* harmony import */ var _github_api__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28943);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81957);





const PUBLIC = 'https://github.com';
async function ambientRepository() {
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
    const where = named.owner ? named : await ambientRepository();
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

/***/ 68856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ scopeBlock),
/* harmony export */   V: () => (/* binding */ enclosingScope)
/* harmony export */ });
/* harmony import */ var _languages__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59030);
/* harmony import */ var _outline__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96674);


const scopesByLine = new WeakMap();
/**
 * The innermost named function around the line, else the outermost callback, else the innermost block.
 * In a patch, a scope stops where the known lines do.
 */
function enclosingScope(path, lines, line) {
    const block = scopeBlock((0,_outline__WEBPACK_IMPORTED_MODULE_1__/* .outlineOf */ .W4)(path, lines), line) ??
        ((0,_languages__WEBPACK_IMPORTED_MODULE_0__/* .isComponent */ .Wy)(path) ? scopeBlock((0,_outline__WEBPACK_IMPORTED_MODULE_1__/* .outlineOf */ .W4)('markup', lines), line) : undefined);
    return block && { name: block.name, start: block.start, end: block.end };
}
function scopeBlock(outline, line) {
    const scopes = scopesByLine.get(outline) ?? indexLines(outline);
    scopesByLine.set(outline, scopes);
    return scopes[line - 1];
}
function indexLines({ blocks, lineStarts }) {
    const chosen = new Map();
    const around = [];
    let next = 0;
    return lineStarts.map((_, index) => {
        while ((around.at(-1)?.end ?? Infinity) <= index)
            around.pop();
        for (let block; (block = blocks[next]) && block.start === index + 1; next++) {
            chosen.set(block, choose(block, chosen.get(block.parent)));
            // A scope of one line shows nothing that the line does not, unless it is a whole function.
            if (block.end > block.start || (block.kind === 'function' && !block.within))
                around.push(block);
        }
        return chosen.get(around.at(-1));
    });
}
function choose(block, outer) {
    if (!outer || block.kind === 'function')
        return block;
    if (outer.kind === 'function' || outer.kind === 'callback')
        return outer;
    // The braces of `const limits = {` and its statement are one block to a reader.
    return block.kind === 'data' && block.start === outer.start && block.end === outer.end ? outer : block;
}


/***/ }),

/***/ 23170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H0: () => (/* binding */ changedRegion),
/* harmony export */   RO: () => (/* binding */ rowsOf),
/* harmony export */   jN: () => (/* binding */ numbered)
/* harmony export */ });
/* harmony import */ var _change_limits__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36118);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73596);
/* harmony import */ var _code_scopes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68856);
/* harmony import */ var _data__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1247);




const NEAR_LINES = 3;
/** Shown around an edit in a function too long to show whole. */
const WINDOW_LINES = 15;
const WHOLE_SCOPE_LINES = 120;
/** What widening may add to one file. It depends on that file alone, so its parts stay the same from push to push. */
const WIDENING_CHARS = 12_000;
const CONTEXT_LINE_CHARS = 400;
function around(edit, margin) {
    return { start: edit.newStart - margin, end: edit.newStart + edit.newCount - 1 + margin };
}
function scopesOf(file, edit) {
    const ends = edit.newCount === 0 ? [edit.newStart] : [edit.newStart, edit.newStart + edit.newCount - 1];
    return (ends
        .flatMap((line) => (line <= file.after.length && (0,_code_scopes__WEBPACK_IMPORTED_MODULE_1__/* .enclosingScope */ .V)(file.path, file.after, line)) || [])
        // A deletion just above a function is not inside it.
        .filter((scope) => edit.newCount > 0 || scope.start < edit.newStart));
}
/** Where a finding may be pinned: the changed code and the functions around it. */
function changedRegion(file) {
    if (file.edits.length === 0)
        return [{ start: 1, end: file.after.length }];
    return file.edits.flatMap((edit) => [around(edit, NEAR_LINES), ...scopesOf(file, edit)]);
}
function wideningsOf(file, edit) {
    const window = around(edit, WINDOW_LINES);
    return scopesOf(file, edit).map((scope) => scope.end - scope.start < WHOLE_SCOPE_LINES
        ? [scope]
        : [
            { start: scope.start, end: scope.start + NEAR_LINES },
            { start: Math.max(scope.start, window.start), end: Math.min(scope.end, window.end) },
        ]);
}
function shownLines(file) {
    const shown = new Set();
    const unseen = (ranges) => ranges
        .flatMap(({ start, end }) => Array.from({ length: end - start + 1 }, (_, i) => start + i))
        .filter((line) => !shown.has(line) && file.after[line - 1] !== undefined);
    for (const line of unseen(file.edits.map((edit) => around(edit, NEAR_LINES))))
        shown.add(line);
    let left = WIDENING_CHARS;
    for (const ranges of file.status === 'added' ? [] : file.edits.flatMap((edit) => wideningsOf(file, edit))) {
        const lines = unseen(ranges);
        const size = lines.reduce((total, line) => total + Math.min(file.after[line - 1].length, CONTEXT_LINE_CHARS) + 6, 0);
        if (size > left)
            continue;
        left -= size;
        for (const line of lines)
            shown.add(line);
    }
    // A gap of a line or two saves nothing, and often hides a closing brace.
    for (const line of [...shown]) {
        const next = [2, 3].find((step) => shown.has(line + step));
        if (next)
            for (const between of unseen([{ start: line + 1, end: line + next - 1 }]))
                shown.add(between);
    }
    return shown;
}
function numbered(line, sign, text) {
    return `${line}${sign} ${(0,_common_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(text, sign === ':' ? CONTEXT_LINE_CHARS : _change_limits__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.lineChars)}`.trimEnd();
}
/** Every changed line of the file, with the code around it. */
function rowsOf(file) {
    const shown = shownLines(file);
    const rows = [];
    let afterGap = false;
    const add = (sign, line, text = '') => {
        rows.push({ sign, line, text: (0,_data__WEBPACK_IMPORTED_MODULE_2__/* .asData */ .F8)(numbered(line, sign, text)), afterGap });
        afterGap = false;
    };
    let line = 1;
    for (const edit of [
        ...file.edits,
        { oldStart: 0, oldCount: 0, newStart: file.after.length + 1, newCount: 0 },
    ]) {
        for (; line < edit.newStart; line++) {
            if (shown.has(line))
                add(':', line, file.after[line - 1]);
            else
                afterGap = true;
        }
        for (let old = edit.oldStart; old < edit.oldStart + edit.oldCount; old++)
            add('-', old, file.before[old - 1]);
        for (; line < edit.newStart + edit.newCount; line++)
            add('+', line, file.after[line - 1]);
    }
    return rows;
}


/***/ }),

/***/ 79391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ reviewerStats),
/* harmony export */   Mq: () => (/* binding */ lessonsFrom),
/* harmony export */   Td: () => (/* binding */ DISMISSAL_WARNING)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29324);
/* harmony import */ var _review_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77477);
/* harmony import */ var _review_likeness__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78286);
/* harmony import */ var _review_tally__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45082);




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
        const total = entries.map(({ tally }) => tally).reduce((a, b) => (0,_review_tally__WEBPACK_IMPORTED_MODULE_2__/* .addTallies */ .M)(a, b));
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
    const fit = (text) => (0,_common_lists__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(texts, (other) => (0,_review_likeness__WEBPACK_IMPORTED_MODULE_1__/* .resemblance */ .Mw)(text, other));
    return texts.toSorted((a, b) => fit(b) - fit(a))[0];
}
/**
 * Findings of one kind that were dismissed on several pull requests.
 * @param noReason The stand-in that is recorded where someone gave none.
 */
function lessonsFrom(reviews, leastPulls, noReason) {
    const dismissed = reviews
        .flatMap(findingsOf)
        .filter(({ dismissal, reviewer }) => dismissal && reviewer !== _review_finding__WEBPACK_IMPORTED_MODULE_0__/* .CHECKS */ .ui && reviewer !== _review_finding__WEBPACK_IMPORTED_MODULE_0__/* .LINTER */ .TY);
    const reasonOf = ({ dismissal }) => dismissal?.reason === noReason ? '' : (dismissal?.reason ?? '');
    const alike = (a, b) => {
        const titles = (0,_review_likeness__WEBPACK_IMPORTED_MODULE_1__/* .resemblance */ .Mw)(a.title, b.title);
        return (a.reviewer === b.reviewer &&
            (titles >= 0.5 || (titles > 0 && (0,_review_likeness__WEBPACK_IMPORTED_MODULE_1__/* .resemblance */ .Mw)(reasonOf(a), reasonOf(b)) >= 0.5)));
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

/***/ 78286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ resemblance),
/* harmony export */   jS: () => (/* binding */ sameTitle),
/* harmony export */   sc: () => (/* binding */ sameProblem),
/* harmony export */   uO: () => (/* binding */ wordedAlike)
/* harmony export */ });
/* harmony import */ var _locate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32528);

/** Words that findings about any two problems may share. */
const FILLER = new Set(`the and for with from that this into not are was can when then its has have but will may does than without
  missing check checked possible potential never every any all via through`.split(/\s+/));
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
function resemblance(a, b) {
    return (2 * sharedTerms(a, b).length) / (termsOf(a).size + termsOf(b).size || 1);
}
const cweOf = ({ title, explanation }) => /CWE-\d+/.exec(`${title} ${explanation}`)?.[0] ?? '';
function sameTitle(a, b) {
    return a.title.toLowerCase() === b.title.toLowerCase();
}
function wordedAlike(a, b) {
    return sameTitle(a, b) || resemblance(a.title, b.title) >= 0.6;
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
    const whole = resemblance(`${a.title} ${a.explanation}`, `${b.title} ${b.explanation}`);
    const sameSpot = a.reviewer === b.reviewer && (0,_locate__WEBPACK_IMPORTED_MODULE_0__/* .squash */ .iw)(a.quote) === (0,_locate__WEBPACK_IMPORTED_MODULE_0__/* .squash */ .iw)(b.quote);
    const sameKind = a.category !== '' && a.category === b.category && a.category !== 'other';
    return sameSpot || sameKind ? titles || whole >= 0.3 : titles && whole >= 0.35;
}


/***/ }),

/***/ 32528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ spotAt),
/* harmony export */   Hq: () => (/* binding */ isChanged),
/* harmony export */   iw: () => (/* binding */ squash),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _change_change__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19046);
/* harmony import */ var _context_code_scopes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68856);
/* harmony import */ var _context_data__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1247);
/* harmony import */ var _context_rows__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23170);




const QUOTE_LINES = 20;
const QUOTE_CHARS = 2000;
/** A shorter quote would match almost anywhere, unless it is a whole line. */
const FRAGMENT_CHARS = 4;
/** Text as it is compared: as the model saw it, without white space. */
function squash(text) {
    return (0,_context_data__WEBPACK_IMPORTED_MODULE_1__/* .asData */ .F8)(text.replace(/[ \t\r\n]+/g, ' ')).replace(/\s+/g, '');
}
function spotAt(file, side, line, endLine) {
    const lines = (0,_change_change__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .Dx)(file, side);
    const end_line = Math.max(line, Math.min(endLine, line + QUOTE_LINES - 1, lines.length));
    return {
        path: file.path,
        line,
        end_line,
        side,
        quote: lines
            .slice(line - 1, end_line)
            .join('\n')
            .slice(0, QUOTE_CHARS)
            .replace(/[\ud800-\udbff]$/, ''),
        scope: (line <= lines.length && (0,_context_code_scopes__WEBPACK_IMPORTED_MODULE_0__/* .enclosingScope */ .V)(file.path, lines, line)?.name) || '',
    };
}
const indexes = { new: new WeakMap(), old: new WeakMap() };
function indexOf(file, side) {
    let index = indexes[side].get(file);
    if (index)
        return index;
    // No quote matches across lines that a patch leaves out.
    const lines = (0,_change_change__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .Dx)(file, side).map((line) => (line === undefined ? ' ' : squash(line)));
    let size = 0;
    const changed = file.edits
        .map((edit) => (side === 'new' ? [edit.newStart, edit.newCount] : [edit.oldStart, edit.oldCount]))
        .flatMap(([start = 0, length = 0]) => (length > 0 ? [{ start, end: start + length - 1 }] : []));
    index = {
        text: lines.join(''),
        ends: lines.map((line) => (size += line.length)),
        changed,
        allowed: side === 'new' ? (0,_context_rows__WEBPACK_IMPORTED_MODULE_2__/* .changedRegion */ .H0)(file) : changed,
    };
    indexes[side].set(file, index);
    return index;
}
function isChanged(file, line, endLine) {
    return file.edits.some((edit) => edit.newCount > 0 && edit.newStart <= endLine && line < edit.newStart + edit.newCount);
}
/** The best place in the changed code, or the functions around it, that holds the quote. */
function locate(file, side, quote, near, scope) {
    const needle = squash(quote);
    if (!needle)
        return undefined;
    const { text, ends, changed, allowed } = indexOf(file, side);
    let best;
    let [first, last] = [0, 0];
    for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) {
        while (ends[first] <= at)
            first++;
        while (ends[last] < at + needle.length)
            last++;
        const touches = ({ start, end }) => start <= last + 1 && first + 1 <= end;
        const whole = at === (ends[first - 1] ?? 0) && at + needle.length === ends[last];
        if ((!whole && needle.length < FRAGMENT_CHARS) || !allowed.some(touches))
            continue;
        const isEdit = changed.some(touches);
        const elsewhere = scope !== undefined && spotAt(file, side, first + 1, first + 1).scope !== scope;
        // The model's line number is a good hint where it is exact, and a poor one otherwise.
        const distance = Math.abs(first + 1 - near);
        const cost = (elsewhere ? 1e9 : 0) + (distance === 0 ? 0 : distance + (whole ? 0 : 1e7) + (isEdit ? 0 : 10));
        if (!best || cost < best.cost)
            best = { first, last, whole, changed: isEdit, cost };
    }
    if (!best)
        return undefined;
    const spot = spotAt(file, side, best.first + 1, best.last + 1);
    return { ...spot, whole: best.whole && squash(spot.quote) === needle, changed: best.changed };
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

/***/ 45082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ addTallies),
/* harmony export */   y: () => (/* binding */ updateTally)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29324);
/* harmony import */ var _likeness__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78286);


const NOTHING = { reviews: 0, quiet: 0, findings: 0, repeats: 0, cost_usd: 0, seconds: 0 };
function addTallies(a = NOTHING, b = NOTHING) {
    const keys = Object.keys(NOTHING);
    return Object.fromEntries(keys.map((key) => [key, Number((a[key] + b[key]).toFixed(6))]));
}
/** Adds one run to the running totals that `ai-review stats` reads. */
function updateTally(memory, { prompts, usage, readers, open }) {
    const earlier = memory?.findings ?? [];
    const raised = [...(0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(open, ({ group }) => group).values()]
        .map(([first]) => first)
        .filter(({ group }) => !earlier.some((old) => old.group === group));
    const totals = { ...memory?.tally[prompts] };
    for (const name of (0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([
        ...readers,
        ...Object.keys(usage.reviewers),
        ...raised.map(({ reviewer }) => reviewer),
    ])) {
        const own = raised.filter(({ reviewer }) => reviewer === name);
        const repeats = own.filter((entry) => earlier.some((old) => old.path === entry.path && old.scope === entry.scope && (0,_likeness__WEBPACK_IMPORTED_MODULE_0__/* .wordedAlike */ .uO)(old, entry)));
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
    return { ...memory?.tally, [prompts]: totals };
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
