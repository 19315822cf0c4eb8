/** What each rule of thumb says is checked against the solver's values along the line, and not against the bands. */
import { expect, test } from 'vitest';
import { canWin } from '../../src/game/goal.ts';
import { afterAsk, topAnswers } from '../../src/game/round.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { bestMove, costOf } from '../../src/solver/values.ts';
import catalogue from '../../src/words/en/reason.json';
import { changeIn, ruleText, situationText } from '../../src/words/reason.ts';
import { upTo } from '../helpers.ts';
import { drawnFirmReasons, drawnReasons } from './drawn-reasons.ts';

const REASONS = ['best', 'top-3', 'second'].flatMap((goal) => [
  ...drawnReasons(goal, 80),
  ...drawnFirmReasons(goal, 40),
]);

/** The position, and the same one at every other candidate where it could come up. */
function factsOf({ rules, position, values, better, worse }) {
  const [solver, here, half] = [solverFor(rules), position.candidate, rules.candidates / 2];
  const asked = topAnswers(rules, position).flatMap((heard, place) => (heard.length > 0 ? place + 1 : []));
  const line = upTo(rules.candidates).filter((candidate) => candidate >= Math.max(position.rank, ...asked));
  const isBestAt = (move) => (candidate) => costOf(solver.valuesAt({ ...position, candidate }), move) === 0;
  const [earlier, later] = [line.filter((each) => each <= here), line.filter((each) => each >= here)];
  const everywhere = (move, candidates) => candidates.every(isBestAt(move));
  const ifAsked = () => rules.expert.ifBest.map((_, answer) => solver.valuesAt(afterAsk(rules, position, answer)));
  const yeses = position.answers.filter((answer) => answer < rules.expert.ifBest.length / 2).length;
  const [leaderAnswers, ...runnersUp] = topAnswers(rules, position).map((heard, place) =>
    place + 1 === position.rank ? [] : heard,
  );
  const news = () =>
    values.winnerChance - solver.valuesAt({ ...position, answers: [], leaderAnswers, runnersUp }).winnerChance;
  const passUntilLater = () => everywhere('pass', earlier) && !everywhere('pass', later);
  const hireFromEarlier = () => everywhere('hire', later) && !everywhere('hire', earlier);
  const secondHalf = line.filter((each) => each > half);
  return {
    ...{ rules, position, values, better, worse, line, later, everywhere, isBestAt, ifAsked, news },
    ...{ yeses, noes: position.answers.length - yeses, passUntilLater, hireFromEarlier },
    early: () => passUntilLater() && here <= half,
    untilLate: () =>
      passUntilLater() &&
      everywhere(
        'pass',
        line.filter((each) => each <= half),
      ),
    late: () => hireFromEarlier() && here > half,
    unlessEarly: () => hireFromEarlier() && everywhere('hire', secondHalf),
  };
}

const isYes = (it) => it.noes === 0 && it.news() > 0;
const isNo = (it) => it.yeses === 0 && it.news() < 0;
const isUnasked = (it) => it.position.answers.length === 0;
const isTest = (it) => it.rules.expert.stranger && it.values.winnerChance === 0;
/** An answer that can never be given has no chances at all, or only zeros. */
const isAlways = (it, move) => it.ifAsked().every((values) => !(costOf(values, move) > 0));
const isFollowed = (it) => it.better === (it.news() > 0 ? 'hire' : 'pass');

const alone = ({ rules, position }) => solverFor({ ...rules, firm: undefined }).valuesAt(position);
const withoutTrend = (it) => alone({ ...it, rules: { ...it.rules, trend: undefined } });

