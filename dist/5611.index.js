export const id = 5611;
export const ids = [5611];
export const modules = {

/***/ 35611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   failed: () => (/* binding */ failed),
/* harmony export */   runCheck: () => (/* binding */ runCheck),
/* harmony export */   skipped: () => (/* binding */ skipped)
/* harmony export */ });
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71922);
/* harmony import */ var _review_gate__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28281);
/* harmony import */ var _discussion__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41843);
/* harmony import */ var _pull_review__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75270);
/* harmony import */ var _status__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50957);





function skipped(reason, head = '') {
    return { report: (0,_review_gate__WEBPACK_IMPORTED_MODULE_0__/* .blankReport */ .VD)({ verdict: 'skipped', head, notices: [reason] }) };
}
function failed(reason, head = '') {
    return (0,_review_gate__WEBPACK_IMPORTED_MODULE_0__/* .blankReport */ .VD)({ verdict: 'incomplete', head, gaps: [reason] });
}
const CANCELLED = 'The run was cancelled. Rerun it.';
const RETARGETED = 'The base branch was changed during the review. Rerun to review against the new one.';
/** `undefined` for a draft that is not to be reviewed. */
async function attempt(venue, check, before) {
    const { pull } = check;
    try {
        const subject = await check.subject();
        if (pull.draft && !subject.config.drafts && !check.requested)
            return undefined;
        return await (0,_pull_review__WEBPACK_IMPORTED_MODULE_2__/* .reviewPull */ .wO)(venue, pull, subject, await before, await check.means());
    }
    catch (error) {
        const latest = await (0,_pull_review__WEBPACK_IMPORTED_MODULE_2__/* .lookAgain */ .IK)(venue, pull);
        const memory = latest.discussion.memory ?? (await before).memory;
        const reason = check.signal?.aborted ? CANCELLED : venue.mask((0,_common_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .b)(error));
        return { ...latest, memory, error, report: failed(reason, pull.head.sha) };
    }
}
/** A cancelled run is never green, whatever `on_incomplete` says. */
function asCancelled(report) {
    const verdict = report.verdict === 'fail' ? 'fail' : 'incomplete';
    return {
        ...report,
        verdict,
        on_incomplete: 'fail',
        override: undefined,
        gaps: report.gaps.length > 0 ? report.gaps : [CANCELLED],
    };
}
/** One run of the required check on one head commit, from the pending status to the final one. */
async function runCheck(venue, check) {
    const { github, log, runUrl } = venue;
    const { pull, write, signal } = check;
    const head = pull.head.sha;
    const post = async (status) => write && (0,_status__WEBPACK_IMPORTED_MODULE_3__/* .setStatus */ .Lx)(github, log, head, status);
    const pending = check.refresh || post({ state: 'pending', description: 'Reviewing', url: runUrl });
    const before = (0,_discussion__WEBPACK_IMPORTED_MODULE_1__/* .readDiscussion */ .vn)(venue, pull.number);
    const attempted = await attempt(venue, check, before);
    const claimed = await pending;
    // Another run may have taken over the same commit. Without our pending status there is no telling.
    const isOvertaken = async () => claimed &&
        (0,_status__WEBPACK_IMPORTED_MODULE_3__/* .currentStatus */ .gH)(github, head).then((status) => status?.url !== runUrl, () => false);
    if (!attempted) {
        await post({
            state: 'pending',
            description: 'Waiting until the pull request is ready for review',
            url: runUrl,
        });
        return skipped('This is a draft. Mark it ready for review, or set `drafts: true`.', head);
    }
    const { usage } = attempted.report;
    if (attempted.stale === 'pushed')
        return { report: { ...skipped('A newer commit was pushed.', head).report, usage } };
    // The commit is the same, so a skipped and therefore green job would count for it.
    if (attempted.stale === 'retargeted') {
        const report = { ...failed(RETARGETED, head), usage };
        if (!(await isOvertaken()))
            await post((0,_status__WEBPACK_IMPORTED_MODULE_3__/* .statusFor */ .SR)(report, runUrl));
        return { report };
    }
    const reviewed = (0,_pull_review__WEBPACK_IMPORTED_MODULE_2__/* .withOverride */ .p6)(attempted, pull, await before, check.override);
    const finalReport = () => (signal?.aborted ? asCancelled(reviewed.report) : reviewed.report);
    if (!write || ((signal?.aborted || attempted.unconfirmed) && (await isOvertaken())))
        return { report: finalReport(), error: attempted.error };
    // Without the pull request, a summary that has moved to another commit is the one sign of a push.
    const summarised = attempted.discussion.memory?.head?.sha;
    const moved = attempted.unconfirmed && summarised !== head && summarised !== (await before).memory?.head?.sha;
    let comments = Promise.resolve(undefined);
    // The status waits for the summary that it links to, and not for the inline comments.
    const link = await new Promise((written, reject) => {
        if (!moved)
            comments = (0,_pull_review__WEBPACK_IMPORTED_MODULE_2__/* .publishComments */ .cs)(venue, pull, { ...reviewed, report: finalReport() }, written);
        comments.then(written, reject);
    });
    const posted = finalReport();
    await post((0,_status__WEBPACK_IMPORTED_MODULE_3__/* .statusFor */ .SR)(posted, link ?? runUrl));
    const commentUrl = await comments;
    // The cancellation may have come while the success was on its way.
    const report = finalReport();
    if ((0,_review_gate__WEBPACK_IMPORTED_MODULE_0__/* .isGreen */ .gf)(posted) && !(0,_review_gate__WEBPACK_IMPORTED_MODULE_0__/* .isGreen */ .gf)(report))
        await post((0,_status__WEBPACK_IMPORTED_MODULE_3__/* .statusFor */ .SR)(report, runUrl));
    return { report, commentUrl, error: attempted.error };
}


