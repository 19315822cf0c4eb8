/** A question on the projector, whose bars fill in as the phones vote. */

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RoomPlayer } from '../../../classroom/room.ts';
import type { Vote } from '../../../classroom/vote.ts';
import type { Move } from '../../../game/types.ts';
import { castFor } from '../../../words/names.ts';
import { statusText } from '../../../words/round.ts';
import { roomsWords } from '../../../words/student-words.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { forwardKeys, useKeys } from '../../browser/keys.ts';
import { Actions } from '../../parts/actions.tsx';
import { Banner } from '../../parts/banner.tsx';
import { Button } from '../../parts/button.tsx';
import { Scroller } from '../../parts/page.tsx';
import { rich } from '../../parts/rich.tsx';
import { FullScreen } from '../../parts/slide.tsx';
import { CallAnswer } from '../../screens/call-screen.tsx';
import { interviewContent } from '../../screens/interview-content.ts';
import { StageBox } from '../../screens/stage-box.tsx';
import { Split } from './split.tsx';
import type { TaughtRoom } from './use-room-report.ts';

interface RoomVoteProps {
  taught: TaughtRoom;
  vote: Vote;
  players: RoomPlayer[];
  /** What the class did there in play. */
  classMoves: string;
  /** Puts the big screen away, while the vote goes on. */
  onClose(): void;
}

export function RoomVote({ taught, vote, players, classMoves, onClose }: RoomVoteProps): JSX.Element {
  const { rules, view, cast: seed, isAnswered } = vote;
  const content = useMemo(() => interviewContent(rules, view, castFor(seed, rules.candidates)), []);
  const choices = players.flatMap(({ choice }) => choice ?? []);
  const counts = view.legalMoves.map((move): [Move, number] => [move, choices.filter((each) => each === move).length]);
  const goOn = (): void => void taught.set({ vote: isAnswered ? null : 'answer' });
  useKeys(forwardKeys(goOn));
  return (
    <FullScreen title={roomsWords('vote.title')} onClose={onClose}>
      <Banner text={taught.trouble} />
      {isAnswered ? (
        <CallAnswer rules={rules} view={view} seed={seed}>
          <Split counts={counts} />
          {classMoves && <p>{rich(t.marked('vote.inPlay', { classMoves }))}</p>}
        </CallAnswer>
      ) : (
        <Scroller label={roomsWords('vote.title')} class="steps">
          <StageBox content={content} />
          <section class="card stack" role="status">
            <p>{statusText(rules, view)}</p>
            <p class="count">{t('vote.count', { voted: choices.length, players: players.length })}</p>
            <Split counts={counts} />
          </section>
        </Scroller>
      )}
      <Actions>
        <Button class="green" shortcut="ArrowRight" onClick={goOn}>
          {t(isAnswered ? 'vote.end' : 'vote.answer')}
        </Button>
      </Actions>
    </FullScreen>
  );
}
