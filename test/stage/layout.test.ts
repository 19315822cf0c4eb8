import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerTags } from '../../src/stage/layout/answers.ts';
import { buildingLayout, roomLayout } from '../../src/stage/layout/building.ts';
import { spread } from '../../src/stage/layout/geometry.ts';
import { hiresLayout } from '../../src/stage/layout/hires.ts';
import { interviewLayout, ranksShown } from '../../src/stage/layout/interview.ts';
import { inTwoLines } from '../../src/stage/layout/lines.ts';
import { resultLayout } from '../../src/stage/layout/result.ts';
import { revealLayout } from '../../src/stage/layout/reveal.ts';
import { directionAfter, leanOf, moveAt, reachOf } from '../../src/stage/layout/swipe.ts';
import { upTo } from '../helpers.ts';

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const sizesFrom = (height) =>
  fc.record({ width: fc.integer({ min: 296, max: 3800 }), height: fc.integer({ min: height, max: 2000 }) });
const SEEDED = { seed: 2027, numRuns: 1000 };

function expectInViewAndApart(boxes, size) {
  for (const [index, box] of boxes.entries()) {
    expect(Math.min(box.x, box.y, box.width, box.height)).toBeGreaterThan(0);
    expect(box.x + box.width).toBeLessThanOrEqual(size.width);
    expect(box.y + box.height).toBeLessThanOrEqual(size.height);
    expect(boxes.slice(index + 1).filter((other) => overlap(box, other))).toEqual([]);
  }
}

test('on any stage, the parts are in view and apart', () => {
  fc.assert(
    fc.property(sizesFrom(190), (size) => {
      const { queue, ladder, card, plate, speech } = interviewLayout(size, true);
      expectInViewAndApart([queue, ladder, card, plate, speech], size);
      for (const hasPlaces of [false, true]) {
        const reveal = revealLayout(size, hasPlaces);
        const above = hasPlaces ? [reveal.queue, reveal.places] : [reveal.queue];
        expectInViewAndApart([...above, reveal.hire, reveal.visitor], size);
        expectInViewAndApart([...above, reveal.alone], size);
      }
    }),
    SEEDED,
  );
});

test("a firm's floors and Sol's are in view and apart, and so are a room's person, words and prop", () => {
  fc.assert(
    fc.property(sizesFrom(260), fc.integer({ min: 1, max: 8 }), (size, jobs) => {
      const { own, solvers } = buildingLayout(size, jobs, true);
      expectInViewAndApart([own.sign, solvers.sign, ...own.floors, ...solvers.floors, own.ground], size);
      expectInViewAndApart(Object.values(roomLayout(own.floors[0])), size);
    }),
    SEEDED,
  );
});

test('up to three hires are in view and apart, each with room for a crown under the label', () => {
  fc.assert(
    fc.property(sizesFrom(150), fc.integer({ min: 1, max: 3 }), (size, count) => {
      const { seats } = hiresLayout(size, count);
      expectInViewAndApart(
        seats.map(({ person }) => person),
        size,
      );
      expectInViewAndApart(
        seats.flatMap(({ label, crown, plate }) => [label, crown, plate]),
        size,
      );
    }),
    SEEDED,
  );
});

const results = fc.oneof(fc.integer({ min: 2, max: 45 }), fc.constantFrom(20, 100, 300)).chain((count) => {
  const line = upTo(count);
  const lane = fc.tuple(fc.option(fc.constantFrom(...line)), fc.subarray(line.slice(0, 30))).map(([hired, asked]) => ({
    hired,
    ending: 'Hired ★',
    answers: [...new Set([...asked, hired ?? count])]
      .filter((candidate) => candidate <= (hired ?? count))
      .map((candidate) => ({ candidate, text: 'Probably not', mark: 'N1' })),
  }));
  return fc.record({
    trueRanks: fc.oneof(fc.shuffledSubarray(line, { minLength: count }), fc.constant(line)),
    lanes: fc.array(lane, { minLength: 2, maxLength: 3 }),
    winners: fc.subarray(line, { minLength: 1, maxLength: Math.min(5, count - 1) }),
    expert: fc.constantFrom(null, {}),
  });
});

