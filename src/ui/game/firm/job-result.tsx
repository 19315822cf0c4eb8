/** The end of a job: a round's result, in which the hire moves into the building. */

import type { ComponentProps, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { RoundReview } from '../../../solver/review.ts';
import { solsRemark } from '../../../words/firm.ts';
import { HeldResult } from '../result/held-result.tsx';
import { ResultScreen } from '../result/result-screen.tsx';
import { movingIn, movingInText } from './building-content.ts';
import { type Staffing, tradeIn } from './staffing.ts';
import { artOf } from './trade-art.tsx';

interface JobProps {
  /** Both go up to this job. */
  staffing: Staffing;
  reviews?: RoundReview[];
}

function useBuilding({ staffing, reviews }: JobProps): ComponentProps<typeof HeldResult>['scene'] {
  const art = artOf(tradeIn(staffing)).use();
  return useMemo(() => art && { content: movingIn(staffing, art, reviews), text: movingInText(staffing) }, [art]);
}

export function JobResult(props: ComponentProps<typeof ResultScreen> & Required<JobProps>): JSX.Element | null {
  const scene = useBuilding(props);
  return scene ? <ResultScreen {...props} scene={scene} remark={solsRemark(props.reviews)} /> : null;
}

export function HeldJob(props: ComponentProps<typeof HeldResult> & JobProps): JSX.Element | null {
  const scene = useBuilding(props);
  return scene ? <HeldResult {...props} scene={scene} /> : null;
}
