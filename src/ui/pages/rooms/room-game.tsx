/** The same round, result and summary as anywhere else, with the view coming from a server. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { RoomView } from '../../../classroom/room.ts';
import { rulesOf } from '../../../game/challenge.ts';
import type { Cast } from '../../../stage/shots.ts';
import { castFor } from '../../../words/names.ts';
import { go } from '../../browser/route.ts';
import { ConfirmButton } from '../../parts/confirm.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { FinishedGame } from '../../screens/finished-game.tsx';
import { HeldResult } from '../../screens/held-result.tsx';
import { ResultScreen } from '../../screens/result-screen.tsx';
import { RoundScreen } from '../../screens/round-screen.tsx';
import { type Seat, saveSeat } from '../../storage/rooms.ts';
import { RulesNote } from '../play/round-note.tsx';
import { RunningScore } from '../play/tools.tsx';
import { Banner } from './use-line.tsx';
import { useRoomView } from './use-room-view.ts';

const castIn = (view: RoomView, round: number): Cast =>
  castFor(`${round}/${view.faces}`, rulesOf(view.schedule, round).candidates);

function Waiting({ title, text }: { title: string; text: string }): JSX.Element {
  return (
    <div class="scroll">
      <section class="card lone">
        <Title>{title}</Title>
        <p role="status">{text}</p>
      </section>
    </div>
  );
}

export function RoomGame({
  code,
  seat,
  onLeave,
}: {
  code: string;
  seat: Seat;
  onLeave(reason: string): void;
}): JSX.Element {
  const { view, reviews, trouble, act } = useRoomView(code, seat.key, onLeave);
  const [seen, setSeen] = useState(seat.seen);
  const [revealed, setRevealed] = useState(seat.seen);
  const ended = view?.hires.length ?? 0;
  // The server moves on at once, but the player has yet to see how the last round ended.
  const round = seen < ended ? ended : (view?.round ?? 1);
  const cast = useMemo(() => view && castIn(view, round), [round, view?.faces]);

  function screen(view: RoomView, cast: Cast): JSX.Element {
    if (seen < ended) {
      const goOn = (): void => {
        saveSeat('player', code, { ...seat, seen: ended });
        setSeen(ended);
      };
      const next = { label: view.finished ? 'Finish' : 'Next round', onClick: goOn };
      if (view.reviewsDue < round) {
        return (
          <HeldResult
            key={round}
            hired={view.hires[round - 1]}
            cast={cast}
            until={view.reviewsWhen === 'end' ? 'the last round' : 'the room closes'}
            next={next}
          />
        );
      }
      if (reviews.length < round) return <div class="scroll" />;
      return (
        <ResultScreen
          key={round}
          review={reviews[round - 1]}
          cast={cast}
          who="You"
          fresh={revealed < round}
          onRevealed={() => setRevealed(round)}
          next={next}
        />
      );
    }
    if (!view.finished) {
      const note = <RulesNote schedule={view.schedule} round={round} />;
      return (
        <RoundScreen
          key={round}
          rules={view.rules}
          view={view}
          cast={cast}
          note={note}
          paused={view.state === 'paused'}
          step={view.step}
          onAction={act}
        />
      );
    }
    if (ended === 0)
      return (
        <Waiting
          key="closed"
          title="This room is closed"
          text="The teacher closed it before you had finished a round."
        />
      );
    if (reviews.length < ended) {
      return (
        <Waiting
          key="held"
          title={`All done, ${view.name}`}
          text="Your teacher has your results. Your reviews will appear here when the room closes."
        />
      );
    }
    const leave = (
      <ConfirmButton label="Leave the room" yes="Yes, leave the room" onConfirm={() => onLeave('')}>
        Your teacher keeps your results, but you will not see your reviews again. Someone else can then join from this
        device.
      </ConfirmButton>
    );
    return (
      <FinishedGame
        reviews={reviews}
        who="You"
        castOf={(which) => castIn(view, which)}
        action={leave}
        next={{ label: 'Play for fun', onClick: () => go('') }}
      >
        <p class="card highlight">
          {ended < view.schedule.rounds &&
            `The room closed when you had finished ${ended} of ${view.schedule.rounds} rounds. `}
          Your teacher has your results, {view.name}. There is nothing to hand in.
        </p>
      </FinishedGame>
    );
  }

  const score = view && (
    <RunningScore round={round} rounds={view.schedule.rounds} revealed={reviews.slice(0, Math.max(seen, revealed))} />
  );
  return (
    <Page title={`Room ${code}`} section="Class" score={score}>
      <Banner text={trouble || (view?.state === 'paused' ? 'The teacher has paused the room.' : '')} />
      {view && cast ? screen(view, cast) : <Waiting title={`Room ${code}`} text="Finding your place…" />}
    </Page>
  );
}
