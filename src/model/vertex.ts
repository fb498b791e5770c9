import { AnthropicVertex } from '@anthropic-ai/vertex-sdk';
import { GoogleAuth } from 'google-auth-library';
import { type Access, baseUrlOf, cloudSetting, type Route } from './access';
import { cloudRequest } from './cloud-request';
import { isBefore47 } from './ids';

const NAMING = { prefix: '', suffixes: { 'claude-opus-4-5': '@20251101', 'claude-haiku-4-5': '@20251001' } };
const REGION = ['CLOUD_ML_REGION', 'GOOGLE_CLOUD_LOCATION'];
const MULTI_REGIONS = ['global', 'us', 'eu'];
const PROJECT = ['ANTHROPIC_VERTEX_PROJECT_ID', 'GOOGLE_CLOUD_PROJECT', 'GCLOUD_PROJECT'];

export function vertexRoute(access: Access): Route {
  const region = cloudSetting(access, 'region', REGION, 'global');
  const projectId = cloudSetting(access, 'project id', PROJECT, 'my-project');
  const baseURL = baseUrlOf(access, 'ANTHROPIC_VERTEX_BASE_URL');
  const googleAuth = new GoogleAuth({
    scopes: 'https://www.googleapis.com/auth/cloud-platform',
    keyFilename: access.env.GOOGLE_APPLICATION_CREDENTIALS || undefined,
    // Without it the library runs gcloud and asks the metadata server for one.
    projectId,
  });
  return {
    open: (shared) => new AnthropicVertex({ ...shared, region, projectId, baseURL, googleAuth }),
    adapt: (request) => cloudRequest(request, NAMING),
    whyNotServed: (model, said) =>
      MULTI_REGIONS.includes(region) ||
      isBefore47(model) ||
      !/^404|not (servable|available|supported) in/i.test(said)
        ? undefined
        : `A single region such as ${region} serves only Claude 4.6 and earlier. Set CLOUD_ML_REGION to global, us or eu`,
    remedy:
      'Sign in to Google Cloud first (google-github-actions/auth, or GOOGLE_APPLICATION_CREDENTIALS) with an account that has `roles/aiplatform.user` in the project, and enable the model in Model Garden',
  };
}
