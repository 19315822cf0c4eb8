/** One position that a friend has sent. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Move } from '../../../game/types.ts';
import { parseCall } from '../../../links/call-link.ts';
import { puzzlesWords } from '../../../words/practice-words.ts';
import { premiseText, t } from '../../../words/share.ts';
import { CallScreen } from '../../game/call/call-screen.tsx';
import { SendCall } from '../../game/result/send-call.tsx';
import { Page } from '../../kit/page.tsx';
import { go, type PageProps, pageLink } from '../../platform/browser/route.ts';

export function CallPage({ pairs }: PageProps): JSX.Element {
  const [call] = useState(() => parseCall(pairs));
  const [move, setMove] = useState<Move>();
  return (
    <Page title={t('call.title')} section="puzzles">
      <CallScreen
        {...call}
        goal={premiseText(call.rules)}
        note={<b>{t(call.view.legalMoves.includes('ask') ? 'call.orAsk' : 'call.hire')}</b>}
        move={move}
        onMove={setMove}
        next={{ label: puzzlesWords('startCareer'), onClick: () => go(pageLink('career')) }}
      >
        <SendCall {...call} />
      </CallScreen>
    </Page>
  );
}
