/**
 * The two firms on offer in each year from the second. They are drawn by their rules alone, so the deals keep the odds that the
 * solver assumes. test/practice/offers.test.ts tunes them by simulation. A firm's link has all its rules, so this may change.
 */

import { pick, shuffled, streamFor } from '../game/chance.ts';
import { CHARACTERS } from '../game/characters.ts';
import { roundsOfFirm } from '../game/firm.ts';
import { plainRules } from '../game/rules.ts';
import type { Challenge, Firm, Round, Rules } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { solving } from '../solver/solver.ts';
import { TRADES, type Trade, tradeOf } from './trades.ts';
import { type Year, yearSeed } from './year.ts';

const { reliable, scout, infallible, waverer, flatterer, critic, liar, honestOrLiar } = CHARACTERS;

/** Each is a way in which a job may differ from those of the first year. */
const IDEAS = {
  goals: [{ goal: 'top-2' }, { goal: 'top-3' }],
  moods: [{ expert: flatterer }, { expert: critic }],
  liar: [{ expert: liar }],
  trend: [{ trend: 0.42 }, { trend: 0.6 }],
  second: [{ goal: 'second' }],
  stranger: [{ expert: honestOrLiar }],
} satisfies Record<string, Partial<Rules>[]>;

export type Idea = keyof typeof IDEAS;

interface Plan {
  /** A run meets one of these for the first time. */
  ideas: Idea[];
  /** The numbers of jobs, and of the good hires that open the firm. */
  shapes: [jobs: number, goodHires: number][];
  purses: number[];
  /** Perfect play opens an offer about this often. */
  chance: number;
}

// biome-ignore format: one year to a line
const PLANS: Record<number, Plan> = {
  2: { ideas: ['goals'], shapes: [[3, 2], [4, 3]], purses: [3, 4, 5, 6], chance: 0.86 },
  3: { ideas: ['moods', 'liar'], shapes: [[4, 3], [5, 3]], purses: [2, 3, 4, 5], chance: 0.77 },
  4: { ideas: ['trend'], shapes: [[4, 3], [5, 3], [5, 4]], purses: [2, 3, 4], chance: 0.68 },
  5: { ideas: ['second', 'stranger'], shapes: [[5, 3], [5, 4]], purses: [3, 4, 5], chance: 0.6 },
};

/** An offer's chance is within this of its year's, and at least this far from the other's, so that one is the better bet. */
const [WIDEST_MISS, LEAST_GAP] = [0.08, 0.03];

export const ideaOf = ({ run, year }: Year): Idea => pick(PLANS[year].ideas, streamFor(`idea:${year}:${run}`));

function drawFirm({ run, year }: Year, random: () => number): Firm {
  const [[count, goodHires], purse] = [pick(PLANS[year].shapes, random), pick(PLANS[year].purses, random)];
  const known = Array.from({ length: year - 2 }, (_, index) => ideaOf({ run, year: index + 2 }));
  const twist = (idea: Idea): Partial<Rules> => pick<Partial<Rules>>(IDEAS[idea], random);
  const order = shuffled(count, random);
  const jobs = order.map((place, index): Rules => {
    // A good adviser at the end gives every earlier ask a price.
    const isLast = index === count - 1;
    const expert = pick(isLast ? [scout, infallible] : [waverer, reliable, reliable, scout], random);
    // Kind goals stay common, since they leave fewer chairs empty.
    const ideas = [
      ...known.filter((idea) => random() < (idea === 'goals' ? 0.65 : 0.35)),
      ...(place <= 2 ? [ideaOf({ run, year })] : []),
    ];
    return Object.assign(plainRules(pick([8, 10, 12], random), purse, expert), ...ideas.map(twist));
  });
  return { jobs, purse, goodHires };
}

export interface Offer {
  challenge: Challenge;
  trade: Trade;
  /** That perfect play opens it. */
  chance: number;
}

/** No trade is offered twice before all have been, and the first year's comes last. */
function tradesOffered({ run, year }: Year): Trade[] {
  const first = tradeOf(yearSeed({ run, year: 1 }));
  const others = shuffled(TRADES.length, streamFor(`trades:${run}`)).map((place) => TRADES[place - 1]);
  return [...others.filter((trade) => trade !== first), first].slice(2 * (year - 2), 2 * (year - 1));
}

export function* offersFor(year: Year): Work<Offer[]> {
  const random = streamFor(`offers:${yearSeed(year)}`);
  const drawn: { rounds: Round[]; chance: number }[] = [];
  while (drawn.length < 2) {
    const rounds = roundsOfFirm(drawFirm(year, random));
    const { winChance: chance } = yield* solving(rounds[0].rules);
    const isApart = drawn.every((other) => Math.abs(other.chance - chance) >= LEAST_GAP);
    if (isApart && Math.abs(chance - PLANS[year.year].chance) <= WIDEST_MISS) drawn.push({ rounds, chance });
  }
  return tradesOffered(year).map((trade, index) => ({
    challenge: { rounds: drawn[index].rounds, seed: `${yearSeed(year)}-${trade}` },
    trade,
    chance: drawn[index].chance,
  }));
}
