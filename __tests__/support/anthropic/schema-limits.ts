import type { Body } from './body';

type Schema = Record<string, unknown>;

const UNSUPPORTED = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
  'oneOf',
  'not',
];

const members = (value: unknown) => Object.values(value ?? {}) as Schema[];

/** Every subschema with references expanded; a reference that loops or leads nowhere is yielded as text. */
function* subschemas(schema: Schema, root: Schema, followed: string[] = []): Generator<Schema | string> {
  yield schema;
  const ref = schema.$ref;
  if (typeof ref === 'string') {
    const target = ref
      .split('/')
      .slice(1)
      .reduce<Schema | undefined>((node, key) => node?.[key] as Schema, root);
    if (!ref.startsWith('#') || !target) yield `Reference ${ref} cannot be resolved`;
    else if (followed.includes(ref)) yield 'Recursive schemas are not supported';
    else yield* subschemas(target, root, [...followed, ref]);
  }
  const items = schema.items ? [schema.items] : [];
  for (const child of [schema.properties, schema.anyOf, schema.allOf, items].flatMap(members)) {
    yield* subschemas(child, root, followed);
  }
}

/** The limits of structured output, counted over the answer format and all strict tools together. */
export function* schemaProblems(body: Body) {
  const roots = body.tools.flatMap((tool, index): [string, Schema][] =>
    tool.strict ? [[`tools.${index}.input_schema`, tool.input_schema]] : [],
  );
  if (roots.length > 20) yield `Too many strict tools (${roots.length}). The limit is 20.`;
  const format = body.output_config?.format;
  if (format) roots.push(['output_config.format.schema', format.schema]);

  let optional = 0;
  let unions = 0;
  for (const [where, root] of roots) {
    for (const schema of subschemas(root, root)) {
      if (typeof schema === 'string') {
        yield `${where}: ${schema}`;
        continue;
      }
      const keyword = UNSUPPORTED.find((name) => name in schema);
      if (keyword) yield `${where}: property '${keyword}' is not supported`;
      if (Number(schema.minItems) > 1)
        yield `${where}: 'minItems' values other than 0 or 1 are not supported`;
      if ([schema.type].flat().includes('object') && schema.additionalProperties !== false) {
        yield `${where}: For 'object' type, 'additionalProperties' must be explicitly set to false`;
      }
      const required = (schema.required ?? []) as string[];
      optional += Object.keys(schema.properties ?? {}).filter((name) => !required.includes(name)).length;
      unions += members(schema.properties).filter(({ anyOf, type }) => anyOf || Array.isArray(type)).length;
    }
  }
  if (optional > 24) yield `Schemas contain too many optional parameters (${optional}). The limit is 24.`;
  if (unions > 16) yield `Schemas contain too many parameters with union types (${unions}). The limit is 16.`;
}
