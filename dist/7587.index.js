export const id = 7587;
export const ids = [7587];
export const modules = {

/***/ 50957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BT: () => (/* binding */ STATUS_NAME),
/* harmony export */   JB: () => (/* binding */ createStatus),
/* harmony export */   vM: () => (/* binding */ listStatuses)
/* harmony export */ });
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65869);

const STATUS_NAME = 'ai-review';
/** Returns its id. */
async function createStatus({ octokit, scope }, sha, { state, description, url }) {
    // GitHub takes 140 characters, and none outside the basic plane.
    const plain = (0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(description.replace(/[\u{10000}-\u{10ffff}`]/gu, '').replace(/\s+/g, ' '), 140);
    const { data } = await octokit.rest.repos.createCommitStatus({
        ...scope,
        sha,
        state,
        context: STATUS_NAME,
        description: plain,
        target_url: url,
    });
    return data.id;
}
/** Ours, newest first. It stops at the page that reaches back to the id `since`. */
async function listStatuses({ octokit, scope }, ref, since = Infinity) {
    const statuses = [];
    const pages = octokit.paginate.iterator(octokit.rest.repos.listCommitStatusesForRef, {
        ...scope,
        ref,
        per_page: 100,
    });
    for await (const { data } of pages) {
        for (const { id, context, state, created_at } of data)
            if (context === STATUS_NAME)
                statuses.push({ id, state: state, createdAt: created_at });
        if (statuses.some(({ id }) => id <= since))
            break;
    }
    return statuses;
}


/***/ }),

/***/ 67587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  recheck: () => (/* binding */ recheck),
  runCheck: () => (/* binding */ runCheck),
  skipped: () => (/* binding */ skipped)
});

// EXTERNAL MODULE: ./src/review/gate/verdict.ts
var verdict = __webpack_require__(75951);
// EXTERNAL MODULE: ./src/pull/discussion.ts
var pull_discussion = __webpack_require__(81955);
// EXTERNAL MODULE: ./src/pull/overrides.ts
var overrides = __webpack_require__(58754);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/pull/status.ts
var pull_status = __webpack_require__(13821);
// EXTERNAL MODULE: ./src/pull/summary.ts + 1 modules
var summary = __webpack_require__(82933);
// EXTERNAL MODULE: ./src/pull/target.ts
var target = __webpack_require__(41354);
;// CONCATENATED MODULE: ./src/pull/publish.ts






const RETARGETED = 'The base branch was changed during the review. Rerun to review against the new one.';
const UNCONFIRMED = 'GitHub did not say whether the pull request has changed since the run began. Rerun.';
const COLLIDED = 'Another run ended at the same moment with a different result. Comment `/ai-review full`.';
const pushedOver = (now) => `A newer commit was pushed. If no review of ${now.head.sha.slice(0, 7)} starts, comment \`/ai-review\`.`;
/** For a run that cannot stand by its result. */
const withdrawnStatus = ({ files }, reason) => (0,pull_status/* statusFor */.SR)({ ...(0,verdict/* failedReport */.kS)(reason), files });
/** Saves what was paid for, unless another run has begun on the new commit or has written since. */
async function saveProgress(context, pull, now, reviewed) {
    const { report, before, discussion } = reviewed;
    if (report.usage.calls === 0 || context.signal?.aborted)
        return;
    if (discussion.unread || !(0,external_node_util_.isDeepStrictEqual)(discussion.memory, before.memory))
        return;
    if ((await (0,pull_status/* readStatuses */.r_)(context, now.head.sha).catch(() => undefined))?.length !== 0)
        return;
    const noted = { ...reviewed, report: { ...report, notices: [pushedOver(now), ...report.notices] } };
    const kept = await (0,overrides/* withOverride */.p)(context, pull, noted);
    await (0,summary/* publishComments */.cs)(context, pull, { ...kept, discussion: { ...discussion, threads: undefined } });
}
/**
 * Ends a run whose target is no longer the pull request's. It publishes no verdict.
 * @param pending The id of this run's pending status.
 */
async function giveWay(context, pull, now, reviewed, pending) {
    const head = pull.head.sha;
    const pushed = (0,target/* moveBetween */.KW)(pull, now) === 'pushed';
    const reason = pushed ? pushedOver(now) : RETARGETED;
    if (context.write) {
        const isOurs = pending !== undefined && (reviewed.status?.id ?? pending) <= pending;
        if (isOurs)
            await (0,pull_status/* setStatus */.Lx)(context, head, withdrawnStatus(reviewed.report, reason));
        if (pushed)
            await saveProgress(context, pull, now, reviewed);
        if (pushed || !isOurs)
            await (0,pull_status/* explainMissingResult */.tc)(context, now);
    }
    // After a change of base the commit is the same, so a skipped and therefore green job would count for it.
    const report = pushed ? (0,verdict/* skippedReport */.VY)(reason, head) : (0,verdict/* failedReport */.kS)(reason, head);
    return { report: { ...report, usage: reviewed.report.usage }, unpublished: reason };
}
/** Reads back after the status is written, since no write can be made to depend on what was read before it. */
async function whyWithdraw(context, pull, report, { seen, written }) {
    const green = (0,verdict/* isGreen */.gf)(report);
    const [now, statuses] = await Promise.all([
        (0,target/* readPull */.Es)(context.github, pull).catch(() => undefined),
        green ? (0,pull_status/* readStatuses */.r_)(context, pull.head.sha, seen).catch(() => undefined) : [],
    ]);
    const move = now && (0,target/* moveBetween */.KW)(pull, now);
    if (now && move === 'pushed')
        await (0,pull_status/* explainMissingResult */.tc)(context, now);
    if (move === 'retargeted')
        return RETARGETED;
    if (!now || !statuses)
        return green ? UNCONFIRMED : undefined;
    const covered = statuses.filter(({ id }) => id > seen && id < written);
    return covered.some(({ state }) => state === 'failure' || state === 'error') ? COLLIDED : undefined;
}
/** Publishes a review whose target was still the pull request's when it was last read, or could not be read. */
async function publish(context, { pull, refresh }, reviewed, pending) {
    const { now, status, before, discussion, error } = reviewed;
    const head = pull.head.sha;
    const cancelled = () => (context.signal?.aborted ? verdict/* CANCELLED */.gD : undefined);
    const interrupted = (reason) => reason ? (0,verdict/* interruptedReport */.d3)(reviewed.report, reason) : reviewed.report;
    if (!context.write)
        return { report: interrupted(cancelled()), error };
    const doubt = cancelled() ?? (now ? undefined : UNCONFIRMED);
    const isTakenOver = pending !== undefined && status !== undefined && status.id > pending;
    // A run in doubt has nothing to add to another run's status, unless that is a success for another base.
    if (doubt && (isTakenOver || (refresh && !now))) {
        if (now && status?.state === 'success')
            await (0,pull_status/* explainMissingResult */.tc)(context, now);
        return { report: interrupted(doubt), error, unpublished: doubt };
    }
    const posted = interrupted(cancelled() ?? ((0,verdict/* isGreen */.gf)(reviewed.report) ? doubt : undefined));
    // Without the pull request, a summary that has moved to another commit is the one sign of a push.
    const summarised = discussion.memory?.head?.sha;
    const isSuperseded = !now && summarised !== head && summarised !== before.memory?.head?.sha;
    let comments = Promise.resolve(undefined);
    // The status waits for the summary that it links to, and not for the inline comments.
    const link = await new Promise((written, reject) => {
        if (!isSuperseded)
            comments = (0,summary/* publishComments */.cs)(context, pull, { ...reviewed, report: posted }, written);
        comments.then(written, reject);
    });
    const written = await (0,pull_status/* setStatus */.Lx)(context, head, (0,pull_status/* statusFor */.SR)(cancelled() ? interrupted(verdict/* CANCELLED */.gD) : posted, link));
    const seen = status?.id ?? pending ?? 0;
    let problem;
    if (written.id !== undefined)
        problem = await whyWithdraw(context, now ?? pull, posted, { seen, written: written.id });
    else if (!written.denied || pending !== undefined)
        problem = written.failure;
    const withdrawn = problem ?? ((0,verdict/* isGreen */.gf)(posted) ? cancelled() : undefined);
    const report = withdrawn ? (0,verdict/* interruptedReport */.d3)(posted, withdrawn) : posted;
    if (withdrawn)
        await (0,pull_status/* setStatus */.Lx)(context, head, withdrawnStatus(report, withdrawn));
    return { report, commentUrl: await comments, error, unpublished: withdrawn };
}

// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/review/finding.ts
var finding = __webpack_require__(77477);
// EXTERNAL MODULE: ./src/common/severity.ts
var severity = __webpack_require__(72778);
// EXTERNAL MODULE: ./src/review/merge/ids.ts
var ids = __webpack_require__(43697);
// EXTERNAL MODULE: ./src/review/merge/same-problem.ts
var same_problem = __webpack_require__(43391);
// EXTERNAL MODULE: ./src/review/quote.ts
var quote = __webpack_require__(7696);
// EXTERNAL MODULE: ./src/review/memory/states.ts
var states = __webpack_require__(81318);
;// CONCATENATED MODULE: ./src/review/memory/concurrent-runs.ts







const hasProof = (finding) => ['proven', 'edited'].includes((0,states/* stateOf */.L4)(finding));
const standsFor = (a, b) => hasProof(a) && (0,severity/* atLeast */.jZ)(a.severity, b.severity) && (0,same_problem/* sameProblem */.sc)(a, b, true);
/** Adds what another run has confirmed. Of two findings for one problem theirs stays, since people have seen its id. */
function withTheirs(ours, before, theirs) {
    const has = (findings, their) => findings.some((one) => one.id === their.id && standsFor(one, their));
    const added = theirs.filter((their) => their.verification === 'confirmed' && hasProof(their) && !has(before, their) && !has(ours, their));
    const kept = ours.flatMap((our) => {
        const sameId = added.find(({ id }) => id === our.id);
        // One id can stand for two problems, since neither run knew of the other's.
        if (sameId)
            return our.fixed || standsFor(sameId, our) ? [] : renamed(our, [...ours, ...theirs]);
        const isNew = our.verification !== 'rule' && !before.some(({ id }) => id === our.id);
        return isNew && added.some((their) => (0,finding/* overlaps */.$f)(our, their) && standsFor(their, our)) ? [] : our;
    });
    return [...kept, ...added];
}
function renamed(finding, others) {
    const id = (0,ids/* freeId */.wQ)((ordinal) => (0,ids/* idOf */.TH)(finding, ordinal), (one) => others.some((other) => other.id === one || other.group === one));
    return { ...finding, id, group: id };
}
/** A dismissal is of the finding as it was shown, not of what this review has since made of it. */
function withoutUnseen(ours, before, late) {
    return ours.flatMap((now) => {
        const shown = !now.fixed && (0,finding/* dismissalOf */.Hs)(now, late) && before.find(({ id }) => id === now.id);
        if (!shown)
            return now;
        const same = shown.scope === now.scope &&
            (0,quote/* squash */.iw)(shown.quote) === (0,quote/* squash */.iw)(now.quote) &&
            shown.identity === now.identity &&
            (0,severity/* atLeast */.jZ)(shown.severity, now.severity);
        return same ? now : [shown, renamed(now, ours)];
    });
}
/**
 * The memory from which to make the report again; `undefined` where the report stands.
 * @param worked The review called the model, so it may know what the stored memory does not.
 */
function reconcile(ours, worked, changes) {
    const { before, stored = before, dismissals } = changes;
    if (!worked && !(0,external_node_util_.isDeepStrictEqual)(stored, before))
        return stored;
    const earlier = before?.findings ?? [];
    const findings = withTheirs(withoutUnseen(ours.findings, earlier, dismissals), earlier, stored?.findings ?? []);
    return (0,external_node_util_.isDeepStrictEqual)(findings, ours.findings) ? undefined : { ...ours, findings };
}

// EXTERNAL MODULE: ./src/review/orchestrator.ts + 9 modules
var orchestrator = __webpack_require__(63403);
// EXTERNAL MODULE: ./src/pull/dismissals.ts
var pull_dismissals = __webpack_require__(42585);
;// CONCATENATED MODULE: ./src/pull/pull-review.ts









/** A review takes long enough for people to push, dismiss and override, and for other runs to end. */
async function readAgain(context, pull) {
    // First, so that whatever led to this status shows in the other reads.
    const [status] = context.write ? await (0,pull_status/* readStatuses */.r_)(context, pull.head.sha).catch(() => []) : [];
    const [now, discussion] = await Promise.all([
        (0,target/* readPull */.Es)(context.github, pull).catch(() => undefined),
        (0,pull_discussion/* readDiscussion */.vn)(context, pull.number),
    ]);
    return { now, status, discussion };
}
/** Why a file is unread after a run that was not to call the model. */
const NOT_READ_YET = { unavailable: 'no run has read it yet. Comment `/ai-review` to start one' };
/** People also resolve a thread because they have fixed its finding. That must not cover the code's return. */
function withDismissals({ report, memory }, given) {
    const isResolvedAsFixed = (id) => given.get(id)?.reason === pull_discussion/* RESOLVED_REASON */._x &&
        memory.findings.every((place) => place.fixed || (place.id !== id && place.group !== id));
    const dismissals = new Map([...given].filter(([id]) => !isResolvedAsFixed(id)));
    const findings = report.findings.map((finding) => isResolvedAsFixed(finding.id) ? { ...finding, status: 'fixed', dismissal: undefined } : finding);
    return {
        report: (0,verdict/* decideVerdict */.AU)({ ...report, findings }, dismissals),
        memory: {
            ...memory,
            findings: memory.findings.map((place) => ({ ...place, dismissal: (0,finding/* dismissalOf */.Hs)(place, dismissals) })),
        },
    };
}
async function reviewPull(context, pull, loaded, firstRead, options) {
    const before = firstRead.unread ? await (0,pull_discussion/* readDiscussion */.vn)(context, pull.number) : firstRead;
    // Going on without the memory would pass a blocker that no reviewer repeats.
    if (before.unread)
        throw new Error(`The findings of earlier runs are unknown. ${before.unread}`);
    const notices = [...(loaded.notices ?? []), ...(options.notices ?? [])];
    const input = { ...loaded, ...options, notices, mask: context.mask };
    const known = await (0,pull_dismissals/* allowedDismissals */.jv)(before, context, pull, loaded.config);
    let outcome = await (0,orchestrator/* review */.N)({ ...input, memory: before.memory, dismissals: known });
    const { now, status, discussion } = await readAgain(context, pull);
    const latest = await (0,pull_dismissals/* allowedDismissals */.jv)(discussion, context, pull, loaded.config);
    const late = new Map([...latest].filter(([id]) => !known.has(id)));
    // Where the second read failed, what was dismissed before still is.
    const dismissals = new Map([...known, ...late]);
    const { usage, dropped, discarded } = outcome.report;
    const concurrent = { before: before.memory, stored: discussion.memory, dismissals: late };
    const moved = now && (0,target/* moveBetween */.KW)(pull, now);
    const memory = !moved && reconcile(outcome.memory, usage.calls > 0, concurrent);
    if (memory) {
        const offline = { model: NOT_READ_YET, full: false, progress: undefined };
        outcome = await (0,orchestrator/* review */.N)({ ...input, ...offline, memory, dismissals });
        Object.assign(outcome.report, { usage, dropped, discarded });
    }
    return { now, status, loaded, before, discussion, ...withDismissals(outcome, dismissals) };
}
/** Stands in for a review that could not run, and keeps the memory as it is. */
async function failedReview(context, pull, before, error) {
    const latest = await readAgain(context, pull);
    const reason = context.signal?.aborted ? verdict/* CANCELLED */.gD : context.mask((0,errors/* messageOf */.b)(error));
    const memory = latest.discussion.memory ?? before.memory;
    return { ...latest, before, memory, error, report: (0,verdict/* failedReport */.kS)(reason, pull.head.sha) };
}

;// CONCATENATED MODULE: ./src/pull/check.ts







function skipped(reason, head = '') {
    return { report: (0,verdict/* skippedReport */.VY)(reason, head) };
}
/** `undefined` for a draft that is not to be reviewed. */
async function attempt(context, check) {
    const { pull } = check;
    const before = (0,pull_discussion/* readDiscussion */.vn)(context, pull.number);
    try {
        const loaded = check.loaded ?? (await context.loadChange(pull));
        if (pull.draft && !loaded.config.drafts && !check.requested)
            return undefined;
        const options = check.refresh
            ? { model: NOT_READ_YET }
            : await context.reviewOptions(pull);
        return await reviewPull(context, pull, loaded, await before, {
            ...options,
            full: check.full ?? options.full,
        });
    }
    catch (error) {
        return failedReview(context, pull, await before, error);
    }
}
async function waitForReady(context, check) {
    const { pull } = check;
    const head = pull.head.sha;
    await (0,pull_status/* setStatus */.Lx)(context, head, {
        state: 'pending',
        description: 'Waiting until the pull request is ready for review',
    });
    // The run for that event may be the one that this run displaced.
    const now = await (0,target/* readPull */.Es)(context.github, pull);
    if (!(0,target/* sameState */.yY)(now, pull))
        return runCheck(context, { ...check, pull: now });
    return skipped('This is a draft. Mark it ready for review, or set `drafts: true`.', head);
}
/** One run of the required check on one target, from the pending status to the final one. See target.ts. */
async function runCheck(context, check) {
    const { pull } = check;
    const [pending, attempted] = await Promise.all([
        check.refresh
            ? undefined
            : (0,pull_status/* setStatus */.Lx)(context, pull.head.sha, { state: 'pending', description: 'Reviewing' }),
        attempt(context, check),
    ]);
    if (!attempted)
        return waitForReady(context, check);
    const { now } = attempted;
    if (now && (0,target/* moveBetween */.KW)(pull, now))
        return giveWay(context, pull, now, attempted, pending?.id);
    return publish(context, check, await (0,overrides/* withOverride */.p)(context, pull, attempted, check.override), pending?.id);
}
/** The result that the memory gives today. It calls no model and writes nothing. */
function recheck(context, pull, loaded) {
    const readOnly = { ...context, write: false };
    return runCheck(readOnly, { pull, loaded, requested: true, refresh: true });
}


/***/ }),

/***/ 42585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gn: () => (/* binding */ whyNotDismiss),
/* harmony export */   Vt: () => (/* binding */ dismissalsFrom),
/* harmony export */   jv: () => (/* binding */ allowedDismissals)
/* harmony export */ });
/* harmony import */ var _github_api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);

