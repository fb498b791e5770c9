import type { ServerResponse } from 'node:http';
import { type Limits, ModelClient } from '../../../src/model/client';
import { type Access, connect } from '../../../src/model/connection';
import { Conversation } from '../../../src/model/conversation';
import { classify, wasFree } from '../../../src/model/failure';
import { listen } from '../http';

export const SONNET = 'claude-sonnet-5-5';
export const SCHEMA = { type: 'object', properties: {}, additionalProperties: false };

/** One bare call, with no retry of ours around it. */
export async function caller(access: Partial<Access>, signal = new AbortController().signal) {
  const connection = (await connect({ env: {}, fetch, ...access }))!;
  return (model = SONNET) =>
    connection
      .stream({ model, max_tokens: 100, messages: [{ role: 'user', content: 'Hi' }] }, signal)
      .finalMessage();
}

export async function failureOf(access: Partial<Access>, model = SONNET) {
  const error = await (await caller(access))(model).catch((thrown) => thrown);
  const { kind, message, crowded } = classify(error, model, 'verifier.model');
  return { kind, message, crowded, free: wasFree(error) };
}

/** A conversation as a reviewer holds it. */
export async function converse(
  access: Partial<Access>,
  { model = SONNET, ...more }: Partial<Limits> & { model?: string } = {},
) {
  const limits = { concurrency: 1, budgetUsd: 5, deadline: Date.now() + 60_000, ...more };
  const client = new ModelClient((await connect({ env: {}, fetch, ...access }))!, limits);
  const answer = await client.withPriority((priority) =>
    new Conversation(client, {
      priority,
      reviewer: 'logic',
      model,
      effort: 'medium',
      setting: 'model',
      system: 'Review. '.repeat(400),
      shared: 'The change.',
      tools: [
        { name: 'look', description: 'Look.', inputSchema: { type: 'object' }, run: async () => 'Seen.' },
      ],
      schema: SCHEMA,
      sanitize: (result) => result,
      toolTurns: 6,
      lastCall: 'Answer.',
    }).say('Go.'),
  );
  client.close();
  return { answer, calls: client.calls, budgetUsedUsd: client.budgetUsedUsd };
}

/** Signs in at a server that never answers, and cancels the call once that server is reached. */
export async function cancelledDuringSignIn(accessAt: (url: string) => Promise<Partial<Access>>) {
  const controller = new AbortController();
  let held: ServerResponse | undefined;
  const { url } = await listen(async (_, response) => {
    held = response;
    controller.abort();
  });
  const call = await caller(await accessAt(url), controller.signal);
  // Google's library retries a dropped sign-in, on timers that would outlive the test. A refusal ends it.
  return call().finally(() => held?.writeHead(400).end());
}
