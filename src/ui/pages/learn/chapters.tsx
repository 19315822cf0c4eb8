/**
 * The lesson's script. Every number in it is computed as it is shown. The seeds deal several leaders,
 * so that each round has choices to make.
 */
import type { FunctionComponent, JSX } from 'preact';
import { yesNoExpert } from '../../../game/expert.ts';
import type { Expert, Rules } from '../../../game/types.ts';
import { winChanceByAsks } from '../../../solver/policy.ts';
import { chanceOfBest, solverFor } from '../../../solver/solver.ts';
import { bestThresholds, winChanceOf } from '../../../solver/strategies.ts';
import { COLORS } from '../../../stage/tokens.ts';
import { CHARACTERS } from '../../../words/experts.ts';
import { percent, plural, statedPercent } from '../../../words/format.ts';
import { LinesChart, pointsFrom } from '../../charts/lines.tsx';
import { PositionBoard } from '../../screens/position-question.tsx';
import { Hundred } from './hundred.tsx';
import { People } from './people.tsx';
import { type Dial, GuessStep, PuzzleStep, RoundStep, type StepProps, useSituation } from './steps.tsx';

const rulesOf = (candidates: number, asks: number, expert: Expert, repeats = false): Rules => ({
  candidates,
  asks,
  expert,
  repeats,
});
const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const percentDial = (label: string): Dial => ({ label, min: 0, max: 100, start: 50, reading: (value) => `${value}%` });

const winsIn100 = (wins: number): JSX.Element => <People count={100} lit={wins} perRow={20} crowned />;

const ALONE = rulesOf(12, 0, CHARACTERS.reliable.expert);
const ORACLE = rulesOf(12, 4, CHARACTERS.infallible.expert);
const FALLIBLE = rulesOf(20, 3, yesNoExpert(0.8));
const SCARCE = rulesOf(20, 1, yesNoExpert(0.9));
const LIAR = rulesOf(20, 3, CHARACTERS.liar.expert);
const HEDGER = rulesOf(20, 3, CHARACTERS.hedger.expert);
const TWICE = rulesOf(12, 6, yesNoExpert(0.75), true);

interface PeakProps extends StepProps {
  question: string;
  dial: Dial;
  x: string;
  winChance(value: number): number;
  moral(best: number): string;
}

/** Guess where a win chance peaks, then see the whole curve. */
function PeakStep({ x, winChance, moral, ...step }: PeakProps): JSX.Element {
  const { min, max, reading } = step.dial;
  const chances = range(min, max).map(winChance);
  const best = min + chances.indexOf(Math.max(...chances));
  const callout = (value: number, label: string, color: string) => ({ x: value, y: winChance(value), label, color });
  return (
    <GuessStep {...step} sketch={(guess) => <People count={max - min + 1} lit={guess - min} perRow={max - min + 1} />}>
      {(guess) => (
        <>
          <p>
            You said {reading(guess)}, which wins <b>{percent(winChance(guess))}</b> of rounds.{' '}
            {guess === best ? 'Nothing does better.' : `The best is ${reading(best)}, at ${percent(winChance(best))}.`}
          </p>
          <p class="moral">{moral(best)}</p>
          <LinesChart
            title="Win chance for every choice"
            x={x}
            y="Win chance"
            height={220}
            series={[{ label: 'Win chance', color: COLORS.ink, bold: true, points: pointsFrom(min, chances) }]}
            callouts={[callout(best, 'Best', COLORS.green), callout(guess, 'You', COLORS.blue)]}
          />
        </>
      )}
    </GuessStep>
  );
}

function LookThenLeap({ next }: StepProps): JSX.Element {
  const { candidates } = ALONE;
  return (
    <PeakStep
      next={next}
      question={`Of ${candidates}, how many should you let go by before you hire a best so far?`}
      dial={{
        label: 'Only look at',
        min: 0,
        max: candidates - 1,
        start: 1,
        reading: (count) => plural(count, 'candidate'),
      }}
      x="Candidates only looked at"
      winChance={(looked) => winChanceOf(ALONE, { askFrom: [], hireAfterAnswerFrom: [], hireFrom: looked + 1 })}
      moral={(best) =>
        `Look, then leap. The first ${percent(best / candidates, 0)} of the line set the bar, and you hire the next who clears it. Even so you lose more often than you win, so a loss does not mean that you chose badly.`
      }
    />
  );
}

function WorthOfCertainty({ next }: StepProps): JSX.Element {
  const chances = winChanceByAsks(ORACLE);
  return (
    <GuessStep
      next={next}
      question={`With only ${plural(2, 'ask')} of this expert, how often can you win?`}
      dial={percentDial('Rounds won')}
      sketch={winsIn100}
    >
      {(guess) => (
        <>
          <p>
            You said {guess}%. It is <b>{percent(chances[2], 0)}</b>, up from {percent(chances[0], 0)} with no expert.
          </p>
          <p class="moral">
            Only a best so far can be the best of all, and few candidates are ever the best so far. Ask about them
            alone, and a few asks go a long way.
          </p>
          <LinesChart
            title="Win chance with an infallible expert"
            x="Asks"
            y="Win chance"
            height={220}
            series={[{ label: 'Win chance', color: COLORS.violet, bold: true, points: pointsFrom(0, chances) }]}
          />
        </>
      )}
    </GuessStep>
  );
}

