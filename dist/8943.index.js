export const id = 8943;
export const ids = [8943];
export const modules = {

/***/ 55359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ loadPatch),
/* harmony export */   U: () => (/* binding */ loadWorkingTree)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _change_default_branch__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49602);
/* harmony import */ var _change_patch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29124);
/* harmony import */ var _change_snapshot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15015);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(71922);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61036);
/* harmony import */ var _config_load_commits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(64971);
/* harmony import */ var _config_user_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66542);
/* harmony import */ var _checkout__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62788);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36309);










/** A patch holds only parts of files. Inside a repository, the last commit supplies the config and the rest. */
async function loadPatch(file, checkout, signal, given) {
    const bytes = file === '-' ? await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readStream */ .bv)((0,node_stream__WEBPACK_IMPORTED_MODULE_0__.addAbortSignal)(signal, process.stdin)) : await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readUserFile */ .E1)(file);
    const commit = await checkout?.repository.commit('HEAD');
    const trusted = checkout && commit ? new _change_snapshot__WEBPACK_IMPORTED_MODULE_2__/* .GitSnapshot */ .x3(checkout.store, commit) : undefined;
    if (trusted)
        await checkout?.repository.hydrate(trusted.store, trusted.treeish);
    const config = given ?? (await (0,_config_file__WEBPACK_IMPORTED_MODULE_7__/* .foundConfig */ .Th)(trusted)).config;
    const { notices, ...change } = await (0,_change_patch__WEBPACK_IMPORTED_MODULE_1__/* .readPatch */ .H)(bytes, file === '-' ? 'Standard input' : file, {
        ignore: config.ignore,
        trusted,
    });
    return { change, config, trusted, notices, configPaths: _config_load__WEBPACK_IMPORTED_MODULE_3__/* .CONFIG_PATHS */ .iE };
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
async function loadWorkingTree(checkout, options, given) {
    const { repository, store } = checkout;
    const commits = await baseOf(repository, options.base, options.staged === true);
    const { head, notices: leftOut } = await (0,_checkout__WEBPACK_IMPORTED_MODULE_6__/* .writeHead */ .yl)(checkout, options.staged ? 'staged' : 'disk');
    const { tip = store.emptyTree, base = store.emptyTree } = commits;
    await repository.hydrate(store, tip, { base, head });
    const loaded = await (0,_config_load_commits__WEBPACK_IMPORTED_MODULE_4__/* .loadCommits */ .L)(store, { tip, base, head }, { config: given });
    const { change, configPaths, notices } = loaded;
    const edited = !given && change.files.find(({ path, status }) => configPaths.includes(path) && status !== 'deleted');
    if (edited)
        notices.push(`The config is read from the base branch. To try your version, pass --config ${edited.path}.`);
    notices.push(...leftOut, commits.base
        ? `Compared with ${commits.name} at ${base.slice(0, 7)}.`
        : 'There is no commit yet, so every file is new.');
    const description = commits.base ? await repository.messages(base) : '';
    return { ...loaded, intent: { title: '', description } };
}


/***/ }),

/***/ 18943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planCommand: () => (/* binding */ planCommand)
/* harmony export */ });
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65869);
/* harmony import */ var _context_data__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1247);
/* harmony import */ var _context_masked__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62990);
/* harmony import */ var _report_escaping__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18280);
/* harmony import */ var _review_plan_forecast__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95665);
/* harmony import */ var _review_session__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7880);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81783);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81957);
/* harmony import */ var _source__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93893);









function renderForecast({ batches, skipped, estimate, notices }) {
    const blocks = batches.map(({ files, tokens, reviewers }, i) => {
        const readers = reviewers.map(({ name, model }) => `${name} (${model})`).join(', ');
        return [
            `Batch ${i + 1}: about ${(0,_common_words__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(tokens, 'token')}, for ${readers}`,
            ...files.map((path) => `  ${path}`),
        ].join('\n');
    });
    const left = skipped.map(({ path, status, reason }) => `  ${path} (${status}: ${reason})`);
    return (0,_report_escaping__WEBPACK_IMPORTED_MODULE_8__/* .harmless */ .Is)((0,_context_data__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(...(blocks.length > 0 ? blocks : ['Nothing to review.']), left.length > 0 && ['Not sent to the model:', ...left].join('\n'), `Estimated cost: ${(0,_common_words__WEBPACK_IMPORTED_MODULE_7__/* .dollars */ .E9)(estimate.input_usd)} for input, and about ${(0,_common_words__WEBPACK_IMPORTED_MODULE_7__/* .dollars */ .E9)(estimate.total_usd)} with answers of ` +
        `${(0,_common_words__WEBPACK_IMPORTED_MODULE_7__/* .count */ .U9)(estimate.output_tokens_per_call, 'token')} and the verifier. Tool calls add to that, up to the budget of ${(0,_common_words__WEBPACK_IMPORTED_MODULE_7__/* .dollars */ .E9)(estimate.max_cost_usd)}.`, notices.join('\n')));
}
function planCommand(flags) {
    return (0,_source__WEBPACK_IMPORTED_MODULE_6__/* .withSource */ .g)(flags, async (source) => {
        const input = {
            ...(await source.load()),
            mask: (0,_settings__WEBPACK_IMPORTED_MODULE_5__/* .maskFromEnv */ .mE)(),
            model: { unavailable: 'this is only a plan' },
        };
        const { notices, ...rest } = await (0,_review_session__WEBPACK_IMPORTED_MODULE_3__/* .withSession */ .f)(input, _review_plan_forecast__WEBPACK_IMPORTED_MODULE_2__/* .forecast */ .g);
        const plan = (0,_context_masked__WEBPACK_IMPORTED_MODULE_1__/* .maskDeep */ .fI)({ ...rest, notices: [...(input.notices ?? []), ...notices] }, input.mask);
        if (flags.format === 'json')
            (0,_console__WEBPACK_IMPORTED_MODULE_4__/* .printJson */ .Q2)(plan);
        else
            (0,_console__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)(renderForecast(plan));
        return 0;
    });
}


/***/ }),

