export const id = 1549;
export const ids = [1549];
export const modules = {

/***/ 82673:
/***/ ((module) => {

module.exports=n=>{if(!n)return[];if(typeof n!="string"||n.match(/^\s+$/))return[];const s=n.split(`
`);if(s.length===0)return[];const a=[];let o=null,d=null,u=0,m=0,l=null;const g=e=>{d?.changes.push({type:"normal",normal:!0,ln1:u++,ln2:m++,content:e}),l.oldLines--,l.newLines--},p=e=>{const[t,r]=parseFiles(e)??[];o={chunks:[],deletions:0,additions:0,from:t,to:r},a.push(o)},i=()=>{(!o||o.chunks.length)&&p()},$=(e,t)=>{i(),o.new=!0,o.newMode=t[1],o.from="/dev/null"},N=(e,t)=>{i(),o.deleted=!0,o.oldMode=t[1],o.to="/dev/null"},x=(e,t)=>{i(),o.oldMode=t[1]},F=(e,t)=>{i(),o.newMode=t[1]},S=(e,t)=>{i(),o.index=e.split(" ").slice(1),t[1]&&(o.oldMode=o.newMode=t[1].trim())},k=e=>{i(),o.from=parseOldOrNewFile(e)},y=e=>{i(),o.to=parseOldOrNewFile(e)},f=e=>+(e||1),M=(e,t)=>{o||p(e);const[r,c,w,L]=t.slice(1);u=+r,m=+w,d={content:e,changes:[],oldStart:+r,oldLines:f(c),newStart:+w,newLines:f(L)},l={oldLines:f(c),newLines:f(L)},o.chunks.push(d)},R=e=>{d&&(d.changes.push({type:"del",del:!0,ln:u++,content:e}),o.deletions++,l.oldLines--)},b=e=>{d&&(d.changes.push({type:"add",add:!0,ln:m++,content:e}),o.additions++,l.newLines--)},h=e=>{if(!d)return;const[t]=d.changes.slice(-1);d.changes.push({type:t.type,[t.type]:!0,ln1:t.ln1,ln2:t.ln2,ln:t.ln,content:e})},_=[[/^diff\s/,p],[/^new file mode (\d+)$/,$],[/^deleted file mode (\d+)$/,N],[/^old mode (\d+)$/,x],[/^new mode (\d+)$/,F],[/^index\s[\da-zA-Z]+\.\.[\da-zA-Z]+(\s(\d+))?$/,S],[/^---\s/,k],[/^\+\+\+\s/,y],[/^@@\s+-(\d+),?(\d+)?\s+\+(\d+),?(\d+)?\s@@/,M],[/^\\ No newline at end of file$/,h]],v=[[/^\\ No newline at end of file$/,h],[/^-/,R],[/^\+/,b],[/^\s*/,g]],C=e=>{for(const[t,r]of v){const c=e.match(t);if(c){r(e,c);break}}l.oldLines===0&&l.newLines===0&&(l=null)},H=e=>{for(const[t,r]of _){const c=e.match(t);if(c){r(e,c);break}}},O=e=>{l?C(e):H(e)};for(const e of s)O(e);return a};const fileNameDiffRegex=/(a|i|w|c|o|1|2)\/.*(?=["']? ["']?(b|i|w|c|o|1|2)\/)|(b|i|w|c|o|1|2)\/.*$/g,gitFileHeaderRegex=/^(a|b|i|w|c|o|1|2)\//,parseFiles=n=>n?.match(fileNameDiffRegex)?.map(a=>a.replace(gitFileHeaderRegex,"").replace(/("|')$/,"")),qoutedFileNameRegex=/^\\?['"]|\\?['"]$/g,parseOldOrNewFile=n=>{let s=leftTrimChars(n,"-+").trim();return s=removeTimeStamp(s),s.replace(qoutedFileNameRegex,"").replace(gitFileHeaderRegex,"")},leftTrimChars=(n,s)=>{if(n=makeString(n),!s&&String.prototype.trimLeft)return n.trimLeft();const a=formTrimmingString(s);return n.replace(new RegExp(`^${a}+`),"")},timeStampRegex=/\t.*|\d{4}-\d\d-\d\d\s\d\d:\d\d:\d\d(.\d+)?\s(\+|-)\d\d\d\d/,removeTimeStamp=n=>{const s=timeStampRegex.exec(n);return s&&(n=n.substring(0,s.index).trim()),n},formTrimmingString=n=>n==null?"\\s":n instanceof RegExp?n.source:`[${makeString(n).replace(/([.*+?^=!:${}()|[\]/\\])/g,"\\$1")}]`,makeString=n=>`${n??""}`;


/***/ }),

/***/ 55373:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ FILES_AT_ONCE),
/* harmony export */   Kb: () => (/* binding */ loadContent),
/* harmony export */   Qf: () => (/* binding */ isIgnoredAt)
/* harmony export */ });
/* harmony import */ var _binary__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37759);
/* harmony import */ var _change__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(19046);
/* harmony import */ var _encoding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(355);
/* harmony import */ var _entries__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41584);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36118);
/* harmony import */ var _line_ends__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25943);
/* harmony import */ var _names__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(94368);
/* harmony import */ var _selection__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94514);
/* harmony import */ var _snapshot__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(15015);
/* harmony import */ var _treatments__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81179);










