/**
 * Everything that a player can have heard, and where each move leads from there. None of it depends on how far the line
 * has got, so it is laid out once, in flat lists that the induction runs through for each candidate. A _state_ is what
 * is known between two candidates. A _choice_ is a point at which the player has to move: a state, a newcomer of some
 * rank, and what has been heard about them. A _case_ is one possibility for which of the best so far are winners. A
 * _weight_ is the chance of hearing what was heard and then winning.
 */

import { isKnown, mayAskAgain } from '../game/expert.ts';
import { lowestWinningRank } from '../game/goal.ts';
import type { Rules } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { possibleExperts } from './belief.ts';
import type { Cases } from './cases.ts';
import { buildTallies, type Tallies, tallyWith } from './tallies.ts';

/** What has been heard. A tally is a count of each answer, and goes by its number in `Tallies`. */
export interface Knowledge {
  /**
   * A tally for each of the best so far, best first. A choice about a contender has one for each rank down to the
   * lowest that wins. So has a state if losses are kept, and otherwise it has one fewer: see `withoutLowest`.
   */
  top: number[];
  /**
   * The tally for all who are below them. It stays empty unless the expert is a stranger, since it then tells nothing.
   */
  below: number;
  asksLeft: number;
}

export class States {
  /** For each state, the choice that a newcomer brings: one for each rank that can win, and last one for all others. */
  readonly onArrival: number[] = [];
  /** For each state, the factor that its weight takes if the newcomer's rank can win. */
  readonly arrivalFactor: number[] = [];
  /** For each choice, the state that passing leads to, and the factor that its weight takes. */
  readonly afterPass: number[] = [];
  readonly passFactor: number[] = [];
  /**
   * For each case, the chance of all that was heard. Where losses are kept a pass forgets nothing, so these are by state.
   * Otherwise they are by choice, and 0 unless the newcomer is then a winner.
   */
  readonly likelihoods: number[] = [];
  /** For each choice, the newcomer's rank. */
  readonly rankAt: number[] = [];
  /** The choices that follow an ask, one for each answer. Those of choice c end just before `askEnd[c]`. */
  readonly afterAsk: number[] = [];
  readonly askEnd: number[] = [];

  /** Before a firm's last job, a loss is still worth something, and so the worlds that lose must be told apart. */
  readonly keepsLosses: boolean;

  private readonly rules: Rules;
  private readonly cases: Cases;
  private readonly places: number;
  /** One for each possible expert. They number their tallies alike. */
  private readonly tallies: Tallies[];
  /** How many different tallies one candidate can have. */
  private readonly talliesOfOne: number;
  readonly states: Knowledge[] = [];
  private readonly stateNumbers = new Map<number, number>();
  private readonly choiceNumbers = new Map<number, number>();

  constructor(rules: Rules, cases: Cases) {
    const { asks, expert, firm } = rules;
    this.keepsLosses = firm !== undefined && firm.job < firm.jobs.length;
    const largestTally = mayAskAgain(rules) || !isKnown(expert) ? asks : Math.min(asks, 1);
    [this.rules, this.cases, this.places] = [rules, cases, lowestWinningRank(rules)];
    this.tallies = possibleExperts(expert).map((each) => buildTallies(each, largestTally));
    this.talliesOfOne = mayAskAgain(rules) ? this.tallies[0].ifBest.length : expert.ifBest.length + 1;
  }

  /** State 0 is the start of a round. A choice always has a higher number than those that follow an ask at it. */
  *layOut(): Work<States> {
    const { places } = this;
    const { asks, firm } = this.rules;
    for (let spent = 0; spent <= (firm ? asks : 0); spent++) this.startWith(asks - spent);
    // Numbering a choice adds the state that passing leads to, so this list grows until the loop has found them all.
    for (const state of this.states) {
      const { state: pushed, factor } = this.keepsLosses ? this.withoutLowest(state) : { state, factor: 1 };
      this.arrivalFactor.push(factor);
      for (let rank = 1; rank <= places; rank++) {
        const top = pushed.top.slice();
        top.splice(rank - 1, 0, 0);
        this.onArrival.push(this.choiceNumber({ top, below: pushed.below, asksLeft: pushed.asksLeft }, rank, true));
      }
      this.onArrival.push(this.choiceNumber(state, places + 1, true));
      yield;
    }
    return this;
  }

  /** The state in which nothing has been heard. */
  startWith(asksLeft: number): number {
    return this.stateNumber({
      top: Array(this.places - Number(!this.keepsLosses)).fill(0),
      below: 0,
      asksLeft,
    });
  }

  get count(): number {
    return this.states.length;
  }

  tallyOf(answers: number[]): number {
    let tally = 0;
    for (const answer of answers) tally = tallyWith(this.tallies[0], tally, answer);
    return tally;
  }