/**
 * Why this person may not dismiss, or `undefined` if they may.
 * @param pull Absent for a scan, which has no author.
 */
async function whyNotDismiss(roles, login, { role, by_author }, pull) {
    if (!by_author && login.toLowerCase() === pull?.user.login.toLowerCase()) {
        return "In this repository a pull request's author cannot dismiss its findings. Ask a teammate.";
    }
    return (await roles.has(login, role)) ? undefined : `Dismissing a finding needs the ${role} role.`;
}
/** Of two dismissals of one finding, the first stands. */
function dismissalsFrom(allowed, mask) {
    return new Map(allowed.toReversed().map(({ id, by, reason }) => [id, { by, reason: mask(reason) }]));
}
/** The dismissals whose authors are allowed to make them. */
async function allowedDismissals({ requests }, { roles, log, mask }, pull, config) {
    const objections = await Promise.all(requests.map(({ by }) => whyNotDismiss(roles, by, config.dismissals, pull).catch((error) => {
        log.warn((0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`check the role of ${by}`, 'metadata: read', error));
        return 'unknown';
    })));
    const allowed = requests.filter((_, i) => objections[i] === undefined);
    return dismissalsFrom(allowed, mask);
}


/***/ }),

/***/ 58754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ whyNotOverride),
/* harmony export */   p: () => (/* binding */ withOverride)
/* harmony export */ });
/* harmony import */ var _github_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18400);
/* harmony import */ var _review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75951);
/* harmony import */ var _discussion__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81955);
/* harmony import */ var _target__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41354);




