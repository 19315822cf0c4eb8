import { contendersIn } from '../game/goal.ts';
import { ladderOf } from '../game/round.ts';
import { rulesOf } from '../game/schedule.ts';
import type { Expert, Rules } from '../game/types.ts';
import {
  type FirmReview,
  type OpeningMove,
  type ReviewedFirm,
  type ReviewedMove,
  type ReviewedPlay,
  type ReviewOptions,
  review,
} from '../index.ts';
import { parseAnyLink } from '../links/career-link.ts';
import { scoreOf, totalsOf } from '../solver/score.ts';
import { answerName } from '../words/experts.ts';
import { changeText, costText, percent } from '../words/figures.ts';
import { ordinal, plainNumber, statedPercent } from '../words/format.ts';
import { rulesText, scheduleSentence } from '../words/rules-text.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { Misuse } from './misuse.ts';
import { table } from './table.ts';

type ReviewedRound = FirmReview['rounds'][number];

const COLUMNS = ['candidate', 'move', 'hire', 'pass', 'ask', 'cost'] as const;

function hireText(name: string, { hired, won }: ReviewedPlay, { trueRanks, relativeRanks }: ReviewedRound): string {
  if (hired === null) return t('review.hired.nobody', { name });
  const blanks = { name, candidate: plainNumber(hired), rank: ordinal(trueRanks[hired - 1]) };
  if (hired === ladderOf(relativeRanks)[0]) return t(won ? 'review.hired.best' : 'review.hired.tooGood', blanks);
  return t(won ? 'review.hired.winner' : 'review.hired.other', blanks);
}

function moveRow({ candidate, move, answer, values, cost }: ReviewedMove, expert: Expert): (string | number)[] {
  const chances = [values.hire, values.pass, values.ask].map((value) => (value === undefined ? '-' : percent(value)));
  const heard = answer === undefined ? '' : answerName(expert, answer);
  return [candidate, t(`review.move.${move}`, { answer: heard }), ...chances, costText(cost)];
}

/** Passing someone who cannot win gets no row, unless it missed a test. */
function playText(name: string, play: ReviewedPlay, round: ReviewedRound, rules: Rules): string {
  const contenders = contendersIn(rules, round.relativeRanks);
  const headings = COLUMNS.map((column) => t(`review.column.${column}`));
  const rows = play.decisions
    .filter(({ candidate, move, cost }) => contenders.includes(candidate) || move !== 'pass' || cost > 0)
    .map((decision) => moveRow(decision, rules.expert));
  const sums = t('review.sums', { cost: costText(play.cost), luck: changeText(play.luck) });
  const reasons = play.decisions.flatMap(({ candidate, why }) =>
    why ? t('review.why', { candidate: plainNumber(candidate), why }) : [],
  );
  return `${hireText(name, play, round)} ${sums}\n${[table([headings, ...rows]), ...reasons].join('\n').replace(/^/gm, '  ')}`;
}

function openingText(opening: OpeningMove[], { expert }: Rules): string {
  const heard = opening.flatMap(({ candidate, answer }) =>
    answer === undefined
      ? []
      : t('review.heard', { candidate: plainNumber(candidate), answer: answerName(expert, answer) }),
  );
  const candidate = plainNumber(1 + opening.filter(({ move }) => move === 'pass').length);
  return [t('review.takesOver', { candidate }), ...heard].join(' ');
}

function totalsText(name: string, rounds: ReviewedRound[]): string {
  const solver = totalsOf(rounds.flatMap((round) => round.solver ?? []));
  const player = totalsOf(rounds.flatMap((round) => round.player ?? []));
  const solverWon = t('review.solverWon', { wins: solver.wins, count: solver.rounds });
  if (player.rounds === 0) return solverWon;
  return `${solverWon} ${t('review.playerWon', { name, wins: player.wins, cost: costText(player.cost) })}`;
}

function firmText(name: string, { opened, goodHires, cost, luck }: ReviewedFirm): string {
  const hires = t('review.firm.hires', { count: goodHires });
  const sums = t('review.sums', { cost: costText(cost), luck: changeText(luck) });
  return `${t(opened ? 'review.firm.opened' : 'review.firm.folded', { name, hires })} ${sums}`;
}

function endingText(name: string, { firm, rounds, winChance }: FirmReview): string {
  if (!firm) return totalsText(name, rounds);
  const score = firm.player && t('review.firm.score', { score: scoreOf([{ cost: firm.player.cost, winChance }]) });
  return [
    ...(firm.player ? [`${firmText(name, firm.player)} ${score}`] : []),
    firmText(t('review.solver'), firm.solver),
  ].join('\n');
}

function reviewText(reviewed: FirmReview): string {
  const { link, name: givenName, rounds, stars, firm, winChance } = reviewed;
  const name = givenName || t('review.player');
  const { challenge } = parseAnyLink(link);
  const sections = rounds.flatMap((round, index) => {
    const rules = rulesOf(challenge, index + 1);
    if (!round.player && !round.solver) return [];
    const heading = t(firm ? 'review.job' : 'review.round', {
      round: index + 1,
      rules: rulesText(rules),
      chance: percent(round.winChance),
    });
    return [
      `${heading}\n${t('review.trueRanks', { ranks: round.trueRanks.join(' ') })}`,
      ...(round.accuracy === undefined ? [] : [t('review.stranger', { accuracy: statedPercent(round.accuracy) })]),
      ...(round.opening ? [openingText(round.opening, rules)] : []),
      ...(round.player ? [playText(name, round.player, round, rules)] : []),
      ...(round.solver ? [playText(t('review.solver'), round.solver, round, rules)] : []),
    ];
  });
  if (firm)
    sections.unshift(`${scheduleSentence(challenge)}\n${t('review.firm.perfect', { chance: percent(winChance) })}`);
  if (typeof stars === 'number') sections.push(t('review.stars', { stars }));
  return [...sections, `${endingText(name, reviewed)}\n${link}`].join('\n\n');
}

export function reviewCommand({ json, ...options }: ReviewOptions & { json?: boolean }): string {
  if (options.link === undefined && options.seed === undefined) throw new Misuse(t('review.noSeed'));
  const reviewed = review(options);
  return json ? JSON.stringify(reviewed) : reviewText(reviewed);
}