const FILES_AT_ONCE = 16;
async function readSide(store, path, { mode, id }, wasText = false) {
    if (mode === _entries__WEBPACK_IMPORTED_MODULE_2__/* .SUBMODULE */ .NG)
        return { text: `Subproject commit ${id}\n`, encoding: _encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8 */ .az };
    const { size, bytes } = await store.blob(id);
    const decoded = (0,_binary__WEBPACK_IMPORTED_MODULE_0__/* .isBinaryFormat */ .rs)(path, bytes) ? undefined : (0,_encoding__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes);
    if (!decoded)
        return { problem: 'binary data', skip: (0,_binary__WEBPACK_IMPORTED_MODULE_0__/* .binarySkip */ .nI)({ path, mode, bytes, wasText }) };
    if (size > _limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes) {
        const problem = `${(0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .megabytes */ .i)(size)} is over the file limit of ${(0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .megabytes */ .i)(_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.fileBytes)}`;
        return { problem, skip: (0,_treatments__WEBPACK_IMPORTED_MODULE_8__/* .skipAs */ .Ai)('too large', problem) };
    }
    if ((0,_snapshot__WEBPACK_IMPORTED_MODULE_7__/* .isRegular */ .$W)(mode) && (0,_binary__WEBPACK_IMPORTED_MODULE_0__/* .isLfsPointer */ .NS)(decoded.text))
        return { problem: 'it is in Git LFS', skip: (0,_binary__WEBPACK_IMPORTED_MODULE_0__/* .lfsSkip */ .BL)({ path, wasText }) };
    // Git finds the same lines in every encoding but UTF-16, and takes a lone byte-order mark for one.
    return decoded.encoding === 'UTF-16' || (decoded.text === '' && size > 0) ? decoded : { ...decoded, id };
}
/** Whether this content would be ignored if it were added under this path. */
async function isIgnoredAt(store, path, entry, rule) {
    if (rule && !rule.fits)
        return true;
    // Only a rule ignores code, so a large move of source is not read twice.
    if (!rule && (0,_names__WEBPACK_IMPORTED_MODULE_5__/* .nameTypeOf */ .PY)(path) === 'code')
        return false;
    const content = await readSide(store, path, entry);
    if (content.text === undefined)
        return (rule ?? content).skip.status === 'ignored';
    return rule?.fits?.((0,_change__WEBPACK_IMPORTED_MODULE_9__/* .splitLines */ .uz)(content.text)) ?? false;
}
const isUnicode = (encoding) => encoding.startsWith('UTF-');
/** Two guesses at a legacy encoding can differ where the encoding does not, so only a move to or from Unicode counts. */
function isRecoded(before, after) {
    const encodings = [before.encoding, after.encoding];
    const isAscii = ({ text, encoding }) => encoding === _encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8 */ .az && Buffer.byteLength(text) === text.length;
    if (before.encoding === after.encoding || encodings.includes(_encoding__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN_ENCODING */ .rK))
        return false;
    // Plain ASCII is in every legacy encoding already.
    return encodings.every(isUnicode) || (encodings.some(isUnicode) && !isAscii(before) && !isAscii(after));
}
/** Fills in the file's text, or the reason why it has none. An ignore rule that the text belies is lifted. */
async function loadContent(store, { entry, file, rule }) {
    const before = entry.before && (await readSide(store, entry.oldPath, entry.before));
    const after = entry.after && (await readSide(store, entry.path, entry.after, Boolean(before?.text)));
    const latest = after ?? before;
    if (latest && latest.text === undefined) {
        // Data that was ignored and can now be run has not been looked at either.
        const wasIgnored = before && before.text === undefined && before.skip.status === 'ignored';
        const becameRunnable = wasIgnored && latest.skip.status === 'unreviewed';
        const isNew = after && (entry.before?.id !== entry.after?.id || becameRunnable);
        const isPlainData = latest.skip.status === 'ignored' && ((0,_binary__WEBPACK_IMPORTED_MODULE_0__/* .binaryKindByName */ .OM)(file.path) ?? (0,_names__WEBPACK_IMPORTED_MODULE_5__/* .inFixtureFolder */ .JJ)(file.path));
        if (isNew)
            file.skip ??= latest.skip;
        else if (isPlainData)
            file.skip ??= { status: 'ignored', reason: latest.skip.reason };
        // That a program or a large file is moved or gone can be judged without its content.
        else
            file.notes.push(`content not shown: ${latest.problem}`);
        return undefined;
    }
    if (before && before.text === undefined)
        file.notes.push(`earlier content not shown: ${before.problem}`);
    const [old, current] = [before, after].map((side) => (side?.text === undefined ? undefined : side));
    const recoded = old && current && isRecoded(old, current);
    if (recoded)
        file.formatNotes = [`encoding changed from ${old.encoding} to ${current.encoding}`];
    if (latest && latest.encoding !== _encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8 */ .az && latest.encoding !== _encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8_WITH_MARK */ .bt)
        file.encoding = latest.encoding;
    file.before = (0,_change__WEBPACK_IMPORTED_MODULE_9__/* .splitLines */ .uz)(old?.text ?? '');
    file.after = (0,_change__WEBPACK_IMPORTED_MODULE_9__/* .splitLines */ .uz)(current?.text ?? '');
    if (rule && !(0,_selection__WEBPACK_IMPORTED_MODULE_6__/* .ruleHolds */ .Bv)(rule, file))
        file.skip = undefined;
    const blobOf = async ({ id, text }) => (!recoded && id) || store.text(['hash-object', '-w', '--stdin'], { input: text });
    const pair = old && current && { before: await blobOf(old), after: await blobOf(current) };
    const [oldCount, newCount] = [file.before.length, file.after.length];
    if (!pair && oldCount + newCount > 0)
        file.edits = [{ oldStart: 1, oldCount, newStart: 1, newCount }];
    return {
        file,
        pair,
        size: (old?.text.length ?? 0) + (current?.text.length ?? 0),
        crlf: { old: old && (0,_line_ends__WEBPACK_IMPORTED_MODULE_4__/* .crlfLines */ .R6)(old.text), new: current && (0,_line_ends__WEBPACK_IMPORTED_MODULE_4__/* .crlfLines */ .R6)(current.text) },
    };
}


