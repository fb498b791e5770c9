export const id = 4198;
export const ids = [4198,8652];
export const modules = {

/***/ 94198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runScanMode: () => (/* binding */ runScanMode)
});

// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/change/snapshot.ts + 1 modules
var snapshot = __webpack_require__(15015);
// EXTERNAL MODULE: ./src/pull/check.ts + 3 modules
var check = __webpack_require__(67587);
// EXTERNAL MODULE: ./src/pull/commands.ts
var pull_commands = __webpack_require__(35345);
// EXTERNAL MODULE: ./src/pull/dismissals.ts
var pull_dismissals = __webpack_require__(42585);
// EXTERNAL MODULE: ./src/pull/on-fix.ts
var on_fix = __webpack_require__(38652);
// EXTERNAL MODULE: ./src/pull/replies.ts
var replies = __webpack_require__(92991);
// EXTERNAL MODULE: ./src/report/escaping.ts
var escaping = __webpack_require__(18280);
// EXTERNAL MODULE: ./src/review/orchestrator.ts + 9 modules
var orchestrator = __webpack_require__(63403);
// EXTERNAL MODULE: ./src/change/patterns.ts
var patterns = __webpack_require__(39345);
// EXTERNAL MODULE: ./src/common/digest.ts
var digest = __webpack_require__(81573);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 4 modules
var schemas = __webpack_require__(41514);
// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/common/severity.ts
var common_severity = __webpack_require__(72778);
// EXTERNAL MODULE: ./src/github/pull.ts
var pull = __webpack_require__(18400);
// EXTERNAL MODULE: ./src/pull/packed.ts
var packed = __webpack_require__(52739);
// EXTERNAL MODULE: ./src/review/memory/schema.ts
var schema = __webpack_require__(50927);
;// CONCATENATED MODULE: ./src/scan/scan-memory.ts






/** Of a comment's 65,536 characters. */
const SCAN_MEMORY_CHARS = 64_000;
/** More than this would crowd out the findings. */
const MOST_KEYS = 500;
/** `held` is a file that was read and whose findings did not fit. It is read again once they would. */
const FILE_STATE = { read: 'r', held: 'h', sampled: 's', unread: '-' };
/** Stored in users' issues: a change here needs a new version and a migration from this one. */
const scanMemorySchema = schemas/* object */.Ikc({
    version: schemas/* literal */.euz(1),
    /** Which of a repository's scans it belongs to. */
    scan: schemas/* string */.YjP(),
    commit: pull.sha,
    /** A digest of the settings that decide what is found. */
    settings: schemas/* string */.YjP(),
    /** One state for each file of the commit, in git's order. Git knows the content, so a file takes a bit and not a hash. */
    states: schemas/* string */.YjP(),
    has_room: schemas/* boolean */.zMY(),
    review: schema/* memorySchema */.F,
});
function unpackScanMemory(text) {
    return (0,packed/* unpack */.l)(scanMemorySchema, text);
}
/**
 * Where the findings do not all fit, the closed ones go first, and then those of the files with the least serious ones.
 * No finding is lost: its file no longer counts as read.
 * @param paths The commit's files, in the order of `states`.
 */
function packScanMemory(memory, paths) {
    const { review } = memory;
    const open = review.findings.filter(({ fixed, dismissal }) => !fixed && !dismissal);
    const hasRoom = (0,packed/* pack */.q)(open).length < SCAN_MEMORY_CHARS / 2;
    let text = (0,packed/* pack */.q)({ ...memory, has_room: hasRoom });
    if (text.length <= SCAN_MEMORY_CHARS)
        return text;
    const worst = (own) => own.reduce((most, { severity, upheld }) => Math.max(most, (0,common_severity/* severityRank */.qs)(severity) * 2 + Number(upheld)), 0);
    const files = [...(0,lists/* groupBy */.$z)(open, ({ path }) => path)].sort(([, a], [, b]) => worst(b) - worst(a));
    const read = (0,lists/* sum */.cz)(review.read, ({ keys }) => keys.length) > MOST_KEYS ? [] : review.read;
    for (let kept = files.length;; kept = Math.floor(kept * 0.9)) {
        const held = new Set(files.slice(kept).map(([path]) => path));
        text = (0,packed/* pack */.q)({
            ...memory,
            states: paths.map((path, i) => (held.has(path) ? FILE_STATE.held : memory.states[i])).join(''),
            has_room: hasRoom && held.size === 0,
            review: {
                ...review,
                // A scan that starts again goes by the keys alone, and would take a held file as read and free of findings.
                read: held.size > 0 ? [] : read,
                findings: files.slice(0, kept).flatMap(([, own]) => own),
            },
        });
        if (text.length <= SCAN_MEMORY_CHARS || kept === 0)
            return text;
    }
}

;// CONCATENATED MODULE: ./src/scan/file-states.ts



