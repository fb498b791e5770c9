export const id = 227;
export const ids = [227];
export const modules = {

/***/ 355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ splitFields),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   kt: () => (/* binding */ utf16Of),
/* harmony export */   q0: () => (/* binding */ decodePath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const SAMPLE_BYTES = 8000;
/** Real UTF-16 has no such run: its high bytes are seldom printable, but for kana (`0`) and box drawing (`%`). */
const PLAIN_RUN = /[\t\n -$&-/1-~]{32}/;
/** UTF-16 by its byte-order mark, or by the zero in every second byte that ASCII text leaves. */
function utf16Of(bytes) {
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    if (bytes.length % 2 !== 0 || !sample.includes(0))
        return undefined;
    // A mark and one zero in front of a script would else turn it into unreadable characters.
    if (PLAIN_RUN.test(bytes.toString('latin1')))
        return undefined;
    if (sample[0] === 0xff && sample[1] === 0xfe)
        return 'le';
    if (sample[0] === 0xfe && sample[1] === 0xff)
        return 'be';
    let even = 0;
    let odd = 0;
    sample.forEach((byte, i) => byte === 0 && (i % 2 === 0 ? even++ : odd++));
    if (even === 0 && odd > sample.length * 0.4)
        return 'le';
    return odd === 0 && even > sample.length * 0.4 ? 'be' : undefined;
}
function looksBinary(text) {
    if (!text.includes('\0'))
        return false;
    const sample = text.slice(0, SAMPLE_BYTES);
    // Git calls a file binary at its first NUL, which would let one byte hide a source file.
    // eslint-disable-next-line no-control-regex
    const odd = sample.match(/[\x00-\x08\x0e-\x1a\x1c-\x1f\x80-\x9f\ufffd]/g)?.length ?? 0;
    return odd > sample.length * 0.1;
}
/** UTF-8, UTF-16 or Latin-1 text without its byte-order mark; `undefined` for binary data. */
function decodeText(bytes) {
    const order = utf16Of(bytes);
    let text = order
        ? (order === 'le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le')
        : bytes.toString();
    // One stray byte in UTF-8 must not garble the rest, so Latin-1 is chosen only where nothing else decoded.
    if (!order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !/[\u0080-\ufffc]/.test(text))
        text = bytes.toString('latin1');
    return looksBinary(text) ? undefined : text.replace(/^\ufeff/, '');
}
/** Git stores a path as bytes, which need not be UTF-8. */
function decodePath(bytes) {
    return bytes.toString((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1');
}
/** The fields of a `-z` listing. */
function splitFields(listing) {
    const fields = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(listing)
        ? listing.toString().split('\0')
        : listing
            .toString('latin1')
            .split('\0')
            .map((field) => decodePath(Buffer.from(field, 'latin1')));
    return fields.slice(0, -1);
}


/***/ }),

/***/ 39345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ lastMatch),
/* harmony export */   j: () => (/* binding */ matcher)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);

const ANY_DEPTH = '**';
function compileSegment(glob) {
    if (glob === ANY_DEPTH)
        return ANY_DEPTH;
    const names = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false, allowRelativePaths: true }).add(`/${glob.replace(/\*+/g, '*')}`);
    return (name) => name !== '' && names.ignores(name);
}
/**
 * The library matches each name, and this walks the folders. Given a whole pattern with several `**`,
 * the library backtracks for minutes on a deep path, and paths are the pull request's to choose.
 */
function compile(glob) {
    const foldersOnly = glob.endsWith('/');
    const anchored = glob.slice(0, -1).includes('/');
    const parts = glob
        .split('/')
        .filter((part) => part !== '' && part !== '.')
        // At the end, `**` needs at least one name. What lies below a match is taken anyway.
        .map((part, i, all) => (/^\*{2,}$/.test(part) ? (i < all.length - 1 ? ANY_DEPTH : '*') : part));
    const segments = (anchored ? parts : [ANY_DEPTH, ...parts]).map(compileSegment);
    return (names) => {
        // reached[n]: the segments so far can match the first n names.
        let reached = [true, ...names.map(() => false)];
        for (const segment of segments) {
            const first = reached.indexOf(true);
            if (first < 0)
                return false;
            const previous = reached;
            reached = previous.map((_, n) => segment === ANY_DEPTH ? n >= first : previous[n - 1] === true && segment(names[n - 1]));
        }
        return reached.slice(0, foldersOnly ? -1 : undefined).includes(true);
    };
}
/**
 * Gitignore-style patterns, of which the last that matches decides. Each is tried by itself, so that
 * the deciding one can be named and `!dist/keep.js` works although `dist/` is excluded.
 */
