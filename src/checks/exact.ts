import { createHash } from 'node:crypto';
import type { ChangedFile, Lines } from '../change/change';
import { groupBy } from '../common/lists';
import { memoize } from '../common/memoize';
import { isKind, isTest } from '../syntax/languages';
import { bidiHits } from './bidi-controls';
import { conflictHits } from './conflict-markers';
import { findCredentials } from './credentials';
import { findPrivateKeys } from './private-keys';
import type { Hit } from './rules';
import { joinLines, FileText } from './file-text';

const KEY = {
  title: 'Private key committed',
  explanation:
    'Anyone who can read the repository can sign, decrypt or log in with this key (CWE-321). Revoke it, since it stays in the history after the lines are deleted, and keep the new one in a secret store.',
};
/** The verifier sees only a marker, so the claim names the evidence that decides it. */
const EXAMPLE_KEY = {
  title: 'Private key in tests or docs protects something real',
  explanation:
    'This key is in real use, and anyone who can read the repository can sign, decrypt or log in with it (CWE-321). Its value is masked, so its use is the evidence. That holds if code, configuration or a deployment outside the tests and docs loads it, or if the text around it ties it to a real host, account or service. It does not hold for a key that only serves a test or an example. Revoke a real key, and keep the new one in a secret store.',
  needsVerifier: true,
} as const;

/** The secrets that a change deletes from its files. One that it adds elsewhere was moved, and is not new. */
export class DeletedSecrets {
  private bySecret?: Map<string, { path: string }[]>;

  constructor(private readonly files: readonly ChangedFile[]) {}

  /** The old paths of the files that lose it. Few changes add a secret, so nothing is read until then. */
  pathsOf(secret: string): string[] {
    this.bySecret ??= groupBy(this.files.flatMap(deletedFrom), (entry) => entry.secret);
    return (this.bySecret.get(secret) ?? []).map(({ path }) => path);
  }
}

function deletedFrom({ oldPath, before, after, edits }: ChangedFile): { secret: string; path: string }[] {
  if (!edits.some((edit) => edit.oldCount > 0)) return [];
  const kept = secretsIn(after);
  return [...secretsIn(before)]
    .filter((secret) => !kept.has(secret))
    .map((secret) => ({ secret, path: oldPath }));
}

/** Plain runs count too: a value known by its name is not new because the name is. */
const secretsIn = memoize((lines: Lines): Set<string> => {
  const text = joinLines(lines);
  return new Set([
    ...findCredentials(text).map(({ start, end }) => text.slice(start, end)),
    ...findPrivateKeys(text).map((key) => key.body),
    ...(text.match(/[A-Za-z0-9+/]{32,}={0,2}/g) ?? []),
  ]);
});

/**
 * What blocks with no model, but for the hits marked `needsVerifier`.
 * Give it the file unmasked; nothing that it returns holds a secret.
 */
export function exactHits(file: ChangedFile, deleted = new DeletedSecrets([])): Hit[] {
  if (!file.edits.some((edit) => edit.newCount > 0)) return [];
  const source = new FileText(file);
  const hits = [
    ...credentialHits(source, deleted),
    ...keyHits(source, deleted),
    ...conflictHits(source),
    ...bidiHits(source),
  ];
  const distinct = new Map(hits.map((hit) => [`${hit.rule} ${hit.line} ${hit.identity}`, hit]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}

function credentialHits(source: FileText, deleted: DeletedSecrets): Hit[] {
  return findCredentials(source.text).flatMap((credential): Hit[] => {
    const lines = credential.blocks ? source.addedIn(credential) : undefined;
    if (!lines) return [];
    const secret = source.text.slice(credential.start, credential.end);
    if (secretsIn(source.file.before).has(secret) || deleted.pathsOf(secret).length > 0) return [];
    return [
      {
        rule: 'credential',
        ...lines,
        severity: 'critical',
        title: `${credential.name} committed`,
        explanation:
          'Anyone who can read the repository can use this credential (CWE-798). Revoke it, since it stays in the history after the line is deleted, and read the new one from the environment or a secret store.',
        identity: identityOf(secret),
      },
    ];
  });
}

function keyHits(source: FileText, deleted: DeletedSecrets): Hit[] {
  return findPrivateKeys(source.text).flatMap(({ runs, body, blocks }): Hit[] => {
    const added = blocks ? runs.flatMap((run) => source.addedIn(run) ?? []) : [];
    const [first] = added;
    if (!first) return [];
    if (secretsIn(source.file.before).has(body)) return [];
    const isExample = isTestOrDoc(source.file.path);
    // A key that leaves the tests was let in as a throwaway, and now protects something.
    if (deleted.pathsOf(body).some((from) => isExample || !isTestOrDoc(from))) return [];
    return [
      {
        rule: 'private-key',
        line: first.line,
        endLine: (added.at(-1) ?? first).endLine,
        severity: 'critical',
        ...(isExample ? EXAMPLE_KEY : KEY),
        identity: identityOf(body),
      },
    ];
  });
}

/** A `.txt` file is as likely to be the key itself as a document about it. */
function isTestOrDoc(path: string): boolean {
  return isTest(path) || isKind(path, 'example') || (isKind(path, 'document') && !/\.txt$/i.test(path));
}

function identityOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
