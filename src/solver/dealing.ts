/** The deal of any round of a game, whole or from a hard call. A seed keeps its deal, so what this computes must never change. */

import { BadInput } from '../game/bad-input.ts';
import { kindOf, partsOf, rulesOf } from '../game/challenge.ts';
import { pick, shuffled, streamFor } from '../game/chance.ts';
import { type Dealt, dealRound, seedOf } from '../game/deal.ts';
import { allowsTests } from '../game/expert.ts';
import { contendersIn, lowestWinningRank } from '../game/goal.ts';
import { recentOf } from '../game/recent.ts';
import { ladderOf } from '../game/round.ts';
import { rulesKey } from '../game/rules.ts';
import type { Deal, Position, RoundKind, Rules, Schedule, Seen } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import { dealFrom } from './deal-from.ts';
import { type HardCall, hardCallsOf } from './hard-calls.ts';

const EASY_FROM = 0.15;
const HARD_UP_TO = 0.12;

const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)].sort();

function isOfKind(rules: Rules, { position, move, lesson, margin }: HardCall, kind: RoundKind): boolean {
  if (kind === 'settle') return move === 'hire' && position.rank === lowestWinningRank(rules);
  if (kind === 'easy') return margin >= EASY_FROM;
  return kind === 'hard' ? margin <= HARD_UP_TO : kind === 'any' || kind === lesson;
}

/** The right moves take turns in a shuffled order. Each lesson of that move is then as likely, and each call of that lesson. */
function chosenCall(calls: HardCall[], round: number, seed: string, random: () => number): HardCall {
  const moves = distinct(calls.map(({ move }) => move));
  const turns = moves.length * 2;
  const order = shuffled(turns, streamFor(`turns:${Math.ceil(round / turns)}:${seed}`));
  const withMove = calls.filter(({ move }) => move === moves[order[(round - 1) % turns] % moves.length]);
  const lesson = pick(distinct(withMove.map((call) => call.lesson)), random);
  return pick(
    withMove.filter((call) => call.lesson === lesson),
    random,
  );
}

const LINES_TRIED = 12;

/** A line that leads to the position. Of several, it is the one in which the colleague seems to have played most sensibly. */
function lineTo(rules: Rules, { candidate, rank, answers, tests }: Position, random: () => number): Seen {
  const lines = Array.from({ length: LINES_TRIED }, () => {
    const earlier = Array.from({ length: candidate - 1 }, (_, index) => 1 + Math.floor(random() * (index + 1)));
    const contenders = contendersIn(rules, earlier);
    const worthOfAsking = (each: number): number => (contenders.includes(each) ? each : -each);
    const asked = ladderOf([...earlier, rank])
      .slice(lowestWinningRank(rules))
      .filter((each) => each < candidate)
      .sort((a, b) => worthOfAsking(b) - worthOfAsking(a))
      .slice(0, tests.length)
      .sort((a, b) => a - b);
    const wasted = allowsTests(rules) ? [] : asked.filter((each) => !contenders.includes(each));
    const missed = contenders.filter((each) => !asked.includes(each));
    const heard = [
      ...asked.map((each, index) => ({ candidate: each, answer: tests[index] })),
      ...answers.map((answer) => ({ candidate, answer })),
    ];
    return { ranks: [...earlier, rank], heard, oddness: wasted.length * candidate + Math.max(0, ...missed) };
  });
  return lines.reduce((best, line) => (line.oddness < best.oddness ? line : best));
}

function* callsUnder(rules: Rules): Work<HardCall[]> {
  const calls = yield* hardCallsOf(rules);
  if (calls.length === 0) throw new BadInput('calls', 'rules.noCalls');
  return calls;
}

export function* refuseIfNoCalls(schedule: Schedule): Work<void> {
  for (const { rules } of schedule.calls ? partsOf(schedule) : []) yield* callsUnder(rules);
}

/** A room deals a player's round again at every move. */
const recentlyDealt = recentOf<string, Deal>(2000);

export function* dealing(game: Dealt, round: number): Work<Deal> {
  const [rules, kind, seed] = [rulesOf(game.challenge, round), kindOf(game.challenge, round), seedOf(game)];
  if (kind === 'whole') return dealRound(rules, seed, round);
  const calls = yield* callsUnder(rules);
  const key = `call:${round}:${kind}:${rulesKey(rules)}:${seed}`;
  return recentlyDealt(key, () => {
    const random = streamFor(key);
    const ofKind = calls.filter((call) => isOfKind(rules, call, kind));
    const { position } = chosenCall(ofKind.length > 0 ? ofKind : calls, round, seed, random);
    return dealFrom(rules, lineTo(rules, position, random), key);
  });
}

export const dealOf = (game: Dealt, round: number): Deal => finish(dealing(game, round));
