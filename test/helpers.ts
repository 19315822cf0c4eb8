import { BadInput, orBadInput } from '../src/game/bad-input.ts';
import { parseChallenge } from '../src/game/challenge.ts';
import { ranksOnArrival } from '../src/game/deal.ts';
import { strangerOf, yesNoExpert } from '../src/game/expert.ts';
import { lastRoundOf, rulesIn } from '../src/game/moves.ts';
import { afterOpening, movesInTurns, playRound } from '../src/game/round.ts';
import { parseRules } from '../src/game/rules.ts';
import { dealOf } from '../src/solver/dealing.ts';
import { complaintText } from '../src/words/bad-input.ts';

const asText = (fields) => Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, String(value)]));

export const rulesWith = (fields = {}) => parseRules(asText(fields));
export const challengeWith = (fields = {}) => parseChallenge(asText(fields), () => 'maple');

/** The sentence that `parse` is refused with. */
export function complaintOf(parse) {
  const outcome = orBadInput(parse);
  return outcome instanceof BadInput ? complaintText(outcome) : undefined;
}

export function rulesOfVector({ candidates, asks, repeats = false, goal = 'best', trend = 0.5, ...vector }) {
  const { ifBest, ifNot, stranger, accuracy = 0.85 } = vector;
  const expert = stranger ? strangerOf(stranger) : ifBest ? { ifBest, ifNot } : yesNoExpert(accuracy);
  return { candidates, asks, expert, repeats, ...(goal !== 'best' && { goal }), ...(trend !== 0.5 && { trend }) };
}

/** A deal with the given order, in which the expert gives `answers` one after another. */
export function scriptedDeal(trueRanks, answers = []) {
  const unheard = [...answers];
  return { trueRanks, ranks: ranksOnArrival(trueRanks), answer: () => unheard.shift() };
}

export function* permutations(items) {
  if (items.length <= 1) yield items;
  else {
    for (const [index, first] of items.entries()) {
      for (const rest of permutations(items.toSpliced(index, 1))) yield [first, ...rest];
    }
  }
}

export const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** A whole game, played by `choose(position, rules)`. */
export function gameBy(challenge, choose, name = '') {
  const game = { challenge, name, moves: [], coached: [] };
  for (let round = 1; round <= lastRoundOf(game); round++) {
    const [rules, deal] = [rulesIn(game, round), dealOf(game, round)];
    const { turns } = playRound(
      rules,
      deal,
      afterOpening(deal, (position) => choose(position, rules)),
    );
    game.moves.push(movesInTurns(turns));
  }
  return game;
}

export const randomMoves = (random) => (position) => {
  const draw = random();
  if (draw < 0.2 && position.legalMoves.includes('ask')) return 'ask';
  return draw > 0.92 ? 'hire' : 'pass';
};

/** The most states at one leader that the limits allow. */
export const WIDEST_RULES = {
  candidates: 2,
  asks: 22,
  repeats: 1,
  'if-best': '0.16,0.15,0.14,0.13,0.12,0.11,0.1,0.09',
  'if-not': '0.07,0.1,0.11,0.12,0.14,0.13,0.16,0.17',
};