/***/ }),

/***/ 75270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cb: () => (/* binding */ NOT_READ_YET),
  IK: () => (/* binding */ lookAgain),
  cs: () => (/* binding */ publishComments),
  lS: () => (/* binding */ pushedBy),
  wO: () => (/* binding */ reviewPull),
  p6: () => (/* binding */ withOverride)
});

// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/review/finding.ts
var review_finding = __webpack_require__(77477);
// EXTERNAL MODULE: ./src/review/gate.ts
var gate = __webpack_require__(28281);
// EXTERNAL MODULE: ./src/review/orchestrator.ts + 4 modules
var orchestrator = __webpack_require__(50053);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/common/severity.ts
var severity = __webpack_require__(72778);
// EXTERNAL MODULE: ./src/review/identity.ts
var identity = __webpack_require__(84232);
// EXTERNAL MODULE: ./src/review/likeness.ts
var likeness = __webpack_require__(78286);
// EXTERNAL MODULE: ./src/review/locate.ts
var locate = __webpack_require__(32528);
;// CONCATENATED MODULE: ./src/review/reconciliation.ts






const isHeld = ({ upheld, fixed }) => upheld && !fixed;
const standsFor = (a, b) => isHeld(a) && (0,severity/* atLeast */.jZ)(a.severity, b.severity) && (0,likeness/* sameProblem */.sc)(a, b, true);
/** Adds what another run has confirmed. Of two findings for one problem theirs stays, since people have seen its id. */
function withTheirs(ours, before, theirs) {
    const has = (findings, their) => findings.some((one) => one.id === their.id && standsFor(one, their));
    const news = theirs.filter((their) => their.verification === 'confirmed' && isHeld(their) && !has(before, their) && !has(ours, their));
    const kept = ours.flatMap((our) => {
        const namesake = news.find(({ id }) => id === our.id);
        // One id can stand for two problems, since neither run knew of the other's.
        if (namesake)
            return our.fixed || standsFor(namesake, our) ? [] : renamed(our, [...ours, ...theirs]);
        const isNew = our.verification !== 'rule' && !before.some(({ id }) => id === our.id);
        return isNew && news.some((their) => (0,review_finding/* overlaps */.$f)(our, their) && standsFor(their, our)) ? [] : our;
    });
    return [...kept, ...news];
}
function renamed(finding, others) {
    const id = (0,identity/* freeId */.wQ)((ordinal) => (0,identity/* idOf */.TH)(finding, ordinal), (one) => others.some((other) => other.id === one || other.group === one));
    return { ...finding, id, group: id };
}
/** A dismissal is of the finding as it was shown, not of what this review has since made of it. */
function withoutUnseen(ours, before, late) {
    return ours.flatMap((now) => {
        const shown = !now.fixed && (0,review_finding/* dismissalOf */.Hs)(now, late) && before.find(({ id }) => id === now.id);
        if (!shown)
            return now;
        const same = shown.scope === now.scope &&
            (0,locate/* squash */.iw)(shown.quote) === (0,locate/* squash */.iw)(now.quote) &&
            shown.identity === now.identity &&
            (0,severity/* atLeast */.jZ)(shown.severity, now.severity);
        return same ? now : [shown, renamed(now, ours)];
    });
}
/**
 * The memory from which to make the report again; `undefined` where the report stands.
 * @param worked The review called the model, so it may know what the stored memory does not.
 */