/***/ }),

/***/ 49602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ namedBranch),
/* harmony export */   U_: () => (/* binding */ defaultBranches),
/* harmony export */   w4: () => (/* binding */ nearestDefaultBranch)
/* harmony export */ });
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71922);
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29324);


const LOCAL = 'refs/heads/';
const REMOTE = 'refs/remotes/';
const FIELDS = ['refname', 'objectname', 'symref', 'upstream', 'upstream:remotename', 'HEAD'];
async function listRefs(repository) {
    const format = `--format=${FIELDS.map((field) => `%(${field})`).join('%00')}`;
    const listing = await repository.ask(['for-each-ref', format, LOCAL, REMOTE]);
    return new Map((listing?.split('\n') ?? []).map((line) => {
        const [ref = '', tip = '', target = '', upstream = '', remote = '', mark] = line.split('\0');
        const name = (target || ref).replace(/^refs\/[^/]+\//, '');
        return [ref, { name, tip, upstream, remote, isCurrent: mark === '*' }];
    }));
}
/**
 * The branches that work here may be merged into, the likeliest first. A remote for deployments or a colleague's fork
 * is none of them, and a local branch is one only where no remote has it: either may already hold the work to review.
 */
async function defaultBranches(repository) {
    const [refs, configured] = await Promise.all([
        listRefs(repository),
        repository.ask(['config', 'init.defaultBranch']),
    ]);
    const names = ['main', 'master', 'trunk', 'develop', ...(configured ? [configured] : [])];
    const first = (prefix, among) => among.map((name) => refs.get(prefix + name)).find(Boolean);
    const local = first(LOCAL, names);
    const tracked = local?.upstream.startsWith(REMOTE) ? refs.get(local.upstream) : undefined;
    const remoteRefs = [...refs].filter(([ref]) => ref.startsWith(REMOTE)).map(([, ref]) => ref);
    const present = (0,_common_lists__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(remoteRefs.map(({ name }) => name.split('/')[0]));
    const isSoleRemote = !local && present.length === 1;
    const remotes = (0,_common_lists__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([
        ...(tracked ? [local.remote] : []),
        'origin',
        'upstream',
        ...(isSoleRemote ? present : []),
    ]);
    const remoteNames = ['HEAD', ...(local ? ['main', 'master', local.name] : names)];
    const found = [...remotes.map((remote) => first(`${REMOTE}${remote}/`, remoteNames)), tracked].flatMap((ref) => ref ?? []);
    if (found.length > 0)
        return found;
    if (local)
        return [local];
    // A clone of one branch. Where that is the branch being worked on, a comparison with it would show nothing.
    const current = [...refs.values()].find(({ isCurrent }) => isCurrent);
    const [only, ...others] = remoteRefs;
    return only && others.length === 0 && current && !only.name.endsWith(`/${current.name}`) ? [only] : [];
}
/** The one that HEAD left last. With a stale fork as `origin`, any other would bring in other people's commits. */
async function nearestDefaultBranch(repository) {
    const branches = await defaultBranches(repository);
    if ((0,_common_lists__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(branches.map(({ tip }) => tip)).length < 2)
        return branches[0];
    const ahead = await Promise.all(branches.map(async ({ tip }) => Number((await repository.ask(['rev-list', '--count', `${tip}..HEAD`, '--'])) ?? Infinity)));
    return branches[ahead.indexOf(Math.min(...ahead))];
}
/** The branch or commit that `--base` names. */
async function namedBranch(repository, name) {
    const tip = await repository.commit(name);
    if (tip)
        return { name, tip };
    throw new _common_errors__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`--base is "${name}", which names no commit here. Fetch it, or check \`git branch --all\`.`);
}


/***/ }),

/***/ 42313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ readChange)
});

