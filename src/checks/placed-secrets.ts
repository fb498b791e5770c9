import { matches } from '../syntax/offsets';
import { isChosenPassword, isOpaque, type AssignedSecret } from './assigned-secrets';
import { isEncodedCode, isPlaceholder, isWordy } from './randomness';

const { raw } = String;
const QUOTE = raw`(?:\\?["'])?`;
/** Between an option and its value, on a command line or in a list of arguments. */
const THEN = raw`(?:[ =]|["'], ?)${QUOTE}`;
const SECRET_NAME = raw`\w{0,60}(?:PASSWORD|PASSWD|_PASS|SECRET|TOKEN|_KEY)\w{0,20}`;
// As with assigned values, what is masked cannot be a call or a command.
const VALUE = raw`([\w!@#^*+/.~-][\w!@#$%^*+/.~-]{7,511}={0,2})(?=[\s"'\x60;]|\\[nr"']|$)`;

/** What stands before a secret where no assignment names it. */
// prettier-ignore
const PLACES: [label: AssignedSecret['label'], before: string][] = [
  // curl -u admin:…
  ['password', raw`-(?<=[\s"']-)(?:(?:[A-Za-z]{0,4}u|U|a|-user|-proxy-user|-auth)${THEN}|u)[\w.@+$/{}-]{0,100}:`],
  // deploy --token …
  ['password', raw`--(?:[a-z]{1,20}-){0,3}(?:password|pass|token|secret|api-?key)${THEN}`],
  // mysql -p…
  ['password', raw`(?:mysql|mariadb|mongo|sshpass|redis-cli|(?:docker|podman|az|registry) login)[^\n|;&]{0,200}? -[pa] ?${QUOTE}`],
  // .netrc
  ['password', raw`login \S{1,100}\s{1,20}password `],
  // requests.get(url, auth=("admin", "…"))
  ['password', raw`(?:auth ?= ?|(?:Basic|Digest|Plain)Auth|[a-z]Credentials?)\([^()\n]{1,80}, ?\\?["']`],
  // A Dockerfile's ENV API_TOKEN …
  ['secret', raw`ENV ${SECRET_NAME} {1,20}${QUOTE}`],
  // A list of variables, as in Kubernetes
  ['secret', raw`name"?: ${QUOTE}${SECRET_NAME}${QUOTE},?\s{1,80}"?value"?: ${QUOTE}`],
  // Any other scheme than Bearer and Basic, or none; and Docker's config.json
  ['authorization', raw`(?:[aA]uthorization${QUOTE}[:,] ?${QUOTE}(?:[A-Za-z-]{2,12} )?|"auth": ?")`],
];
const ANY_PLACE = new RegExp(PLACES.map(([, before]) => before + VALUE).join('|'), 'g');

/** Values that a command, a call or the layout of a file shows to be secret. */
export function findPlacedSecrets(text: string): AssignedSecret[] {
  const found = [...matches(ANY_PLACE, text)].flatMap((match) => {
    const place = match.findIndex((group, i) => i > 0 && group !== undefined);
    const [label, value] = [PLACES[place - 1]![0], match[place]!];
    const generated =
      value.length >= (label === 'authorization' ? 16 : 12) && !isWordy(value) && isOpaque(value);
    const end = match.index + match[0].length;
    const isSecret = generated || (label !== 'authorization' && isChosenPassword(value));
    return isSecret ? [{ start: end - value.length, end, label }] : [];
  });
  return [...found, ...kubernetesSecrets(text)];
}

const SECRET_KIND = /^kind: ["']?Secret["']?\s*$/m;
const DATA_LINE = /^(?:[^\s#].*| +[\w.-]+: +["']?([A-Za-z0-9+/]{8,}={0,2})(?=["']?[ \t]*$))/gm;

/** Every value under a Secret's `data` is one, whatever its name. */
function kubernetesSecrets(text: string): AssignedSecret[] {
  if (!SECRET_KIND.test(text)) return [];
  const found: AssignedSecret[] = [];
  let offset = 0;
  for (const document of text.split(/^(?=---|```)/m)) {
    let inData = false;
    for (const { index, 0: line, 1: value } of SECRET_KIND.test(document)
      ? matches(DATA_LINE, document)
      : []) {
      const end = offset + index + line.length;
      if (value === undefined) inData = /^data:\s*$/.test(line);
      else if (inData && !isEncodedCode(value) && !isPlaceholder(value))
        found.push({ start: end - value.length, end, label: 'secret' });
    }
    offset += document.length;
  }
  return found;
}
