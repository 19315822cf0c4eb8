/** A class exercise on a student's device: giving a name, playing, and handing in. */

import type { ComponentChildren, JSX } from 'preact';
import { isFinished } from '../../../game/moves.ts';
import type { Challenge, Game } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { resultLink } from '../../../links/result-link.ts';
import { challengeTitle } from '../../../words/challenge.ts';
import { playWords } from '../../../words/first-screen-words.ts';
import { aboutGoalsIn } from '../../../words/goals.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { studentWords as t } from '../../../words/student-words.ts';
import { useDeviceClient } from '../../game/client/device-client.ts';
import { playAgain } from '../../game/client/play-again.ts';
import type { GameProps } from '../../game/client/use-attempt.ts';
import { GameScreen } from '../../game/game-screen.tsx';
import { Button } from '../../kit/button.tsx';
import { Copier } from '../../kit/copy.tsx';
import { Page } from '../../kit/page.tsx';
import { Selectable } from '../../kit/selectable.tsx';
import { IS_IN_COURSE } from '../../platform/browser/built-in.ts';
import { currentQuery, fullAddress, go } from '../../platform/browser/route.ts';
import { type Attempt, attemptsAt, type PinnedAttempt } from '../../platform/storage/attempts.ts';
import { MainIdea } from './main-idea.tsx';
import { type GameOnDevice, NameForm } from './name-form.tsx';
import { PlayerBar } from './player-bar.tsx';

function gameOnDevice(attempt: Attempt): GameOnDevice {
  const { challenge, name, moves, startedAt } = attempt;
  return {
    name,
    progress: isFinished(attempt)
      ? t('finished')
      : t('atRound', { round: moves.length, rounds: challenge.rounds.length }),
    open: () => go(currentQuery(), { startedAt } satisfies PinnedAttempt),
  };
}

function StudentName({ challenge, onName }: { challenge: Challenge; onName(name: string): void }): JSX.Element {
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

function HandInCard({ game }: { game: Game }): JSX.Element {
  return (
    <section class="card stack highlight">
      <h2>{t('handIn.title', { name: game.name })}</h2>
      <p>{t('handIn.how')}</p>
      <ResultToKeep game={game} />
      <p class="hint">{t('handIn.later')}</p>
    </section>
  );
}

function ExerciseGame({ opened, sent }: GameProps): JSX.Element {
  const { attempt } = opened;
  const { challenge, name } = attempt;
  const client = useDeviceClient(opened);

  const handOn = (): void => go(challengeLink(challenge));
  return (
    <GameScreen
      client={client}
      sent={sent}
      replayed={attempt.replayed}
      header={{ title: challengeTitle(challenge), section: 'play' }}
      summary={{
        label: t('handIn.finish'),
        lead: [<MainIdea schedule={challenge} />, <HandInCard game={attempt} />],
        next: IS_IN_COURSE ? undefined : { label: playWords('forFun'), onClick: () => playAgain(challenge) },
      }}
    >
      <PlayerBar name={name} onHandOn={handOn} />
    </GameScreen>
  );
}

export function ExercisePage(props: GameProps): JSX.Element {
  const { attempt, setName } = props.opened;
  return attempt.name ? <ExerciseGame {...props} /> : <StudentName challenge={attempt.challenge} onName={setName} />;
}