/***/ 93893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ withSource)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _change_store__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56736);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71922);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _checkout__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62788);
/* harmony import */ var _config_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36309);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81783);
/* harmony import */ var _local_source__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55359);








/** Opens the change that the flags name, for as long as `work` runs. */
async function withSource(flags, work) {
    if (flags.repo !== undefined && flags.pr === undefined)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .e('--repo needs --pr, to know which pull request to read.');
    const overrides = (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .parseOverrides */ .f$)(flags);
    const config = await (0,_config_file__WEBPACK_IMPORTED_MODULE_4__/* .givenConfig */ .iu)(flags);
    if (flags.pr !== undefined) {
        const [{ openGitHub, parseRepository }, { getPull, parsePullReference }, { loadPull }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(1097)]).then(__webpack_require__.bind(__webpack_require__, 83478)), Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(8400)]).then(__webpack_require__.bind(__webpack_require__, 18400)), Promise.all(/* import() */[__webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(1412)]).then(__webpack_require__.bind(__webpack_require__, 91412))]);
        const reference = parsePullReference('--pr', flags.pr);
        const github = await openGitHub(!reference.owner && flags.repo ? parseRepository(flags.repo) : reference);
        const pull = await getPull(github, reference.number);
        _console__WEBPACK_IMPORTED_MODULE_5__/* .stderr */ .vF.info(`Comparing pull request ${pull.number} with ${pull.base.ref}.`);
        const store = await _change_store__WEBPACK_IMPORTED_MODULE_1__/* .ObjectStore */ .L.create((0,node_os__WEBPACK_IMPORTED_MODULE_0__.tmpdir)());
        return (0,_checkout__WEBPACK_IMPORTED_MODULE_3__/* .usingStore */ .es)(store, (signal) => work({
            signal,
            remote: { github, pull },
            load: () => loadPull({ github, store, overrides, config, signal }, pull),
        }));
    }
    return (0,_checkout__WEBPACK_IMPORTED_MODULE_3__/* .withCheckout */ .j9)((checkout, signal) => {
        const load = async () => {
            const loaded = flags.diff === undefined
                ? checkout && (await (0,_local_source__WEBPACK_IMPORTED_MODULE_6__/* .loadWorkingTree */ .U)(checkout, flags, config))
                : await (0,_local_source__WEBPACK_IMPORTED_MODULE_6__/* .loadPatch */ .P)(flags.diff, checkout, signal, config);
            if (!loaded)
                throw new _common_errors__WEBPACK_IMPORTED_MODULE_7__/* .UsageError */ .e('This folder is not in a git repository. Change to one, or pass --diff FILE or --pr URL.');
            return { ...loaded, config: (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .withOverrides */ .Sn)(loaded.config, overrides) };
        };
        return work({ signal, load });
    });
}


/***/ }),

/***/ 95665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ forecast)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(29324);
/* harmony import */ var _context_batch_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41872);
/* harmony import */ var _context_parts__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83237);
/* harmony import */ var _model_prices__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10435);
/* harmony import */ var _conversation__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4225);
/* harmony import */ var _memory_recall__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86001);
/* harmony import */ var _prompts_answer_schema__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57814);
/* harmony import */ var _gate_coverage__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15666);
/* harmony import */ var _gate_file_notices__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20914);
/* harmony import */ var _gate_notices__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61471);
/* harmony import */ var _prompts_reviewer__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(25509);
/* harmony import */ var _prompts_verifier__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69988);
/* harmony import */ var _find_run_reviewer__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(43407);
/* harmony import */ var _plan__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(21364);














