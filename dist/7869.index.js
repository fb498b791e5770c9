export const id = 7869;
export const ids = [7869];
export const modules = {

/***/ 16352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   XS: () => (/* binding */ GitError),
/* harmony export */   q_: () => (/* binding */ gitText)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73596);


class GitError extends Error {
    name = 'GitError';
}
function git(args, options = {}) {
    const { cwd, env, input, signal, timeoutMs = 120_000, maxBytes = Infinity, okCodes = [] } = options;
    const command = `git ${args.find((arg) => /^[a-z-]+$/.test(arg) && !arg.startsWith('-'))}`;
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd, env, signal });
        const output = [];
        let size = 0;
        let stderr = '';
        const giveUp = (error) => {
            clearTimeout(timer);
            // Git's transport process can outlive git, and would keep these pipes and so this process open.
            child.stdout.destroy();
            child.stderr.destroy();
            reject(error);
        };
        const timer = setTimeout(() => {
            child.kill('SIGKILL');
            giveUp(new GitError(`${command} took more than ${timeoutMs / 1000} s and was stopped`));
        }, timeoutMs);
        child.stdout.on('data', (data) => {
            output.push(data);
            if ((size += data.length) > maxBytes)
                child.kill();
        });
        child.stderr.on('data', (data) => (stderr += data.toString()));
        child.on('error', (error) => {
            giveUp(error.code === 'ENOENT' ? new GitError('git was not found. Install git 2.31 or later.') : error);
        });
        child.on('close', (code) => {
            clearTimeout(timer);
            if (code === 0 || size > maxBytes || okCodes.includes(code ?? -1))
                resolve(Buffer.concat(output));
            else
                reject(new GitError(`${command} failed: ${(0,_common_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_common_words__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(stderr), 400) || `exit code ${code}`}`));
        });
        // Git may exit before it has read its input; its exit code then says why.
        child.stdin.on('error', () => undefined).end(input);
    });
}
async function gitText(args, options) {
    return (await git(args, options)).toString().trim();
}


/***/ }),

/***/ 36118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   i: () => (/* binding */ megabytes)
/* harmony export */ });
const MB = 1024 * 1024;
/** Each is far above real use. What passes one is listed as unreviewed, never cut silently. */
const LIMITS = {
    fileBytes: 10 * MB,
    lineChars: 20_000,
    changeBytes: 100 * MB,
    changeFiles: 20_000,
};
function megabytes(bytes) {
    return `${Number((bytes / MB).toFixed(1))} MB`;
}


/***/ }),

/***/ 56736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ ObjectStore)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/change/git.ts
var git = __webpack_require__(16352);
// EXTERNAL MODULE: ./src/change/limits.ts
var limits = __webpack_require__(36118);
;// CONCATENATED MODULE: ./src/change/blobs.ts



const OVERSIZE_PREVIEW = 8000;
/** Reads any number of blobs through one `git cat-file` process. */
class BlobReader {
    child;
    requests = [];
    header = '';
    current;
    failure;
    constructor(env) {
        this.child = (0,external_node_child_process_.spawn)('git', ['cat-file', '--batch'], { env });
        let stderr = '';
        this.child.stdout.on('data', (data) => this.receive(data));
        this.child.stderr.on('data', (data) => (stderr += data.toString()));
        this.child.stdin.on('error', () => undefined);
        this.child.on('error', (error) => this.fail(error));
        this.child.on('close', () => this.fail(new git/* GitError */.XS(`git cat-file ended early. ${stderr}`.trim())));
    }
    read(id) {
        if (this.failure)
            return Promise.reject(this.failure);
        return new Promise((resolve, reject) => {
            this.requests.push({ resolve, reject });
            this.child.stdin.write(`${id}\n`);
        });
    }
    close() {
        this.child.kill();
    }
    receive(data) {
        while (data.length > 0)
            data = this.current ? this.readBody(this.current, data) : this.readHeader(data);
    }
    readHeader(data) {
        const end = data.indexOf('\n');
        this.header += data.toString('latin1', 0, end < 0 ? data.length : end);
        if (end < 0)
            return Buffer.alloc(0);
        const size = Number(this.header.split(' ')[2]);
        if (Number.isNaN(size))
            this.requests.shift()?.reject(new git/* GitError */.XS(`git has no object: ${this.header}`));
        else
            this.current = {
                size,
                bytes: Buffer.alloc(size > limits/* LIMITS */.b.fileBytes ? OVERSIZE_PREVIEW : size),
                received: 0,
            };
        this.header = '';
        return data.subarray(end + 1);
    }
    readBody(blob, data) {
        // A line feed follows the content.
        const taken = Math.min(data.length, blob.size + 1 - blob.received);
        if (blob.received < blob.bytes.length)
            data.copy(blob.bytes, blob.received, 0, taken);
        blob.received += taken;
        if (blob.received > blob.size) {
            this.current = undefined;
            this.requests.shift()?.resolve({ size: blob.size, bytes: blob.bytes });
        }
        return data.subarray(taken);
    }
    fail(error) {
        this.failure = error;
        for (const request of this.requests.splice(0))
            request.reject(error);
    }
}

;// CONCATENATED MODULE: ./src/change/store.ts




/** Git's variables that say how to reach a server or find git's own programs. */
const TRANSPORT = /^GIT_(SSL_|PROXY_|HTTP_|EXEC_PATH$)/;
/** What `git init --bare` writes, without the wait for a process that everything else would queue behind. */
async function layOut(directory, objectFormat) {
    const config = `[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\nobjectformat = ${objectFormat}\n`;
    await Promise.all([
        ...['objects/info', 'refs'].map((folder) => (0,promises_.mkdir)((0,external_node_path_.join)(directory, folder), { recursive: true })),
        (0,promises_.writeFile)((0,external_node_path_.join)(directory, 'HEAD'), 'ref: refs/heads/unborn\n'),
        (0,promises_.writeFile)((0,external_node_path_.join)(directory, 'config'), config),
    ]);
}
/**
 * A private bare repository. All diffing and searching happens here, where neither the user's git
 * settings nor a pull request's attributes exist, and where nothing is ever checked out.
 */
class ObjectStore {
    directory;
    userEnv;
    /** Fetches a blob that a partial clone has left on its server. */
    supply;
    reader;
    constructor(directory, 
    /** The user's environment, aimed at this repository. Fetching needs their proxy and certificates. */
    userEnv) {
        this.directory = directory;
        this.userEnv = userEnv;
    }
    /** @param borrowed Another repository's `objects` folder, which is read and never written. */
    static async create(parent, borrowed, objectFormat = 'sha1') {
        await (0,promises_.mkdir)(parent, { recursive: true });
        const directory = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_path_.resolve)(parent), 'ai-review-'));
        await layOut(directory, objectFormat);
        const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_') || TRANSPORT.test(name));
        const store = new ObjectStore(directory, {
            ...Object.fromEntries(inherited),
            GIT_DIR: directory,
            LC_ALL: 'C',
        });
        if (borrowed)
            await (0,promises_.writeFile)((0,external_node_path_.join)(directory, 'objects', 'info', 'alternates'), `${(0,external_node_path_.resolve)(borrowed)}\n`);
        return store;
    }
    git(args, options = {}) {
        return (0,git/* git */.$Y)(args, { cwd: this.directory, ...options, env: { ...this.isolatedEnv(), ...options.env } });
    }
    async text(args, options) {
        return (await this.git(args, options)).toString().trim();
    }
    async blob(id) {
        const reader = (this.reader ??= new BlobReader(this.isolatedEnv()));
        try {
            return await reader.read(id);
        }
        catch (error) {
            if (!this.supply)
                throw error;
            await this.supply(id);
            return reader.read(id);
        }
    }
    async close() {
        this.reader?.close();
        await (0,promises_.rm)(this.directory, { recursive: true, force: true, maxRetries: 3 });
    }
    isolatedEnv() {
        return {
            ...this.userEnv,
            HOME: this.directory,
            XDG_CONFIG_HOME: this.directory,
            GIT_CONFIG_NOSYSTEM: '1',
            GIT_ATTR_NOSYSTEM: '1',
        };
    }
}