/** A time by which the head commit had been pushed: the earliest that we know. */
function pushedBy(pull, memory) {
    return memory?.head?.sha === pull.head.sha ? memory.head.pushed_by : (pull.head.repo?.pushed_at ?? '');
}
async function mayBePushedSince(context, pull, time) {
    const isLater = (other = '') => Date.parse(other) > Date.parse(time);
    // A push to any branch moves this time.
    if (!isLater(pull.head.repo?.pushed_at))
        return false;
    const pushed = pushedBy(pull, (await (0,_discussion__WEBPACK_IMPORTED_MODULE_2__/* .readDiscussion */ .vn)(context, pull.number)).memory);
    // The head can leave a commit and return to it with no run in between, but only by force.
    return isLater(pushed) || (0,_github_pull__WEBPACK_IMPORTED_MODULE_0__.happenedSince)(context.github, pull.number, 'force-push', pushed);
}
/** A comment names no commit and no base. Without this, a quick change would pass on the strength of what came before. */
async function whyNotOverride(context, pull, commentedAt) {
    if (await mayBePushedSince(context, pull, commentedAt))
        return `There may have been a push since that comment. Check ${pull.head.sha.slice(0, 7)}, then override again.`;
    if (await (0,_target__WEBPACK_IMPORTED_MODULE_3__/* .retargetedSince */ .UO)(context.github, pull, commentedAt))
        return 'The base branch was changed after that comment. Check the new difference, then override again.';
    return undefined;
}
/** The stored override, if it was given for this target. `config` is unknown while git is down or the config broken. */
async function storedOverride({ github }, pull, config, { memory, summaries }) {
    if (memory?.override?.head !== pull.head.sha)
        return undefined;
    const { by, reason } = memory.override;
    const [target, record] = [(0,_target__WEBPACK_IMPORTED_MODULE_3__/* .targetOf */ .$r)(pull), (0,_target__WEBPACK_IMPORTED_MODULE_3__/* .recordOf */ .zv)(pull, memory)];
    // One that was stored without a base is for the current one, provided that the head has had no other.
    const holds = record
        ? (0,_target__WEBPACK_IMPORTED_MODULE_3__/* .sameBase */ .UU)(record, target) && (!record.config || !config || record.config === config)
        : target.trusted === target.base &&
            !(await (0,_target__WEBPACK_IMPORTED_MODULE_3__/* .retargetedSince */ .UO)(github, pull, memory.head?.pushed_by ?? '', summaries?.[0]?.updated_at).catch(() => true));
    return holds ? { by, reason, config: record?.config } : undefined;
}
/** Applies an override, new or stored, and records in the memory what the result is for. */
async function withOverride(context, pull, reviewed, requested) {
    const { loaded, before, discussion } = reviewed;
    const stored = requested
        ? undefined
        : ((await storedOverride(context, pull, loaded?.configId, discussion)) ??
            (await storedOverride(context, pull, loaded?.configId, before)));
    const override = requested ?? (stored && { by: stored.by, reason: stored.reason });
    const report = override ? (0,_review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__/* .decideVerdict */ .AU)(reviewed.report, new Map(), override) : reviewed.report;
    const { head, base, trusted } = (0,_target__WEBPACK_IMPORTED_MODULE_3__/* .targetOf */ .$r)(pull);
    const memory = reviewed.memory ?? { version: 1, read: [], stretches: [], findings: [], tally: {} };
    const record = {
        sha: head,
        pushed_by: pushedBy(pull, before.memory),
        base,
        trusted,
        config: loaded?.configId ?? stored?.config,
        passed: (0,_review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__/* .isGreen */ .gf)(report),
    };
    return {
        ...reviewed,
        report,
        memory: { ...memory, head: record, override: override && { ...override, head } },
    };
}


