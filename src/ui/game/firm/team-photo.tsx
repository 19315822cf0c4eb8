import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Hired } from '../../../solver/review.ts';
import { SOLVERS_PAINT } from '../../../stage/art/fittings.ts';
import type { Photo } from '../../../stage/art/photo.ts';
import type { TradeArt } from '../../../stage/art/prop.ts';
import { t } from '../../../words/firm.ts';
import { joinSentences } from '../../../words/say.ts';
import { employeeOf, jobSentence, type Staffing, tradeIn } from './staffing.ts';
import { artOf } from './trade-art.tsx';
import './team-photo.css';

/** Someone's hires in a firm that has ended. It opened if the last was good. */
export interface Team {
  premises: Omit<Staffing, 'filled'>;
  hires: Hired[];
  isSolvers?: boolean;
}

export const photoOf = ({ premises, hires, isSolvers }: Team, art: TradeArt): Photo => ({
  ...(isSolvers ? SOLVERS_PAINT : art),
  opened: hires[hires.length - 1].won,
  team: hires.map(({ hired, won }, index) => ({
    ...employeeOf(premises, index + 1, { hired, isGood: won }),
    prop: art.props[index],
  })),
});

export const photoCode = (): Promise<typeof import('../../../stage/art/photo.ts')> =>
  import('../../../stage/art/photo.ts');

/** Its words say all that it shows, so a page works without the picture. */
export function TeamPhoto(team: Team): JSX.Element {
  const { premises, hires } = team;
  const [canvas, art] = [useRef<HTMLCanvasElement>(null), artOf(tradeIn(premises)).use()];
  useEffect(() => {
    const shown = canvas.current;
    if (!shown || !art) return;
    const width = Math.max(320, Math.round(shown.clientWidth * devicePixelRatio));
    photoCode()
      .then(({ drawPhoto }) => drawPhoto(shown, photoOf(team, art), width))
      .catch(console.warn);
  }, [art]);
  const jobs = hires.map(({ hired, won }, index) => jobSentence(premises, index + 1, { hired, isGood: won }));
  return (
    <span class="team-photo" role="img" aria-label={joinSentences([t('photo.label'), ...jobs])}>
      <canvas ref={canvas} />
    </span>
  );
}
