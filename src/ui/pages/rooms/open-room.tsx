import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { challengeFields } from '../../../game/challenge.ts';
import type { Challenge } from '../../../game/types.ts';
import { withLanguage } from '../../../links/language.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import type { RefusalCode } from '../../../words/refusals.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { IS_ONE_FILE } from '../../browser/built-in.ts';
import { go, pageLink } from '../../browser/route.ts';
import { Button, Link } from '../../parts/button.tsx';
import { Problem } from '../../parts/field.tsx';
import { rich } from '../../parts/rich.tsx';
import { keysTo, saveKey, taughtRooms } from '../../storage/rooms.ts';
import { call, problemText, refusalText } from './api.ts';

interface Status {
  rooms: boolean;
  /** Why a server that answers has none. */
  reason?: string;
  code?: RefusalCode;
}

/** Opens a live room, or on a static host says how to get them. */
export function OpenRoom({ challenge, lang }: { challenge: Challenge; lang?: string }): JSX.Element {
  const [status, setStatus] = useState<Status | undefined>(IS_ONE_FILE ? { rooms: false } : undefined);
  const ownDeals = Boolean(challenge.assignment?.ownDeals);
  const [opening, setOpening] = useState(false);
  const [problem, setProblem] = useState('');
  useEffect(() => {
    if (IS_ONE_FILE) return;
    call<Status>('status').then(
      ({ rooms, reason, code }) =>
        setStatus({ rooms: rooms === true, reason: reason && refusalText({ error: reason, code }) }),
      () => setStatus({ rooms: false }),
    );
  }, []);

  async function open(together: boolean): Promise<void> {
    const { seed: _, ...fields } = challengeFields(challenge);
    setOpening(true);
    try {
      const { code, teacherKey } = await call<{ code: string; teacherKey: string }>('rooms', {
        body: { ...fields, own: ownDeals, together, lang },
      });
      // The projector is for the students, and candidates' names differ between languages.
      go(withLanguage(pageLink('teach', { room: code }), together ? lang : undefined));
      saveKey('teacher', code, { key: teacherKey, seen: 0, title: challengeTitle(challenge) });
    } catch (error) {
      setProblem(problemText(error));
      setOpening(false);
    }
  }

  return (
    <>
      {status?.rooms === false && <p>{status.reason ?? rich(t.marked('live.noServer'))}</p>}
      {status?.rooms && (
        <>
          <p class={ownDeals ? 'hint' : 'warning'}>{t(ownDeals ? 'live.ownDeals' : 'live.sameDeals')}</p>
          <div class="row">
            <Button class="violet" disabled={opening} onClick={() => open(false)}>
              {t('live.open')}
            </Button>
          </div>
          <p class="hint">{t(ownDeals ? 'live.togetherNeedsSame' : 'live.togetherHow')}</p>
          {!ownDeals && (
            <div class="row">
              <Button class="green" disabled={opening} onClick={() => open(true)}>
                {t('live.together')}
              </Button>
            </div>
          )}
          <Problem text={problem} />
        </>
      )}
    </>
  );
}

export function TaughtRooms(): JSX.Element {
  return (
    <>
      {taughtRooms().map((code) => (
        <Link key={code} href={pageLink('teach', { room: code })}>
          {t('live.back', { code, title: keysTo('teacher', code)[0]?.title ?? '' })}
        </Link>
      ))}
    </>
  );
}