/***/ }),

/***/ 13821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ setStatus),
/* harmony export */   SR: () => (/* binding */ statusFor),
/* harmony export */   gl: () => (/* binding */ lastResult),
/* harmony export */   r_: () => (/* binding */ readStatuses),
/* harmony export */   tc: () => (/* binding */ explainMissingResult)
/* harmony export */ });
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65869);
/* harmony import */ var _github_api__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);
/* harmony import */ var _github_status__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50957);
/* harmony import */ var _report_headline__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14512);
/* harmony import */ var _review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75951);
/* harmony import */ var _discussion__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81955);
/* harmony import */ var _target__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41354);







function statusFor(report, url) {
    const state = (0,_review_gate_verdict__WEBPACK_IMPORTED_MODULE_1__/* .isGreen */ .gf)(report) ? 'success' : report.verdict === 'fail' ? 'failure' : 'error';
    const detail = report.override
        ? ` by ${report.override.by}`
        : report.verdict === 'incomplete'
            ? `: ${report.gaps[0]}`
            : '';
    const text = (0,_report_headline__WEBPACK_IMPORTED_MODULE_4__/* .headline */ .Pl)(report) + detail;
    return { state, description: (0,_common_words__WEBPACK_IMPORTED_MODULE_5__/* .capitalised */ .Iu)(text), url };
}
/** Never rejects. The status links to the run unless it has a link of its own. */
async function setStatus(context, sha, status) {
    if (!context.write)
        return {};
    try {
        const url = status.url ?? context.runUrl;
        return { id: await (0,_github_status__WEBPACK_IMPORTED_MODULE_6__/* .createStatus */ .JB)(context.github, sha, { ...status, url }) };
    }
    catch (error) {
        const failure = (0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`set the ${_github_status__WEBPACK_IMPORTED_MODULE_6__/* .STATUS_NAME */ .BT} commit status`, 'statuses: write', error);
        context.log.warn(failure);
        return { failure, denied: (0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .isDenied */ .GZ)(error) };
    }
}
/** Ours, newest first, as far back as the one with the id `since`. None where the token may not read them. */
function readStatuses({ github }, sha, since) {
    return (0,_github_status__WEBPACK_IMPORTED_MODULE_6__/* .listStatuses */ .vM)(github, sha, since).catch((error) => {
        if ((0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .isDenied */ .GZ)(error))
            return [];
        throw new Error((0,_github_api__WEBPACK_IMPORTED_MODULE_0__/* .explainFailure */ .SP)(`read the ${_github_status__WEBPACK_IMPORTED_MODULE_6__/* .STATUS_NAME */ .BT} commit status`, 'statuses: read', error));
    });
}
/** The status of the current head, and what it was for. */
async function lastResult(context, pull) {
    const [status] = await readStatuses(context, pull.head.sha);
    const { memory, unread } = await (0,_discussion__WEBPACK_IMPORTED_MODULE_2__/* .readDiscussion */ .vn)(context, pull.number);
    if (unread)
        throw new Error(unread);
    const [target, record] = [(0,_target__WEBPACK_IMPORTED_MODULE_3__/* .targetOf */ .$r)(pull), (0,_target__WEBPACK_IMPORTED_MODULE_3__/* .recordOf */ .zv)(pull, memory)];
    // The summary and the status are two writes, and either can fail or be overwritten alone.
    const isRecorded = record && status?.state !== 'pending';
    if (isRecorded && !(0,_target__WEBPACK_IMPORTED_MODULE_3__/* .sameBase */ .UU)(record, target))
        return { status, record, outdated: true };
    if (!status || (isRecorded && record.passed === (status.state === 'success')))
        return { status, record, outdated: false };
    // The timeline does not say when a pull request joined a stack.
    const mayPredateStack = status.state === 'success' && target.trusted !== target.base;
    const outdated = mayPredateStack || (await (0,_target__WEBPACK_IMPORTED_MODULE_3__/* .retargetedSince */ .UO)(context.github, pull, status.createdAt));
    return { status, record, outdated };
}
const UNREVIEWED = {
    state: 'pending',
    description: 'Not reviewed yet. If no review starts, someone with write access can comment /ai-review',
};
const OUTDATED = {
    state: 'error',
    description: 'The base branch was changed. Comment /ai-review to review against the new one',
};
/** Says why the current head has no result, where no status does. For a run that cannot give it one. */
async function explainMissingResult(context, pull) {
    const last = await lastResult(context, pull).catch(() => undefined);
    if (last?.status && !last.outdated)
        return {};
    const unknown = 'Could not tell whether the last result still holds. Comment /ai-review';
    const status = !last ? { ...OUTDATED, description: unknown } : last.status ? OUTDATED : UNREVIEWED;
    return setStatus(context, pull.head.sha, status);
}


