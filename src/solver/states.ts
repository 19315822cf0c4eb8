/**
 * Everything that a player can have heard, and where each move leads from there. None of it depends on how far the line
 * has got, so it is laid out once, in flat lists that the induction runs through for each candidate. A _state_ is what
 * is known between two candidates. A _choice_ is a point at which the player has to move: a state, a newcomer of some
 * rank, and what has been heard about them. A _case_ is one possibility for which of the best so far are winners. A
 * _weight_ is the chance of hearing what was heard and then winning.
 */

import { isKnown, mayAskAgain } from '../game/expert.ts';
import { lowestWinningRank, topRanks } from '../game/goal.ts';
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

/** All knowledge is made here. Objects of one shape keep the engine from compiling the layout again and again. */
export const knowledge = (top: number[], below: number, asksLeft: number): Knowledge => ({ top, below, asksLeft });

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
  // These are read for every choice. They are copied because rules come in many shapes, which makes them slow to read.
  private readonly asks: number;
  private readonly isKnown: boolean;
  private readonly mayAskAgain: boolean;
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
    [this.asks, this.isKnown, this.mayAskAgain] = [asks, isKnown(expert), mayAskAgain(rules)];
    this.tallies = possibleExperts(expert).map((each) => buildTallies(each, largestTally));
    this.talliesOfOne = mayAskAgain(rules) ? this.tallies[0].ifBest.length : expert.ifBest.length + 1;
  }

  /** State 0 is the start of a round. A choice always has a higher number than those that follow an ask at it. */
  *layOut(): Work<States> {
    const { asks, firm } = this.rules;
    for (let spent = 0; spent <= (firm ? asks : 0); spent++) this.startWith(asks - spent);
    // Numbering a choice adds the state that passing leads to, so this list grows until the loop has found them all.
    for (let state = 0; state < this.count; state++) {
      this.addArrivals(this.states[state]);
      yield;
    }
    return this;
  }

  private addArrivals(state: Knowledge): void {
    const { state: pushed, factor } = this.keepsLosses ? this.withoutLowest(state) : { state, factor: 1 };
    this.arrivalFactor.push(factor);
    for (let rank = 1; rank <= this.places; rank++) {
      const top = pushed.top.slice();
      top.splice(rank - 1, 0, 0);
      this.onArrival.push(this.choiceNumber(knowledge(top, pushed.below, pushed.asksLeft), rank, true));
    }
    this.onArrival.push(this.choiceNumber(state, this.places + 1, true));
  }

  /** The state in which nothing has been heard. */
  startWith(asksLeft: number): number {
    const top = topRanks(this.rules).slice(this.keepsLosses ? 0 : 1);
    return this.stateNumber(knowledge(top.fill(0), 0, asksLeft));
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
    return key * (this.asks + 1) + asksLeft;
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
    if (this.isKnown) return { state: knowledge(top, 0, heard.asksLeft), factor: tallies.ifNot[lowest] };
    let { below } = heard;
    for (let rest = lowest; rest > 0; rest = tallies.parent[rest])
      below = tallyWith(tallies, below, tallies.last[rest]);
    return { state: knowledge(top, below, heard.asksLeft), factor: 1 };
  }

  /** What is known once whoever was heard about has been passed. */
  passed(heard: Knowledge): { state: Knowledge; factor: number } {
    return this.keepsLosses ? { state: heard, factor: 1 } : this.withoutLowest(heard);
  }

  /** What has been heard after one more answer about a newcomer of this rank. */
  private afterAnswer({ top, below, asksLeft }: Knowledge, rank: number, answer: number): Knowledge {
    const tallies = this.tallies[0];
    if (rank > top.length) return knowledge(top, this.isKnown ? 0 : tallyWith(tallies, below, answer), asksLeft - 1);
    const after = top.slice();
    after[rank - 1] = tallyWith(tallies, top[rank - 1], answer);
    return knowledge(after, below, asksLeft - 1);
  }

  /** The choices that one more ask can lead to. What a known expert says of someone who cannot win makes no difference. */
  private choicesAfterAsk(heard: Knowledge, rank: number): number[] {
    const answers = rank > this.places && this.isKnown ? 1 : this.tallies[0].answers;
    const choices: number[] = [];
    for (let answer = 0; answer < answers; answer++)
      choices.push(this.choiceNumber(this.afterAnswer(heard, rank, answer), rank, this.mayAskAgain));
    return choices;
  }

  choiceKey(heard: Knowledge, rank: number, mayAsk: boolean): number {
    return (this.keyOf(heard) * (this.places + 1) + rank - 1) * 2 + Number(mayAsk);
  }

  /** For a newcomer who ranks too low to win, `heard` is a state. For any other, its `top` includes them. */
  choiceNumber(heard: Knowledge, rank: number, isOpenToAsks: boolean): number {
    const mayAsk = isOpenToAsks && heard.asksLeft > 0;
    const key = this.choiceKey(heard, rank, mayAsk);
    let choice = this.choiceNumbers.get(key);
    if (choice === undefined) {
      choice = this.addChoice(heard, rank, mayAsk ? this.choicesAfterAsk(heard, rank) : []);
      this.choiceNumbers.set(key, choice);
    }
    return choice;
  }

  private addChoice(heard: Knowledge, rank: number, following: number[]): number {
    const { places } = this;
    const { state, factor } = rank > places ? { state: heard, factor: 1 } : this.passed(heard);
    this.afterPass.push(this.stateNumber(state));
    this.passFactor.push(factor);
    const { winners } = this.cases;
    for (let each = 0; !this.keepsLosses && each < winners.length; each++)
      this.likelihoods.push(rank <= places && winners[each][rank - 1] ? this.likelihood(heard, winners[each]) : 0);
    for (let each = 0; each < following.length; each++) this.afterAsk.push(following[each]);
    this.askEnd.push(this.afterAsk.length);
    return this.rankAt.push(rank) - 1;
  }
}
