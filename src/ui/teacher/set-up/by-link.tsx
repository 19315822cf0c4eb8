/** An exercise as a link, a QR code, a slide, or a frame for a course page. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Challenge } from '../../../game/types.ts';
import { escaped } from '../../../package/markup.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { aboutGoalsIn } from '../../../words/goals.ts';
import { classWords as t, teachWords } from '../../../words/teacher-words.ts';
import { Button, Link } from '../../kit/button.tsx';
import { Copier } from '../../kit/copy.tsx';
import { QrCode } from '../../kit/qr.tsx';
import { Selectable } from '../../kit/selectable.tsx';
import { rich } from '../../kit/text.tsx';
import { isLoopback } from '../../platform/browser/loopback.ts';
import { fullAddress, go, pageLink } from '../../platform/browser/route.ts';
import { Poster } from '../slides/parts.tsx';
import { rulesSlide } from '../slides/rules-slide.tsx';
import { Deck, FullScreen, type Slide } from '../slides/slide.tsx';
import { linkFor, type RouteProps } from './by-file.tsx';

const snippetFor = (link: string, title: string): string =>
  `<iframe src="${escaped(link)}" title="${escaped(title)}" width="100%" height="680" style="border: 0" allow="clipboard-write"></iframe>`;

const joinSlide = (link: string, challenge: Challenge): Slide => ({
  key: 'join',
  title: teachWords('lesson.join'),
  body: (
    <Poster link={link}>
      <ol>
        <li>{t('handOut.scan')}</li>
        <li>{t('handOut.play', { count: challenge.rounds.length, ...aboutGoalsIn(challenge) })}</li>
        <li>{t('handOut.handIn')}</li>
      </ol>
      <p class="hint" translate={false}>
        {link}
      </p>
    </Poster>
  ),
  say: teachWords('lesson.sayJoin'),
});

export function ByLink(route: RouteProps): JSX.Element {
  const { challenge, isInClass, onHandOut } = route;
  const [at, setAt] = useState<string>();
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
        {isInClass && (
          <Button class="green" onClick={handOut(() => setAt('join'))}>
            {teachWords('lesson.project')}
          </Button>
        )}
        <Copier text={link}>
          {(copy) => (
            <Button class={isInClass ? '' : 'green'} onClick={handOut(copy)}>
              {t('handOut.copy')}
            </Button>
          )}
        </Copier>
        {route.children}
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
      {at !== undefined && (
        <FullScreen title={challengeTitle(challenge)} onClose={() => setAt(undefined)}>
          <Deck
            slides={[joinSlide(link, challenge), rulesSlide(challenge)]}
            at={at}
            onAt={setAt}
            after={{ label: t('classes.collect'), onClick: () => go(pageLink('collect')) }}
          />
        </FullScreen>
      )}
    </>
  );
}
