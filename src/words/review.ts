/** The review's sentences. Each is built from the numbers of its own position. */
import { atLeader } from '../game/round.ts';
import type { Move, Rules } from '../game/types.ts';
import { creditFor, type GoodMove, type Grade, gradeOf, type Mistake, mistakeIn } from '../solver/judge.ts';
import { firstCandidateTo, strongestFirst } from '../solver/policy.ts';
import type { Decision, Play } from '../solver/review.ts';
import { bestValue, chanceOfBest, likelihoods, solverFor, solverMove } from '../solver/solver.ts';
import { answerName, answersText, lookOf } from './experts.ts';
import { capitalized, ordinal, percent, percentPair, plural } from './format.ts';

export const GRADE_NAMES: Record<Grade, string> = {
  best: 'Best',
  slip: 'Slip',
  mistake: 'Mistake',
  blunder: 'Blunder',
};

export const PAST_TENSE: Record<Move, string> = { pass: 'passed', ask: 'asked', hire: 'hired' };

export const DOING: Record<Move, string> = { pass: 'Passing', ask: 'Asking', hire: 'Hiring' };

export const HABITS: Record<Mistake, { name: string; advice: string }> = {
  'asked-too-early': {
    name: 'Asking too early',
    advice: 'An early best so far is rarely the best of all, whatever the expert says. Keep your asks for later.',
  },
  'asked-too-often': {
    name: 'Asking once too often',
    advice: 'When the answers already point away, another opinion is worth more on someone else.',
  },
  'failed-to-ask': {
    name: 'Not asking',
    advice: 'After the first few candidates, a best so far is usually worth an ask. An unspent ask wins nothing.',
  },
  'asked-non-leader': {
    name: 'Asking about someone already beaten',
    advice: 'Only a best so far can be the best of all. Skip the rest.',
  },
  'hired-non-leader': {
    name: 'Hiring someone already beaten',
    advice: 'Second best counts for nothing here. Hold out for a best so far.',
  },
  'trusted-yes-too-early': {
    name: 'Trusting a good answer too early',
    advice: 'So few early candidates are the best that most early praise is a false alarm.',
  },
  'ignored-yes': {
    name: 'Passing after a good answer',
    advice: 'A best so far with a good answer behind them is usually the best chance that you will get.',
  },
  'obeyed-no-too-late': {
    name: 'Obeying a bad answer too late',
    advice: 'Near the end, hardly anyone is left to be better. Overrule the expert.',
  },
  'ignored-no': {
    name: 'Hiring after a bad answer',
    advice: 'Until late in the line, a bad answer is a good reason to move on.',
  },
  'hired-too-early': { name: 'Hiring too early', advice: 'Look at more candidates before you leap.' },
  'waited-too-long': {
    name: 'Waiting too long',
    advice: 'A late best so far is likely to be the best of all, and another may never come.',
  },
};

interface Facts {
  rules: Rules;
  decision: Decision;
  name: string;
  /** The chances after hiring and after passing, with enough digits to differ. */
  hire: string;
  pass: string;
  /** After “no”, then “yes” */
  after: string;
  /** With 2 asks left */
  budget: string;
}

function askedTooEarly({ rules, decision: { position, values }, name, budget }: Facts): string {
  const { candidate, asksLeft } = position;
  const solver = solverFor(rules);
  const [strongest] = strongestFirst(rules.expert);
  if (solverMove(solver, atLeader(rules, candidate, asksLeft - 1, [strongest])) === 'pass') {
    const chance = percent(chanceOfBest(rules, candidate, [strongest]), 0);
    return `Even a “${answerName(rules.expert, strongest)}” would have made ${name} only ${chance} likely to be the best. Passing keeps the ask.`;
  }
  const from = firstCandidateTo('ask', solver, asksLeft);
  const [ask, pass] = percentPair(values.ask ?? 0, values.pass);
  const when = from === null ? 'the ask was better kept' : `asking pays from candidate ${from}`;
  return `${budget}, ${when}. Here it gave ${ask}, against ${pass} for passing.`;
}

function askOrNot({ decision: { values } }: Facts, other: number, instead: string): string {
  const [ask, without] = percentPair(values.ask ?? 0, other);
  return `a win chance of ${ask}, against ${without} for ${instead}`;
}

