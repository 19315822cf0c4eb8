/** A rehearsed room, which the teacher's pages take for a real one. */

import { useEffect, useState } from 'preact/hooks';
import {
  afterAllTurns,
  afterChanges,
  afterJoining,
  afterTurn,
  newRehearsal,
  type Rehearsal,
  SIMULATED_STUDENTS,
} from '../../../classroom/rehearsal.ts';
import type { Room, RoomPlayer } from '../../../classroom/room.ts';
import type { Changes } from '../../../classroom/settings.ts';
import type { Challenge } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { YOU } from '../../../words/challenge.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import type { RoomProps, TaughtRoom } from '../classes/use-room-report.ts';

const MOMENT = 200;
const JOINING_IN_A_MOMENT = 3;
const CHANCE_TO_ACT = 0.4;

/** A few more students join, and some of those who may move do. */
function afterMoment(before: Rehearsal): Rehearsal {
  let rehearsal = before;
  for (let more = 0; more < JOINING_IN_A_MOMENT && rehearsal.players.length <= SIMULATED_STUDENTS; more++) {
    rehearsal = afterJoining(rehearsal, t('rehearsal.student', { number: rehearsal.players.length }));
  }
  const { room, players } = rehearsal;
  const moved = players.map((player, index) =>
    index > 0 && Math.random() < CHANCE_TO_ACT ? afterTurn(room, player, Math.random) : player,
  );
  return moved.every((player, index) => player === players[index]) ? rehearsal : { room, players: moved };
}

/** A teacher who rehearses presses on sooner than in a lecture, so the simulated students choose first. */
const hurried = ({ room, players: [own, ...others] }: Rehearsal): Rehearsal => ({
  room,
  players: [own, ...others.map((player) => afterAllTurns(room, player, Math.random))],
});

export function asTaught({ room, players }: Rehearsal, set: TaughtRoom['set']): RoomProps {
  const { code, challenge } = room;
  const ids = players.map(({ id }) => id);
  return {
    taught: { code, key: '', classId: 'sample', trouble: '', set },
    room: { ...room, link: challengeLink(challenge), now: Date.now(), players, ids, addresses: [] },
    challenge,
  };
}

export interface Rehearsed {
  props: RoomProps;
  rehearsal: Rehearsal;
  /** Changes the first player, who is on the phone. */
  onPhone(change: (room: Room, player: RoomPlayer) => RoomPlayer): void;
}

export function useRehearsal(challenge: Challenge, together: boolean): Rehearsed {
  const [rehearsal, update] = useState(() => afterJoining(newRehearsal(challenge, together), YOU.name));
  useEffect(() => {
    // While a timer runs, every moment is drawn, so that the projector sees it run out.
    const tick = (): void => update((last) => (last.room.endsAt ? { ...afterMoment(last) } : afterMoment(last)));
    const timer = setInterval(tick, MOMENT);
    return () => clearInterval(timer);
  }, []);
  async function set(changes: Changes): Promise<boolean> {
    update((last) =>
      afterChanges(changes.upTo || changes.question?.isAnswered ? hurried(last) : last, changes, Date.now()),
    );
    return true;
  }
  return {
    props: asTaught(rehearsal, set),
    rehearsal,
    onPhone: (change) =>
      update(({ room, players: [own, ...others] }) => ({ room, players: [change(room, own), ...others] })),
  };
}
