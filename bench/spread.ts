/** How much the score of one fixed way of playing depends on the deal, which matters to whoever marks by it. */
import { play, type Strategy } from '../src/index.ts';
import { percentile, report } from './measure.ts';

const DEALS = 2000;
const ROUNDS = [1, 6, 12, 18];

/** Looks at the first `look` candidates. Then it asks about each best so far, and does as the expert says. */
const believing =
  (look: number): Strategy =>
  ({ candidate, rank, answers, legalMoves }) => {
    if (candidate <= look || rank > 1) return 'pass';
    if (legalMoves.includes('ask')) return 'ask';
    return answers[0] === 1 ? 'pass' : 'hire';
  };

const neverAsking =
  (look: number): Strategy =>
  ({ candidate, rank }) =>
    candidate > look && rank === 1 ? 'hire' : 'pass';

const STRATEGIES = {
  'looks at 5, then believes the expert': believing(5),
  'looks at 7, and never asks': neverAsking(7),
};

export async function benchSpread(): Promise<void> {
  for (const calls of [false, true]) {
    for (const rounds of ROUNDS) {
      const what = `${rounds} ${calls ? 'hard calls' : 'whole rounds'}`;
      const [better, worse] = Object.entries(STRATEGIES).map(([name, strategy]) => {
        const scores = Array.from(
          { length: DEALS },
          (_, deal) => play({ seed: `${deal}`, rounds, calls }, strategy).score ?? 0,
        );
        const [low, median, high] = [0.05, 0.5, 0.95].map((share) => percentile(scores, share).toFixed(0));
        report(`${what}, ${name}`, `${low} to ${high}, median ${median}`);
        return scores;
      });
      const upsets = better.filter((score, deal) => score < worse[(deal + 1) % DEALS]).length;
      report(`${what}, the worse rule scores more on a deal of its own`, `${((100 * upsets) / DEALS).toFixed(1)}%`);
    }
  }
}
