import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput } from '../../../game/bad-input.ts';
import { parseName, refuse } from '../../../game/values.ts';
import { fieldsOf } from '../../../links/link.ts';
import { writeQuery } from '../../../links/query.ts';
import { roomCode } from '../../../links/room-code.ts';
import type { PageProps } from '../../app.tsx';
import { setAddress } from '../../browser/route.ts';
import { Button } from '../../parts/button.tsx';
import { Field, Form, Problem } from '../../parts/field.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { forgetSeat, saveSeat, seatIn } from '../../storage/rooms.ts';
import { call, problemText, roomPath } from './api.ts';
import { RoomGame } from './room-game.tsx';

/** Sent with the join, so that sending it again after a lost reply makes no second player. */
const newTicket = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-').padEnd(16, '-');

function JoinForm({
  code: given,
  notice,
  onJoined,
}: {
  code: string;
  notice: string;
  onJoined(code: string): void;
}): JSX.Element {
  const [typed, setTyped] = useState({ code: given, name: '' });
  const [ticket] = useState(newTicket);
  const [problem, setProblem] = useState(notice);
  const [joining, setJoining] = useState(false);

  async function join(): Promise<void> {
    setJoining(true);
    try {
      const code = roomCode(typed.code) || refuse('code', "the letters on the teacher's screen", '');
      const body = { name: parseName(typed.name), ticket };
      const key =
        seatIn('player', code)?.key ??
        (await call<{ playerKey: string }>(roomPath(code, '/players'), { body })).playerKey;
      saveSeat('player', code, { seen: 0, title: '', ...seatIn('player', code), key });
      onJoined(code);
    } catch (error) {
      setProblem(error instanceof BadInput ? error.message : problemText(error));
      setJoining(false);
    }
  }

  return (
    <Page title="Join a room" section="Class">
      <div class="scroll">
        <Form class="card lone" onSubmit={join}>
          <Title>Join a room</Title>
          <Field label="Room code" name="code" value={typed.code} onInput={(code) => setTyped({ ...typed, code })} />
          <Field
            label="Your name or student ID"
            name="name"
            value={typed.name}
            onInput={(name) => setTyped({ ...typed, name })}
          />
          <Problem text={problem} />
          <Button class="green" disabled={joining}>
            Join
          </Button>
        </Form>
      </div>
    </Page>
  );
}

export function JoinPage({ pairs }: PageProps): JSX.Element {
  const [{ code, notice }, setPlace] = useState(() => ({
    code: roomCode(fieldsOf(pairs, ['room']).room ?? ''),
    notice: '',
  }));
  const seat = seatIn('player', code);
  const onJoined = (joined: string): void => {
    setAddress(writeQuery({ room: joined }));
    setPlace({ code: joined, notice: '' });
  };
  const onLeave = (reason: string): void => {
    forgetSeat('player', code);
    setPlace({ code, notice: reason });
  };
  return seat ? (
    <RoomGame code={code} seat={seat} onLeave={onLeave} />
  ) : (
    <JoinForm code={code} notice={notice} onJoined={onJoined} />
  );
}
