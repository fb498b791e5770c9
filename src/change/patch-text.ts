import parseDiff from 'parse-diff';
import { UsageError } from '../common/errors';
import { clip } from '../common/words';
import { decodePath } from './encoding';

/** One file's part of a patch. A missing path means the file does not exist on that side. */
export interface Section {
  oldPath?: string;
  path?: string;
  oldMode?: string;
  newMode?: string;
  copied?: boolean;
  binary?: boolean;
  hunks: parseDiff.Chunk[];
}

const HUNK = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const HEADER =
  /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) (.*)$/;
const MAX_LINE_NUMBER = 5_000_000;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r' };

function unquote(name: string): string {
  if (!name.startsWith('"')) return name;
  const bytes = Buffer.from(name.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return decodePath(Buffer.from(bytes, 'latin1'));
}

/** The name on a `---` or `+++` line. `diff -N` marks a missing file with the date of the epoch. */
function nameOn(line: string): string | undefined {
  const [name = '', date = ''] = line.slice(4).split(/\t| +(?=\d{4}-\d\d-\d\d \d\d:)/);
  return name.trim() === '/dev/null' || /^(1970-01-01|1969-12-31) /.test(date)
    ? undefined
    : unquote(name.trimEnd());
}

const withoutTop = (name: string): string => name.slice(name.indexOf('/') + 1);

/** Drops `a/` and `b/`, or the two folder names of `diff -r`. */
function withoutPrefixes(oldName?: string, newName?: string): [string | undefined, string | undefined] {
  if (!oldName || !newName) return [oldName?.replace(/^a\//, ''), newName?.replace(/^b\//, '')];
  const prefixed = oldName !== newName && withoutTop(oldName) === withoutTop(newName);
  const path =
    prefixed || (oldName.startsWith('a/') && newName.startsWith('b/')) ? withoutTop(newName) : newName;
  // Different names in a plain diff (`app.js.orig`, `app.js`) are two copies, not a rename.
  return [path.replace(/^\.\//, ''), path.replace(/^\.\//, '')];
}

class PatchReader {
  readonly sections: Section[] = [];
  private at = 0;

  constructor(
    private readonly lines: string[],
    private readonly source: string,
  ) {}

  read(): void {
    while (this.at < this.lines.length) {
      const line = this.line();
      if (line.startsWith('diff --git ')) this.readGitSection();
      else if (this.atNames()) this.readPlainSection();
      else if (/^(diff --(cc|combined) |@@@ )/.test(line))
        this.fail('a combined diff of a merge cannot be read');
      else if (HUNK.test(line)) this.fail('this hunk belongs to no file');
      else if (/^Only in .+: /.test(line)) this.fail('the diff leaves a file out. Make it with `diff -ruN`');
      else this.readProse(line);
    }
  }

  private line(offset = 0): string {
    return this.lines[this.at + offset] ?? '';
  }

  private fail(cause: string): never {
    throw new UsageError(
      `${this.source}, line ${Math.min(this.at + 1, this.lines.length)} ("${clip(this.line(), 60)}"): ${cause}. ` +
        'Make the patch again with `git diff`, `git format-patch` or `diff -u`.',
    );
  }

  private atNames(): boolean {
    return this.line().startsWith('--- ') && this.line(1).startsWith('+++ ');
  }

  /** Mail headers and commit messages are passed over, but not a header that has lost its diff. */
  private readProse(line: string): void {
    const binary = /^Binary files (.+) and (.+) differ$/.exec(line);
    if (binary) {
      const [oldPath, path] = withoutPrefixes(binary[1], binary[2]);
      this.sections.push({ oldPath, path, binary: true, hunks: [] });
    }
    const last = this.at >= this.lines.length - 2;
    if (last && this.sections.length > 0 && /^(diff( |$)|--- |@@)/.test(line))
      this.fail('the patch is cut short');
    this.at++;
  }

  private readPlainSection(): void {
    const [oldPath, path] = withoutPrefixes(nameOn(this.line()), nameOn(this.line(1)));
    const [, named] = withoutPrefixes(
      nameOn(this.line().split('\t')[0]!),
      nameOn(this.line(1).split('\t')[0]!),
    );
    this.at += 2;
    this.sections.push({
      oldPath: oldPath && (named ?? oldPath),
      path: path && (named ?? path),
      hunks: this.readHunks(),
    });
  }

  private readGitSection(): void {
    // Without a rename the two names are equally long, so spaces in them do no harm.
    const names = this.line().slice('diff --git '.length).trimEnd();
    const middle = names.length >> 1;
    const [oldPath, path] = withoutPrefixes(
      unquote(names.slice(0, middle)),
      unquote(names.slice(middle + 1)),
    );
    const section: Section = { oldPath, path, hunks: [] };
    let complete = false;
    this.at++;
    for (let header; (header = HEADER.exec(this.line().trimEnd())); this.at++) {
      const [, key = '', value = ''] = header;
      if (key.endsWith(' from')) section.oldPath = unquote(value);
      if (key.endsWith(' to')) section.path = unquote(value);
      if (key === 'copy to') section.copied = true;
      if (key === 'old mode' || key === 'deleted file mode') section.oldMode = value;
      if (key === 'new mode' || key === 'new file mode') section.newMode = value;
      if (key === 'new file mode') section.oldPath = undefined;
      if (key === 'deleted file mode') section.path = undefined;
      if (key === 'index' && value.includes(' ')) section.oldMode = section.newMode = value.split(' ')[1];
      // An `index` line promises content, unless it names the empty blob on one side and nothing on the other.
      complete =
        key === 'index' ? /^(0+\.\.e69de29|e69de29\w*\.\.0+$)/.test(value) : /( to|new mode)$/.test(key);
    }
    if (this.atNames()) {
      this.at += 2;
      section.hunks = this.readHunks();
    } else if (/^(Binary files |GIT binary patch)/.test(this.line())) {
      section.binary = true;
      this.at++;
    } else if (!complete) this.fail('the patch is cut short: a file header has no changes');
    this.sections.push(section);
  }

  private readHunks(): parseDiff.Chunk[] {
    const text: string[] = [];
    for (let header; (header = HUNK.exec(this.line()));) {
      let [oldLeft, newLeft] = [Number(header[2] ?? 1), Number(header[4] ?? 1)];
      if (Math.max(Number(header[1]), Number(header[3])) > MAX_LINE_NUMBER)
        this.fail('the line number is too large');
      text.push(this.lines[this.at++]!);
      for (; oldLeft > 0 || newLeft > 0 || this.line().startsWith('\\'); this.at++) {
        // Editors and mail clients strip the space from an empty context line.
        const sign = this.line()[0] ?? ' ';
        if (sign === '\\') continue;
        if (sign !== '+') oldLeft--;
        if (sign !== '-') newLeft--;
        if (this.at >= this.lines.length || !'+- '.includes(sign) || oldLeft < 0 || newLeft < 0) {
          this.fail('the hunk is cut short or does not match the line counts in its header');
        }
        text.push(this.line());
      }
    }
    if (text.length === 0) this.fail('the patch is cut short: a file header has no hunk');
    if (/^[+-]/.test(this.line()) && !/^-- ?$/.test(this.line()) && !this.atNames()) {
      this.fail('the hunk has more lines than its header counts');
    }
    return parseDiff(text.join('\n'))[0]?.chunks ?? [];
  }
}

export function parseSections(lines: string[], source: string): Section[] {
  const reader = new PatchReader(lines, source);
  reader.read();
  if (reader.sections.length === 0) {
    throw new UsageError(
      `${source} holds no unified diff. Make one with \`git diff\`, \`git format-patch\` or \`diff -u\`.`,
    );
  }
  return reader.sections;
}
