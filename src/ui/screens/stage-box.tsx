/** The stage's place on a page. Until Phaser arrives, or if it never does, plain HTML stands in. */

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Shot } from '../../stage/shots.ts';
import type { Stage } from '../../stage/stage.ts';
import { t } from '../../words/round.ts';
import { signal } from '../browser/signal.ts';

const stage = signal<Stage | null>(null);
let requested = false;

function giveUp(error: unknown): void {
  console.warn('Playing without the stage.', error);
  stage.set(null);
}

/** Whether there is a stage to animate, and a player who wants it to. */
export const canAnimate = (): boolean =>
  stage.get() !== null && !matchMedia('(prefers-reduced-motion: reduce)').matches;

function StandIn({ shot }: { shot: Shot }): JSX.Element {
  if (shot.kind === 'ranks') {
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
  const card = shot.kind === 'play' ? shot.card : shot.hire;
  const expert = shot.kind === 'play' && shot.expert;
  return (
    <div class="stand-in">
      <p class="stand-in-card">
        <b>{shot.cast.nameOf(card.candidate)}</b>
        <span>{card.place}</span>
        <em class={shot.kind === 'play' && shot.ladder[0] === card.candidate ? 'gold' : ''}>{card.standing}</em>
      </p>
      {expert && (
        <p class="stand-in-card">
          <b>{expert.answer ?? t('stage.expert')}</b>
          <span>{expert.reliability}</span>
        </p>
      )}
    </div>
  );
}

/** Everything that it shows is also said in words on the page, so screen readers pass over it. */
export function StageBox({ shot, still = false }: { shot: Shot; still?: boolean }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const loaded = stage.use();
  useEffect(() => {
    if (requested) return;
    requested = true;
    import('../../stage/stage.ts').then(({ createStage }) => createStage(giveUp)).then(stage.set, giveUp);
  }, []);
  useLayoutEffect(() => {
    // Drawing waits for the next frame, so the page answers a key first and quick presses are drawn once.
    const frame = requestAnimationFrame(() => {
      try {
        if (holder.current) loaded?.show(holder.current, shot, !still && canAnimate());
      } catch (error) {
        giveUp(error);
      }
    });
    return () => cancelAnimationFrame(frame);
  }, [loaded, shot, still]);
  return (
    <div class="stage" aria-hidden="true">
      {loaded ? <div key="canvas" class="stage-canvas" ref={holder} /> : <StandIn shot={shot} />}
    </div>
  );
}
