import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { Facts } from '../game/bad-input.ts';
import { type RefusalCode, t } from '../words/refusals.ts';

/** A request that is turned down. The message says what to do. */
export class Refusal extends Error {
  readonly status: ContentfulStatusCode;
  readonly reason?: { code: RefusalCode; facts: Facts };

  constructor(status: ContentfulStatusCode, message: string, reason?: Refusal['reason']) {
    super(message);
    this.status = status;
    this.reason = reason;
  }
}

/**
 * A refusal that a page may show. It has a code, so that the page can translate it. Other refusals are only for
 * programmers.
 */
export const refusalOf = (status: ContentfulStatusCode, code: RefusalCode, facts: Facts = {}): Refusal =>
  new Refusal(status, t(code, facts), { code, facts });