function lastMatch(patterns) {
    const rules = patterns.toReversed().map((pattern) => {
        const negated = pattern.startsWith('!');
        return { pattern, negated, matches: compile(pattern.slice(negated ? 1 : 0)) };
    });
    return (path) => {
        const names = path.split('/');
        return rules.find((rule) => rule.matches(names));
    };
}
function matcher(patterns) {
    const match = lastMatch(patterns);
    return (path) => match(path)?.negated === false;
}


/***/ }),

/***/ 81573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function sha256(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex');
}
/** 128 bits: keys decide what is not read again, so an author must not be able to find two that collide. */
function digest(...parts) {
    return Buffer.from(sha256(...parts).slice(0, 32), 'hex').toString('base64url');
}


/***/ }),

/***/ 14568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ foldersAbove)
/* harmony export */ });
/** The folders that hold a repository path, nearest first. The top is `''`. */
function foldersAbove(path) {
    return path.split('/').map((_, i, names) => names.slice(0, names.length - 1 - i).join('/'));
}


/***/ }),

/***/ 71528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ lineBefore),
/* harmony export */   y: () => (/* binding */ touches)
/* harmony export */ });
function rangeOf(edit, side) {
    return side === 'new' ? [edit.newStart, edit.newCount] : [edit.oldStart, edit.oldCount];
}
/** The first edit that ends after the line starts. Edits are in order, so this is a binary search. */
function editFrom(edits, side, line) {
    let [low, high] = [0, edits.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        const [start, count] = rangeOf(edits[middle], side);
        if (start + count <= line)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** Whether one of these lines was edited, or lines came or went between two of them. */
function touches(edits, side, start, end) {
    const edit = edits[editFrom(edits, side, start)];
    return edit !== undefined && rangeOf(edit, side)[0] <= end;
}
/** Where a line of the head stood before; for a written line, where the lines it replaced stood. */
function lineBefore(edits, line) {
    const index = editFrom(edits, 'new', line);
    const [previous, edit] = [edits[index - 1], edits[index]];
    if (edit && edit.newStart <= line)
        return edit.oldStart + Math.min(line - edit.newStart, edit.oldCount);
    return previous
        ? line + previous.oldStart + previous.oldCount - previous.newStart - previous.newCount
        : line;
}


/***/ }),

/***/ 55945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ GUIDANCE_CHARS),
/* harmony export */   f: () => (/* binding */ Guidance)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_digest__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81573);
/* harmony import */ var _common_folders__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14568);
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29324);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73596);
/* harmony import */ var _data__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1247);






const GUIDANCE_CHARS = 16_000;
/** Where the named files could be for a changed file, nearest first. */
function placesFor(path, names) {
    return (0,_common_folders__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Z)(path).flatMap((folder) => names
        .filter((name) => folder === '' || !name.includes('/'))
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('/', folder, name).slice(1)));
}
/** The team's written conventions, from the base branch. */
class Guidance {
    names;
    files;
    /** The files that did not fit whole into some prompt. */
    cut = new Set();
    constructor(names, files) {
        this.names = names;
        this.files = files;
    }
    static async load(trusted, names, changed, mask) {
        const places = (0,_common_lists__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(changed.flatMap((path) => placesFor(path, names)));
        const texts = await Promise.all(places.map(async (place) => (await trusted?.read(place))?.trim()));
        const found = places.flatMap((place, i) => texts[i] ? [[place, { text: mask(texts[i]), hash: (0,_common_digest__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .b)(texts[i]) }]] : []);
        return new Guidance(names, new Map(found));
    }
    /** Changes when the guidance for this file does. */
    versionFor(path) {
        return this.filesFor([path])
            .map((place) => this.files.get(place)?.hash)
            .join();
    }
    render(paths) {
        const places = this.filesFor(paths);
        const textOf = (place) => this.files.get(place)?.text ?? '';
        // CLAUDE.md is often a copy of AGENTS.md.
        const distinct = places.filter((place, i) => places.findIndex((other) => textOf(other) === textOf(place)) === i);
        let left = GUIDANCE_CHARS;
        // Shortest first, each with an equal share of what is left, so that one long file cannot crowd out the rest.
        const elements = distinct
            .sort((a, b) => textOf(a).length - textOf(b).length)
            .map((place, i) => {
            const text = (0,_common_words__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(textOf(place), Math.max(1, Math.floor(left / (distinct.length - i))));
            left -= text.length;
            if (text !== textOf(place))
                this.cut.add(place);
            return (0,_data__WEBPACK_IMPORTED_MODULE_2__/* .element */ .ND)('team_guidance', { path: place, cut: text !== textOf(place) ? 'true' : undefined }, (0,_data__WEBPACK_IMPORTED_MODULE_2__/* .asData */ .F8)(text));
        });
        return (0,_data__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)(...elements);
    }
    filesFor(paths) {
        if (this.files.size === 0)
            return [];
        return (0,_common_lists__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(paths.flatMap((path) => placesFor(path, this.names))).filter((place) => this.files.has(place));
    }
}


/***/ }),

/***/ 22366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ describeReviewer),
  a: () => (/* binding */ enabledReviewers)
});