// EXTERNAL MODULE: ./src/common/lists.ts
var lists = __webpack_require__(29324);
// EXTERNAL MODULE: ./src/common/words.ts + 1 modules
var words = __webpack_require__(65869);
// EXTERNAL MODULE: ./src/change/content.ts
var change_content = __webpack_require__(55373);
// EXTERNAL MODULE: ./node_modules/parse-diff/index.js
var parse_diff = __webpack_require__(82673);
var parse_diff_default = /*#__PURE__*/__webpack_require__.n(parse_diff);
;// CONCATENATED MODULE: ./src/change/edits.ts

function parseEdits(hunks) {
    return (parse_diff_default()(hunks)[0]?.chunks ?? []).map((chunk) => ({
        // An empty side is numbered by the line before the gap.
        oldStart: chunk.oldStart + (chunk.oldLines === 0 ? 1 : 0),
        oldCount: chunk.oldLines,
        newStart: chunk.newStart + (chunk.newLines === 0 ? 1 : 0),
        newCount: chunk.newLines,
    }));
}
/**
 * Diffs any number of blob pairs with two processes. The blobs go into two trees under their
 * positions as names, so no real path, mode or attribute is ever in the text that gets parsed.
 * @param ignoreLineEnds Lines that differ only in LF or CRLF are equal.
 */
async function diffPairs(store, pairs, ignoreLineEnds) {
    const listing = (side) => `${pairs.map((pair, i) => `100644 blob ${pair[side]}\t${i}\n`).join('')}\n`;
    const trees = (await store.text(['mktree', '--batch'], { input: listing('before') + listing('after') })).split('\n');
    const flags = ignoreLineEnds ? ['--ignore-cr-at-eol'] : [];
    const patch = await store.git(['diff-tree', '-p', '-U0', '--text', '--no-renames', ...flags, ...trees]);
    const edits = pairs.map(() => []);
    for (const section of `\n${patch.toString('latin1')}`.split('\ndiff --git a/').slice(1)) {
        const start = section.indexOf('\n@@');
        if (start >= 0)
            edits[parseInt(section, 10)] = parseEdits(section.slice(start + 1));
    }
    return edits;
}

// EXTERNAL MODULE: ./src/change/entries.ts
var change_entries = __webpack_require__(41584);
// EXTERNAL MODULE: ./src/change/limits.ts
var limits = __webpack_require__(36118);
// EXTERNAL MODULE: ./src/change/line-ends.ts
var line_ends = __webpack_require__(25943);
// EXTERNAL MODULE: ./src/change/listed-file.ts
var listed_file = __webpack_require__(90130);
// EXTERNAL MODULE: ./src/change/selection.ts + 3 modules
var change_selection = __webpack_require__(94514);
// EXTERNAL MODULE: ./src/change/snapshot.ts + 1 modules
var change_snapshot = __webpack_require__(15015);
// EXTERNAL MODULE: ./src/change/treatments.ts
var treatments = __webpack_require__(81179);
;// CONCATENATED MODULE: ./src/change/diff.ts