  /** The chance of all that was heard, in one case. */
  likelihood({ top, below }: Knowledge, winners: boolean[]): number {
    let total = 0;
    for (let expert = 0; expert < this.tallies.length; expert++) {
      const { ifBest, ifNot } = this.tallies[expert];
      let product = ifNot[below];
      for (let place = 0; place < top.length; place++) product *= (winners[place] ? ifBest : ifNot)[top[place]];
      total += product;
    }
    return total / this.tallies.length;
  }

  /** The chance of all that was heard, or with a `rank`, of that and of a winner having that rank. */
  evidence(heard: Knowledge, caseChances: Float64Array, rank?: number): number {
    return this.cases.winners.reduce(
      (sum, winners, each) =>
        !rank || winners[rank - 1] ? sum + caseChances[each] * this.likelihood(heard, winners) : sum,
      0,
    );
  }

  private keyOf({ top, below, asksLeft }: Knowledge): number {
    let key = below;
    for (let place = 0; place < top.length; place++) key = key * this.talliesOfOne + top[place];
    return key * (this.rules.asks + 1) + asksLeft;
  }

  /** A state that is new is added. So is a new choice, in `choiceNumber`. */
  stateNumber(heard: Knowledge): number {
    const key = this.keyOf(heard);
    const known = this.stateNumbers.get(key);
    if (known !== undefined) return known;
    if (this.keepsLosses)
      for (const winners of this.cases.winners) this.likelihoods.push(this.likelihood(heard, winners));
    this.stateNumbers.set(key, this.states.length);
    return this.states.push(heard) - 1;
  }

  /**
   * A contender who arrives pushes the lowest of `top` out of the winning ranks, and their tally joins `below`. After a
   * pass, the round can be won only if that happens. So where a loss is worth nothing it is done at once, which keeps the
   * states few.
   */
  private withoutLowest(heard: Knowledge): { state: Knowledge; factor: number } {
    const [top, lowest] = [heard.top.slice(0, -1), heard.top[heard.top.length - 1]];
    const tallies = this.tallies[0];
    if (isKnown(this.rules.expert)) return { state: { ...heard, top }, factor: tallies.ifNot[lowest] };
    let { below } = heard;
    for (let rest = lowest; rest > 0; rest = tallies.parent[rest])
      below = tallyWith(tallies, below, tallies.last[rest]);
    return { state: { top, below, asksLeft: heard.asksLeft }, factor: 1 };
  }

  /** What is known once whoever was heard about has been passed. */
  passed(heard: Knowledge): { state: Knowledge; factor: number } {
    return this.keepsLosses ? { state: heard, factor: 1 } : this.withoutLowest(heard);
  }

  /** What may have been heard after one more ask about a newcomer of this rank. */
  private asking({ top, below, asksLeft }: Knowledge, rank: number): Knowledge[] {
    const { expert } = this.rules;
    const tallies = this.tallies[0];
    const isBelow = rank > top.length;
    if (isBelow && isKnown(expert)) return [{ top, below, asksLeft: asksLeft - 1 }];
    return expert.ifBest.map((_, answer) => ({
      top: top.map((tally, place) => (place === rank - 1 ? tallyWith(tallies, tally, answer) : tally)),
      below: isBelow ? tallyWith(tallies, below, answer) : below,
      asksLeft: asksLeft - 1,
    }));
  }

  choiceKey(heard: Knowledge, rank: number, mayAsk: boolean): number {
    return (this.keyOf(heard) * (this.places + 1) + rank - 1) * 2 + Number(mayAsk);
  }

  /** For a newcomer who ranks too low to win, `heard` is a state. For any other, its `top` includes them. */
  choiceNumber(heard: Knowledge, rank: number, isOpenToAsks: boolean): number {
    const { places } = this;
    const mayAsk = isOpenToAsks && heard.asksLeft > 0;
    const key = this.choiceKey(heard, rank, mayAsk);
    const cached = this.choiceNumbers.get(key);
    if (cached !== undefined) return cached;
    const following = mayAsk
      ? this.asking(heard, rank).map((next) => this.choiceNumber(next, rank, mayAskAgain(this.rules)))
      : [];
    const { state, factor } = rank > places ? { state: heard, factor: 1 } : this.passed(heard);
    this.afterPass.push(this.stateNumber(state));
    this.passFactor.push(factor);
    this.rankAt.push(rank);
    const { winners } = this.cases;
    for (let each = 0; !this.keepsLosses && each < winners.length; each++)
      this.likelihoods.push(rank <= places && winners[each][rank - 1] ? this.likelihood(heard, winners[each]) : 0);
    this.askEnd.push(this.afterAsk.push(...following));
    this.choiceNumbers.set(key, this.choiceNumbers.size);
    return this.choiceNumbers.size - 1;
  }
}