function reconcile(ours, worked, meanwhile) {
    const { before, stored = before, dismissals } = meanwhile;
    if (!worked && !(0,external_node_util_.isDeepStrictEqual)(stored, before))
        return stored;
    const earlier = before?.findings ?? [];
    const findings = withTheirs(withoutUnseen(ours.findings, earlier, dismissals), earlier, stored?.findings ?? []);
    return (0,external_node_util_.isDeepStrictEqual)(findings, ours.findings) ? undefined : { ...ours, findings };
}

// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./src/github/discussion.ts
var github_discussion = __webpack_require__(41843);
// EXTERNAL MODULE: ./src/common/words.ts
var words = __webpack_require__(73596);
// EXTERNAL MODULE: ./src/report/escaping.ts
var escaping = __webpack_require__(18280);
// EXTERNAL MODULE: ./src/report/finding-markdown.ts
var finding_markdown = __webpack_require__(66177);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/report/places.ts
var places = __webpack_require__(49012);
// EXTERNAL MODULE: ./src/github/threads.ts
var threads = __webpack_require__(1078);
;// CONCATENATED MODULE: ./src/github/inline.ts









/** The context that GitHub's diff shows around a change. A comment must lie within it. */
const HUNK_CONTEXT = 3;
/** Each comment counts towards GitHub's limit of 80 new things a minute. */
const MOST_COMMENTS = 40;
/** The part of the finding's lines that one hunk of GitHub's diff shows. */
function anchorOf({ line, end_line, side }, file) {
    const context = side === 'new' ? HUNK_CONTEXT : 0;
    const hunks = [];
    for (const edit of file.edits) {
        const [first, length] = side === 'new' ? [edit.newStart, edit.newCount] : [edit.oldStart, edit.oldCount];
        const [start, end] = [first - context, first + length - 1 + context];
        const last = hunks.at(-1);
        if (last && start <= last.end + 1)
            last.end = end;
        else if (start <= end)
            hunks.push({ start, end });
    }
    const hunk = hunks.find(({ start, end }) => start <= end_line && line <= end);
    return hunk && { start: Math.max(line, hunk.start), end: Math.min(end_line, hunk.end) };
}
function draftOf(finding, change, link, mask) {
    const file = change.files.find(({ path }) => path === finding.path);
    const anchor = file && anchorOf(finding, file);
    if (!anchor)
        return [];
    const { id, title, severity, reviewer, explanation, suggestion, path } = finding;
    const block = (0,escaping/* codeBlock */.DV)(suggestion, 'suggestion');
    // A suggestion replaces the whole anchor, and must reach the file exactly as it was written.
    const applies = suggestion &&
        anchor.start === finding.line &&
        anchor.end === finding.end_line &&
        block.includes(suggestion);
    const heading = [`**${(0,escaping/* prose */.CS)(title)}**`, severity, (0,escaping/* literal */.eu)(reviewer), (0,escaping/* inlineCode */.ti)(id)].join(' · ');
    const text = [heading, (0,escaping/* prose */.CS)(explanation), applies && block, (0,finding_markdown/* otherPlaces */.RA)(finding, link)]
        .filter(Boolean)
        .join('\n\n');
    const side = finding.side === 'new' ? 'RIGHT' : 'LEFT';
    const range = anchor.start < anchor.end && { start_line: anchor.start, start_side: side };
    return [
        { id, comment: { path, body: mask(`${(0,threads/* threadMarker */.DA)(id)}\n${text}`), line: anchor.end, side, ...range } },
    ];
}
async function postReview(forum, number, head, drafts) {
    const { github, login, log } = forum;
    const { octokit, scope } = github;
    const body = `AI Review left ${(0,words/* count */.U9)(drafts.length, 'comment')}. The verdict is in the summary comment.`;
    try {
        await (0,api/* createOnce */.Ur)(() => octokit.rest.pulls.createReview({
            ...scope,
            pull_number: number,
            commit_id: head,
            event: 'COMMENT',
            body,
            comments: drafts.map(({ comment }) => comment),
        }), async () => (await (0,threads/* listThreads */.Mi)(github, number, login)).find(({ findingId }) => findingId === drafts[0]?.id));
    }
    catch (error) {
        if ((0,api/* statusOf */.c2)(error) !== 422)
            throw error;
        if (drafts.length === 1)
            return log.info(`GitHub refused the lines of finding ${drafts[0].id}. It stays in the summary.`);
        // One bad anchor fails the whole review, and GitHub does not say which.
        for (const half of (0,lists/* halves */.AP)(drafts))
            await postReview(forum, number, head, half);
    }
}
/** Marks our comment and resolves its thread when the finding is fixed, and undoes both when it returns. */
async function updateThread({ github }, thread, fixed, head) {
    const before = (0,threads/* noteOn */.k9)(thread.body);
    let note = fixed ? 'fixed' : undefined;
    // Without a note, a thread that was resolved as fixed would count as dismissed.
    if (!fixed && before && thread.isResolved)
        note = before === 'fixed' && (await (0,threads/* setResolved */.hx)(github, thread, false)) ? undefined : 'back';
    if (note === before)
        return;
    await github.octokit.rest.pulls.updateReviewComment({
        ...github.scope,
        comment_id: thread.commentId,
        body: (0,threads/* withNote */.dW)(thread.body, note, head),
    });
    if (fixed && !thread.isResolved && thread.viewerCanResolve)
        await (0,threads/* setResolved */.hx)(github, thread, true);
}
/** Only ever warns: the summary holds every finding anyway. */
async function syncInlineComments(forum, { number, report, change, threads, maxFindings, mask }) {
    const link = (0,places/* linkerFor */.f)(report, forum.github.repositoryUrl);
    const drafts = (0,headline/* openFindings */.lb)(report)
        .filter((finding, i) => (i < maxFindings || finding.blocking) && (0,review_finding/* isProven */.nn)(finding))
        .filter(({ id }) => !threads.some(({ findingId }) => findingId === id))
        .flatMap((finding) => draftOf(finding, change, link, mask))
        .slice(0, MOST_COMMENTS);
    const warn = (error) => forum.log.warn((0,api/* explainFailure */.SP)('update the inline comments', 'pull-requests: write', error));
    if (drafts.length > 0)
        await postReview(forum, number, report.head, drafts).catch(warn);
    for (const thread of threads.filter(({ intact }) => intact)) {
        const status = report.findings.find(({ id }) => id === thread.findingId)?.status;
        if (status === 'fixed' || status === 'open')
            await updateThread(forum, thread, status === 'fixed', report.head).catch(warn);
    }
}

