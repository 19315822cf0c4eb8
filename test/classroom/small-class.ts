/**
 * A class small enough to work out on paper: 4 candidates, 1 ask, accuracy 4/5. Perfect play wins 7/12.
 *
 *   Round 1 has true ranks 3 2 1 4, and the expert says no, no, yes, yes.
 *   Round 2 has true ranks 2 3 4 1, and the expert says no, no, no, yes.
 *
 *   At a leader          hire    pass    ask
 *   1, with the ask      1/4     7/12    17/30
 *   2, with the ask      1/2     13/30   11/15
 *   3, with the ask      3/4     1/4     4/5
 *   1, after a no        1/13    22/39
 *   2, after a no        1/5     2/3
 *   3, after a yes       12/13   1/13
 *   2, with no ask       1/2     5/12
 */
import { resultLink } from '../../src/links/result-link.ts';
import { challengeWith } from '../helpers.ts';

export const FIELDS = { seed: 'hazel', candidates: 4, asks: 1, accuracy: 0.8, rounds: 2 };
export const CHALLENGE = challengeWith(FIELDS);

export const STUDENTS = {
  Ana: { moves: ['paph', 'ppph'], wins: 2, costs: [0, 0] },
  Ben: { moves: ['ph', 'h'], wins: 0, costs: [11 / 15 - 1 / 2, 7 / 12 - 1 / 4] },
  Cy: { moves: ['apph', 'ah'], wins: 1, costs: [1 / 60 + (1 / 2 - 5 / 12), 1 / 60 + (22 / 39 - 1 / 13)] },
  Dee: { moves: ['ppah', 'pph'], wins: 1, costs: [11 / 15 - 13 / 30, 1 / 4] },
};

export const meanCost = (student) => (STUDENTS[student].costs[0] + STUDENTS[student].costs[1]) / 2;

export const linkOf = (student, name = student, challenge = CHALLENGE) =>
  `https://school.example/game/${resultLink({ challenge, name, moves: STUDENTS[student].moves, coached: [] })}`;
