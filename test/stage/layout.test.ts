import fc from 'fast-check';
import { expect, test } from 'vitest';
import { playLayout, ranksShown, spread } from '../../src/stage/layout.ts';

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test('on any stage, the parts are in view and apart', () => {
  const sizes = fc.record({ width: fc.integer({ min: 296, max: 3800 }), height: fc.integer({ min: 190, max: 2000 }) });
  fc.assert(
    fc.property(sizes, (size) => {
      const { queue, ladder, card, plate } = playLayout(size, true);
      const boxes = [queue, ladder, card, plate];
      for (const [index, box] of boxes.entries()) {
        expect(Math.min(box.x, box.y, box.width, box.height)).toBeGreaterThan(0);
        expect(box.x + box.width).toBeLessThanOrEqual(size.width);
        expect(box.y + box.height).toBeLessThanOrEqual(size.height);
        expect(boxes.slice(index + 1).filter((other) => overlap(box, other))).toEqual([]);
      }
    }),
    { seed: 2027, numRuns: 1000 },
  );
});

test('a long ladder shows the top, and the newcomer among neighbours', () => {
  expect(ranksShown(3, 2, 6)).toEqual([1, 2, 3]);
  expect(ranksShown(900, 2, 6)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(ranksShown(900, 400, 6)).toEqual([1, 2, 3, 399, 400, 401]);
  expect(ranksShown(900, 900, 6)).toEqual([1, 2, 3, 4, 899, 900]);
});

test('marks that would collide are moved apart, within their line', () => {
  const marks = [0, 50, 52, 100].map((x) => ({ x, width: 10 }));
  expect(spread(marks, 0, 100)).toEqual([5, 50, 60, 95]);
});
