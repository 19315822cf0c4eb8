/**
 * A list of rounds to and from named fields. The plain fields set every round, those after `then-` set the second half,
 * and those after `r2-` set round 2 alone.
 */

import { BadInput, orBadInput, refuse } from './bad-input.ts';
import { EXPERT_FIELDS, type Fields, PLAYABLE_CANDIDATES, parseValues, RULE_FIELDS } from './fields.ts';
import { parseRules, ruleFields, rulesKey } from './rules.ts';
import { isCall, MAX_ROUNDS, partsOf, roundsAlike, rulesAmong } from './schedule.ts';
import { refuseOversizedTogether } from './size.ts';
import type { Round, RoundKind, Schedule } from './types.ts';
import { folded, parseSwitch, parseWhole } from './values.ts';

export const LATER_PREFIX = 'then-';
export const LATER_FIELDS = RULE_FIELDS.map((name) => LATER_PREFIX + name);

/** What one round may have of its own. */
export const ROUND_FIELDS = [...RULE_FIELDS, 'calls'];
export const ROUND_PREFIX = /^r(\d+)-/;
const prefixFor = (round: number): string => `r${round}-`;

const roundNamedBy = (field: string): number => Number(ROUND_PREFIX.exec(field)?.[1]);

/** In a list of names, `rN-goal` stands for `r1-goal`, `r2-goal` and so on. */
export const isAmong = (names: readonly string[], name: string): boolean =>
  names.includes(name.replace(ROUND_PREFIX, 'rN-'));

export const SCHEDULE_FIELDS = [
  ...RULE_FIELDS,
  'rounds',
  ...LATER_FIELDS,
  'calls',
  ...ROUND_FIELDS.map((name) => `rN-${name}`),
];

const givenIn = (fields: Fields): string[] => Object.keys(fields).filter((name) => fields[name] !== undefined);

export const laterFieldsIn = (fields: Fields): string[] =>
  givenIn(fields).filter((name) => LATER_FIELDS.includes(name));

export const roundFieldsIn = (fields: Fields): string[] => givenIn(fields).filter((name) => ROUND_PREFIX.test(name));

/** How many rounds there are if the fields do not say. */
export const fewestRoundsFor = (fields: Fields): number =>
  Math.max(laterFieldsIn(fields).length > 0 ? 2 : 1, ...roundFieldsIn(fields).map(roundNamedBy));

const isExpertField = (name: string): boolean => EXPERT_FIELDS.some((each) => each === name);

const NAMED_KINDS = [
  ...(['easy', 'hard', 'settle', 'ask', 'again', 'test', 'keep'] as const),
  ...(['take', 'doubt', 'obey', 'overrule', 'leap', 'wait'] as const),
] satisfies RoundKind[];

const kindIf = (isOn: boolean): RoundKind => (isOn ? 'any' : 'whole');

function parseKind(field: string, text: string): RoundKind {
  const isOn = orBadInput(() => parseSwitch(field, text));
  if (!(isOn instanceof BadInput)) return kindIf(isOn);
  const choices = ['0', '1', ...NAMED_KINDS].join(', ');
  return NAMED_KINDS.find((kind) => kind === folded(text)) ?? refuse(field, 'oneOf', text, { choices });
}

const kindText = (kind: RoundKind): string => (kind === 'whole' ? '0' : kind === 'any' ? '1' : kind);

/** The fields of one round's rules, with the link's own filled in. Any field of an expert replaces the whole expert. */
function filledIn(fields: Fields, prefix: string): Fields {
  const hasOwnExpert = EXPERT_FIELDS.some((name) => fields[prefix + name] !== undefined);
  const inherited = (name: string): string | undefined =>
    hasOwnExpert && isExpertField(name) ? undefined : fields[name];
  return Object.fromEntries(RULE_FIELDS.map((name) => [prefix + name, fields[prefix + name] ?? inherited(name)]));
}

function refuseMissingRounds(own: string[], last: number): void {
  const stray = own.find((field) => field.startsWith('r0') || roundNamedBy(field) > last);
  if (stray) throw new BadInput(stray, 'rules.noSuchRound', { last });
}