async function listedFilesOf(store, entry, ruleFor) {
    const { path, oldPath, before, after } = entry;
    const rule = ruleFor(path, (after ?? before)?.mode);
    if (path === oldPath)
        return [(0,listed_file/* listedFile */.gE)(entry, rule)];
    const oldRule = ruleFor(oldPath, before?.mode);
    const isSplit = rule?.checked !== oldRule?.checked ||
        (0,change_selection/* changesTreatment */.qP)(oldPath, path) ||
        ((await (0,change_content/* isIgnoredAt */.Qf)(store, oldPath, before, oldRule)) &&
            !(await (0,change_content/* isIgnoredAt */.Qf)(store, path, after, rule)));
    if (!isSplit)
        return [(0,listed_file/* listedFile */.gE)(entry, rule)];
    // As a rename, a move out of an ignored folder or a data file's name would bring in code that nobody has read,
    // and a move into one would hide a deletion. Source that is edited on its way into one is still source.
    const isEditedSource = !oldRule && rule?.builtIn && before?.id !== after?.id;
    return [
        (0,listed_file/* listedFile */.gE)({ path: oldPath, oldPath, before }, oldRule),
        (0,listed_file/* listedFile */.gE)({ path, oldPath: path, after }, isEditedSource ? undefined : rule),
    ];
}
async function fillInEdits(store, loaded) {
    const paired = loaded.filter(({ pair }) => pair);
    for (const [ignoreLineEnds, group] of (0,lists/* groupBy */.$z)(paired, ({ crlf }) => Boolean(crlf.old ?? crlf.new))) {
        const pairs = group.map(({ pair }) => pair);
        const edits = await diffPairs(store, pairs, ignoreLineEnds);
        group.forEach(({ file }, i) => (file.edits = edits[i]));
    }
    for (const { file, crlf } of loaded) {
        const notes = (0,line_ends/* lineEndNotes */.Tf)(file, crlf.old, crlf.new);
        if (notes.length > 0)
            file.formatNotes = [...(file.formatNotes ?? []), ...notes];
    }
}
/** Everything that differs between two commits or trees. */
async function readChange(store, base, head, selection = { ignore: [] }) {
    const snapshot = new change_snapshot/* GitSnapshot */.x3(store, head);
    // Every review lists the head, which takes a while in a large repository. Its first reader meets any error.
    snapshot.paths().catch(() => undefined);
    const entries = await (0,change_entries/* listEntries */.fi)(store, base, head);
    const ruleFor = await (0,change_selection/* ignoreRules */.ep)(entries.flatMap(({ path, oldPath }) => [path, oldPath]), selection);
    const listed = [];
    for (const group of (0,lists/* chunks */.VN)(entries, change_content/* FILES_AT_ONCE */.A3))
        listed.push(...(await Promise.all(group.map((entry) => listedFilesOf(store, entry, ruleFor)))).flat());
    (0,listed_file/* markNamesakes */._y)(listed);
    // Ignored files come last, so that they never use up the limits before the ones to review.
    const wanted = [
        ...listed.filter(({ rule }) => !rule),
        ...listed.filter(({ rule }) => rule?.fits),
        ...listed.filter(({ rule }) => rule?.checked && !rule.fits),
    ];
    const loaded = [];
    let bytes = 0;
    for (const [index, group] of (0,lists/* chunks */.VN)(wanted, change_content/* FILES_AT_ONCE */.A3).entries()) {
        if (bytes > limits/* LIMITS */.b.changeBytes || index * change_content/* FILES_AT_ONCE */.A3 >= limits/* LIMITS */.b.changeFiles) {
            const limit = `${(0,words/* count */.U9)(limits/* LIMITS */.b.changeFiles, 'file')} or ${(0,limits/* megabytes */.i)(limits/* LIMITS */.b.changeBytes)} of text`;
            const skip = (0,treatments/* skipAs */.Ai)('too large', `the change is over the limit of ${limit}`);
            for (const next of group)
                (0,listed_file/* markNotLoaded */.mG)(next, skip);
            continue;
        }
        for (const content of await Promise.all(group.map((file) => (0,change_content/* loadContent */.Kb)(store, file)))) {
            if (!content)
                continue;
            bytes += content.size;
            loaded.push(content);
        }
    }
    await fillInEdits(store, loaded);
    const files = listed.map(({ file }) => file);
    (0,change_selection/* markShortened */.uM)(files, selection);
    return { base, head, files, snapshot, oldSnapshot: new change_snapshot/* GitSnapshot */.x3(store, base) };
}


/***/ }),

/***/ 90130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _y: () => (/* binding */ markNamesakes),
/* harmony export */   gE: () => (/* binding */ listedFile),
/* harmony export */   mG: () => (/* binding */ markNotLoaded)
/* harmony export */ });
/* harmony import */ var _common_digest__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81573);
/* harmony import */ var _common_lists__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29324);
/* harmony import */ var _entries__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41584);



function listedFile(entry, rule) {
    const { path, oldPath, before, after } = entry;
    const file = {
        path,
        oldPath,
        status: (0,_entries__WEBPACK_IMPORTED_MODULE_1__/* .changeStatusOf */ .an)(path, oldPath, Boolean(before), Boolean(after)),
        notes: (0,_entries__WEBPACK_IMPORTED_MODULE_1__/* .modeNotes */ .F5)(before?.mode, after?.mode),
        contentId: (0,_common_digest__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)(path, oldPath, before, after),
        before: [],
        after: [],
        edits: [],
        skip: rule?.skip,
    };
    return { entry, file, rule };
}
/** A rule that the text has to bear out cannot hold for a file that is not loaded. */
function markNotLoaded({ file, rule }, skip) {
    if (!file.skip || rule?.fits)
        file.skip = skip;
}
/** `café.js` in UTF-8 and in Latin-1 are two files that no finding could tell apart. */
function markNamesakes(listed) {
    const present = listed.filter(({ entry }) => entry.after);
    for (const namesakes of (0,_common_lists__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(present, ({ file }) => file.path).values()) {
        if (namesakes.length === 1)
            continue;
        const reason = 'another file has the same name in another encoding. Rename one of them';
        for (const { file } of namesakes)
            file.skip ??= { status: 'unreviewed', reason };
    }
}


/***/ }),

/***/ 55057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ LocalRepository)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/common/errors.ts
var errors = __webpack_require__(71922);
// EXTERNAL MODULE: ./src/change/encoding.ts
var encoding = __webpack_require__(355);
// EXTERNAL MODULE: ./src/change/git.ts
var git = __webpack_require__(16352);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/change/locate.ts



