/**
 * The backward induction of docs/model.md, for any goal and any expert. It works in weights. A weight is the chance
 * of hearing what was heard and then winning, so a move's value is its weight over the chance of hearing that.
 */

import { arrivalsOf } from '../game/arrivals.ts';
import { isKnown } from '../game/expert.ts';
import { lowestWinningRank, topRanks } from '../game/goal.ts';
import { answersAtRank } from '../game/round.ts';
import type { Position, Rules } from '../game/types.ts';
import { finish, type Work } from '../game/work.ts';
import { type Cases, casesFor } from './cases.ts';
import { type Knowledge, knowledge, States } from './states.ts';
import { hasStrangerFastPath, winChanceWithStranger } from './stranger.ts';
import { hasThresholds, thresholdsFor } from './thresholds.ts';
import { asChance, bestValue, type MoveValues, type Solver, type Values } from './values.ts';

const CHOICES_BETWEEN_PAUSES = 20_000;
const MOST_CANDIDATES_BETWEEN_PAUSES = 100;
const MOST_CACHED_VALUES = 20_000;

/** In a firm: the chance of opening once the job has ended, by asks left. A lone round has none, and is worth 1 or 0. */
export interface Endings {
  ifGood: number[];
  ifBad: number[];
}

/** For each choice and each case, the chance of hearing what was heard, times what a hire is then worth. */
function hireWeights(states: States, { winners }: Cases, endings?: Endings): Float64Array {
  const { likelihoods, afterPass, rankAt } = states;
  if (!endings || !states.keepsLosses) return new Float64Array(likelihoods);
  const [{ ifGood, ifBad }, weights] = [endings, new Float64Array(afterPass.length * winners.length)];
  for (let choice = 0, at = 0; choice < afterPass.length; choice++) {
    const state = afterPass[choice];
    const { asksLeft } = states.states[state];
    const place = rankAt[choice] - 1;
    for (let each = 0; each < winners.length; each++) {
      const isWinner = place < winners[each].length && winners[each][place];
      weights[at++] = likelihoods[state * winners.length + each] * (isWinner ? ifGood : ifBad)[asksLeft];
    }
  }
  return weights;
}

/** The lists of `States`, as typed arrays, which are several times quicker to run through. */
function packed(states: States, cases: Cases, endings?: Endings) {
  return {
    onArrival: new Int32Array(states.onArrival),
    arrivalFactor: new Float64Array(states.arrivalFactor),
    afterPass: new Int32Array(states.afterPass),
    passFactor: new Float64Array(states.passFactor),
    ifHired: hireWeights(states, cases, endings),
    // In case 0 nobody is a winner, so it adds to a hire only where a loss is worth something.
    firstCase: states.keepsLosses ? 0 : 1,
    afterAsk: new Int32Array(states.afterAsk),
    askEnd: new Int32Array(states.askEnd),
  };
}

type Packed = ReturnType<typeof packed>;

/** Sets the best weight of every choice at one candidate. `later` has each state's weight after that candidate. */
function weighChoices(lists: Packed, caseChances: Float64Array, later: Float64Array, weights: Float64Array): void {
  const { afterPass, passFactor, ifHired, firstCase, afterAsk, askEnd } = lists;
  const caseCount = caseChances.length;
  for (let choice = 0, next = 0; choice < weights.length; choice++) {
    let hire = 0;
    for (let each = firstCase; each < caseCount; each++) hire += caseChances[each] * ifHired[choice * caseCount + each];
    let ask = 0;
    for (const end = askEnd[choice]; next < end; next++) ask += weights[afterAsk[next]];
    weights[choice] = Math.max(hire, passFactor[choice] * later[afterPass[choice]], ask);
  }
}

/**
 * Sets each state's weight before a candidate. `shares` are of the ranks that can win. If `untested` is given, it has what
 * follows anyone else, who is then never asked about.
 */
function weighArrivals(
  { onArrival, arrivalFactor }: Packed,
  shares: Float64Array,
  allShares: number,
  weights: Float64Array,
  untested: Float64Array | undefined,
  row: Float64Array,
): void {
  const stride = onArrival.length / row.length;
  for (let state = 0, first = 0; state < row.length; state++, first += stride) {
    const ifBelow = untested ? untested[state] : weights[onArrival[first + stride - 1]];
    const factor = arrivalFactor[state];
    let gain = 0;
    for (let rank = 0; rank < shares.length; rank++)
      gain += shares[rank] * (factor * weights[onArrival[first + rank]] - ifBelow);
    row[state] = ifBelow + gain / allShares;
  }
}

