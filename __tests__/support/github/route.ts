import type { z } from 'zod';
import type { Headers } from '../http';
import type { Scope, Viewer } from './records';
import type { Site } from './site';

export interface Call {
  site: Site;
  viewer: Viewer;
  url: URL;
  params: Record<string, string>;
  body: unknown;
}

export interface Result {
  status?: number;
  headers?: Headers;
  /** A Buffer is sent as it is, anything else as JSON. */
  body?: unknown;
}

export interface Route {
  method: string;
  pattern: RegExp;
  /** Needed at read level for GET, else at write level. */
  scope?: Scope;
  handle: (call: Call) => Result | Promise<Result>;
}

export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: unknown[],
  ) {
    super(message);
  }
}

export const FORBIDDEN = 'Resource not accessible by integration';

/** `spec` is a method and a path below the repository. `:name` takes one segment and `*name` the rest. */
export function route(spec: string, scope: Scope | undefined, handle: Route['handle']): Route {
  const [method = '', path = ''] = spec.split(' ');
  const source = path.replace(/:(\w+)/g, '(?<$1>[^/]+)').replace(/\*(\w+)/, '(?<$1>.+)');
  return { method, pattern: new RegExp(`^${source}$`), scope, handle };
}

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw new ApiError(404, 'Not Found');
  return value;
}

export const pullOf = ({ site, params }: Call) => found(site.pull(Number(params.number)));

export function validated<T>(schema: z.ZodType<T>, { body }: Call): T {
  const { data, error } = schema.safeParse(body);
  if (!error) return data;
  const errors = error.issues.map(({ path, message }) => ({
    code: 'custom',
    field: path.join('.'),
    message,
  }));
  throw new ApiError(422, 'Validation Failed', errors);
}

/** `wrap` builds the body of an endpoint that returns its list inside an object. */
export function paged<T>({ url }: Call, items: T[], wrap = (page: T[]): unknown => page): Result {
  const size = Math.min(Number(url.searchParams.get('per_page')) || 30, 100);
  const page = Number(url.searchParams.get('page')) || 1;
  const last = Math.ceil(items.length / size);
  const pages = {
    ...(page > 1 && { prev: page - 1, first: 1 }),
    ...(page < last && { next: page + 1, last }),
  };
  const links = Object.entries(pages).map(([rel, number]) => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target}>; rel="${rel}"`;
  });
  return {
    headers: links.length > 0 ? { link: links.join(', ') } : {},
    body: wrap(items.slice((page - 1) * size, page * size)),
  };
}
