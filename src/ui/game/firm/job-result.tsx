/** The end of a job: a round's result, in which the hire moves into the building. */

import type { ComponentProps, JSX } from 'preact';
import type { Work } from '../../../game/work.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { solsRemark } from '../../../words/firm.ts';
import { useWork } from '../../platform/work/use-work.ts';
import { HeldResult } from '../result/held-result.tsx';
import { ResultScreen } from '../result/result-screen.tsx';
import type { Scene } from '../result/review-cards.tsx';
import { movingIn, movingInText } from './building-content.ts';
import { type Staffing, tradeIn } from './staffing.ts';
import { artOf } from './trade-art.tsx';

interface JobProps {
  /** Both go up to this job. */
  staffing: Staffing;
  reviews?: RoundReview[];
}

function useBuilding({ staffing, reviews }: JobProps): Scene | undefined {
  const art = artOf(tradeIn(staffing)).use();
  // A first job's words are slow to put together, so the screen may be left to a task of its own.
  function* building(): Work<Scene | undefined> {
    if (!art) return undefined;
    const content = movingIn(staffing, art, reviews);
    yield;
    const text = movingInText(staffing);
    yield;
    return { content, text };
  }
  return useWork(building, [art]).result;
}

export function JobResult(props: ComponentProps<typeof ResultScreen> & Required<JobProps>): JSX.Element | null {
  const scene = useBuilding(props);
  return scene ? <ResultScreen {...props} scene={scene} remark={solsRemark(props.reviews)} /> : null;
}

export function HeldJob(props: ComponentProps<typeof HeldResult> & JobProps): JSX.Element | null {
  const scene = useBuilding(props);
  return scene ? <HeldResult {...props} scene={scene} /> : null;
}
