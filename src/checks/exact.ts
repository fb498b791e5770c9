import { createHash } from 'node:crypto';
import type { ChangedFile } from '../change/change';
import { bidiHits } from './bidi-controls';
import { conflictHits } from './conflict-markers';
import { findCredentials } from './credentials';
import { findPrivateKeys } from './private-keys';
import type { Hit } from './rules';
import { joinLines, FileText } from './file-text';

/** What blocks with no model. Give it the file unmasked; nothing that it returns holds a secret. */
export function exactHits(file: ChangedFile): Hit[] {
  if (!file.edits.some((edit) => edit.newCount > 0)) return [];
  const source = new FileText(file);
  const hits = [...credentialHits(source), ...keyHits(source), ...conflictHits(source), ...bidiHits(source)];
  const distinct = new Map(hits.map((hit) => [`${hit.rule} ${hit.line} ${hit.identity}`, hit]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}

function credentialHits(source: FileText): Hit[] {
  let known: Set<string> | undefined;
  return findCredentials(source.text).flatMap((credential): Hit[] => {
    const lines = credential.blocks ? source.addedIn(credential) : undefined;
    if (!lines) return [];
    const secret = source.text.slice(credential.start, credential.end);
    known ??= tokensOf(joinLines(source.file.before));
    if (known.has(secret)) return [];
    return [
      {
        rule: 'credential',
        ...lines,
        severity: 'critical',
        title: `${credential.name} committed`,
        explanation:
          'Anyone who can read the repository can use this credential (CWE-798). Revoke it, since it stays in the history after the line is deleted, and read the new one from the environment or a secret store.',
        identity: sha256(secret),
      },
    ];
  });
}

/** Plain runs count too: a value known by its name is not new because the name is. */
function tokensOf(text: string): Set<string> {
  const credentials = findCredentials(text).map(({ start, end }) => text.slice(start, end));
  return new Set([...credentials, ...(text.match(/[A-Za-z0-9+/]{32,}={0,2}/g) ?? [])]);
}

function keyHits(source: FileText): Hit[] {
  let known: Set<string> | undefined;
  return findPrivateKeys(source.text).flatMap(({ runs, body, blocks }): Hit[] => {
    const added = blocks ? runs.flatMap((run) => source.addedIn(run) ?? []) : [];
    const [first] = added;
    if (!first) return [];
    known ??= new Set(findPrivateKeys(joinLines(source.file.before)).map((key) => key.body));
    if (known.has(body)) return [];
    return [
      {
        rule: 'private-key',
        line: first.line,
        endLine: (added.at(-1) ?? first).endLine,
        severity: 'critical',
        title: 'Private key committed',
        explanation:
          'Anyone who can read the repository can sign, decrypt or log in with this key (CWE-321). Revoke it, since it stays in the history after the lines are deleted, and keep the new one in a secret store.',
        identity: sha256(body),
      },
    ];
  });
}

function sha256(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
