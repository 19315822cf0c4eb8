/** The positions worth a vote: ones that split the class, cost it something, and are not one question three times. */
import { bestMove } from '../../solver/solver.ts';
import type { Crux, Debrief } from './debrief.ts';

export type Question = Required<Crux>;

export const timesFaced = ({ moves }: Crux): number => moves.pass + moves.ask + moves.hire;

const costOf = ({ costs }: Crux): number => costs.pass + costs.ask + costs.hire;

/** The share who did not side with the most. */
const splitOf = (crux: Crux): number => 1 - Math.max(...Object.values(crux.moves)) / timesFaced(crux);

const CLEAR_SPLIT = 0.2;
/** Below this, a question would put one student's slip before the room. */
const FEWEST_FACED = 3;

/** What a question teaches: the right move, at a leader or not, with the same advice and the same moves on offer. */
function lessonOf({ example: { view, values } }: Question): string {
  return [bestMove(values, view), view.rank === 1, view.answers.at(-1), view.legalMoves.length].join();
}

/** Up to `count`, in the order of the line. */
export function questionsFor({ cruxes, rules }: Debrief, count: number): Question[] {
  const all = [...cruxes.values()].filter((crux): crux is Question => crux.example !== undefined);
  const isShared = (question: Question): boolean => timesFaced(question) >= FEWEST_FACED;
  const costly = (all.some(isShared) ? all.filter(isShared) : all).sort(
    (a, b) => costOf(b) * splitOf(b) - costOf(a) * splitOf(a) || costOf(b) - costOf(a),
  );
  const chosen: Question[] = [];
  const candidateOf = ({ example }: Question): number => example.view.candidate;
  const splits = (question: Question): boolean => splitOf(question) >= CLEAR_SPLIT;
  const isNew = (question: Question): boolean => chosen.every((other) => lessonOf(other) !== lessonOf(question));
  const isApart = (question: Question): boolean =>
    chosen.every((other) => Math.abs(candidateOf(other) - candidateOf(question)) >= rules.candidates / 7);
  for (const tests of [[splits, isNew, isApart], [splits, isApart], [isNew, isApart], [isApart], [isNew]]) {
    for (const question of costly) {
      if (chosen.length < count && tests.every((test) => test(question))) chosen.push(question);
    }
  }
  return chosen.sort((a, b) => candidateOf(a) - candidateOf(b));
}
