/** Only the count of each answer matters, and not their order. Such a count is a tally. */
import type { Expert } from '../game/types.ts';

/** Every tally of up to `asks` answers, numbered by size, smallest first. */
export interface Tallies {
  answers: number;
  /** `endOf[s]` is one past the last tally of s answers. */
  endOf: number[];
  /** `after[tally * answers + m]` is the tally with one more answer m. */
  after: Int32Array;
  /** Each tally is made from its answers in rising order: it is its `parent`, with the answer `last` added. */
  parent: Int32Array;
  last: Uint8Array;
  /** The chance of hearing one ordering of the tally about a winner, and about anyone else. */
  ifBest: Float64Array;
  ifNot: Float64Array;
}

export function buildTallies(expert: Expert, asks: number): Tallies {
  const answers = expert.ifBest.length;
  const endOf = [1];
  for (let size = 1; size <= asks; size++) endOf.push((endOf[size - 1] * (size + answers)) / size);
  const after = new Int32Array((endOf[asks - 1] ?? 0) * answers);
  const ifBest = new Float64Array(endOf[asks]).fill(1);
  const ifNot = new Float64Array(endOf[asks]).fill(1);
  const parent = new Int32Array(endOf[asks]);
  const last = new Uint8Array(endOf[asks]);
  let made = 1;
  for (let size = 0; size < asks; size++) {
    const start = endOf[size - 1] ?? 0;
    for (let tally = start; tally < endOf[size]; tally++) {
      for (let m = last[tally]; m < answers; m++, made++) {
        after[tally * answers + m] = made;
        parent[made] = tally;
        last[made] = m;
        ifBest[made] = ifBest[tally] * expert.ifBest[m];
        ifNot[made] = ifNot[tally] * expert.ifNot[m];
      }
    }
    // A lower answer leads where it would have led had it come before `last`.
    for (let tally = start; tally < endOf[size]; tally++) {
      for (let m = 0; m < last[tally]; m++) {
        after[tally * answers + m] = after[after[parent[tally] * answers + m] * answers + last[tally]];
      }
    }
  }
  return { answers, endOf, after, parent, last, ifBest, ifNot };
}

export const tallyWith = ({ after, answers }: Tallies, tally: number, answer: number): number =>
  after[tally * answers + answer];
