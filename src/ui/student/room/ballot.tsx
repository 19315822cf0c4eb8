/** A position that is put to a vote, on a student's phone. A vote can be changed until the answer is shown. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import type { Move } from '../../../game/types.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import { CallAnswer, CallQuestion } from '../../game/call/call-screen.tsx';
import { PlainButton } from '../../kit/button.tsx';

interface BallotProps {
  vote: Omit<NonNullable<RoomView['vote']>, 'id'>;
  /** What is asked, if the position does not say it all. */
  text?: string;
  onVote(move: Move): void;
  onLeave?(): void;
}

export function Ballot({ vote, text, onVote, onLeave }: BallotProps): JSX.Element {
  const { choice, isAnswered } = vote;
  const [call] = useState({ rules: vote.rules, view: vote.view, seed: vote.cast });
  const leave = onLeave && <PlainButton onClick={onLeave}>{t('vote.leave')}</PlainButton>;
  if (isAnswered) {
    return (
      <CallAnswer {...call} move={choice ?? undefined}>
        {leave}
      </CallAnswer>
    );
  }
  const goal = <b aria-live="polite">{choice ? t(`vote.chosen.${choice}`) : (text ?? t('vote.how'))}</b>;
  return <CallQuestion {...call} goal={goal} note={leave} onMove={onVote} />;
}
