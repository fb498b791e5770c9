export type Role = 'admin' | 'maintain' | 'write' | 'triage' | 'read' | 'none';
export type Scope = 'contents' | 'pull-requests' | 'issues' | 'statuses' | 'actions' | 'id-token';
export type Permissions = Partial<Record<Scope, 'read' | 'write' | 'none'>>;
export type Side = 'LEFT' | 'RIGHT';

/** Whom a token stands for. A bot's login ends in `[bot]`, as it does in REST. */
export interface Viewer {
  login: string;
  permissions: Permissions;
}

export interface Comment {
  id: number;
  /** The number of its pull request. */
  pull: number;
  author: string;
  body: string;
  createdAt: string;
  editor?: string;
  editedAt?: string;
}

export interface Review {
  id: number;
  pull: number;
  author: string;
  body: string;
  state: 'COMMENTED' | 'APPROVED' | 'CHANGES_REQUESTED' | 'PENDING';
  commit: string;
  createdAt: string;
}

export interface Thread {
  id: number;
  pull: number;
  review: number;
  commit: string;
  path: string;
  side: Side;
  originalLine: number;
  originalStartLine?: number;
  /** In the current head; null once the thread is outdated. */
  line: number | null;
  comments: Comment[];
  resolvedBy?: string;
  resolutionReason?: string;
}

export interface Status {
  id: number;
  sha: string;
  context: string;
  state: 'pending' | 'success' | 'failure' | 'error';
  description: string | null;
  targetUrl: string | null;
  creator: string;
  createdAt: string;
}

export interface Reaction {
  id: number;
  comment: number;
  user: string;
  content: string;
}

export interface WorkflowRun {
  id: number;
  headSha: string;
  name: string;
  path: string;
  event: string;
  status: 'queued' | 'in_progress' | 'completed';
  conclusion: string | null;
  /** Empty for a fork's pull request, as on GitHub. */
  pulls: number[];
  jobs: { name: string; conclusion: string | null }[];
  attempt: number;
  createdAt: string;
}

export const ACTIONS_BOT = 'github-actions[bot]';
export const WORKFLOW = { name: 'AI Review', path: '.github/workflows/ai-review.yml', job: 'review' };
export const READ_ONLY: Permissions = { contents: 'read', 'pull-requests': 'read', statuses: 'read' };
export const MAX_BODY = 65_536;

export const isBot = (login: string) => login.endsWith('[bot]');

export function may({ permissions }: Viewer, scope: Scope, level: 'read' | 'write') {
  return permissions[scope] === 'write' || permissions[scope] === level;
}
