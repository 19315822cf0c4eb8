/** The stage's place on a page. Until Phaser arrives, or if it never does, plain HTML stands in. */

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { OnMove, Shot } from '../../stage/shots.ts';
import { t } from '../../words/round.ts';
import { canAnimate, useStage } from './stage-loader.ts';

function StandIn({ shot }: { shot: Shot }): JSX.Element | null {
  // The status line has it.
  if (shot.kind === 'unmasking') return null;
  if (shot.kind === 'result') {
    return (
      <div class="stand-in">
        {shot.lanes.map(({ label, hired }) => (
          <p class="stand-in-card">
            <b>{label}</b>
            <span>{hired === null ? t('stage.nobody') : shot.cast.nameOf(hired)}</span>
            {hired !== null && (
              <em class={shot.trueRanks[hired - 1] === 1 ? 'gold' : ''}>
                {t('stage.trueRank', { rank: shot.trueRanks[hired - 1] })}
              </em>
            )}
          </p>
        ))}
      </div>
    );
  }
  const card = shot.kind === 'interview' ? shot.card : shot.hire;
  const expert = shot.kind === 'interview' && shot.expert;
  return (
    <div class="stand-in">
      <p class="stand-in-card">
        <b>{shot.cast.nameOf(card.candidate)}</b>
        <span>{card.place}</span>
        <em class={shot.kind === 'interview' && shot.ladder[0] === card.candidate ? 'gold' : ''}>{card.standing}</em>
      </p>
      {expert && (
        <p class="stand-in-card">
          <b>{expert.hasAnswered ? expert.reply : t('stage.expert')}</b>
          <span>{expert.reliability}</span>
        </p>
      )}
    </div>
  );
}

interface StageBoxProps {
  shot: Shot;
  still?: boolean;
  onMove?: OnMove;
}

/** All that it shows is also said in words on the page, and all that it does has a button, so screen readers pass over it. */
export function StageBox({ shot, still = false, onMove }: StageBoxProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const latest = useRef(onMove);
  latest.current = onMove;
  const loaded = useStage();
  useLayoutEffect(() => {
    const [parent, animated] = [holder.current, !still && canAnimate()];
    if (parent) loaded?.show({ parent, shot, animated, onMove: (...move) => latest.current?.(...move) });
  }, [loaded, shot, still]);
  return (
    <div class="stage" aria-hidden="true">
      {loaded ? <div key="canvas" class="stage-canvas" ref={holder} /> : <StandIn shot={shot} />}
    </div>
  );
}
