import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { shellWords as t } from '../../words/first-screen-words.ts';
import { Button, Link } from '../kit/button.tsx';
import { LoneCard, Page } from '../kit/page.tsx';
import { updateNow } from '../platform/browser/offline.ts';
import { nextVisit } from '../platform/browser/route.ts';
import { storageTrouble } from '../platform/storage/local.ts';

interface ProblemPageProps {
  title: string;
  text: string;
  hint?: string;
  /** Buttons that may put it right. */
  children: ComponentChildren;
}

/** Says what is wrong, and offers a way to play on. */
export function ProblemPage({ title, text, hint, children }: ProblemPageProps): JSX.Element {
  return (
    <Page title={t('problem.title')}>
      <LoneCard title={title}>
        <p role="alert">{text}</p>
        {hint && <p class="hint">{hint}</p>}
        <div class="row">
          <Link href="" class="button green">
            {t('problem.playOn')}
          </Link>
          {children}
        </div>
      </LoneCard>
    </Page>
  );
}

const TRY_EVERY = 1500;
/** In milliseconds. If a page fails again so soon after a reload, the connection may not be the cause. */
const JUST_RELOADED = 60_000;

const isHostUp = (): Promise<boolean> =>
  fetch(location.pathname, { method: 'HEAD', cache: 'no-store' }).then(
    ({ ok }) => ok,
    () => false,
  );

/** A browser remembers that a script failed to arrive, so the page has to load again. */
function loadAgain(): void {
  history.replaceState({ ...history.state, reloadedAt: Date.now() }, '');
  // A game that could not be saved would not outlast a reload.
  if (storageTrouble.peek()) nextVisit();
  else updateNow();
}

/** In the first download, since it is what shows when another page's code cannot be fetched. */
export function NotShownPage({ isUnfetched }: { isUnfetched: boolean }): JSX.Element {
  const [isWaiting, setWaiting] = useState(isUnfetched && !(Date.now() - history.state?.reloadedAt < JUST_RELOADED));
  useEffect(() => {
    let isShown = isUnfetched;
    (async () => {
      while (isShown) {
        const isUp = await isHostUp();
        if (!isUp) setWaiting(true);
        else if (isWaiting && isShown) return loadAgain();
        await new Promise((resolve) => setTimeout(resolve, TRY_EVERY));
      }
    })();
    return () => {
      isShown = false;
    };
  }, [isWaiting]);
  return (
    <ProblemPage
      title={t(isWaiting ? 'problem.waiting' : 'problem.notShown')}
      text={t(isWaiting ? 'problem.goesOn' : 'problem.connection')}
    >
      <Button onClick={updateNow}>{t('problem.reload')}</Button>
    </ProblemPage>
  );
}
