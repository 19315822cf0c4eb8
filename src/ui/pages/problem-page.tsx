import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { shellWords as t } from '../../words/first-screen-words.ts';
import { updateNow } from '../browser/offline.ts';
import { nextVisit } from '../browser/route.ts';
import { Button, Link } from '../parts/button.tsx';
import { LoneCard, Page } from '../parts/page.tsx';
import { storageTrouble } from '../storage/local.ts';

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
/** In milliseconds. If a page fails again so soon after a reload, the connection is not the cause. */
const JUST_RELOADED = 10_000;

/** A browser remembers that a script failed to arrive, so the page has to load again once its host answers. */
async function goOnIfConnected(): Promise<void> {
  const reply = await fetch(location.pathname, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  if (!reply?.ok || Date.now() - history.state?.reloadedAt < JUST_RELOADED) return;
  history.replaceState({ ...history.state, reloadedAt: Date.now() }, '');
  // A game that could not be saved would not outlast a reload.
  if (storageTrouble.get()) nextVisit();
  else await updateNow();
}

/** In the first download, since it is what shows when another page's code cannot be fetched. */
export function NotShownPage({ isForConnection }: { isForConnection: boolean }): JSX.Element {
  useEffect(() => {
    const timer = isForConnection ? setInterval(goOnIfConnected, TRY_EVERY) : undefined;
    return () => clearInterval(timer);
  }, []);
  return (
    <ProblemPage
      title={t(isForConnection ? 'problem.waiting' : 'problem.notShown')}
      text={t(isForConnection ? 'problem.goesOn' : 'problem.connection')}
    >
      <Button onClick={updateNow}>{t('problem.reload')}</Button>
    </ProblemPage>
  );
}
