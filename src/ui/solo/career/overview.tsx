/** The career at a glance, with one level's story and the way into it. */

import type { JSX } from 'preact';
import { isFinished } from '../../../game/moves.ts';
import { linkToPlay } from '../../../links/career-link.ts';
import {
  FLOOR_NAMES,
  FLOORS,
  floorOf,
  LEVEL_NAMES,
  LEVELS,
  type LevelName,
  levelTry,
} from '../../../practice/levels.ts';
import { NEEDS, nextLevel, type Progress } from '../../../practice/stars.ts';
import { levelTitle, careerWords as t } from '../../../words/practice-words.ts';
import { scheduleSentence } from '../../../words/rules-text.ts';
import { Actions, NextButton } from '../../kit/actions.tsx';
import { Button, Link } from '../../kit/button.tsx';
import { Page, Title } from '../../kit/page.tsx';
import { Portrait } from '../../kit/portrait.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { go } from '../../platform/browser/route.ts';
import { type Career, ENDING_LINK, levelLink, newTryLink, useCareer } from './progress.ts';
import { Stars, StarTotal } from './stars.tsx';

/** A level's idea is named only to those who have had a try at finding it. */
function Story({ name, isTried }: { name: LevelName; isTried: boolean }): JSX.Element {
  const { host } = LEVELS[name];
  return (
    <section class="card story">
      <div class="host">
        <p class="quote">{t(`level.${name}.quote`)}</p>
        <Portrait who={host} />
      </div>
      <div class="stack">
        <div>
          <p class="idea">{t(isTried ? `level.${name}.idea` : `floor.${floorOf(name)}`)}</p>
          <Title>{levelTitle(name)}</Title>
        </div>
        <p>{t(`level.${name}.story`)}</p>
        <p class="hint">{scheduleSentence(levelTry(name, 'any'))}</p>
        <ul class="needs">
          {NEEDS.map((needed, index) => (
            <li>
              <Stars count={index + 1} /> {t('needs', needed)}
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}

/** A door for each level. None is locked, but whoever has yet to be met is only a shadow. */
function Building({ progress, chosen }: { progress: Progress; chosen: LevelName }): JSX.Element {
  const isMet = (name: LevelName): boolean => name in progress || name === chosen || name === nextLevel(progress);
  return (
    <nav class="building" aria-label={t('map')}>
      {FLOOR_NAMES.map((floor) => (
        <div class="floor">
          <h2>{t(`floor.${floor}`)}</h2>
          {FLOORS[floor].map((name) => (
            <Link href={levelLink(name)} class={isMet(name) ? 'door' : 'door unmet'} current={name === chosen}>
              <Portrait who={LEVELS[name].host} />
              <span class="plate">
                {levelTitle(name)} <Stars count={progress[name] ?? 0} />
              </span>
            </Link>
          ))}
        </div>
      ))}
    </nav>
  );
}

function WaysIn({ name, career }: { name: LevelName; career: Career }): JSX.Element {
  const latest = career.latest[name];
  const to = (label: string, link: string) => ({ label, onClick: () => go(link) });
  const [main, other] =
    latest && !isFinished(latest)
      ? [
          to(t('resume', { round: latest.moves.length }), linkToPlay(latest.challenge)),
          to(t('restart'), newTryLink(name)),
        ]
      : [to(t(latest ? 'again' : 'take'), newTryLink(name))];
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
  const name =
    named ?? career.unfinished ?? nextLevel(progress) ?? LEVEL_NAMES.find((each) => progress[each] !== 3) ?? 'board';
  return (
    <Page {...header} score={<StarTotal progress={progress} />}>
      <div class="scroll career">
        <Story name={name} isTried={name in progress} />
        <Building progress={progress} chosen={name} />
        {Boolean(progress.board) && (
          <p class="to-ending">
            <Link href={ENDING_LINK}>{t('toEnding')}</Link>
          </p>
        )}
      </div>
      <WaysIn name={name} career={career} />
    </Page>
  );
}