/***/ }),

/***/ 82933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cs: () => (/* binding */ publishComments),
  Vj: () => (/* binding */ summaryOptions)
});

// UNUSED EXPORTS: summaryBody

// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
// EXTERNAL MODULE: ./src/github/comments.ts
var comments = __webpack_require__(66645);
// EXTERNAL MODULE: ./src/pull/discussion.ts
var discussion = __webpack_require__(81955);
// EXTERNAL MODULE: ./src/change/change.ts
var change = __webpack_require__(19046);
// EXTERNAL MODULE: ./src/common/words.ts + 1 modules
var words = __webpack_require__(65869);
// EXTERNAL MODULE: ./src/context/data.ts
var data = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/report/escaping.ts
var escaping = __webpack_require__(18280);
// EXTERNAL MODULE: ./src/report/finding-markdown.ts
var finding_markdown = __webpack_require__(66177);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/report/places.ts
var places = __webpack_require__(49012);
// EXTERNAL MODULE: ./src/review/finding.ts
var review_finding = __webpack_require__(77477);
// EXTERNAL MODULE: ./src/github/threads.ts
var threads = __webpack_require__(1078);
// EXTERNAL MODULE: ./src/pull/finding-threads.ts
var finding_threads = __webpack_require__(36262);
;// CONCATENATED MODULE: ./src/pull/inline.ts












