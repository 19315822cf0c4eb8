/** Requests to the rooms server. They are plain HTTP, which any proxy lets through. */

import { useEffect, useState } from 'preact/hooks';
import { BadInput, type Complaint, type Facts } from '../../../game/bad-input.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { type RefusalCode, t as refusals } from '../../../words/refusals.ts';
import { roomsWords as t } from '../../../words/student-words.ts';

/** The server answered, and said no. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Something between the page and the server, such as a proxy or a firewall, said no in its place. */
class Blocked extends Error {}

type RefusalReply = { error: string; facts?: Facts } & ({ field: string; code: Complaint } | { code?: RefusalCode });

/** In the page's language, unless the server is newer, and has a code that is unknown here. */
export function refusalText(reply: RefusalReply): string {
  const { error, code, facts } = reply;
  if (!code) return error;
  const text =
    'field' in reply
      ? formComplaint(new BadInput(reply.field, reply.code, facts))
      : refusals(code as RefusalCode, facts);
  return text.includes(code) ? error : text;
}

/** With a body it is a POST, and otherwise a GET. */
export interface ApiRequest {
  key?: string;
  body?: object;
}

const TIMEOUT = 8000;

/** Throws Refused, or anything else if the server was not reached. A Wi-Fi login page counts as not reached. */
export async function request<Reply>(path: string, { body, key }: ApiRequest = {}): Promise<Reply> {
  const timeout = new AbortController();
  setTimeout(() => timeout.abort(), TIMEOUT);
  const response = await fetch(`./api/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { ...(body && { 'Content-Type': 'application/json' }), ...(key && { 'X-Room-Key': key }) },
    body: body && JSON.stringify(body),
    signal: timeout.signal,
  });
  if (response.ok) return response.json();
  const { status } = response;
  const reply = await response.json().catch(() => undefined);
  if (typeof reply?.error === 'string') throw new Refused(status, refusalText(reply));
  // From 502 on, a proxy is saying that the server itself is down.
  if (status >= 502) throw new Error(response.statusText);
  throw new Blocked(t(status === 401 || status === 407 ? 'needsPassword' : 'blocked', { status }));
}

/** Waits, but no longer than it takes the network to return or the phone to wake. */
export function pause(time: number): Promise<void> {
  const stop = new AbortController();
  return new Promise<void>((resolve) => {
    setTimeout(resolve, time);
    for (const type of ['online', 'visibilitychange']) addEventListener(type, () => resolve(), { signal: stop.signal });
  }).finally(() => stop.abort());
}

export interface Connection {
  signal: AbortSignal;
  /**
   * Called with null when the server answers. Otherwise it is called with the cause, which is empty if that is unknown.
   */
  onDown(cause: string | null): void;
}

/** A connection that lasts as long as the component, and what to say while it is down. */
export function useConnection(): [connection: Connection, downText: (ifCauseUnknown: string) => string] {
  const [cause, onDown] = useState<string | null>(null);
  const [stop] = useState(() => new AbortController());
  useEffect(() => () => stop.abort(), []);
  return [{ signal: stop.signal, onDown }, (ifCauseUnknown) => (cause === null ? '' : cause || ifCauseUnknown)];
}

/** Tries until the server answers. It is only for requests that are safe to send twice. Once aborted, it never settles. */
export async function requestUntilAnswered<Reply>(
  { signal, onDown }: Connection,
  path: string,
  options: ApiRequest,
): Promise<Reply> {
  for (let tries = 0; !signal.aborted; tries++) {
    const outcome = await request<Reply>(path, options).then(
      (reply) => ({ reply }),
      (error: unknown) => ({ error }),
    );
    const answered = 'reply' in outcome || outcome.error instanceof Refused;
    onDown(answered ? null : outcome.error instanceof Blocked ? outcome.error.message : '');
    if (signal.aborted) break;
    if ('reply' in outcome) return outcome.reply;
    if (answered) throw outcome.error;
    // Spread out, so that a hall does not come back all in the same instant.
    await pause(Math.min(3000, 400 * 2 ** tries) * (0.6 + 0.4 * Math.random()));
  }
  return new Promise(() => {});
}

export const isUnanswered = (error: unknown): boolean => !(error instanceof Refused || error instanceof Blocked);

export function problemText(error: unknown): string {
  if (error instanceof BadInput) return formComplaint(error);
  return isUnanswered(error) ? t('noAnswer') : (error as Error).message;
}

export const roomPath = (code: string, rest = ''): string => `rooms/${encodeURIComponent(code)}${rest}`;