/** An assumption, thinking included. No live model has been measured. */
const OUTPUT_TOKENS = 1500;
const tokensIn = (text) => Math.ceil(text.length / _context_parts__WEBPACK_IMPORTED_MODULE_1__/* .CHARS_PER_TOKEN */ .kr);
/** What a first review would send, and about what it would cost. No model is called. */
async function forecast(session) {
    const earlier = (0,_memory_recall__WEBPACK_IMPORTED_MODULE_4__/* .recall */ .I)(session, {});
    const { batches, lookups } = await (0,_plan__WEBPACK_IMPORTED_MODULE_12__/* .plan */ .e)(session, earlier, true);
    const fixed = tokensIn(session.system + JSON.stringify([session.tools, _prompts_answer_schema__WEBPACK_IMPORTED_MODULE_5__/* .ANSWER_SCHEMA */ .$Q]));
    const planned = batches.map((batch) => {
        const parts = batch.units.map((unit) => unit.part);
        const tokens = fixed + tokensIn((0,_context_batch_text__WEBPACK_IMPORTED_MODULE_0__/* .renderBatch */ .X)(parts, session.context, lookups));
        const cached = new Set();
        const price = ({ model, effort }, task) => {
            const hit = cached.has(`${model} ${effort}`);
            cached.add(`${model} ${effort}`);
            const usage = {
                input_tokens: tokensIn(task),
                cache_read_tokens: hit ? tokens : 0,
                cache_write_tokens: hit ? 0 : tokens,
            };
            return {
                input: (0,_model_prices__WEBPACK_IMPORTED_MODULE_2__/* .costOf */ .ho)(model, { ...usage, output_tokens: 0 }),
                total: (0,_model_prices__WEBPACK_IMPORTED_MODULE_2__/* .costOf */ .ho)(model, { ...usage, output_tokens: OUTPUT_TOKENS }),
            };
        };
        const reviewers = batch.reviewers.map((reviewer) => {
            const choice = (0,_conversation__WEBPACK_IMPORTED_MODULE_3__/* .reviewerModel */ .zY)(reviewer, session.config, batch.escalated);
            const task = (0,_prompts_reviewer__WEBPACK_IMPORTED_MODULE_9__/* .reviewerTask */ .F)(reviewer, (0,_find_run_reviewer__WEBPACK_IMPORTED_MODULE_11__/* .briefingFor */ .u)(reviewer, parts, { known: [], edited: [] }));
            return { name: reviewer.name, model: choice.model, ...price(choice, task) };
        });
        const verifier = (0,_conversation__WEBPACK_IMPORTED_MODULE_3__/* .verifierModel */ .g$)(session.config, batch.escalated);
        return { parts, tokens, reviewers, verifier: { ...verifier, ...price(verifier, (0,_prompts_verifier__WEBPACK_IMPORTED_MODULE_10__/* .verifierTask */ .Q)([], [])) } };
    });
    const calls = planned.flatMap(({ reviewers }) => reviewers);
    const all = [...calls, ...planned.map(({ verifier }) => verifier)];
    const sent = new Set(planned.flatMap(({ parts }) => parts.map((part) => part.file.path)));
    const costs = (0,_gate_file_notices__WEBPACK_IMPORTED_MODULE_7__/* .fileCosts */ .fk)(earlier.readLog).filter(({ cost }) => cost > 0);
    const whole = (0,_common_lists__WEBPACK_IMPORTED_MODULE_13__/* .sum */ .cz)(costs, ({ cost }) => cost);
    return {
        batches: planned.map(({ parts, tokens, reviewers }) => ({
            files: (0,_common_lists__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(parts.map((part) => part.file.path)),
            tokens,
            reviewers: reviewers.map(({ name, model }) => ({ name, model })),
        })),
        shares: costs.map(({ path, cost }) => ({ path, share: cost / whole })),
        skipped: (0,_gate_coverage__WEBPACK_IMPORTED_MODULE_6__/* .coverageOf */ ._)(session, earlier.readLog, []).files.filter(({ path }) => !sent.has(path)),
        estimate: {
            input_usd: Number((0,_common_lists__WEBPACK_IMPORTED_MODULE_13__/* .sum */ .cz)(calls, (call) => call.input).toFixed(6)),
            total_usd: Number((0,_common_lists__WEBPACK_IMPORTED_MODULE_13__/* .sum */ .cz)(all, (call) => call.total).toFixed(6)),
            output_tokens_per_call: OUTPUT_TOKENS,
            max_cost_usd: session.config.max_cost_usd,
        },
        notices: [...(0,_gate_notices__WEBPACK_IMPORTED_MODULE_8__/* .unpricedNotices */ .c)(all.map(({ model }) => model)), ...(await (0,_gate_notices__WEBPACK_IMPORTED_MODULE_8__/* .noticesOf */ .l)(session))],
    };
}


/***/ })

};