/***/ }),

/***/ 66444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ words),
/* harmony export */   d: () => (/* binding */ isCallable)
/* harmony export */ });
function isCallable(block) {
    return block.kind === 'function' || block.kind === 'callback' || block.kind === 'suite';
}
function words(list) {
    return new Set(list.trim().split(/\s+/));
}


/***/ }),

/***/ 59030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   Wy: () => (/* binding */ isComponent),
/* harmony export */   Z1: () => (/* binding */ EXTENSIONS),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   et: () => (/* binding */ subjectOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const EXTENSIONS = {
    javascript: ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'svelte', 'vue'],
    python: ['py', 'pyi'],
    go: ['go'],
    java: ['java'],
    csharp: ['cs'],
    c: ['c', 'h', 'cc', 'cpp', 'cxx', 'hh', 'hpp', 'hxx'],
    rust: ['rs'],
    ruby: ['rb', 'rake', 'gemspec'],
    php: ['php'],
};
const BY_EXTENSION = new Map(Object.entries(EXTENSIONS).flatMap(([language, extensions]) => extensions.map((extension) => [extension, language])));
const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|__tests__|e2e|testdata|[^/]*\.(?:Unit|Integration)?Tests?)\//;
const TEST_PREFIX = /^tests?[_-]/;
const TEST_SUFFIX = /[._-](?:tests?|spec|unittest|e2e-spec|cy)$/;
/** Only where files are named for classes. `Spec` is left out: `PodSpec.java` is no test. */
const TEST_CLASS = /(?<=[A-Za-z\d])(?:Tests?|TestCase)$|(?<=[a-z\d])IT$/;
const CLASS_FILES = ['java', 'csharp', 'php', 'c'];
function languageOf(path) {
    const name = path.slice(path.lastIndexOf('/') + 1);
    if (name === 'Rakefile' || name === 'Gemfile')
        return 'ruby';
    const dot = name.lastIndexOf('.');
    return dot < 0 ? undefined : BY_EXTENSION.get(name.slice(dot + 1).toLowerCase());
}
/** A component holds its code in `<script>` elements, with markup around them. */
function isComponent(path) {
    return /\.(?:svelte|vue)$/i.test(path);
}
function isTest(path) {
    // Asked of every path in the repository, so most must be turned away quickly.
    if (!/test|spec|e2e|cy\.|it\./i.test(path))
        return false;
    if (TEST_FOLDER.test(path))
        return true;
    const language = languageOf(path);
    if (!language)
        return false;
    const { name } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
    if (language === 'go')
        return name.endsWith('_test');
    return /^(?:tests?|conftest)$/.test(name) || withoutTestMark(path) !== name;
}
/** The base name that a source and its test share, in lower case. */
function subjectOf(path) {
    return withoutTestMark(path).toLowerCase();
}
function withoutTestMark(path) {
    const { name } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
    const bare = name.replace(TEST_SUFFIX, '').replace(TEST_PREFIX, '');
    return (CLASS_FILES.includes(languageOf(path)) ? bare.replace(TEST_CLASS, '') : bare) || name;
}


/***/ }),

/***/ 63008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ FILL),
  Q: () => (/* binding */ maskCode)
});