/** The context that GitHub's diff shows around a change. A comment must lie within it. */
const HUNK_CONTEXT = 3;
/** Each comment counts towards GitHub's limit of 80 new things a minute. */
const MOST_COMMENTS = 40;
/** The part of the finding's lines that one hunk of GitHub's diff shows. */
function anchorOf({ line, end_line, side }, file) {
    const context = side === 'new' ? HUNK_CONTEXT : 0;
    const hunks = [];
    for (const edit of file.edits) {
        const edited = (0,change/* rangeOf */.be)(edit, side);
        const [start, end] = [edited.start - context, edited.end + context];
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
    const text = (0,data/* paragraphs */.qN)(heading, (0,escaping/* prose */.CS)(explanation), (0,finding_markdown/* renderEvidence */.oP)(finding), applies && block, (0,finding_markdown/* otherPlaces */.RA)(finding, link));
    const side = finding.side === 'new' ? 'RIGHT' : 'LEFT';
    const range = anchor.start < anchor.end && { start_line: anchor.start, start_side: side };
    return [
        { id, comment: { path, body: mask(`${(0,finding_threads/* threadMarker */.DA)(id)}\n${text}`), line: anchor.end, side, ...range } },
    ];
}
async function postReview(context, number, head, drafts) {
    const { github, log } = context;
    const body = `AI Review left ${(0,words/* count */.U9)(drafts.length, 'comment')}. The verdict is in the summary comment.`;
    try {
        await (0,api/* createOnce */.Ur)(github, () => (0,threads/* createReview */.bx)(github, number, {
            commit_id: head,
            body,
            comments: drafts.map(({ comment }) => comment),
        }), async () => (await (0,finding_threads/* listFindingThreads */.L0)(context, number)).find(({ findingId }) => findingId === drafts[0]?.id));
    }
    catch (error) {
        if ((0,api/* httpStatusOf */.s_)(error) !== 422)
            throw error;
        if (drafts.length === 1)
            return log.info(`GitHub refused the lines of finding ${drafts[0].id}. It stays in the summary.`);
        // One bad anchor fails the whole review, and GitHub does not say which.
        for (const half of (0,lists/* halves */.AP)(drafts))
            await postReview(context, number, head, half);
    }
}
/** Marks our comment and resolves its thread when the finding is fixed, and undoes both when it returns. */
async function updateThread({ github }, thread, fixed, head) {
    const before = (0,finding_threads/* noteOn */.k9)(thread.body);
    let note = fixed ? 'fixed' : undefined;
    // Without a note, a thread that was resolved as fixed would count as dismissed.
    if (!fixed && before && thread.isResolved)
        note = before === 'fixed' && (await (0,threads/* setResolved */.hx)(github, thread, false)) ? undefined : 'back';
    if (note === before)
        return;
    await (0,threads/* editFirstComment */.Ai)(github, thread, (0,finding_threads/* withNote */.dW)(thread.body, note, head));
    if (fixed && !thread.isResolved && thread.viewerCanResolve)
        await (0,threads/* setResolved */.hx)(github, thread, true);
}
/** Only ever warns: the summary holds every finding anyway. */
async function syncInlineComments(context, number, report, { change, config }, threads) {
    const link = (0,places/* linkerFor */.fv)(report, context.github.repositoryUrl);
    const drafts = (0,headline/* openFindings */.lb)(report)
        .filter((finding, i) => (i < config.max_findings || finding.blocking) && (0,review_finding/* isProven */.nn)(finding))
        .filter(({ id }) => !threads.some(({ findingId }) => findingId === id))
        .flatMap((finding) => draftOf(finding, change, link, context.mask))
        .slice(0, MOST_COMMENTS);
    const warn = (error) => context.log.warn((0,api/* explainFailure */.SP)('update the inline comments', 'pull-requests: write', error));
    if (drafts.length > 0)
        await postReview(context, number, report.head, drafts).catch(warn);
    for (const thread of threads.filter(({ intact }) => intact)) {
        const status = report.findings.find(({ id }) => id === thread.findingId)?.status;
        if (status === 'fixed' || status === 'open')
            await updateThread(context, thread, status === 'fixed', report.head).catch(warn);
    }
}

// EXTERNAL MODULE: ./src/pull/memory-block.ts
var memory_block = __webpack_require__(46744);
;// CONCATENATED MODULE: ./src/pull/summary.ts







const COMMENT_CHARS = 65_536;
/** For a report that is kept up to date on GitHub, in a summary or in a scan's issue. */
function summaryOptions({ github, runUrl }, memory, maxFindings) {
    const tallies = Object.values(memory?.tally ?? {}).flatMap((byReviewer) => Object.values(byReviewer));
    const totalCostUsd = (0,lists/* sum */.cz)(tallies, (tally) => tally.cost_usd);
    return { repositoryUrl: github.repositoryUrl, runUrl, maxFindings, totalCostUsd };
}
function summaryBody(render, memory) {
    const start = `${discussion/* SUMMARY_MARKER */.Qi} v1 -->\n`;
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
    const ours = await login();
    const list = async (author = ours) => (await (0,comments.listComments)(github, number)).filter((comment) => (0,comments.isOurs)(comment, author, discussion/* SUMMARY_MARKER */.Qi));
    const keepOldest = async ([oldest, ...extras]) => {
        if (!oldest)
            return undefined;
        try {
            if (oldest.body !== body)
                await (0,comments.editComment)(github, oldest.id, body);
        }
        catch (error) {
            // Someone deleted it a moment ago.
            if ((0,api/* httpStatusOf */.s_)(error) === 404)
                return keepOldest(extras);
            throw error;
        }
        onWritten(oldest.html_url);
        await Promise.allSettled(extras.map(({ id }) => (0,comments.deleteComment)(github, id)));
        return oldest.html_url;
    };
    const edited = await keepOldest(known ?? (await list()));
    if (edited)
        return edited;
    const created = await (0,comments.createComment)(github, number, ours, discussion/* SUMMARY_MARKER */.Qi, body);
    onWritten(created.html_url);
    // Two runs can both find no summary and both create one. The new comment also settles who we are.
    return (await keepOldest(await list(created.user.login).catch(() => []))) ?? created.html_url;
}
/** Writes the summary and the inline comments, and returns the summary's URL. A failure is a warning. */
async function publishComments(context, pull, { report, memory, loaded, discussion }, onWritten = () => undefined) {
    // A run that reviewed nothing must not replace a memory that it could not read.
    if (!loaded && discussion.unread)
        return undefined;
    const options = summaryOptions(context, memory, loaded?.config.max_findings ?? 0);
    const body = summaryBody((maxChars) => (0,markdown/* renderMarkdown */.G)(report, { ...options, maxChars }), memory);
    const { threads } = discussion;
    const [url] = await Promise.all([
        publishSummary(context, pull.number, discussion.summaries, body, onWritten).catch((error) => void context.log.warn((0,api/* explainFailure */.SP)('post the summary comment', 'pull-requests: write', error))),
        // Without the threads there is no knowing what has been posted already.
        loaded?.config.inline_comments &&
            threads &&
            syncInlineComments(context, pull.number, report, loaded, threads),
    ]);
    return url;
}


/***/ }),

