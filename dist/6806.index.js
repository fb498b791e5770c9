export const id = 6806;
export const ids = [6806];
export const modules = {

/***/ 81783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   ev: () => (/* binding */ paintFor),
/* harmony export */   gp: () => (/* binding */ outputWidth),
/* harmony export */   vF: () => (/* binding */ stderr),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _report_escaping__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18280);
/* harmony import */ var _report_terminal__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87496);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81957);



function paintFor(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb';
    return (0,_report_terminal__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C2)(!NO_COLOR && wanted);
}
function outputWidth() {
    return Math.min(process.stdout.columns || 100, 100);
}
function print(text) {
    process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}
function printJson(value) {
    print(JSON.stringify(value, null, 2));
}
/** Progress and problems go to standard error, so that a pipe gets only results. */
const stderr = {
    info: (message) => process.stderr.write(`${(0,_report_escaping__WEBPACK_IMPORTED_MODULE_2__/* .harmless */ .Is)((0,_settings__WEBPACK_IMPORTED_MODULE_1__/* .maskFromEnv */ .mE)()(message))}\n`),
    warn: (message) => stderr.info(`warning: ${message}`),
};


/***/ }),

/***/ 66806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runCli: () => (/* binding */ runCli)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71922);
/* harmony import */ var _common_version__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69521);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65869);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81783);





const EXIT_CODES = `
Exit codes:
  0  pass
  1  a finding blocks
  2  a bad flag, config or patch
  3  incomplete: something was not read or not verified`;
