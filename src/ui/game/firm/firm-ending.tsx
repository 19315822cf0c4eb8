/** The end of a firm: opening day or folding, and then the team's photograph beside Sol's. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { FirmEnding as Ending } from '../../../solver/review.ts';
import type { TradeArt } from '../../../stage/art/prop.ts';
import { FINALE_TIME } from '../../../stage/content.ts';
import { endingCaption, endingTitle, firmName, solsLastWord, t } from '../../../words/firm.ts';
import { t as resultWords, solByName } from '../../../words/result.ts';
import { Actions, NextButton, useSettled } from '../../kit/actions.tsx';
import { Scroller, Title } from '../../kit/page.tsx';
import { useKeys } from '../../platform/browser/keys.ts';
import { playSound } from '../../platform/sound/sound.ts';
import { duelTitle } from '../result/duel.tsx';
import { RoundByRound, type SummaryProps } from '../result/summary-screen.tsx';
import { StageBox } from '../stage/stage-box.tsx';
import { canAnimate } from '../stage/stage-loader.ts';
import { finaleOf } from './building-content.ts';
import { type Staffing, tradeIn } from './staffing.ts';
import { TeamPhoto } from './team-photo.tsx';
import { artOf } from './trade-art.tsx';
import { TurningPoint } from './turning-point.tsx';
import './firm-ending.css';

export interface FirmEndingProps extends SummaryProps {
  staffing: Staffing;
  /** It has only just ended, so the scene plays. */
  fresh: boolean;
  /** Under the chart: how the run stands. */
  note?: ComponentChildren;
}

interface FinaleProps {
  staffing: Staffing;
  art: TradeArt;
  ending: Ending;
  onEnd(): void;
}

function Finale({ staffing, art, ending, onEnd }: FinaleProps): JSX.Element {
  const content = useMemo(() => finaleOf(staffing, art, ending), []);
  // The press that led here must not also skip it.
  const skip = useSettled() ? onEnd : () => {};
  useKeys({ any: skip });
  useEffect(() => {
    const timer = setTimeout(onEnd, FINALE_TIME);
    return () => clearTimeout(timer);
  }, []);
  return (
    <Scroller label={resultWords('label')} class="result wide-stage finale" onPointerDown={skip}>
      <Title>{endingTitle(tradeIn(staffing), ending.opened)}</Title>
      <StageBox content={content} />
      <p class="status hint">{resultWords('skip')}</p>
    </Scroller>
  );
}

const outcomeText = (name: string, opened?: boolean): string =>
  t(opened ? 'end.otherOpened' : 'end.otherFolded', { name });

function Photographs({ staffing, reviews, rival, ending }: FirmEndingProps & { ending: Ending }): JSX.Element {
  return (
    <>
      <figure class="card snapshot own">
        <TeamPhoto premises={staffing} hires={reviews.map(({ player }) => player)} />
        <figcaption>{endingCaption(tradeIn(staffing), ending.opened)}</figcaption>
      </figure>
      {rival && (
        <figure class="card snapshot beside">
          <TeamPhoto premises={staffing} hires={rival.reviews.map(({ player }) => player)} />
          <figcaption>
            <b>{outcomeText(rival.who.name, rival.reviews.at(-1)?.ending?.opened)}</b>
          </figcaption>
        </figure>
      )}
      <figure class="card snapshot beside">
        <TeamPhoto premises={staffing} hires={ending.solversHires} isSolvers />
        <figcaption>
          <b>{outcomeText(solByName(true).name, ending.solverOpened)}</b> <q>{solsLastWord(ending)}</q>
        </figcaption>
      </figure>
    </>
  );
}

function Keepsake(props: FirmEndingProps): JSX.Element {
  const { staffing, reviews, who, rival, next, children, note, action } = props;
  // A room may close before the firm has ended.
  const [ending, trade] = [reviews.at(-1)?.ending, tradeIn(staffing)];
  const [wasUnfolded, setUnfolded] = useState(false);
  useKeys({ enter: useSettled() ? next?.onClick : undefined });
  return (
    <>
      <div class="scroll broad firm-ending">
        <Title>{ending ? endingTitle(trade, ending.opened) : t('end.stopped', { firm: firmName(trade) })}</Title>
        {rival && <p class="card highlight">{duelTitle({ reviews, rival })}</p>}
        {children}
        {ending && <Photographs {...props} ending={ending} />}
        <TurningPoint reviews={reviews} trade={trade} who={who} />
        {note}
        <details onToggle={() => setUnfolded(true)}>
          <summary class="fold">{resultWords('details')}</summary>
          {wasUnfolded && <RoundByRound {...props} />}
        </details>
      </div>
      {next && (
        <Actions untilPause>
          {action}
          <NextButton {...next} />
        </Actions>
      )}
    </>
  );
}

export function FirmEnding(props: FirmEndingProps): JSX.Element | null {
  const { staffing, reviews, fresh } = props;
  const [ending, art] = [reviews.at(-1)?.ending, artOf(tradeIn(staffing)).use()];
  const [isPlaying, setPlaying] = useState(() => fresh && canAnimate());
  useEffect(() => void (fresh && ending && playSound(ending.opened ? 'open' : 'fold', 400)), []);
  if (!isPlaying || !ending) return <Keepsake {...props} />;
  return art ? <Finale {...{ staffing, art, ending }} onEnd={() => setPlaying(false)} /> : null;
}