/**
 * Fills in each state's weight after each candidate, from the last candidate backwards, and returns the row for before
 * the first. `rowAt` may reuse any buffer except the previous one, and gives the last row filled in already.
 */
function* sweep(
  rules: Rules,
  cases: Cases,
  lists: Packed,
  rowAt: (candidate: number) => Float64Array,
  mayTest = true,
): Work<Float64Array> {
  const [arrivals, places] = [arrivalsOf(rules), lowestWinningRank(rules)];
  const shares = new Float64Array(places);
  const weights = new Float64Array(lists.afterPass.length);
  const pauseEvery = Math.min(Math.ceil(CHOICES_BETWEEN_PAUSES / weights.length), MOST_CANDIDATES_BETWEEN_PAUSES);
  let later = rowAt(rules.candidates);
  for (let t = rules.candidates; t >= 1; t--) {
    weighChoices(lists, cases.chancesAt(t), later, weights);
    const [row, ranksThatCanWin] = [rowAt(t - 1), Math.min(places, t)];
    for (let rank = 0; rank < ranksThatCanWin; rank++) shares[rank] = arrivals.shareOf(t, rank + 1);
    const allShares = arrivals.allShares(t);
    weighArrivals(
      lists,
      t < places ? shares.subarray(0, t) : shares,
      allShares,
      weights,
      mayTest ? undefined : later,
      row,
    );
    later = row;
    if (t % pauseEvery === 0) yield;
  }
  return later;
}

/** It needs only two rows of memory. Without `mayTest`, it is the most that can be won by asking about contenders alone. */
export function winChanceByInduction(rules: Rules, mayTest = true): number {
  const cases = casesFor(rules);
  const states = finish(new States(rules, cases).layOut());
  const rows = [new Float64Array(states.count), new Float64Array(states.count)];
  return asChance(finish(sweep(rules, cases, packed(states, cases), (t) => rows[t % 2], mayTest))[0]);
}

/**
 * For a known expert, when only the best wins. `visit` gets the chance of winning with someone later than each candidate, by
 * asks left, from the last candidate backwards. It returns the win chance, and needs only two rows of memory.
 */
export function visitWaits(rules: Rules, visit: (candidate: number, waits: number[]) => void): number {
  const cases = casesFor(rules);
  const states = finish(new States(rules, cases).layOut());
  const byAsks = Array.from({ length: rules.asks + 1 }, (_, asksLeft) => states.startWith(asksLeft));
  const rows = [new Float64Array(states.count), new Float64Array(states.count)];
  function rowAt(t: number): Float64Array {
    // The sweep asks for a row just before it fills it, so the other one is complete.
    if (t < rules.candidates)
      visit(
        t + 1,
        byAsks.map((state) => rows[(t + 1) % 2][state]),
      );
    return rows[t % 2];
  }
  return asChance(finish(sweep(rules, cases, packed(states, cases), rowAt))[0]);
}

/** The win chance by a fast path, if the rules have one. */
function fastWinChance(rules: Rules): number | undefined {
  if (hasThresholds(rules)) return thresholdsFor(rules).winChance;
  return hasStrangerFastPath(rules) ? winChanceWithStranger(rules) : undefined;
}

export const perfectWinChance = (rules: Rules): number => fastWinChance(rules) ?? winChanceByInduction(rules);

/** `weights` has one entry for each case of each choice or state, and `number` is that of the one to sum. */
function overCases(weights: ArrayLike<number>, number: number, caseChances: Float64Array): number {
  let sum = 0;
  for (let each = 0; each < caseChances.length; each++)
    sum += caseChances[each] * weights[number * caseChances.length + each];
  return sum;
}

export const layingOut = (rules: Rules): Work<States> => new States(rules, casesFor(rules)).layOut();