function format(...others) {
    return new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--format <format>', 'what to print')
        .choices(['text', 'json', ...others])
        .default('text');
}
function withSourceFlags(command) {
    return command
        .option('--base <ref>', 'compare with this branch or commit (default: the default branch)')
        .option('--staged', 'only the staged changes')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--diff <file>', 'a patch file, or - for standard input').conflicts([
        'base',
        'staged',
        'pr',
    ]))
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--pr <number|url>', 'a pull request; needs GITHUB_TOKEN').conflicts(['base', 'staged']))
        .option('--repo <owner/name>', 'the repository of --pr (default: origin)')
        .option('--config <file>', "use this config in place of the base branch's")
        .option('--depth <depth>', 'quick, standard or deep')
        .option('--model <id>', 'the model for every reviewer and the verifier')
        .option('--max-cost-usd <amount>', 'the most to spend');
}
function withHistoryFlags(command) {
    return command
        .option('--repo <owner/name>', 'the repository (default: origin)')
        .option('--limit <count>', 'how many recent pull requests to read', '50')
        .option('--author <login>', 'who posts the reviews', 'github-actions[bot]')
        .addOption(format());
}
/** A command is loaded only when it runs. It gets Commander's arguments and flags, and gives the exit code. */
function lazily(load) {
    return async (...args) => void (process.exitCode = await (await load())(...args));
}
function buildProgram() {
    const program = new commander__WEBPACK_IMPORTED_MODULE_0__/* .Command */ .uB('ai-review')
        .description('Review a change with parallel Claude specialists, a verifier and built-in checks.')
        .version(_common_version__WEBPACK_IMPORTED_MODULE_2__/* .VERSION */ .x)
        .addHelpText('afterAll', EXIT_CODES)
        .exitOverride();
    withSourceFlags(program.command('review', { isDefault: true }))
        .summary('review a change (the default command)')
        .description('Review all that differs from the default branch, uncommitted and untracked files included.')
        .addOption(format('markdown', 'sarif', 'gitlab'))
        .option('--fail-on <severity>', 'critical, high, medium, low or never')
        .option('--checks-only', 'call no model: the built-in checks alone decide')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--post', 'with --pr, post the comment and set the commit status').conflicts('checksOnly'))
        .option('--full', 'with --pr, read everything again whatever is remembered')
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9176), __webpack_require__.e(3403), __webpack_require__.e(9124), __webpack_require__.e(1549), __webpack_require__.e(669)]).then(__webpack_require__.bind(__webpack_require__, 90332))).reviewCommand));
    program
        .command('scan [paths...]')
        .summary('review files as they stand, riskiest first')
        .description('Review these files, folders or patterns, or else the whole working tree, until the budget runs out.')
        .addOption(format('markdown', 'sarif', 'gitlab'))
        .option('--config <file>', "use this config in place of the working tree's")
        .option('--fail-on <severity>', 'critical, high, medium, low or never')
        .option('--checks-only', 'call no model: the built-in checks alone decide')
        .option('--depth <depth>', 'quick, standard or deep')
        .option('--model <id>', 'the model for every reviewer and the verifier')
        .option('--max-cost-usd <amount>', 'the most to spend')
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9176), __webpack_require__.e(3403), __webpack_require__.e(9124), __webpack_require__.e(1549), __webpack_require__.e(3478)]).then(__webpack_require__.bind(__webpack_require__, 93397))).scanCommand));
    withSourceFlags(program.command('plan'))
        .description('show the batches, what is ignored and the estimated cost, with no model call')
        .addOption(format())
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9176), __webpack_require__.e(9124), __webpack_require__.e(1549), __webpack_require__.e(8943)]).then(__webpack_require__.bind(__webpack_require__, 18943))).planCommand));
    withSourceFlags(program.command('describe'))
        .description('say what changed and why')
        .addOption(format('markdown'))
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9124), __webpack_require__.e(1549), __webpack_require__.e(8497)]).then(__webpack_require__.bind(__webpack_require__, 68497))).describeCommand));
    withSourceFlags(program.command('ask <question...>'))
        .description('answer a question about the change')
        .addOption(format('markdown'))
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9124), __webpack_require__.e(1549), __webpack_require__.e(8497)]).then(__webpack_require__.bind(__webpack_require__, 68497))).askCommand));
    program
        .command('fix [ids...]')
        .summary('fix findings and failing tests in the working tree')
        .description('Review the working tree, fix the findings with these ids or else all confirmed ones, show the diff and ask before editing. Exits 0 if all is fixed, and 1 if something is left.')
        .option('--test <command>', 'also make this command pass; it runs in a copy of the working tree')
        .option('-y, --yes', 'edit without asking')
        .option('--base <ref>', 'compare with this branch or commit (default: the default branch)')
        .option('--config <file>', "use this config in place of the base branch's")
        .option('--fail-on <severity>', 'the severity at which a new finding rules a fix out')
        .option('--depth <depth>', 'quick, standard or deep')
        .option('--model <id>', 'the model for the fixer, every reviewer and the verifier')
        .option('--max-cost-usd <amount>', 'the most to spend in all')
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9176), __webpack_require__.e(3403), __webpack_require__.e(9124), __webpack_require__.e(1549), __webpack_require__.e(7834), __webpack_require__.e(5582)]).then(__webpack_require__.bind(__webpack_require__, 1933))).fixCommand));
    program
        .command('backtest')
        .description("show what the check would have said of the default branch's last changes; needs no key")
        .option('--last <count>', 'how many changes', '100')
        .option('--review', 'call the model too')
        .option('--base <ref>', 'the branch whose changes to read (default: the default branch)')
        .option('--config <file>', "try this config in place of the branch's")
        .option('--fail-on <severity>', 'critical, high, medium or low')
        .option('--depth <depth>', 'quick, standard or deep')
        .option('--model <id>', 'the model for every reviewer and the verifier')
        .option('--max-cost-usd <amount>', 'with --review, the most to spend in all; else the budget of one review')
        .addOption(format())
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9176), __webpack_require__.e(3403), __webpack_require__.e(1549), __webpack_require__.e(101)]).then(__webpack_require__.bind(__webpack_require__, 70101))).backtestCommand));
    program
        .command('init')
        .description('write the workflow and a short config, overwriting nothing')
        .option('--action <owner/name@ref>', 'where this action is published')
        .option('--forks', 'also write the workflow that keeps the status of pull requests from forks true')
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(9628)]).then(__webpack_require__.bind(__webpack_require__, 9628))).initCommand));
    program
        .command('doctor')
        .description('try the set-up against the real services, for a few cents')
        .option('--repo <owner/name>', 'the repository, read with GITHUB_TOKEN (default: origin)')
        .option('--config <file>', "use this config in place of the working tree's")
        .option('--depth <depth>', 'quick, standard or deep')
        .option('--model <id>', 'the model for every reviewer and the verifier')
        .option('--max-cost-usd <amount>', 'the most to spend, up to 1')
        .addOption(format('markdown'))
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9176), __webpack_require__.e(3403), __webpack_require__.e(9124), __webpack_require__.e(4196), __webpack_require__.e(5378)]).then(__webpack_require__.bind(__webpack_require__, 95343))).doctorCommand));
    program
        .command('check-config [file]')
        .description('validate the config; with --format json, print it with the defaults filled in')
        .option('--config <file>', 'the same as [file]')
        .addOption(format())
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(3245)]).then(__webpack_require__.bind(__webpack_require__, 23245))).checkConfigCommand));
    program
        .command('eval <cases>')
        .description('score the review against labelled changes')
        .option('--repos <dir>', "the folder that holds the cases' repositories")
        .option('--config <file>', 'the config to score')
        .option('--compare <file|single-prompt>', 'a second config, or one plain prompt with no verifier')
        .option('--record <file>', "save the model's answers")
        .option('--replay <file>', 'use saved answers; needs no key')
        .option('--only <id-or-tag...>', 'run only these cases')
        .option('--judge', 'have a model match findings to labels that have a description')
        .option('--judge-model <model>', 'the same, with this model in place of Sonnet')
        .addOption(format())
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(6375), __webpack_require__.e(3923), __webpack_require__.e(3701), __webpack_require__.e(6801), __webpack_require__.e(9176), __webpack_require__.e(3403), __webpack_require__.e(2107)]).then(__webpack_require__.bind(__webpack_require__, 6044))).evalCommand));
    withHistoryFlags(program.command('stats'))
        .description('report how the findings on recent pull requests fared')
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(3923), __webpack_require__.e(4986), __webpack_require__.e(1077), __webpack_require__.e(7321)]).then(__webpack_require__.bind(__webpack_require__, 97321))).statsCommand));
    withHistoryFlags(program.command('learn'))
        .description('propose do_not_flag lines from recurring dismissals')
        .option('--min <count>', 'on how many pull requests a dismissal must recur', '2')
        .action(lazily(async () => (await Promise.all(/* import() */[__webpack_require__.e(629), __webpack_require__.e(6752), __webpack_require__.e(2785), __webpack_require__.e(3923), __webpack_require__.e(4986), __webpack_require__.e(1077), __webpack_require__.e(6384)]).then(__webpack_require__.bind(__webpack_require__, 6384))).learnCommand));
    return program;
}
/** Commander would hand an unknown word to the default command, and call it an excess argument. */
function checkCommand(program, word = '-') {
    const names = [...program.commands.map((command) => command.name()), 'help'];
    if (word.startsWith('-') || names.includes(word))
        return;
    const guess = (0,_common_words__WEBPACK_IMPORTED_MODULE_3__/* .nearest */ .pA)(word, names);
    const fix = guess
        ? `Did you mean ${guess}?`
        : 'Name a branch with --base and a patch with --diff, or see --help.';
    throw new _common_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e(`"${word}" is no command. ${fix}`);
}
async function runCli(args) {
    // `ai-review | head` closes the pipe early, and the verdict still decides the exit code.
    // Left unhandled, any such error ends Node with 1, which would read as a blocking finding.
    process.stderr.on('error', () => undefined);
    process.stdout.on('error', (error) => {
        if (error.code === 'EPIPE')
            return;
        _console__WEBPACK_IMPORTED_MODULE_1__/* .stderr */ .vF.info(`error: Could not write the result (${error.code}).`);
        process.once('exit', () => (process.exitCode = 3));
    });
    try {
        const program = buildProgram();
        checkCommand(program, args[0]);
        await program.parseAsync(args, { from: 'user' });
    }
    catch (error) {
        // Commander has printed its own message. Its exit code 1 would read as a blocking finding.
        if (error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7)
            process.exitCode = error.exitCode === 0 ? 0 : 2;
        else {
            _console__WEBPACK_IMPORTED_MODULE_1__/* .stderr */ .vF.info(`error: ${(0,_common_errors__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .b)(error)}`);
            process.exitCode = error instanceof _common_errors__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .e ? 2 : 3;
        }
    }
}