// EXTERNAL MODULE: ./src/context/code/languages.ts
var languages = __webpack_require__(59030);
;// CONCATENATED MODULE: ./src/context/code/literals.ts
const string = (quote) => ({ kind: 'string', quote });
const heredoc = (text) => ({ kind: 'heredoc', tag: /\w+/.exec(text)?.[0] ?? '' });
const toLineEnd = (pattern) => [pattern, () => ({ kind: 'comment' })];
const { raw } = String;
const BLOCK_COMMENT = [raw `/\*`, () => ({ kind: 'comment', close: '*/' })];
const COMMENTS = [toLineEnd('//'), BLOCK_COMMENT];
const ONE_LINE = ['"', (close) => string({ close })];
/** Matched whole, so that a Rust lifetime or a C++ digit separator opens nothing. */
const CHARACTER = [
    raw `(?<!\b\d\w{0,20})'(?:[^'\\\n]|[\ud800-\udbff][\udc00-\udfff]|\\.[\w{}]{0,9})'`,
    () => ({ kind: 'character' }),
];
const REGEX = ['/', () => ({ kind: 'regex' })];
const PAIRS = { '(': ')', '[': ']', '{': '}', '<': '>' };
function percentLiteral(text) {
    const open = text.slice(-1);
    const close = PAIRS[open];
    return string({ close: close ?? open, nests: close && open, multiline: true });
}
const RULES = {
    javascript: [
        // The exceptions are prose in JSX: an address, and an apostrophe inside a word.
        [raw `(?<=\bhttps?:)//`, () => ({ kind: 'character' })],
        ...COMMENTS,
        [
            raw `"|(?<![A-Za-z])'|(?<=\b(?:return|case|from|import|in|of|typeof|else))'`,
            (close) => string({ close }),
        ],
        ['`', (close) => string({ close, multiline: true, hole: '${' })],
        REGEX,
    ],
    python: [
        toLineEnd('#'),
        [`"""|'''`, (close) => string({ close, multiline: true })],
        [`["']`, (close) => string({ close })],
    ],
    go: [...COMMENTS, ONE_LINE, CHARACTER, ['`', (close) => string({ close, raw: true, multiline: true })]],
    java: [...COMMENTS, ['"""', (close) => string({ close, multiline: true })], ONE_LINE, CHARACTER],
    csharp: [
        ...COMMENTS,
        toLineEnd(raw `#(?:region|endregion|pragma|nullable|error|warning)\b`),
        [raw `@\$?"`, () => string({ close: '"', raw: true, doubles: true, multiline: true })],
        ['"{3,16}', (close) => string({ close, raw: true, multiline: true })],
        [raw `\$"(?!"")`, () => string({ close: '"', hole: '{' })],
        ONE_LINE,
        CHARACTER,
    ],
    c: [
        ...COMMENTS,
        [
            raw `\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(`,
            (text) => string({ close: `)${text.slice(text.indexOf('"') + 1, -1)}"`, raw: true, multiline: true }),
        ],
        ONE_LINE,
        CHARACTER,
    ],
    rust: [
        toLineEnd('//'),
        [raw `/\*`, () => ({ kind: 'comment', close: '*/', nests: true })],
        [
            raw `\b[bc]?r#{0,255}"`,
            (text) => string({ close: `"${text.replace(/[^#]/g, '')}`, raw: true, multiline: true }),
        ],
        ['"', (close) => string({ close, multiline: true })],
        CHARACTER,
    ],
    ruby: [
        [raw `\$["'/#\x60]|(?<=[\s(,])\?["'#/(){}[\]](?=[\s),])`, () => ({ kind: 'character' })],
        toLineEnd('#'),
        [raw `^=begin\b`, () => ({ kind: 'comment', close: '\n=end' })],
        ['^__END__$', () => ({ kind: 'comment', close: '\0' })],
        [raw `<<[~-](?:\w+|"\w+"|'\w+')|(?<![\w)\]])<<(?:[A-Z_]+\b|"\w+"|'\w+')`, heredoc],
        [raw `(?<![\w)\]])%(?:[qQwWiIrsx][([{<|!/%]|[([{])`, percentLiteral],
        [raw `"|(?<!def |[.:])\x60`, (close) => string({ close, multiline: true, hole: '#{' })],
        ["'", (close) => string({ close, multiline: true })],
        REGEX,
    ],
    php: [
        ...COMMENTS,
        toLineEnd(raw `#(?!\[)`),
        [raw `<<< ?(?:\w+|"\w+"|'\w+')`, heredoc],
        [`["']`, (close) => string({ close, multiline: true })],
        [raw `\?>`, () => ({ kind: 'markup' })],
    ],
};
function compile(rules, codeStart) {
    const next = new RegExp(`${rules.map(([pattern]) => `(${pattern})`).join('|')}|[{}]`, 'gm');
    return { next, openers: rules.map(([, open]) => open), codeStart };
}
const COMPONENT_SYNTAX = compile([['</script>', () => ({ kind: 'markup' })], ...RULES.javascript], /<script\b(?:[^<>"]|"[^"\n]{0,200}"){0,200}>/g);
const SYNTAX = Object.fromEntries(Object.entries(RULES).map(([language, rules]) => [
    language,
    compile(rules, language === 'php' ? /<\?(?:php\b|=)/g : undefined),
]));

;// CONCATENATED MODULE: ./src/context/code/directives.ts
/**
 * Blanks the preprocessor lines of masked code, and any branch that would leave the brackets unpaired:
 * the later ones where each branch of an `#if` opens the same bracket, and broken code under `#if 0`.
 */
function withoutDirectives(masked) {
    const lines = masked.split('\n');
    const conditions = [];
    let [hiding, depth, blankedTo] = [0, 0, 0];
    let continued = false;
    const blank = (index) => void (lines[index] = ' '.repeat(lines[index]?.length ?? 0));
    for (const [index, line] of lines.entries()) {
        const directive = continued ? '' : /^\s*#\s*(\w*)/.exec(line)?.[1];
        if (directive !== undefined || hiding > 0)
            blank(index);
        else
            depth += line.split(/[({]/).length - line.split(/[)}]/).length;
        if (directive === undefined)
            continue;
        continued = line.endsWith('\\');
        const open = conditions.at(-1);
        if (directive.startsWith('if')) {
            conditions.push({ depth, hidden: false, deadFrom: /\bif\s+0\s*$/.test(line) ? index : undefined });
        }
        else if (open && /^(?:el|endif)/.test(directive)) {
            if (open.deadFrom !== undefined && open.depth !== depth && open.deadFrom >= blankedTo) {
                for (blankedTo = open.deadFrom; blankedTo < index; blankedTo++)
                    blank(blankedTo);
                depth = open.depth;
            }
            open.deadFrom = undefined;
            if (directive === 'endif')
                hiding -= Number(conditions.pop()?.hidden);
            else if (!open.hidden && open.depth !== depth) {
                open.hidden = true;
                hiding++;
            }
        }
    }
    return lines.join('\n');
}

;// CONCATENATED MODULE: ./src/context/code/mask.ts



/** Stands for each character of a literal but its first, which becomes `"`. */
const FILL = '·';
const BEFORE_REGEX = /(?:^|[(,=:[!&|?{;+*%~^-]|=>|(?<![.\w$])(?:return|typeof|case|yield|await|when|if|unless|and|or|not))$/;
/** Ruby passes a regex without brackets, as in `split /,/`; a division has a space on both sides or none. */
const RUBY_ARGUMENT = /^\w \/[^\s=]/;
/**
 * The text with comments and markup turned to spaces and literals to `"···`, every offset unchanged.
 * Code inside a string, such as `${x}`, stays, in round brackets.
 */
function maskCode(path, language, text, fromFileStart = true) {
    const syntax = (0,languages/* isComponent */.Wy)(path) ? COMPONENT_SYNTAX : SYNTAX[language];
    const masked = new Masker(text, language, syntax).run(fromFileStart);
    return language === 'c' || language === 'csharp' ? withoutDirectives(masked) : masked;
}
class Masker {
    text;
    language;
    syntax;
    parts = [];
    at = 0;
    holes = [];
    heredocs = [];
    heredocsAt = Infinity;
    /** After one failed look for a closing mark, the rest of that line is not searched for it again. */
    unclosedUntil = new Map();
    constructor(text, language, syntax) {
        this.text = text;
        this.language = language;
        this.syntax = syntax;
    }
    run(fromFileStart) {
        const { next, openers, codeStart } = this.syntax;
        if (codeStart && fromFileStart)
            this.markup();
        let match = null;
        while (this.at < this.text.length) {
            if (!match || match.index < this.at) {
                next.lastIndex = this.at;
                match = next.exec(this.text);
            }
            if (this.heredocsAt <= (match?.index ?? this.text.length)) {
                this.heredocBodies();
                continue;
            }
            if (!match)
                break;
            this.keep(match.index);
            const opener = openers[match.findIndex((group, i) => i > 0 && group !== undefined) - 1];
            if (opener)
                this.literal(opener(match[0]), this.at + match[0].length);
            else
                this.brace(match[0]);
        }
        this.keep(this.text.length);
        return this.parts.join('');
    }
    literal(opening, inside) {
        switch (opening.kind) {
            case 'comment':
                return this.fill(this.commentEnd(inside, opening.close, opening.nests), ' ');
            case 'string':
                return this.string(opening.quote, inside, '"');
            case 'heredoc':
                if (this.heredocs.push(opening.tag) === 1)
                    this.heredocsAt = this.lineEnd(inside);
                return this.fill(inside, FILL, '"');
            case 'character':
                return this.fill(inside, FILL, '"');
            case 'regex':
                return this.regex();
            case 'markup':
                this.fill(inside, ' ', ';');
                return this.markup();
        }
    }
    brace(brace) {
        const hole = this.holes.at(-1);
        if (hole)
            hole.braces += brace === '{' ? 1 : -1;
        if (hole?.braces !== 0)
            return this.keep(this.at + 1);
        this.holes.pop();
        this.string(hole.quote, this.at + 1, ')');
    }
    string(quote, inside, first) {
        const { text } = this;
        const { close, hole } = quote;
        if (this.isUnclosed(close))
            return this.fill(inside, ' ', first === ')' ? first : ' ');
        let depth = 1;
        for (let i = inside; i < text.length; i++) {
            const char = text[i];
            if (char === '\\' && !quote.raw)
                i++;
            else if (char === '\n' && !quote.multiline) {
                this.unclosedUntil.set(close, i);
                return this.string(quote, inside, first);
            }
            else if (char === quote.nests)
                depth++;
            else if (char === close[0] && text.startsWith(close, i)) {
                if (quote.doubles && text[i + 1] === close)
                    i++;
                else if (--depth === 0)
                    return this.fill(i + close.length, FILL, first);
            }
            else if (hole && char === hole[0] && text.startsWith(hole, i)) {
                if (hole === '{' && text[i + 1] === '{')
                    i++;
                else
                    return this.openHole(quote, i + hole.length, first);
            }
        }
        this.fill(text.length, FILL, first);
    }
    openHole(quote, code, first) {
        this.fill(code - 1, FILL, first);
        this.fill(code, '(');
        this.holes.push({ quote, braces: 1 });
    }
    regex() {
        const { text, at } = this;
        let last = at;
        while (last > 0 && ' \t\n'.includes(text.charAt(last - 1)))
            last--;
        const before = text.slice(Math.max(0, last - 8), last);
        const expected = 
        // TypeScript's `count! / 2` is a division.
        (BEFORE_REGEX.test(before) && !/(?:[\w)\]]!|\+\+|--)$/.test(before)) ||
            (this.language === 'ruby' &&
                (text.slice(last, at).includes('\n') || RUBY_ARGUMENT.test(text.slice(at - 2, at + 2))));
        if (!expected || this.isUnclosed('/'))
            return this.keep(at + 1);
        if (this.language === 'ruby') {
            return this.string({ close: '/', hole: '#{', multiline: /[=~(]$/.test(before) }, at + 1, '"');
        }
        let inClass = false;
        let i = at + 1;
        for (; i < text.length && text[i] !== '\n'; i++) {
            if (text[i] === '\\')
                i++;
            else if (text[i] === '[' || text[i] === ']')
                inClass = text[i] === '[';
            else if (text[i] === '/' && !inClass)
                return this.fill(i + 1, FILL, '"');
        }
        this.unclosedUntil.set('/', i);
        this.keep(at + 1);
    }
    commentEnd(inside, close, nests = false) {
        const { text } = this;
        if (!close) {
            let end = inside;
            // In PHP a closing tag ends a comment too.
            while (end < text.length && text[end] !== '\n') {
                if (this.language === 'php' && text.startsWith('?>', end))
                    break;
                end++;
            }
            return end;
        }
        if (!nests) {
            const end = text.indexOf(close, inside);
            return end < 0 ? text.length : end + close.length;
        }
        const marks = /\/\*|\*\//g;
        marks.lastIndex = inside;
        for (let depth = 1, mark; (mark = marks.exec(text));) {
            depth += mark[0] === close ? -1 : 1;
            if (depth === 0)
                return marks.lastIndex;
        }
        return text.length;
    }
    heredocBodies() {
        this.keep(Math.max(this.at, this.heredocsAt));
        for (const tag of this.heredocs) {
            let end = this.at;
            while (end < this.text.length) {
                const start = end + 1;
                end = this.lineEnd(start);
                const line = this.text.slice(start, end).trimStart();
                if (!line.startsWith(tag))
                    continue;
                const rest = line.slice(tag.length);
                // PHP's statement goes on after the tag.
                if (this.language === 'php' ? /^\w/.test(rest) : rest.trim() !== '')
                    continue;
                end -= rest.length;
                break;
            }
            this.fill(end, FILL);
        }
        this.heredocs = [];
        this.heredocsAt = Infinity;
    }
    markup() {
        const { codeStart } = this.syntax;
        if (!codeStart)
            return;
        codeStart.lastIndex = this.at;
        this.fill(codeStart.test(this.text) ? codeStart.lastIndex : this.text.length, ' ');
    }
    isUnclosed(close) {
        return this.at < (this.unclosedUntil.get(close) ?? 0);
    }
    lineEnd(from) {
        const end = this.text.indexOf('\n', from);
        return end < 0 ? this.text.length : end;
    }
    keep(to) {
        this.parts.push(this.text.slice(this.at, to));
        this.at = to;
    }
    fill(to, filler, first = '') {
        const lines = this.text.slice(this.at + first.length, to).split('\n');
        this.parts.push(first + lines.map((line) => filler.repeat(line.length)).join('\n'));
        this.at = to;
    }
}


/***/ }),

/***/ 96674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Bh: () => (/* binding */ codeOfLine),
  mh: () => (/* binding */ lineAt),
  W4: () => (/* binding */ outlineOf)
});

