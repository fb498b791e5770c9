export interface Format {
  /** Shown in place of the value: `[masked:label]`. */
  label: string;
  name: string;
  /** What announces the credential. The search looks for these alone, so each is of bounded length. */
  prefix: RegExp;
  body: RegExp;
  /** The prefix is a name or an address in front of the secret, and stays readable. */
  named?: true;
  /** Public by design, short-lived or too loosely defined to block. */
  maskOnly?: true;
  /** A value that only comes close to the format is left as it is. */
  wholeOnly?: true;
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
  ['gitlab-token', 'GitLab token', /gl(?:pat|dt|rt|ptt|cbt|oas|soat|agent|ffct|ft|imt)-|GR1348941/, /[\w-]{20,300}(?:\.[0-9a-z]{2}\.[0-9a-z]{9}|\.[0-9a-z]{9})?/],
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
  ['bedrock-key', 'Amazon Bedrock key', /ABSK(?=QmVkcm9ja0FQSUtleS)/, /[A-Za-z0-9+/]{109,269}={0,2}/],
  ['notion-token', 'Notion token', /ntn_(?=\d{11})/, /[A-Za-z0-9]{46}/],
  ['onepassword-token', '1Password service account token', /ops_eyJ/, /[\w+/-]{250,2000}={0,2}/],
  ['doppler-token', 'Doppler token', /dp\.(?:pt|ct|sa|scim|audit|st(?:\.[a-z0-9_-]{2,35})?)\.(?=[A-Za-z0-9]{40})/, /[A-Za-z0-9]{40,44}/],
  ['dynatrace-token', 'Dynatrace token', /dt0[cs]\d\d\.[A-Za-z0-9]{24}\./, /[A-Za-z0-9]{64}/],
  ['heroku-key', 'Heroku key', /HRKU-AA/, /[\w-]{58}/],
  ['planetscale-token', 'PlanetScale token', /pscale_(?:tkn|oauth|pw)_/, /[\w=.-]{31,63}[\w=-]/],
  ['pulumi-token', 'Pulumi token', /pul-(?=[0-9a-f]{40})/, /[0-9a-f]{40}/],
  ['brevo-key', 'Brevo key', /xkeysib-/, /[0-9a-f]{64}-[A-Za-z0-9]{16}/],
  ['sentry-token', 'Sentry token', /sntryu_/, /[0-9a-f]{64}/],
  ['sentry-token', 'Sentry token', /sntrys_eyJ/, /[A-Za-z0-9+/]{40,450}={0,2}_[A-Za-z0-9+/]{43}/],
  ['perplexity-key', 'Perplexity key', /pplx-/, /[A-Za-z0-9]{48}/],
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
  ['stripe-key', 'Stripe key', /pk_live_|[psr]k_(?:test|prod)_|whsec_/, /[A-Za-z0-9]{16,247}/],
  ['slack-token', 'Slack token', /(?:xoxe\.)?xox[a-z]-|xapp-(?=\d-)/, /[A-Za-z0-9-]{20,255}/],
  ['google-oauth-token', 'Google access token', /ya29\./, /(?:c\.)?[\w-]{30,}/],
  ['api-key', 'API key', /sk-|xai-|pplx-/, /[A-Za-z0-9]{32,255}/],
];