// EXTERNAL MODULE: ./src/github/pull.ts
var github_pull = __webpack_require__(18400);
// EXTERNAL MODULE: ./src/github/comments.ts
var comments = __webpack_require__(66645);
// EXTERNAL MODULE: ./src/github/memory-block.ts + 1 modules
var memory_block = __webpack_require__(50533);
;// CONCATENATED MODULE: ./src/github/summary.ts




const COMMENT_CHARS = 65_536;
function summaryBody(render, memory) {
    const start = `${github_discussion/* SUMMARY_MARKER */.Qi} v1 -->\n`;
    const end = (0,memory_block/* memoryBlock */.xp)(memory);
    const room = COMMENT_CHARS - start.length - end.length;
    const text = render(room);
    // Escaping can swell even the shortest rendering. That one holds no code block, so any line end is safe to cut at.
    return start + (text.length > room ? text.slice(0, text.lastIndexOf('\n', room)) : text) + end;
}
/**
 * Edits our summary, or creates it, and leaves exactly one. Returns its URL.
 * @param known Our summaries as last read; they are read again where that failed.
 * @param onWritten Called once the text is up, before any duplicate is looked for.
 */
async function publishSummary({ github, login }, number, known, body, onWritten) {
    const { octokit, scope } = github;
    const ours = await login;
    const list = async (author = ours) => (await (0,comments.listComments)(github, number)).filter((comment) => (0,comments.isOurs)(comment, author, github_discussion/* SUMMARY_MARKER */.Qi));
    const keepOldest = async ([oldest, ...extras]) => {
        if (!oldest)
            return undefined;
        try {
            if (oldest.body !== body)
                await octokit.rest.issues.updateComment({ ...scope, comment_id: oldest.id, body });
        }
        catch (error) {
            // Someone deleted it a moment ago.
            if ((0,api/* statusOf */.c2)(error) === 404)
                return keepOldest(extras);
            throw error;
        }
        onWritten(oldest.html_url);
        await Promise.allSettled(extras.map(({ id }) => octokit.rest.issues.deleteComment({ ...scope, comment_id: id })));
        return oldest.html_url;
    };
    const edited = await keepOldest(known ?? (await list()));
    if (edited)
        return edited;
    const created = await (0,comments.createComment)(github, number, ours, github_discussion/* SUMMARY_MARKER */.Qi, body);
    onWritten(created.html_url);
    // Two runs can both find no summary and both create one. The new comment also settles who we are.
    return (await keepOldest(await list(created.user.login).catch(() => []))) ?? created.html_url;
}

