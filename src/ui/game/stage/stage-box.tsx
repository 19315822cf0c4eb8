/** The stage's place on a page. Until Phaser has drawn, or if it never does, plain HTML stands in. */

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { OnMove, StageContent } from '../../../stage/content.ts';
import { t } from '../../../words/round.ts';
import { canAnimate, useStage } from './stage-loader.ts';
import './stage-box.css';

function StandIn({ content }: { content: StageContent }): JSX.Element | null {
  // The words under the stage have these.
  if (content.kind === 'unmasking' || content.kind === 'result') return null;
  if (content.kind === 'hires' || content.kind === 'building') {
    const cards =
      content.kind === 'hires'
        ? content.hires
        : content.floors.map(({ title, line, employee }) => ({
            label: line,
            plate: title,
            outcome: employee?.isGood && 'won',
          }));
    return (
      <div class="stand-in">
        {cards.map(({ label, plate, outcome }) => (
          <p class="stand-in-card">
            <span>{label}</span>
            <em class={outcome === 'won' ? 'gold' : ''}>{plate}</em>
          </p>
        ))}
      </div>
    );
  }
  const card = content.kind === 'interview' ? content.card : content.hire;
  const expert = content.kind === 'interview' && content.expert;
  return (
    <div class="stand-in">
      <p class="stand-in-card">
        <b>{content.cast.nameOf(card.candidate)}</b>
        <span>{card.place}</span>
        <em class={content.kind === 'interview' && content.contenders.includes(card.candidate) ? 'gold' : ''}>
          {card.standing}
        </em>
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
  content: StageContent;
  still?: boolean;
  onMove?: OnMove;
}

/** All that it shows is also said in words on the page, and all that it does has a button, so screen readers pass over it. */
export function StageBox({ content, still = false, onMove }: StageBoxProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const latest = useRef(onMove);
  latest.current = onMove;
  const loaded = useStage();
  useLayoutEffect(() => {
    const [parent, animated] = [holder.current, !still && canAnimate()];
    if (parent) loaded?.show({ parent, content, animated, onMove: (...move) => latest.current?.(...move) });
  }, [loaded, content, still]);
  return (
    <div class="stage" aria-hidden="true">
      <div class="stage-canvas" ref={holder} />
      <StandIn content={content} />
    </div>
  );
}