const UNCHANGED = { status: 'unchanged', reason: '' };
const SAMPLED = { status: 'ignored', reason: 'data, of which an earlier scan read a sample' };
const HELD = {
    status: 'unreviewed',
    reason: 'the issue has no room for more findings. Fix or dismiss about half of the open ones',
};
const CARRIED_OVER = new Map([
    [UNCHANGED, FILE_STATE.read],
    [SAMPLED, FILE_STATE.sampled],
    [HELD, FILE_STATE.held],
]);
/** Guidance and the built-in prompts are left out: each edit to them would start a scan of weeks again. */
function settingsOf(config) {
    const { reviewers, verifier, escalate, depth, instructions, checks, min_severity, min_confidence } = config;
    return (0,digest/* digest */.b)(reviewers, verifier, escalate, depth, instructions, checks, min_severity, min_confidence);
}
/** The files of `now` that need no reading, because they are as an earlier scan read them in `then`. */
async function skipsSince({ states, has_room, review }, { ignore }, then, now) {
    const configured = (0,patterns/* lastMatch */.c_)(ignore);
    // The review ends the findings of an ignored file, even those that are only dismissed.
    const withFindings = new Set(review.findings.flatMap(({ fixed, path }) => (fixed ? [] : path)));
    const sampleHolds = (path) => !configured(path)?.negated && !withFindings.has(path);
    const skips = new Map();
    for (const [i, path] of (await then.paths()).entries()) {
        const skip = (states[i] === FILE_STATE.read && UNCHANGED) ||
            (states[i] === FILE_STATE.sampled && sampleHolds(path) && SAMPLED) ||
            (states[i] === FILE_STATE.held && !has_room && HELD);
        if (!skip)
            continue;
        const [before, after] = await Promise.all([then.entry(path), now.entry(path)]);
        if (before?.id === after?.id && before?.mode === after?.mode)
            skips.set(path, skip);
    }
    return skips;
}
/** An ignored file stays unread, so that it is read once the rule that ignores it is gone. */
function statesAfter(paths, { files }, report) {
    const states = new Map(files.map(({ path, skip, sample }, i) => {
        if (skip)
            return [path, CARRIED_OVER.get(skip)];
        if (report.files[i].status === 'unreviewed')
            return [path, FILE_STATE.unread];
        return [path, sample ? FILE_STATE.sampled : FILE_STATE.read];
    }));
    return paths.map((path) => states.get(path) ?? FILE_STATE.unread).join('');
}

// EXTERNAL MODULE: ./src/scan/load-scan.ts + 1 modules
var load_scan = __webpack_require__(39719);
// EXTERNAL MODULE: ./src/common/words.ts + 1 modules
var words = __webpack_require__(65869);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./src/github/comments.ts
var github_comments = __webpack_require__(66645);
;// CONCATENATED MODULE: ./src/github/issues.ts


const issueSchema = schemas/* object */.Ikc({
    number: schemas/* int */.Whr(),
    html_url: schemas/* string */.YjP(),
    title: schemas/* string */.YjP(),
    body: schemas/* string */.YjP().catch(''),
    state: schemas/* string */.YjP(),
    user: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }).nullable(),
    pull_request: schemas/* unknown */.L5J().optional(),
});
/** The most recently updated issue, open or closed, that `login` opened and that fits. */
async function findIssue({ octokit, scope }, login, fits) {
    const query = { ...scope, creator: login, state: 'all', sort: 'updated', per_page: 100 };
    for await (const { data } of octokit.paginate.iterator(octokit.rest.issues.listForRepo, query)) {
        // The list holds pull requests too.
        const own = schemas/* array */.YOg(issueSchema)
            .parse(data)
            .filter((issue) => !issue.pull_request && issue.user?.login === login);
        const found = own.find(fits);
        if (found)
            return found;
    }
    return undefined;
}
/** @param find Looks for an issue that was created in spite of an error. */
function createIssue(github, text, find) {
    const create = async () => issueSchema.parse((await github.octokit.rest.issues.create({ ...github.scope, ...text })).data);
    return (0,api/* createOnce */.Ur)(github, create, find);
}
async function editIssue({ octokit, scope }, number, changes) {
    await octokit.rest.issues.update({ ...scope, issue_number: number, ...changes });
}

// EXTERNAL MODULE: ./src/pull/discussion.ts
var discussion = __webpack_require__(81955);
// EXTERNAL MODULE: ./src/pull/summary.ts + 1 modules
var summary = __webpack_require__(82933);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
;// CONCATENATED MODULE: ./src/scan/scan-issue.ts