async function askGit(cwd, env, root) {
    const parts = ['--absolute-git-dir', '--git-path', 'objects', '--show-object-format'];
    try {
        const answer = await (0,git/* gitText */.q_)(['rev-parse', root, ...parts], { cwd, env: { ...env, LC_ALL: 'C' } });
        const [top = '', gitDir = '', objects = '', objectFormat = ''] = answer.split('\n');
        return { root: top, gitDir, objects: (0,external_node_path_.resolve)(cwd, objects), index: (0,external_node_path_.join)(gitDir, 'index'), objectFormat };
    }
    catch (error) {
        if (error instanceof git/* GitError */.XS && /not a git repository|work tree/.test(error.message))
            return undefined;
        throw error;
    }
}
const isSameFolder = (a, b) => (0,external_node_fs_.existsSync)(a) && (0,external_node_fs_.realpathSync)(a) === (0,external_node_fs_.realpathSync)(b);
/**
 * Git starts a hook at the root, with variables that are only right there. Given GIT_DIR alone it takes the current
 * folder for the root, so after a `cd` the ignore rules above that folder would no longer apply.
 */
async function findWorkTree(cwd) {
    const { GIT_DIR, GIT_WORK_TREE, ...plain } = process.env;
    const around = await askGit(cwd, plain, '--show-toplevel');
    if (!GIT_DIR && !GIT_WORK_TREE)
        return around;
    if (around) {
        const isOwn = GIT_DIR && isSameFolder((0,external_node_path_.resolve)(around.root, GIT_DIR), around.gitDir);
        const declared = GIT_WORK_TREE ?? (await (0,git/* gitText */.q_)(['config', 'core.worktree'], { cwd, okCodes: [1, 128] }));
        if (!declared || (isOwn && !(0,external_node_path_.isAbsolute)(declared)))
            return around;
    }
    // A work tree that was named on purpose, as for a repository of dotfiles.
    return askGit(cwd, process.env, '--show-toplevel');
}
/** `git commit --all` shows its hooks another index. It does not count once the hook has gone to another repository. */
function indexOf({ root, gitDir, index }) {
    if (!process.env.GIT_INDEX_FILE)
        return index;
    const named = (0,external_node_path_.resolve)(root, process.env.GIT_INDEX_FILE);
    const folder = (0,external_node_path_.dirname)(named);
    const isForeign = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'HEAD')) && !isSameFolder(folder, gitDir);
    return (0,external_node_fs_.existsSync)(named) && !isForeign ? named : index;
}
/** @param bare Also finds a repository that has no work tree. */
async function locateRepository(cwd, bare) {
    const found = await findWorkTree(cwd);
    if (found)
        return { ...found, index: indexOf(found) };
    return bare ? askGit(cwd, process.env, '--absolute-git-dir') : undefined;
}

// EXTERNAL MODULE: ./src/change/store.ts + 1 modules
var store = __webpack_require__(56736);
;// CONCATENATED MODULE: ./src/change/local.ts








