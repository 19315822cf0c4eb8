import type { JSX } from 'preact';
import {
  FLOORS,
  floorOf,
  LEVEL_NAMES,
  LEVELS,
  type LevelName,
  nextLevel,
  type Progress,
  starsIn,
} from '../../../practice/levels.ts';
import { levelTitle, careerWords as t } from '../../../words/practice-words.ts';
import { Link } from '../../parts/button.tsx';
import { Portrait } from '../../parts/portrait.tsx';
import { levelLink } from './links.ts';
import { Stars } from './stars.tsx';

/** A door for each level. None is locked, but whoever has yet to be met is only a shadow. */
export function Building({ progress, chosen }: { progress: Progress; chosen: LevelName }): JSX.Element {
  const isMet = (name: LevelName): boolean => name in progress || name === chosen || name === nextLevel(progress);
  return (
    <nav class="building" aria-label={t('map')}>
      {FLOORS.map((floor) => (
        <div class="floor">
          <h2>{t(`floor.${floor}`)}</h2>
          {LEVEL_NAMES.filter((name) => floorOf(name) === floor).map((name) => (
            <Link href={levelLink(name)} class={isMet(name) ? 'door' : 'door unmet'} current={name === chosen}>
              <Portrait who={LEVELS[name].host} />
              <span class="plate">
                {levelTitle(name)} <Stars count={starsIn(progress, name)} />
              </span>
            </Link>
          ))}
        </div>
      ))}
    </nav>
  );
}
