import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { CHALLENGE_FIELDS } from '../../game/challenge.ts';
import { isAmong } from '../../game/schedule-fields.ts';
import { nearMiss } from '../../links/link.ts';
import { readQuery } from '../../links/query.ts';
import { complaintText } from '../../words/bad-input.ts';
import { partsWords as t } from '../../words/dialog-words.ts';
import { Button } from '../kit/button.tsx';
import { lazy } from '../kit/lazy.tsx';
import { updateNow } from '../platform/browser/offline.ts';
import { currentQuery } from '../platform/browser/route.ts';
import { ProblemPage } from './problem-page.tsx';

const RulesDialog = lazy(async () => (await import('../game/rules/rules-dialog.tsx')).RulesDialog);

/** What the address asked for, as far as it can be read. */
function typedFields(): Record<string, string> {
  const pairs = orBadInput(() => readQuery(currentQuery()));
  return pairs instanceof BadInput
    ? {}
    : Object.fromEntries(pairs.map(([name, value = '']) => [nearMiss(name) ?? name, value]));
}

export function BadLinkPage({ problem }: { problem: BadInput }): JSX.Element {
  const [mending, setMending] = useState(false);
  const isFromFuture = problem.code === 'link.future';
  return (
    <>
      <ProblemPage
        title={t('problem.badLink')}
        text={complaintText(problem)}
        hint={isFromFuture ? t('problem.closeTabs') : undefined}
      >
        {isAmong(CHALLENGE_FIELDS, problem.field) && (
          <Button onClick={() => setMending(true)}>{t('problem.mend')}</Button>
        )}
        {isFromFuture && <Button onClick={updateNow}>{t('problem.update')}</Button>}
      </ProblemPage>
      {mending && <RulesDialog initial={typedFields()} onClose={() => setMending(false)} />}
    </>
  );
}
