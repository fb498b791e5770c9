export interface Format {
  /** Shown in place of the value: `[masked:label]`. */
  label: string;
  name: string;
  /** What announces the credential. The search looks for these alone, so each is short and of bounded length. */
  prefix: RegExp;
  body: RegExp;
  /** The prefix is a name or an address in front of the secret, and stays readable. */
  named?: true;
  /** Public by design, short-lived or too loosely defined to block. */
  maskOnly?: true;
}

// From a name to its value: quotes (escaped in JSON), a closing bracket, and `=`, `:`, `=>`, `,`, `>` or a space.
const ASSIGN = String.raw`[\\"'\]]{0,3}[ \t]{0,20}(?::=|=>|[=:,> (])\s{0,20}[\\"'\x60]{0,3}`;

function nameOf(spellings: RegExp): RegExp {
  return new RegExp(`(?:${spellings.source})${ASSIGN}`);
}

type Row = [label: string, name: string, prefix: RegExp, body: RegExp];

// prettier-ignore
const PREFIXED: Row[] = [
  ['github-token', 'GitHub token', /gh[pousr]_/, /[A-Za-z0-9]{36,255}/],
  ['github-token', 'GitHub token', /github_pat_/, /[A-Za-z0-9]{22}_[A-Za-z0-9]{59}/],
  ['gitlab-token', 'GitLab token', /gl(?:pat|dt|rt|ptt|cbt|oas|soat|agent)-/, /[\w-]{20,300}(?:\.[0-9a-z]{2}\.[0-9a-z]{9}|\.[0-9a-z]{9})?/],
  ['anthropic-key', 'Anthropic key', /sk-ant-[a-z]{3,5}\d\d-/, /[\w-]{40,255}/],
  ['openai-key', 'OpenAI key', /sk-(?:proj|svcacct|admin)-/, /[\w-]{40,255}/],
  ['openrouter-key', 'OpenRouter key', /sk-or-v1-/, /[0-9a-f]{64}/],
  ['openai-key', 'OpenAI key', /sk-/, /[A-Za-z0-9]{20}T3BlbkFJ[A-Za-z0-9]{20}/],
  ['aws-key-id', 'AWS access key id', /AKIA/, /[A-Z0-9]{16}/],
  // The digit keeps out words such as a sales region's name.
  ['aws-key-id', 'AWS access key id', /ASIA(?=[A-Z]{0,15}\d)/, /[A-Z0-9]{16}/],
  ['google-api-key', 'Google API key', /AIza/, /[\w-]{35}/],
  ['google-oauth-secret', 'Google OAuth client secret', /GOCSPX-/, /[\w-]{28}/],
  ['stripe-key', 'Stripe live key', /[sr]k_live_/, /[A-Za-z0-9]{24,247}/],
  ['slack-token', 'Slack token', /xox[abpr]-\d{8,14}-(?:\d{8,14}-){0,2}/, /[A-Za-z0-9]{24,64}/],
  ['slack-token', 'Slack token', /xapp-\d-[A-Z0-9]{9,12}-\d{10,14}-/, /[0-9a-f]{64}/],
  ['npm-token', 'npm token', /npm_/, /[A-Za-z0-9]{36}/],
  ['pypi-token', 'PyPI token', /pypi-AgE(?:IcHlwaS5vcmc|NdGVzdC5weXBpLm9yZw)/, /[\w-]{50,1000}/],
  ['rubygems-key', 'RubyGems key', /rubygems_/, /[0-9a-f]{48}/],
  ['docker-token', 'Docker Hub token', /dckr_[po]at_/, /[\w-]{27,32}/],
  ['sendgrid-key', 'SendGrid key', /SG\./, /[\w-]{22}\.[\w-]{43}/],
  ['twilio-key', 'Twilio API key', /SK(?=[0-9a-f]{32})/, /[0-9a-f]{32}/],
  ['huggingface-token', 'Hugging Face token', /hf_/, /[A-Za-z0-9]{34}/],
  ['groq-key', 'Groq key', /gsk_/, /[A-Za-z0-9]{52}/],
  ['shopify-token', 'Shopify token', /shp(?:at|ca|pa|ss)_/, /[0-9a-fA-F]{32}/],
  ['digitalocean-token', 'DigitalOcean token', /do[opr]_v1_/, /[0-9a-f]{64}/],
  ['databricks-token', 'Databricks token', /dapi(?=[0-9a-f]{32})/, /[0-9a-f]{32}/],
  ['vault-token', 'HashiCorp Vault token', /hv[sb]\./, /[\w-]{90,300}/],
  ['linear-key', 'Linear key', /lin_api_/, /[A-Za-z0-9]{40}/],
  ['postman-key', 'Postman key', /PMAK-/, /[0-9a-f]{24}-[0-9a-f]{34}/],
  ['grafana-token', 'Grafana token', /glsa_/, /[A-Za-z0-9]{32}_[0-9a-f]{8}/],
  ['atlassian-token', 'Atlassian token', /ATATT3/, /[\w=-]{180,200}/],
  ['age-key', 'age secret key', /AGE-SECRET-KEY-1/, /[0-9A-Z]{58}/],
];

