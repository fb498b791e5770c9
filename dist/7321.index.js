export const id = 7321;
export const ids = [7321];
export const modules = {

/***/ 97321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   statsCommand: () => (/* binding */ statsCommand)
/* harmony export */ });
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65869);
/* harmony import */ var _context_data__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1247);
/* harmony import */ var _eval_feedback__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79391);
/* harmony import */ var _report_table__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(790);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81783);
/* harmony import */ var _history__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68680);






const percent = (share) => (share === null ? '-' : `${Math.round(share * 100)}%`);
async function statsCommand(flags) {
    const { pulls, reviews } = await (0,_history__WEBPACK_IMPORTED_MODULE_3__/* .readHistory */ .L)(flags);
    const reviewers = (0,_eval_feedback__WEBPACK_IMPORTED_MODULE_1__/* .reviewerStats */ .$r)(reviews);
    const warnings = reviewers
        .filter((row) => (row.dismissal_rate ?? 0) > _eval_feedback__WEBPACK_IMPORTED_MODULE_1__/* .DISMISSAL_WARNING */ .Td)
        .map((row) => `${percent(row.dismissal_rate)} of the findings of ${row.reviewer} (prompts ${row.prompts}) were dismissed, ` +
        `which is over ${percent(_eval_feedback__WEBPACK_IMPORTED_MODULE_1__/* .DISMISSAL_WARNING */ .Td)}. \`ai-review learn\` proposes what it should leave alone.`);
    if (flags.format === 'json') {
        (0,_console__WEBPACK_IMPORTED_MODULE_2__/* .printJson */ .Q2)({ pull_requests: pulls, reviewed: reviews.length, reviewers, warnings });
        return 0;
    }
    const rows = reviewers.map((row) => [
        row.reviewer,
        row.prompts,
        row.reviews,
        row.findings,
        ...[row.fix_rate, row.dismissal_rate, row.repeat_rate, row.quiet_rate].map(percent),
        (0,_common_words__WEBPACK_IMPORTED_MODULE_4__/* .dollars */ .E9)(row.cost_usd),
        `${Math.round(row.seconds)} s`,
    ]);
    const heading = [
        'Reviewer',
        'Prompts',
        'Reviews',
        'Findings',
        'Fixed',
        'Dismissed',
        'Repeated',
        'Quiet',
        'Cost',
        'Time',
    ];
    const scope = `${reviews.length} of the last ${(0,_common_words__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(pulls, 'pull request')} had a review by ${flags.author}.`;
    (0,_console__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)((0,_context_data__WEBPACK_IMPORTED_MODULE_0__/* .paragraphs */ .qN)(scope, rows.length > 0 && (0,_report_table__WEBPACK_IMPORTED_MODULE_5__/* .textTable */ .e)([heading, ...rows], { figuresFrom: 2, gap: 2 }), ...warnings.map((text) => `Warning: ${text}`)));
    return 0;
}


/***/ }),

/***/ 790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ textTable)
/* harmony export */ });
/* harmony import */ var _escaping__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18280);

/** Columns of plain text. Those from `figuresFrom` on are aligned to the right. */
function textTable(rows, { figuresFrom = Infinity, gap = 3 } = {}) {
    const cells = rows.map((row) => row.map((cell) => (0,_escaping__WEBPACK_IMPORTED_MODULE_0__/* .harmless */ .Is)(String(cell))));
    const widths = [];
    for (const row of cells)
        row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
    const pad = (cell, i) => i < figuresFrom ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
    return cells.map((row) => row.map(pad).join(' '.repeat(gap)).trimEnd()).join('\n');
}


/***/ })

};
