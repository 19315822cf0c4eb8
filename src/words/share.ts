import { allowsTests } from '../game/expert.ts';
import { firmOf } from '../game/firm.ts';
import type { Game, Rules, View } from '../game/types.ts';
import { tradeOf } from '../practice/trades.ts';
import { type Grade, gradedCostOf, gradeOf, isRightCall } from '../solver/grade.ts';
import type { RoundReview } from '../solver/review.ts';
import { scoreIn, totalsOf } from '../solver/score.ts';
import { challengeTitle, GAME_NAME } from './challenge.ts';
import catalogue from './en/share.json';
import { reliabilityText } from './experts.ts';
import { firmName } from './firm.ts';
import { aboutGoal } from './goals.ts';
import { callsRightText } from './result.ts';
import { t as roundWords, statusText, trendOf } from './round.ts';
import { joinSentences, wordsOf } from './say.ts';

export const t = wordsOf('share', catalogue);

const SQUARES: Record<Grade, string> = { best: '🟩', slip: '🟨', mistake: '🟧', blunder: '🟥' };

/** A longer row would wrap in a chat. */
const MOST_SQUARES = 10;

/** How one round went, or a square for each of several. A firm has a star for each good hire. */
function roundsLine(reviews: RoundReview[]): string {
  const [plays, goal] = [reviews.map(({ player }) => player), aboutGoal(...reviews.map(({ rules }) => rules))];
  const { wins, rounds } = totalsOf(plays);
  const squares = plays.map((play) => SQUARES[gradeOf(gradedCostOf(play))]).join('');
  const ending = reviews.at(-1)?.ending;
  const stars = plays.map(({ won }) => (won ? '⭐' : '❌')).join('');
  if (ending) return `${stars} ${t(ending.opened ? 'text.opened' : 'text.folded')}`;
  if (rounds === 1) return t(wins === 1 ? 'text.won' : 'text.lost', goal);
  if (rounds > MOST_SQUARES) return t('text.winsOnly', { wins, rounds, ...goal });
  return squares;
}

/** A few lines for a chat. They hold no position and no rank, so they spoil nothing. */
export function shareText(
  { challenge, coached, replayed = [] }: Game,
  reviews: RoundReview[],
  title = firmOf(challenge) ? firmName(tradeOf(challenge.seed)) : challengeTitle(challenge),
): string {
  const marks = [coached.length > 0 && t('text.coached'), replayed.length > 0 && t('text.replay')];
  const [score, callsRight] = [scoreIn(reviews), callsRightText(challenge, reviews)];
  return [
    [GAME_NAME, title].filter(Boolean).join(' · '),
    [callsRight ?? t('text.score', { score }), ...marks].filter(Boolean).join(' '),
    ...(callsRight
      ? [reviews.map((review) => SQUARES[isRightCall(review) ? 'best' : 'blunder']).join('')]
      : [roundsLine(reviews), t(score === 100 ? 'text.match' : 'text.dare')]),
  ].join('\n');
}

/** What someone who has never seen the game has to be told first. */
export const premiseText = (rules: Rules): string =>
  joinSentences([
    t('call.premise', aboutGoal(rules)),
    rules.trend !== undefined && t('call.trend', { ...trendOf(rules) }),
    allowsTests(rules) && t('call.stranger'),
  ]);

/** A position in words, for someone who has never seen the game. */
export function questionText(rules: Rules, view: View): string {
  return joinSentences([
    premiseText(rules),
    statusText(rules, view),
    ...(rules.asks > 0 ? [roundWords('unseen.expert', { reliability: reliabilityText(rules.expert) })] : []),
    t(view.legalMoves.includes('ask') ? 'call.orAsk' : 'call.hire'),
  ]);
}