test('in a result no faces overlap, better is higher, and a hire is in one column with nothing past it', () => {
  fc.assert(
    fc.property(results, sizesFrom(260), (content, size) => {
      const { spots, lanes, area } = resultLayout(content, size);
      const faces = spots.filter((spot) => spot.size > 0);
      const touch = (a, b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < (a.size + b.size) / 2;
      expect(faces.filter((face) => faces.some((other) => touch(face, other)))).toEqual([]);
      expect(spots.map(({ candidate }) => content.trueRanks[candidate - 1])).toEqual(upTo(spots.length));
      expect(spots.filter((spot, index) => index > 0 && spot.y <= spots[index - 1].y)).toEqual([]);
      expect(faces.filter(({ y, size: side }) => y + side / 2 > area.y + area.height + 0.01)).toEqual([]);
      for (const [index, { end, ending, answers }] of lanes.entries()) {
        const { hired } = content.lanes[index];
        if (hired)
          expect([end, answers.at(-1).x]).toEqual([0, 1].map(() => faces.find((face) => face.candidate === hired).x));
        expect(ending.x < end && end < ending.x + ending.width).toBe(true);
        expect(answers.filter(({ x }) => x > end + 0.01)).toEqual([]);
      }
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test("in a result nobody who lost touches a winner's gold line", () => {
  fc.assert(
    fc.property(results, sizesFrom(260), (content, size) => {
      const { spots } = resultLayout(content, size);
      const winners = spots.filter(({ candidate }) => content.winners.includes(candidate));
      const isOnLine = (spot) => winners.some(({ y }) => Math.abs(spot.y - y) < spot.size / 2);
      expect(spots.filter((spot) => !winners.includes(spot) && isOnLine(spot))).toEqual([]);
    }),
    SEEDED,
  );
});

test('in a long line, an answer stays by its candidate or is left out, and the latest is kept', () => {
  const said = upTo(25).map((candidate) => ({ candidate, text: 'No', mark: 'N' }));
  const tags = answerTags(said, { xOf: (candidate) => 10 + 3.4 * candidate, low: 0, high: 360, height: 15 });
  expect(tags.at(-1).candidate).toBe(25);
  expect(Math.max(...tags.map(({ candidate, x }) => Math.abs(x - 10 - 3.4 * candidate)))).toBeLessThanOrEqual(22.5);
});

test('a drag moves only if it sets out sideways, goes far, and stays level', () => {
  const moveBy = (...path) => {
    const heading = path.reduce((soFar, [dx, dy]) => directionAfter(soFar, dx, dy), 'undecided');
    return heading === 'sideways' ? moveAt(leanOf(...path.at(-1)), reachOf(250)) : null;
  };
  expect([moveBy([20, 3], [100, 30]), moveBy([-100, 0])]).toEqual(['hire', 'pass']);
  expect([moveBy([80, 0]), moveBy([3, 20], [200, 20]), moveBy([20, 0], [120, 140]), moveBy([150, 0], [20, 0])]).toEqual(
    [null, null, null, null],
  );
});

test('a long ladder shows the top, and the newcomer among neighbours', () => {
  expect(ranksShown(3, 2, 6)).toEqual([1, 2, 3]);
  expect(ranksShown(900, 2, 6)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(ranksShown(900, 400, 6)).toEqual([1, 2, 3, 399, 400, 401]);
  expect(ranksShown(900, 900, 6)).toEqual([1, 2, 3, 4, 899, 900]);
  expect(ranksShown(900, 400, 6, 5)).toEqual([1, 2, 3, 4, 5, 400]);
});

test('marks that would collide are moved apart, within their line', () => {
  const marks = [0, 50, 52, 100].map((x) => ({ x, width: 10 }));
  expect(spread(marks, 0, 100)).toEqual([5, 50, 60, 95]);
});

test.each([
  ['I told you so, did I not?', ['I told you so,', 'did I not?']],
  ['我早就说过，不对吧？', ['我早就说过，', '不对吧？']],
  ['Inconceivable', ['Inconceivable']],
])('%s breaks evenly, and never before a comma', (text, lines) => {
  expect(inTwoLines(text, (line) => line.length)).toEqual(lines);
});