// EXTERNAL MODULE: ./src/change/patterns.ts
var patterns = __webpack_require__(39345);
// EXTERNAL MODULE: ./src/config/reviewers.ts
var reviewers = __webpack_require__(11206);
;// CONCATENATED MODULE: ./src/review/reviewers/architecture.ts
const architecture = {
    brief: `Find where this change cuts across the structure that the repository already has. Learn that structure from the guidance, the folders and how sibling modules are written. Look at:
- An import against the direction of the layers, a new cycle, or a reach into another module's internals.
- A layer bypassed, such as a handler that queries the database where the others call a service.
- A second mechanism or second source of truth for something that has one.
- Storage or transport details leaking into a public interface.
Name the file that shows the established way, the concrete cost of departing from it, and where the code belongs.`,
    avoid: [
        'A design that you would prefer but the repository does not use.',
        'Abstractions for needs that nobody has yet.',
        'Structure that the change did not make worse, and matters inside one function.',
    ],
    remit: "A departure from the repository's own layers, boundaries or existing mechanisms.",
    skipsProse: true,
};

;// CONCATENATED MODULE: ./src/review/reviewers/custom.ts
/** Frames the `instructions` of a reviewer that a team defines. */
const custom = {
    brief: 'The team wrote this brief. Report what it asks for, where the code shows it.',
    avoid: ['Anything outside this brief, however real: other specialists cover it.'],
    remit: "What the team's own brief asks for:",
};

;// CONCATENATED MODULE: ./src/review/reviewers/docs.ts
const docs = {
    brief: `Find public behaviour that this change alters while its documentation stays as it was: options, flags, environment variables, endpoints, defaults, errors and exported signatures. Search the README, the docs and the examples for the old name or value, and check changed_files for an update that you are not shown.
Quote the changed code, name the page and the statement that is now wrong, and say what it should read. For something new, report it only where a page lists its siblings.
Documentation that would now make a reader's command or code fail is medium, and the rest is low.`,
    avoid: [
        'Internal code, and behaviour that was never documented.',
        'Wording, tone and formatting.',
        'A changelog entry, unless the guidance asks for one.',
    ],
    remit: 'Changed public behaviour that the documentation now states wrongly, or omits from a list of its siblings.',
};

;// CONCATENATED MODULE: ./src/review/reviewers/logic.ts
const logic = {
    brief: `Find where the changed code gives a wrong result or fails. Trace it with concrete values, and compare the deleted lines with their replacement.
- Boundaries: empty, first, last, zero, negative, off by one; units, rounding and time zones.
- Absent values: null, a missing key, a failed look-up.
- Async and shared state: a missing await, check then act, two requests at once, a retry that repeats an effect.
- Error paths: an error lost, work left half done, a file, lock or connection not released.
- Callers: a changed signature, return value, default or stored format that other code still uses the old way. Check, do not assume.
- Intent: code that does not do what the title or description says.
Name the input or the order of events that triggers each finding.`,
    avoid: [
        'Inputs that callers or types rule out, and merely defensive checks.',
        'Behaviour that the pull request sets out to change.',
        'An API or version that you do not recognise: it may be newer than you.',
        'Attacks, style, speed and missing tests. A check that was lost by mistake is yours.',
    ],
    remit: 'Code that gives a wrong result or fails for an input or order of events that can occur.',
    skipsProse: true,
};

