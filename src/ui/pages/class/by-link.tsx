/** An exercise as a link, a QR code, a slide, or a frame for a course page. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { escaped } from '../../../package/markup.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { aboutGoalsIn } from '../../../words/goals.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { fullAddress, isLoopback } from '../../browser/route.ts';
import { Button, Link } from '../../parts/button.tsx';
import { Copier } from '../../parts/copy.tsx';
import { QrCode } from '../../parts/qr.tsx';
import { rich } from '../../parts/rich.tsx';
import { Selectable } from '../../parts/selectable.tsx';
import { FullScreen, Poster } from '../../parts/slide.tsx';
import { linkFor, type RouteProps } from './by-file.tsx';

const snippetFor = (link: string, title: string): string =>
  `<iframe src="${escaped(link)}" title="${escaped(title)}" width="100%" height="680" style="border: 0" allow="clipboard-write"></iframe>`;

export function ByLink(route: RouteProps): JSX.Element {
  const { challenge, onHandOut } = route;
  const [projecting, setProjecting] = useState(false);
  const link = fullAddress(linkFor(route));
  const snippet = snippetFor(link, challengeTitle(challenge));
  const handOut = (how: () => void) => (): void => {
    onHandOut();
    how();
  };
  return (
    <>
      {isLoopback() && <p class="warning">{rich(t.marked('handOut.onlyHere'))}</p>}
      <div class="hand-out">
        <QrCode text={link} />
        <Selectable label={t('handOut.link')} text={link} rows={5} />
      </div>
      <div class="row">
        <Copier text={link}>
          {(copy) => (
            <Button class="green" onClick={handOut(copy)}>
              {t('handOut.copy')}
            </Button>
          )}
        </Copier>
        <Button onClick={handOut(() => setProjecting(true))}>{t('handOut.slide')}</Button>
        <Link href={linkFor(route)}>{t('handOut.try')}</Link>
      </div>
      <details>
        <summary>{t('handOut.embed')}</summary>
        <div class="stack">
          <Selectable label={t('handOut.snippet')} text={snippet} rows={4} />
          <Copier text={snippet}>
            {(copy) => <Button onClick={handOut(copy)}>{t('handOut.copySnippet')}</Button>}
          </Copier>
        </div>
      </details>
      {projecting && (
        <FullScreen title={challengeTitle(challenge)} onClose={() => setProjecting(false)}>
          <Poster link={link}>
            <ol>
              <li>{t('handOut.scan')}</li>
              <li>{t('handOut.play', { count: challenge.rounds, ...aboutGoalsIn(challenge) })}</li>
              <li>{t('handOut.handIn')}</li>
            </ol>
            <p class="hint" translate={false}>
              {link}
            </p>
          </Poster>
        </FullScreen>
      )}
    </>
  );
}
