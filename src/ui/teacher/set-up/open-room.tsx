import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { challengeFields } from '../../../game/challenge.ts';
import type { Challenge } from '../../../game/types.ts';
import { withLanguage } from '../../../links/language.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import type { RefusalCode } from '../../../words/refusals.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { Problem } from '../../kit/field.tsx';
import { rich } from '../../kit/text.tsx';
import { IS_ONE_FILE } from '../../platform/browser/built-in.ts';
import { go, pageLink } from '../../platform/browser/route.ts';
import { problemText, refusalText, request } from '../../platform/rooms/api.ts';
import { roomClassId, settingsOfClass } from '../../platform/storage/classes.ts';
import { saveKey } from '../../platform/storage/rooms.ts';
import { useWork } from '../../platform/work/use-work.ts';

interface RoomsStatus {
  rooms: boolean;
  /** Why a server that answers has none. */
  reason?: string;
  code?: RefusalCode;
}

let known: RoomsStatus | undefined = IS_ONE_FILE ? { rooms: false } : undefined;

async function fetchStatus(): Promise<RoomsStatus> {
  const { rooms, reason, code } = await request<RoomsStatus>('status');
  return { rooms: rooms === true, reason: reason && refusalText({ error: reason, code }) };
}

/** Whether this page's server has rooms. It is undefined until the server has first answered. */
export function useRoomsStatus(): RoomsStatus | undefined {
  const { latest: result } = useWork(
    async () => (IS_ONE_FILE ? known : fetchStatus().catch(() => ({ rooms: false }))),
    [],
  );
  known = result ?? known;
  return known;
}

interface OpenRoomProps {
  status: RoomsStatus;
  challenge: Challenge;
  together: boolean;
  lang?: string;
  /** Beside the button. */
  children: ComponentChildren;
}

/** Opens a live room, or on a static host says how to get them. */
export function OpenRoom({ status, challenge, together, lang, children }: OpenRoomProps): JSX.Element {
  const own = Boolean(challenge.assignment?.ownDeals);
  const [opening, setOpening] = useState(false);
  const [problem, setProblem] = useState('');

  async function open(): Promise<void> {
    const { seed: _, ...fields } = challengeFields(challenge);
    setOpening(true);
    try {
      const body = { ...fields, own, together, lang };
      const { code, teacherKey } = await request<{ code: string; teacherKey: string }>('rooms', { body });
      // The projector is for the students, and candidates' names differ between languages.
      go(withLanguage(pageLink('teach', { room: code }), together ? lang : undefined));
      saveKey('teacher', code, { key: teacherKey, seen: 0, title: challengeTitle(challenge) });
      settingsOfClass(roomClassId(code)).change({ openedAt: Date.now() });
    } catch (error) {
      setProblem(problemText(error));
      setOpening(false);
    }
  }

  const how = t(together ? 'live.together' : own ? 'live.ownDeals' : 'live.sameDeals');
  return (
    <>
      <p>{status.rooms ? how : (status.reason ?? rich(t.marked('live.noServer')))}</p>
      <div class="row">
        {status.rooms && (
          <Button class="green" disabled={opening} onClick={open}>
            {t('live.open')}
          </Button>
        )}
        {children}
      </div>
      <Problem text={problem} />
    </>
  );
}
