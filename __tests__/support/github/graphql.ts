import type { GraphQLFieldResolver, GraphQLResolveInfo } from 'graphql';
import { z } from 'zod';
import { importOnce } from '../import-once';
import { graph, GraphError, type Page } from './graph';
import { validated, type Call, type Result } from './route';

const MAX_NODES = 500_000;

const requestSchema = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
});

/** Call it before timing anything. */
export const loadSchema = () =>
  importOnce<typeof import('./schema.js')>(new URL('./schema.js', import.meta.url));

function checkPage({ first, last }: Page, { fieldName, fieldNodes }: GraphQLResolveInfo) {
  const size = first ?? last;
  const onlyCounted = fieldNodes.every((node) =>
    node.selectionSet?.selections.every((field) => 'name' in field && field.name.value === 'totalCount'),
  );
  if (size == null ? !onlyCounted : first != null && last != null) {
    throw new GraphError(
      'MISSING_PAGINATION_BOUNDARIES',
      `You must provide one \`first\` or \`last\` value to paginate the \`${fieldName}\` connection.`,
    );
  }
  if (size != null && (size < 1 || size > 100)) {
    throw new GraphError(
      'EXCESSIVE_PAGINATION',
      `Requesting ${size} records on the \`${fieldName}\` connection is outside the limits of 1 to 100 records.`,
    );
  }
}

/** The most nodes that a selection could return, which GitHub limits whatever the data holds. */
function possibleNodes(
  set: GraphQLResolveInfo['operation']['selectionSet'] | undefined,
  info: GraphQLResolveInfo,
): number {
  const counts = (set?.selections ?? []).map((node) => {
    if (node.kind === 'FragmentSpread')
      return possibleNodes(info.fragments[node.name.value]?.selectionSet, info);
    const inside = possibleNodes(node.selectionSet, info);
    const size =
      node.kind === 'Field' &&
      node.arguments?.find(({ name }) => ['first', 'last'].includes(name.value))?.value;
    if (!size) return inside;
    return (
      Number(
        size.kind === 'Variable'
          ? (info.variableValues[size.name.value] ?? 0)
          : 'value' in size && size.value,
      ) *
      (1 + inside)
    );
  });
  return counts.reduce((sum, count) => sum + count, 0);
}

const fieldResolver: GraphQLFieldResolver<Record<string, unknown>, unknown> = (source, args, _, info) => {
  if (!info.path.prev && possibleNodes(info.operation.selectionSet, info) > MAX_NODES) {
    throw new GraphError(
      'MAX_NODE_LIMIT_EXCEEDED',
      `This query requests more than ${MAX_NODES} possible nodes.`,
    );
  }
  if (!(info.fieldName in source)) {
    throw new Error(
      `The loopback GitHub does not serve ${info.parentType.name}.${info.fieldName}. Add it to graph.ts.`,
    );
  }
  if (/Connection!?$/.test(String(info.returnType))) checkPage(args, info);
  const value = source[info.fieldName];
  return typeof value === 'function' ? value(args) : value;
};

export async function serveGraphql(call: Call): Promise<Result> {
  const { query, variables, operationName } = validated(requestSchema, call);
  const { graphql, schema } = await loadSchema();
  const { data, errors } = await graphql({
    schema,
    source: query,
    variableValues: variables,
    operationName,
    rootValue: graph(call.site, call.viewer),
    fieldResolver,
  });
  const typed = errors?.map((error) => ({
    type: (error.originalError as GraphError | undefined)?.type,
    ...error.toJSON(),
  }));
  return { body: { data, errors: typed } };
}
