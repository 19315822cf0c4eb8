/** A fault in what someone typed or sent. Its message is one sentence, fit to show them. */
export class BadInput extends Error {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}

/** Runs a parser, and returns its complaint in place of throwing it. */
export function orBadInput<T>(parse: () => T): T | BadInput {
  try {
    return parse();
  } catch (error) {
    if (error instanceof BadInput) return error;
    throw error;
  }
}

/** Someone's text, short and on one line, for use inside a message. */
export function excerpt(text: string, length = 40): string {
  const start = [...text.slice(0, 2 * length).replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')];
  return `${start.slice(0, length).join('')}${start.length > length ? '…' : ''}`;
}

export const quoted = (text: string): string => `"${excerpt(text)}"`;
