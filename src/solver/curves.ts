/**
 * Second opinions, from the far end. With a few asks left, a leader's best weight is a convex function of the weights
 * of hiring and of passing, made of straight pieces. Holding that curve spares a walk of every tally of those asks.
 */
import type { Expert } from '../game/types.ts';

/**
 * The weight is floor·pass + Σ max(0, gain·hire − loss·pass) over the bends, which are in rising order of the odds
 * hire ÷ pass at which each starts to count.
 */
export interface Curve {
  floor: number;
  bends: Bends;
  /** Running totals: entry i covers the first i bends. */
  gained: Float64Array;
  lost: Float64Array;
}

interface Bends {
  odds: number[];
  gain: number[];
  loss: number[];
}

/** The same answers in another order give the same odds, but for rounding. */
const SAME_ODDS = 1 + 1e-13;
/** Millions of bends this small would not add up to a double's last digit. */
const NO_GAIN = 1e-24;

function runningTotals(terms: number[]): Float64Array {
  const totals = new Float64Array(terms.length + 1);
  for (let i = 0; i < terms.length; i++) totals[i + 1] = totals[i] + terms[i];
  return totals;
}

function curveOf(floor: number, bends: Bends): Curve {
  return { floor, bends, gained: runningTotals(bends.gain), lost: runningTotals(bends.loss) };
}

/** The better of hiring and passing, where passing is worth `wait`. */
export const curveWithoutAsks = (wait: number): Curve => curveOf(wait, { odds: [wait], gain: [1], loss: [wait] });

/** The bends of asking: one copy for each answer, scaled by its chances, merged in order. */
function bendsOfAsking({ odds, gain, loss }: Bends, { ifBest, ifNot }: Expert): Bends {
  const merged: Bends = { odds: [], gain: [], loss: [] };
  const taken = new Int32Array(ifBest.length);
  const oddsNext = (m: number): number =>
    taken[m] < odds.length && ifBest[m] > 0 ? (odds[taken[m]] * ifNot[m]) / ifBest[m] : Number.POSITIVE_INFINITY;
  const heads = Float64Array.from(ifBest, (_, m) => oddsNext(m));
  for (;;) {
    let lowest = Number.POSITIVE_INFINITY;
    for (let m = 0; m < heads.length; m++) if (heads[m] < lowest) lowest = heads[m];
    if (lowest === Number.POSITIVE_INFINITY) return merged;
    let gains = 0;
    let losses = 0;
    for (let m = 0; m < heads.length; m++) {
      while (heads[m] / SAME_ODDS <= lowest) {
        gains += ifBest[m] * gain[taken[m]];
        losses += ifNot[m] * loss[taken[m]++];
        heads[m] = oddsNext(m);
      }
    }
    if (gains < NO_GAIN) continue;
    merged.odds.push(lowest);
    merged.gain.push(gains);
    merged.loss.push(losses);
  }
}

/** The curve with one ask more than `fewer`, where passing is worth `wait`. */
export function curveWithAsk(fewer: Curve, expert: Expert, wait: number): Curve {
  const { odds, gain, loss } = bendsOfAsking(fewer.bends, expert);
  // At low odds passing beats asking. The bends below the point where they cross become one, at that point.
  let [gains, losses, count] = [0, Math.max(0, wait - fewer.floor), 0];
  for (; count < odds.length && odds[count] * gains <= losses; count++) {
    gains += gain[count];
    losses += loss[count];
  }
  const from = (first: number, rest: number[]): number[] => [first].concat(rest.slice(count));
  return curveOf(wait, { odds: from(losses / gains, odds), gain: from(gains, gain), loss: from(losses, loss) });
}

export function weightOn({ floor, bends: { odds }, gained, lost }: Curve, hire: number, pass: number): number {
  let low = 0;
  let high = odds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (odds[middle] * pass < hire) low = middle + 1;
    else high = middle;
  }
  return Math.max(hire, gained[low] * hire + (floor - lost[low]) * pass);
}