function parseEachRound(fields: Fields, own: string[], kind: RoundKind, limit?: number): Round[] {
  // A fault in a field that the rounds share is told by that field's own name.
  parseValues(fields, '', PLAYABLE_CANDIDATES);
  refuseMissingRounds(own, MAX_ROUNDS);
  const length = parseWhole('rounds', fields.rounds ?? `${fewestRoundsFor(fields)}`, 1, MAX_ROUNDS);
  refuseMissingRounds(own, length);
  return Array.from({ length }, (_, index) => {
    const prefix = prefixFor(index + 1);
    const hasOwnRules = RULE_FIELDS.some((name) => fields[prefix + name] !== undefined);
    const ownKind = fields[`${prefix}calls`];
    return {
      rules: hasOwnRules ? parseRules(filledIn(fields, prefix), { prefix, limit }) : parseRules(fields, { limit }),
      kind: ownKind === undefined ? kind : parseKind(`${prefix}calls`, ownKind),
    };
  });
}

/** A server passes a lower `limit` on the size of the rules than a browser needs. */
export function parseSchedule(fields: Fields, limit?: number): Schedule {
  const kind = kindIf(parseSwitch('calls', fields.calls ?? '0'));
  const [[later], own] = [laterFieldsIn(fields), roundFieldsIn(fields)];
  if (own.length > 0) {
    if (later) throw new BadInput(own[0], 'rules.halvesAndRounds', { other: later });
    const rounds = parseEachRound(fields, own, kind, limit);
    refuseOversizedTogether(rulesAmong(rounds), limit);
    return { rounds };
  }
  const first = { rules: parseRules(fields, { limit }), kind };
  const fewest = fewestRoundsFor(fields);
  const length = parseWhole('rounds', fields.rounds ?? `${fewest}`, fewest, MAX_ROUNDS);
  if (!later) return { rounds: roundsAlike(length, first) };
  const second = { rules: parseRules(fields, { prefix: LATER_PREFIX, limit }), kind };
  const half = Math.ceil(length / 2);
  return {
    rounds: [...roundsAlike(half, first), { ...second, startsPart: true }, ...roundsAlike(length - half - 1, second)],
  };
}

/** The commonest rules stand for all. Each round then names what it has that is different. */
function eachRoundFields(rounds: Round[], usualKind: RoundKind): Record<string, string> {
  const written = rounds.map(({ rules }) => ruleFields(rules));
  const keys = rounds.map(({ rules }) => rulesKey(rules));
  const counts = keys.map((key) => keys.filter((other) => other === key).length);
  const commonest = written[counts.indexOf(Math.max(...counts))];
  // A rule that some round is without is left to the others to name.
  const isShared = (name: string): boolean => isExpertField(name) || written.every((each) => name in each);
  const shared = Object.fromEntries(Object.entries(commonest).filter(([name]) => isShared(name)));
  const own = written.flatMap((each, index) => {
    const differs = (name: string): boolean => each[name] !== shared[name];
    const { kind } = rounds[index];
    return [
      ...Object.entries(each).filter(([name]) => (isExpertField(name) ? EXPERT_FIELDS.some(differs) : differs(name))),
      ...(kind === usualKind ? [] : [['calls', kindText(kind)]]),
    ].map(([name, text]) => [prefixFor(index + 1) + name, text]);
  });
  return { ...shared, ...Object.fromEntries(own) };
}

/**
 * The inverse of `parseSchedule`, in the oldest fields that can hold the rounds. A result's check value covers this
 * spelling, so it must never change.
 */
export function scheduleFields({ rounds }: Schedule): Record<string, string> {
  const [first, second, third] = partsOf({ rounds });
  const kind = kindIf(rounds.every(isCall));
  const isOneOrHalves = !second || (!third && first.lastRound === Math.ceil(rounds.length / 2));
  return {
    ...(isOneOrHalves && rounds.every((round) => round.kind === kind)
      ? { ...ruleFields(first.rules), ...(second && ruleFields(second.rules, LATER_PREFIX)) }
      : eachRoundFields(rounds, kind)),
    ...(kind !== 'whole' && { calls: '1' }),
    rounds: `${rounds.length}`,
  };
}
