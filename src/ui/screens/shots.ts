/** Views and reviews, put into words for the stage. */
import { heardIn, ladderOf } from '../../game/round.ts';
import type { Rules, View } from '../../game/types.ts';
import { withCommas } from '../../game/values.ts';
import type { Play, RoundReview } from '../../solver/review.ts';
import type { Cast, Lane, PlayShot, RanksShot } from '../../stage/shots.ts';
import { answerMark, answerName, answersText, lookOf, reliabilityText } from '../../words/experts.ts';
import { capitalized } from '../../words/format.ts';
import { expertAfterwards, placeText, standingText } from '../../words/round.ts';

function speech(rules: Rules, view: View, name: string): { question: string; answer: string | null } {
  const { answers, asksLeft } = view;
  const question = `“Is ${name} the best of all ${withCommas(rules.candidates)}?”`;
  if (answers.length === 0)
    return { question: asksLeft > 0 ? `Ask me: ${question}` : 'No asks left. Over to you.', answer: null };
  // A longer run would not fit in the bubble. The status line has them all.
  const said =
    answers.length > 2
      ? `answer ${answers.length}: ${answerName(rules.expert, answers[answers.length - 1])}`
      : answersText(rules.expert, answers);
  return { question, answer: `${capitalized(said)}.` };
}

export function playShot(rules: Rules, view: View, cast: Cast): PlayShot {
  const { candidate, rank, asksLeft } = view;
  const { expert, asks } = rules;
  return {
    kind: 'play',
    cast,
    card: { candidate, place: placeText(candidate, rules.candidates), standing: standingText(rank) },
    ladder: ladderOf(view.ranks),
    ladderTitle: 'Seen so far, best first',
    asked: view.heard.map((heard) => heard.candidate),
    expert:
      asks === 0
        ? null
        : {
            look: lookOf(expert),
            reliability: reliabilityText(expert),
            asks,
            asksLeft,
            ...speech(rules, view, cast.nameOf(candidate)),
          },
  };
}

function laneOf({ expert }: Rules, label: string, play: Play): Lane {
  const heard = heardIn(play.decisions);
  const answers = [...new Set(heard.map(({ candidate }) => candidate))].map((candidate) => {
    const said = heard.filter((each) => each.candidate === candidate).map(({ answer }) => answer);
    const mark = said.length > 4 ? `${said.length} asks` : said.map((answer) => answerMark(expert, answer)).join('');
    return { candidate, mark, text: said.length === 1 ? capitalized(answerName(expert, said[0])) : mark };
  });
  const ending = play.hired === null ? 'Nobody' : play.won ? 'Hired ★' : 'Hired';
  return { label, answers, hired: play.hired, won: play.won, ending };
}

export function ranksShot(review: RoundReview, cast: Cast, plays: [who: string, play: Play][]): RanksShot {
  return {
    kind: 'ranks',
    cast,
    trueRanks: review.trueRanks,
    bestLabel: 'Best',
    worstLabel: 'Worst',
    lanes: plays.map(([who, play]) => laneOf(review.rules, play === review.solver ? 'Solver' : who, play)),
    expert: expertAfterwards(review),
  };
}
