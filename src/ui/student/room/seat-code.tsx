/** The code that carries a seat in a room to another device. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { writeQuery } from '../../../links/query.ts';
import { roomsWords as t } from '../../../words/student-words.ts';
import { PlainButton } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { Problem } from '../../kit/field.tsx';
import { QrCode } from '../../kit/qr.tsx';
import { fullAddress } from '../../platform/browser/route.ts';
import { problemText, request, roomPath } from '../../platform/rooms/api.ts';
import { useWork } from '../../platform/work/use-work.ts';

/** `path` is the player's own route to it, or the teacher's. */
export function useSeatCode(path: string, key: string): { seatCode?: string; problem?: string } {
  const fetchCode = (): Promise<object> =>
    request<object>(path, { key }).catch((error) => ({ problem: problemText(error) }));
  return useWork(fetchCode, [path]).latest ?? {};
}

/** In groups, to be read out. */
export function SeatCode({ seatCode }: { seatCode: string }): JSX.Element {
  return (
    <b class="figure" translate={false}>
      {seatCode.match(/.{1,4}/g)?.join(' ')}
    </b>
  );
}

interface SeatProps {
  code: string;
  playerKey: string;
}

function OwnSeatCode({ code, playerKey }: SeatProps): JSX.Element {
  const { seatCode, problem } = useSeatCode(roomPath(code, '/seat'), playerKey);
  if (!seatCode) return problem ? <Problem text={problem} /> : <progress aria-label={t('seat.yours')} />;
  return (
    <div class="stack">
      <p>{t('seat.steps', { code })}</p>
      <QrCode text={fullAddress(writeQuery({ room: code, seat: seatCode }))} />
      <h3>{t('seat.yours')}</h3>
      <SeatCode seatCode={seatCode} />
      <p class="hint">{t('seat.keepSecret')}</p>
    </div>
  );
}

export function ChangeDevice(props: SeatProps): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <>
      <PlainButton onClick={() => setOpen(true)}>{t('seat.change')}</PlainButton>
      {open && (
        <Dialog title={t('seat.change')} onClose={() => setOpen(false)}>
          <OwnSeatCode {...props} />
        </Dialog>
      )}
    </>
  );
}
