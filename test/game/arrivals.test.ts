/** What the dealer draws is what the solver reckons with. A new order of arrivals belongs in this table. */
import { describe, expect, test } from 'vitest';
import { arrivalsOf } from '../../src/game/arrivals.ts';
import { streamFor } from '../../src/game/chance.ts';
import { ranksOnArrival } from '../../src/game/deal.ts';
import { topRanks } from '../../src/game/goal.ts';
import { ladderOf } from '../../src/game/round.ts';
import { rulesWith, upTo } from '../helpers.ts';

const DRAWS = 20_000;
const MET = 3;

describe.each([{}, { goal: 'top-2' }, { trend: 0.65 }, { trend: 0.3, goal: 'top-2' }, { trend: 0.8, goal: 'top-3' }])(
  'under %j',
  (fields) => {
    const rules = rulesWith({ candidates: 5, ...fields });
    const [arrivals, random] = [arrivalsOf(rules), streamFor('arrivals')];
    const lines = upTo(DRAWS).map(() => arrivals.drawLine(random));
    const arrivedIn = (line) => topRanks(rules).filter((rank) => line.slice(0, MET).includes(rank));
    const shareOf = (items, test) => items.filter(test).length / items.length;

    function expectRankChances(ranksDrawn, from = 1) {
      for (const candidate of upTo(5).slice(from - 1)) {
        for (const rank of upTo(candidate)) {
          const chance = arrivals.shareOf(candidate, rank) / arrivals.allShares(candidate);
          expect(Math.abs(shareOf(ranksDrawn, (ranks) => ranks[candidate - 1] === rank) - chance)).toBeLessThan(0.015);
        }
      }
    }

    test('each rank on arrival is drawn as often as its share, in a line and alone', () => {
      expectRankChances(lines.map(ranksOnArrival));
      expectRankChances(upTo(DRAWS).map(() => upTo(5).map((candidate) => arrivals.drawRank(candidate, random))));
    });

    test('the top few have arrived as often as is claimed', () => {
      for (const arrived of [[], [1], topRanks(rules)]) {
        const seen = shareOf(lines, (line) => `${arrivedIn(line)}` === `${arrived}`);
        expect(Math.abs(seen - arrivals.chanceOfArrived(MET, arrived))).toBeLessThan(0.015);
      }
    });

    test('a line that is dealt on from the middle keeps its beginning, and goes on with the same odds', () => {
      const beginnings = lines.map((line) => ranksOnArrival(line).slice(0, MET));
      const dealtOn = lines.map((line, index) =>
        arrivals.drawRest(ladderOf(beginnings[index]), arrivedIn(line), random),
      );
      expect(dealtOn.map((line) => ranksOnArrival(line).slice(0, MET))).toEqual(beginnings);
      expectRankChances(dealtOn.map(ranksOnArrival), MET + 1);
    });
  },
);
