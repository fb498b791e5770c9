import { createHash } from 'node:crypto';

export function sha256(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** 128 bits: keys decide what is not read again, so an author must not be able to find two that collide. */
export function digest(...parts: unknown[]): string {
  return Buffer.from(sha256(...parts).slice(0, 32), 'hex').toString('base64url');
}