const PERMISSION = 'issues: write';
const ISSUE_CHARS = 65_536;
const TITLE_CHARS = 200;
const MEMORY_MARKER = '<!-- ai-review:scan-memory';
const MEMORY_NOTE = 'AI Review keeps what it has read in this comment. Editing or deleting it starts the scan again.';
const HOW_TO_ANSWER = 'Comment `/ai-review fix <ids>` for a pull request with a fix, or `/ai-review dismiss <id> <reason>`. Each scan rewrites this text.';
/** The one issue of a scan. Its text is only ever written, so people may edit it. The memory is in a comment. */
class ScanIssue {
    context;
    id;
    marker;
    title;
    constructor(context, { paths, configPath }) {
        this.context = context;
        this.id = (0,digest/* sha256 */.s)(paths, configPath).slice(0, 12);
        this.marker = `<!-- ai-review:scan ${this.id} -->`;
        const title = `AI Review: scan of ${paths.join(', ') || 'the repository'}${configPath ? ` with ${configPath}` : ''}`;
        this.title = title.length > TITLE_CHARS ? `${(0,words/* clip */.$Q)(title, TITLE_CHARS)} (${this.id})` : title;
    }
    /** Either of the marker and the title may have been edited away. */
    find = async () => findIssue(this.context.github, await this.context.login(), ({ title, body }) => body.startsWith(this.marker) || title === this.title).catch((0,api/* failing */.Jr)("look for the scan's issue", PERMISSION));
    create() {
        const text = { title: this.title, body: `${this.marker}\nThe first scan has not finished.` };
        return createIssue(this.context.github, text, this.find).catch((0,api/* failing */.Jr)("open the scan's issue", PERMISSION));
    }
    /** Rejects where they cannot be read, since going on would overwrite the memory. */
    async readComments({ number }, config) {
        const { github, login, roles, mask } = this.context;
        const [comments, ours] = await Promise.all([
            (0,github_comments.listComments)(github, number).catch((0,api/* failing */.Jr)("read the issue's comments", PERMISSION)),
            login(),
        ]);
        const memoryComment = comments.find((comment) => (0,github_comments.isOurs)(comment, ours, MEMORY_MARKER));
        const relevant = comments.filter((comment) => comment === memoryComment || (0,discussion/* dismissalsIn */.A3)(comment).length > 0);
        const trusted = await (0,github_comments.untampered)(github, relevant).catch((0,api/* failing */.Jr)("read who edited the issue's comments", PERMISSION));
        const stored = trusted.find(({ id }) => id === memoryComment?.id)?.body;
        const memory = unpackScanMemory(stored?.slice(MEMORY_MARKER.length, stored.indexOf('-->')).trim() ?? '');
        const requests = trusted.flatMap(discussion/* dismissalsIn */.A3);
        const hasRole = await Promise.all(requests.map(({ by }) => roles.has(by, config.dismissals.role)));
        const allowed = requests.filter((_, i) => hasRole[i]);
        return {
            memoryComment,
            memory: memory?.scan === this.id ? memory : undefined,
            dismissals: (0,pull_dismissals/* dismissalsFrom */.Vt)(allowed, mask),
        };
    }
    async writeMemory({ number }, { memoryComment }, packed) {
        const { github, login } = this.context;
        const body = `${MEMORY_MARKER} ${packed} -->\n${MEMORY_NOTE}`;
        const written = memoryComment
            ? (0,github_comments.editComment)(github, memoryComment.id, body)
            : (0,github_comments.createComment)(github, number, await login(), MEMORY_MARKER, body);
        await written.catch((0,api/* failing */.Jr)("store the scan's memory", PERMISSION));
    }
    async writeReport({ number }, report, memory, config, reopen = false) {
        const [start, end] = [`${this.marker}\n`, `\n\n${HOW_TO_ANSWER}`];
        const maxChars = ISSUE_CHARS - start.length - end.length;
        const options = (0,summary/* summaryOptions */.Vj)(this.context, memory, config.max_findings);
        const text = (0,markdown/* renderMarkdown */.G)(report, { ...options, maxChars });
        const changes = {
            body: start + (0,words/* clip */.$Q)(text, maxChars) + end,
            state: reopen ? 'open' : undefined,
        };
        await editIssue(this.context.github, number, changes).catch((0,api/* failing */.Jr)("update the scan's issue", PERMISSION));
    }
}

// EXTERNAL MODULE: ./src/change/fetch.ts
var fetch = __webpack_require__(83676);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/github/branch-rules.ts
var branch_rules = __webpack_require__(56689);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/review/finding.ts
var review_finding = __webpack_require__(77477);
// EXTERNAL MODULE: ./src/review/gate/verdict.ts
var verdict = __webpack_require__(75951);
// EXTERNAL MODULE: ./src/scan/paths.ts
var scan_paths = __webpack_require__(84341);
;// CONCATENATED MODULE: ./src/scan/scheduled-scan.ts