// prettier-ignore
const NAMED: Row[] = [
  ['aws-secret-key', 'AWS secret access key', nameOf(/[sS]ecret[_.-]?[aA]ccess[_.-]?[kK]ey|SECRET_ACCESS_KEY|aws[_.-]?[sS]ecret(?:[_.-]?[kK]ey)?|AWS_SECRET(?:_KEY)?/), /[A-Za-z0-9+/]{40}(?![+/=])/],
  ['azure-key', 'Azure storage key', /AccountKey=/, /[A-Za-z0-9+/]{86}==/],
  ['azure-key', 'Azure shared access key', /SharedAccessKey=/, /[A-Za-z0-9+/]{43}=/],
  ['twilio-token', 'Twilio auth token', nameOf(/twilio[_.-]?[aA]uth[_.-]?[tT]oken|TWILIO_AUTH_TOKEN/), /[0-9a-f]{32}/],
  ['slack-webhook', 'Slack webhook', /hooks\.slack\.com\/services\/T[A-Z0-9]{8,12}\/B[A-Z0-9]{8,12}\//, /[A-Za-z0-9]{24}/],
  ['discord-webhook', 'Discord webhook', /discord(?:app)?\.com\/api\/webhooks\/\d{17,20}\//, /[\w-]{60,68}/],
];

// prettier-ignore
const MASK_ONLY: Row[] = [
  ['jwt', 'JSON Web Token', /eyJ/, /[\w-]{8,}\.(?:ey[\w-]{8,}|e30)\.(?:[\w-]{16,})?/],
  ['stripe-key', 'Stripe key', /pk_live_|[psr]k_test_|whsec_/, /[A-Za-z0-9]{16,247}/],
  ['slack-token', 'Slack token', /xox[a-z]-/, /[A-Za-z0-9-]{20,255}/],
  ['google-oauth-token', 'Google access token', /ya29\./, /(?:c\.)?[\w-]{30,}/],
  ['api-key', 'API key', /sk-|xai-|pplx-/, /[A-Za-z0-9]{32,255}/],
];

function formats(rows: Row[], traits: Partial<Format>): Format[] {
  return rows.map(([label, name, prefix, body]) => ({ label, name, prefix, body, ...traits }));
}

/** Where two share a prefix, the first that fits wins. */
export const FORMATS: readonly Format[] = [
  ...formats(PREFIXED, {}),
  ...formats(NAMED, { named: true }),
  ...formats(MASK_ONLY, { maskOnly: true }),
];

/** Its mark is in the middle, so it has no prefix to search for. */
export const ENTRA_SECRET = {
  label: 'azure-secret',
  name: 'Microsoft Entra client secret',
  mark: /Q~(?<=(?:^|[^\w~.-]|\\n)[\w~.-]{3}\dQ~)[\w~.-]{31,34}(?![\w~.-])/g,
  lead: 4,
};

/**
 * Starts of values that providers publish in their documentation or build into their emulators, and that
 * do not say "example" themselves.
 */
export const PUBLISHED = [
  // GitHub's REST and OAuth documentation
  '16C7e42F292c6912',
  '1B4a2e77838347a7',
  // Azure's storage emulator and Cosmos DB emulator
  'Eby8vdM02xNOcqFl',
  'C2y6yDjf5/R+ob0N',
  // Google's documentation of API keys
  'SyDaGmWKa4JsXZ-H',
  'SyDOCAbC123dEf45',
  // Stripe's documentation
  '4eC39HqLyjWDarjt',
  // SendGrid's documentation
  'ngeVfQFYQlKU0ufo',
];