/** Each of these would else run a program, write to the repository or refuse a harmless file. */
const QUIET_SETTINGS = [
    `core.hooksPath=${external_node_os_.devNull}`,
    'core.fsmonitor=false',
    'core.splitIndex=false',
    'core.safecrlf=false',
    'gc.auto=0',
    'maintenance.auto=false',
];
/** A user's own repository. Nothing here writes to it: new objects go to a private store. */
class LocalRepository {
    paths;
    root;
    /** The user's environment, with no doubt left about which repository is meant. */
    env;
    constructor(paths) {
        this.paths = paths;
        const { root, gitDir, index } = paths;
        this.root = root;
        this.env = { ...process.env, GIT_DIR: gitDir, GIT_WORK_TREE: root, GIT_INDEX_FILE: index };
    }
    /** `undefined` outside a work tree or, with `bare`, outside any repository. */
    static async find(cwd, { bare = false } = {}) {
        const paths = await locateRepository(cwd, bare);
        return paths && new LocalRepository(paths);
    }
    get isBare() {
        return this.root === this.paths.gitDir;
    }
    openStore() {
        return store/* ObjectStore */.L.create((0,external_node_os_.tmpdir)(), this.paths.objects, this.paths.objectFormat);
    }
    async commit(ref) {
        return this.ask(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
    }
    async mergeBase(ref, tip) {
        // In the middle of a merge, the files already hold what is being merged.
        const merging = await this.commit('MERGE_HEAD');
        const base = await this.ask(['merge-base', tip, 'HEAD', ...(merging ? [merging] : [])]);
        if (base)
            return base;
        throw new errors/* UsageError */.e(`${ref} and HEAD share no commit. In a shallow clone run \`git fetch --unshallow\`, or name another --base.`);
    }
    /** The commit messages since `base`, which stand in for a pull request's description. */
    async messages(base) {
        const format = ['--no-show-signature', '--encoding=UTF-8', '--format=%B'];
        return (await this.ask(['log', ...format, '--max-count=20', `${base}..HEAD`, '--'])) ?? '';
    }
    async remoteUrl() {
        return this.ask(['config', 'remote.origin.url']);
    }
    /**
     * The staged files, or everything on disk that git does not ignore, as a tree in `store`.
     * `nested` names the untracked repositories and worktrees, which are left out.
     */
    async writeTree(store, source) {
        const index = (0,external_node_path_.join)(store.directory, 'index-local');
        const original = await (0,promises_.stat)(this.paths.index).catch(() => undefined);
        if (original) {
            await (0,promises_.copyFile)(this.paths.index, index);
            // Git rereads files that are as new as the index. With a later date it would miss a quick edit.
            await (0,promises_.utimes)(index, original.atime, original.mtime);
        }
        const run = (args, input) => this.inStore(store, args, { env: { GIT_INDEX_FILE: index, GIT_LITERAL_PATHSPECS: '0' }, input });
        let nested = [];
        if (source === 'disk') {
            const [untracked, sparse] = await Promise.all([
                run(['ls-files', '-z', '--others', '--exclude-standard']),
                this.ask(['config', '--type=bool', 'core.sparseCheckout']),
            ]);
            // Git lists files, and a folder only where it is a repository. Latin-1 keeps a name's bytes.
            const folders = untracked
                .toString('latin1')
                .split('\0')
                .filter((path) => path.endsWith('/'));
            nested = folders.map((path) => Buffer.from(path, 'latin1'));
            const pathspecs = folders.map((path) => `:(exclude,literal)${path.slice(0, -1)}\0`).join('');
            const flags = [
                '--pathspec-from-file=-',
                '--pathspec-file-nul',
                ...(sparse === 'true' ? ['--sparse'] : []),
            ];
            await run(['add', '--all', ...flags], Buffer.from(pathspecs, 'latin1')).catch((error) => {
                throw new errors/* UsageError */.e(`${(0,errors/* messageOf */.b)(error)}. Mend or git-ignore that path, or pass --staged.`);
            });
        }
        else if ((await run(['ls-files', '--unmerged'])).length > 0)
            throw new errors/* UsageError */.e('Some files have merge conflicts. Resolve and stage them, or leave out --staged.');
        // Without the flag a partial clone would fetch every file outside its sparse checkout.
        const tree = (await run(['write-tree', '--missing-ok'])).toString().trim();
        return { tree, nested: nested.map(encoding/* decodePath */.q0) };
    }
    /** A partial clone fetches contents on demand, which only git in that clone can do. */
    async hydrate(store, tip, change) {
        const promisors = String.raw `^(remote\..*\.promisor|extensions\.partialclone)$`;
        if (!(await this.ask(['config', '--get-regexp', promisors])))
            return;
        store.supply = (id) => this.inStore(store, ['cat-file', '-s', id]);
        await this.inStore(store, ['ls-tree', '-r', '-d', tip]);
        if (change)
            await this.inStore(store, ['diff-tree', '-r', '--shortstat', change.base, change.head]);
    }
    /** Git as the user has set it up, since their ignore rules and filters decide what a commit would hold. */
    inStore(store, args, { env, input } = {}) {
        return (0,git/* git */.$Y)([...QUIET_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
            cwd: this.root,
            env: { ...this.env, GIT_OBJECT_DIRECTORY: (0,external_node_path_.join)(store.directory, 'objects'), ...env },
            input,
        });
    }
    /** For commands that only read. `undefined` where git has no answer. */
    async ask(args) {
        return (await (0,git/* gitText */.q_)(args, { cwd: this.root, env: this.env, okCodes: [1, 128] })) || undefined;
    }
}


/***/ }),

/***/ 62788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   es: () => (/* binding */ usingStore),
/* harmony export */   j9: () => (/* binding */ withCheckout),
/* harmony export */   yl: () => (/* binding */ writeHead)
/* harmony export */ });
/* harmony import */ var _change_local__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55057);
/* harmony import */ var _common_words__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65869);


/** The store holds uncommitted code, so none of these may leave it behind. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
async function usingStore(store, work) {
    const controller = new AbortController();
    // The first Ctrl-C reports what was found so far and removes the store. A second one ends the process.
    const interrupt = () => controller.abort();
    for (const name of STOP_SIGNALS)
        process.once(name, interrupt);
    try {
        return await work(controller.signal);
    }
    catch (error) {
        throw controller.signal.aborted ? new Error('Interrupted.') : error;
    }
    finally {
        for (const name of STOP_SIGNALS)
            process.off(name, interrupt);
        await store?.close();
    }
}
/** Opens the repository around the current folder, if there is one, for as long as `work` runs. */
async function withCheckout(work) {
    const repository = await _change_local__WEBPACK_IMPORTED_MODULE_0__/* .LocalRepository */ .O.find('.');
    const checkout = repository && { repository, store: await repository.openStore() };
    return usingStore(checkout?.store, (signal) => work(checkout, signal));
}
/** Writes the staged files, or those on disk, to the store. The notices name what is left out. */
async function writeHead({ repository, store }, source) {
    const [{ tree, nested }, commit] = await Promise.all([
        repository.writeTree(store, source),
        repository.commit('HEAD'),
    ]);
    // A commit's id means more to a reader than a tree's, where nothing is uncommitted.
    const head = commit && (await store.idOf(`${commit}^{tree}`)) === tree ? commit : tree;
    const leftOut = `Left out, as git repositories of their own: ${(0,_common_words__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(nested.join(', '), 300)}`;
    return { head, notices: nested.length > 0 ? [leftOut] : [] };
}


/***/ }),

