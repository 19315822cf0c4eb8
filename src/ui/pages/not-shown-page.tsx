import type { JSX } from 'preact';
import { t } from '../../words/shell.ts';
import { updateNow } from '../browser/offline.ts';
import { Button, Link } from '../parts/button.tsx';
import { LoneCard, Page } from '../parts/page.tsx';

/** In the first download, since it is what shows when another page's code cannot be fetched. */
export function NotShownPage(): JSX.Element {
  return (
    <Page title={t('problem.title')}>
      <LoneCard title={t('problem.notShown')}>
        <p role="alert">{t('problem.connection')}</p>
        <div class="row">
          <Link href="" class="button green">
            {t('problem.playOn')}
          </Link>
          <Button onClick={updateNow}>{t('problem.reload')}</Button>
        </div>
      </LoneCard>
    </Page>
  );
}