/** A firm's job is laid out once, and solved for each of its `endings`. */
export function* solveByInduction(rules: Rules, laidOut?: States, endings?: Endings): Work<Solver> {
  const [cases, states] = [casesFor(rules), laidOut ?? (yield* layingOut(rules))];
  const lists = packed(states, cases, endings);
  const { count, afterPass, passFactor, afterAsk, askEnd } = states;
  const ifHired = states.keepsLosses ? lists.ifHired : states.likelihoods;
  const [n, places] = [rules.candidates, lowestWinningRank(rules)];
  const table = new Float64Array((n + 1) * count);
  if (endings && states.keepsLosses) {
    // To pass the last candidate is to make no good hire.
    const atEnd = cases.chancesAt(n);
    for (let state = 0; state < count; state++)
      table[n * count + state] =
        overCases(states.likelihoods, state, atEnd) * endings.ifBad[states.states[state].asksLeft];
  }
  const start = yield* sweep(rules, cases, lists, (t) => table.subarray(t * count, (t + 1) * count));

  // The table keeps states and not choices, which are many more. A choice is weighed again when it is wanted.
  const [weights, weighedAt] = [new Float64Array(afterPass.length), new Int32Array(afterPass.length)];
  function weightsOf(choice: number, t: number, caseChances: Float64Array): Required<MoveValues> {
    const hire = overCases(ifHired, choice, caseChances);
    let ask = 0;
    for (let next = choice === 0 ? 0 : askEnd[choice - 1]; next < askEnd[choice]; next++) {
      const answered = afterAsk[next];
      if (weighedAt[answered] !== t) weights[answered] = bestValue(weightsOf(answered, t, caseChances));
      weighedAt[answered] = t;
      ask += weights[answered];
    }
    return { hire, pass: passFactor[choice] * table[t * count + afterPass[choice]], ask };
  }

  function valuesFor(heard: Knowledge, candidate: number, rank: number, mayAsk: boolean): Values {
    const caseChances = cases.chancesAt(candidate);
    const evidence = states.evidence(heard, caseChances);
    // For a newcomer below the top, a choice is numbered by its state.
    const { state, factor } = rank > places ? states.passed(heard) : { state: heard, factor: 1 };
    const choice = states.choiceNumber(state, rank, mayAsk);
    const { hire, pass, ask } = weightsOf(choice, candidate, caseChances);
    // The evidence is zero only for answers that cannot have been heard, and then every weight is zero too.
    const valueFrom = (weight: number): number => asChance((factor * weight) / (evidence || 1));
    return {
      hire: valueFrom(hire),
      pass: valueFrom(pass),
      ...(mayAsk && { ask: valueFrom(ask) }),
      winnerChance: states.keepsLosses ? valueFrom(states.evidence(heard, caseChances, rank)) : valueFrom(hire),
      ...(endings && { stakes: { ifGood: endings.ifGood[heard.asksLeft], ifBad: endings.ifBad[heard.asksLeft] } }),
    };
  }

  // A class meets the same few positions again and again.
  const cached = new Map<number, Values>();
  function valuesAt(position: Position): Values {
    const { candidate, asksLeft, tests, legalMoves } = position;
    const top = topRanks(rules).map((each) => states.tallyOf(answersAtRank(position, each)));
    const heard = knowledge(top, isKnown(rules.expert) ? 0 : states.tallyOf(tests), asksLeft);
    const [rank, mayAsk] = [Math.min(position.rank, places + 1), legalMoves.includes('ask')];
    const key = states.choiceKey(heard, rank, mayAsk) * rules.candidates + candidate - 1;
    let values = cached.get(key);
    if (!values) {
      if (cached.size === MOST_CACHED_VALUES) cached.clear();
      values = valuesFor(heard, candidate, rank, mayAsk);
      cached.set(key, values);
    }
    return values;
  }

  // A fast path can differ from the induction in the last digit, and `review` should print the very number that `solve` does.
  const winChance = fastWinChance(rules) ?? asChance(start[0]);

  /**
   * With a known expert, a smaller budget is the same as having wasted some asks. With a stranger it is not, since even
   * a wasted ask tells something about them, so only a job has each budget laid out.
   */
  const winChanceWith = (asks: number): number =>
    isKnown(rules.expert) || endings ? asChance(start[states.startWith(asks)]) : perfectWinChance({ ...rules, asks });

  return {
    rules,
    winChance,
    valuesAt,
    get winChanceByAsks() {
      return [...Array.from({ length: rules.asks }, (_, asks) => winChanceWith(asks)), winChance];
    },
  };
}
