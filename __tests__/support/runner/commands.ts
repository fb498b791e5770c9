export interface Command {
  name: string;
  properties: Record<string, string>;
  message: string;
}

export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  title?: string;
  file?: string;
  line?: number;
  endLine?: number;
}

const KNOWN = new Set(
  'add-mask add-matcher add-path debug echo endgroup error group notice remove-matcher save-state set-env set-output stop-commands warning'.split(
    ' ',
  ),
);

// The runner tries the current form first, and the legacy form anywhere in the line.
const FORMS = [
  { pattern: /^[\s\u0085]*::([^ ]*?)(?: (.*?))?::(.*)$/s, separator: ',' },
  { pattern: /##\[([^ \]]*)(?: ([^\]]*))?\](.*)$/s, separator: ';' },
];

const unescape = (text: string, codes: RegExp) => text.replace(codes, (code) => decodeURIComponent(code));

export const splitLines = (text: string) => text.split(/\r\n|\r|\n/);

export function parseCommand(line: string, resumeToken?: string): Command | undefined {
  for (const { pattern, separator } of FORMS) {
    const [, name = '', list = '', message = ''] = pattern.exec(line) ?? [];
    if (!KNOWN.has(name.toLowerCase()) && name !== resumeToken) continue;
    const pairs = list
      .trim()
      .split(separator)
      .map((pair) => /^([^=]+)=(.+)$/s.exec(pair));
    const properties = pairs.flatMap((pair) =>
      pair ? [[pair[1], unescape(pair[2]!, /%(0D|0A|25|3A|2C)/g)]] : [],
    );
    return {
      name: name.toLowerCase(),
      properties: Object.fromEntries(properties),
      message: unescape(message, /%(0D|0A|25)/g),
    };
  }
}

/** The commands that the runner would act on. */
export function parseCommands(output: string) {
  const commands: Command[] = [];
  let resumeToken: string | undefined;
  for (const line of splitLines(output)) {
    const command = parseCommand(line, resumeToken);
    if (resumeToken) {
      if (command?.name === resumeToken.toLowerCase()) resumeToken = undefined;
    } else if (command) {
      commands.push(command);
      if (command.name === 'stop-commands') resumeToken = command.message;
    }
  }
  return commands;
}

export function annotationsOf(commands: Command[]) {
  return commands.flatMap(
    ({ name: level, message, properties: { title, file, line, endLine } }): Annotation[] => {
      if (level !== 'error' && level !== 'warning' && level !== 'notice') return [];
      return [
        {
          level,
          message,
          title,
          file,
          line: Number(line) || undefined,
          endLine: Number(endLine) || undefined,
        },
      ];
    },
  );
}

/** Reads GITHUB_OUTPUT, whose entries are `name=value` or `name<<delimiter` blocks. */
export function parseOutputs(text: string): Record<string, string> {
  const entries = text.matchAll(/^([^=\n]+?)(?:<<(.+)\n([^]*?)\n?^\2$|=(.*))/gm);
  return Object.fromEntries([...entries].map(([, name, , block, inline]) => [name, block ?? inline]));
}