const SENTENCES: Record<Mistake | GoodMove, (facts: Facts) => string> = {
  'asked-too-early': askedTooEarly,
  'asked-too-often': (facts) =>
    `${facts.after}, ${facts.name} was only ${facts.hire} likely to be the best. Asking again gave ${askOrNot(facts, facts.decision.values.pass, 'moving on')}.`,
  'failed-to-ask': (facts) => {
    const { move, values, position } = facts.decision;
    const asking = position.answers.length > 0 ? 'Another opinion' : 'Asking first';
    return `${asking} would have given ${askOrNot(facts, values[move] ?? 0, move === 'hire' ? 'hiring at once' : 'passing')}.`;
  },
  'asked-non-leader': ({ name, decision }) =>
    `${name} ranked ${ordinal(decision.position.rank)} so far and could not be the best, so no answer could help.`,
  'hired-non-leader': ({ name, decision, pass }) =>
    `${name} ranked ${ordinal(decision.position.rank)} so far and could not be the best. Waiting still had a chance of ${pass}.`,
  'trusted-yes-too-early': ({ after, name, hire, pass }) =>
    `${after} this early, ${name} was still only ${hire} likely to be the best. Waiting was worth ${pass}.`,
  'ignored-yes': ({ after, name, hire, pass }) =>
    `${after}, ${name} was ${hire} likely to be the best. Waiting was worth only ${pass}.`,
  'obeyed-no-too-late': ({ after, name, hire, pass }) =>
    `${after} this late, ${name} was still ${hire} likely to be the best. Waiting was worth only ${pass}.`,
  'ignored-no': ({ after, name, hire, pass }) =>
    `${after}, ${name} was only ${hire} likely to be the best. Waiting was worth ${pass}.`,
  'hired-too-early': ({ name, hire, pass }) =>
    `This early, ${name} was only ${hire} likely to be the best. Waiting was worth ${pass}.`,
  'waited-too-long': ({ name, hire, pass }) =>
    `This late, ${name} was ${hire} likely to be the best. Waiting was worth only ${pass}.`,
  'good-ask': (facts) => {
    const { hire, pass } = facts.decision.values;
    return `Asking gave ${askOrNot(facts, Math.max(hire, pass), hire > pass ? 'hiring at once' : 'passing')}.`;
  },
  'good-hire': ({ budget, hire, pass }) =>
    `${budget}, ${hire} ${hire === pass ? 'matches' : 'beats'} the ${pass} of waiting.`,
  'good-wait': ({ name, hire, pass }) =>
    `${name} was only ${hire} likely to be the best, and waiting was worth ${pass}.`,
  'took-yes': ({ after, name, hire, pass }) =>
    `${after}, ${name} was ${hire} likely to be the best, against ${pass} for waiting.`,
  'doubted-yes': ({ after, name, hire, pass }) =>
    `Well doubted. ${after}, ${name} was still only ${hire} likely to be the best, against ${pass} for waiting.`,
  'took-no': ({ after, name, hire, pass }) => `${after}, ${name} was down to ${hire}, and waiting was worth ${pass}.`,
  'overruled-no': ({ after, name, hire, pass }) =>
    `Well overruled. ${after}, ${name} was still ${hire} likely to be the best, against ${pass} for waiting.`,
};

/** A liar's answers mean their opposite, which the sentence has to say. */
function afterText({ expert }: Rules, answers: number[]): string {
  const after = `After “${answersText(expert, answers)}”`;
  const { ifBest, ifNot } = likelihoods(expert, answers);
  if (lookOf(expert) !== 'liar' || ifBest === ifNot) return after;
  return `${after} (${ifBest > ifNot ? 'good' : 'bad'} news, from this expert)`;
}

/** Why a move was good or bad. `name` is the candidate's. */
export function explain(rules: Rules, decision: Decision, name: string): string {
  const { position, values, move } = decision;
  const kind = mistakeIn(rules, decision) ?? creditFor(rules, decision);
  if (kind === null) {
    if (bestValue(values) === 0) return 'No move could win from here, so this one cost nothing.';
    return move === 'pass'
      ? `${name} could not be the best, so passing was right.`
      : 'The answer could not matter, but the ask cost nothing.';
  }
  const [hire, pass] = percentPair(values.hire, values.pass);
  return SENTENCES[kind]({
    rules,
    decision,
    name,
    hire,
    pass,
    after: afterText(rules, position.answers),
    budget:
      rules.asks === 0
        ? 'With no expert'
        : `With ${position.asksLeft === 0 ? 'no asks' : plural(position.asksLeft, 'ask')} left`,
  });
}

/** Skill or luck, in a few words. */
export function verdictText({ won, cost, luck }: Play): string {
  if (cost === 0) return won ? 'Perfect play, rewarded' : 'Good choices, bad luck';
  if (won) return gradeOf(cost) === 'blunder' ? 'A lucky win' : 'Well played, with a little luck';
  if (-luck <= cost) return 'Mostly the choices';
  return gradeOf(cost) === 'blunder' ? 'Bad luck, and costly choices' : 'Mostly bad luck';
}

/** Explains a cost larger than the whole win chance that the round began with. */
export function overspendText(play: Play, winChance: number): string | null {
  if (play.cost <= winChance + 0.0005) return null;
  return 'The cost is more than the chance at the start, because luck added to that chance along the way, and that was let go too.';
}

export const moveTitle = (who: string, { position, move }: Decision): string =>
  capitalized(`candidate ${position.candidate}: ${who === 'You' ? 'you' : who} ${PAST_TENSE[move]}.`);
