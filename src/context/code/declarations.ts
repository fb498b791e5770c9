import type { BlockKind } from './block';

/**
 * Languages whose statements end with the line and whose functions need no braces. Indentation shows their
 * blocks more surely than brackets do, and the first line of a block tells what it is.
 */
export type DeclaringLanguage = 'kotlin' | 'swift' | 'scala' | 'dart';

const { raw } = String;
/** Annotations and modifiers, as in `@Test private static`. */
const LEAD = raw`^(?:(?:@[\w.:]+|[a-z]+)(?:\([^()]*\)|\[\w+\])? ){0,8}?`;
const NAME = raw`(?<name>[\w\u00c0-\uffff]+|\x60[^\x60]+\x60)`;
const DART_NAME = raw`(?!Function\b)(?<name>[\w.]+|operator ?[^\w\s(]{1,3})(?:<[^()]*>)?\(`;

const patterns = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(LEAD + source, 'd'));

const FUNCTIONS: Record<DeclaringLanguage, RegExp[]> = {
  kotlin: patterns(
    raw`fun (?!interface )(?:[^(=]*[ .])?${NAME} ?\(`,
    raw`(?<name>init(?= \{)|constructor(?=\())`,
  ),
  swift: patterns(
    raw`func (?<name>[^\s(<]+|<+=?)`,
    raw`(?<name>init|deinit|subscript)(?:[?!]?[(<]| \{)`,
    // A computed property, such as a view's `body`.
    raw`var ${NAME}: [^={]*\{`,
  ),
  scala: patterns(raw`def (?<name>\w+|[^\s\w(\[]+)`),
  dart: [
    raw`^(?:[\w<>?,.() ]+ )?get ${NAME} (?:=>|\{|async|sync)`,
    raw`^(?!(?:return|await|yield|throw|new|const|else|case|if|for|while|switch|on)\b)\w[\w<>?,. ]*(?<![, ]) ${DART_NAME}`,
  ].map((source) => new RegExp(source, 'd')),
};
/** With no type before it, this is a constructor only directly inside a class. */
const DART_CONSTRUCTOR = new RegExp(raw`^(?:const )?(?=_?[A-Z])${DART_NAME}`, 'd');
const TYPES = patterns(
  raw`(?:class|interface|object|struct|enum(?! class)|protocol|actor|extension|trait|mixin(?! class))(?: ${NAME}| \{)`,
);
const PROPERTIES = patterns(
  raw`(?:val|var|let|final) ${NAME}.*(?:[{(=]|->|=>| in)$`,
  raw`(?<name>[gs]et)\(.*[{=]$`,
);
const CONTROL =
  /(?:^|= |^return )(?:if|else|guard|for|while|do|repeat|when|switch|try|catch)\b(?![?!]| await|(?<=try) \w)|\bmatch(?: \{)?$/;
/** `test("adds", () {` and `"adds" in {`. As a function, a case stands out from the `main` or the suite around it. */
const TEST_CASE = /^(?:test|testWidgets|it)\("|^(?:"|it ).* in \{$/;

export interface Declaration {
  kind: BlockKind;
  name: string;
  /** Where in the line the name starts. */
  at: number;
}

/** What the block is that starts with this line of lexed code. */
export function declarationOf(text: string, language: DeclaringLanguage, parent?: BlockKind): Declaration {
  const named = (kind: BlockKind, candidates: RegExp[]): Declaration | undefined => {
    const match = candidates.find((pattern) => pattern.test(text))?.exec(text);
    return match
      ? { kind, name: match.groups?.name ?? '', at: match.indices?.groups?.name?.[0] ?? 0 }
      : undefined;
  };
  const isMember = parent === undefined || parent === 'type';
  const unnamed = TEST_CASE.test(text) ? 'function' : CONTROL.test(text) ? 'control' : 'data';
  return (
    named('function', FUNCTIONS[language]) ??
    named('type', TYPES) ??
    (language === 'dart' && parent === 'type' ? named('function', [DART_CONSTRUCTOR]) : undefined) ??
    (isMember ? named('callback', PROPERTIES) : undefined) ?? { kind: unnamed, name: '', at: 0 }
  );
}
