/** Why one move is better than another, as numbers that can be counted. The pictures and sentences are made from these. */

import { allowsTests } from '../game/expert.ts';
import { canWin, isForBest } from '../game/goal.ts';
import { afterAsk } from '../game/round.ts';
import type { Move, Position } from '../game/types.ts';
import { chanceOfAnswer, chanceOfTruth, meanOver, possibilitiesAt } from './belief.ts';
import { bestMove, costOf, SLACK, type Solver, type Values } from './values.ts';

/** What was heard about a candidate makes them likelier to win, less likely, or neither. Or nothing was heard. */
type News = 'good' | 'bad' | 'noise' | 'none';

/**
 * What decided the move. An ask is needless if no answer would change the move, and dear if one would, but the ask is
 * worth more later. Each gist has its sentence in words/en/reason.json.
 */
type Gist =
  | `${'hire' | 'pass'}.${News | 'needlessAsk'}`
  | `ask.${'decides' | 'informs' | 'addsUp'}`
  | `test.${'first' | 'again' | 'dear'}`
  | 'pass.dearAsk'
  | 'sure'
  | 'cannotWin'
  | 'level';

interface Comparison {
  gist: Gist;
  values: Values;
  better: Move;
  worse: Move;
}

/** Hiring against passing. The shares are of all such candidates before the last answer about them. */
export interface Sifting extends Comparison {
  kind: 'sifting';
  winners: number;
  /** The winners, and the others, who would get that answer. With no answer, everyone is kept. */
  keptWinners: number;
  keptOthers: number;
  /** The chance that a stranger's answer was right, before it was heard. */
  truth?: number;
  /** Where only the best wins: the chance of catching them after a pass, if they are still to come. */
  caught?: number;
}

/** What follows one answer. */
export interface Branch {
  answer: number;
  chance: number;
  values: Values;
  move: Move;
  /** The chance that a stranger's next answer is then right. */
  truth: number;
}

/** Asking against not asking. It is a test if the candidate cannot win. */
export interface Fork extends Comparison {
  kind: 'fork' | 'test';
  branches: Branch[];
  truth: number;
}

export type Reason = Sifting | Fork;

/** There is a branch for each answer that can be given. */
export function branchesAt(solver: Solver, position: Position): Branch[] {
  const { rules } = solver;
  const possibilities = possibilitiesAt(rules, position);
  return rules.expert.ifBest.flatMap((_, answer) => {
    const chance = meanOver(possibilities, (each) => chanceOfAnswer(each, answer));
    if (chance === 0) return [];
    const asked = afterAsk(rules, position, answer);
    const values = solver.valuesAt(asked);
    return { answer, chance, values, move: bestMove(values), truth: chanceOfTruth(possibilitiesAt(rules, asked)) };
  });
}

function siftingGist({ rules }: Solver, position: Position, values: Values, better: 'hire' | 'pass'): Gist {
  if (!canWin(rules, position)) return 'cannotWin';
  if (Math.abs(values.hire - values.pass) <= SLACK) return 'level';
  if (values.winnerChance >= 1 - SLACK) return 'sure';
  if (position.answers.length === 0) return `${better}.none`;
  const change =
    values.winnerChance - meanOver(possibilitiesAt(rules, position, []), ({ isWinner }) => Number(isWinner));
  return `${better}.${Math.abs(change) <= SLACK ? 'noise' : change > 0 ? 'good' : 'bad'}`;
}

function siftingAt(solver: Solver, position: Position, values: Values): Sifting {
  const { rules } = solver;
  const [better, worse] =
    bestMove({ ...values, ask: 0 }) === 'hire' ? (['hire', 'pass'] as const) : (['pass', 'hire'] as const);
  const isContender = canWin(rules, position);
  const last = isContender ? position.answers.at(-1) : undefined;
  const before = possibilitiesAt(rules, position, position.answers.slice(0, -1));
  const kept = (isWinner: boolean): number =>
    meanOver(
      before,
      (each) => Number(each.isWinner === isWinner) * (last === undefined ? 1 : chanceOfAnswer(each, last)),
    );
  const isWaitingOpen = isForBest(rules) && isContender && values.pass > SLACK;
  return {
    ...{ kind: 'sifting', gist: siftingGist(solver, position, values, better), values, better, worse },
    winners: meanOver(before, ({ isWinner }) => Number(isWinner)),
    keptWinners: kept(true),
    keptOthers: kept(false),
    truth: allowsTests(rules) && last !== undefined ? chanceOfTruth(before) : undefined,
    caught: isWaitingOpen ? values.pass / (1 - values.winnerChance) : undefined,
  };
}

function forkGist(isTest: boolean, { tests }: Position, better: Move, branches: Branch[]): Gist {
  const isAlwaysPass = branches.every(({ values }) => costOf(values, 'pass') === 0);
  if (isTest) return `test.${better !== 'ask' ? 'dear' : tests.length > 0 ? 'again' : 'first'}`;
  if (better !== 'ask') return better === 'hire' || isAlwaysPass ? `${better}.needlessAsk` : 'pass.dearAsk';
  if (isAlwaysPass) return 'ask.informs';
  return branches.every(({ move }) => move === 'ask') ? 'ask.addsUp' : 'ask.decides';
}

/** The move to set against the best one: the one that was made, or else the best of those that cost something. */
function rivalMove(values: Values, { legalMoves }: Position, made?: Move): Move {
  const others = legalMoves.filter((move) => move !== bestMove(values));
  const costly = others
    .filter((move) => costOf(values, move) > 0)
    .sort((a, b) => costOf(values, a) - costOf(values, b));
  return others.find((move) => move === made) ?? costly[0] ?? others.filter((move) => move !== 'ask')[0];
}

export function reasonFor(solver: Solver, position: Position, made?: Move): Reason {
  const { rules } = solver;
  const values = solver.valuesAt(position);
  const [better, worse] = [bestMove(values), rivalMove(values, position, made)];
  const isTest = !canWin(rules, position);
  const isAboutAsking = [better, worse].includes('ask') && (!isTest || (allowsTests(rules) && worse !== 'hire'));
  if (!isAboutAsking || values.ask === 0) return siftingAt(solver, position, values);
  const branches = branchesAt(solver, position);
  const [gist, truth] = [forkGist(isTest, position, better, branches), chanceOfTruth(possibilitiesAt(rules, position))];
  return { kind: isTest ? 'test' : 'fork', gist, values, better, worse, branches, truth };
}
