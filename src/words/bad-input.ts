import { BadInput, excerpt } from '../game/bad-input.ts';
import catalogue from './en/bad-input.json';
import { plainWordsOf } from './say.ts';

const t = plainWordsOf(catalogue);

/** `expected` is what the field accepts, such as "a folder". */
export const mustBeText = (field: string, expected: string, typed: string): string =>
  t(typed.trim() === '' ? 'mustBe.empty' : 'mustBe.wrong', { field, expected, typed: excerpt(typed) });

/** One sentence that names the field and what it accepts. */
export function complaintText({ field, code, facts }: BadInput): string {
  const text = t(code, { ...facts, field });
  return 'typed' in facts ? mustBeText(field, text, `${facts.typed}`) : text;
}

/** What to show under a form's field: the complaint, if parsing ended in one, about `field` if that is given. */
export const complaintIn = (parsed: unknown, field?: string): string | undefined =>
  parsed instanceof BadInput && (field ?? parsed.field) === parsed.field ? complaintText(parsed) : undefined;