/** Masked only when the whole value fits, since many of these prefixes also start ordinary words and data. */
// prettier-ignore
const WHOLE_ONLY: [label: string, prefix: RegExp, body: RegExp][] = [
  ['onepassword-key', /A3-/, /[A-Z0-9]{6}-[A-Z0-9]{6}-?[A-Z0-9]{5}(?:-[A-Z0-9]{5}){3}/],
  ['adobe-secret', /p8e-/, /[\w-]{32}/],
  ['airtable-token', /pat/, /[A-Za-z0-9]{14}\.[0-9a-f]{64}/],
  ['alibaba-key-id', /LTAI/, /[A-Za-z0-9]{12,20}/],
  ['artifactory-key', /AKCp|cmVmd/, /[A-Za-z0-9]{59,69}/],
  ['aws-key-id', /A3T[A-Z0-9]|ABIA|ACCA/, /[A-Z2-7]{16}/],
  ['bedrock-key', /ABSK/, /[A-Za-z0-9+/]{109,269}={0,2}(?![+/])/],
  ['bedrock-key', /bedrock-api-key-/, /YmVkcm9jay5hbWF6b25hd3MuY29t[A-Za-z0-9+/]{0,4000}={0,2}/],
  ['clickhouse-key', /4b1d/, /[A-Za-z0-9]{38}/],
  ['clojars-token', /CLOJARS_/, /[A-Za-z0-9]{60}/],
  ['cloudflare-key', /v1\.0-/, /[0-9a-f]{24}-[0-9a-f]{146}/],
  ['defined-networking-key', /dnkey-/, /[\w=-]{26}-[\w=-]{52}/],
  ['dropbox-token', /sl\.(?:u\.)?/, /[\w=-]{130,2000}/],
  ['duffel-token', /duffel_(?:test|live)_/, /[\w=-]{43}/],
  ['easypost-key', /EZ[AT]K/, /[A-Za-z0-9]{54}/],
  ['facebook-token', /EAA[MC]/, /[A-Za-z0-9]{100,500}(?![+/=])/],
  ['flutterwave-key', /FLW(?:SEC|PUB)K(?:_TEST)?-/, /[A-Za-z0-9]{12,32}(?:-X)?/],
  ['fly-token', /fo1_/, /[\w-]{43}/],
  ['fly-token', /fm(?:1[ar]|2)_/, /[A-Za-z0-9+/]{100,2000}={0,3}/],
  ['frameio-token', /fio-u-/, /[\w=-]{64}/],
  ['grafana-token', /glc_|eyJrIjoi/, /[A-Za-z0-9+/]{32,400}={0,3}/],
  ['harness-key', /[ps]at\./, /[\w-]{22}\.[A-Za-z0-9]{24}\.[A-Za-z0-9]{20}/],
  ['huggingface-token', /api_org_/, /[A-Za-z]{34}/],
  ['infracost-key', /ico-/, /[A-Za-z0-9]{32}/],
  ['intra-secret', /s-s4t2(?:ud|af)-/, /[0-9a-fA-F]{64}/],
  ['jwt', /ZXlK/, /[\w+/-]{60,4000}={0,2}/],
  ['mailgun-key', /key-/, /[0-9a-f]{32}/],
  ['mapbox-token', /[pst]k\.eyJ/, /[\w-]{40,400}\.[\w-]{22}/],
  ['new-relic-key', /NR(?:AK|II|JS)-/, /[\w-]{19,32}/],
  ['octopus-key', /API-/, /[A-Z0-9]{26,32}/],
  ['openshift-token', /sha256~/, /[\w-]{43}/],
  ['plaid-token', /access-(?:sandbox|development|production)-/, /[0-9a-f-]{36}/],
  ['prefect-key', /pn[ub]_/, /[A-Za-z0-9]{36}/],
  ['readme-key', /rdme_/, /[a-z0-9]{70}/],
  ['scalingo-token', /tk-us-/, /[\w-]{48}/],
  ['settlemint-token', /sm_[aps]at_/, /[A-Za-z0-9]{16}/],
  ['shippo-token', /shippo_(?:live|test)_/, /[0-9a-fA-F]{40}/],
  ['sonar-token', /sq[upa]_/, /[0-9a-f]{40}/],
  ['sourcegraph-token', /sgp_/, /(?:[0-9a-fA-F]{16}_|local_)?[0-9a-fA-F]{40}/],
  ['square-token', /sq0(?:atp|csp)-/, /[\w-]{22,60}/],
  ['square-token', /EAAA/, /[\w-]{60}(?![+/=_-])/],
  ['typeform-token', /tfp_/, /[\w.=-]{58}\w/],
  ['yandex-key', /AQVN/, /[\w-]{35,38}(?![+/=])/],
  ['yandex-token', /t1\./, /[\w-]{20,300}={0,2}\.[\w-]{86}={0,2}/],
];

