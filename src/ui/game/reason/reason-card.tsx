/** Why a move was right or wrong: the one explanation, wherever a position is shown. */

import type { ComponentChildren, JSX } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import { positionKey } from '../../../game/positions.ts';
import { rulesKey } from '../../../game/rules.ts';
import type { Move, Position, Rules } from '../../../game/types.ts';
import { isGoodEnough } from '../../../solver/judge.ts';
import { type Branch, type Fork, type Reason, reasonFor, type Sifting } from '../../../solver/reason.ts';
import { solving } from '../../../solver/solver.ts';
import { costOf, type Values } from '../../../solver/values.ts';
import { percent } from '../../../words/figures.ts';
import { countsIn, digitsFor, gistText, type MarkedSentence, reasonWords, t } from '../../../words/reason.ts';
import { moveName } from '../../../words/round.ts';
import { gapAfter } from '../../../words/say.ts';
import { Portrait } from '../../kit/portrait.tsx';
import { rich } from '../../kit/text.tsx';
import { useWork } from '../../platform/work/use-work.ts';
import './reason-card.css';

interface Explained {
  rules: Rules;
  position: Position;
  /** The move that was made, when looking back. */
  made?: Move;
}

/** It is undefined while large rules are still being solved. */
export function useReason({ rules, position, made }: Explained): Reason | undefined {
  const solver = useWork(() => solving(rules), [rulesKey(rules)]).result;
  return useMemo(() => solver && reasonFor(solver, position, made), [solver, position, made]);
}

export function MoveValue({ values, move }: { values: Values; move: Move }): JSX.Element {
  const isBest = costOf(values, move) === 0;
  return (
    <b class={isBest ? 'value starred' : 'value'}>
      {percent(values[move] ?? 0, digitsFor(values))}
      {isBest && (
        <span role="img" aria-label={t('best')}>
          &nbsp;★
        </span>
      )}
    </b>
  );
}

const PER_ROW = 25;

/** A head and shoulders in a square of side 10, with a wider gap after every fifth, so that they are easy to count. */
const leftOf = (place: number): number => 10 * place + 3 * Math.floor(place / 5);
const figureAt = (place: number): string =>
  `M${leftOf(place) + 0.6} 10c0-6.6 8.8-6.6 8.8 0zm4.4-9.6a2.6 2.6 0 1 0 .01 0z`;

const ROW = Array.from({ length: PER_ROW }, (_, place) => figureAt(place)).join('');
const ROW_HEIGHT = 11;

type Group = [kind: 'winners' | 'others' | 'winners sifted' | 'others sifted', count: number];

/** Little candidates, group after group. Part of a count is part of a figure. The words beside them give the same counts. */
function Crowd({ groups }: { groups: Group[] }): JSX.Element {
  const id = useId();
  const endOf = (index: number): number => groups.slice(0, index + 1).reduce((sum, [, count]) => sum + count, 0);
  const rows = Math.max(1, Math.ceil(endOf(groups.length) / PER_ROW - 1e-6));
  function row(number: number): JSX.Element {
    const edgeAt = (count: number): number => leftOf(Math.min(PER_ROW, Math.max(0, count - number * PER_ROW)));
    return (
      <g transform={`translate(0 ${number * ROW_HEIGHT})`} clip-path={`url(#${id})`}>
        {groups.map(([kind], index) => {
          const [from, to] = [edgeAt(endOf(index - 1)), edgeAt(endOf(index))];
          return to > from && <rect class={kind} x={from} width={to - from} height={ROW_HEIGHT} />;
        })}
      </g>
    );
  }
  return (
    <svg class="crowd" viewBox={`0 0 ${leftOf(PER_ROW - 1) + 10} ${rows * ROW_HEIGHT}`} aria-hidden="true">
      <clipPath id={id}>
        <path d={ROW} />
      </clipPath>
      {Array.from({ length: rows }, (_, number) => row(number))}
    </svg>
  );
}

function SiftedCrowd({ sifting }: { sifting: Sifting }): JSX.Element {
  const [winners, others, keptWinners, keptOthers] = countsIn(sifting);
  return (
    <Crowd
      groups={[
        ['winners', keptWinners],
        ['winners sifted', winners - keptWinners],
        ['others', keptOthers],
        ['others sifted', others - keptOthers],
      ]}
    />
  );
}

/** Those who get one answer, or for a test, how far that answer moves the belief in the stranger. */
function BranchPicture({ fork, branch: { chance, values, truth } }: { fork: Fork; branch: Branch }): JSX.Element {
  if (fork.kind === 'test') {
    return <div class="belief" style={{ '--before': `${100 * fork.truth}%`, '--after': `${100 * truth}%` }} />;
  }
  return (
    <Crowd
      groups={[
        ['winners', 100 * chance * values.winnerChance],
        ['others', 100 * chance * (1 - values.winnerChance)],
      ]}
    />
  );
}

const paragraph = (sentences: MarkedSentence[]): JSX.Element => (
  <p>{sentences.map((each) => [rich(each), gapAfter(each.map(({ text }) => text).join(''))])}</p>
);

function Arithmetic({ rules, position, made, reason }: Explained & { reason: Reason }): JSX.Element {
  const { above, branches, below } = reasonWords(rules, position, reason);
  return (
    <>
      {paragraph(above)}
      {reason.gist !== 'cannotWin' && (
        <div class="picture">
          {reason.kind === 'sifting' ? (
            <SiftedCrowd sifting={reason} />
          ) : (
            reason.branches.map((branch, index) => (
              <div class="branch">
                {paragraph([branches[index]])}
                <BranchPicture fork={reason} branch={branch} />
              </div>
            ))
          )}
        </div>
      )}
      {paragraph(below)}
      <ul class="values">
        {position.legalMoves.map((move) => (
          <li class={move === made ? 'made' : ''} style={{ '--value': `${100 * (reason.values[move] ?? 0)}%` }}>
            {moveName(move)} <MoveValue values={reason.values} move={move} />
            {move === made && <span class="unseen"> {t('made')}</span>}
          </li>
        ))}
      </ul>
    </>
  );
}

interface ReasonCardProps extends Explained {
  /** Which move this is about. */
  title?: ComponentChildren;
  /** What follows the reason. */
  children?: ComponentChildren;
}

export function ReasonCard({ title, children, ...asked }: ReasonCardProps): JSX.Element | null {
  const reason = useReason(asked);
  if (!reason) return null;
  const isPleased = asked.made !== undefined && isGoodEnough(costOf(reason.values, asked.made));
  // A new key plays the sifting again.
  return (
    <div class="reason" key={`${positionKey(asked.rules, asked.position)} ${asked.made}`}>
      <div class="gist">
        <Portrait who="solver" mood={isPleased ? 'delighted' : 'speaking'} />
        <p>
          <span class="speaker">{title ?? t('sol.name')}</span>
          <b>{gistText(asked.rules, asked.position, reason)}</b>
        </p>
      </div>
      <Arithmetic {...asked} reason={reason} />
      {children}
    </div>
  );
}
