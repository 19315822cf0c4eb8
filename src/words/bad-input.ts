import { BadInput, excerpt } from '../game/bad-input.ts';
import type { RuleName } from '../game/fields.ts';
import { LATER_PREFIX, ROUND_PREFIX } from '../game/schedule-fields.ts';
import catalogue from './en/bad-input.json';
import { plainWordsOf } from './say.ts';

const t = plainWordsOf('bad-input', catalogue);

/** `expected` is what the field accepts, such as "a folder". */
export const mustBeText = (field: string, expected: string, typed: string): string =>
  t(typed.trim() === '' ? 'mustBe.empty' : 'mustBe.wrong', { field, expected, typed: excerpt(typed) });

/** One sentence that names the field and what it accepts. */
export function complaintText({ field, code, facts }: BadInput): string {
  const text = t(code, { ...facts, field });
  return 'typed' in facts ? mustBeText(field, text, `${facts.typed}`) : text;
}

type FormField =
  RuleName | 'rounds' | 'seed' | 'exercise' | 'name' | 'code' | 'daily' | 'calls' | 'purse' | 'good-hires' | 'guess';

export function fieldLabel(field: string): string {
  if (field.startsWith(LATER_PREFIX)) return t('laterField', { field: fieldLabel(field.slice(LATER_PREFIX.length)) });
  const [prefix, round] = ROUND_PREFIX.exec(field) ?? [];
  if (prefix) return t('roundField', { field: fieldLabel(field.slice(prefix.length)), round });
  return field in catalogue.field ? t(`field.${field as FormField}`) : field;
}

/** The same for a form, where a field goes by its label, and not by its name in a link. */
export function formComplaint({ field, code, facts }: BadInput): string {
  const others = ['other', 'best', 'not']
    .filter((name) => name in facts)
    .map((name) => [name, fieldLabel(`${facts[name]}`)]);
  return complaintText(new BadInput(fieldLabel(field), code, { ...facts, ...Object.fromEntries(others) }));
}

/** What to show under a form's field: the complaint, if parsing ended in one, about `field` if that is given. */
export const complaintIn = (parsed: unknown, field?: string): string | undefined =>
  parsed instanceof BadInput && (field ?? parsed.field) === parsed.field ? formComplaint(parsed) : undefined;
