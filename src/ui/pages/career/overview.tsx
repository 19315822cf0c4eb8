/** The career at a glance, with one level's story and the way into it. */
import type { JSX } from 'preact';
import { isFinished } from '../../../game/moves.ts';
import { LEVEL_NAMES, LEVELS, type LevelName, levelChallenge, nextLevel, starsIn } from '../../../practice/levels.ts';
import { scheduleSentence } from '../../../words/challenge.ts';
import { levelTitle, careerWords as t } from '../../../words/practice-words.ts';
import { useKeys } from '../../browser/keys.ts';
import { go } from '../../browser/route.ts';
import { Actions, NextButton } from '../../parts/actions.tsx';
import { Button, Link } from '../../parts/button.tsx';
import { Page, Title } from '../../parts/page.tsx';
import { Portrait } from '../../parts/portrait.tsx';
import { Building } from './building.tsx';
import { ENDING_LINK, newTryLink, tryLink, warmUpLink } from './links.ts';
import { type Career, useCareer } from './progress.ts';
import { Stars } from './stars.tsx';
import { WARM_UPS } from './warm-ups.tsx';

function Story({ name, best }: { name: LevelName; best?: number }): JSX.Element {
  const { host, stars } = LEVELS[name];
  const schedule = levelChallenge(name, '');
  return (
    <section class="card story">
      <div class="host">
        <p class="quote">{t(`level.${name}.quote`)}</p>
        <Portrait who={host} />
      </div>
      <div class="stack">
        <div>
          <p class="idea">{t('number', { number: LEVEL_NAMES.indexOf(name) + 1, idea: t(`level.${name}.idea`) })}</p>
          <Title>{levelTitle(name)}</Title>
        </div>
        <p>{t(`level.${name}.story`)}</p>
        <p class="hint">
          {schedule.mix ? t('mixed', { count: schedule.rounds }) : scheduleSentence(schedule)}{' '}
          {best !== undefined && <b>{t('best', { score: best })}</b>}
        </p>
        <ul class="needs">
          {stars.map((score, index) => (
            <li>
              <Stars count={index + 1} /> {t('needs', { score })}
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}

/** A level's warm-up comes first only once. */
function WaysIn({ name, career }: { name: LevelName; career: Career }): JSX.Element {
  const [latest, hasWarmUp] = [career.latest[name], WARM_UPS[name].length > 0];
  const to = (label: string, link: string) => ({ label, onClick: () => go(link) });
  const [main, other] = !latest
    ? [to(t('take'), hasWarmUp ? warmUpLink(name) : newTryLink(name))]
    : isFinished(latest)
      ? [to(t('again'), newTryLink(name)), hasWarmUp && to(t('warmUp'), warmUpLink(name))]
      : [
          to(t('resume', { round: latest.moves.length }), tryLink(name, latest.challenge.seed)),
          to(t('restart'), newTryLink(name)),
        ];
  useKeys({ enter: main.onClick });
  return (
    <Actions>
      {other && <Button onClick={other.onClick}>{other.label}</Button>}
      <NextButton {...main} />
    </Actions>
  );
}

export function Overview({ named }: { named?: LevelName }): JSX.Element {
  const career = useCareer();
  const header = { title: t('title'), section: 'career' } as const;
  if (!career) {
    return (
      <Page {...header}>
        <progress aria-label={header.title} />
      </Page>
    );
  }
  const { progress } = career;
  const name = named ?? nextLevel(progress) ?? LEVEL_NAMES.find((each) => starsIn(progress, each) < 3) ?? 'board';
  const stars = LEVEL_NAMES.reduce((sum, each) => sum + starsIn(progress, each), 0);
  return (
    <Page {...header} score={<b>{t('total', { stars, all: 3 * LEVEL_NAMES.length })}</b>}>
      <div class="scroll career">
        <Story name={name} best={progress[name]} />
        <Building progress={progress} chosen={name} />
        {starsIn(progress, 'board') > 0 && (
          <p class="to-ending">
            <Link href={ENDING_LINK}>{t('toEnding')}</Link>
          </p>
        )}
      </div>
      <WaysIn name={name} career={career} />
    </Page>
  );
}
