/** What the routes read from a request. */

import { isIP } from 'node:net';
import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import * as v from 'valibot';
import { roomCode } from '../links/room-code.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { MAX_BODY_BYTES } from './limits.ts';
import { Refusal } from './refusal.ts';

export type Env = { Bindings: HttpBindings };

/** A proxy on this machine is believed about the visitor. It writes the last address, and the visitor any before it. */
export function addressOf(context: Context<Env>): string {
  const { socket, headers } = context.env.incoming;
  const address = socket.remoteAddress ?? '';
  const isLocal = /^(?:::ffff:)?127\.|^::1$/.test(address);
  const forwarded = `${headers['x-forwarded-for'] ?? ''}`.split(',').at(-1)?.trim() ?? '';
  return isLocal && isIP(forwarded) ? forwarded : address;
}

export const codeOf = (context: Context<Env>): string => roomCode(context.req.param('code') ?? '');

/** The pages use a header of their own, since a proxy that asks for a password needs Authorization for that. */
export function keyOf(context: Context<Env>): string {
  const { authorization = '', 'x-room-key': key } = context.env.incoming.headers;
  return typeof key === 'string' ? key : (/^Bearer +(\S+)$/i.exec(authorization)?.[1] ?? '');
}

const refuseLargeBody = bodyLimit({
  maxSize: MAX_BODY_BYTES,
  onError() {
    throw new Refusal(413, t('limit.body', { bytes: `${MAX_BODY_BYTES}` }));
  },
});

/** Hono's check makes a web Request, which would nearly halve the moves a second. A body that is surely small is spared it. */
export const limitBody: MiddlewareHandler<Env> = (context, next) => {
  const { 'content-length': length = 0, 'transfer-encoding': isChunked } = context.env.incoming.headers;
  return isChunked || Number(length) > MAX_BODY_BYTES ? refuseLargeBody(context, next) : next();
};

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim() || '{}');
  } catch {
    return undefined;
  }
}

/** `shape` is the key of the words that say what the body should be, for the refusal. */
export async function bodyOf<T>(
  context: Context<Env>,
  schema: v.GenericSchema<unknown, T>,
  shape: Parameters<typeof t>[0],
): Promise<T> {
  const data = parseJson(await context.req.text().catch(() => Promise.reject(new Refusal(400, t('body.cutShort')))));
  const result = v.safeParse(schema, Array.isArray(data) ? undefined : data);
  if (result.success) return result.output;
  const field = result.issues[0].path?.[0].key;
  throw new Refusal(
    400,
    t(field ? 'body.wrongField' : 'body.wrong', { field: String(field).slice(0, 40), shape: t(shape) }),
  );
}
