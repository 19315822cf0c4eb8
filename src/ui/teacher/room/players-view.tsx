import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { roundsToFinish } from '../../../classroom/counted-rounds.ts';
import { grouped } from '../../../classroom/grouped.ts';
import { gameOf, type RoomPlayer } from '../../../classroom/room.ts';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { hasOwnMove } from '../../../game/moved-by.ts';
import { folded, nameKey, parseName } from '../../../game/values.ts';
import { complaintIn } from '../../../words/bad-input.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { Button, PlainButton } from '../../kit/button.tsx';
import { ConfirmButton } from '../../kit/confirm.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { Field, Form, Problem } from '../../kit/field.tsx';
import { LongTable } from '../../kit/long-table.tsx';
import { roomPath } from '../../platform/rooms/api.ts';
import { SeatCode, useSeatCode } from '../../student/room/seat-code.tsx';
import type { LiveRoom, RoomProps } from '../classes/use-room-report.ts';
import { roundsDone } from '../lesson/lobby.tsx';

interface PlayerDialogProps {
  player: RoomPlayer;
  taught: LiveRoom;
  onClose(): void;
}

function RenameDialog({ player, taught, onClose }: PlayerDialogProps): JSX.Element {
  const [typed, setTyped] = useState(player.name);
  const name = orBadInput(() => parseName(typed));
  const send = (rest: string, body?: object): void =>
    void taught.change(`/players/${player.id}${rest}`, body).then(onClose);
  return (
    <Dialog isForTyping title={t('players.title', { id: `${player.number}` })} onClose={onClose}>
      <Form onSubmit={() => name instanceof BadInput || send('', { name })}>
        <Field label={t('players.name')} name="name" value={typed} onInput={setTyped} problem={complaintIn(name)} />
        <div class="row">
          <Button class="green">{t('players.rename')}</Button>
          <ConfirmButton label={t('players.remove')} yes={t('players.removeYes')} onConfirm={() => send('/delete')}>
            {t('players.removeWarning', { name: player.name })}
          </ConfirmButton>
        </div>
      </Form>
    </Dialog>
  );
}

/** For a student whose phone has died, and who can no longer read the code there. */
function SeatDialog({ player, taught, onClose }: PlayerDialogProps): JSX.Element {
  const { seatCode, problem } = useSeatCode(roomPath(taught.code, `/players/${player.id}/seat`), taught.key);
  return (
    <Dialog title={t('players.seat')} onClose={onClose}>
      <div class="stack">
        <p>{t('players.seatUse', { name: player.name })}</p>
        {seatCode && <SeatCode seatCode={seatCode} />}
        <Problem text={problem} />
      </div>
    </Dialog>
  );
}

export function PlayersView({ taught, room, challenge }: RoomProps<LiveRoom>): JSX.Element {
  const [{ players }, rounds] = [room, roundsToFinish({ ...room, challenge })];
  const [search, setSearch] = useState('');
  const [open, setOpen] = useState<{ player: RoomPlayer; Shown: typeof SeatDialog }>();
  const byName = grouped(players, ({ name }) => [nameKey(name)]);
  function progressOf(player: RoomPlayer): string {
    if (roundsDone(challenge, player) < Math.max(1, rounds)) {
      return t('players.atRound', { round: player.moves.length, rounds: challenge.rounds.length });
    }
    const game = gameOf(challenge, player);
    return t(game.moves.some((_, index) => hasOwnMove(game, index + 1)) ? 'players.finished' : 'players.idle');
  }
  const row = (player: RoomPlayer): ComponentChildren[] => {
    const whom = { name: player.name, id: `${player.number}` };
    const namesake = byName.get(nameKey(player.name))?.find((other) => other !== player)?.number;
    return [
      <>
        <bdi>{player.name}</bdi> <span class="hint">{t('players.number', whom)}</span>{' '}
        {namesake && <span class="tag gold">{t('players.namesake', { id: `${namesake}` })}</span>}
      </>,
      progressOf(player),
      <div class="row">
        <PlainButton label={t('players.changeWhom', whom)} onClick={() => setOpen({ player, Shown: RenameDialog })}>
          {t('players.change')}
        </PlainButton>
        <PlainButton label={t('players.seatOf', whom)} onClick={() => setOpen({ player, Shown: SeatDialog })}>
          {t('players.seat')}
        </PlainButton>
      </div>,
    ];
  };
  const found = players.filter(({ name }) => folded(name).includes(folded(search)));
  const columns = [t('players.name'), t('players.progress'), t('players.action')];
  return (
    <section class="card stack">
      <Field label={t('players.find')} name="search" value={search} onInput={setSearch} />
      <LongTable label={t('tab.players')} columns={columns} items={found} row={row} />
      {open && <open.Shown player={open.player} taught={taught} onClose={() => setOpen(undefined)} />}
    </section>
  );
}
