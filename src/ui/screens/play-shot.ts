/** A view, put into words for the stage. */
import { lookOf } from '../../game/characters.ts';
import { ladderOf } from '../../game/round.ts';
import type { Cast, Rules, View } from '../../game/types.ts';
import type { ExpertShot, PlayShot } from '../../stage/shots.ts';
import { answerName, answersText, reliabilityText } from '../../words/experts.ts';
import { capitalized } from '../../words/format.ts';
import { placeText, standingText, t } from '../../words/round.ts';

function speech({ candidates, expert }: Rules, view: View, name: string): Pick<ExpertShot, 'question' | 'answer'> {
  const { answers, asksLeft } = view;
  if (answers.length === 0) {
    return { question: t(asksLeft > 0 ? 'stage.offer' : 'stage.noAsks', { name, candidates }), answer: null };
  }
  // A longer run would not fit in the bubble. The status line has them all.
  const answer =
    answers.length > 2
      ? t('stage.nthAnswer', { number: answers.length, answer: answerName(expert, answers[answers.length - 1]) })
      : t('stage.answer', { answers: capitalized(answersText(expert, answers)) });
  return { question: t('stage.question', { name, candidates }), answer };
}

export function playShot(rules: Rules, view: View, cast: Cast): PlayShot {
  const { candidate, rank, asksLeft } = view;
  const { expert, asks } = rules;
  return {
    kind: 'play',
    cast,
    card: { candidate, place: placeText(candidate, rules.candidates), standing: standingText(rank) },
    ladder: ladderOf(view.ranks),
    ladderTitle: t('stage.ladder'),
    asked: view.heard.map((heard) => heard.candidate),
    expert:
      asks === 0
        ? null
        : {
            look: lookOf(expert),
            reliability: reliabilityText(expert),
            asks,
            asksLeft,
            ...speech(rules, view, cast.nameOf(candidate)),
          },
  };
}
