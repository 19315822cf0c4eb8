/** The way out of a frame that forbids something. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { partsWords as t } from '../../words/dialog-words.ts';
import { joinSentences } from '../../words/say.ts';
import type { FrameLimit } from '../platform/browser/frame.ts';
import { Button } from './button.tsx';
import { Copier } from './copy.tsx';
import { Dialog } from './dialog.tsx';
import { Problem } from './field.tsx';
import { Selectable } from './selectable.tsx';

export function OwnTabDialog({ limit, onClose }: { limit: FrameLimit; onClose(): void }): JSX.Element {
  const [refused, setRefused] = useState(false);
  const address = location.href;
  const openTab = (): void => setRefused(open(address) === null);
  return (
    <Dialog title={t('ownTab.title')} onClose={onClose}>
      <div class="stack">
        <p>{joinSentences([t(`ownTab.why.${limit.kind}`), t('ownTab.how')])}</p>
        <Selectable label={t('ownTab.address')} text={address} />
        <div class="row">
          <Button class="green" onClick={openTab}>
            {t('ownTab.open')}
          </Button>
          <Copier text={address}>{(copy) => <Button onClick={copy}>{t('ownTab.copyAddress')}</Button>}</Copier>
          {limit.kind === 'download' && limit.text && (
            <Copier text={limit.text}>{(copy) => <Button onClick={copy}>{t('ownTab.copyText')}</Button>}</Copier>
          )}
        </div>
        <Problem text={refused ? t('ownTab.refused') : undefined} />
        <p class="hint">{t('ownTab.leftBehind')}</p>
      </div>
    </Dialog>
  );
}
