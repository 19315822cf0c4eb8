/** A hundred candidates in one position, as a crowd or sorted by what they are and what the expert says. */

import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hundredByVerdict, posed } from '../../../classroom/lessons/answers.ts';
import type { Question } from '../../../classroom/lessons/questions.ts';
import { t } from '../../../words/lessons.ts';
import { number } from '../../../words/say.ts';
import { Figure, useWalking } from '../../game/reason/figures.tsx';
import { canAnimate } from '../../game/stage/stage-loader.ts';

const TONES = ['gold', 'grey'] as const;
/** In milliseconds. The hall sees the crowd again before it moves. */
const BEFORE_SORTING = 500;

const figures = (kind: number, from: number, count: number): JSX.Element[] =>
  Array.from({ length: count }, (_, place) => <Figure tone={TONES[kind]} id={100 * kind + from + place} />);

const kindName = (kind: number): string => t(kind === 0 ? 'label.best' : 'label.notBest');

export function Crowd({ question }: { question: Question }): JSX.Element {
  const [yes, no] = hundredByVerdict(question);
  return (
    <div class="crowd">
      <div class="people">{TONES.map((_, kind) => figures(kind, 0, yes[kind] + no[kind]))}</div>
      <ul>
        {TONES.map((_, kind) => (
          <li class={`kind-${kind}`}>
            {kindName(kind)} <b>{number(yes[kind] + no[kind])}</b>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Sorted({ question }: { question: Question }): JSX.Element {
  const [rows, [heard]] = [hundredByVerdict(question), posed(question).view.answers];
  return (
    <table class="two-by-two">
      <thead>
        <tr>
          <td />
          {TONES.map((_, kind) => (
            <th scope="col">{kindName(kind)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((counts, answer) => (
          <tr class={answer === heard ? 'heard' : ''}>
            <th scope="row">{t(answer === 0 ? 'label.yes' : 'label.no')}</th>
            {counts.map((count, kind) => (
              <td>
                <div>
                  <b>{number(count)}</b>
                  <span class="people">{figures(kind, answer * rows[0][kind], count)}</span>
                </div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function HundredTable({ question, isProjected }: { question: Question; isProjected: boolean }): JSX.Element {
  const [isSorted, setSorted] = useState(!isProjected || !canAnimate());
  const holder = useWalking<HTMLDivElement>(isSorted);
  useEffect(() => {
    const timer = setTimeout(setSorted, BEFORE_SORTING, true);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div class="sorting" ref={holder}>
      {isSorted ? <Sorted question={question} /> : <Crowd question={question} />}
    </div>
  );
}
