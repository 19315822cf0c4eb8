import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { CHALLENGE_FIELDS } from '../../game/challenge.ts';
import { nearMiss } from '../../links/near-miss.ts';
import { readQuery } from '../../links/query.ts';
import { complaintText } from '../../words/bad-input.ts';
import { t } from '../../words/shell.ts';
import { updateNow } from '../browser/offline.ts';
import { currentQuery } from '../browser/route.ts';
import { Button, Link } from '../parts/button.tsx';
import { LoneCard, Page } from '../parts/page.tsx';
import { RulesDialog } from '../rules/lazy-rules-dialog.ts';

/** What the address asked for, as far as it can be read. */
function typedFields(): Record<string, string> {
  const pairs = orBadInput(() => readQuery(currentQuery()));
  return pairs instanceof BadInput
    ? {}
    : Object.fromEntries(pairs.map(([name, value = '']) => [nearMiss(name) ?? name, value]));
}

/** Says what is wrong, and offers a way to play on. */
export function BadLinkPage({ problem }: { problem: BadInput }): JSX.Element {
  const [mending, setMending] = useState(false);
  const isFromFuture = problem.code === 'link.future';
  return (
    <Page title={t('problem.title')}>
      <LoneCard title={t('problem.badLink')}>
        <p role="alert">{complaintText(problem)}</p>
        {isFromFuture && <p class="hint">{t('problem.closeTabs')}</p>}
        <div class="row">
          <Link href="" class="button green">
            {t('problem.playOn')}
          </Link>
          {CHALLENGE_FIELDS.includes(problem.field) && (
            <Button onClick={() => setMending(true)}>{t('problem.mend')}</Button>
          )}
          {isFromFuture && <Button onClick={updateNow}>{t('problem.update')}</Button>}
        </div>
      </LoneCard>
      {mending && <RulesDialog initial={typedFields()} onClose={() => setMending(false)} />}
    </Page>
  );
}