const LATER_SCAN = 'wait for the next scan, which goes on from here';
const NOT_SCANNED_YET = `no scan has got that far. Raise \`max_cost_usd\`, or ${LATER_SCAN}`;
async function fetchDefaultBranch({ context, store, configPath, overrides, }) {
    const { github, signal } = context;
    const branch = await (0,branch_rules/* defaultBranchOf */.dV)(github);
    await (0,fetch/* fetchCommits */.B)(store, github.remote, [`refs/heads/${branch}:refs/scan/tip`], signal);
    const tip = new snapshot/* GitSnapshot */.x3(store, await store.idOf('refs/scan/tip'));
    return { branch, tip, config: (0,load/* withOverrides */.Sn)(await (0,load_scan/* scanConfig */.iN)(tip, configPath), overrides) };
}
/** `undefined` where a force push has removed it. */
async function fetchScanned({ context, store }, commit, tip) {
    if (commit === tip.treeish)
        return tip;
    try {
        await (0,fetch/* fetchCommits */.B)(store, context.github.remote, [commit], context.signal);
        return new snapshot/* GitSnapshot */.x3(store, commit);
    }
    catch (error) {
        if (/not our ref|unadvertised object|find remote ref/.test((0,errors/* messageOf */.b)(error)))
            return undefined;
        throw error;
    }
}
/** These are loaded on every run, since a finding can end through a change in another file. */
function pathsWithFindings({ memory, dismissals }) {
    const open = memory?.review.findings.filter((finding) => !finding.fixed && !(0,review_finding/* dismissalOf */.Hs)(finding, dismissals));
    return new Set(open?.map(({ path }) => path));
}
/** Loads the files that have findings, and as many as fit of those that earlier scans have left unread. */
async function loadRemaining({ paths }, snapshot, config, comments, skips) {
    const required = pathsWithFindings(comments);
    return (0,load_scan/* loadScan */.Mb)(snapshot, config, {
        paths: (0,scan_paths/* choosePaths */.Q)(await snapshot.paths(), paths),
        required,
        skipOf: (path) => (required.has(path) ? undefined : skips?.get(path)),
        bytes: (0,load_scan/* bytesWithin */.$2)(config),
        overLimit: NOT_SCANNED_YET,
    });
}
/** What need not be read again, or why everything must. */
async function readEarlier(job, { tip, config }, { memory, memoryComment }) {
    if (!memory)
        return { restart: memoryComment && 'its memory was edited or could not be read' };
    if (memory.settings !== settingsOf(config))
        return { restart: "the reviewers' settings changed" };
    const then = await fetchScanned(job, memory.commit, tip);
    return then
        ? { skips: await skipsSince(memory, config, then, tip) }
        : { restart: 'the commit that it last read is gone' };
}
/** Reads on in the default branch, and brings the issue up to date. It sets no status. */
async function runScheduledScan(job) {
    const { context } = job;
    const scan = new ScanIssue(context, job);
    const [source, found, options] = await Promise.all([
        fetchDefaultBranch(job),
        scan.find(),
        context.reviewOptions(),
    ]);
    const { tip, config } = source;
    const before = found ? await scan.readComments(found, config) : { dismissals: new Map() };
    const { skips, restart } = options.full ? {} : await readEarlier(job, source, before);
    const loaded = await loadRemaining(job, tip, config, before, skips);
    // Before any money is spent on findings that could not be kept.
    const issue = found ?? (context.write ? await scan.create() : undefined);
    const outcome = await (0,orchestrator/* review */.N)({
        ...loaded,
        ...options,
        notices: [
            ...(restart ? [`The scan started again, because ${restart}.`] : []),
            ...(options.notices ?? []),
        ],
        mask: context.mask,
        memory: before.memory?.review,
        dismissals: before.dismissals,
    });
    // A scan takes long enough for people to dismiss findings.
    const latest = issue ? await scan.readComments(issue, config).catch(() => before) : before;
    const decided = (0,load_scan/* withScanAdvice */.ie)((0,verdict/* decideVerdict */.AU)(outcome.report, latest.dismissals), LATER_SCAN);
    const report = context.signal?.aborted ? (0,verdict/* interruptedReport */.d3)(decided, verdict/* CANCELLED */.gD) : decided;
    if (!issue || !context.write)
        return { report };
    const paths = await tip.paths();
    const states = statesAfter(paths, loaded.change, report);
    const stored = {
        scan: scan.id,
        commit: tip.treeish,
        settings: settingsOf(config),
        states,
        review: outcome.memory,
    };
    const known = new Set(before.memory?.review.findings.flatMap(({ fixed, group }) => (fixed ? [] : group)));
    const reopen = issue.state !== 'open' && (0,headline/* openFindings */.lb)(report).some(({ id }) => !known.has(id));
    try {
        await scan.writeMemory(issue, latest, packScanMemory({ version: 1, ...stored }, paths));
        await scan.writeReport(issue, report, outcome.memory, config, reopen);
        return { report, commentUrl: issue.html_url };
    }
    catch (error) {
        return { report: (0,verdict/* interruptedReport */.d3)(report, context.mask((0,errors/* messageOf */.b)(error))), error };
    }
}

