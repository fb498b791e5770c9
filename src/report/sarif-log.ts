import { z } from 'zod';

// The parts of another tool's SARIF that we read. A field that is null or mistyped counts as absent.

function maybe<T>(schema: z.ZodType<T>): z.ZodCatch<z.ZodOptional<z.ZodType<T>>> {
  return schema.optional().catch(undefined);
}

/** A bad entry keeps its place, because others are referred to by index. */
function listOf<T>(item: z.ZodType<T>): z.ZodType<(T | undefined)[]> {
  return z.array(maybe(item)).catch([]);
}

const text = maybe(z.string());
const index = maybe(z.int().min(0));
const line = maybe(z.int().min(1));
const level = maybe(z.enum(['error', 'warning', 'note', 'none']));
const described = z.object({ text });
const properties = maybe(z.object({ 'security-severity': maybe(z.coerce.number()) }));

const artifactLocation = z.object({ uri: text, uriBaseId: text, index });
export type ArtifactLocation = z.infer<typeof artifactLocation>;

const rule = z.object({
  id: text,
  shortDescription: maybe(described),
  messageStrings: maybe(z.record(z.string(), described)),
  defaultConfiguration: maybe(z.object({ level })),
  properties,
});
export type SarifRule = z.infer<typeof rule>;

const component = z.object({ name: text, rules: listOf(rule) });

const result = z.object({
  ruleId: text,
  ruleIndex: index,
  rule: maybe(z.object({ id: text, index, toolComponent: maybe(z.object({ index })) })),
  kind: text,
  level,
  baselineState: text,
  message: maybe(z.object({ text, markdown: text, id: text, arguments: maybe(z.array(z.string())) })),
  suppressions: listOf(z.object({ status: text })),
  locations: listOf(
    z.object({
      physicalLocation: z.object({
        artifactLocation,
        region: maybe(z.object({ startLine: line, endLine: line })),
      }),
    }),
  ),
  properties,
});
export type SarifResult = z.infer<typeof result>;

const run = z.object({
  tool: z.object({ driver: component, extensions: listOf(component) }),
  originalUriBaseIds: maybe(z.record(z.string(), artifactLocation)),
  artifacts: listOf(z.object({ location: artifactLocation })),
  invocations: listOf(z.object({ executionSuccessful: maybe(z.boolean()) })),
  results: listOf(result),
});
export type SarifRun = z.infer<typeof run>;

export const logSchema = z.object({ runs: z.array(run) });