// EXTERNAL MODULE: ./src/context/code/block.ts
var code_block = __webpack_require__(66444);
;// CONCATENATED MODULE: ./src/context/code/headers.ts

const CONTROL = (0,code_block/* words */.a)('if else for foreach while do switch try catch finally elseif');
const MORE_CONTROL = {
    java: (0,code_block/* words */.a)('synchronized'),
    csharp: (0,code_block/* words */.a)('using lock fixed when'),
    c: (0,code_block/* words */.a)('constexpr'),
    php: (0,code_block/* words */.a)('match'),
};
const GO_CONTROL = (0,code_block/* words */.a)('if else for switch select');
const RUST_CONTROL = (0,code_block/* words */.a)('if else for while loop match');
const TYPES = {
    javascript: (0,code_block/* words */.a)('class interface enum'),
    java: (0,code_block/* words */.a)('class interface enum record'),
    csharp: (0,code_block/* words */.a)('class interface enum record struct'),
    c: (0,code_block/* words */.a)('class struct union enum'),
    rust: (0,code_block/* words */.a)('struct enum union trait'),
    php: (0,code_block/* words */.a)('class interface enum trait'),
};
const NOT_A_NAME = (0,code_block/* words */.a)(`__attribute__ __declspec decltype alignas noexcept throw requires sizeof typeof return
  public private protected internal static override virtual await void int`);
