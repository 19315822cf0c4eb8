/** Why a move was right or wrong: the one explanation, wherever a position is shown. */

import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { positionKey } from '../../game/positions.ts';
import { rulesKey } from '../../game/rules.ts';
import type { Move, Position, Rules } from '../../game/types.ts';
import { isGoodEnough } from '../../solver/judge.ts';
import { type Branch, type Fork, type Reason, reasonFor, type Sifting } from '../../solver/reason.ts';
import { solving } from '../../solver/solver.ts';
import { costOf, type Values } from '../../solver/values.ts';
import { percent } from '../../words/figures.ts';
import { countsIn, digitsFor, gistText, reasonWords, type Sentence, t } from '../../words/reason.ts';
import { moveName } from '../../words/round.ts';
import { gapAfter } from '../../words/say.ts';
import { useWork } from '../compute/use-work.ts';
import { Portrait } from '../parts/portrait.tsx';
import { rich } from '../parts/rich.tsx';
import { Crowd } from './crowd.tsx';
import '../styles/reason.css';

interface Asked {
  rules: Rules;
  position: Position;
  /** The move that was made, when looking back. */
  made?: Move;
}

/** It is undefined while large rules are still being solved. */
export function useReason({ rules, position, made }: Asked): Reason | undefined {
  const solver = useWork(() => solving(rules), [rulesKey(rules)]);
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
        ['winners', 100 * chance * values.hire],
        ['others', 100 * chance * (1 - values.hire)],
      ]}
    />
  );
}

const paragraph = (sentences: Sentence[]): JSX.Element => (
  <p>{sentences.map((each) => [rich(each), gapAfter(each.map(({ text }) => text).join(''))])}</p>
);

function Working({ rules, position, made, reason }: Asked & { reason: Reason }): JSX.Element {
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

interface ReasonCardProps extends Asked {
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
      <Working {...asked} reason={reason} />
      {children}
    </div>
  );
}
