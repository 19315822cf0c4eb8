/** Positions that split the class, as questions for the room. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Debrief } from '../../classroom/report/debrief.ts';
import { type Question, questionsFor, timesFaced } from '../../classroom/report/questions.ts';
import { seedOf } from '../../game/deal.ts';
import type { Move, Rules } from '../../game/types.ts';
import { reasonFor } from '../../solver/reason.ts';
import { solverFor } from '../../solver/solver.ts';
import { points } from '../../words/format.ts';
import { reasonText } from '../../words/reason.ts';
import { statusText } from '../../words/round.ts';
import { joinSentences } from '../../words/say.ts';
import { debriefWords as t } from '../../words/teacher-words.ts';
import { Button } from '../parts/button.tsx';
import { FullScreen } from '../parts/slide.tsx';
import { CallAnswer, CallQuestion } from '../screens/call-screen.tsx';

/** What the class did at the position, and what each costly move cost. */
export function movesText({ moves, costs, example: { view } }: Question): string {
  const made = view.legalMoves.filter((move) => moves[move] > 0);
  return joinSentences(
    made.map((move) =>
      costs[move] === 0
        ? t(`questions.free.${move}`, { count: moves[move] })
        : t(`questions.costly.${move}`, { count: moves[move], cost: points(costs[move] / moves[move]) }),
    ),
  );
}

/** For the printed page, which has no slides. */
function answerText(rules: Rules, question: Question): string {
  const { view } = question.example;
  return joinSentences([reasonText(rules, view, reasonFor(solverFor(rules), view)), movesText(question)]);
}

function ShowOfHands({ rules, question, onClose }: { rules: Rules; question: Question; onClose(): void }): JSX.Element {
  const { game, round, turn, view } = question.example;
  // New faces and names, since the class knows how the old ones turned out.
  const call = { rules, view, seed: `vote ${round} ${turn}/${seedOf(game)}` };
  const [move, setMove] = useState<Move>();
  return (
    <FullScreen title={t('questions.slide')} onClose={onClose}>
      {move ? (
        <CallAnswer {...call} move={move}>
          <p>{movesText(question)}</p>
        </CallAnswer>
      ) : (
        <CallQuestion {...call} goal={t('questions.vote')} onMove={setMove} />
      )}
    </FullScreen>
  );
}

interface QuestionsProps {
  debrief: Debrief;
  sameDeals: boolean;
  /** Sends a question to the phones, in place of a show of hands. */
  onAsk?(question: Question): void;
}

export function Questions({ debrief, sameDeals, onAsk }: QuestionsProps): JSX.Element {
  const [asked, setAsked] = useState<Question>();
  const questions = useMemo(() => questionsFor(debrief, 3), [debrief]);
  if (questions.length === 0) return <p>{t('questions.none')}</p>;
  return (
    <>
      <ol class="questions">
        {questions.map((question) => (
          <li>
            <p>
              {sameDeals && <b>{t('questions.round', { round: question.example.round })} </b>}
              {statusText(debrief.rules, question.example.view)}{' '}
              <span class="hint">{t('questions.faced', { count: timesFaced(question) })}</span>{' '}
              <span class="printed">{answerText(debrief.rules, question)}</span>
            </p>
            <Button onClick={() => (onAsk ?? setAsked)(question)}>{t('questions.ask')}</Button>
          </li>
        ))}
      </ol>
      {asked && <ShowOfHands rules={debrief.rules} question={asked} onClose={() => setAsked(undefined)} />}
    </>
  );
}
