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

/** One that a page may show, where the others are for whoever writes a program. */
export const refusalOf = (status: ContentfulStatusCode, code: RefusalCode, facts: Facts = {}): Refusal =>
  new Refusal(status, t(code, facts), { code, facts });
