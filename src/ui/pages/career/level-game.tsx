/** A try at a level: an ordinary game on this device, whose summary gives stars. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { floorOf, LEVEL_NAMES, LEVELS, type LevelName, levelChallenge, starsFor } from '../../../practice/levels.ts';
import { scoreIn } from '../../../solver/score.ts';
import { levelTitle, careerWords as t } from '../../../words/practice-words.ts';
import { go } from '../../browser/route.ts';
import { useDeviceClient } from '../../device/device-client.ts';
import { useAttempt } from '../../device/use-attempt.ts';
import { Button } from '../../parts/button.tsx';
import { Confetti } from '../../parts/confetti.tsx';
import { GameScreen } from '../../screens/game-screen.tsx';
import { attemptsOn } from '../../storage/attempts.ts';
import { ENDING_LINK, levelLink, newTryLink } from './links.ts';
import { Stars } from './stars.tsx';

interface AwardProps {
  name: LevelName;
  stars: number;
  isFresh: boolean;
  isReplay: boolean;
}

function Award({ name, stars, isFresh, isReplay }: AwardProps): JSX.Element {
  const following = LEVEL_NAMES[LEVEL_NAMES.indexOf(name) + 1];
  const isPromoted = stars > 0 && following && floorOf(following) !== floorOf(name);
  const needed = LEVELS[name].stars.at(stars);
  return (
    <section class="card stack celebration award">
      {isFresh && stars > 0 && <Confetti />}
      <Stars count={stars} />
      {isPromoted && <h2>{t('outcome.promoted', { floor: t(`floor.${floorOf(following)}`) })}</h2>}
      <p>{isReplay ? t('outcome.replay') : needed ? t('outcome.short', { score: needed }) : t('outcome.full')}</p>
    </section>
  );
}

export function LevelGame({ name, seed }: { name: LevelName; seed: string }): JSX.Element {
  // A saved try keeps the rules that its level had then.
  const [challenge] = useState(
    () => attemptsOn(seed).find((each) => each.challenge.level === name)?.challenge ?? levelChallenge(name, seed),
  );
  const opened = useAttempt(challenge, true);
  const client = useDeviceClient(opened);
  const isReplay = opened.attempt.replayed.length > 0;
  const stars = isReplay ? 0 : starsFor(name, scoreIn(client.reviews));
  const following = LEVEL_NAMES[LEVEL_NAMES.indexOf(name) + 1];
  const retry = { label: t('retry'), onClick: () => go(newTryLink(name)) };
  const onward = following
    ? { label: t('next', { level: levelTitle(following) }), onClick: () => go(levelLink(following)) }
    : { label: t('toEnding'), onClick: () => go(ENDING_LINK) };
  const [next, other] = stars === 0 ? [retry, onward] : [onward, stars < 3 && retry];
  return (
    <GameScreen
      client={client}
      header={{ title: t('levelTitle', { level: levelTitle(name) }), section: 'career' }}
      goal={t(`level.${name}.tip`)}
      action={client.phase.at === 'summary' && other && <Button onClick={other.onClick}>{other.label}</Button>}
      summary={{
        label: t('toStars'),
        title: t('outcome.title', { level: levelTitle(name), count: stars }),
        lead: <Award name={name} stars={stars} isFresh={opened.isFresh} isReplay={isReplay} />,
        next,
      }}
    />
  );
}