;// CONCATENATED MODULE: ./src/scan/on-scan-comment.ts













const SCAN_HELP = "A scan's issue takes `/ai-review dismiss <id> <reason>` and `/ai-review fix [ids]`. To scan now, start the workflow by hand.";
const NO_MEMORY = 'The findings are unknown until the next scan has run.';
/** Shows the last scan again with the dismissals. The memory stays as it is, so a running scan loses nothing. */
async function dismiss({ job, scan, issue, event }, ids, remarks) {
    const { context } = job;
    const { tip, config } = await fetchDefaultBranch(job);
    const refusal = await (0,pull_dismissals/* whyNotDismiss */.Gn)(context.roles, event.comment.user.login, config.dismissals);
    if (refusal)
        return (0,replies/* decline */.BO)(context, event, refusal);
    const comments = await scan.readComments(issue, config);
    const { memory, dismissals } = comments;
    if (!memory)
        return (0,replies/* decline */.BO)(context, event, `${NO_MEMORY} It will take in the dismissal.`);
    const exists = (id) => memory.review.findings.some(({ group }) => group === id) || issue.body.includes((0,escaping/* inlineCode */.ti)(id));
    const declined = await (0,replies/* answerDismissals */.jN)(context, event, ids, exists, remarks);
    if (declined)
        return declined;
    const then = await fetchScanned(job, memory.commit, tip);
    if (!then)
        return (0,check.skipped)('The next scan will show the dismissal.');
    const { report } = await (0,orchestrator/* review */.N)({
        ...(await loadRemaining(job, then, config, comments, await skipsSince(memory, config, then, then))),
        model: { unavailable: NOT_SCANNED_YET },
        mask: context.mask,
        clock: context.github.clock,
        memory: memory.review,
        dismissals,
    });
    const isOvertaken = (await scan.readComments(issue, config)).memoryComment?.body !== comments.memoryComment?.body;
    if (context.write && !isOvertaken)
        await scan.writeReport(issue, (0,load_scan/* withScanAdvice */.ie)(report, LATER_SCAN), memory.review, config);
    return { ...(0,check.skipped)('The dismissal was taken in.'), commentUrl: issue.html_url };
}
/** A fix reads only the files that have findings, and those that it edits. */
async function fixRequest({ job, scan, issue }, ids) {
    const { branch, tip, config } = await fetchDefaultBranch(job);
    const comments = await scan.readComments(issue, config);
    if (!comments.memory)
        throw new Error(NO_MEMORY);
    const load = (snapshot, edited) => {
        const required = new Set([...pathsWithFindings(comments), ...edited].sort());
        return (0,load_scan/* loadScan */.Mb)(snapshot, config, { paths: [...required], required, bytes: 0, overLimit: '' }, tip);
    };
    const changeAt = async (tree, edited) => (await load(new snapshot/* GitSnapshot */.x3(job.store, tree), edited)).change;
    const [loaded, options] = await Promise.all([load(tip, []), job.context.reviewOptions()]);
    const { memory, dismissals } = comments;
    return {
        input: { ...loaded, ...options, memory: memory.review, dismissals, ids, changeAt },
        branch,
        origin: `Asked for in #${issue.number}.`,
    };
}
async function carryOut(asked, commands) {
    const { job, event } = asked;
    const { context } = job;
    const [dismissed, hints] = [(0,pull_commands/* idsToDismiss */.Eb)(commands), (0,pull_commands/* hintsIn */.et)(commands)];
    const wantsFix = commands.some(({ name }) => name === 'fix');
    if (dismissed.length > 0)
        return dismiss(asked, dismissed, wantsFix ? [...hints, pull_commands/* FIX_NOT_ALONE */.KV] : hints);
    if (!wantsFix)
        return (0,replies/* decline */.BO)(context, event, [...hints, SCAN_HELP].join('\n\n'));
    if (!(await context.roles.has(event.comment.user.login, 'write')))
        return (0,replies/* decline */.BO)(context, event, 'That command needs the write role.');
    return (0,on_fix.answerFix)(context, event, () => fixRequest(asked, (0,pull_commands/* idsToFix */.z4)(commands)));
}
/** Commands anywhere else are for the review, or for another scan. */
async function onScanComment(job, event) {
    const { action, comment } = event;
    const { context } = job;
    const commands = action === 'created' && !event.issue.pull_request ? (0,pull_commands/* commandsIn */.GO)(comment) : [];
    if (commands.length === 0)
        return (0,check.skipped)('The comment holds no command for a scan.');
    // Answering would let anyone make the bot post.
    if (!(await context.roles.has(comment.user.login, 'triage')))
        return (0,check.skipped)(`${comment.user.login} has no role in this repository that allows commands.`);
    const scan = new ScanIssue(context, job);
    const issue = await scan.find();
    if (issue?.number !== event.issue.number)
        return (0,check.skipped)("The comment is not on this scan's issue.");
    return carryOut({ job, scan, issue, event }, commands).catch(async (error) => {
        await (0,replies/* decline */.BO)(context, event, `The issue was not updated for that command. ${(0,escaping/* prose */.CS)(context.mask((0,errors/* messageOf */.b)(error)))}`);
        throw error;
    });
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var inputs = __webpack_require__(81729);
// EXTERNAL MODULE: ./src/action/trigger.ts + 1 modules
var action_trigger = __webpack_require__(8237);
;// CONCATENATED MODULE: ./src/action/scan-mode.ts





const SCAN_EVENTS = ['schedule', 'workflow_dispatch', 'issue_comment'];
/** `mode: scan`: reads on in the default branch, or answers a command on the scan's issue. */
async function runScanMode(job) {
    const { host } = job;
    const event = host.env.GITHUB_EVENT_NAME ?? '(none)';
    if (!SCAN_EVENTS.includes(event))
        throw new errors/* UsageError */.e(`\`mode: scan\` does not run on ${event}. Use one of ${SCAN_EVENTS.join(', ')}.`);
    const trigger = event === 'issue_comment' ? (0,action_trigger/* readTrigger */.vE)(host.env) : undefined;
    const { configPath, overrides } = job.inputs();
    const paths = ((0,inputs/* input */.hF)(host, 'paths') ?? '').split('\n').flatMap((line) => line.trim() || []);
    const scan = { context: job, store: await job.openStore(), paths, configPath, overrides };
    return trigger?.kind === 'comment' ? onScanComment(scan, trigger) : runScheduledScan(scan);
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

/***/ 56689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P7: () => (/* binding */ listBranchFolder),
/* harmony export */   dV: () => (/* binding */ defaultBranchOf),
/* harmony export */   hC: () => (/* binding */ rulesetRequirements),
/* harmony export */   hV: () => (/* binding */ protectionChecks)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);



const rulesSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    parameters: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        required_status_checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ context: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).default([]),
        workflows: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).default([]),
    })
        .prefault({}),
}));
const branchSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    protection: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        required_status_checks: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ enforcement_level: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(), contexts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]) })
            .prefault({}),
    })
        .prefault({}),
});
async function defaultBranchOf({ octokit, scope }) {
    const { data } = await octokit.rest.repos.get(scope);
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ default_branch: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).parse(data).default_branch;
}
/** Active rulesets only, the organization's included. An older server, or a free plan, has none. */
async function rulesetRequirements({ octokit, scope }, branch) {
    const listed = await octokit
        .paginate('GET /repos/{owner}/{repo}/rules/branches/{branch}', { ...scope, branch, per_page: 100 })
        .catch((error) => {
        if ((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .httpStatusOf */ .s_)(error) === 404 || /upgrade to github/i.test((0,_common_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(error)))
            return [];
        throw error;
    });
    const rules = rulesSchema.parse(listed);
    return {
        checks: rules.flatMap(({ parameters }) => parameters.required_status_checks.map(({ context }) => context)),
        workflows: rules.flatMap(({ parameters }) => parameters.workflows.map(({ path }) => path)),
        mergeQueue: rules.some(({ type }) => type === 'merge_queue'),
    };
}
/** From the branch itself, since the protection endpoint needs an administrator. */
async function protectionChecks({ octokit, scope }, branch) {
    const { data } = await octokit.rest.repos.getBranch({ ...scope, branch });
    const { enforcement_level, contexts } = branchSchema.parse(data).protection.required_status_checks;
    return enforcement_level === 'off' ? [] : contexts;
}
/** The paths of the files in one folder of a branch. */
async function listBranchFolder({ octokit, scope }, branch, path) {
    try {
        const { data } = await octokit.rest.repos.getContent({ ...scope, path, ref: `refs/heads/${branch}` });
        const entries = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).parse(data);
        return entries.filter(({ type }) => type === 'file').map((entry) => entry.path);
    }
    catch (error) {
        if ((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .httpStatusOf */ .s_)(error) === 404)
            return [];
        throw error;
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


/***/ }),

