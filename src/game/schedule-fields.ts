/**
 * A list of rounds to and from named fields. The plain fields set every round, those after `then-` set the second half,
 * and those after `r2-` set round 2 alone.
 */

import { BadInput, orBadInput, refuse } from './bad-input.ts';
import { EXPERT_FIELDS, type Fields, PLAYABLE_CANDIDATES, parseValues, RULE_FIELDS } from './fields.ts';
import { firmOf, MAX_JOBS, MAX_PURSE, roundsOfFirm, usualGoodHires } from './firm.ts';
import { parseRules, ruleFields, rulesKey } from './rules.ts';
import { isCall, MAX_ROUNDS, partsOf, roundsAlike, rulesAmong } from './schedule.ts';
import { refuseOversizedFirm, refuseOversizedTogether } from './size.ts';
import type { Firm, Round, RoundKind, Schedule } from './types.ts';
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

export const FIRM_FIELDS = ['purse', 'good-hires'];

export const SCHEDULE_FIELDS = [
  ...RULE_FIELDS,
  'rounds',
  ...LATER_FIELDS,
  'calls',
  ...FIRM_FIELDS,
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

function parseRounds(fields: Fields, limit?: number): Schedule {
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

const isAsks = (field: string): boolean => /(^|-)asks$/.test(field);

function parseFirm(fields: Fields, limit?: number): Firm {
  const purse = parseWhole('purse', fields.purse ?? '', 0, MAX_PURSE);
  const isCalls = (field: string): boolean =>
    field.endsWith('calls') && parseKind(field, fields[field] ?? '') !== 'whole';
  const other = givenIn(fields).find((field) => isAmong(SCHEDULE_FIELDS, field) && (isAsks(field) || isCalls(field)));
  if (other) throw new BadInput(other, 'firm.andOther', { other: 'purse' });
  // The jobs are sized together, so each is parsed as if it had no asks.
  const { rounds } = parseRounds({
    ...fields,
    asks: '0',
    ...(laterFieldsIn(fields).length > 0 && { 'then-asks': '0' }),
  });
  if (rounds.length > MAX_JOBS) throw new BadInput('rounds', 'firm.tooManyJobs', { most: MAX_JOBS });
  const usual = `${usualGoodHires(rounds.length)}`;
  const goodHires = parseWhole('good-hires', fields['good-hires'] ?? usual, 1, rounds.length);
  const firm = { jobs: rounds.map(({ rules }) => ({ ...rules, asks: purse })), purse, goodHires };
  refuseOversizedFirm(firm, limit);
  return firm;
}

/** A server passes a lower `limit` on the size of the rules than a browser needs. */
export function parseSchedule(fields: Fields, limit?: number): Schedule {
  if (fields.purse !== undefined) return { rounds: roundsOfFirm(parseFirm(fields, limit)) };
  if (fields['good-hires'] !== undefined) throw new BadInput('good-hires', 'firm.noPurse', { other: 'purse' });
  return parseRounds(fields, limit);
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
  const firm = firmOf({ rounds });
  if (firm) {
    const ofJobs = Object.entries(scheduleFields({ rounds: firm.jobs.map((rules) => ({ rules, kind: 'whole' })) }));
    const ofFirm = { purse: `${firm.purse}`, 'good-hires': `${firm.goodHires}` };
    return { ...ofFirm, ...Object.fromEntries(ofJobs.filter(([name]) => !isAsks(name))) };
  }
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
