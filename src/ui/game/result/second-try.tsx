/** A finished round, played again with its moves up to some point as the opening. Nothing is saved. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { dealAnswers } from '../../../game/deal.ts';
import { type Action, answersAbout, heardIn, movesFor, movesInTurns, viewOf } from '../../../game/round.ts';
import type { Deal } from '../../../game/types.ts';
import { type Decision, type RoundReview, reviewRound, turnsIn } from '../../../solver/review.ts';
import { solverFor } from '../../../solver/solver.ts';
import { plainNumber } from '../../../words/format.ts';
import { t } from '../../../words/result.ts';
import { PlainButton } from '../../kit/button.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { RoundScreen } from '../round/round-screen.tsx';
import type { ReviewProps } from './review-cards.tsx';

/** A room keeps its seed. What the player or the solver heard is heard again, and any other answer is drawn afresh. */
function dealIn(review: RoundReview, key: string): Deal {
  const { rules, trueRanks, ranks, accuracy, player, solver } = review;
  const afresh = dealAnswers(key, 0, { rules, trueRanks, accuracy });
  const [own, solvers] = [player, solver].map((play) => (play ? heardIn(turnsIn(review, play)) : []));
  const answer: Deal['answer'] = (candidate, earlierAsks) =>
    answersAbout(own, candidate)[earlierAsks] ??
    answersAbout(solvers, candidate)[earlierAsks] ??
    afresh(candidate, earlierAsks);
  return { trueRanks, ranks, accuracy, answer };
}

interface SecondTryProps extends ReviewProps {
  deal?: Deal;
  from: Decision;
  /** Called when the second try ends. It gets no review if the player left it unfinished. */
  onEnd(review?: RoundReview): void;
}

export function SecondTry({ review, cast, deal: dealt, from, onEnd }: SecondTryProps): JSX.Element {
  const { rules, player } = review;
  const opening = movesInTurns(turnsIn(review, player, player.decisions.indexOf(from)));
  const deal = useMemo(() => ({ ...(dealt ?? dealIn(review, cast.key)), opening }), []);
  const [moves, setMoves] = useState(opening);
  const view = useMemo(() => viewOf(rules, deal, moves), [moves]);
  function act(action: Action): void {
    const made = moves + movesFor(rules, action, deal, view.candidate);
    if (viewOf(rules, deal, made).over) onEnd(reviewRound(solverFor(rules), deal, made));
    else setMoves(made);
  }
  useKeys({ escape: () => onEnd() });
  return (
    <RoundScreen
      rules={rules}
      view={view}
      cast={cast}
      goal={t('retry.goal', { candidate: plainNumber(from.position.candidate) })}
      note={<PlainButton onClick={() => onEnd()}>{t('retry.leave')}</PlainButton>}
      onAction={act}
    />
  );
}
