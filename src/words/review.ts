/** The review's sentences. Each is built from the numbers of its own position. */

import { allowsTests, mayAskAgain } from '../game/expert.ts';
import { canWin, isForBest } from '../game/goal.ts';
import { atLeader, topAnswers } from '../game/round.ts';
import { trackRecordOf } from '../game/track-record.ts';
import type { Move, Position, Rules } from '../game/types.ts';
import { newsIn } from '../solver/belief.ts';
import {
  creditFor,
  type Grade,
  gradeOf,
  habitsIn,
  isLikelyLying,
  MISTAKES_ABOUT_ANSWERS,
  type Mistake,
  mistakeIn,
} from '../solver/judge.ts';
import { chanceAtLeader, firstCandidateTo, strongestFirst } from '../solver/policy.ts';
import { type Decision, isIdle, type RoundReview } from '../solver/review.ts';
import { solverFor } from '../solver/solver.ts';
import { bestMove, bestValue, solverMove } from '../solver/values.ts';
import type { Person } from './challenge.ts';
import catalogue from './en/review.json';
import { answerName, answersText } from './experts.ts';
import { ordinal, percent, percentPair, plainNumber } from './format.ts';
import { aboutGoal } from './goals.ts';
import { type Blanks, joinSentences, wordsOf } from './say.ts';

const t = wordsOf('review', catalogue);

export const gradeName = (grade: Grade): string => t(`grade.${grade}`);
export const doingText = (move: Move): string => t(`doing.${move}`);
export const habitName = (mistake: Mistake): string => t(`habit.${mistake}.name`);
export const habitInSentence = (mistake: Mistake): string => t(`habit.${mistake}.inSentence`);
export const habitAdvice = (mistake: Mistake): string => t(`habit.${mistake}.advice`);

/** Advice that speaks of good and bad answers has to say which is which, if the expert is a known liar. */
export function liarNotes(mistake: Mistake, rounds: { rules: Rules }[]): string[] {
  const isAlwaysLiar = rounds.every(({ rules }) => !allowsTests(rules) && isLikelyLying(rules, []));
  return MISTAKES_ABOUT_ANSWERS.includes(mistake) && isAlwaysLiar ? [t('fromLiar')] : [];
}

/** The values of asking and of another move, with enough digits to tell them apart. */
export function askAgainst({ values }: Decision, move: Move): Blanks {
  const [ask, other] = percentPair(values.ask ?? 0, values[move] ?? 0);
  return { ask, other };
}

function askedTooEarly(rules: Rules, decision: Decision, name: string): string {
  const { candidate, asksLeft: count } = decision.position;
  // An early answer from a stranger is never pointless, since it becomes a test.
  if (allowsTests(rules)) return t('ask.betterKept', { count, ...askAgainst(decision, 'pass') });
  const solver = solverFor(rules);
  const [strongest] = strongestFirst(rules.expert);
  if (solverMove(solver, atLeader(rules, candidate, count - 1, [strongest])) === 'pass') {
    const chance = percent(chanceAtLeader(rules, candidate, [strongest]), 0);
    return t('ask.pointless', { answer: answerName(rules.expert, strongest), name, chance });
  }
  const from = firstCandidateTo('ask', solver, count);
  const blanks = { count, ...askAgainst(decision, 'pass') };
  return from === null ? t('ask.betterKept', blanks) : t('ask.paysFrom', { ...blanks, from: plainNumber(from) });
}

/** A liar's answers mean their opposite, and a stranger's whatever the record says, which the sentence has to say. */
export function heardText(rules: Rules, position: Position): string {
  const { expert } = rules;
  const blanks = { answers: answersText(expert, position.answers) };
  // A leader who comes last is the best, whatever is said.
  const news = position.candidate < rules.candidates ? newsIn(rules, position) : 0;
  const hasTrackRecord = position.tests.length > 0 && allowsTests(rules);
  if (news === 0 || !(hasTrackRecord || isLikelyLying(rules, position.tests))) return t('heard.plain', blanks);
  const kind = news > 0 ? 'good' : 'bad';
  return t(hasTrackRecord ? `heard.byRecord.${kind}` : `heard.${kind}`, blanks);
}

/** Most of the sentences for kinds of move speak of the best so far, and of one answer from a stranger. */
export const hasSentencesByKind = (rules: Rules): boolean =>
  isForBest(rules) && !(allowsTests(rules) && mayAskAgain(rules));

