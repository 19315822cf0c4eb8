import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** A request that is turned down. The message says what to do. */
export class Refusal extends Error {
  readonly status: ContentfulStatusCode;

  constructor(status: ContentfulStatusCode, message: string) {
    super(message);
    this.status = status;
  }
}