function EarlyYes({ next }: StepProps): JSX.Element {
  const candidate = 2;
  const position = useSituation({ rules: FALLIBLE, candidate, answer: 0 });
  const frame = (title: JSX.Element, slider: JSX.Element): JSX.Element => (
    <PositionBoard {...position} title={title}>
      <p class="restated">This expert is right {statedPercent(FALLIBLE.expert.ifBest[0])} of the time.</p>
      {slider}
    </PositionBoard>
  );
  return (
    <GuessStep
      next={next}
      question={`How likely is ${position.cast.nameOf(candidate)} to be the best of all?`}
      dial={percentDial('My guess')}
      frame={frame}
    >
      {(guess) => (
        <>
          <p>
            You said {guess}%. It is <b>{percent(chanceOfBest(FALLIBLE, candidate, [0]), 0)}</b>.
          </p>
          <p class="moral">
            Early on, the false alarms outnumber the true ones. Late in the line, it is the “no” that is often wrong.
          </p>
          <Hundred rules={FALLIBLE} start={candidate} />
        </>
      )}
    </GuessStep>
  );
}

function SaveTheAsk({ next }: StepProps): JSX.Element {
  return (
    <PeakStep
      next={next}
      question="With one ask, when should you be ready to spend it?"
      dial={{
        label: 'Ask about the first best so far from',
        min: 1,
        max: SCARCE.candidates,
        start: 1,
        reading: (from) => `candidate ${from}`,
      }}
      x="Ask from candidate"
      winChance={(from) => winChanceOf(SCARCE, { ...bestThresholds(SCARCE), askFrom: [from] })}
      moral={(best) =>
        `The fewer your asks, the longer you save them. With one, wait for candidate ${best}. With four, you could start at candidate ${bestThresholds({ ...SCARCE, asks: 4 }).askFrom[0]}.`
      }
    />
  );
}

function WorthOfAskingAgain({ next }: StepProps): JSX.Element {
  const many = { ...TWICE, asks: 20 };
  const [once, again] = [winChanceByAsks({ ...many, repeats: false }), winChanceByAsks(many)];
  return (
    <GuessStep
      next={next}
      question={`With plenty of asks but one per candidate, you win ${percent(once[many.asks], 0)}. How often with ${many.asks} asks and second opinions?`}
      dial={percentDial('Rounds won')}
      sketch={winsIn100}
    >
      {(guess) => (
        <>
          <p>
            You said {guess}%. It is <b>{percent(again[many.asks], 0)}</b>.
          </p>
          <p class="moral">
            Single asks soon stall, because one answer leaves doubt. Independent answers add up, so ask again while the
            case is close.
          </p>
          <LinesChart
            title={`Win chance with an expert who is right ${statedPercent(many.expert.ifBest[0])} of the time`}
            x="Asks"
            y="Win chance"
            height={220}
            series={[
              { label: 'Once', color: COLORS.muted, points: pointsFrom(0, once) },
              { label: 'Again', color: COLORS.violet, bold: true, points: pointsFrom(0, again) },
            ]}
          />
        </>
      )}
    </GuessStep>
  );
}

export interface Chapter {
  title: string;
  steps: FunctionComponent<StepProps>[];
}

export const CHAPTERS: Chapter[] = [
  {
    title: 'Look, then leap',
    steps: [
      (step) => (
        <RoundStep
          {...step}
          rules={ALONE}
          seed="lesson-alone-9"
          goal="No expert yet. Hire the very best, seeing only how each ranks so far. A pass is for good."
        />
      ),
      LookThenLeap,
    ],
  },
  {
    title: 'An expert who is never wrong',
    steps: [
      (step) => (
        <RoundStep
          {...step}
          rules={ORACLE}
          seed="lesson-oracle-5"
          goal="This expert knows who is the best of all, and never errs. Whom is it worth asking about?"
        />
      ),
      WorthOfCertainty,
    ],
  },
  {
    title: 'An expert who is sometimes wrong',
    steps: [
      EarlyYes,
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: FALLIBLE, candidate: 18, answer: 1 }}
          goal="The same expert, late in another round. What do you do?"
          moral="Near the end, overrule the expert: hardly anyone is left to be better."
        />
      ),
    ],
  },
  {
    title: 'When asks are scarce',
    steps: [
      (step) => (
        <RoundStep {...step} rules={SCARCE} seed="lesson-scarce-9" goal="One ask, and only one. Make it count." />
      ),
      SaveTheAsk,
    ],
  },
  {
    title: 'The liar and the hedger',
    steps: [
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: LIAR, candidate: 7, answer: 1 }}
          goal="This expert is usually wrong. What do you do?"
          moral={`Turn a liar's answers round, and they are as good as anyone's: perfect play wins ${percent(solverFor(LIAR).winChance, 0)} with this one. The useless expert is the coin, at ${percent(solverFor({ ...LIAR, expert: CHARACTERS.coin.expert }).winChance, 0)}.`}
        />
      ),
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: HEDGER, candidate: 3, answer: 1 }}
          goal="This expert answers surely, probably, probably not or surely not. What do you do?"
          moral="Early on, only the strongest answer is enough."
        />
      ),
      (step) => (
        <PuzzleStep
          {...step}
          situation={{ rules: HEDGER, candidate: 16, answer: 2 }}
          goal="The hedger again, later in the line. What do you do?"
          moral="The later it gets, the weaker the answer that is enough."
        />
      ),
    ],
  },
  {
    title: 'Second opinions',
    steps: [
      (step) => (
        <RoundStep
          {...step}
          rules={TWICE}
          seed="lesson-twice-6"
          goal="A shaky expert, but you may ask about a candidate again and again. Each answer is a fresh one."
        />
      ),
      WorthOfAskingAgain,
    ],
  },
];