;// CONCATENATED MODULE: ./src/review/reviewers/performance.ts
const performance = {
    brief: `Find work that this change makes grow with data or traffic where it need not. Look at:
- A query or network call for each item of a list, or independent slow calls made one after another.
- A scan inside a loop over the same data, or costly set-up repeated for each call.
- A whole table, file or response loaded to use a part of it; a cache or queue with no bound.
- Blocking work on an event loop or a UI thread, or under a shared lock.
Say what grows, why it is large in real use, and what the cost then is, such as one query for each order. Check the callers to learn how often the code runs. It is high only on a request path whose size users control.`,
    avoid: [
        'Collections that are small by their nature, and code that runs once at start-up, in a script or in a test.',
        'Constant-factor tuning that only a profile could justify.',
        'Timings or percentages that you have not seen measured.',
    ],
    remit: 'Avoidable work or memory that grows with realistic data or traffic.',
    skipsProse: true,
};

;// CONCATENATED MODULE: ./src/review/reviewers/prompts.ts
const prompts = {
    brief: `Find prompts for a language model that this change writes into the middle of application code: system texts, instruction templates and examples, as literals or built by concatenation. There they are hard to find, compare and evaluate.
Confirm that the text reaches a model. Look for where the repository keeps its other prompts, and name that place, or else propose a file beside the code. Quote the first lines of the prompt, say what it is for, and list the values that would become its parameters.`,
    avoid: [
        'Prompts in a file or module that holds only prompts.',
        "A few words that only join a user's input to a prompt kept elsewhere.",
        'Tests, examples, and prompts in the sense of asking a person for input.',
        'How well the prompt is worded.',
    ],
    remit: 'A prompt for a language model that is hard-coded amid application logic.',
    skipsProse: true,
};

;// CONCATENATED MODULE: ./src/review/reviewers/security.ts
const security = {
    brief: `Find what this change lets an attacker do. Trace their input to the harm, check that nothing on the way stops it, and end the explanation with the CWE, as in (CWE-89).
- Injection into SQL, shells, templates, HTML, paths or evaluated code; unsafe deserialisation; requests and redirects to an address the user chose.
- Authorisation: a route or query without the ownership or role check that its neighbours have; a check that was deleted, weakened or fails open; fields assigned wholesale from a request.
- Authentication and cryptography: unverified tokens or signatures, guessable or biased randomness, weak password hashing, certificate checks turned off.
- Exposure: secrets or personal data in code, logs, errors or responses; permissive CORS, cookies or debug settings; an audit trail removed.
- CI and dependencies: event text expanded in a \`run\` step, a fork's code run with secrets or a write token, code fetched and run unverified.
In a library, the data that it is given to parse or process is the attacker's input, and its settings are not. An exposed secret needs no input: say who can read it.`,
    avoid: [
        'Injection through values that only an operator controls: constants, environment variables, config files, their own command line.',
        'Hardening or rate limits, with no attack that you can describe.',
        'A masked key or token that names its provider: a built-in check has those. Other masked values are yours.',
        'Weak hashes or randomness that guard nothing.',
        'Test code and its made-up credentials, unless it runs with real secrets.',
        'Bugs that give an attacker nothing. A race or a leak that anyone can trigger at will does count.',
    ],
    remit: 'A path from input that an attacker controls to harm, or a secret or personal data exposed.',
};

// EXTERNAL MODULE: ./src/context/code/block.ts
var code_block = __webpack_require__(66444);
// EXTERNAL MODULE: ./src/context/code/edits.ts
var edits = __webpack_require__(71528);
// EXTERNAL MODULE: ./src/context/code/languages.ts
var languages = __webpack_require__(59030);
// EXTERNAL MODULE: ./src/context/code/outline.ts + 3 modules
var outline = __webpack_require__(96674);
;// CONCATENATED MODULE: ./src/context/code/complexity.ts




