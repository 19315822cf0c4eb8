/** Positions from games played by chance under many rules, each with its reason. */
import { streamFor } from '../../src/game/chance.ts';
import { finish } from '../../src/game/work.ts';
import { reasonFor } from '../../src/solver/reason.ts';
import { reviewGame, viewBefore } from '../../src/solver/review.ts';
import { challengeWith, gameBy } from '../helpers.ts';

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
export function drawnReasons(goal, rounds) {
  return RULES_TO_EXPLAIN.flatMap((fields) => {
    const game = gameBy(challengeWith({ goal, ...fields, rounds }), wanderer(streamFor('reasons')));
    return finish(reviewGame(game)).flatMap((review) =>
      review.player.decisions
        .filter(({ position, move }) => position.rank <= 3 || move !== 'pass')
        .map((decision) => viewBefore(review, decision))
        .flatMap((view) => view.legalMoves.map((made) => finish(reasonFor(review.rules, view, made)))),
    );
  });
}
