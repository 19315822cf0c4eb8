/** A try at a level: an ordinary game on this device, whose summary gives stars and names the level's idea. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Challenge, Game } from '../../../game/types.ts';
import { floorOf, LEVEL_NAMES, type LevelName } from '../../../practice/levels.ts';
import { starsFor } from '../../../practice/stars.ts';
import { rightCallsIn } from '../../../solver/grade.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { levelTitle, nextStarText, careerWords as t } from '../../../words/practice-words.ts';
import { useDeviceClient } from '../../game/client/device-client.ts';
import { type OpenAttempt, useAttempt } from '../../game/client/use-attempt.ts';
import { GameScreen } from '../../game/game-screen.tsx';
import { ShareDialog } from '../../game/share/share-dialog.tsx';
import { Button } from '../../kit/button.tsx';
import { Confetti } from '../../kit/confetti.tsx';
import { Sentence } from '../../kit/text.tsx';
import { go } from '../../platform/browser/route.ts';
import { ENDING_LINK, levelLink, newTryLink } from './progress.ts';
import { Stars } from './stars.tsx';

const levelAfter = (name: LevelName): LevelName | undefined => LEVEL_NAMES[LEVEL_NAMES.indexOf(name) + 1];

interface AwardProps {
  name: LevelName;
  opened: OpenAttempt;
  reviews: RoundReview[];
  stars: number;
}

function Award({ name, opened: { attempt, hasNewMoves }, reviews, stars }: AwardProps): JSX.Element {
  const following = levelAfter(name);
  const isPromoted = stars > 0 && following && floorOf(following) !== floorOf(name);
  const calls = reviews.filter(({ opening }) => opening).length;
  const right = rightCallsIn(reviews);
  return (
    <section class="card stack celebration award">
      {hasNewMoves && stars > 1 && <Confetti />}
      <Stars count={stars} />
      {isPromoted && <h2>{t('outcome.promoted', { floor: t(`floor.${floorOf(following)}`) })}</h2>}
      {stars > 0 && !following && <h2>{t('ending.lead')}</h2>}
      <p>
        <Sentence isBold text={t('outcome.calls', { right, calls })} />
        {attempt.replayed.length > 0 ? t('outcome.replay') : nextStarText(reviews)}
      </p>
      <div class="named-idea">
        <h2>{t(`level.${name}.idea`)}</h2>
        <p>{t(`level.${name}.tip`)}</p>
      </div>
    </section>
  );
}

interface LevelGameProps {
  name: LevelName;
  challenge: Challenge;
  /** A friend's result for the same try. */
  sent?: Game;
}

export function LevelGame({ name, challenge, sent }: LevelGameProps): JSX.Element {
  const opened = useAttempt(challenge, sent !== undefined);
  const client = useDeviceClient(opened);

  const [isSharing, setSharing] = useState(false);
  const { attempt } = opened;
  const stars = starsFor(attempt, client.reviews);
  const following = levelAfter(name);
  const retry = { label: t('retry'), onClick: () => go(newTryLink(name)) };
  const onward = following
    ? { label: t('next', { level: levelTitle(following) }), onClick: () => go(levelLink(following)) }
    : { label: t('toEnding'), onClick: () => go(ENDING_LINK) };
  const [next, other] = stars === 0 ? [retry, onward] : [onward, stars < 3 && retry];
  const actions = [
    <Button onClick={() => setSharing(true)}>{t('share')}</Button>,
    other && <Button onClick={other.onClick}>{other.label}</Button>,
  ];
  return (
    <GameScreen
      client={client}
      sent={sent}
      replayed={attempt.replayed}
      header={{ title: t('levelTitle', { level: levelTitle(name) }), section: 'career' }}
      canSend
      action={client.phase.at === 'summary' && actions}
      summary={{
        label: t('toStars'),
        title: t('outcome.title', { level: levelTitle(name), count: stars }),
        lead: <Award name={name} opened={opened} reviews={client.reviews} stars={stars} />,
        next,
      }}
    >
      {isSharing && (
        <ShareDialog
          game={attempt}
          reviews={client.reviews}
          title={`${levelTitle(name)} ${'★'.repeat(stars).padEnd(3, '☆')}`}
          onName={opened.setName}
          onClose={() => setSharing(false)}
        />
      )}
    </GameScreen>
  );
}
