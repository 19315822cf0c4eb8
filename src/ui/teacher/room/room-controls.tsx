import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RoomState } from '../../../classroom/counted-rounds.ts';
import { isSpoiledBy } from '../../../classroom/room.ts';
import { teachWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { ConfirmButton } from '../../kit/confirm.tsx';
import { Copier } from '../../kit/copy.tsx';
import { Check, type Option, Select } from '../../kit/field.tsx';
import { rich } from '../../kit/text.tsx';
import { fullAddress, go, pageLink } from '../../platform/browser/route.ts';
import { forgetClass } from '../../platform/storage/classes.ts';
import type { LiveRoom, RoomProps } from '../classes/use-room-report.ts';
import { ClosingLines, phoneSite, ReachWarning } from '../lesson/lobby.tsx';

/** A common start, or a hold after any round. */
function HowFar({ taught, room: { upTo }, challenge }: RoomProps): JSX.Element {
  const holds = Array.from(
    { length: challenge.rounds.length },
    (_, index): Option => [`${index + 1}`, t('howFar.rounds', { count: index })],
  );
  return (
    <Select
      label={t('howFar.label')}
      value={upTo ? `${Math.min(upTo.round + Number(upTo.candidate > 0), challenge.rounds.length)}` : ''}
      options={[['', t('howFar.all')], ...holds]}
      onChange={(round) => taught.set({ upTo: round ? { round: Number(round), candidate: 0 } : null })}
    />
  );
}

interface RoomControlsProps extends RoomProps<LiveRoom> {
  /** The teacher came by the private link, and so has it already. */
  hasLink: boolean;
}

export function RoomControls({ hasLink, ...props }: RoomControlsProps): JSX.Element {
  const { taught, room, challenge } = props;
  const { code, key, change, set } = taught;
  const [isKept, setKept] = useState(hasLink);
  const setState = (state: RoomState): void => void set({ state });
  const deleteRoom = async (): Promise<void> => {
    if (!(await change('/delete'))) return;
    await forgetClass(taught.classId);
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
              {t(room.together || challenge.assignment?.ownDeals ? 'close.warning' : 'close.forGood')}
              <ClosingLines {...props} />
            </ConfirmButton>
          </>
        )}
        {room.state === 'closed' && !room.players.some((player) => isSpoiledBy({ ...room, challenge }, player)) && (
          <Button onClick={() => setState('open')}>{t('reopen')}</Button>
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
      {room.state !== 'closed' && (
        <div class="row align-end">
          {!room.together && <HowFar {...props} />}
          <Check checked={room.joining} onChange={(joining) => set({ joining })}>
            {t('joining')}
          </Check>
        </div>
      )}
      {room.state !== 'closed' && <ReachWarning room={room} />}
      {!isKept && <p class="warning">{rich(t.marked('privateLink.keep'))}</p>}
    </div>
  );
}
