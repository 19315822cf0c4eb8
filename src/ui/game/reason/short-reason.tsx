/** Why a move was right or wrong, at a glance: the one explanation, wherever a position is shown. */

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { questionKey } from '../../../game/positions.ts';
import type { Move, Position, Rules, View } from '../../../game/types.ts';
import { gradedCostAt, isGoodEnough } from '../../../solver/grade.ts';
import { type Reason, reasonFor } from '../../../solver/reason.ts';
import type { Values } from '../../../solver/values.ts';
import { plainNumber } from '../../../words/format.ts';
import { aboutFirm } from '../../../words/goals.ts';
import { changeIn, isAmongBest, ruleText, situationText, t, valueText } from '../../../words/reason.ts';
import { moveName } from '../../../words/round.ts';
import { PlainButton } from '../../kit/button.tsx';
import { lazy } from '../../kit/lazy.tsx';
import { Portrait } from '../../kit/portrait.tsx';
import { useWork } from '../../platform/work/use-work.ts';
import './short-reason.css';

const WhyDialog = lazy(async () => (await import('./why-dialog.tsx')).WhyDialog);

/** It is undefined while large rules are still being solved. `made` is the move that was made, when looking back. */
export function useReason(rules: Rules, position: Position, made?: Move): Reason | undefined {
  const inputs = [questionKey(rules, position), position.rank, `${position.answers}`, made];
  return useWork(() => reasonFor(rules, position, made), inputs).result;
}

export function MoveValue({ values, move }: { values: Values; move: Move }): JSX.Element {
  const isBest = isAmongBest(values, move);
  return (
    <b class={isBest ? 'value starred' : 'value'}>
      {valueText(values, move)}
      {isBest && (
        <span role="img" aria-label={t('best')}>
          &nbsp;★
        </span>
      )}
    </b>
  );
}

/** The line from its first candidate to its last, coloured by the best move, with a pointer at this one. */
export function LineStrip({ reason }: { reason: Reason }): JSX.Element {
  const { rules, position, bands } = reason;
  const shareOf = (count: number): string => `${(100 * count) / rules.candidates}%`;
  const [[, before], after] = changeIn(reason);
  return (
    <div class="line-strip" style={{ '--here': shareOf(position.candidate - 0.5) }}>
      <p class="situation">
        <span>{situationText(rules, position)}</span>
      </p>
      <div class="bands" style={{ paddingInlineStart: shareOf(bands[0].from - 1) }}>
        {bands.map(({ move, from, to }) => (
          <i class={move} style={{ flexGrow: to - from + 1 }} />
        ))}
      </div>
      <p class="change">
        <span style={after && { flexBasis: shareOf(after[0].from - 1) }}>{before}</span>{' '}
        {after && <span class={after[0].move}>{after[1]}</span>}
      </p>
    </div>
  );
}

interface WhyButtonProps {
  reason: Reason;
  view: View;
}

export function WhyButton(props: WhyButtonProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => void WhyDialog.preload(), []);
  return (
    <span class="why-button">
      <PlainButton onClick={() => setOpen(true)}>{t('why')}</PlainButton>
      {isOpen && <WhyDialog {...props} onClose={() => setOpen(false)} />}
    </span>
  );
}

interface ShortReasonProps {
  rules: Rules;
  view: View;
  made?: Move;
  /** The move was somebody else's. */
  isOthers?: boolean;
  /** The move was right, so this stands in place of the rule and its figures. */
  praise?: ComponentChildren;
  /** Only the rule is shown, and its figures wait behind Why? */
  isBrief?: boolean;
  /** A heading has stated the rule already. */
  isUnderRule?: boolean;
  /** Says which move this is about. */
  title?: ComponentChildren;
  /** More links, beside Why? */
  children?: ComponentChildren;
}

export function ShortReason(props: ShortReasonProps): JSX.Element {
  const { rules, view, made, isOthers, praise, isBrief, isUnderRule, title, children } = props;
  const reason = useReason(rules, view, made);
  return (
    <div class={isBrief ? 'reason brief' : 'reason'}>
      {title && <p class="speaker">{title}</p>}
      {!isUnderRule && (
        <div class="gist">
          <Portrait who="solver" mood={praise ? 'delighted' : 'speaking'} />
          <p>
            {isBrief && !praise && <span class="hint">{t('at', { candidate: plainNumber(view.candidate) })}</span>}
            {praise ?? (reason && <b>{ruleText(reason)}</b>)}
          </p>
        </div>
      )}
      {reason && !praise && !isBrief && (
        <>
          <ul class="values">
            {view.legalMoves.map((move) => (
              <li
                class={move === made ? `${move} made` : move}
                style={{ '--value': `${100 * (reason.values[move] ?? 0)}%` }}
              >
                <span>
                  {move === made && !isGoodEnough(gradedCostAt(reason.values, move)) && (
                    <span class="tick cross" aria-hidden="true" />
                  )}
                  {moveName(move)} {move === made && t(isOthers ? 'made' : 'yours')}
                </span>{' '}
                <span>
                  {move === reason.better && <small>{t('wins', aboutFirm(rules))}</small>}{' '}
                  <MoveValue values={reason.values} move={move} />
                </span>
              </li>
            ))}
          </ul>
          <LineStrip reason={reason} />
        </>
      )}
      <div class="links">
        {reason && <WhyButton reason={reason} view={view} />} {children}
      </div>
    </div>
  );
}