/***/ 41354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   Es: () => (/* binding */ readPull),
/* harmony export */   KW: () => (/* binding */ moveBetween),
/* harmony export */   UO: () => (/* binding */ retargetedSince),
/* harmony export */   UU: () => (/* binding */ sameBase),
/* harmony export */   yY: () => (/* binding */ sameState),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var _github_pull__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18400);

const LAG_RETRIES = 4;
/** A stack merges at once into its base, so the branch below a pull request is no more trusted than its own. */
function targetOf({ head, base, stack }) {
    return { head: head.sha, base: base.ref, trusted: (stack?.base ?? base).ref };
}
function sameBase(a, b) {
    return a.base === b.base && a.trusted === b.trusted;
}
function moveBetween(earlier, later) {
    if (earlier.head.sha !== later.head.sha)
        return 'pushed';
    return sameBase(targetOf(earlier), targetOf(later)) ? undefined : 'retargeted';
}
function sameState(a, b) {
    return !moveBetween(a, b) && a.draft === b.draft && a.state === b.state;
}
/** The pull request, no older than what is known of it. The API can lag behind an event, and behind itself. */
async function readPull(github, known) {
    for (let retry = 1;; retry++) {
        const pull = await (0,_github_pull__WEBPACK_IMPORTED_MODULE_0__.getPull)(github, known.number);
        const gain = Date.parse(pull.updated_at) - Date.parse(known.updated_at);
        const pushed = pull.head.sha !== known.head.sha;
        const read = {
            ...pull,
            updated_at: gain < 0 ? known.updated_at : pull.updated_at,
            previousHead: pushed ? known.head.sha : known.previousHead,
        };
        const wentBack = pushed && pull.head.sha === known.previousHead;
        if (sameState(pull, known) || (gain > 0 && !wentBack))
            return read;
        // Times are in whole seconds and a push can restore a commit, so what stays doubtful is believed in the end.
        if (retry > LAG_RETRIES) {
            if (gain > 0 || !(gain < 0 || wentBack))
                return read;
            throw new Error(`GitHub still gives an outdated state of pull request ${known.number}. Rerun.`);
        }
        await github.clock.sleep(retry * 500);
    }
}
/** What the last result for the current head was for. Older comments do not say. */
function recordOf(pull, memory) {
    const record = memory?.head;
    return record?.sha === pull.head.sha && record.base !== undefined ? record : undefined;
}
/**
 * For what names no base: a comment, or a result without a record.
 * @param quietSince Where the timeline cannot be read, no update since this time counts as no change.
 */
async function retargetedSince(github, pull, time, quietSince = time) {
    try {
        return await (0,_github_pull__WEBPACK_IMPORTED_MODULE_0__.happenedSince)(github, pull.number, 'change of base', time);
    }
    catch (error) {
        if (Date.parse(pull.updated_at) <= Date.parse(quietSince))
            return false;
        throw error;
    }
}


/***/ })

};
