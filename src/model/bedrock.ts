import { AnthropicBedrock } from '@anthropic-ai/bedrock-sdk';
import { type Access, baseUrlOf, cloudSetting, type Request, type Route } from './access';
import { cloudRequest } from './cloud-request';
import { isBefore47 } from './ids';

const SUFFIXES = {
  'claude-opus-4-5': '-20251101-v1:0',
  'claude-haiku-4-5': '-20251001-v1:0',
  'claude-opus-4-6': '-v1',
};

/** The SDK's own API version serves only Claude 4.7 and later here. It keeps one that the body names. */
function withOlderVersion(request: Request): Request & { anthropic_version: string } {
  return { ...request, anthropic_version: 'bedrock-2023-05-31' };
}

export function bedrockRoute(access: Access): Route {
  const { env } = access;
  const awsRegion = cloudSetting(access, 'region', ['AWS_REGION', 'AWS_DEFAULT_REGION'], 'us-east-1');
  const options = {
    awsRegion,
    baseURL:
      baseUrlOf(access, 'ANTHROPIC_BEDROCK_BASE_URL') ?? `https://bedrock-runtime.${awsRegion}.amazonaws.com`,
    apiKey: env.AWS_BEARER_TOKEN_BEDROCK?.trim() || null,
  };
  const awsAccessKey = env.AWS_ACCESS_KEY_ID?.trim();
  const awsSecretKey = env.AWS_SECRET_ACCESS_KEY?.trim();
  const awsSessionToken = env.AWS_SESSION_TOKEN?.trim() || null;
  // Only the global profile has one name in every region, and the prices in our table.
  const naming = { prefix: 'global.anthropic.', suffixes: SUFFIXES };
  return {
    open: (shared) =>
      awsAccessKey && awsSecretKey
        ? new AnthropicBedrock({ ...shared, ...options, awsAccessKey, awsSecretKey, awsSessionToken })
        : new AnthropicBedrock({ ...shared, ...options }),
    adapt: (request) => cloudRequest(isBefore47(request.model) ? withOlderVersion(request) : request, naming),
    // The ARN of an application inference profile does not tell its model.
    workarounds: [{ refused: /API version|anthropic_version/i, apply: withOlderVersion }],
    remedy:
      'Sign in to AWS first (aws-actions/configure-aws-credentials, or AWS_BEARER_TOKEN_BEDROCK) with a role that has `bedrock:InvokeModelWithResponseStream` on the model, and check that the account has access to it',
  };
}