/** The move that was made against the best other one. */
function comparisonText(decision: Decision): string {
  const { position, values, move, cost } = decision;
  const instead = values.hire > values.pass ? 'hire' : 'pass';
  if (move === 'ask' && cost > 0)
    return t('ask.betterKept', { count: position.asksLeft, ...askAgainst(decision, 'pass') });
  if (move === 'ask')
    return bestMove(values) === 'ask' ? t(`ask.good.${instead}`, askAgainst(decision, instead)) : t('free.ask');
  if (bestMove(values) !== 'ask') return t('odds.waiting', { pass: percentPair(values.hire, values.pass)[1] });
  return t(`ask.${position.answers.length > 0 ? 'missedAnother' : 'missed'}.${move}`, askAgainst(decision, move));
}

/** For any rules: the candidate's chance of being a winner, what went into it, and what the moves were worth. */
function explainByOdds(rules: Rules, decision: Decision, blanks: Blanks): string {
  const { position, move, values } = decision;
  const isContender = canWin(rules, position);
  const isTest = !isContender && allowsTests(rules) && [move, bestMove(values)].includes('ask');
  const hasHeardOfOthers = topAnswers(rules, position).flat().length > position.answers.length;
  return joinSentences([
    t(`odds.${!isContender ? 'none' : position.answers.length > 0 ? 'heard' : 'unasked'}`, {
      ...blanks,
      ...aboutGoal(rules),
    }),
    ...(isContender && hasHeardOfOthers ? [t('odds.others')] : []),
    ...(isTest ? [t('odds.test')] : []),
    ...(position.candidate < rules.candidates ? [comparisonText(decision)] : []),
  ]);
}

/** Why a move was good or bad. `name` is the candidate's. */
export function explain(rules: Rules, decision: Decision, name: string): string {
  const { position, values, move } = decision;
  const kind = mistakeIn(rules, decision) ?? creditFor(rules, decision);
  const [hire, pass] = percentPair(values.hire, values.pass);
  const blanks = { name, hire, pass, rank: ordinal(position.rank), heard: heardText(rules, position) };
  if (!hasSentencesByKind(rules)) return explainByOdds(rules, decision, blanks);
  if (move === 'pass' && canWin(rules, position) && position.candidate === rules.candidates)
    return t('why.last', blanks);
  switch (kind) {
    case null:
      if (bestValue(values) === 0) return t('free.lost');
      if (move === 'pass' && canWin(rules, position)) return t('free.first');
      return t(move === 'pass' ? 'free.pass' : allowsTests(rules) ? 'free.test' : 'free.ask', blanks);
    case 'good-test':
    case 'missed-test':
    case 'tested-too-often':
      return t(`test.${kind}`, { name, count: position.asksLeft, ...askAgainst(decision, 'pass') });
    case 'believed-caught-out':
    case 'turned-round': {
      const record = { wrong: trackRecordOf(position.tests).wrong, count: position.tests.length };
      const answer = answerName(rules.expert, position.answers[0]);
      return t(`record.${kind}.${move === 'hire' ? 'hire' : 'pass'}`, { ...blanks, ...record, answer });
    }
    case 'asked-too-early':
      return askedTooEarly(rules, decision, name);
    case 'asked-too-often':
      return t('ask.tooOften', { ...blanks, ...askAgainst(decision, 'pass') });
    case 'failed-to-ask':
    case 'good-ask':
      return comparisonText(decision);
    case 'good-hire':
      return t(`goodHire.${rules.asks === 0 ? 'alone' : 'withAsks'}.${hire === pass ? 'matches' : 'beats'}`, {
        ...blanks,
        count: position.asksLeft,
      });
    default:
      return t(`why.${kind}`, blanks);
  }
}

/** A round's choices in a few words: how many were of its worst grade. */
export function verdictText({ rules, player }: RoundReview): string {
  const missedTests = habitsIn([{ rules, player }]).filter(({ mistake }) => mistake === 'missed-test');
  const others = player.decisions.filter((decision) => mistakeIn(rules, decision) !== 'missed-test');
  // Tests missed at one candidate after another are one mistake, with the cost of them all.
  const grades = [...missedTests, ...others].sort((a, b) => b.cost - a.cost).map(({ cost }) => gradeOf(cost));
  const [worst] = grades;
  if (worst === 'best' && player.forfeit) return t(isIdle(player) ? 'verdict.idle' : 'verdict.noneOfOwn');
  return t(`verdict.${worst}`, { count: grades.filter((grade) => grade === worst).length });
}

/** Explains a cost larger than the whole win chance that the round began with. */
export const overspendText = (cost: number, winChance: number): string | null =>
  cost <= winChance + 0.0005 ? null : t('overspend');

export const moveTitle = ({ is, name }: Person, { position, move }: Decision): string =>
  t(`moveTitle.${is}.${move}`, { name, candidate: plainNumber(position.candidate) });
