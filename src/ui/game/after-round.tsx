/** All of a game that is no move: a round's result, the summary, and the wait for either. */

import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Cast } from '../../game/types.ts';
import { type Person, senderOf } from '../../words/challenge.ts';
import { playWords } from '../../words/first-screen-words.ts';
import { type ReviewBy, t } from '../../words/result.ts';
import { t as roundWords } from '../../words/round.ts';
import type { NextStep } from '../kit/actions.tsx';
import { fetchedLater } from '../kit/lazy.tsx';
import { findSigns } from '../platform/browser/signs.ts';
import type { Rival } from './client/game-client.ts';
import type { Staffing } from './firm/staffing.ts';
import type { GameScreenProps } from './game-screen-props.ts';
import { HeldResult } from './result/held-result.tsx';
import { ResultScreen } from './result/result-screen.tsx';
import { SummaryScreen } from './result/summary-screen.tsx';

export { RunningScore } from './result/running-score.tsx';

// This file arrives while the player is still thinking.
findSigns();

const firmCode = fetchedLater(() => import('./firm/screens.ts'));

interface AfterRoundProps extends GameScreenProps {
  who: Person;
  rival?: Rival;
  round: number;
  cast: Cast;
  /** If the game is a firm. */
  staffing?: Staffing;
  /** The round has been opened again from the summary. */
  isReopened: boolean;
  isRevealed: boolean;
  onReopen(round?: number): void;
  onRevealed(): void;
}

export function AfterRound(props: AfterRoundProps): JSX.Element {
  const { client, who, rival, sent, round, cast, staffing, replayed = [], action, summary } = props;
  const { phase, reviews, reviewsDue, missed = 0, dealOf } = client;
  const firmScreens = firmCode.use(staffing !== undefined);
  const firm = staffing && firmScreens && { ...firmScreens, staffing };
  /** The player came in at the summary, or has been there. */
  const hasSeenEnd = useRef(phase.at === 'summary');
  const marksOf = (each: number): string[] => [
    ...(props.marksOf?.(each) ?? []),
    ...(replayed.includes(each) ? [playWords('mark.replay')] : []),
    ...(sent?.replayed?.includes(each) ? [t('mark.rivalReplay', { name: senderOf(sent).name })] : []),
  ];

  // A rival's firm may have ended at another job than the player's.
  const rivalsReady = rival && sent && rival.reviews.length < sent.moves.length ? rival.reviews.length : Infinity;
  const ready = missed + Math.min(reviews.length, rivalsReady);
  const working = (
    <div class="scroll narrow">
      <progress aria-label={roundWords('solving')} max={reviewsDue} value={ready || undefined} />
    </div>
  );

  function result(next: NextStep, fresh: boolean): JSX.Element {
    if (ready < round) return working;
    const shown = {
      ...{ cast, who, fresh, action, next },
      review: reviews[round - 1 - missed],
      onRevealed: props.onRevealed,
      rival: rival?.reviews[round - 1] && ([rival.who, rival.reviews[round - 1]] satisfies ReviewBy),
      marks: marksOf(round),
      suggestion: props.suggestion,
      dealOf: dealOf && (() => dealOf(round)),
      canSend: props.canSend,
    };
    if (!firm) return <ResultScreen key={round} {...shown} />;
    return <firm.JobResult key={round} {...shown} staffing={firm.staffing} reviews={reviews.slice(0, round)} />;
  }

  function ending(): JSX.Element {
    if (ready < reviewsDue || rivalsReady < Infinity) return working;
    const shown = {
      ...{ reviews, who, rival, marksOf, action, ...summary },
      firstRound: missed + 1,
      children: summary.lead,
      onReview(each: number): void {
        hasSeenEnd.current = true;
        props.onReopen(each);
      },
    };
    if (!firm) return <SummaryScreen {...shown} />;
    const ofFirm = { ...shown, staffing: firm.staffing, fresh: !hasSeenEnd.current };
    return props.endingOf?.(ofFirm) ?? <firm.FirmEnding {...ofFirm} />;
  }

  if (phase.at === 'dealing' || (staffing && !firm)) return working;
  if (props.isReopened) return result({ label: t('next.summary'), onClick: () => props.onReopen() }, false);
  if (phase.at !== 'result') return ending();
  const ended = firm?.hasEnded(firm.staffing) && (client.filled.at(-1)?.isGood ? 'opened' : 'folded');
  const last = summary.label ?? t(`next.${ended || 'summary'}`);
  const next = { label: phase.isLast ? last : t('next.round'), onClick: client.goOn };
  if (round <= reviewsDue) return result(next, !props.isRevealed);
  const held = { hired: phase.hired, cast, until: client.reviewsAfter, next };
  return firm ? <firm.HeldJob key={round} {...held} staffing={firm.staffing} /> : <HeldResult key={round} {...held} />;
}
