/** One of the debrief's questions, on a student's phone. A vote can be changed until the answer is shown. */

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import type { Move } from '../../../game/types.ts';
import { castFor } from '../../../words/names.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import { PlainButton } from '../../parts/button.tsx';
import { Title } from '../../parts/page.tsx';
import { MoveButtons, PositionBoard } from '../../screens/position-question.tsx';
import { ReasonCard } from '../../screens/reason-card.tsx';

interface BallotProps {
  vote: NonNullable<RoomView['vote']>;
  onVote(move: Move): void;
  onLeave(): void;
}

export function Ballot({ vote, onVote, onLeave }: BallotProps): JSX.Element {
  const { rules, choice, isAnswered } = vote;
  const position = useMemo(() => ({ rules, view: vote.view, cast: castFor(vote.cast, rules.candidates) }), []);
  const { view } = position;
  return (
    <>
      <PositionBoard {...position} title={<Title>{t('vote.title')}</Title>}>
        {isAnswered ? (
          <ReasonCard rules={rules} position={view} made={choice ?? undefined} />
        ) : (
          <p>{t(choice ? `vote.chosen.${choice}` : 'vote.how')}</p>
        )}
        <PlainButton onClick={onLeave}>{t('vote.leave')}</PlainButton>
      </PositionBoard>
      {!isAnswered && <MoveButtons view={view} onMove={onVote} />}
    </>
  );
}
