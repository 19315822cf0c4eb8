/** A form's export from a simulated class of any size, for benchmarks and tests. */

import { toCsv } from '../src/classroom/csv.ts';
import { streamFor } from '../src/game/chance.ts';
import { movesInTurns, type Player, playRound } from '../src/game/round.ts';
import { rulesOf } from '../src/game/schedule.ts';
import type { Challenge, Game, Rules } from '../src/game/types.ts';
import { challengeLink } from '../src/links/link.ts';
import { resultLink } from '../src/links/result-link.ts';
import { dealOf } from '../src/solver/dealing.ts';
import { strategyMove } from '../src/solver/strategies.ts';
import { thresholdsFor } from '../src/solver/thresholds.ts';

/** Plays the best thresholds brought forward by `haste`, and obeys a no for too long if `meek`. */
function hastyPlayer(rules: Rules, haste: number, meek: boolean, random: () => number): Player {
  const best = thresholdsFor(rules);
  const shifted = (from: number): number =>
    Math.max(1, Math.round(from * (1 - haste) + (random() - 0.5) * rules.candidates * 0.2));
  const strategy = {
    askFrom: best.askFrom.map(shifted),
    hireFrom: shifted(best.hireFrom),
    hireAfterAnswerFrom: best.hireAfterAnswerFrom.map((row) =>
      row.map((from) => (from < rules.candidates / 2 ? 1 : meek ? rules.candidates : from)),
    ),
  };
  return (position) => (position.candidate === rules.candidates ? 'hire' : strategyMove(rules, strategy, position));
}

/** Each simulated student starts with some haste, and loses part of it round by round. */
function simulatedGame(challenge: Challenge, name: string): Game {
  const random = streamFor(`simulated:${name}`);
  const [haste, learning, meek] = [random() * 1.1, random() * 0.25, random() < 0.7];
  const moves = Array.from({ length: challenge.rounds.length }, (_, index) => {
    const rules = rulesOf(challenge, index + 1);
    const player = hastyPlayer(rules, haste * (1 - learning) ** index, meek, random);
    return movesInTurns(playRound(rules, dealOf({ challenge, name }, index + 1), player).turns);
  });
  return { challenge, name, moves, coached: [] };
}

/** Three more rows show what goes wrong in practice: no link, the wrong link, and a link cut short. */
export function simulatedClassCsv(challenge: Challenge, students: number): string {
  const names = Array.from({ length: students + 3 }, (_, index) => `Simulated ${index + 1}`);
  const links = names.slice(0, students).map((name) => resultLink(simulatedGame(challenge, name)));
  links.push('', challengeLink(challenge), links[0].slice(0, -12));
  return toCsv({ columns: ['Name', 'Your result link'], rows: names.map((name, index) => [name, links[index]]) });
}
