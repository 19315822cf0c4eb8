/** The two ends of a class exercise: giving a name, and handing in. */

import type { ComponentChildren, JSX } from 'preact';
import { isFinished } from '../../../game/moves.ts';
import type { Challenge, Game } from '../../../game/types.ts';
import { challengeLink, resultLink } from '../../../links/link.ts';
import { challengeTitle, scheduleSentence } from '../../../words/challenge.ts';
import { aboutGoalsIn } from '../../../words/goals.ts';
import { studentWords as t } from '../../../words/student-words.ts';
import { fullAddress, go } from '../../browser/route.ts';
import { Button } from '../../parts/button.tsx';
import { Copier } from '../../parts/copy.tsx';
import { Page } from '../../parts/page.tsx';
import { Selectable } from '../../parts/selectable.tsx';
import { type GameOnDevice, NameForm } from '../../screens/name-form.tsx';
import { type Attempt, attemptsAt, type PinnedAttempt } from '../../storage/attempts.ts';

function gameOnDevice(attempt: Attempt): GameOnDevice {
  const { challenge, name, moves, startedAt } = attempt;
  return {
    name,
    progress: isFinished(attempt) ? t('finished') : t('atRound', { round: moves.length, rounds: challenge.rounds }),
    open: () => go(challengeLink(challenge), { startedAt } satisfies PinnedAttempt),
  };
}

export function StudentName({ challenge, onName }: { challenge: Challenge; onName(name: string): void }): JSX.Element {
  const title = challengeTitle(challenge);
  return (
    <Page title={title} section="play">
      <NameForm
        title={title}
        label={t('start')}
        games={attemptsAt(challenge).map(gameOnDevice).reverse()}
        onName={onName}
      >
        <p>{t('lead', aboutGoalsIn(challenge))}</p>
        <p class="hint">{scheduleSentence(challenge)}</p>
      </NameForm>
    </Page>
  );
}

interface ResultToKeepProps {
  game: Game;
  /** The name that a course system gave. Such a game goes by an ID. */
  student?: string;
  /** More buttons. */
  children?: ComponentChildren;
}

export function ResultToKeep({ game, student, children }: ResultToKeepProps): JSX.Element {
  const link = (student ? `${student}: ` : '') + fullAddress(resultLink(game));
  return (
    <>
      <Selectable label={t('handIn.link')} text={link} />
      <div class="row">
        <Copier text={link}>
          {(copy) => (
            <Button class="green" onClick={copy}>
              {t('handIn.copy')}
            </Button>
          )}
        </Copier>
        {children}
      </div>
    </>
  );
}

export function HandInCard({ game }: { game: Game }): JSX.Element {
  return (
    <section class="card stack highlight">
      <h2>{t('handIn.title', { name: game.name })}</h2>
      <p>{t('handIn.how')}</p>
      <ResultToKeep game={game} />
      <p class="hint">{t('handIn.later')}</p>
    </section>
  );
}
