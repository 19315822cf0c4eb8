/** How steady a score is from deal to deal, over whole rounds and over hard calls. It matters to whoever marks by it. */

import { lessonFields } from '../src/classroom/lessons/lessons.ts';
import { habitsOf, simulatedMove } from '../src/classroom/simulated.ts';
import { parseChallenge } from '../src/game/challenge.ts';
import { streamFor } from '../src/game/chance.ts';
import { canWin } from '../src/game/goal.ts';
import { afterOpening, movesInTurns, playRound } from '../src/game/round.ts';
import { sharedDeal } from '../src/solver/dealing.ts';
import { reviewRound } from '../src/solver/review.ts';
import { scoreIn } from '../src/solver/score.ts';
import { solverFor } from '../src/solver/solver.ts';
import { report } from './measure.ts';

const STUDENTS = 200;
const TRIES = 20;
const ROUNDS = [1, 4, 6, 8, 12];

const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function varianceOf(values: number[]): number {
  const mean = meanOf(values);
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
}

/** One try at the usual lesson. The student does not learn, so all of their tries differ only by chance. */
function tryOf(student: number, seed: string, rounds: number, calls: boolean): { score: number; choices: number } {
  const fields = { ...lessonFields('believe', 'homework'), rounds: `${rounds}`, calls: calls ? '1' : '0' };
  const challenge = parseChallenge(fields, () => seed);
  const [{ rules }] = challenge.rounds;
  const solver = solverFor(rules);
  const [habits, random] = [habitsOf(`${student}`), streamFor(seed)];
  const reviews = Array.from({ length: rounds }, (_, index) => {
    const deal = sharedDeal(challenge, index + 1);
    const player = afterOpening(deal, (position) => simulatedMove(solver, position, habits, 1, random));
    return reviewRound(solver, deal, movesInTurns(playRound(rules, deal, player).turns));
  });
  const choices = reviews.flatMap(({ player }) => player.decisions).filter(({ position }) => canWin(rules, position));
  return { score: scoreIn(reviews), choices: choices.length };
}

export async function benchSpread(): Promise<void> {
  for (const calls of [false, true]) {
    for (const rounds of ROUNDS) {
      const tries = Array.from({ length: STUDENTS }, (_, student) =>
        Array.from({ length: TRIES }, (_, each) => tryOf(student, `${student}-${each}`, rounds, calls)),
      );
      const scores = tries.map((own) => own.map(({ score }) => score));
      const byChance = meanOf(scores.map(varianceOf));
      const figures = [
        `${meanOf(tries.flat().map(({ choices }) => choices)).toFixed(0)} choices`,
        `one student's score varies by ${Math.sqrt(byChance).toFixed(1)}`,
        `chance explains ${((100 * byChance) / varianceOf(scores.flat())).toFixed(0)}% of the class's variance`,
      ];
      report(`${rounds} ${calls ? 'hard calls' : 'whole rounds'}`, figures.join('; '));
    }
  }
}