const CLAIMS = {
  'yes.early': (it) => isYes(it) && it.early(),
  'yes.untilLate': (it) => isYes(it) && it.untilLate(),
  'yes.late': (it) => isYes(it) && it.late(),
  'yes.unlessEarly': (it) => isYes(it) && it.unlessEarly(),
  'yes.always': (it) => isYes(it) && it.everywhere('hire', it.line),
  'no.early': (it) => isNo(it) && it.early(),
  'no.untilLate': (it) => isNo(it) && it.untilLate(),
  'no.late': (it) => isNo(it) && it.late(),
  'no.unlessEarly': (it) => isNo(it) && it.unlessEarly(),
  'no.always': (it) => isNo(it) && it.everywhere('pass', it.line),
  'ask.first': (it) => it.better === 'ask' && it.values.ask > it.values.hire && isUnasked(it),
  'ask.start': (it) => it.values.ask > it.values.pass && it.everywhere('pass', it.line.slice(0, 1)),
  'ask.beforePassing': (it) => it.values.ask > it.values.pass && it.values.winnerChance > 0,
  'ask.again': (it) =>
    it.better === 'ask' && !isUnasked(it) && it.values.winnerChance > 0 && it.values.winnerChance < 1,
  'ask.toLearn': (it) => it.better === 'ask' && isAlways(it, 'pass'),
  'ask.later': (it) =>
    it.passUntilLater() && it.later.some(it.isBestAt('ask')) && it.position.candidate <= it.rules.candidates / 2,
  'ask.needless': (it) => it.worse === 'ask' && isAlways(it, it.better),
  'ask.keep': (it) => it.values.ask < it.values[it.better] && (it.better === 'pass' || it.rules.firm),
  'ask.forLaterJobs': (it) => costOf(it.values, 'ask') > 0 && bestMove(alone(it)) === 'ask',
  'test.first': (it) => isTest(it) && it.better === 'ask' && it.position.tests.length === 0,
  'test.again': (it) => isTest(it) && it.better === 'ask' && it.position.tests.length > 0,
  'test.enough': (it) => isTest(it) && it.values.ask < it.values.pass && it.position.tests.length > 0,
  'test.keep': (it) => isTest(it) && it.values.ask < it.values.pass,
  'news.backwards': (it) => isFollowed(it) && (it.news() > 0 ? it.yeses : it.noes) === 0,
  'news.balance': (it) => isFollowed(it) && it.yeses > 0 && it.noes > 0 && it.yeses > it.noes === it.news() > 0,
  'news.tooEarly': (it) => it.news() > 0 && it.passUntilLater(),
  'news.tooLate': (it) => it.news() < 0 && it.hireFromEarlier(),
  'news.none': (it) => !isUnasked(it) && Math.abs(it.news()) < 1e-9,
  'alone.look': (it) => isUnasked(it) && it.passUntilLater(),
  'alone.leap': (it) => isUnasked(it) && it.hireFromEarlier(),
  'alone.holdOut': (it) => it.position.rank > 1 && it.passUntilLater(),
  'alone.settle': (it) => it.position.rank > 1 && it.hireFromEarlier(),
  'alone.tooGood': (it) => it.rules.goal === 'second' && it.position.rank === 1 && it.everywhere('pass', it.line),
  'trend.wait': (it) => it.rules.trend > 0.5 && it.better === 'pass' && bestMove(withoutTrend(it)) !== 'pass',
  'trend.leap': (it) => it.rules.trend < 0.5 && it.better !== 'pass' && bestMove(withoutTrend(it)) === 'pass',
  plain: (it) => it.better === (it.values.hire > it.values.pass ? 'hire' : 'pass'),
  sure: (it) => it.values.winnerChance > 1 - 1e-9,
  cannotWin: (it) => it.values.winnerChance === 0 && costOf(it.values, 'pass') === 0,
  ruledOut: (it) =>
    canWin(it.rules, it.position) &&
    it.values.winnerChance < 1e-9 &&
    topAnswers(it.rules, it.position).flat().length > 0,
  level: (it) => Math.abs(it.values[it.better] - it.values[it.worse]) < 2e-5,
};

const described = ({ rules, position: { ranks, heard, legalMoves, ...position }, bands, better, worse }) =>
  JSON.stringify([better, worse, bands.map(({ move, from }) => `${move} from ${from}`), position, rules]);

test('every rule of thumb has its claim', () => {
  const keys = Object.entries(catalogue.rule).flatMap(([key, under]) =>
    typeof under === 'string' ? key : Object.keys(under).map((each) => `${key}.${each}`),
  );
  expect(keys.sort()).toEqual(Object.keys(CLAIMS).sort());
  expect(REASONS.length).toBeGreaterThan(50_000);
});

test.each(Object.keys(CLAIMS))('%s is true wherever it is shown', (rule) => {
  const shown = REASONS.filter((reason) => reason.rule === rule);
  expect(shown.length).toBeGreaterThan(0);
  const untrue = shown.filter((reason) => !CLAIMS[rule](factsOf(reason)));
  expect(untrue.slice(0, 2).map(described), `${untrue.length} of ${shown.length}`).toEqual([]);
});

test('the move that a strip names is best from the candidate that it names, and not just before', () => {
  const untrue = REASONS.filter((reason) => {
    const [{ everywhere, line }, [[before], [after] = []]] = [factsOf(reason), changeIn(reason)];
    if (!after) return !everywhere(before.move, line);
    const holds = ({ move, from, to }) =>
      everywhere(
        move,
        line.filter((each) => each >= from && each <= to),
      );
    const isChange = !everywhere(before.move, [after.from]) || !everywhere(after.move, [before.to]);
    return !holds(before) || !holds(after) || !isChange;
  });
  expect(untrue.slice(0, 2).map(described)).toEqual([]);
});

test('the rule that only compares the bars is seldom needed', () => {
  expect(REASONS.filter(({ rule }) => rule === 'plain').length / REASONS.length).toBeLessThan(0.01);
});

test('a rule and its strip leave room for the rest of a result within 50 words', () => {
  const lengthOf = (reason) =>
    [ruleText(reason), situationText(reason.rules, reason.position), ...changeIn(reason).map(([, text]) => text)]
      .join(' ')
      .split(' ').length;
  expect(new Set(REASONS.filter((reason) => lengthOf(reason) > 16).map(ruleText))).toEqual(new Set());
});