const MAX_COMPLEXITY = 10;
const MAX_NESTING = 4;
const { raw } = String;
const keywords = (list) => raw `(?<![\w$.@]|->|::)(?:${list})(?![\w$?]|:(?!:))`;
const LOGIC = raw `&&|\|\|`;
/** Spaces tell `a ? b : c` from an optional or nullable type, and from Java's wildcard. */
const TERNARY = raw `(?<=\s)\?(?=[\s:])(?! extends | super )`;
const decisions = (...patterns) => new RegExp(patterns.join('|'), 'g');
const DECISIONS = {
    javascript: decisions(keywords('if|for|while|case|catch'), LOGIC, TERNARY, raw `\?\?`),
    python: decisions(keywords('if|elif|for|while|and|or'), raw `\bexcept\b`, raw `(?<=\n[ \t]{1,80})case (?!_:|=)`),
    go: decisions(keywords('if|for|case'), LOGIC),
    java: decisions(keywords('if|for|while|case|catch'), LOGIC, TERNARY),
    csharp: decisions(keywords('if|for|foreach|while|case|catch'), LOGIC, TERNARY, raw `\?\?`),
    c: decisions(keywords('if|for|while|case|catch'), raw `(?<!auto ?)&&(?<!\w&&(?= ))|\|\|`, TERNARY),
    // `||` also starts a closure, and `&&` a reference. Each arm of a `match` but the last is a decision.
    rust: decisions(keywords('if|for|while|match'), raw `(?<=\s)(?<![(,=]\s|move\s)(?:${LOGIC})(?=\s)`, '=>'),
    ruby: decisions(keywords('if|elsif|unless|while|until|for|when|rescue|and|or'), LOGIC, TERNARY),
    php: decisions(keywords('if|elseif|for|foreach|while|case|catch|and|or'), LOGIC, TERNARY, raw `\?\?`),
};
/** A sentence for each function that this change takes past a limit. One already past it is old news. */
function complexityFacts(file) {
    if (!(0,languages/* languageOf */.eX)(file.path) || file.edits.length === 0)
        return [];
    const after = (0,outline/* outlineOf */.W4)(file.path, file.after);
    let earlier;
    return after.blocks.flatMap((block) => {
        if (!(0,code_block/* isCallable */.d)(block) || block.open || !(0,edits/* touches */.y)(file.edits, 'new', block.start, block.end))
            return [];
        const now = measure(after, block);
        if (now.complexity <= MAX_COMPLEXITY && now.nesting <= MAX_NESTING)
            return [];
        earlier ??= new Earlier(file, after);
        const old = earlier.versionOf(block);
        if (old?.open)
            return [];
        const then = old && earlier.measure(old);
        const passed = [
            clause('cyclomatic complexity', then?.complexity, now.complexity, MAX_COMPLEXITY),
            clause('nesting depth', then?.nesting, now.nesting, MAX_NESTING),
        ].filter((text) => text !== undefined);
        if (passed.length === 0)
            return [];
        const subject = `${old ? 'The' : 'The new'} ${block.name ? `function \`${block.name}\`` : 'anonymous function'}`;
        return [{ line: (0,outline/* lineAt */.mh)(after, block.nameAt), text: `${subject} ${passed.join(' and ')}.` }];
    });
}
function clause(what, before, now, limit) {
    if (now <= limit || (before ?? 0) > limit)
        return undefined;
    const change = before === undefined ? `has a ${what} of ${now}` : `goes from a ${what} of ${before} to ${now}`;
    return `${change} (the limit is ${limit})`;
}
/** McCabe's count and the deepest branch or loop. A function inside this one is measured on its own. */
function measure({ code, language }, block) {
    const inner = [];
    let nesting = 0;
    const pending = block.children.map((child) => ({ child, depth: 0 }));
    for (let item; (item = pending.pop());) {
        if ((0,code_block/* isCallable */.d)(item.child)) {
            inner.push(item.child);
            continue;
        }
        const depth = item.depth + (item.child.kind === 'control' ? 1 : 0);
        nesting = Math.max(nesting, depth);
        for (const child of item.child.children)
            pending.push({ child, depth });
    }
    let own = '';
    let from = block.body;
    for (const { body, to } of inner.sort((a, b) => a.from - b.from)) {
        own += code.slice(from, Math.max(from, body));
        from = Math.max(from, to);
    }
    own += code.slice(from, block.to);
    const found = (language && own.match(DECISIONS[language])) ?? [];
    const matches = found.filter((text) => text === 'match').length;
    return { complexity: Math.max(1, 1 + found.length - 2 * matches), nesting };
}
/** Finds a function as it was before the change, even when the change renamed or moved it. */
class Earlier {
    file;
    after;
    outline;
    byName = new Map();
    byLine = new Map();
    namesNow;
    measures = new Map();
    constructor(file, after) {
        this.file = file;
        this.after = after;
        this.outline = (0,outline/* outlineOf */.W4)(file.path, file.before);
        this.namesNow = new Set(after.blocks.filter(code_block/* isCallable */.d).map((block) => block.name));
        for (const block of this.outline.blocks.filter(code_block/* isCallable */.d)) {
            const key = keyOf(block, this.outline);
            const namesakes = this.byName.get(key) ?? [];
            namesakes.push(block);
            this.byName.set(key, namesakes);
            this.byLine.set((0,outline/* lineAt */.mh)(this.outline, block.nameAt), block);
        }
    }
    versionOf(block) {
        const line = (0,edits/* lineBefore */.G)(this.file.edits, (0,outline/* lineAt */.mh)(this.after, block.nameAt));
        const inPlace = this.byLine.get(line);
        if (inPlace?.name === block.name)
            return inPlace;
        const namesakes = this.byName.get(keyOf(block, this.after));
        if (namesakes)
            return namesakes.reduce((a, b) => (Math.abs(b.start - line) < Math.abs(a.start - line) ? b : a));
        return inPlace && !(inPlace.name && this.namesNow.has(inPlace.name)) ? inPlace : undefined;
    }
    measure(block) {
        const result = this.measures.get(block) ?? measure(this.outline, block);
        this.measures.set(block, result);
        return result;
    }
}
function keyOf(block, { code }) {
    if (block.name)
        return `${block.owner ?? ''}.${block.name}`;
    return code.slice(block.from, Math.min(block.body, block.from + 200)).replace(/\s/g, '');
}

;// CONCATENATED MODULE: ./src/review/reviewers/style.ts

const style = {
    brief: `Find where the changed lines depart from how this team writes code. Your standard is the team's rules and guidance, then the code nearby, and never your own taste: every finding names the rule, or the neighbouring code, that it departs from. Look at:
- Naming, error handling, logging or structure that differs from a pattern the surrounding code keeps to.
- A helper written again when one in view does the same.
- A name, comment or message that is untrue after this change.
- Debug output or commented-out code left behind.
A breach of a written rule is medium, and the rest is low. Report at most five problems, those a maintainer would ask to have changed.`,
    avoid: [
        'What a formatter or linter reports: spacing, line length, quotes, import order, unused imports. Never count characters.',
        'Missing comments, types or tests, unless a rule asks for them.',
        'Code that follows a convention you dislike, and lines that the change did not touch.',
        'Bugs and security flaws.',
    ],
    remit: "Changed lines that depart from the team's rules or the nearby code's conventions, mislead a reader, or were measured as too complex.",
    facts: complexityFacts,
};

;// CONCATENATED MODULE: ./src/review/reviewers/tests.ts
const tests = {
    brief: `Find behaviour that this change adds or alters and that no test would notice breaking. For each new branch, boundary and error path, ask which test fails if it is removed or inverted. Search for the existing tests before you conclude that there is none.
Quote the untested code, and give the case to add: the test file, the input and the expected result. Also report a changed test that cannot fail, or whose assertion was weakened to let the change pass.
An untested path that guards money, access or stored data is medium, and the rest is low. Report at most five, the costliest to break first.`,
    avoid: [
        'Renames, moves, logging, wiring and accessors with no branch.',
        'Code that is tested through its caller.',
        'A general wish for more coverage, with no case to add.',
    ],
    remit: 'Changed behaviour that no test exercises, or a changed test that cannot fail.',
    skipsProse: true,
};

;// CONCATENATED MODULE: ./src/review/reviewers/ui-copy.ts
const uiCopy = {
    brief: `List every text for the product's users that this change adds, rewords or removes, so that a writer need not read the diff: labels, headings, buttons, placeholders, messages, emails, accessibility text and source-language translation entries. This is an inventory, so a text belongs in it even when nothing is wrong with it.
Give one finding for each text, in this form and not the usual one: category other, confidence 1 when users certainly see it. The title says where it appears and differs from every other title. The explanation reads: Before: "…" After: "…", with (none) for a missing side, and then a sentence only if the new text has a typo or a broken placeholder. Quote the new line, or the deleted one for a removal. Leave the suggestion empty.`,
    avoid: [
        'Logs, comments, identifiers, test data and errors that only developers see.',
        'Text that moved or was reformatted but reads the same.',
    ],
    remit: 'An inventory, not a list of defects: confirm an entry when users see the text and its before and after are accurate.',
};

;// CONCATENATED MODULE: ./src/review/reviewers/roster.ts












const BRIEFS = {
    logic: logic,
    security: security,
    style: style,
    tests: tests,
    performance: performance,
    architecture: architecture,
    docs: docs,
    'ui-copy': uiCopy,
    prompts: prompts,
};
function describeReviewer(name, settings) {
    // A list of exclusions alone means everything else.
    const onlyExcludes = settings.paths.every((pattern) => pattern.startsWith('!'));
    const covers = settings.paths.length === 0 ? () => true : (0,patterns/* matcher */.j)([...(onlyExcludes ? ['**'] : []), ...settings.paths]);
    return { name, ...((0,reviewers/* isBuiltIn */.qi)(name) ? BRIEFS[name] : custom), ...settings, covers };
}
function enabledReviewers(config) {
    return Object.entries(config.reviewers)
        .filter(([, settings]) => settings.enabled)
        .map(([name, settings]) => describeReviewer(name, settings));
}


/***/ }),

/***/ 46738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bi: () => (/* binding */ riskOf),
/* harmony export */   rc: () => (/* binding */ remarksOn),
/* harmony export */   y6: () => (/* binding */ isProse),
/* harmony export */   yX: () => (/* binding */ RISK)
/* harmony export */ });
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29324);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73596);
/* harmony import */ var _context_code_languages__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59030);



/** Decides only the order of reading, and so what a budget reaches first. */
const RISK = { prose: 0, test: 1, code: 2, sensitive: 3, escalated: 4 };
const SENSITIVE_PATH = /auth(?!or(?!i))|login|session|passw|token|secret|credential|permission|rbac|\bacl|crypt|security|payment|billing|checkout|invoice|refund|migrat|\.sql$|^\.github\/(workflows|actions)\/|dockerfile|\.tf$/i;
const GUARD = /auth|permission|allowed|is_?admin|verif|valid|saniti[sz]e|escape|csrf|forbidden|\b40[13]\b/i;
/** `.txt` and `.mdx` are left out: `requirements.txt` and MDX are run. */
const PROSE = /\.(md|markdown|rst|adoc)$|(^|\/)(README|LICEN[CS]E|NOTICE|AUTHORS|CHANGELOG|COPYING)(\.txt)?$/i;
const LARGE = { lines: 2000, files: 75 };
function isProse(file) {
    return PROSE.test(file.path) && PROSE.test(file.oldPath) && file.notes.length === 0;
}
function deletesGuard(file) {
    return file.edits.some(({ oldStart, oldCount }) => file.before.slice(oldStart - 1, oldStart - 1 + oldCount).some((line) => GUARD.test(line ?? '')));
}
function riskOf(file) {
    if (isProse(file))
        return RISK.prose;
    if ((0,_context_code_languages__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu)(file.path))
        return RISK.test;
    return SENSITIVE_PATH.test(file.path) || deletesGuard(file) ? RISK.sensitive : RISK.code;
}
function changesCode(file) {
    const code = (lines, start, length) => lines
        .slice(start - 1, start - 1 + length)
        .filter((line) => !/^\s*(\/\/|\/?\*|#( |$))/.test(line ?? ''))
        .join('')
        .replace(/\s/g, '');
    return file.edits.some((edit) => code(file.before, edit.oldStart, edit.oldCount) !== code(file.after, edit.newStart, edit.newCount));
}
/** Remarks on the change as a whole. They never block. */
function remarksOn(files, repositoryPaths) {
    const read = files.filter((file) => file.skip?.status !== 'ignored');
    const lines = (0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(read, (file) => (0,_common_lists__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(file.edits, (edit) => edit.oldCount + edit.newCount));
    const remarks = [];
    if (lines > LARGE.lines || read.length > LARGE.files) {
        remarks.push(`This is a very large change (${(0,_common_words__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(lines, 'line')} in ${(0,_common_words__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(read.length, 'file')}). Smaller ones get a closer review.`);
    }
    const untested = !files.some((file) => (0,_context_code_languages__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu)(file.path)) &&
        read.some((file) => (0,_context_code_languages__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(file.path) && changesCode(file));
    // Where there are no tests at all, the remark would be on every pull request.
    if (untested && repositoryPaths.some(_context_code_languages__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu))
        remarks.push('Code changed, but no test did.');
    return remarks;
}


/***/ })

};
