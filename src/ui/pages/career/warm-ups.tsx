/** What comes before each level's rounds. */
import type { FunctionComponent, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { NO, YES } from '../../../game/expert.ts';
import { LEVELS, type LevelName } from '../../../practice/levels.ts';
import { careerWords, levelTitle, type SituationName, warmUpsWords as t } from '../../../words/practice-words.ts';
import { currentQuery, go, setAddress } from '../../browser/route.ts';
import { Page } from '../../parts/page.tsx';
import { EarlyYes, LookThenLeap, SaveTheAsk, WorthOfAskingAgain, WorthOfCertainty } from './guesses.tsx';
import { newTryLink } from './links.ts';
import { PuzzleStep, type Situation, type StepProps } from './steps.tsx';

type Step = FunctionComponent<StepProps & { rules: Situation['rules'] }>;

const posed =
  (name: SituationName, situation: Omit<Situation, 'rules'>): Step =>
  ({ rules, next }) => (
    <PuzzleStep situation={{ ...situation, rules }} goal={t(`situation.${name}.goal`)} next={next} />
  );

const [PROBABLY, PROBABLY_NOT] = [1, 2];

export const WARM_UPS: Record<LevelName, Step[]> = {
  alone: [LookThenLeap],
  oracle: [WorthOfCertainty],
  fallible: [EarlyYes, posed('lateNo', { candidate: 18, answers: [NO] })],
  flatterer: [posed('cheapYes', { candidate: 4, answers: [YES] })],
  coin: [posed('coinNo', { candidate: 10, answers: [NO] })],
  liar: [posed('liarNo', { candidate: 7, answers: [NO] })],
  critic: [posed('cheapNo', { candidate: 14, answers: [NO] })],
  hedger: [
    posed('earlyProbably', { candidate: 4, answers: [PROBABLY] }),
    posed('lateProbablyNot', { candidate: 24, answers: [PROBABLY_NOT] }),
  ],
  again: [WorthOfAskingAgain],
  long: [SaveTheAsk],
  stranger: [posed('test', { candidate: 8, rank: 3 }), posed('caughtOut', { candidate: 9, answers: [NO], test: YES })],
  board: [],
};

export function WarmUp({ name }: { name: LevelName }): JSX.Element {
  const [step, setStep] = useState<number>(history.state?.step ?? 0);
  useEffect(() => setAddress(currentQuery(), { step }), [step]);
  const Shown = WARM_UPS[name][step];
  const next =
    step + 1 < WARM_UPS[name].length
      ? { label: careerWords('goOn'), onClick: () => setStep(step + 1) }
      : { label: careerWords('start'), onClick: () => go(newTryLink(name)) };
  return (
    <Page
      title={careerWords('levelTitle', { level: levelTitle(name) })}
      section="career"
      score={
        <>
          <b>{levelTitle(name)}</b> <span>{careerWords('warmUp')}</span>
        </>
      }
    >
      <Shown key={step} rules={LEVELS[name].rounds[0]} next={next} />
    </Page>
  );
}
