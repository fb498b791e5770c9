import type { ChangedFile } from '../change/change';
import { splitList } from '../syntax/brackets';
import { isKind, languageOf, type Language } from '../syntax/languages';
import { matches, type Span } from '../syntax/offsets';
import { builtQueries } from './built-queries';
import { FileText, type LineRange } from './file-text';
import { RISKY_CALLS } from './risky-calls';
import type { Hit, RiskyRule } from './rules';
import { skeletonOf, type Code } from './skeleton';
import { injectedLines } from './workflows';

/** How many characters of a call's arguments are read. */
const MAX_ARGUMENTS_LENGTH = 600;

type Wording = Pick<Hit, 'severity' | 'title' | 'explanation'>;

/** Each is worded for the verifier to refute, with the severity that it has when it holds. */
const WORDING: Record<RiskyRule, Wording> = {
  'sql-injection': {
    severity: 'critical',
    title: 'SQL is built from a string',
    explanation:
      'A value that an attacker controls is put into this SQL statement unescaped, so it can change the statement and read or alter other data (CWE-89). Pass the value as a bound parameter.',
  },
  'shell-injection': {
    severity: 'critical',
    title: 'Shell command is built from a value',
    explanation:
      'A value that an attacker controls reaches this command line unquoted, so it can run other commands (CWE-78). Start the program with a list of arguments and no shell.',
  },
  eval: {
    severity: 'critical',
    title: 'A string is run as code',
    explanation:
      'Text that an attacker controls is evaluated here, so it runs with the rights of this program (CWE-95). Parse it as data, or choose among fixed functions.',
  },
  'unsafe-deserialization': {
    severity: 'critical',
    title: 'Deserializer can build any object',
    explanation:
      'Data that an attacker controls reaches a deserializer that builds objects of any type, which lets it run code (CWE-502). Use a data-only format such as JSON, or a safe loader.',
  },
  'tls-off': {
    severity: 'high',
    title: 'TLS certificate check is turned off',
    explanation:
      'Production traffic uses this connection with no check of the certificate, so anyone on the network path can pose as the server (CWE-295). Keep the check on, and trust a private authority by its certificate.',
  },
  'workflow-injection': {
    severity: 'critical',
    title: 'Event text is pasted into a workflow script',
    explanation:
      "An outsider writes this text, and the runner pastes it into the script before it runs, so it can run commands with the job's token and secrets (CWE-94). Pass it through `env` and quote the variable.",
  },
};

/** Candidates for the verifier. A pattern cannot tell where a value comes from, so none blocks alone. */
export function riskyHits(file: ChangedFile): Hit[] {
  if (!file.edits.some((edit) => edit.newCount > 0)) return [];
  if (isKind(file.path, 'workflow')) {
    return injectedLines(new FileText(file)).map((line) =>
      hit('workflow-injection', { line, endLine: line }),
    );
  }
  const language = languageOf(file.path);
  if (!language) return [];
  const source = new FileText(file);
  const hits = new Map<string, Hit>();
  for (const [rule, span] of riskySpans(source.text, language)) {
    const lines = source.addedIn(span);
    if (lines && !hits.has(`${rule} ${lines.line}`)) hits.set(`${rule} ${lines.line}`, hit(rule, lines));
  }
  return [...hits.values()].sort((a, b) => a.line - b.line);
}

function* riskySpans(text: string, language: Language): Generator<[RiskyRule, Span]> {
  const code = skeletonOf(text, language);
  for (const span of builtQueries(code, language)) yield ['sql-injection', span];
  if (language === 'ruby') for (const span of backtickCommands(text, code)) yield ['shell-injection', span];
  for (const [rule, languages, pattern, when, needs] of RISKY_CALLS) {
    if (!languages.includes(language)) continue;
    let applies: boolean | undefined;
    for (const { index: start, 0: name } of matches(pattern, code.skeleton)) {
      if (!(applies ??= needs?.test(text) ?? true)) break;
      const open = start + name.length;
      if (!when) {
        yield [rule, { start, end: open }];
        continue;
      }
      const reach = code.skeleton.slice(open, open + MAX_ARGUMENTS_LENGTH);
      // With no brackets, the arguments end with the line.
      const { items, end: length } = splitList(name.endsWith('(') ? reach : reach.split('\n')[0]!);
      const end = open + length;
      if (!isDefinition(code.skeleton, end, language) && when({ list: items, text: text.slice(open, end) }))
        yield [rule, { start, end }];
    }
  }
}

/** A method such as `eval(node) {` has no keyword in front of it. */
function isDefinition(skeleton: string, close: number, language: Language): boolean {
  return language === 'javascript' && /^\)(?: ?\{|: \w)/.test(skeleton.slice(close, close + 4));
}

function backtickCommands(text: string, { literals }: Code): Span[] {
  return literals.filter(
    ({ start, pasted }) =>
      text[start] === '`' && pasted.some((value) => /[a-z]/.test(value) && !/escape/.test(value)),
  );
}

function hit(rule: RiskyRule, lines: LineRange): Hit {
  return { rule, ...lines, ...WORDING[rule], identity: '' };
}
