/** The deal of any round of a game, whole or from a hard call. A seed keeps its deal, so what this computes must never change. */

import { arrivalsOf } from '../game/arrivals.ts';
import { BadInput } from '../game/bad-input.ts';
import { pick, shuffled, streamFor } from '../game/chance.ts';
import { type DealtTo, dealRound, seedOf } from '../game/deal.ts';
import { allowsTests } from '../game/expert.ts';
import { contendersIn, lowestWinningRank } from '../game/goal.ts';
import { recentOf } from '../game/recent.ts';
import { ladderOf } from '../game/round.ts';
import { isCall, kindOf, rulesAmong, rulesOf, startsAtCall } from '../game/schedule.ts';
import type { Challenge, Deal, Position, RoundKind, Rules, Schedule, Seen } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import { dealFrom } from './deal-from.ts';
import { type HardCall, hardCallsOf, isAboutExpert } from './hard-calls.ts';

/** A call is of the kind `easy` or `hard` by its margin, which is the win chance that the next best move gives away. */
const EASY_FROM = 0.15;
const HARD_UP_TO = 0.12;

const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)].sort();

function isOfKind(rules: Rules, { position, move, tactic, margin }: HardCall, kind: RoundKind): boolean {
  if (kind === 'settle') return move === 'hire' && position.rank === lowestWinningRank(rules);
  if (kind === 'easy') return margin >= EASY_FROM;
  return kind === 'hard' ? margin <= HARD_UP_TO : kind === 'any' || kind === tactic;
}

const areAlike = ({ position: one }: HardCall, { position: other }: HardCall): boolean =>
  one.candidate === other.candidate && one.rank === other.rank && `${one.answers}` === `${other.answers}`;

/** Those that pass the test, or all of them if none does. */
function preferring<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}

/**
 * So that no one move is always right, each is the right one twice in a shuffled cycle of rounds. Among that move's
 * tactics, those about the expert come first, and then those that the player has not met yet.
 */
function chosenCall(calls: HardCall[], met: HardCall[], round: number, seed: string, random: () => number): HardCall {
  const moves = distinct(calls.map(({ move }) => move));
  const cycleLength = moves.length * 2;
  const order = shuffled(cycleLength, streamFor(`turns:${Math.ceil(round / cycleLength)}:${seed}`));
  const withMove = calls.filter(({ move }) => move === moves[order[(round - 1) % cycleLength] % moves.length]);
  const aboutExpert = preferring(withMove, isAboutExpert);
  const tactics = distinct(aboutExpert.map(({ tactic }) => tactic));
  const tactic = pick(
    preferring(tactics, (each) => met.every((call) => call.tactic !== each)),
    random,
  );
  const withTactic = withMove.filter((call) => call.tactic === tactic);
  return pick(
    preferring(withTactic, (call) => !met.some((other) => areAlike(call, other))),
    random,
  );
}

const SEARCHES_TRIED = 12;

/** A colleague's search that leads to the position. Of several, it is the one in which they seem to have played most sensibly. */
export function searchLeadingTo(
  rules: Rules,
  { candidate, rank, answers, tests }: Position,
  random: () => number,
): Seen {
  const { drawRank } = arrivalsOf(rules);
  const searches = Array.from({ length: SEARCHES_TRIED }, () => {
    const earlierRanks = Array.from({ length: candidate - 1 }, (_, index) => drawRank(index + 1, random));
    const contenders = contendersIn(rules, earlierRanks);
    // The colleague's asks go to the latest contenders, and if those are too few, to the earliest of the others.
    const worthOfAsking = (each: number): number => (contenders.includes(each) ? each : -each);
    const asked = ladderOf([...earlierRanks, rank])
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
    return { ranks: [...earlierRanks, rank], heard, oddness: wasted.length * candidate + Math.max(0, ...missed) };
  });
  return searches.reduce((best, search) => (search.oddness < best.oddness ? search : best));
}

function* callsUnder(rules: Rules): Work<HardCall[]> {
  const calls = yield* hardCallsOf(rules);
  if (calls.length === 0) throw new BadInput('calls', 'rules.noCalls');
  return calls;
}

export function* refuseIfNoCalls(schedule: Schedule): Work<void> {
  for (const rules of rulesAmong(schedule.rounds.filter(isCall))) yield* callsUnder(rules);
}

/** Within each run of this many rounds, no call comes twice if there is another with its move and tactic. */
const UNREPEATED = 6;

/** A room deals a player's round again at every move, and a call needs those that came before it. */
const recentlyDealt = recentOf<string, { call: HardCall; deal: Deal }>(1000 * UNREPEATED);

/** The rules, as they are written in the name of the stream that draws a call. A new rule appears only where it is set. */
function rulesAsStreamName({ candidates, asks, expert, repeats, ...others }: Rules): string {
  const asking = expert.stranger && repeats ? [...expert.stranger, repeats] : (expert.stranger ?? repeats);
  const set = Object.entries(others).filter(([, value]) => value !== undefined);
  return [candidates, asks, expert.ifBest, expert.ifNot, asking, ...set.sort()].join(' ');
}

function callIn(game: DealtTo, round: number, calls: HardCall[]): { call: HardCall; deal: Deal } {
  const { challenge } = game;
  const [rules, kind, seed] = [rulesOf(challenge, round), kindOf(challenge, round), seedOf(game)];
  const ownRules = rulesAsStreamName(rules);
  const key = `call:${round}:${kind}:${ownRules}:${seed}`;
  const earlierRounds = Array.from({ length: (round - 1) % UNREPEATED }, (_, back) => round - 1 - back).filter(
    (each) => startsAtCall(challenge, each) && rulesAsStreamName(rulesOf(challenge, each)) === ownRules,
  );
  return recentlyDealt(`${earlierRounds.map((each) => each + kindOf(challenge, each))} ${key}`, () => {
    const random = streamFor(key);
    const met = earlierRounds.map((each) => callIn(game, each, calls).call);
    const ofKind = preferring(calls, (each) => isOfKind(rules, each, kind));
    const call = chosenCall(ofKind, met, round, seed, random);
    return { call, deal: dealFrom(rules, searchLeadingTo(rules, call.position, random), key) };
  });
}

export function* dealing(game: DealtTo, round: number): Work<Deal> {
  const rules = rulesOf(game.challenge, round);
  if (!startsAtCall(game.challenge, round)) return dealRound(rules, seedOf(game), round);
  return callIn(game, round, yield* callsUnder(rules)).deal;
}

export const dealOf = (game: DealtTo, round: number): Deal => finish(dealing(game, round));

/** The deal of a round in which everyone has the same candidates. */
export const sharedDeal = (challenge: Challenge, round: number): Deal => dealOf({ challenge, name: '' }, round);
