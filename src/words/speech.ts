/** What the solver says, in her own voice. She has three ways to say each thing, and `key` chooses among them. */

import { pick, streamFor } from '../game/chance.ts';
import { canWin, isForBest } from '../game/goal.ts';
import type { Cast, Rules } from '../game/types.ts';
import { newsIn } from '../solver/belief.ts';
import { creditFor, gradeOf, isLikelyLying, type Mistake, mistakeIn, tookAtWord } from '../solver/judge.ts';
import type { Decision, RoundReview } from '../solver/review.ts';
import { bestMove } from '../solver/values.ts';
import catalogue from './en/speech.json';
import { answerName } from './experts.ts';
import { ordinal, percent, percentPair, plainNumber } from './format.ts';
import { askAgainst, explain, hasSentencesByKind, heardText } from './review.ts';
import { type Blanks, joinSentences, type KeyIn, wordsOf } from './say.ts';

export const t = wordsOf('speech', catalogue);

const WAYS = ['a', 'b', 'c'] as const;

type TopicOf<Key> = Key extends `${infer Topic}.a` ? Topic : never;
type Topic = TopicOf<KeyIn<typeof catalogue>>;

const said = (topic: Topic, key: string, blanks?: Blanks): string =>
  t(`${topic}.${pick(WAYS, streamFor(`${topic}:${key}`))}`, blanks);

function blanksFor(rules: Rules, decision: Decision, cast: Cast): Blanks {
  const { position, values, move } = decision;
  const { candidate, rank, answers } = position;
  const [hire, pass] = percentPair(values.hire, values.pass);
  const otherMove = move !== 'ask' ? move : values.hire > values.pass ? 'hire' : 'pass';
  return {
    ...{ name: cast.nameOf(candidate), candidate: plainNumber(candidate), rank: ordinal(rank), hire, pass },
    ...askAgainst(decision, otherMove),
    heard: heardText(rules, position),
    answer: answerName(rules.expert, answers[0] ?? 0),
    prior: percent(candidate / rules.candidates, 0),
    toCome: plainNumber(rules.candidates - candidate),
  };
}

/** The special cases come first, where the usual words for a kind of mistake would be false or miss the point. */
function faultIn(rules: Rules, decision: Decision, mistake: Mistake): Topic {
  const { position, values, move } = decision;
  const [choice, hasHeard] = [move === 'hire' ? 'hire' : 'pass', position.answers.length > 0] as const;
  if (move === 'pass' && position.candidate === rules.candidates) return 'mistake.last';
  if (move === 'pass' && values.hire === 1) return 'mistake.certain';
  if (canWin(rules, position) && move !== 'pass' && values.hire === 0) return 'mistake.ruledOut';
  if (mistake === 'failed-to-ask') return hasHeard ? 'mistake.unasked.again' : `mistake.unasked.${choice}`;
  if (move !== 'ask' && canWin(rules, position) && position.answers.length === 1 && tookAtWord(decision)) {
    if (newsIn(rules, position) === 0) return `mistake.noise.${choice}`;
    if (isLikelyLying(rules, decision.position.tests)) return `mistake.believed.${choice}`;
  }
  // A stranger who was caught out may still be more often right than wrong.
  if (mistake === 'believed-caught-out')
    return move === 'hire' ? 'mistake.trusted-yes-too-early' : 'mistake.obeyed-no-too-late';
  return `mistake.${mistake}`;
}

function topicOf(rules: Rules, decision: Decision): Topic | null {
  const mistake = mistakeIn(rules, decision);
  if (mistake) return faultIn(rules, decision, mistake);
  if (decision.move === 'hire' && decision.values.hire === 1) return 'praise.certain';
  const credit = creditFor(rules, decision);
  const isTurnedRound =
    (credit === 'took-yes' || credit === 'took-no') && isLikelyLying(rules, decision.position.tests);
  return isTurnedRound && decision.position.answers.length === 1 ? 'praise.turned-round' : credit && `praise.${credit}`;
}

/** The solver's remark on one move, made without knowing how it turned out. */
export function remarkOn(rules: Rules, decision: Decision, cast: Cast): string {
  const { position, values, cost } = decision;
  const explained = (): string => explain(rules, decision, cast.nameOf(position.candidate));
  if (!hasSentencesByKind(rules)) {
    const own = t(`wouldHave.${cost > 0 ? bestMove(values) : 'same'}`, { candidate: plainNumber(position.candidate) });
    return joinSentences([own, explained()]);
  }
  const topic = topicOf(rules, decision);
  if (!topic) return explained();
  return said(topic, cast.key, blanksFor(rules, decision, cast));
}

function badLuckAt(rules: Rules, decision: Decision): Topic {
  if (decision.move === 'hire') return 'badLuck.beaten';
  if (decision.position.candidate === 1) return 'badLuck.first';
  return newsIn(rules, decision.position) < 0 ? 'badLuck.misled' : 'badLuck.early';
}

/** The solver's remark on the move that mattered most in a finished round. */
export function speechAfter({ rules, player: { won, cost } }: RoundReview, decision: Decision, cast: Cast): string {
  const grade = gradeOf(decision.cost);
  if (grade === 'best' && !won && isForBest(rules))
    return said(badLuckAt(rules, decision), cast.key, blanksFor(rules, decision, cast));
  const opener = gradeOf(cost) === 'slip' ? 'opener.slip' : grade === 'blunder' && won && 'opener.gotAway';
  return joinSentences([...(opener ? [said(opener, cast.key)] : []), remarkOn(rules, decision, cast)]);
}

export const flawlessText = (key: string): string => said('flawless', key);