;// CONCATENATED MODULE: ./src/github/pull-review.ts











function overrideOn(pull, memory) {
    const { head, by = '', reason = '' } = memory?.override ?? {};
    return head === pull.head.sha ? { by, reason } : undefined;
}
/** A time by which the head commit had been pushed: the earliest that we know. */
function pushedBy(pull, memory) {
    return memory?.head?.sha === pull.head.sha ? memory.head.pushed_by : (pull.head.repo?.pushed_at ?? '');
}
/** Reads the pull request again, since a review takes long enough for people to push, dismiss and override. */
async function lookAgain(venue, pull) {
    const [now, discussion] = await Promise.all([
        (0,github_pull.getPull)(venue.github, pull.number).catch(() => undefined),
        (0,github_discussion/* readDiscussion */.vn)(venue, pull.number),
    ]);
    if (!now)
        return { unconfirmed: true, discussion };
    const stale = now.head.sha !== pull.head.sha ? 'pushed' : now.base.ref !== pull.base.ref ? 'retargeted' : undefined;
    return { stale, discussion };
}
/** Why a file is unread after a run that was not to call the model. */
const NOT_READ_YET = { unavailable: 'no run has read it yet. Comment `/ai-review` to start one' };
/** People also resolve a thread because they have fixed its finding. That must not cover the code's return. */
function withDismissals({ report, memory }, given) {
    const isTidied = (id) => given.get(id)?.reason === github_discussion/* RESOLVED_REASON */._x &&
        memory.findings.every((place) => place.fixed || (place.id !== id && place.group !== id));
    const dismissals = new Map([...given].filter(([id]) => !isTidied(id)));
    const findings = report.findings.map((finding) => isTidied(finding.id) ? { ...finding, status: 'fixed', dismissal: undefined } : finding);
    return {
        report: (0,gate/* gate */.Gj)({ ...report, findings }, dismissals),
        memory: {
            ...memory,
            findings: memory.findings.map((place) => ({ ...place, dismissal: (0,review_finding/* dismissalOf */.Hs)(place, dismissals) })),
        },
    };
}
async function reviewPull(venue, pull, subject, firstLook, means) {
    const before = firstLook.unread ? await (0,github_discussion/* readDiscussion */.vn)(venue, pull.number) : firstLook;
    // Going on without the memory would pass a blocker that no reviewer repeats.
    if (before.unread)
        throw new Error(`The findings of earlier runs are unknown. ${before.unread}`);
    const notices = [...(subject.notices ?? []), ...(means.notices ?? [])];
    const input = { ...subject, ...means, notices, mask: venue.mask };
    const known = await (0,github_discussion/* allowedDismissals */.jv)(before, venue, pull, subject.config);
    let outcome = await (0,orchestrator/* review */.N)({ ...input, memory: before.memory, dismissals: known });
    const { stale, unconfirmed, discussion } = await lookAgain(venue, pull);
    const latest = await (0,github_discussion/* allowedDismissals */.jv)(discussion, venue, pull, subject.config);
    const late = new Map([...latest].filter(([id]) => !known.has(id)));
    // Where the second look failed, what was dismissed before still is.
    const dismissals = new Map([...known, ...late]);
    const { usage, dropped } = outcome.report;
    const meanwhile = { before: before.memory, stored: discussion.memory, dismissals: late };
    const memory = !stale && reconcile(outcome.memory, usage.calls > 0, meanwhile);
    if (memory) {
        const offline = { model: NOT_READ_YET, full: false, progress: undefined };
        outcome = await (0,orchestrator/* review */.N)({ ...input, ...offline, memory, dismissals });
        Object.assign(outcome.report, { usage, dropped });
    }
    return { stale, unconfirmed, subject, discussion, ...withDismissals(outcome, dismissals) };
}
/** Applies an override of this head commit, new or remembered, and notes the head in the memory. */
function withOverride(reviewed, pull, before, requested) {
    const override = requested ?? overrideOn(pull, reviewed.discussion.memory) ?? overrideOn(pull, before.memory);
    const sha = pull.head.sha;
    const memory = reviewed.memory ?? { version: 1, read: [], stretches: [], findings: [], tally: {} };
    return {
        ...reviewed,
        report: override ? (0,gate/* gate */.Gj)(reviewed.report, new Map(), override) : reviewed.report,
        memory: {
            ...memory,
            head: { sha, pushed_by: pushedBy(pull, before.memory) },
            override: override && { ...override, head: sha },
        },
    };
}
/** Writes the summary and the inline comments, and returns the summary's URL. A failure is a warning. */
async function publishComments(venue, pull, { report, memory, subject, discussion }, onWritten) {
    // A run that reviewed nothing must not replace a memory that it could not read.
    if (!subject && discussion.unread)
        return undefined;
    const { github, log, mask, runUrl } = venue;
    const tallies = Object.values(memory?.tally ?? {}).flatMap((byReviewer) => Object.values(byReviewer));
    const maxFindings = subject?.config.max_findings ?? 0;
    const options = {
        repositoryUrl: github.repositoryUrl,
        runUrl,
        maxFindings,
        totalCostUsd: (0,lists/* sum */.cz)(tallies, (tally) => tally.cost_usd),
    };
    const body = summaryBody((maxChars) => (0,markdown/* renderMarkdown */.G)(report, { ...options, maxChars }), memory);
    const { threads } = discussion;
    const [url] = await Promise.all([
        publishSummary(venue, pull.number, discussion.summaries, body, onWritten).catch((error) => void log.warn((0,api/* explainFailure */.SP)('post the summary comment', 'pull-requests: write', error))),
        // Without the threads there is no knowing what has been posted already.
        subject?.config.inline_comments &&
            threads &&
            syncInlineComments(venue, {
                number: pull.number,
                report,
                change: subject.change,
                threads,
                maxFindings,
                mask,
            }),
    ]);
    return url;
}


