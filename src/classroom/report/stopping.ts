/** Whether a class stops too early or too late, said only where chance would not explain it. */
import type { Debrief } from './debrief.ts';

export type StoppingVerdict = 'early' | 'late' | 'neverWrong' | 'even' | 'tooFew';

/** With this many students who lean one way or the other, a real lean of 65 to 35 would usually show. */
const ENOUGH_TO_TELL = 100;

/** The two-sided sign test: the chance that fair coins fall at least as unevenly. */
function chanceOfSplit(one: number, other: number): number {
  const tosses = one + other;
  let [logChance, tail] = [-tosses * Math.LN2, 0];
  for (let heads = 0; heads <= Math.min(one, other); heads++) {
    tail += Math.exp(logChance);
    logChance += Math.log((tosses - heads) / (heads + 1));
  }
  return Math.min(1, 2 * tail);
}

/** It counts students and not rounds, since one hasty student is hasty in every round. */
export function stoppingVerdict({ tooEarly, tooLate, leaning: { early, late } }: Debrief): StoppingVerdict {
  if (tooEarly + tooLate === 0) return 'neverWrong';
  const agrees = Math.sign(early - late) === Math.sign(tooEarly - tooLate);
  if (agrees && chanceOfSplit(early, late) < 0.05) return early > late ? 'early' : 'late';
  return early + late >= ENOUGH_TO_TELL ? 'even' : 'tooFew';
}