const BEFORE_LITERAL = (0,code_block/* words */.a)('= : , ? < | & || && ?? ... return extends keyof as satisfies');
const DATA = { kind: 'data' };
const BARE = { kind: 'bare' };
const CALLBACK = { kind: 'callback' };
function isName(token) {
    return token !== undefined && /^[A-Za-z_$\u00c0-\uffff]/.test(token);
}
/** What a brace opens, from the tokens of its statement so far. A closed pair of brackets is one token. */
function readHeader(tokens, place) {
    if (tokens.length === 0)
        return place.parent === 'list' || place.parent === 'data' ? DATA : BARE;
    if (place.language === 'go')
        return goHeader(tokens, place);
    if (place.language === 'rust')
        return rustHeader(tokens);
    const { language } = place;
    const last = tokens.at(-1) ?? '';
    const keyword = tokens.findLast((token, i) => i < tokens.length - Number(last === '()') && token !== 'await') ?? '';
    const isMember = place.parent === 'type' ||
        (place.parent === 'data' &&
            /^(?:catch|finally|for)$/.test(tokens[0] ?? '') &&
            tokens.length === 2 &&
            language === 'javascript');
    const isControl = CONTROL.has(keyword) || MORE_CONTROL[language]?.has(keyword);
    if (isControl && !isMember && !tokens.includes('function'))
        return { kind: 'control' };
    if (BEFORE_LITERAL.has(last) && !(language === 'c' && last.startsWith('&')))
        return namedData(tokens, place);
    if (last === '=>' || (last === '->' && language === 'java'))
        return arrowHeader(tokens, place);
    const called = calledName(tokens, language);
    const type = typeHeader(tokens, language, called);
    if (type)
        return type;
    if (language === 'javascript' || language === 'php') {
        const header = keywordFunction(tokens, place);
        if (header)
            return header;
    }
    if (called !== undefined && language !== 'php')
        return methodHeader(tokens, called, place);
    if (isLambda(tokens, language))
        return assigned(tokens, place);
    if (language === 'java' && last === '()' && tokens.includes('new'))
        return { kind: 'type' };
    if (/^(?:namespace|module|extern|global|get|set|init|static|unsafe|checked)$/.test(keyword))
        return BARE;
    if (tokens.slice(0, 3).some((token) => /^(?:namespace|extern|declare)$/.test(token)))
        return BARE;
    // The compact constructor of a record.
    if (language === 'java' && place.parent === 'type' && tokens.at(-2) === 'public')
        return { kind: 'function', name: tokens.length - 1 };
    const isProperty = language === 'csharp' && place.parent === 'type' && isName(last);
    return isProperty ? { kind: 'data', name: tokens.length - 1 } : DATA;
}
/** A whole statement with no braces of its own: a function such as `const f = () => x`, or data. */
function readStatement(tokens, place) {
    const arrow = arrowOf(tokens, place.language);
    if (arrow > 0 && (place.language === 'javascript' || place.language === 'csharp')) {
        const header = arrowHeader(tokens.slice(0, arrow + 1), place);
        if (header.kind === 'function')
            return header;
    }
    return namedData(tokens, place);
}
/** In `const f: () => void = () => x`, the first arrow is the type's. */
function arrowOf(tokens, language) {
    const isVariable = language === 'javascript' && tokens.slice(0, 2).some((token) => /^(?:const|let|var)$/.test(token));
    const arrow = tokens.indexOf('=>', isVariable ? Math.max(0, tokens.indexOf('=')) : 0);
    return arrow === tokens.length - 2 && /^(?:void|any|boolean|never)$/.test(tokens.at(-1) ?? '') ? -1 : arrow;
}
function goHeader(tokens, place) {
    const last = tokens.at(-1);
    if (last === 'struct' || last === 'interface')
        return tokens[0] === 'type' ? { kind: 'type', name: 1 } : DATA;
    if (tokens[0] === 'func') {
        if (isName(tokens[1]))
            return { kind: 'function', name: 1 };
        const isMethod = isName(tokens[2]) && tokens[2] !== 'func' && tokens[3] === '()';
        if (isMethod && place.parent === 'bare')
            return { kind: 'function', name: 2 };
    }
    const func = tokens.indexOf('func');
    if (func >= 0 && tokens[func - 1] !== '[]' && !tokens.slice(func).includes(';')) {
        if (!GO_CONTROL.has(tokens[0] ?? '') || !tokens.slice(func).includes('{}'))
            return assigned(tokens, place);
    }
    // gofmt writes a composite literal with no space before its brace, and a statement with one.
    const isLiteral = place.tight && last !== '()' && !GO_CONTROL.has(last ?? '');
    return GO_CONTROL.has(tokens[0] ?? '') && !isLiteral ? { kind: 'control' } : namedData(tokens, place);
}
function rustHeader(tokens) {
    const last = tokens.at(-1) ?? '';
    const fn = tokens.findIndex((token, i) => token === 'fn' && isName(tokens[i + 1]));
    if (fn >= 0)
        return { kind: 'function', name: fn + 1 };
    if (tokens[0] === 'macro_rules')
        return { kind: 'function', name: 2 };
    const impl = tokens.indexOf('impl');
    if (impl >= 0) {
        const end = tokens.includes('where') ? tokens.indexOf('where') : tokens.length;
        return { kind: 'type', name: outsideGenerics(tokens.slice(0, end)).findLast((i) => isName(tokens[i])) };
    }
    const type = typeHeader(tokens, 'rust');
    if (type)
        return type;
    if (last === '|' || last === '||' || (tokens.includes('->') && tokens.includes('|')))
        return CALLBACK;
    if (/^(?:=>|=|unsafe|async|move)$/.test(last) || tokens.at(-2) === 'mod')
        return BARE;
    const inPattern = tokens.lastIndexOf('let') > tokens.lastIndexOf('=');
    const arm = tokens.slice(tokens.lastIndexOf('=>') + 1);
    return !inPattern && arm.some((token) => RUST_CONTROL.has(token)) ? { kind: 'control' } : DATA;
}
function typeHeader(tokens, language, called = Infinity) {
    const at = outsideGenerics(tokens).findLast((i) => i < called &&
        TYPES[language]?.has(tokens[i] ?? '') &&
        tokens[i - 1] !== '.' &&
        (isName(tokens[i + 1]) || i === tokens.length - 1 || (language === 'php' && tokens[i - 1] === 'new')));
    // In C, `struct point *make(void)` is a function.
    if (at === undefined || (language === 'c' && called !== Infinity))
        return undefined;
    // An export macro may stand between the keyword and the name.
    const name = language === 'c' && isName(tokens[at + 2]) && tokens[at + 2] !== 'final' ? at + 2 : at + 1;
    const isNamed = isName(tokens[name]) && !/^(?:extends|implements)$/.test(tokens[name] ?? '');
    return { kind: 'type', name: isNamed ? name : undefined };
}
function keywordFunction(tokens, place) {
    const at = tokens.findIndex((token, i) => token === 'function' && tokens[i - 1] !== '.');
    if (at < 0)
        return undefined;
    const name = tokens[at + 1] === '*' || tokens[at + 1] === '&' ? at + 2 : at + 1;
    const target = assigned(tokens, place);
    // Callers know `exports.run = function go() {}` as `run`.
    if (target.name !== undefined && tokens[target.name] !== 'exports')
        return target;
    return isName(tokens[name]) ? { kind: 'function', name } : target;
}
function arrowHeader(tokens, place) {
    if (tokens[0] === 'case' || tokens[0] === 'default')
        return BARE;
    if (tokens.slice(0, 2).includes('type') && isName(tokens[tokens.indexOf('type') + 1]))
        return DATA;
    const isMember = place.language === 'csharp' && (place.parent === 'type' || isName(tokens[1]));
    const name = isMember && tokens[0] !== 'return' ? calledName(tokens, 'csharp') : undefined;
    if (name !== undefined)
        return { kind: 'function', name };
    // In a type, `run: () => void` declares a field.
    return place.parent === 'type' && !tokens.includes('=') ? DATA : assigned(tokens, place);
}
function methodHeader(tokens, name, place) {
    if (place.language === 'javascript') {
        // Prose in JSX can read like a method. A patch may leave out the class around a real one.
        const isMember = place.parent === 'type' || place.parent === 'data' || (place.parent === 'bare' && !place.inFunction);
        const next = tokens[tokens.indexOf('()', name) + 1];
        return isMember && (next === undefined || next === ':') ? { kind: 'function', name } : DATA;
    }
    if (place.language !== 'c')
        return { kind: 'function', name };
    const inInitializers = tokens.includes(':', name) && tokens.at(-1) !== '()' && tokens.at(-1) !== '{}';
    if (inInitializers)
        return DATA;
    // Inside a function this is a macro such as `list_for_each(item) {`.
    if (place.inFunction && place.parent !== 'type')
        return tokens.at(-1) === '()' ? { kind: 'control' } : DATA;
    return { kind: 'function', name };
}
function isLambda(tokens, language) {
    if (language === 'csharp')
        return tokens.slice(-2).includes('delegate');
    if (language === 'javascript')
        return tokens.at(tokens.at(-1) === '()' ? -2 : 0) === '[]' && tokens.includes('()');
    const captures = tokens.findIndex((token, i) => token === '[]' && /^(?:=|return|)$/.test(tokens[i - 1] ?? ''));
    return language === 'c' && captures >= 0;
}
/** The name before the parameter list, past annotations, attributes and a macro around the return type. */
function calledName(tokens, language) {
    const outer = outsideGenerics(tokens);
    let macro;
    for (const [n, i] of outer.entries()) {
        const token = tokens[i];
        if (token === 'operator' && language !== 'javascript' && language !== 'java')
            return i;
        if (token === '=' || (token === ':' && (macro !== undefined || language === 'javascript')))
            break;
        const name = outer[n - 1] ?? -1;
        const text = tokens[name];
        if (token !== '()' || !(isName(text) || (text === '"' && language === 'javascript')))
            continue;
        let first = name;
        while (tokens[first - 1] === '.')
            first -= 2;
        if (tokens[first - 1] === 'new' || text === 'new')
            return undefined;
        if (tokens[first - 1] === '@' || (language !== 'javascript' && NOT_A_NAME.has(text)))
            continue;
        if (language !== 'c' || !/^[A-Z_\d]+$/.test(text))
            return name;
        macro = name;
    }
    return macro;
}
/** A function value takes the name of the variable or key that it is given to. */
function assigned(tokens, place) {
    const { name, value } = targetOf(tokens, place);
    const start = tokens[value] ?? '';
    const isFunction = /^(?:async|static|function|func|delegate|\(\)|\[\]|<)$/.test(start);
    const isBareParameter = tokens[value + 1] === '=>' || tokens[value + 1] === '->';
    return name !== undefined && (isFunction || isBareParameter) ? { kind: 'function', name } : CALLBACK;
}
function namedData(tokens, place) {
    return { kind: 'data', name: targetOf(tokens, place).name };
}
function targetOf(tokens, place) {
    if (place.parent === 'list')
        return { value: 0 };
    if (place.parent === 'data' && tokens[1] === ':')
        return { name: isName(tokens[0]) ? 0 : undefined, value: 2 };
    const outer = outsideGenerics(tokens);
    const equals = outer.find((i) => tokens[i] === '=' || tokens[i] === ':=') ?? -1;
    const colon = outer.find((i) => tokens[i] === ':' && i < equals);
    const name = outer.findLast((i) => i < (colon ?? equals) && tokens[i] !== '?');
    return { name: name !== undefined && isName(tokens[name]) ? name : undefined, value: equals + 1 };
}
/** Indexes of the tokens that are not between `<` and `>`. */
function outsideGenerics(tokens) {
    const indexes = [];
    let depth = 0;
    for (const [i, token] of tokens.entries()) {
        if (token === '<')
            depth++;
        else if (token === '>' && depth > 0)
            depth--;
        else if (depth === 0)
            indexes.push(i);
    }
    return indexes;
}

