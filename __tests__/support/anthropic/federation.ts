import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { z } from 'zod';
import { parseJson, sendJson } from '../http';
import { describeIssue } from './body';
import { httpError } from './replies';
import { sendError } from './response';

const grantSchema = z.strictObject({
  grant_type: z.literal('urn:ietf:params:oauth:grant-type:jwt-bearer'),
  assertion: z.string(),
  federation_rule_id: z.string().min(1),
  organization_id: z.string().min(1),
  service_account_id: z.string().min(1),
  workspace_id: z.string().optional(),
});
const claimsSchema = z.object({ aud: z.literal('https://api.anthropic.com') });

/** Exchanges an OIDC token for an access token. It reads the audience and checks no signature. */
export class Federation {
  readonly exchanges: (z.infer<typeof grantSchema> & { accessToken?: string })[] = [];
  expiresInSeconds = 3600;

  accepts(token: string) {
    return this.exchanges.some(({ accessToken }) => accessToken === token);
  }

  exchange(bytes: Buffer, response: ServerResponse) {
    const { data: grant, error } = grantSchema.safeParse(parseJson(bytes));
    if (error) return sendError(response, httpError(400, describeIssue(error)));
    const reused = this.exchanges.some(({ assertion }) => assertion === grant.assertion);
    const claims = claimsSchema.safeParse(
      parseJson(Buffer.from(grant.assertion.split('.')[1] ?? '', 'base64url')),
    );
    if (reused || !claims.success) {
      this.exchanges.push(grant);
      const errorCode = reused ? 'jti_reused' : 'invalid_audience';
      return sendError(
        response,
        httpError(401, `The identity token was refused: ${errorCode}`, { errorCode }),
      );
    }
    const accessToken = `federated-${randomUUID()}`;
    this.exchanges.push({ ...grant, accessToken });
    sendJson(response, 200, {
      access_token: accessToken,
      token_type: 'Bearer',
      expires_in: this.expiresInSeconds,
    });
  }
}
