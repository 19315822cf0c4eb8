/** Positions from games played by chance under many rules, each with its reason. */
import { streamFor } from '../../src/game/chance.ts';
import { finish } from '../../src/game/work.ts';
import { reasonFor } from '../../src/solver/reason.ts';
import { reviewGame, viewBefore } from '../../src/solver/review.ts';
import { challengeWith, gameBy, upTo } from '../helpers.ts';

export const RULES_TO_EXPLAIN = [
  {},
  { asks: 0 },
  { asks: 1 },
  { accuracy: 1 },
  { accuracy: 0, repeats: 1 },
  { accuracy: 0.5 },
  { asks: 8, accuracy: 0.55 },
  { accuracy: 0.15 },
  { candidates: 4, asks: 6, repeats: 1 },
  { 'if-best': '0,0.5,0.5', 'if-not': '0,1,0' },
  { 'if-best': '0.5,0.5', 'if-not': '0.02,0.98' },
  { 'if-best': '0.6,0.25,0.1,0.05', 'if-not': '0.05,0.1,0.25,0.6' },
  { asks: 6, accuracy: 0.75, repeats: 1 },
  { asks: 5, stranger: '0.9,0.1' },
  { stranger: '1,0' },
  { asks: 4, stranger: '0.9,0.5', repeats: 1 },
  { trend: 0.55 },
  { trend: 0.44, asks: 1 },
];

/** It seldom hires, so that late positions come up too, and it asks mostly about those near the top. */
const wanderer = (random) => (view) => {
  const [luck, keenness] = [random(), view.rank <= 3 ? 1 : 0.1];
  if (luck < 0.4 * keenness && view.legalMoves.includes('ask')) return 'ask';
  return luck > 1 - 0.08 * keenness ? 'hire' : 'pass';
};

/** Each position comes once for each move that could be made there. Most who rank far down are left out. */
function reasonsIn(fields) {
  const game = gameBy(challengeWith(fields), wanderer(streamFor(fields.seed ?? 'reasons')));
  return finish(reviewGame(game)).flatMap((review) =>
    review.player.decisions
      .filter(({ position, move }) => position.rank <= 3 || move !== 'pass')
      .map((decision) => viewBefore(review, decision))
      .flatMap((view) => view.legalMoves.map((made) => finish(reasonFor(review.rules, view, made)))),
  );
}

export const drawnReasons = (goal, rounds) =>
  RULES_TO_EXPLAIN.flatMap((fields) => reasonsIn({ goal, ...fields, rounds }));

const FIRMS_TO_EXPLAIN = [
  { rounds: 3, purse: 4, 'r2-trend': 0.55, 'r3-accuracy': 1 },
  { rounds: 4, purse: 6, 'good-hires': 1, 'r1-stranger': '0.9,0.1', 'r2-accuracy': 0.15, repeats: 1 },
];

export const drawnFirmReasons = (goal, firms) =>
  FIRMS_TO_EXPLAIN.flatMap((fields) =>
    upTo(firms).flatMap((seed) => reasonsIn({ goal, candidates: 12, ...fields, seed: `${seed}` })),
  );
