/** A review, put into words for the stage. */
import { lookOf } from '../../game/characters.ts';
import { leaning, yesNoExpert } from '../../game/expert.ts';
import { isRightAbout } from '../../game/record.ts';
import { heardIn } from '../../game/round.ts';
import type { Cast } from '../../game/types.ts';
import type { RoundReview } from '../../solver/review.ts';
import type { Lane, ResultShot, Verdict } from '../../stage/shots.ts';
import { type PlayBy, t, unmaskedText } from '../../words/result.ts';
import { saidIn } from './interview-shot.ts';

function laneOf({ rules: { expert }, trueRanks }: RoundReview, [who, play]: PlayBy): Lane {
  const heard = heardIn(play.decisions);
  const record = expert.stranger ? heard.map((each) => isRightAbout(trueRanks.indexOf(1) + 1, each)) : [];
  const answers = saidIn(expert, heard, record);
  const ending = play.hired === null ? 'nobody' : play.won ? 'won' : 'lost';
  return { label: who.name, answers, hired: play.hired, won: play.won, ending: t(`stage.ending.${ending}`) };
}

/** How the expert takes the truth. An answer is right if it pointed the way that things turned out. */
function expertAfterwards({ rules: { asks, expert }, trueRanks, player, accuracy }: RoundReview): ResultShot['expert'] {
  if (asks === 0) return null;
  if (accuracy !== undefined)
    return { look: lookOf(yesNoExpert(accuracy)), mood: 'idle', remark: unmaskedText(accuracy, 'remark') };
  const look = lookOf(expert);
  const heard = heardIn(player.decisions);
  if (heard.length === 0) return { look, mood: 'idle', remark: t('stage.remark.unasked') };
  const isPraise = (answer: number): boolean =>
    expert.ifBest.length === 2 ? answer === 0 : leaning(expert, answer) > 0;
  const wrong = heard.filter(({ candidate, answer }) => isPraise(answer) !== (trueRanks[candidate - 1] === 1)).length;
  if (look === 'liar') {
    return wrong === heard.length
      ? { look, mood: 'smug', remark: t('stage.remark.allLies') }
      : { look, mood: 'sheepish', remark: t('stage.remark.someTruth') };
  }
  return wrong === 0
    ? { look, mood: 'smug', remark: t('stage.remark.allRight') }
    : { look, mood: 'sheepish', remark: t('stage.remark.someWrong', { wrong, asks: heard.length }) };
}

/** A loss is close with the second or third best, unless the line is so short that those are no better than most. */
function verdictOn({ trueRanks, player: { hired, won } }: RoundReview): Verdict {
  if (won) return 'won';
  return hired !== null && trueRanks[hired - 1] <= Math.min(3, trueRanks.length / 2) ? 'close' : 'lost';
}

export function resultShot(review: RoundReview, cast: Cast, plays: PlayBy[]): ResultShot {
  return {
    kind: 'result',
    cast,
    trueRanks: review.trueRanks,
    verdict: verdictOn(review),
    bestLabel: t('stage.best'),
    worstLabel: t('stage.worst'),
    lanes: plays.map((play) => laneOf(review, play)),
    expert: expertAfterwards(review),
  };
}
