import { writeFile } from 'node:fs/promises';
import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { tempDir } from '../cleanup';
import { listen, readBody, sendJson } from '../http';
import { API_VERSION, type ModelServer } from './server';

const AWS_ID = 'dummy-aws-id';
const BEDROCK_KEY = 'dummy-bedrock-key';
const GOOGLE_TOKEN = 'dummy-google-token';

const ROUTES = {
  bedrock: /^\/model\/(.+)\/invoke-with-response-stream$/,
  vertex:
    /^\/v1\/projects\/dummy-project\/locations\/[\w-]+\/publishers\/anthropic\/models\/(.+):streamRawPredict$/,
};
const IDS = {
  bedrock: /(?:^|\/)(?:global|us|eu)\.anthropic\.(claude-.+?)(?:-\d{8})?(?:-v1(?::0)?)?$/,
  vertex: /^(claude-.+?)(?:@\d{8})?$/,
};

export type Cloud = keyof typeof ROUTES;

export interface CloudRequest {
  id: string;
  headers: IncomingHttpHeaders;
  body: { cache_control?: object; output_config?: { format?: object }; anthropic_version?: string };
}

/** One message of AWS's binary event stream. */
function frame(headers: Record<string, string>, payload: object) {
  const int = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const head = Buffer.concat(
    Object.entries(headers).map(([name, value]) =>
      Buffer.from([name.length, ...Buffer.from(name), 7, 0, value.length, ...Buffer.from(value)]),
    ),
  );
  const body = Buffer.from(JSON.stringify(payload));
  const prelude = Buffer.concat([int(16 + head.length + body.length), int(head.length)]);
  const message = Buffer.concat([prelude, int(crc32(prelude)), head, body]);
  return Buffer.concat([message, int(crc32(message))]);
}

function asEventStream(events: string) {
  const frames = [...events.matchAll(/^data: (.*)$/gm)].map(([, data = '']) =>
    JSON.parse(data).type === 'error'
      ? frame(
          { ':message-type': 'exception', ':exception-type': 'throttlingException' },
          { message: 'Slow down' },
        )
      : frame(
          { ':message-type': 'event', ':event-type': 'chunk' },
          { bytes: Buffer.from(data).toString('base64') },
        ),
  );
  return Buffer.concat(frames);
}

/** A credentials file of the kind that workload identity federation leaves, which signs in at `url`. */
export async function googleCredentials(url: string) {
  const { path } = await tempDir();
  const account = {
    type: 'external_account',
    audience: 'dummy',
    subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
    token_url: `${url}/token`,
    credential_source: { file: join(path, 'subject') },
  };
  await writeFile(join(path, 'subject'), 'dummy');
  await writeFile(join(path, 'google.json'), JSON.stringify(account));
  return join(path, 'google.json');
}

/** Bedrock's or Vertex's wire format in front of the loopback Messages API. It checks no signature. */
export async function startCloud(cloud: Cloud, model: ModelServer) {
  const state = {
    requests: [] as CloudRequest[],
    signsIn: true,
    authorizes: true,
    structuredOutput: true,
    /** Models that the account has no access to. */
    denied: [] as string[],
    /** Bedrock's application inference profiles, from the ARN to the model. */
    profiles: {} as Record<string, string>,
  };

  const refuse = (response: ServerResponse, code: number, message: string) =>
    sendJson(response, code, cloud === 'bedrock' ? { message } : [{ error: { code, message } }]);
  const isSignedIn = ({ authorization = '' }: IncomingHttpHeaders) =>
    cloud === 'vertex'
      ? authorization === `Bearer ${GOOGLE_TOKEN}`
      : authorization === `Bearer ${BEDROCK_KEY}` ||
        authorization.startsWith(`AWS4-HMAC-SHA256 Credential=${AWS_ID}/`);

  const { url } = await listen(async (request, response) => {
    const bytes = await readBody(request);
    if (request.url === '/token') {
      if (!state.signsIn)
        return sendJson(response, 400, { error: 'invalid_grant', error_description: 'Expired' });
      return sendJson(response, 200, { access_token: GOOGLE_TOKEN, token_type: 'Bearer', expires_in: 3600 });
    }
    const id = decodeURIComponent(ROUTES[cloud].exec(request.url ?? '')?.[1] ?? '');
    const body: CloudRequest['body'] = JSON.parse(bytes.toString());
    state.requests.push({ id, headers: request.headers, body });
    if (!state.authorizes || !isSignedIn(request.headers)) return refuse(response, 403, 'Access is denied.');
    const name = state.profiles[id] ?? IDS[cloud].exec(id)?.[1];
    if (!name && cloud === 'bedrock')
      return refuse(response, 400, 'The provided model identifier is invalid.');
    if (!name) return refuse(response, 404, 'Publisher Model was not found.');
    if (state.denied.includes(name))
      return refuse(response, 403, "You don't have access to the model with the specified model ID.");
    const older = /-4-[56]$/.test(name);
    if (cloud === 'vertex' && !older && !/locations\/(global|us|eu)\//.test(request.url ?? ''))
      return refuse(response, 404, 'Publisher Model was not found.');
    const version = cloud === 'bedrock' && older ? 'bedrock-2023-05-31' : API_VERSION;
    if (body.anthropic_version !== version)
      return refuse(response, 400, `Invalid API version: ${body.anthropic_version}`);
    if (body.cache_control) return refuse(response, 400, 'cache_control: Extra inputs are not permitted');
    if (body.output_config?.format && !state.structuredOutput) {
      const policy = `constraints/vertexai.allowedPartnerModelFeatures lacks publishers/anthropic/models/${name}:structured_outputs`;
      return refuse(
        response,
        400,
        cloud === 'vertex' ? policy : 'output_config.format: Extra inputs are not permitted',
      );
    }

    const { anthropic_version, ...rest } = body;
    const answer = await fetch(`${model.url}/v1/messages`, {
      method: 'POST',
      headers: { authorization: `Bearer ${model.key}`, 'anthropic-version': API_VERSION },
      body: JSON.stringify({ ...rest, model: name, stream: true }),
    });
    const text = await answer.text();
    if (!answer.ok) return refuse(response, answer.status, JSON.parse(text).error.message);
    const type = cloud === 'bedrock' ? 'application/vnd.amazon.eventstream' : 'text/event-stream';
    response.writeHead(200, { 'content-type': type }).end(cloud === 'bedrock' ? asEventStream(text) : text);
  });

  const env: Record<string, string> =
    cloud === 'bedrock'
      ? {
          ANTHROPIC_BEDROCK_BASE_URL: url,
          AWS_REGION: 'eu-west-1',
          AWS_ACCESS_KEY_ID: AWS_ID,
          AWS_SECRET_ACCESS_KEY: 'dummy-aws-secret',
        }
      : {
          ANTHROPIC_VERTEX_BASE_URL: `${url}/v1`,
          CLOUD_ML_REGION: 'global',
          GOOGLE_CLOUD_PROJECT: 'dummy-project',
          GOOGLE_APPLICATION_CREDENTIALS: await googleCredentials(url),
        };
  return Object.assign(state, { url, env, bedrockKey: BEDROCK_KEY });
}
