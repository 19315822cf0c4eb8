/** A program's options become the text fields of a link, and so meet the same parser. */

import { BadInput, excerpt, refuse } from '../game/bad-input.ts';
import { parseChallenge } from '../game/challenge.ts';
import type { Fields, RuleValues } from '../game/fields.ts';
import { parseAnyLink } from '../links/career-link.ts';
import type { Linked } from '../links/result-link.ts';
import { complaintText } from '../words/bad-input.ts';

type OptionName<Name> = Name extends `${infer First}-${infer Rest}` ? `${First}${Capitalize<Rest>}` : Name;

/** The rules' fields, in camel case. Each may also be text, as it would be typed: `accuracy: '85%'`. */
export type RulesOptions = {
  [Name in keyof RuleValues as OptionName<Name>]?: Readonly<RuleValues[Name]> | number | string;
};

export interface ChallengeOptions extends RulesOptions {
  /** Any text. It decides the candidates and the answers. */
  seed?: string | number;
  /** From 1 to 100. 1 if left out. */
  rounds?: number | string;
  /** Each round starts at a hard call. */
  calls?: boolean | number | string;
  /** Makes the rounds one firm, with this many asks between them. */
  purse?: number | string;
  /** How many good hires open the firm. More than half of the rounds if left out. */
  goodHires?: number | string;
  /** A link, in place of the rules, the seed and the rounds. */
  link?: string;
  /** The player's name, for the result link. */
  name?: string;
  /** Adds the reason for each costly move, and what would follow each answer. */
  why?: boolean;
}

export type WithPurse = Required<Pick<ChallengeOptions, 'purse'>>;

export interface ReviewOptions extends ChallengeOptions {
  /** A letter for each move (p, a or h): one text for each round, or all of them with commas between. */
  moves?: string | readonly string[];
}

const optionName = (field: string): string => field.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

function textOf(name: string, value: unknown): string {
  const isPlain = (item: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof item);
  if ([value].flat().every(isPlain)) return String(value);
  return refuse(name, 'option', value === null ? 'null' : typeof value);
}

/** `fields` are the names that may be given, as a link spells them. */
export function fieldsFromOptions(options: object, fields: string[]): Fields {
  if (typeof options !== 'object' || options === null) throw new BadInput('options', 'options.notAnObject');
  const names = fields.map(optionName);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => {
      const field = fields[names.indexOf(name)];
      if (!field) throw new BadInput(excerpt(name), 'options.unknown', { choices: names.join(', ') });
      return [field, textOf(name, value)];
    }),
  );
}

function needSeed(): never {
  throw new BadInput('seed', 'options.noSeed');
}

/** What the link holds, or without one what the other fields say. */
export function linkedBy({ link, ...others }: Fields): Linked {
  if (link === undefined) return { challenge: parseChallenge(others, needSeed) };
  const linked = parseAnyLink(link);
  const [clash] = Object.keys(others);
  if (clash) throw new BadInput(clash, 'options.setByLink');
  return linked;
}

/** Inside the game a BadInput has only its code. One that leaves it has its sentence as its message. */
export function withWordedErrors<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof BadInput) throw new BadInput(error.field, error.code, error.facts, complaintText(error));
    throw error;
  }
}
