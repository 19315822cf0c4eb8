import { BadInput } from '../game/bad-input.ts';
import { parseChallenge, rulesOf } from '../game/challenge.ts';
import { dealOf } from '../game/deal.ts';
import { checkMoves } from '../game/moves.ts';
import { recorded } from '../game/round.ts';
import type { Fields } from '../game/rules.ts';
import type { Game, Rules } from '../game/types.ts';
import { parseLabel } from '../game/values.ts';
import { challengeLink, parseLink, resultLink } from '../links/link.ts';
import { type Play, reviewPlay, scoreOf, solverPlay } from '../solver/review.ts';
import { solverFor } from '../solver/solver.ts';
import { answerName, rulesText } from '../words/experts.ts';
import { hiredText, ordinal, percent, plural, points, signedPoints } from '../words/format.ts';
import { table } from './table.ts';

function needSeed(): never {
  throw new BadInput('seed', 'seed is missing: give review a link, or --seed with any text.');
}

function gameFrom(link: string | undefined, { moves, name, ...rules }: Fields): Game {
  const { challenge, result } = link === undefined ? { challenge: parseChallenge(rules, needSeed) } : parseLink(link);
  const [clash] = Object.keys({ ...(link !== undefined && rules), ...(result && moves !== undefined && { moves }) });
  if (clash)
    throw new BadInput(clash, `${clash} cannot be given with a link that sets it: leave out one or the other.`);
  if (result && name !== undefined)
    throw new BadInput('name', 'name cannot be given with a result link, which has its own.');
  if (result) return result;
  const rounds = moves?.toLowerCase().replace(/\s/g, '').split(',') ?? [];
  if (moves !== undefined) checkMoves(challenge, rounds, { whole: true });
  return { challenge, name: parseLabel('name', name ?? ''), moves: rounds, coached: [] };
}

interface Round {
  rules: Rules;
  winChance: number;
  trueRanks: number[];
  relativeRanks: number[];
  player: Play | null;
  solver: Play;
}

function roundOf(game: Game, round: number): Round {
  const rules = rulesOf(game.challenge, round);
  const [solver, deal, moves] = [solverFor(rules), dealOf(game, round), game.moves[round - 1]];
  return {
    rules,
    winChance: solver.winChance,
    trueRanks: deal.trueRanks,
    relativeRanks: deal.ranks,
    player: moves ? reviewPlay(solver, deal, recorded(moves)) : null,
    solver: solverPlay(solver, deal),
  };
}

function playJson({ decisions, ...outcome }: Play): object {
  return {
    ...outcome,
    decisions: decisions.map(({ position, ...rest }) => ({ candidate: position.candidate, ...rest })),
  };
}

function playText(who: string, play: Play, { rules, trueRanks }: Round): string {
  const rank = play.hired === null ? '' : `, the ${play.won ? '' : `${ordinal(trueRanks[play.hired - 1])} `}best`;
  const rows = play.decisions
    .filter(({ position, move }) => position.rank === 1 || move !== 'pass')
    .map(({ position, move, answer, values, cost }) => [
      position.candidate,
      answer === undefined ? move : `ask: ${answerName(rules.expert, answer)}`,
      ...[values.hire, values.pass, values.ask].map((value) => (value === undefined ? '-' : percent(value))),
      points(cost),
    ]);
  return [
    `${who} hired ${hiredText(play.hired)}${rank}. Cost ${points(play.cost)}, luck ${signedPoints(play.luck)} points.`,
    table([['Candidate', 'Move', 'Hire', 'Pass', 'Ask', 'Cost'], ...rows]).replace(/^/gm, '  '),
  ].join('\n');
}

function reviewText(game: Game, rounds: Round[], link: string): string {
  const name = game.name || 'The player';
  const sections = rounds.flatMap((round, index) => [
    `Round ${index + 1}: ${rulesText(round.rules)}. Perfect play wins ${percent(round.winChance)}.\n` +
      `True ranks: ${round.trueRanks.join(' ')}`,
    ...(round.player ? [playText(name, round.player, round)] : []),
    playText('The solver', round.solver, round),
  ]);
  const player = scoreOf(rounds.flatMap((round) => round.player ?? []));
  const solver = scoreOf(rounds.map((round) => round.solver));
  const own = player.rounds > 0 ? ` ${name} won ${player.wins}, at a mean cost of ${points(player.cost)} points.` : '';
  return [...sections, `The solver won ${solver.wins} of ${plural(solver.rounds, 'round')}.${own}\n${link}`].join(
    '\n\n',
  );
}

export function reviewCommand(linkText: string | undefined, { json, ...fields }: Fields): string {
  const game = gameFrom(linkText, fields);
  const rounds = Array.from({ length: game.challenge.rounds }, (_, index) => roundOf(game, index + 1));
  const link = game.moves.length > 0 ? resultLink(game) : challengeLink(game.challenge);
  if (!json) return reviewText(game, rounds, link);
  const meanChance = rounds.reduce((sum, round) => sum + round.winChance, 0) / rounds.length;
  return JSON.stringify({
    link,
    name: game.name,
    winChance: game.challenge.laterRules ? meanChance : rounds[0].winChance,
    rounds: rounds.map(({ rules: _, player, solver, ...deal }) => ({
      ...deal,
      player: player && playJson(player),
      solver: playJson(solver),
    })),
  });
}
