import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoomReport, RoomState } from '../../../classroom/room.ts';
import { t } from '../../../words/teach.ts';
import { fullAddress, go, pageLink } from '../../browser/route.ts';
import { Button } from '../../parts/button.tsx';
import { ConfirmButton } from '../../parts/confirm.tsx';
import { Copier } from '../../parts/copy.tsx';
import { rich } from '../../parts/rich.tsx';
import { forgetClass, roomClassId } from '../../storage/classes.ts';
import { forgetKey } from '../../storage/rooms.ts';
import { phoneSite } from './lobby.tsx';
import type { TaughtRoom } from './use-room-report.ts';

interface RoomControlsProps {
  taught: TaughtRoom;
  room: RoomReport;
  /** The teacher came by the private link, and so has it already. */
  hasLink: boolean;
}

export function RoomControls({ taught: { code, key, change }, room, hasLink }: RoomControlsProps): JSX.Element {
  const [isKept, setKept] = useState(hasLink);
  const setState = (state: RoomState): void => void change('', { method: 'PATCH', body: { state } });
  const deleteRoom = async (): Promise<void> => {
    if (!(await change('', { method: 'DELETE' }))) return;
    forgetKey('teacher', code, key);
    await forgetClass(roomClassId(code));
    go(pageLink('class'));
  };
  const keeping = (copy: () => void) => (): void => {
    copy();
    setKept(true);
  };
  return (
    <div class="stack unprinted">
      <div class="row">
        {room.state !== 'closed' && (
          <>
            <Button onClick={() => setState(room.state === 'open' ? 'paused' : 'open')}>
              {t(room.state === 'open' ? 'pause' : 'resume')}
            </Button>
            <ConfirmButton label={t('close.label')} yes={t('close.yes')} onConfirm={() => setState('closed')}>
              {t('close.warning')}
            </ConfirmButton>
          </>
        )}
        <Copier secret text={(phoneSite(room) ?? fullAddress('')) + pageLink('teach', { room: code, key })}>
          {(copy) => (
            <Button class={isKept ? '' : 'violet'} onClick={keeping(copy)}>
              {t('privateLink.copy')}
            </Button>
          )}
        </Copier>
        <ConfirmButton label={t('delete.label')} yes={t('delete.yes')} onConfirm={deleteRoom}>
          {t('delete.warning')}
        </ConfirmButton>
        {room.state !== 'open' && <span class="tag violet">{t(`state.${room.state}`)}</span>}
      </div>
      {!isKept && <p class="warning">{rich(t.marked('privateLink.keep'))}</p>}
    </div>
  );
}