/***/ }),

/***/ 18400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   getPull: () => (/* binding */ getPull),
/* harmony export */   intentOf: () => (/* binding */ intentOf),
/* harmony export */   isFromFork: () => (/* binding */ isFromFork),
/* harmony export */   parsePullReference: () => (/* binding */ parsePullReference),
/* harmony export */   pullOfBranch: () => (/* binding */ pullOfBranch),
/* harmony export */   sha: () => (/* binding */ sha)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71922);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);



const sha = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/);
const pullSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    number: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(),
    state: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    draft: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().catch(false),
    updated_at: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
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
    base: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ref: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
});
async function getPull(github, number) {
    try {
        return pullSchema.parse((await github.octokit.rest.pulls.get({ ...github.scope, pull_number: number })).data);
    }
    catch (error) {
        const message = (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`read pull request ${number} of ${github.owner}/${github.repo}`, 'pull-requests: read', error);
        throw (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error) === 404 ? new _common_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`${message} Check the number too.`) : new Error(message);
    }
}
async function pullOfBranch(github, branch) {
    const { data } = await github.octokit.rest.pulls
        .list({ ...github.scope, state: 'open', head: `${github.owner}:${branch}` })
        .catch((error) => {
        throw new Error((0,_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`find the pull request of ${branch}`, 'pull-requests: read', error));
    });
    if (data.length === 1)
        return data[0].number;
    const found = data.length === 0
        ? 'no open pull request'
        : `several open pull requests (${data.map(({ number }) => number).join(', ')})`;
    throw new _common_errors__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .e(`The branch ${branch} has ${found}. Set \`pr-number\`.`);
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
    repository: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        pullRequest: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
            closingIssuesReferences: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
                nodes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).nullable()),
            }),
        }),
    }),
});
const ISSUES = `query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) { closingIssuesReferences(first: 3) { nodes { title body } } }
  }
}`;
async function intentOf(github, pull) {
    // Linked issues are background, and a private repository shows them only with `issues: read`.
    const data = await (0,_api__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)(github, issuesSchema, ISSUES, { ...github.scope, number: pull.number }).catch(() => undefined);
    const issues = data?.repository.pullRequest.closingIssuesReferences.nodes.filter((issue) => issue !== null);
    return { title: pull.title, description: pull.body, issues };
}


