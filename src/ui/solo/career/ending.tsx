import type { JSX } from 'preact';
import { careerWords as t } from '../../../words/practice-words.ts';
import { SolverSays } from '../../game/reason/solver-says.tsx';
import { Actions } from '../../kit/actions.tsx';
import { Button } from '../../kit/button.tsx';
import { Confetti } from '../../kit/confetti.tsx';
import { Page, Scroller, Title } from '../../kit/page.tsx';
import { go, pageLink } from '../../platform/browser/route.ts';
import { useCareer } from './progress.ts';
import { StarTotal } from './stars.tsx';

const RULES = ['look', 'weigh', 'judge'] as const;
const IN_LIFE = ['applies', 'not'] as const;

export function Ending(): JSX.Element {
  const career = useCareer();
  const isEarned = Boolean(career?.progress.board);
  const hasTried = career?.progress.board !== undefined;
  const part = (name: (typeof RULES | typeof IN_LIFE)[number]): JSX.Element => (
    <>
      <h2>{t(`ending.${name}.title`)}</h2>
      <p>{t(`ending.${name}.text`)}</p>
    </>
  );
  return (
    <Page title={t('toEnding')} section="career" score={career && <StarTotal progress={career.progress} />}>
      {isEarned && <Confetti />}
      <Scroller label={t('toEnding')} class="narrow stack">
        <Title>{t('ending.title')}</Title>
        {career && (
          <SolverSays isPleased={isEarned}>
            {t(`ending.${isEarned ? 'lead' : hasTried ? 'notYet' : 'early'}`)}
          </SolverSays>
        )}
        <ol class="three-rules">
          {RULES.map((name) => (
            <li class="card celebration">{part(name)}</li>
          ))}
        </ol>
        <div class="halves">
          {IN_LIFE.map((name) => (
            <section class="card">{part(name)}</section>
          ))}
        </div>
      </Scroller>
      <Actions>
        <Button onClick={() => go(pageLink('career'))}>{t('toMap')}</Button>
        <Button class="green" onClick={() => go(pageLink('puzzles'))}>
          {t('ending.puzzles')}
        </Button>
      </Actions>
    </Page>
  );
}
