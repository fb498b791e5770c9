import { groupBy } from '../../common/lists';
import { isCallable } from './block';
import { lineAt, type Outline } from './outline';
import { scopeBlock } from './scopes';
import type { Use } from './uses';

export interface TypeName {
  name: string;
  /** The package or module written before it, as in `http.Client`. */
  from?: string;
}

const { raw } = String;
const TYPE = raw`(?:(?<from>\w{1,60})(?:\.|::))?(?<type>[A-Z]\w{0,80})`;
const GO_TYPE = raw`(?:(?<from>\w{1,60})\.)?(?<type>[A-Za-z]\w{0,80})`;
const VARIABLE = raw`\b(?<variable>\w{1,80})`;
const ANNOTATED = new RegExp(
  raw`${VARIABLE}[?!]?: (?:&(?:'\w+ )?(?:mut )?|Optional\[|Arc<|Box<)?${TYPE}`,
  'g',
);
const BUILT = new RegExp(raw`${VARIABLE} = (?:new )?${TYPE}(?:[(<]|\.new\b|::new\b| \{)`, 'g');
const DECLARED = new RegExp(
  raw`\b${TYPE}(?:<[\w\s,.<>?]{0,80}>)?[?*&]? [*&$]?${VARIABLE}(?= ?[;,=:)]| \{| in )`,
  'g',
);
const GO_DECLARED = new RegExp(
  raw`(?:[\t(]|, |var )${VARIABLE} {1,40}\*?${GO_TYPE}(?=[,)[]| {0,40}[\n="])`,
  'g',
);
const GO_BUILT = new RegExp(
  raw`${VARIABLE}(?:, \w+)? :?= &?(?:(?<from>\w{1,60})\.)?(?:[nN]ew(?=\w+\()|(?=\w+\{))(?<type>\w+)`,
  'g',
);

const MAX_DECLARATIONS = 50;

interface Declaration extends TypeName {
  variable: string;
  line: number;
  inFunction: boolean;
}

/** The types that a file writes beside its variables, or builds them from. */
export class Variables {
  private readonly byName: Map<string, Declaration[]>;

  constructor(private readonly outline: Outline) {
    const patterns = outline.language === 'go' ? [GO_DECLARED, GO_BUILT] : [ANNOTATED, BUILT, DECLARED];
    const found = patterns.flatMap((pattern) =>
      Array.from(
        outline.code.matchAll(pattern),
        ({ groups: { variable = '', type = '', from } = {}, index }) => {
          const line = lineAt(outline, index);
          const scope = scopeBlock(outline, line);
          return { variable, name: type, from, line, inFunction: scope !== undefined && isCallable(scope) };
        },
      ),
    );
    this.byName = groupBy(
      found.sort((a, b) => a.line - b.line),
      (item) => item.variable,
    );
  }

  typesOf({ qualifier, chained, line }: Use): TypeName[] {
    const all = this.byName.get(qualifier) ?? [];
    const scope = scopeBlock(this.outline, line);
    const start = (scope?.within ?? scope)?.start ?? line;
    const local = chained ? undefined : all.findLast((item) => item.line <= line);
    if (local?.inFunction && local.line >= start) return [local];
    const fields = all.filter((item) => !item.inFunction);
    // Where fields need no declaration, a constructor or a test's set-up gives them their type.
    const isDynamic = /^(?:javascript|python|ruby|php)$/.test(this.outline.language ?? '');
    return (fields.length === 0 && isDynamic ? all : fields).slice(0, MAX_DECLARATIONS);
  }
}
