/** Calls to the rooms server: plain requests, which any proxy lets through. */

import { BadInput, type Complaint, type Facts } from '../../../game/bad-input.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { type RefusalCode, t as refusals } from '../../../words/refusals.ts';
import { t } from '../../../words/rooms.ts';

/** The server answered, and said no. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

type RefusalReply = { error: string; facts?: Facts } & ({ field: string; code: Complaint } | { code?: RefusalCode });

/** In the page's language, unless the server is newer, and has a code that is unknown here. */
function refusalText(reply: RefusalReply): string {
  const { error, code, facts } = reply;
  if (!code) return error;
  const text =
    'field' in reply
      ? formComplaint(new BadInput(reply.field, reply.code, facts))
      : refusals(code as RefusalCode, facts);
  return text.includes(code) ? error : text;
}

export interface Call {
  method?: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  key?: string;
  body?: object;
}

const PATIENCE = 8000;

/** Throws Refused, or anything else if the server was not reached. A Wi-Fi login page counts as not reached. */
export async function call<Reply>(
  path: string,
  { body, key, method = body ? 'POST' : 'GET' }: Call = {},
): Promise<Reply> {
  const impatience = new AbortController();
  setTimeout(() => impatience.abort(), PATIENCE);
  const response = await fetch(`./api/${path}`, {
    method,
    headers: { ...(body && { 'Content-Type': 'application/json' }), ...(key && { Authorization: `Bearer ${key}` }) },
    body: body && JSON.stringify(body),
    signal: impatience.signal,
  });
  const reply = await response.json();
  if (response.ok) return reply;
  throw typeof reply.error === 'string'
    ? new Refused(response.status, refusalText(reply))
    : new Error(response.statusText);
}

/** Waits, but no longer than it takes the network to return or the phone to wake. */
export function pause(time: number): Promise<void> {
  const stop = new AbortController();
  return new Promise<void>((resolve) => {
    setTimeout(resolve, time);
    for (const type of ['online', 'visibilitychange']) addEventListener(type, () => resolve(), { signal: stop.signal });
  }).finally(() => stop.abort());
}

export interface Line {
  signal: AbortSignal;
  onReconnecting(reconnecting: boolean): void;
}

/** Tries until the server answers. Only for calls that are safe to send twice. Once aborted, it never settles. */
export async function persist<Reply>({ signal, onReconnecting }: Line, path: string, options: Call): Promise<Reply> {
  for (let tries = 0; !signal.aborted; tries++) {
    const outcome = await call<Reply>(path, options).then(
      (reply) => ({ reply }),
      (error: unknown) => ({ error }),
    );
    const answered = 'reply' in outcome || outcome.error instanceof Refused;
    onReconnecting(!answered);
    if (signal.aborted) break;
    if ('reply' in outcome) return outcome.reply;
    if (answered) throw outcome.error;
    // Spread out, so that a hall does not come back all in the same instant.
    await pause(Math.min(3000, 400 * 2 ** tries) * (0.6 + 0.4 * Math.random()));
  }
  return new Promise(() => {});
}

export function problemText(error: unknown): string {
  if (error instanceof BadInput) return formComplaint(error);
  return error instanceof Refused ? error.message : t('noAnswer');
}

export const roomPath = (code: string, rest = ''): string => `rooms/${encodeURIComponent(code)}${rest}`;