/***/ }),

/***/ 50957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ setStatus),
/* harmony export */   SR: () => (/* binding */ statusFor),
/* harmony export */   gH: () => (/* binding */ currentStatus)
/* harmony export */ });
/* unused harmony export STATUS_NAME */
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73596);
/* harmony import */ var _report_headline__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14512);
/* harmony import */ var _review_gate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28281);
/* harmony import */ var _api__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28943);




const STATUS_NAME = 'ai-review';
function statusFor(report, url) {
    const state = (0,_review_gate__WEBPACK_IMPORTED_MODULE_1__/* .isGreen */ .gf)(report) ? 'success' : report.verdict === 'fail' ? 'failure' : 'error';
    const detail = report.override
        ? ` by ${report.override.by}`
        : report.verdict === 'incomplete'
            ? `: ${report.gaps[0]}`
            : '';
    const text = (0,_report_headline__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(report) + detail;
    return { state, description: text.charAt(0).toUpperCase() + text.slice(1), url };
}
/** Warns, and returns false, where it cannot. */
async function setStatus(github, log, sha, { state, description, url }) {
    // GitHub takes 140 characters, and none outside the basic plane.
    const plain = (0,_common_words__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(description.replace(/[\u{10000}-\u{10ffff}`]/gu, '').replace(/\s+/g, ' '), 140);
    try {
        await github.octokit.rest.repos.createCommitStatus({
            ...github.scope,
            sha,
            state,
            context: STATUS_NAME,
            description: plain,
            target_url: url,
        });
        return true;
    }
    catch (error) {
        log.warn((0,_api__WEBPACK_IMPORTED_MODULE_2__/* .explainFailure */ .SP)(`set the ${STATUS_NAME} commit status`, 'statuses: write', error));
        return false;
    }
}
async function currentStatus(github, ref) {
    const { octokit, scope } = github;
    // Newest first.
    for await (const { data } of octokit.paginate.iterator(octokit.rest.repos.listCommitStatusesForRef, {
        ...scope,
        ref,
        per_page: 100,
    })) {
        const status = data.find(({ context }) => context === STATUS_NAME);
        if (status)
            return {
                state: status.state,
                description: status.description ?? '',
                url: status.target_url ?? undefined,
            };
    }
    return undefined;
}


/***/ })

};