/***/ 38652:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   answerFix: () => (/* binding */ answerFix),
/* harmony export */   onFix: () => (/* binding */ onFix)
/* harmony export */ });
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(71922);
/* harmony import */ var _github_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18400);
/* harmony import */ var _report_escaping__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18280);
/* harmony import */ var _review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75951);
/* harmony import */ var _discussion__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81955);
/* harmony import */ var _dismissals__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42585);
/* harmony import */ var _offer_fix__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11469);
/* harmony import */ var _replies__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92991);








/** Answers `fix` in a comment of its own, wherever the findings are kept. */
async function answerFix(context, event, load) {
    await (0,_replies__WEBPACK_IMPORTED_MODULE_5__/* .react */ .wv)(context, event, 'eyes');
    try {
        const request = await load();
        const { result, text, fixUrl } = await (0,_offer_fix__WEBPACK_IMPORTED_MODULE_4__/* .offerFix */ .o)(context, request);
        const [gap] = result.gaps;
        const { head } = request.input.change;
        const report = gap ? (0,_review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__/* .failedReport */ .kS)(gap, head) : (0,_review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__/* .skippedReport */ .VY)('The command was answered.', head);
        return {
            report: { ...report, usage: result.usage },
            commentUrl: await (0,_replies__WEBPACK_IMPORTED_MODULE_5__/* .reply */ .Tm)(context, event, text),
            fixUrl,
        };
    }
    catch (error) {
        const reason = context.signal?.aborted ? _review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__/* .CANCELLED */ .gD : context.mask((0,_common_errors__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .b)(error));
        const [commentUrl] = await Promise.all([
            (0,_replies__WEBPACK_IMPORTED_MODULE_5__/* .reply */ .Tm)(context, event, `AI Review made no fix. ${(0,_report_escaping__WEBPACK_IMPORTED_MODULE_7__/* .prose */ .CS)(reason)}`),
            (0,_replies__WEBPACK_IMPORTED_MODULE_5__/* .react */ .wv)(context, event, 'confused'),
        ]);
        return { report: (0,_review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__/* .failedReport */ .kS)(reason), commentUrl, error };
    }
}
/** The summary and the status stay as they are until the fix is merged. */
function onFix(context, event, pull, ids) {
    return answerFix(context, event, async () => {
        const [loaded, discussion] = await Promise.all([
            context.loadChange(pull),
            (0,_discussion__WEBPACK_IMPORTED_MODULE_2__/* .readDiscussion */ .vn)(context, pull.number),
        ]);
        if (discussion.unread)
            throw new Error(`The findings are unknown. ${discussion.unread}`);
        const dismissals = await (0,_dismissals__WEBPACK_IMPORTED_MODULE_3__/* .allowedDismissals */ .jv)(discussion, context, pull, loaded.config);
        return {
            input: {
                ...loaded,
                ...(await context.reviewOptions(pull)),
                memory: discussion.memory,
                dismissals,
                ids,
            },
            branch: pull.head.ref,
            inFork: (0,_github_pull__WEBPACK_IMPORTED_MODULE_0__.isFromFork)(pull, context.github),
            origin: `Asked for in #${pull.number}.`,
        };
    });
}


