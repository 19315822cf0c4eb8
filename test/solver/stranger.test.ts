import { expect, test } from 'vitest';
import { dealRound } from '../../src/game/deal.ts';
import { viewOf } from '../../src/game/round.ts';
import { checksSoFar } from '../../src/game/track-record.ts';
import { solve } from '../../src/index.ts';
import { chanceOfTruth, possibilitiesAt } from '../../src/solver/belief.ts';
import { policyByTrackRecord, worthOfKnowing } from '../../src/solver/policy.ts';
import { solverPlay } from '../../src/solver/review.ts';
import { solverFor } from '../../src/solver/solver.ts';
import { complaintOf, rulesWith, scriptedDeal, upTo } from '../helpers.ts';

const near = (value) => expect.closeTo(value, 13);
const RULES = rulesWith({ asks: 5, stranger: [0.9, 0.1] });

test('the best play is no list of thresholds', () => {
  expect(solve({ asks: 5, stranger: [0.9, 0.1] })).toMatchObject({ askFrom: null, hireAfterAnswerFrom: null });
});

test('a stranger with two equal accuracies is the plain expert, move for move', () => {
  const [plain, stranger] = [{ accuracy: 0.8 }, { stranger: [0.8, 0.8] }].map((fields) =>
    rulesWith({ candidates: 30, ...fields }),
  );
  for (const round of upTo(100)) {
    const [expected, played] = [plain, stranger].map((rules) =>
      solverPlay(solverFor(rules), dealRound(rules, 'same', round)).decisions.map(({ move, answer, values }) => [
        move,
        answer,
        values.pass,
      ]),
    );
    expect(played).toEqual(expected.map(([move, answer, pass]) => [move, answer, near(pass)]));
  }
});

test('the draw is fair, tells nothing of the order, and is how often the stranger is right', () => {
  const rules = rulesWith({ candidates: 4, stranger: [0.9, 0.5, 0.1] });
  const deals = upTo(9000).map((round) => dealRound(rules, 'fair', round));
  for (const accuracy of rules.expert.stranger) {
    const own = deals.filter((deal) => deal.accuracy === accuracy);
    const shareThat = (holds) => own.filter(holds).length / own.length;
    // Each bound is about four standard errors.
    expect(Math.abs(own.length / deals.length - 1 / 3)).toBeLessThan(0.02);
    expect(Math.abs(shareThat(({ trueRanks }) => trueRanks[0] === 1) - 1 / 4)).toBeLessThan(0.032);
    expect(
      Math.abs(shareThat((deal) => (deal.answer(1, 0) === 0) === (deal.trueRanks[0] === 1)) - accuracy),
    ).toBeLessThan(0.037);
  }
});

test('the solver wins as often as it claims, and tests in about 64% of rounds', () => {
  const plays = upTo(12_000).map((round) => solverPlay(solverFor(RULES), dealRound(RULES, 'claim', round)));
  const shareThat = (holds) => plays.filter(holds).length / plays.length;
  expect(Math.abs(shareThat(({ won }) => won) - 0.6707)).toBeLessThan(0.015);
  const tested = shareThat(({ decisions }) =>
    decisions.some(({ move, position }) => move === 'ask' && position.rank > 1),
  );
  expect(Math.abs(tested - 0.64)).toBeLessThan(0.03);
});

test('what not knowing costs', () => {
  expect(Object.values(worthOfKnowing(RULES)).map((chance) => chance.toFixed(4))).toEqual([
    '0.7227',
    '0.6707',
    '0.6518',
    '0.3842',
  ]);
});

test('the policy has a row for each record that can happen, and turns a liar round', () => {
  const rows = policyByTrackRecord(RULES, 0, 5);
  expect(rows).toHaveLength(21);
  const hiresAt10 = (right, wrong) =>
    rows.find((row) => row.right === right && row.wrong === wrong).hireOn.find(({ from, to }) => from <= 10 && 10 <= to)
      .value;
  expect([hiresAt10(1, 0), hiresAt10(0, 1)]).toEqual(['yes', 'no']);
  expect(policyByTrackRecord(rulesWith({ stranger: [1, 0] }), 2, 2)).toMatchObject([{ right: 2 }, { wrong: 2 }]);
});

test('an answer is marked as soon as the player can know, and moves belief before that', () => {
  const rules = rulesWith({ candidates: 5, asks: 5, stranger: [0.9, 0.1] });
  const viewAfter = (moves) => viewOf(rules, scriptedDeal([2, 4, 1, 3, 5], [0, 1, 0]), moves);
  expect(['a', 'apa', 'apap', 'apapap', 'apapapp'].map((moves) => checksSoFar(rules, viewAfter(moves)))).toEqual([
    [undefined],
    [undefined, true],
    [false, true],
    [false, true, undefined],
    [false, true, true],
  ]);
  // A yes about the first of five is likely from a liar: 0.26 if honest, against 0.74.
  expect(chanceOfTruth(possibilitiesAt(rules, viewAfter('a')))).toBeCloseTo(0.9 * 0.26 + 0.1 * 0.74, 10);
  expect(chanceOfTruth(possibilitiesAt(rules, viewAfter('apap')))).toBeCloseTo(0.5, 12);
});

test.each(['0.9,0.1', '90%, 10%', '90,10', '0,9;0,1', '.9,.1', '０.９，０.１'])(
  '%s is read as two accuracies',
  (stranger) => {
    expect(rulesWith({ stranger }).expert.stranger).toEqual([0.9, 0.1]);
  },
);

test.each([
  [{ stranger: '0.9' }, 'stranger must be 2 to 4 chances'],
  [{ stranger: '0.9,0.8,0.7,0.6,0.5' }, 'stranger must be 2 to 4 chances'],
  [{ stranger: '0,9,0,1' }, 'stranger must be 2 to 4 chances'],
  [{ stranger: '0.9,1.1' }, 'stranger must be 2 to 4 chances'],
  [{ stranger: '0.9,0.1', accuracy: 0.9 }, 'either stranger or accuracy'],
])('%j is refused', (fields, complaint) => {
  expect(complaintOf(() => rulesWith(fields))).toContain(complaint);
});

test('oversized rules are refused, with the asks that would fit', () => {
  expect(() => solve({ candidates: 1_000_000, asks: 100, stranger: [0.9, 0.1] })).toThrow('lower asks to 8 or fewer');
});
