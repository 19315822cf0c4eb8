/** Who works in a firm so far, as every screen of it needs to know. */

import { canGoOn, jobRules } from '../../../game/firm.ts';
import type { FilledJob } from '../../../game/moves.ts';
import type { Firm } from '../../../game/types.ts';
import { type Trade, tradeOf } from '../../../practice/trades.ts';
import type { Employee } from '../../../stage/content.ts';
import { jobText, t } from '../../../words/firm.ts';
import { castOfRound } from '../../../words/names.ts';
import { rulesText } from '../../../words/rules-text.ts';

type Filled = Pick<FilledJob, 'hired' | 'isGood'>;

export interface Staffing {
  firm: Firm;
  /** Picks the faces, the names and the trade. */
  faces: string;
  filled: Omit<FilledJob, 'next'>[];
}

type Premises = Omit<Staffing, 'filled'>;

export const tradeIn = ({ faces }: Premises): Trade => tradeOf(faces);

export const asksLeftIn = ({ firm, filled }: Staffing): number => filled.at(-1)?.asksLeft ?? firm.purse;

export const goodHiresIn = ({ filled }: Staffing): number => filled.filter(({ isGood }) => isGood).length;

/** Whether it has opened or folded. */
export function hasEnded(staffing: Staffing): boolean {
  const { firm, filled } = staffing;
  return !canGoOn(firm, filled.length, firm.goodHires - goodHiresIn(staffing));
}

export function employeeOf(
  { firm, faces }: Premises,
  job: number,
  { hired, isGood }: Filled,
): Employee & { name: string } {
  const cast = castOfRound(faces, job, firm.jobs[job - 1].candidates);
  return { cast, candidate: hired, isGood, name: hired === null ? t('photo.nobody') : cast.nameOf(hired) };
}

/** One job in a sentence: who has it, or else its rules. */
export function jobSentence(premises: Premises, job: number, filled?: Filled): string {
  const title = jobText(tradeIn(premises), job, 'title');
  if (!filled) return t('job.ahead', { job: title, rules: rulesText(jobRules(premises.firm, job)) });
  const { name } = employeeOf(premises, job, filled);
  return t(`job.${filled.hired === null ? 'empty' : filled.isGood ? 'good' : 'bad'}`, { job: title, name });
}
