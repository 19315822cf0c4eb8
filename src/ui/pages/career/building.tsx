import type { JSX } from 'preact';
import type { Floor } from '../../../practice/levels.ts';
import { FLOOR_NAMES, FLOORS, floorOf, LEVELS, type LevelName } from '../../../practice/levels.ts';
import { nextLevel, type Progress } from '../../../practice/stars.ts';
import { levelTitle, careerWords as t } from '../../../words/practice-words.ts';
import { Link } from '../../parts/button.tsx';
import { Portrait } from '../../parts/portrait.tsx';
import { levelLink } from './links.ts';
import { Stars } from './stars.tsx';

/** A door for each level. None is locked, but whoever has yet to be met is only a shadow. */
export function Building({ progress, chosen }: { progress: Progress; chosen: LevelName }): JSX.Element {
  const isMet = (name: LevelName): boolean => name in progress || name === chosen || name === nextLevel(progress);
  // Whoever has played the coin keeps its door, and its stars.
  const doorsOn = (floor: Floor): LevelName[] => [
    ...FLOORS[floor],
    ...(floor === floorOf('coin') && isMet('coin') ? ['coin' as const] : []),
  ];
  return (
    <nav class="building" aria-label={t('map')}>
      {FLOOR_NAMES.map((floor) => (
        <div class="floor">
          <h2>{t(`floor.${floor}`)}</h2>
          {doorsOn(floor).map((name) => (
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
