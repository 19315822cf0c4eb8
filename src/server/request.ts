/** What the routes read from a request. */

import { isIP } from 'node:net';
import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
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

/** Reads Node's own stream, which is much cheaper than making a web Request for every move. */
function readBody({ incoming }: HttpBindings): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
      else reject(new Refusal(413, t('limit.body', { bytes: `${MAX_BODY_BYTES}` })));
    });
    incoming.on('end', () => resolve(Buffer.concat(chunks).toString()));
    incoming.on('error', () => reject(new Refusal(400, t('body.cutShort'))));
  });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim() || '{}');
  } catch {
    return undefined;
  }
}

/** `shape` says what the body should be, for the refusal. */
export async function bodyOf<T>(context: Context<Env>, schema: v.GenericSchema<unknown, T>, shape: string): Promise<T> {
  const data = parseJson(await readBody(context.env));
  const result = v.safeParse(schema, Array.isArray(data) ? undefined : data);
  if (result.success) return result.output;
  const field = result.issues[0].path?.[0].key;
  throw new Refusal(400, t(field ? 'body.wrongField' : 'body.wrong', { field: String(field).slice(0, 40), shape }));
}
