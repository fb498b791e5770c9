export const id = 3285;
export const ids = [3285];
export const modules = {

/***/ 53285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planCommand: () => (/* binding */ planCommand)
});

// EXTERNAL MODULE: ./src/common/words.ts
var words = __webpack_require__(73596);
// EXTERNAL MODULE: ./src/context/masked.ts
var masked = __webpack_require__(62990);
// EXTERNAL MODULE: ./src/report/escaping.ts
var escaping = __webpack_require__(18280);
// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/context/batch-text.ts
var batch_text = __webpack_require__(6127);
// EXTERNAL MODULE: ./src/context/parts.ts
var parts = __webpack_require__(83237);
// EXTERNAL MODULE: ./src/model/prices.ts
var prices = __webpack_require__(10435);
// EXTERNAL MODULE: ./src/review/agenda.ts + 17 modules
var agenda = __webpack_require__(85583);
// EXTERNAL MODULE: ./src/review/answer.ts
var answer = __webpack_require__(2640);
// EXTERNAL MODULE: ./src/review/coverage.ts
var coverage = __webpack_require__(74528);
// EXTERNAL MODULE: ./src/review/notices.ts
var notices = __webpack_require__(27821);
// EXTERNAL MODULE: ./src/review/prompts/reviewer.ts
var prompts_reviewer = __webpack_require__(25509);
// EXTERNAL MODULE: ./src/review/prompts/verifier.ts
var prompts_verifier = __webpack_require__(69988);
// EXTERNAL MODULE: ./src/review/specialist.ts
var specialist = __webpack_require__(13979);
// EXTERNAL MODULE: ./src/review/workbench.ts + 11 modules
var workbench = __webpack_require__(7582);
;// CONCATENATED MODULE: ./src/review/forecast.ts












/** An assumption, thinking included. No live model has been measured. */
const OUTPUT_TOKENS = 1500;
const tokensIn = (text) => Math.ceil(text.length / parts/* CHARS_PER_TOKEN */.kr);
/** What a first review would send, and about what it would cost. No model is called. */
async function forecast(bench) {
    const { ledger, batches } = (0,agenda/* agendaFor */.G)(bench, {});
    await (0,agenda/* gatherRelated */.t)(bench, batches);
    const fixed = tokensIn(bench.system + JSON.stringify([bench.tools, answer/* ANSWER_SCHEMA */.$Q]));
    const planned = batches.map((batch) => {
        const parts = batch.units.map((unit) => unit.part);
        const tokens = fixed + tokensIn((0,batch_text/* renderBatch */.X)(parts, bench.surroundings));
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
                input: (0,prices/* costOf */.ho)(model, { ...usage, output_tokens: 0 }),
                total: (0,prices/* costOf */.ho)(model, { ...usage, output_tokens: OUTPUT_TOKENS }),
            };
        };
        const reviewers = batch.reviewers.map((reviewer) => {
            const choice = (0,specialist/* choiceFor */.d2)(reviewer, bench.config, batch.escalated);
            const task = (0,prompts_reviewer/* reviewerTask */.F)(reviewer, (0,specialist/* briefingFor */.uO)(reviewer, parts, { known: [], edited: [] }));
            return { name: reviewer.name, model: choice.model, ...price(choice, task) };
        });
        const verifier = (0,workbench/* verifierChoice */.Mh)(bench, batch.escalated);
        return { parts, tokens, reviewers, verifier: { ...verifier, ...price(verifier, (0,prompts_verifier/* verifierTask */.Q)([], [])) } };
    });
    const calls = planned.flatMap(({ reviewers }) => reviewers);
    const all = [...calls, ...planned.map(({ verifier }) => verifier)];
    const sent = new Set(planned.flatMap(({ parts }) => parts.map((part) => part.file.path)));
    return {
        batches: planned.map(({ parts, tokens, reviewers }) => ({
            files: (0,lists/* unique */.Am)(parts.map((part) => part.file.path)),
            tokens,
            reviewers: reviewers.map(({ name, model }) => ({ name, model })),
        })),
        skipped: (0,coverage/* coverageOf */._)(bench, ledger, []).files.filter(({ path }) => !sent.has(path)),
        estimate: {
            input_usd: Number((0,lists/* sum */.cz)(calls, (call) => call.input).toFixed(6)),
            total_usd: Number((0,lists/* sum */.cz)(all, (call) => call.total).toFixed(6)),
            output_tokens_per_call: OUTPUT_TOKENS,
            max_cost_usd: bench.config.max_cost_usd,
        },
        notices: [...(0,notices/* unpricedNotices */.c)(all.map(({ model }) => model)), ...(await (0,notices/* noticesOf */.l)(bench))],
    };
}

// EXTERNAL MODULE: ./src/cli/console.ts
var console = __webpack_require__(81783);
// EXTERNAL MODULE: ./src/cli/settings.ts
var settings = __webpack_require__(81957);
// EXTERNAL MODULE: ./src/cli/source.ts + 6 modules
var source = __webpack_require__(37160);
;// CONCATENATED MODULE: ./src/cli/plan.ts








function renderForecast({ batches, skipped, estimate, notices }) {
    const blocks = batches.map(({ files, tokens, reviewers }, i) => {
        const readers = reviewers.map(({ name, model }) => `${name} (${model})`).join(', ');
        return [
            `Batch ${i + 1}: about ${(0,words/* count */.U9)(tokens, 'token')}, for ${readers}`,
            ...files.map((path) => `  ${path}`),
        ].join('\n');
    });
    const left = skipped.map(({ path, status, reason }) => `  ${path} (${status}: ${reason})`);
    return (0,escaping/* harmless */.Is)([
        ...(blocks.length > 0 ? blocks : ['Nothing to review.']),
        left.length > 0 && ['Not sent to the model:', ...left].join('\n'),
        `Estimated cost: ${(0,words/* dollars */.E9)(estimate.input_usd)} for input, and about ${(0,words/* dollars */.E9)(estimate.total_usd)} with answers of ` +
            `${(0,words/* count */.U9)(estimate.output_tokens_per_call, 'token')} and the verifier. Tool calls add to that, up to the budget of ${(0,words/* dollars */.E9)(estimate.max_cost_usd)}.`,
        notices.join('\n'),
    ]
        .filter(Boolean)
        .join('\n\n'));
}
function planCommand(flags) {
    return (0,source/* withSource */.g)(flags, async (source) => {
        const assignment = {
            ...(await source.subject()),
            mask: (0,settings/* maskFromEnv */.mE)(),
            model: { unavailable: 'this is only a plan' },
        };
        const { notices, ...rest } = await (0,workbench/* atWorkbench */.fX)(assignment, forecast);
        const plan = (0,masked/* maskDeep */.fI)({ ...rest, notices: [...(assignment.notices ?? []), ...notices] }, assignment.mask);
        if (flags.format === 'json')
            (0,console/* printJson */.Q2)(plan);
        else
            (0,console/* print */.yy)(renderForecast(plan));
        return 0;
    });
}


/***/ })

};
