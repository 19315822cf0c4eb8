/** Turns a firm into what the stage shows, with all its words. */

import { lookOf } from '../../../game/characters.ts';
import { winnersOf } from '../../../game/goal.ts';
import type { FirmEnding, Hired, RoundReview } from '../../../solver/review.ts';
import type { TradeArt } from '../../../stage/art/prop.ts';
import type { BuildingContent, Floor } from '../../../stage/content.ts';
import { adviserMark, firmName, goalMark, jobText, t } from '../../../words/firm.ts';
import { plainNumber } from '../../../words/format.ts';
import { castOfRound } from '../../../words/names.ts';
import { plateText, solByName } from '../../../words/result.ts';
import { joinSentences } from '../../../words/say.ts';
import { asksLeftIn, employeeOf, goodHiresIn, hasEnded, jobSentence, type Staffing, tradeIn } from './staffing.ts';

/** `solvers` are her hires, as far as they may be shown. */
function building(staffing: Staffing, art: TradeArt, solvers?: (Hired | null)[]): BuildingContent {
  const [{ firm, filled, faces }, trade] = [staffing, tradeIn(staffing)];
  const floors = firm.jobs.map((_, index): Floor => {
    const [title, hers] = [jobText(trade, index + 1, 'title'), solvers?.[index]];
    const employee = filled[index] && employeeOf(staffing, index + 1, filled[index]);
    return {
      title,
      name: employee?.name,
      prop: art.props[index],
      employee,
      solvers: hers ? employeeOf(staffing, index + 1, { hired: hers.hired, isGood: hers.won }) : undefined,
    };
  });
  return {
    ...{ kind: 'building', front: art.front, trim: art.trim, name: firmName(trade), floors },
    cast: castOfRound(faces, filled.length, 0),
    goodHires: firm.goodHires,
    purse: { all: firm.purse, left: asksLeftIn(staffing) },
    solversName: solvers && solByName(true).name,
  };
}

const remarkIn = (staffing: Staffing): string => {
  const { filled } = staffing;
  return jobText(tradeIn(staffing), filled.length, filled[filled.length - 1].isGood ? 'good' : 'bad');
};

/** The newest hire moves in, under the jobs that are filled and above those still ahead. `reviews` may be held back. */
export function movingIn(staffing: Staffing, art: TradeArt, reviews?: RoundReview[]): BuildingContent {
  const { firm, filled } = staffing;
  const content = building(
    staffing,
    art,
    reviews?.map(({ solver }) => solver),
  );
  const [newest, review] = [content.floors[filled.length - 1], reviews?.at(-1)];
  if (newest.employee?.candidate) {
    const title = t('room.filled', { job: newest.title, name: newest.name ?? '' });
    Object.assign(newest, { title, name: undefined, line: remarkIn(staffing) });
  } else if (review) newest.name = t('room.missed', { candidate: plainNumber(winnersOf(review)[0]) });
  if (newest.solvers && review) newest.solvers.plate = plateText(review, newest.solvers.cast, newest.solvers.candidate);
  for (let job = filled.length; job < firm.jobs.length && !hasEnded(staffing); job++) {
    const { expert } = firm.jobs[job];
    content.floors[job].line = t('room.goal', { goal: goalMark(firm.jobs[job]) });
    if (firm.purse > 0) content.floors[job].adviser = { look: lookOf(expert), label: adviserMark(expert) };
  }
  return content;
}

/** The same in words, for those who cannot see the stage. */
export function movingInText(staffing: Staffing): string {
  const { firm, filled } = staffing;
  const [job, newest] = [filled.length, filled[filled.length - 1]];
  return joinSentences([
    jobSentence(staffing, job, newest),
    newest.hired !== null && t('job.says', { name: employeeOf(staffing, job, newest).name, quip: remarkIn(staffing) }),
    t('stars', { made: goodHiresIn(staffing), needed: firm.goodHires }),
    ...(hasEnded(staffing) ? [] : [t('purse', { left: asksLeftIn(staffing) }), jobSentence(staffing, job + 1)]),
  ]);
}

export const finaleOf = (
  staffing: Staffing,
  art: TradeArt,
  { opened, solverOpened, solversHires }: FirmEnding,
): BuildingContent => ({
  ...building(staffing, art, solversHires),
  finale: { opened, solverOpened, sign: t(opened ? 'end.open' : 'end.closed') },
});