;// CONCATENATED MODULE: ./src/context/code/braces.ts


const TOKEN = /[\w$\u00c0-\uffff]+|"·*|·+|=>|->|::|:=|&&|\|\||\?\?|\.\.\.|[=!<]=+|\S/g;
/** Only so much of a statement is looked at, which keeps a file of one endless statement linear. */
const MAX_TOKENS = 120;
/** No written code comes near this; past it, reading on would only exhaust memory. */
const MAX_BLOCKS = 100_000;
const CLOSERS = { ')': '(', ']': '[', '}': '{' };
const LABELS = (0,code_block/* words */.a)('case default public private protected signals slots');
const CONTINUES = (0,code_block/* words */.a)('extends implements as satisfies instanceof in of');
const UNFINISHED = (0,code_block/* words */.a)('extends implements new async function class const let var export default await');
const AFTER_PARAMETERS = /^(?:const|noexcept|override|try|[A-Z_]+)$/;
const SUITES = /^(?:[fx]?describe|context|suite|define|experiment)$/;
/** The blocks of masked code in a language with braces, in no set order. */
function braceSpans(code, language) {
    return new BraceReader(code, language).run();
}
class BraceReader {
    code;
    language;
    spans = [];
    outer = [];
    frame = newFrame('', 'bare', false);
    openBraces = 0;
    /** Where the token before the current one ends. */
    end = 0;
    constructor(code, language) {
        this.code = code;
        this.language = language;
    }
    run() {
        let lineEnd = -1;
        for (const { 0: text, index: at } of this.code.matchAll(TOKEN)) {
            if (this.outer.length + this.spans.length > MAX_BLOCKS)
                break;
            const token = text[0] === '"' || text[0] === '·' ? '"' : text;
            if (at > lineEnd) {
                if (text[0] !== '·' && this.endsAtLineBreak(token, at))
                    this.endStatement();
                lineEnd = this.code.indexOf('\n', at);
                if (lineEnd < 0)
                    lineEnd = Infinity;
            }
            if (token === '{')
                this.openBrace(at);
            else if (token === '(' || token === '[')
                this.openList(token, at);
            else if (token === '}' || token === ')' || token === ']')
                this.close(token, at);
            else if (this.separates(token))
                this.separate(token);
            else
                this.push(token, at);
            this.end = at + text.length;
        }
        while (this.outer.length > 0)
            this.pop(this.end, true);
        this.endStatement();
        return this.spans;
    }
    endsAtLineBreak(next, at) {
        const { tokens, kind } = this.frame;
        const last = tokens.at(-1);
        if (last === undefined || kind === 'list')
            return false;
        const isValue = /^[\w$"\u00c0-\uffff]|[)\]}]$/.test(last);
        if (this.language === 'go')
            return isValue || last === '+' || last === '-';
        if (this.language === 'c') {
            // A macro such as `G_BEGIN_DECLS` or `DEFINE_LOCK(queue)` has no semicolon.
            const isMacro = last === '()' && tokens.length === 2 && !this.frame.inFunction && !AFTER_PARAMETERS.test(next);
            return isValue && isName(next) && (isMacro || /\n\s*\n/.test(this.code.slice(this.end, at)));
        }
        if (this.language !== 'javascript' || kind === 'data')
            return false;
        if (!(isValue || last === '>') || UNFINISHED.has(last) || CONTINUES.has(next))
            return false;
        if (tokens[0] === '@' && /^(?:@ [\w$]+ (?:\. [\w$]+ )*(?:\(\) )?)+$/.test(`${tokens.join(' ')} `))
            return false;
        return isName(next) || next === '@' || next === '#';
    }
    separates(token) {
        const { tokens, kind, angles } = this.frame;
        if (token === ';')
            return this.language !== 'go' || !/^(?:if|for|switch|else)$/.test(tokens[0] ?? '');
        if (token === ',')
            return (kind === 'list' || kind === 'data') && angles === 0;
        if (token !== ':' || kind === 'data' || !LABELS.has(tokens[0] ?? ''))
            return false;
        return tokens[0] === 'case' || tokens.length === 1 || tokens[1] === 'slots';
    }
    separate(token) {
        // Only a type puts semicolons between members, so `run: () => void;` is no function.
        if (token === ';' && this.frame.kind === 'data' && this.language === 'javascript')
            this.frame.kind = 'type';
        this.endStatement();
    }
    push(token, at) {
        const { frame } = this;
        if (frame.tokens.length === 0)
            frame.from = at;
        if (frame.tokens.length === MAX_TOKENS) {
            frame.tokens.splice(0, MAX_TOKENS / 2);
            frame.offsets.splice(0, MAX_TOKENS / 2);
        }
        frame.tokens.push(token);
        frame.offsets.push(at);
        // A comparison has a space after its `<`; a type's parameters have none.
        if (token === '<' && this.code[at + 1] !== ' ' && this.code[at + 1] !== '<')
            frame.angles++;
        else if (token === '>' && frame.angles > 0)
            frame.angles--;
    }
    openBrace(at) {
        const { frame } = this;
        const header = readHeader(frame.tokens, this.place(at === this.end));
        const span = this.spanOf(header, at);
        const { call } = frame;
        if (span?.kind === 'callback' && call) {
            if (call.isSuite)
                span.kind = 'suite';
            if (!call.callback)
                span.from = call.from;
            call.callback = span;
        }
        if (header.kind === 'data')
            this.push('{}', at);
        else
            clear(frame);
        this.enter(newFrame('{', header.kind, frame.inFunction || (!!span && (0,code_block/* isCallable */.d)(span)), span));
        this.openBraces++;
    }
    openList(bracket, at) {
        const { tokens, offsets, inFunction } = this.frame;
        const list = newFrame(bracket, 'list', inFunction);
        if (bracket === '(') {
            // Brackets with nothing before them wrap a function that runs at once: a module, in effect.
            const isSuite = tokens.length === 0 || tokens.slice(0, 3).some((token) => SUITES.test(token));
            list.call = { from: offsets.at(-1) ?? at, isSuite };
        }
        this.push(bracket === '(' ? '()' : '[]', at);
        this.enter(list);
    }
    close(closer, at) {
        // Braces are trusted over other brackets, which prose in JSX can leave unpaired.
        if (closer === '}' && this.openBraces > 0)
            while (this.frame.bracket !== '{')
                this.pop(this.end);
        if (this.frame.bracket === CLOSERS[closer])
            this.pop(at + 1);
        else if (closer === '}')
            this.endStatement();
    }
    enter(frame) {
        this.outer.push(this.frame);
        this.frame = frame;
    }
    pop(to, open = false) {
        this.endStatement();
        const { span, call, bracket } = this.frame;
        if (span)
            this.spans.push(Object.assign(span, { to, open }));
        if (call?.callback)
            call.callback.to = to;
        if (bracket === '{')
            this.openBraces--;
        this.frame = this.outer.pop() ?? this.frame;
        this.end = to;
    }
    endStatement() {
        const { tokens, offsets, kind, inFunction } = this.frame;
        const arrow = arrowOf(tokens, this.language);
        if (tokens.length > 1 && kind !== 'list' && (arrow > 0 || !inFunction)) {
            const header = readStatement(tokens, this.place(false));
            const span = this.spanOf(header, offsets[arrow] ?? this.frame.from);
            if (span && (span.kind === 'function' || !inFunction))
                this.spans.push({ ...span, to: this.end });
        }
        clear(this.frame);
    }
    place(tight) {
        return { language: this.language, parent: this.frame.kind, inFunction: this.frame.inFunction, tight };
    }
    spanOf({ kind, name = -1 }, body) {
        if (kind === 'bare')
            return undefined;
        const { tokens, offsets } = this.frame;
        const from = tokens.length > 0 ? this.frame.from : body;
        const nameAt = offsets[name] ?? from;
        const span = { kind, name: isName(tokens[name]) ? tokens[name] : '', from, nameAt, body, to: body };
        if (kind !== 'function')
            return span;
        if (tokens[name - 1] === '::' && isName(tokens[name - 2]))
            span.owner = tokens[name - 2];
        else if (tokens[name - 2] === 'prototype')
            span.owner = tokens[name - 4];
        else if (this.language === 'go' && tokens[0] === 'func' && name === 2) {
            const receiver = this.code.slice(offsets[1], nameAt).slice(0, 200).split('[')[0];
            span.owner = receiver?.match(/\w+/g)?.at(-1);
        }
        return span;
    }
}
function newFrame(bracket, kind, inFunction, span) {
    return { bracket, kind, inFunction, span, tokens: [], offsets: [], from: 0, angles: 0 };
}
function clear(frame) {
    frame.tokens.length = 0;
    frame.offsets.length = 0;
    frame.angles = 0;
}

// EXTERNAL MODULE: ./src/context/code/mask.ts + 2 modules
var mask = __webpack_require__(63008);
;// CONCATENATED MODULE: ./src/context/code/indents.ts

const MAX_TEXT = 400;
const PYTHON_CONTROL = /^(?:async )?(?:if|elif|else|for|while|try|except|finally|with|match)\b/;
const RUBY_CONTROL = /(?:^|= )(?:if|unless|while|until|for|case|begin)\b/;
const RUBY_SUITE = /^(?:RSpec\.)?(?:describe|context|feature|shared_examples\w*|shared_context|namespace)\b/;
const DEFINITION = /^(?:\w+ (?=def ))?(def|class|module)\s+(?!= )(?:[@\w]+\.|(?:\w+::)*)([\w\u00c0-\uffff]*[?!]?)/;
/** A line that, at its block's own indentation, is still part of the block. */
const SAME_BLOCK = {
    python: undefined,
    ruby: /^(?:[)\]}]|(?:end|else|elsif|when|in|rescue|ensure)\b(?!:))/,
    plain: /^(?:[)\]}{]|<\/|\{[:/]|(?:end|fi|done|esac)\b(?!:))/,
};
/** The blocks that indentation shows, in no set order. Python and Ruby must be masked. */
function indentSpans(code, style) {
    const spans = [];
    const open = [];
    let decorated;
    let end = 0;
    const close = (isCut) => {
        const top = open.pop();
        const span = top && spanOf(top.row, style, code);
        if (span)
            spans.push({ ...span, from: top.from, to: end, open: isCut });
    };
    for (const row of rowsOf(code, style)) {
        while ((open.at(-1)?.row.indent ?? -1) > row.indent)
            close(false);
        const sibling = open.at(-1)?.row;
        const isLevel = sibling?.indent === row.indent;
        if (!(isLevel && SAME_BLOCK[style]?.test(row.text))) {
            if (isLevel)
                close(false);
            if (style === 'python' && row.text.startsWith('@'))
                decorated ??= row.from;
            else {
                open.push({ row, from: decorated ?? row.from });
                decorated = undefined;
            }
        }
        end = row.to;
    }
    while (open.length > 0)
        close(true);
    return spans;
}
function rowsOf(code, style) {
    const rows = [];
    let offset = 0;
    let depth = 0;
    let joined = false;
    for (const line of code.split('\n')) {
        const text = line.trim();
        const from = offset + line.length - line.trimStart().length;
        const indent = from - offset;
        offset += line.length + 1;
        if (text === '' || (style === 'plain' && text.startsWith('#')))
            continue;
        // No expression holds a `def`, so one ends the damage of a bracket left open.
        if (depth > 0 && /^(?:async )?(?:def|class) /.test(text))
            depth = 0;
        const last = rows.at(-1);
        if (last && (depth > 0 || joined || (style !== 'plain' && line.startsWith(mask/* FILL */.I)))) {
            last.to = from + text.length;
        }
        else {
            // YAML may put a list's dashes directly under its key.
            const dash = style === 'plain' && text.startsWith('- ') ? 0.5 : 0;
            rows.push({ indent: indent + dash, from, to: from + text.length, text: text.slice(0, MAX_TEXT) });
        }
        joined = style !== 'plain' && text.endsWith('\\');
        if (style === 'python' || (style === 'ruby' && (depth > 0 || text.startsWith('def ')))) {
            depth = Math.max(0, depth + bracketBalance(text));
        }
    }
    return rows;
}
function bracketBalance(text) {
    let balance = 0;
    for (const char of text) {
        if (char === '(' || char === '[' || char === '{')
            balance++;
        else if (char === ')' || char === ']' || char === '}')
            balance--;
    }
    return balance;
}
function spanOf({ text, from, to }, style, code) {
    const span = { kind: 'data', name: '', from, nameAt: from, body: from, to };
    if (style === 'plain')
        return { ...span, name: /^"?([\w.-]+)"?:/.exec(text)?.[1] ?? '' };
    const [header = '', keyword, name = ''] = DEFINITION.exec(text) ?? [];
    if (!keyword)
        return { ...span, kind: style === 'python' ? pythonKind(text) : rubyKind(text) };
    const nameAt = from + header.length - name.length;
    const body = nameAt + signatureLength(code.slice(nameAt, to), style);
    return { ...span, kind: keyword === 'def' ? 'function' : 'type', name, nameAt, body };
}
/** A body may follow on the same line, as in `def one(): return 1`. */
function signatureLength(text, style) {
    let depth = 0;
    for (let i = 0; i < text.length; i++) {
        const char = text.charAt(i);
        depth += bracketBalance(char);
        if (depth === 0 && (style === 'python' ? char === ':' : char === ';'))
            return i;
        if (depth === 0 && style === 'ruby' && char === ')')
            return i + 1;
    }
    return text.length;
}
function pythonKind(text) {
    return PYTHON_CONTROL.test(text) && !/^match ?[=.]/.test(text) ? 'control' : 'data';
}
function rubyKind(text) {
    if (RUBY_CONTROL.test(text))
        return 'control';
    if (!/(?:\bdo(?: \|[^|]*\|)?|\{ ?\|[^|]*\|)$/.test(text))
        return 'data';
    return RUBY_SUITE.test(text) ? 'suite' : 'callback';
}

// EXTERNAL MODULE: ./src/context/code/languages.ts
var languages = __webpack_require__(59030);
;// CONCATENATED MODULE: ./src/context/code/outline.ts





const MAX_LINES = 200_000;
const MAX_CHARS = 4_000_000;
const outlines = new WeakMap();
function outlineOf(path, lines) {
    const byPath = outlines.get(lines) ?? new Map();
    const outline = byPath.get(path) ?? analyse(path, withinLimits(lines));
    outlines.set(lines, byPath.set(path, outline));
    return outline;
}
function lineAt({ lineStarts }, offset) {
    let [low, high] = [0, lineStarts.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if ((lineStarts[middle] ?? 0) <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function codeOfLine({ code, lineStarts }, line) {
    return code.slice(lineStarts[line - 1] ?? code.length, lineStarts[line] ?? code.length);
}
/** The rest of an outsize file is treated as a patch's missing lines are. */
function withinLimits(lines) {
    let chars = 0;
    const over = lines.findIndex((line, i) => (chars += line?.length ?? 0) > MAX_CHARS || i >= MAX_LINES);
    return over < 0 ? lines : [...lines.slice(0, over), undefined];
}
function analyse(path, lines) {
    const language = (0,languages/* languageOf */.eX)(path);
    const lineStarts = [];
    const parts = [];
    const spans = [];
    let offset = 0;
    // What a patch leaves out may close or open anything, so each run of known lines is read on its own.
    for (let first = 0; first < lines.length;) {
        const isKnown = lines[first] !== undefined;
        const base = offset;
        let next = first;
        for (; next < lines.length && (lines[next] !== undefined) === isKnown; next++) {
            lineStarts.push(offset);
            offset += (lines[next]?.length ?? 0) + 1;
        }
        const text = `${lines.slice(first, next).join('\n')}\n`;
        const code = language && isKnown ? (0,mask/* maskCode */.Q)(path, language, text, first === 0) : text;
        parts.push(code);
        for (const span of isKnown ? spansOf(code, language) : [])
            spans.push(shift(span, base));
        // Without a closing mark, the end of a whole file is the end of its blocks.
        if (first === 0 && next === lines.length && (language === 'python' || language === 'ruby')) {
            for (const span of spans)
                span.open = false;
        }
        first = next;
    }
    return { language, code: parts.join(''), lineStarts, blocks: nest(spans, lineStarts, language) };
}
function spansOf(code, language) {
    if (!language || language === 'python' || language === 'ruby')
        return indentSpans(code, language ?? 'plain');
    return braceSpans(code, language);
}
function shift(span, by) {
    span.from += by;
    span.nameAt += by;
    span.body += by;
    span.to += by;
    return span;
}
function nest(spans, lineStarts, language) {
    const blocks = [];
    const around = [];
    // A reader lists a block after those inside it, which settles two that cover the same text.
    for (const span of spans.reverse().sort((a, b) => a.from - b.from || b.to - a.to)) {
        const start = lineAt({ lineStarts }, span.from);
        const end = lineAt({ lineStarts }, span.to - 1);
        if (span.kind === 'data' && start === end)
            continue;
        while ((around.at(-1)?.to ?? Infinity) <= span.from)
            around.pop();
        const parent = around.at(-1);
        const within = parent && (0,code_block/* isCallable */.d)(parent) ? parent : parent?.within;
        const block = Object.assign(span, { start, end, parent, within, children: [] });
        // Ruby loops are blocks passed to methods such as `each`.
        if (language === 'ruby' && span.kind === 'callback' && within && within.kind !== 'suite')
            block.kind = 'control';
        if (parent?.kind === 'type')
            block.owner ??= parent.name;
        parent?.children.push(block);
        around.push(block);
        blocks.push(block);
    }
    return blocks;
}


/***/ }),

/***/ 1247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ fromData),
/* harmony export */   F8: () => (/* binding */ asData),
/* harmony export */   ND: () => (/* binding */ element),
/* harmony export */   PX: () => (/* binding */ asLabel),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   qN: () => (/* binding */ paragraphs)
/* harmony export */ });
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73596);

