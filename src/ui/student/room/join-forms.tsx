/** The two ways into a room: as a new player, or with the code of a seat. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Seated } from '../../../classroom/room.ts';
import { refuse } from '../../../game/bad-input.ts';
import { roomCode } from '../../../links/room-code.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import { Button, PlainButton } from '../../kit/button.tsx';
import { Field, Form, Problem } from '../../kit/field.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { useDraft } from '../../platform/language/drafts.ts';
import { problemText, request, roomPath } from '../../platform/rooms/api.ts';
import { keysTo, type RoomKey, saveKey } from '../../platform/storage/rooms.ts';
import { NameForm } from '../exercise/name-form.tsx';
import { endedRounds } from './room-client.ts';

/** Sent with the join, so that sending it again after a lost reply makes no second player. */
const newTicket = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-').padEnd(16, '-');

export interface Entrance {
  code: string;
  /** If it is given, even empty, the form for a seat code shows first. */
  seatCode?: string;
  notice?: string;
}

interface JoinFormsProps extends Entrance {
  onEnter(code: string, roomKey: RoomKey, hasNamesake?: boolean): void;
}

export function JoinForms({ onEnter, ...entrance }: JoinFormsProps): JSX.Element {
  const [typedCode, setTypedCode] = useDraft('code', () => entrance.code);
  const [seatCode, setSeatCode] = useDraft('seat', () => entrance.seatCode);
  const [problem, setProblem] = useState(entrance.notice);
  const [busy, setBusy] = useState(false);
  const [ticket] = useState(newTicket);
  const code = roomCode(typedCode);

  async function enter(route: '/players' | '/seat', body: object): Promise<void> {
    setBusy(true);
    try {
      const path = roomPath(code || refuse('code', 'roomCode', ''), route);
      const { playerKey, view, namesakes } = await request<Seated>(path, { body });
      const roomKey = { key: playerKey, seen: endedRounds(view), title: view.name };
      saveKey('player', code, roomKey);
      onEnter(code, roomKey, route === '/players' && namesakes > 0);
    } catch (error) {
      setProblem(problemText(error));
      setBusy(false);
    }
  }

  const switchTo = (next: string | undefined) => (): void => {
    setSeatCode(next);
    setProblem(undefined);
  };
  const codeField = <Field label={t('join.code')} name="code" value={typedCode} onInput={setTypedCode} />;
  const games = keysTo('player', code).map((roomKey) => ({ name: roomKey.title, open: () => onEnter(code, roomKey) }));
  return (
    <Page title={t('join.title')} section="class">
      {seatCode === undefined ? (
        <NameForm
          title={t('join.title')}
          label={t('join.button')}
          games={games}
          problem={problem}
          busy={busy}
          otherWay={<PlainButton onClick={switchTo('')}>{t('join.haveSeat')}</PlainButton>}
          onName={(name) => enter('/players', { name, ticket: `${ticket} ${name}` })}
        >
          {codeField}
        </NameForm>
      ) : (
        <div class="scroll">
          <Form class="card lone" onSubmit={() => enter('/seat', { seatCode })}>
            <Title>{t('seat.title')}</Title>
            <p>{t('seat.how')}</p>
            {codeField}
            <Field label={t('seat.code')} name="seat" value={seatCode} onInput={setSeatCode} />
            <Problem text={problem} />
            <Button class="green" disabled={busy}>
              {t('seat.button')}
            </Button>
            <PlainButton onClick={switchTo(undefined)}>{t('seat.haveNone')}</PlainButton>
          </Form>
        </div>
      )}
    </Page>
  );
}
