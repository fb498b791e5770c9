export const id = 8652;
export const ids = [8652];
export const modules = {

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


/***/ })

};