/** Every tag that gives a prompt its structure. */
const TAGS = [
    'pull_request',
    'changed_files',
    'changed_file',
    'related_code',
    'team_guidance',
    'language_notes',
    'known_findings',
    'reviewer',
    'candidate',
    'remit',
    'question',
    'tool_output',
];
const NAME = String.raw `(?=[\s/]{0,8}(?:${TAGS.join('|')})(?![\w-]))`;
const OPENING = new RegExp(`<${NAME}`, 'gi');
const ESCAPED = new RegExp(`&lt;${NAME}`, 'gi');
/** Text that cannot close our tags or open one. All other markup is left exactly as written. */
function asData(text) {
    return (0,_common_words__WEBPACK_IMPORTED_MODULE_0__/* .showInvisible */ .jQ)(text).replace(OPENING, '&lt;');
}
/** Undoes `asData` for code that the model hands back. */
function fromData(text) {
    return text.replace(ESCAPED, '<');
}
function asLabel(text) {
    return asData(text).replaceAll('"', '&quot;').replaceAll('\n', '\\n');
}
/** `body` must be our own text, or have been through `asData`. An empty one gives no element. */
function element(tag, attributes, body) {
    const written = Object.entries(attributes).map(([name, value]) => value ? ` ${name}="${asLabel(value)}"` : '');
    return body && `<${tag}${written.join('')}>\n${body}\n</${tag}>`;
}
function paragraphs(...texts) {
    return texts.filter(Boolean).join('\n\n');
}
function bullets(heading, items) {
    return items.length === 0 ? '' : [heading, ...items.map((item) => `- ${item}`)].join('\n');
}


/***/ })

};
