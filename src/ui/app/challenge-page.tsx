import type { JSX } from 'preact';
import type { Challenge, Game } from '../../game/types.ts';
import { useAttempt } from '../game/client/use-attempt.ts';
import { lazy } from '../kit/lazy.tsx';
import { OwnGame } from '../solo/play/own-game.tsx';

const ExercisePage = lazy(async () => (await import('../student/exercise/exercise-page.tsx')).ExercisePage);

export function ChallengePage({ challenge, sent }: { challenge: Challenge; sent?: Game }): JSX.Element {
  const opened = useAttempt(challenge, sent !== undefined);
  return challenge.assignment ? <ExercisePage opened={opened} sent={sent} /> : <OwnGame opened={opened} sent={sent} />;
}
