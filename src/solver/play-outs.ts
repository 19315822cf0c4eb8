/**
 * The rest of a line, played out a hundred times by the solver. A hundred drawn blindly would be some five wins out, which is
 * more than many moves differ by. So lines are drawn until the wins and the losses are each as many as the exact odds give.
 */

import { allowsTests } from '../game/expert.ts';
import { isWinner, winnersOf } from '../game/goal.ts';
import { afterOpening, hireInTurns, playRound } from '../game/round.ts';
import type { Move, Position, Rules, View } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { dealFrom } from './deal-from.ts';
import { hundredByAnswer, inHundred } from './hundred.ts';
import { branchesAt, chanceAllGone } from './odds.ts';
import { solverFor } from './solver.ts';
import { solverMove } from './values.ts';

/** After a pass, `gone` is a line that had no winner left in it. */
type Ending = 'won' | 'lost' | 'gone';

export interface PlayOut {
  ending: Ending;
  hired: number | null;
  /** What the expert said, if the move was to ask. */
  answer?: number;
}

/** A loss that is rarer than this would take too many lines to find, and is far from one in a hundred. */
const RAREST = 0.002;

export function endingsInHundred(rules: Rules, position: Position, move: Move): Record<Ending, number> {
  const value = solverFor(rules).valuesAt(position)[move] ?? 0;
  const goneChance = move === 'pass' ? chanceAllGone(rules, position) : 0;
  const won = inHundred(value);
  const gone = 1 - value - goneChance < RAREST ? 100 - won : Math.min(100 - won, inHundred(goneChance));
  return { won, gone, lost: 100 - won - gone };
}

/** One line, with `move` made at the view. */
export function playOut(rules: Rules, view: View, move: Move, seed: string): PlayOut {
  const [solver, deal] = [solverFor(rules), dealFrom(rules, view, seed)];
  const player = afterOpening(deal, (position, turn) => {
    if (turn === deal.opening?.length) return move;
    const best = solverMove(solver, position);
    return best === 'pass' && !allowsTests(rules) ? 'skip' : best;
  });
  const { turns } = playRound(rules, deal, player);
  const [hired, { answer }] = [hireInTurns(turns), turns[deal.opening?.length ?? 0]];
  const revealed = { rules, trueRanks: deal.trueRanks };
  if (move === 'pass' && Math.max(...winnersOf(revealed)) <= view.candidate) return { ending: 'gone', hired };
  return { ending: isWinner(revealed, hired) ? 'won' : 'lost', hired, answer };
}

/**
 * Those in which a winner was still to be had. Where an answer leads straight to a hire, the lines are the very people who got
 * that answer in the steps before, so that the pictures agree.
 */
export function* playOutsOf(rules: Rules, view: View, move: Move): Work<PlayOut[]> {
  const [solver, all] = [solverFor(rules), endingsInHundred(rules, view, move)];
  const values = solver.valuesAt(view);
  const branches = move === 'ask' ? branchesAt(solver, view) : [];
  const hundred = hundredByAnswer(branches, values.winnerChance);
  const atOnce = { won: 0, lost: 0 };
  const chanceLater = { won: values[move] ?? 0, lost: 1 - (values[move] ?? 0) };
  for (const [index, { move: then, chance, values: after }] of branches.entries()) {
    if (then !== 'hire') continue;
    atOnce.won += hundred[index].winners;
    atOnce.lost += hundred[index].people - hundred[index].winners;
    chanceLater.won -= chance * after.winnerChance;
    chanceLater.lost -= chance * (1 - after.winnerChance);
  }
  const playOuts: PlayOut[] = [];
  const wanted = { won: 0, lost: 0, gone: 0 };
  for (const ending of ['won', 'lost'] as const) {
    const count = chanceLater[ending] < RAREST ? all[ending] : Math.min(all[ending], atOnce[ending]);
    playOuts.push(...Array.from({ length: count }, () => ({ ending, hired: view.candidate })));
    wanted[ending] = all[ending] - count;
  }
  for (let line = 0; wanted.won > 0 || wanted.lost > 0; line++) {
    const played = playOut(rules, view, move, `play-out ${line}`);
    const isAtOnce = branches.some((branch) => branch.answer === played.answer && branch.move === 'hire');
    if (!isAtOnce && wanted[played.ending]-- > 0) playOuts.push(played);
    yield;
  }
  return playOuts;
}
