import type { Language } from '../syntax/languages';
import type { RiskyRule } from './rules';

interface CallArguments {
  /** Arguments in the skeleton's form: `"___"` is a fixed string, `"$$$"` one with pasted values. */
  list: string[];
  /** The arguments as written. */
  text: string;
}

type RiskyCall = [
  rule: RiskyRule,
  languages: Language[],
  /** Searched for outside strings and comments. When there is a `when`, it ends at the call's `(`. */
  pattern: RegExp,
  when?: (call: CallArguments) => boolean,
  /** Must occur somewhere in the file, where the pattern alone is ambiguous. */
  needs?: RegExp,
];

/** Neither a fixed string nor a constant. */
function varies(argument = ''): boolean {
  return /[a-z$]/.test(argument.replace(/\b[bruL]"/g, '"').replace(/^\w+ ?=(?!=)/, ''));
}

function isBuilt(argument = ''): boolean {
  return varies(argument) && /"\$|"\s*[+%.]|[+.]\s*"|(?:[sS]printf|[fF]ormat!?)\(/.test(argument);
}

const firstVaries = ({ list }: CallArguments): boolean => varies(list[0]);
const firstIsBuilt = ({ list }: CallArguments): boolean => isBuilt(list[0]);
const lastVaries = ({ list }: CallArguments): boolean => varies(list.findLast((argument) => argument !== ''));
const namesShell = (text: string): boolean =>
  /["'/](?:(?:ba|z)?sh|cmd(?:\.exe)?)["'],\s*\[?\s*["'](?:-l?c|\/[cC])["']/.test(text);
const runsShell = ({ list, text }: CallArguments): boolean => {
  const flag = list.findLastIndex((argument) => argument === '"__"');
  return namesShell(text) && varies(flag < 0 ? list[1] : list[flag + 1]);
};
const unquoted = (call: CallArguments): boolean =>
  firstVaries(call) && !/escapeshell|shlex\.|Shellwords/.test(call.text);

// A name after `.`, `>` or `:` is some object's method, and one after `def` or `function` is being defined.
function free(names: RegExp): RegExp {
  return new RegExp(`\\b(?<![.$>:]|def |function )(?:${names.source}) ?\\(`, 'g');
}

// prettier-ignore
export const RISKY_CALLS: readonly RiskyCall[] = [
  ['shell-injection', ['javascript'], /\b(?<![\w/]\.)exec(?:Async)?\(|\bshell\.exec\(/g, firstIsBuilt, /child_process|shelljs/],
  ['shell-injection', ['javascript'], /\b(?:child_process|childProcess|cp)\.exec(?:Sync)?\(|\bexecSync\(/g, firstVaries],
  ['shell-injection', ['javascript'], /\b(?:spawn|execFile)(?:Sync)?\(/g, (c) => runsShell(c) || (/shell: ?true/.test(c.text) && c.list.slice(0, -1).some(varies))],
  ['shell-injection', ['python'], /\b(?:os\.(?:system|popen)|subprocess\.get(?:status)?output|create_subprocess_shell)\(/g, unquoted],
  ['shell-injection', ['python'], /\b(?:run|call|check_call|check_output|Popen)\(/g, (c) => /shell ?= ?True/.test(c.text) && unquoted(c)],
  ['shell-injection', ['go'], /\bexec\.Command(?:Context)?\(/g, runsShell],
  ['shell-injection', ['java'], /\bgetRuntime\(\)\.exec\(/g, firstIsBuilt],
  ['shell-injection', ['java'], /\bnew ProcessBuilder\(/g, runsShell],
  ['shell-injection', ['csharp'], /\b(?:Process\.Start|new ProcessStartInfo)\(/g, (c) => /^"(?:cmd|powershell|pwsh|(?:\/bin\/)?(?:ba)?sh)\b/.test(c.text) && varies(c.list[1])],
  ['shell-injection', ['ruby'], /\b(?:system|exec|spawn|IO\.popen|Open3\.\w{1,12})[( ](?=")/g, (c) => /^"\$/.test(c.list[0] ?? '') && unquoted(c)],
  ['shell-injection', ['php'], free(/system|exec|shell_exec|passthru|popen|proc_open/), unquoted],
  ['shell-injection', ['c'], /\b(?<![.>]|int |FILE \*)(?:system|_?popen)\(/g, firstVaries],
  ['shell-injection', ['rust'], /\bCommand::new\("_{2,9}"\)\s{0,40}\.arg\("__"\)\s{0,40}\.arg\(/g, firstVaries, /new\("(?:\/bin\/)?(?:ba)?sh"\)|new\("cmd"\)/],

  ['eval', ['javascript', 'python', 'php', 'ruby'], free(/eval/), firstVaries],
  ['eval', ['python'], free(/exec/), firstVaries],
  ['eval', ['javascript'], /\bnew Function\(/g, lastVaries],
  ['eval', ['javascript'], /\bvm\.(?:runIn(?:New|This)?Context|compileFunction|Script)\(/g, firstVaries],
  ['eval', ['ruby'], /\b(?:instance|class|module)_eval\((?!&)/g, firstVaries],
  ['eval', ['java'], /\.(?:eval|parseExpression)\(/g, firstVaries, /ScriptEngine|SpelExpressionParser/],
  ['eval', ['csharp'], /\bCSharpScript\.(?:Evaluate|Run)Async\(/g, firstVaries],

  ['unsafe-deserialization', ['python'], /\b(?:(?:c?[pP]ickle|dill|marshal)\.loads?|jsonpickle\.decode|yaml\.unsafe_load)\(/g, firstVaries],
  ['unsafe-deserialization', ['python'], /\byaml\.load(?:_all)?\(/g, (c) => !/(?:Safe|Base)Loader/.test(c.text), /^[ \t]{0,20}import yaml/m],
  ['unsafe-deserialization', ['javascript'], /\bunserialize\(/g, firstVaries, /node-serialize/],
  ['unsafe-deserialization', ['java'], /\bnew (?:ObjectInputStream|XMLDecoder)\(|\.enableDefaultTyping\(/g],
  ['unsafe-deserialization', ['csharp'], /\bnew (?:Binary|Soap|Los)Formatter\(|\bnew NetDataContractSerializer\(|\bTypeNameHandling\.(?:All|Auto|Objects)\b/g],
  ['unsafe-deserialization', ['ruby'], /\b(?:Marshal\.(?:load|restore)|(?:YAML|Psych)\.unsafe_load)\(/g, firstVaries],
  ['unsafe-deserialization', ['php'], free(/unserialize/), (c) => firstVaries(c) && !c.text.includes('allowed_classes')],

  ['tls-off', ['javascript'], /\b(?:rejectUnauthorized|strictSSL) ?[:=] ?false\b|\bNODE_TLS_REJECT_UNAUTHORIZED ?= ?(?:"_"|0)/g],
  ['tls-off', ['python'], /\b(?:verify|verify_ssl|verify_certs|check_hostname) ?= ?False\b|\b_create_unverified_context\b|(?<![=!])= ?ssl\.CERT_NONE\b/g],
  ['tls-off', ['go'], /\bInsecureSkipVerify(?::| =) {0,40}true\b/g],
  ['tls-off', ['java'], /\bNoopHostnameVerifier(?:\.INSTANCE|\(\))|\bALLOW_ALL_HOSTNAME_VERIFIER\b|\bInsecureTrustManagerFactory\.INSTANCE|\bTrustAllStrategy(?:\.INSTANCE|\(\))|[hH]ostnameVerifier\(\(\w{1,20}, ?\w{1,20}\) ?-> ?true/g],
  ['tls-off', ['csharp'], /\bDangerousAcceptAnyServerCertificateValidator\b|ValidationCallback ?\+?=\s{0,40}(?:\([^()]{0,120}\) ?=> ?|delegate ?\{ ?return )true\b/g],
  ['tls-off', ['ruby'], /(?<![=!]= )\bOpenSSL::SSL::VERIFY_NONE\b/g],
  ['tls-off', ['php', 'c'], /\bCURLOPT_SSL_VERIFY(?:PEER|HOST) ?(?:,|=>) ?(?:0L?|false|FALSE)\b|_set_verify\([\w>.-]{1,40}, ?SSL_VERIFY_NONE\b/g],
  ['tls-off', ['rust'], /\bdanger_accept_invalid_(?:certs|hostnames)\(true\)|\(SslVerifyMode::NONE\)/g],
];