/***/ }),

/***/ 81957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BK: () => (/* binding */ modelFromEnv),
/* harmony export */   bU: () => (/* binding */ githubToken),
/* harmony export */   mE: () => (/* binding */ maskFromEnv),
/* harmony export */   nj: () => (/* binding */ requireModel)
/* harmony export */ });
/* harmony import */ var _checks_mask__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58473);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71922);
/* harmony import */ var _common_proxy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51709);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61036);
/* harmony import */ var _config_values__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73750);
/* harmony import */ var _model_connection__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31277);






const NO_KEY = {
    unavailable: 'the specialists did not run, because ANTHROPIC_API_KEY is not set. Set it, or pass --checks-only',
};
const variable = (name) => process.env[name]?.trim() || undefined;
const headers = () => (0,_model_connection__WEBPACK_IMPORTED_MODULE_3__/* .parseHeaders */ .QG)(variable('ANTHROPIC_CUSTOM_HEADERS') ?? '');
function githubToken() {
    return variable('GITHUB_TOKEN') ?? variable('GH_TOKEN');
}
/** Never throws, since errors are printed through it. A malformed variable is reported on connecting. */
function headerSecrets() {
    try {
        return (0,_model_connection__WEBPACK_IMPORTED_MODULE_3__/* .secretsInHeaders */ .FK)(headers());
    }
    catch {
        return [];
    }
}
function maskFromEnv() {
    const names = [..._model_connection__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_VARIABLES */ .VP, 'GITHUB_TOKEN', 'GH_TOKEN'];
    return (0,_checks_mask__WEBPACK_IMPORTED_MODULE_0__/* .createMask */ .P)([...names.flatMap((name) => variable(name) ?? []), ...headerSecrets()]);
}
async function modelFromEnv() {
    const connection = await (0,_model_connection__WEBPACK_IMPORTED_MODULE_3__/* .connect */ .Ng)({
        provider: (0,_config_load__WEBPACK_IMPORTED_MODULE_1__/* .parseSetting */ .WC)('AI_REVIEW_PROVIDER', (0,_config_values__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_connection__WEBPACK_IMPORTED_MODULE_3__/* .PROVIDERS */ .xq), variable('AI_REVIEW_PROVIDER')),
        apiKey: variable('ANTHROPIC_API_KEY'),
        headers: headers(),
        env: process.env,
        fetch: await (0,_common_proxy__WEBPACK_IMPORTED_MODULE_4__/* .proxyAwareFetch */ .F)(process.env),
    });
    return { model: connection ?? NO_KEY, mask: maskFromEnv() };
}
/** For work that cannot be done without a model. */
async function requireModel(missing = 'This command needs a model. Set ANTHROPIC_API_KEY.') {
    const { model, mask } = await modelFromEnv();
    if ('unavailable' in model)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e(missing);
    return { model, mask };
}


/***/ }),

/***/ 69521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
/** A test holds this to package.json. Importing that file would put all of it into the bundle. */
const VERSION = '0.1.0';


/***/ })

};