/***/ 36309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ readConfigFile),
/* harmony export */   Th: () => (/* binding */ foundConfig),
/* harmony export */   bs: () => (/* binding */ folderConfig),
/* harmony export */   "if": () => (/* binding */ findConfigFile),
/* harmony export */   iu: () => (/* binding */ givenConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _config_parse__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58353);
/* harmony import */ var _config_schema__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87158);
/* harmony import */ var _config_user_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66542);
/* harmony import */ var _console__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81783);







async function readConfigFile(path) {
    return (0,_config_parse__WEBPACK_IMPORTED_MODULE_3__/* .parseConfig */ .o4)(await (0,_config_user_file__WEBPACK_IMPORTED_MODULE_5__/* .readUserText */ .nD)(path, (message) => _console__WEBPACK_IMPORTED_MODULE_6__/* .stderr */ .vF.warn(message)), path);
}
/** The file that `--config` names, if it is given. */
async function givenConfig(flags) {
    return flags.config === undefined ? undefined : readConfigFile(flags.config);
}
function entryAt(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    }
    catch {
        return undefined;
    }
}
function findConfigFile(root) {
    return _config_load__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_PATHS */ .iE.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)).find(entryAt);
}
/** The config in the folder `root`, read as a review would read it once committed. */
async function folderConfig(root) {
    const found = findConfigFile(root);
    if (!found)
        return { config: (0,_config_schema__WEBPACK_IMPORTED_MODULE_4__/* .defaultConfig */ .sb)() };
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)('.', found);
    if (!entryAt(path)?.isFile())
        throw (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .unreadableConfig */ .Mx)(path);
    return { path, config: await readConfigFile(path) };
}
/** The config in a snapshot or, outside a repository, in the current folder. */
async function foundConfig(snapshot) {
    if (!snapshot)
        return folderConfig('.');
    const { path, config = (0,_config_schema__WEBPACK_IMPORTED_MODULE_4__/* .defaultConfig */ .sb)(), error } = await (0,_config_load__WEBPACK_IMPORTED_MODULE_2__/* .storedConfig */ .qK)(snapshot, _config_load__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_PATHS */ .iE);
    if (error)
        throw error;
    return { path, config };
}


/***/ }),

/***/ 64971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ loadCommits)
/* harmony export */ });
/* harmony import */ var _change_diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42313);
/* harmony import */ var _change_snapshot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15015);
/* harmony import */ var _load__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);



/**
 * The change from `base` to `head`, under the config at `tip`, the commit that is trusted.
 * @param given A config to use in its place, or the path at which to look for it.
 */
async function loadCommits(store, { tip, base, head }, given) {
    const at = (commit) => new _change_snapshot__WEBPACK_IMPORTED_MODULE_1__/* .GitSnapshot */ .x3(store, commit);
    const trusted = at(tip);
    const { config, notices, paths } = given.config
        ? { config: given.config, notices: [], paths: _load__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_PATHS */ .iE }
        : await (0,_load__WEBPACK_IMPORTED_MODULE_2__/* .trustedConfig */ .av)(trusted, at(head), given.configPath, at(base));
    const change = await (0,_change_diff__WEBPACK_IMPORTED_MODULE_0__/* .readChange */ .p)(store, base, head, { ignore: config.ignore, trusted });
    return { change, config, trusted, configPaths: paths, notices };
}


/***/ }),

/***/ 66542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   bv: () => (/* binding */ readStream),
/* harmony export */   nD: () => (/* binding */ readUserText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _change_encoding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(355);
/* harmony import */ var _change_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36118);
/* harmony import */ var _common_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71922);




/** Stops just past the largest patch, so that a device or an endless pipe cannot fill the memory. */
async function readStream(stream) {
    const pieces = [];
    let size = 0;
    for await (const piece of stream) {
        pieces.push(piece);
        if ((size += piece.length) > _change_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.changeBytes)
            break;
    }
    return Buffer.concat(pieces);
}
async function readUserFile(path) {
    try {
        return await readStream((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path));
    }
    catch (error) {
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`Could not read ${path} (${(0,_common_errors__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .b)(error).replace(/,.*/s, '')}). Check the path.`);
    }
}
/** A file that the user named, in any encoding that an editor or a shell saves. */
async function readUserText(path, warn) {
    const decoded = (0,_change_encoding__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(await readUserFile(path));
    if (!decoded)
        throw new _common_errors__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .e(`${path} is no text file. Save it as UTF-8.`);
    // A code page is a guess, and a wrong one garbles instructions without any error.
    if (!decoded.encoding.startsWith('UTF'))
        warn?.(`${path} was read as ${decoded.encoding}, so characters outside ASCII may be wrong. Save it as UTF-8.`);
    return decoded.text;
}


/***/ }),

/***/ 49567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yj: () => (/* binding */ string),
/* harmony export */   ai: () => (/* binding */ number)
/* harmony export */ });
/* unused harmony exports boolean, bigint, date */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41514);


function string(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedString */ .K_(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodString */ .NDH, params);
}
function number(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._coercedNumber */ .qG(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodNumber */ .rSt, params);
}
function boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}


/***/ })

};
