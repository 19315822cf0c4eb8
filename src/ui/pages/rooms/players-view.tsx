import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoomPlayer } from '../../../classroom/room.ts';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import type { Challenge } from '../../../game/types.ts';
import { folded, parseName } from '../../../game/values.ts';
import { Button } from '../../parts/button.tsx';
import { ConfirmButton } from '../../parts/confirm.tsx';
import { Dialog } from '../../parts/dialog.tsx';
import { Field, Form } from '../../parts/field.tsx';
import { LongTable } from '../../parts/long-table.tsx';
import { roundsDone } from './lobby.tsx';
import type { TaughtRoom } from './use-room-report.ts';

function PlayerDialog({
  player,
  change,
  onClose,
}: {
  player: RoomPlayer;
  change: TaughtRoom['change'];
  onClose(): void;
}): JSX.Element {
  const [typed, setTyped] = useState(player.name);
  const name = orBadInput(() => parseName(typed));
  const send = (options: Parameters<typeof change>[1]): void =>
    void change(`/players/${player.id}`, options).then(onClose);
  return (
    <Dialog title={`Player ${player.id}`} onClose={onClose}>
      <Form onSubmit={() => name instanceof BadInput || send({ method: 'PATCH', body: { name } })}>
        <Field
          label="Name"
          name="name"
          value={typed}
          onInput={setTyped}
          problem={name instanceof BadInput ? name.message : undefined}
        />
        <div class="row">
          <Button class="green">Rename</Button>
          <ConfirmButton
            label="Remove the player"
            yes="Yes, remove the player"
            onConfirm={() => send({ method: 'DELETE' })}
          >
            {player.name}'s moves will be deleted. They can join again, from the start.
          </ConfirmButton>
        </div>
      </Form>
    </Dialog>
  );
}

export function PlayersView({
  players,
  challenge,
  change,
}: {
  players: RoomPlayer[];
  challenge: Challenge;
  change: TaughtRoom['change'];
}): JSX.Element {
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<RoomPlayer>();
  const row = (player: RoomPlayer): ComponentChildren[] => [
    <>
      {player.name} <span class="hint">#{player.id}</span>
    </>,
    roundsDone(challenge, player) === challenge.rounds
      ? 'Finished'
      : `Round ${player.moves.length} of ${challenge.rounds}`,
    <button
      type="button"
      class="plain"
      aria-label={`Rename or remove ${player.name}, player ${player.id}`}
      onClick={() => setChosen(player)}
    >
      Rename or remove
    </button>,
  ];
  const found = players.filter(({ name }) => folded(name).includes(folded(search)));
  return (
    <section class="card stack">
      <Field label="Find a player" name="search" value={search} onInput={setSearch} />
      <LongTable label="Players" columns={['Name', 'Progress', 'Action']} items={found} row={row} />
      {chosen && <PlayerDialog player={chosen} change={change} onClose={() => setChosen(undefined)} />}
    </section>
  );
}
