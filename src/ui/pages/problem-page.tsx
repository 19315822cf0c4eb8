import type { ComponentChildren, JSX } from 'preact';
import { shellWords as t } from '../../words/first-screen-words.ts';
import { updateNow } from '../browser/offline.ts';
import { Button, Link } from '../parts/button.tsx';
import { LoneCard, Page } from '../parts/page.tsx';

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

/** In the first download, since it is what shows when another page's code cannot be fetched. */
export function NotShownPage(): JSX.Element {
  return (
    <ProblemPage title={t('problem.notShown')} text={t('problem.connection')}>
      <Button onClick={updateNow}>{t('problem.reload')}</Button>
    </ProblemPage>
  );
}
