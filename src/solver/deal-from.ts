/**
 * Deals the rest of a round of which a part has been seen. Nothing unseen is chosen: it is drawn with just the odds
 * that the solver assumes, so every value stays true. Links depend on what this computes, so it must never change.
 */

import { arrivalsOf } from '../game/arrivals.ts';
import { streamFor } from '../game/chance.ts';
import { dealAnswers, ranksOnArrival } from '../game/deal.ts';
import { isKnown, YES } from '../game/expert.ts';
import { answersAbout, LETTER, ladderOf, viewOf } from '../game/round.ts';
import type { Deal, Moves, Rules, Seen, View } from '../game/types.ts';
import { possibilitiesAt } from './belief.ts';
import { casesFor } from './cases.ts';

const openingOf = (seen: Seen): Moves =>
  seen.ranks.map((_, index) => LETTER.ask.repeat(answersAbout(seen.heard, index + 1).length)).join(LETTER.pass);

/** Throws a BadInput if more was heard than the rules allow. */
export function viewAfter(rules: Rules, seen: Seen): View {
  const answer: Deal['answer'] = (candidate, earlierAsks) => answersAbout(seen.heard, candidate)[earlierAsks];
  return viewOf(rules, { trueRanks: [], ranks: seen.ranks, answer }, openingOf(seen));
}

function drawnFrom<Item extends { chance: number }>(items: Item[], random: () => number): Item {
  const possible = items.filter(({ chance }) => chance > 0);
  let draw = random() * possible.reduce((sum, { chance }) => sum + chance, 0);
  for (const item of possible) {
    draw -= item.chance;
    if (draw < 0) return item;
  }
  return possible[possible.length - 1];
}

export function dealFrom(rules: Rules, seen: Seen, seed: string): Deal {
  const random = streamFor(`rest:${seed}`);
  const view = viewAfter(rules, seen);
  const { expert, inCase } = drawnFrom(possibilitiesAt(rules, view), random);
  const { arrived } = drawnFrom(casesFor(rules).waysAt(view.candidate, inCase), random);
  const trueRanks = arrivalsOf(rules).drawRest(ladderOf(seen.ranks), arrived, random);
  const accuracy = isKnown(rules.expert) ? undefined : expert.ifBest[YES];
  const unheard = dealAnswers(seed, 0, { rules, trueRanks, accuracy });
  return {
    trueRanks,
    ranks: ranksOnArrival(trueRanks),
    accuracy,
    opening: openingOf(seen),
    answer: (candidate, earlierAsks) =>
      answersAbout(seen.heard, candidate)[earlierAsks] ?? unheard(candidate, earlierAsks),
  };
}
