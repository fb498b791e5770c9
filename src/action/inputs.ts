import * as core from '@actions/core';
import { UsageError } from '../common/errors';
import { type Overrides, parseSetting } from '../config/load';
import { modelName } from '../config/reviewers';
import { failOn, maxCost } from '../config/schema';
import { choice, flag } from '../config/values';
import { type McpServers, parseMcpServers } from '../context/mcp/open-servers';
import { type Access, parseHeaders, PROVIDERS } from '../model/connection';

export interface Inputs {
  configPath?: string;
  full: boolean;
  overrides: Overrides;
  linterReports?: string;
  mcpServers?: McpServers;
  access: Omit<Access, 'fetch'>;
}

export function input(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

export function flagInput(name: string): boolean {
  return parseSetting(`The input ${name}`, flag, input(name)) ?? false;
}

export function apiKey(): string | undefined {
  return input('anthropic-api-key') ?? (process.env.ANTHROPIC_API_KEY?.trim() || undefined);
}

function federation(): Access['federation'] {
  const [ruleId, organizationId] = [input('federation-rule-id'), input('organization-id')];
  if (!ruleId && !organizationId) return undefined;
  if (!ruleId || !organizationId)
    throw new UsageError('Keyless sign-in needs both inputs, federation-rule-id and organization-id.');
  // A fork's run gets no token. It is then a run with no key, like any other fork's.
  if (!process.env.ACTIONS_ID_TOKEN_REQUEST_URL) return undefined;
  return {
    ruleId,
    organizationId,
    serviceAccountId: input('service-account-id'),
    workspaceId: input('workspace-id'),
    identityToken: () => core.getIDToken('https://api.anthropic.com'),
  };
}

/** action.yml gives no default for anything that the config file can set, since it would override the file. */
export function readInputs(): Inputs {
  const servers = input('mcp-servers');
  return {
    configPath: input('config-path'),
    full: flagInput('full'),
    overrides: {
      failOn: parseSetting('The input fail-on', failOn, input('fail-on')),
      model: parseSetting('The input model', modelName, input('model')),
      maxCostUsd: parseSetting('The input max-cost-usd', maxCost, input('max-cost-usd')),
    },
    linterReports: input('linter-reports'),
    mcpServers: servers ? parseMcpServers(servers) : undefined,
    access: {
      provider: parseSetting('The input provider', choice(PROVIDERS), input('provider')),
      apiKey: apiKey(),
      baseUrl: input('base-url'),
      headers: parseHeaders(input('extra-headers') ?? ''),
      federation: federation(),
      env: process.env,
    },
  };
}