// prettier-ignore
const NAMED_MASK_ONLY: Row[] = [
  ['slack-webhook', 'Slack webhook', /hooks\.slack\.com\/(?:services|workflows|triggers)\//, /[A-Za-z0-9+/]{43,100}/],
  ['teams-webhook', 'Teams webhook', /\/IncomingWebhook\//, /[a-z0-9]{32}\/[a-z0-9-]{36}(?:\/[\w-]{40,60})?/],
  ['gitlab-token', 'GitLab session', /_gitlab_session=/, /[0-9a-z]{32}/],
  ['facebook-token', 'Facebook app token', /[|%](?<=\b\d{15,16}.)/, /[\w-]{27,40}/],
  ['telegram-token', 'Telegram bot token', /:(?=A)(?<=\d{5}:)/, /A[\w-]{34}/],
];

function formats(rows: Row[], traits: Partial<Format>): Format[] {
  return rows.map(([label, name, prefix, body]) => ({ label, name, prefix, body, ...traits }));
}

/** A prefix that base64 can spell by chance does not count in the middle of such data. */
function beforeWholeBody({ source }: RegExp, body: RegExp): RegExp {
  return new RegExp(`(?:${source})(?<![A-Za-z0-9+/]{16})(?=${body.source})`);
}

/** Where two share a prefix, the first that fits wins. */
export const FORMATS: readonly Format[] = [
  ...formats(PREFIXED, {}),
  ...formats(NAMED, { named: true }),
  ...WHOLE_ONLY.map(([label, prefix, body]): Format => ({
    label,
    name: label,
    prefix: beforeWholeBody(prefix, body),
    body,
    maskOnly: true,
    wholeOnly: true,
  })),
  ...formats(MASK_ONLY, { maskOnly: true }),
  ...formats(NAMED_MASK_ONLY, { named: true, maskOnly: true }),
];

export interface InfixFormat extends Pick<Format, 'label' | 'name' | 'maskOnly'> {
  /** Matches from the fixed part to the end. Its two groups are the value up to the end of the fixed part, and the rest. */
  pattern: RegExp;
}

function infixed(before: RegExp, fixed: RegExp, after = /(?:)/): RegExp {
  const start = String.raw`(?:^|[^\w~.-]|\\n)`;
  return new RegExp(
    `${fixed.source}(?<=${start}(${before.source}${fixed.source}))(${after.source})(?![\\w~-])`,
    'g',
  );
}

/** Formats whose fixed part is in the middle or at the end, so that they have no prefix to search for. */
// prettier-ignore
export const INFIX_FORMATS: readonly InfixFormat[] = [
  { label: 'azure-secret', name: 'Microsoft Entra client secret', pattern: infixed(/[\w~.-]{3}\d/, /Q~/, /[\w~.-]{31,34}(?!\.)/) },
  { label: 'terraform-token', name: 'Terraform Cloud token', pattern: infixed(/[A-Za-z0-9]{14}/, /\.atlasv1\./, /[\w=-]{60,70}/) },
  { label: 'mailchimp-key', name: 'Mailchimp key', pattern: infixed(/[0-9a-f]{32}/, /-us/, /\d{1,2}/), maskOnly: true },
  { label: 'maxmind-key', name: 'MaxMind key', pattern: infixed(/[A-Za-z0-9]{6}_[A-Za-z0-9]{29}/, /_mmk/), maskOnly: true },
  { label: 'authress-key', name: 'Authress key', pattern: infixed(/[a-z]{2,8}_[A-Za-z0-9]{5,30}\.[A-Za-z0-9]{4,6}/, /\.acc[_-]/, /[A-Za-z0-9-]{10,32}\.[\w+/=-]{30,120}/), maskOnly: true },
];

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