/***/ }),

/***/ 39719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $2: () => (/* binding */ bytesWithin),
  Mb: () => (/* binding */ loadScan),
  iN: () => (/* binding */ scanConfig),
  ie: () => (/* binding */ withScanAdvice)
});

// EXTERNAL MODULE: ./src/change/limits.ts
var limits = __webpack_require__(36118);
// EXTERNAL MODULE: ./src/change/patterns.ts
var patterns = __webpack_require__(39345);
// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/change/binary.ts
var binary = __webpack_require__(37759);
// EXTERNAL MODULE: ./src/change/content.ts
var change_content = __webpack_require__(55373);
// EXTERNAL MODULE: ./src/change/listed-file.ts
var listed_file = __webpack_require__(90130);
// EXTERNAL MODULE: ./src/change/selection.ts + 3 modules
var change_selection = __webpack_require__(94514);
// EXTERNAL MODULE: ./src/change/snapshot.ts + 1 modules
var change_snapshot = __webpack_require__(15015);
;// CONCATENATED MODULE: ./src/change/whole-files.ts







/** Files as they stand, as a change that adds them to an empty repository. All are listed, and as many as fit are loaded. */
async function readWholeFiles(snapshot, extent, selection) {
    const { store, treeish: head } = snapshot;
    const base = store.emptyTree;
    const ruleFor = await (0,change_selection/* ignoreRules */.ep)(extent.paths, selection);
    const listed = [];
    for (const path of extent.paths) {
        const after = await snapshot.entry(path);
        if (after)
            listed.push((0,listed_file/* listedFile */.gE)({ path, oldPath: path, after }, ruleFor(path, after.mode)));
    }
    (0,listed_file/* markNamesakes */._y)(listed);
    const wanted = listed
        .filter(({ file, rule }) => {
        if (rule && !rule.checked)
            return false;
        const skip = !rule || rule.fits ? extent.skipOf?.(file.path) : undefined;
        if (skip)
            file.skip = skip;
        return !skip;
    })
        .map((next) => ({ ...next, risk: extent.riskOf(next.file) }))
        .sort((a, b) => b.risk - a.risk);
    const used = { read: 0, ignored: 0, files: 0 };
    const hasRoom = ({ file, rule }) => {
        if (rule && !rule.fits)
            return used.ignored < extent.bytes;
        // Only its content shows whether such a file is what its name says, and then it takes no reviewer's time.
        if (rule || (0,binary/* binaryKindByName */.OM)(file.path))
            return used.read + used.ignored < limits/* LIMITS */.b.changeBytes;
        return used.read < extent.bytes && used.files < limits/* LIMITS */.b.changeFiles;
    };
    const load = async (next) => {
        const { file } = next;
        const isRequired = extent.required?.has(file.path);
        if (!isRequired && !hasRoom(next))
            return (0,listed_file/* markNotLoaded */.mG)(next, { status: 'unreviewed', reason: extent.overLimit });
        const content = await (0,change_content/* loadContent */.Kb)(store, next);
        if (!content || isRequired)
            return;
        used[file.skip ? 'ignored' : 'read'] += content.size;
        if (!file.skip)
            used.files++;
    };
    for (const group of (0,lists/* chunks */.VN)(wanted, change_content/* FILES_AT_ONCE */.A3))
        await Promise.all(group.map(load));
    const files = listed.map(({ file }) => file);
    (0,change_selection/* markShortened */.uM)(files, selection);
    return { base, head, files, snapshot, oldSnapshot: new change_snapshot/* GitSnapshot */.x3(store, base), scan: true };
}

// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/config/schema.ts + 1 modules
var schema = __webpack_require__(87158);
// EXTERNAL MODULE: ./src/review/plan/risk.ts
var risk = __webpack_require__(95235);
;// CONCATENATED MODULE: ./src/scan/load-scan.ts







/** More than a dollar buys with the default models. Loading what the budget cannot reach only takes time and memory. */
const BYTES_PER_DOLLAR = 2 * 1024 * 1024;
function bytesWithin({ max_cost_usd }) {
    return Math.min(limits/* LIMITS */.b.changeBytes, Math.max(1, max_cost_usd) * BYTES_PER_DOLLAR);
}
/** The scanned files hold their own config. */
async function scanConfig(snapshot, named) {
    const { config, error } = await (0,load/* storedConfig */.qK)(snapshot, (0,load/* configPathsFor */.cZ)(named));
    if (error)
        throw error;
    if (!config && named)
        throw new errors/* UsageError */.e(`The config file "${named}" is not on the default branch. Commit it, or correct \`config-path\`.`);
    return config ?? (0,schema/* defaultConfig */.sb)();
}
/** What the review needs to read files as they stand. */
async function loadScan(snapshot, config, extent, trusted = snapshot) {
    const escalated = (0,patterns/* matcher */.jN)(config.escalate.paths);
    const change = await readWholeFiles(snapshot, { ...extent, riskOf: (file) => (escalated(file.path) ? risk/* RISK */.yX.escalated : (0,risk/* riskOf */.bi)(file)) }, { ignore: config.ignore, trusted });
    return { change, trusted, config: { ...config, walkthrough: false } };
}
/**
 * The ways out that the pipeline names are those of a pull request.
 * @param goOn Follows "Raise the limit, or".
 */
function withScanAdvice(report, goOn) {
    const reworded = (text) => text.replace('rerun to go on from here', goOn).replace(/(?<=`ignore`|the config) on the base branch/, '');
    return {
        ...report,
        files: report.files.map((file) => ({ ...file, reason: reworded(file.reason) })),
        findings: report.findings.map((finding) => finding.verification === 'unverified' ? { ...finding, evidence: reworded(finding.evidence) } : finding),
        gaps: report.gaps.map(reworded),
        notices: report.notices.map(reworded),
    };
}


/***/ }),

/***/ 84341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ choosePaths)
/* harmony export */ });
/* harmony import */ var _change_patterns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39345);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);


function selectorFor(name, paths) {
    if (name === '' || name === '.')
        return () => true;
    // A folder such as `app/[id]` is also a pattern, and means itself.
    const folder = `${name}/`;
    if (paths.some((path) => path.startsWith(folder)))
        return (path) => path.startsWith(folder);
    return (0,_change_patterns__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)([name]);
}
/**
 * The paths that the names cover, and all of them where there is no name. A name is a file or a folder, given from the
 * top of the repository, or else a gitignore-style pattern. One that starts with `!` leaves files out.
 */
function choosePaths(paths, names) {
    const all = new Set(paths);
    const covered = (name) => {
        const plain = name.replace(/^\.\/|\/+$/g, '');
        return all.has(plain) ? [plain] : paths.filter(selectorFor(plain, paths));
    };
    const wanted = names.filter((name) => !name.startsWith('!'));
    const chosen = new Set(wanted.flatMap((name) => {
        const own = covered(name);
        if (own.length > 0)
            return own;
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`"${name}" matches no file. Name a file, a folder or a pattern that git does not ignore.`);
    }));
    const excluded = new Set(names.flatMap((name) => (name.startsWith('!') ? covered(name.slice(1)) : [])));
    return paths.filter((path) => (wanted.length === 0 || chosen.has(path)) && !excluded.has(path));
}


/***/ })

};
