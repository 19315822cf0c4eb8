/** Where everyone stands once the true ranks are known: across by arrival, and down by rank. */
import type { Lane, ResultContent } from '../content.ts';
import { answerTags, type Tag, tagWidth } from './answers.ts';
import { type Box, boxAround, clamp, type Point, type Size } from './geometry.ts';

/** One candidate: a face of this size, or a dot if it is 0. */
export interface Spot extends Point {
  candidate: number;
  size: number;
}

export interface LaneLayout {
  /** The line that is walked, from the first candidate to the last one met. */
  y: number;
  start: number;
  end: number;
  label: Box;
  tagHeight: number;
  answers: Tag[];
  /** Every ask, including those whose tag had no room. */
  asks: number[];
  /** It hangs under the line, and points at `end`. */
  ending: Box;
}

export interface ResultLayout {
  unit: number;
  wide: boolean;
  /** Where the faces stand. */
  area: Box;
  /** Best first. */
  spots: Spot[];
  lanes: LaneLayout[];
  expert: Box;
}

/** In a long line, only this many have a face, and the scale is logarithmic so that they can be told apart. */
const TOP_FACES = 8;
const NARROWEST_COLUMN = 10;
const STAR_SIZE = 1.25;
/** At least this share of the height goes to even steps from rank to rank, so that the order always shows. */
const LEAST_STEPS = 0.3;

/**
 * Places each face one step below the one before. It goes lower still if it would touch another face, or if someone who
 * lost would touch a winner's gold line.
 */
function stack(spots: Omit<Spot, 'y'>[], winners: number[], stepTo: (index: number) => number): Spot[] {
  const [placed, faces]: Spot[][] = [[], []];
  for (const [index, spot] of spots.entries()) {
    let y = index === 0 ? spot.size / 2 : placed[index - 1].y + stepTo(index);
    for (const other of spot.size ? faces : []) {
      const [reach, dx] = [(spot.size + other.size) / 2 + 1, Math.abs(spot.x - other.x)];
      if (dx < reach) y = Math.max(y, other.y + Math.sqrt(reach ** 2 - dx ** 2));
      const losers = [spot, other].filter(({ candidate }) => !winners.includes(candidate));
      if (losers.length === 1) y = Math.max(y, other.y + losers[0].size / 2 + 1);
    }
    placed.push({ ...spot, y });
    if (spot.size) faces.push(placed[index]);
  }
  return placed;
}

/** The largest value between the two that fits, given that `low` does. */
function largest(low: number, high: number, fits: (value: number) => boolean): number {
  for (let halvings = 0; halvings < 10; halvings++) {
    const middle = (low + high) / 2;
    [low, high] = fits(middle) ? [middle, high] : [low, middle];
  }
  return low;
}

function spotsIn(
  { trueRanks, lanes, winners }: ResultContent,
  area: Box,
  most: number,
  xOf: (candidate: number) => number,
): Spot[] {
  const count = trueRanks.length;
  const isLong = count > 40 || area.width / count < NARROWEST_COLUMN;
  const order = trueRanks.map((_, index) => index + 1).sort((a, b) => trueRanks[a - 1] - trueRanks[b - 1]);
  const shareOf = (candidate: number, index: number): number => {
    if (winners.includes(candidate) || lanes.some((lane) => lane.hired === candidate)) return STAR_SIZE;
    return isLong && index >= TOP_FACES ? 0 : 1;
  };
  const stepShare = (index: number): number => (isLong ? Math.log(1 + 1 / index) / Math.log(count) : 1 / (count - 1));
  const stacked = (size: number, steps: number): Spot[] =>
    stack(
      order.map((candidate, index) => ({ candidate, x: xOf(candidate), size: size * shareOf(candidate, index) })),
      winners,
      (index) => steps * area.height * stepShare(index),
    );
  const fits = (spots: Spot[]): boolean => spots.every(({ y, size }) => y + Math.max(4, size / 2) <= area.height);
  const size = largest(1, most, (each) => fits(stacked(each, LEAST_STEPS)));
  const steps = largest(LEAST_STEPS, 1, (each) => fits(stacked(size, each)));
  return stacked(size, steps).map((spot) => ({ ...spot, y: spot.y + area.y }));
}

interface Strip extends Box {
  unit: number;
  wide: boolean;
  count: number;
  xOf(candidate: number): number;
}

function laneIn(lane: Lane, { x, y: top, width, unit, wide, count, xOf }: Strip): LaneLayout {
  const tagHeight = 18 * unit;
  const y = top + tagHeight / 2;
  const end = xOf(lane.hired ?? count);
  const endingWidth = tagWidth(lane.ending, 20 * unit);
  const endingX = clamp(end, 4 + endingWidth / 2, x + width + 6 * unit - endingWidth / 2);
  const ending = boxAround(endingX, y + 23 * unit, endingWidth, 19 * unit);
  // No answer is drawn past the hire, and one about the hire is drawn right on it.
  const last = lane.answers.at(-1);
  const tagsTo = (high: number): Tag[] => answerTags(lane.answers, { xOf, low: 2, high, height: tagHeight });
  const lastWidth = tagsTo(x + width).at(-1)?.width ?? 0;
  const answers = tagsTo(last?.candidate === lane.hired ? end + lastWidth / 2 : end + tagHeight / 4);
  if (last?.candidate === lane.hired) answers[answers.length - 1].x = end;

  const labelX = ending.x - x < 90 * unit ? ending.x + ending.width + 8 * unit : x;
  const label = wide
    ? { x: 18 * unit, y: y - 10 * unit, width: x - 24 * unit, height: 20 * unit }
    : { x: labelX, y: ending.y - 2 * unit, width: (labelX > x ? x + width : ending.x - 6) - labelX, height: 16 * unit };
  return {
    y,
    start: xOf(1),
    end,
    label,
    tagHeight,
    answers,
    asks: lane.answers.map(({ candidate }) => xOf(candidate)),
    ending,
  };
}

export function resultLayout(content: ResultContent, { width, height }: Size): ResultLayout {
  const { trueRanks, lanes, expert } = content;
  const count = trueRanks.length;
  const wide = width >= 620;
  const usualWidth = !wide ? 370 : content.isProjected ? 480 : 1100;
  const unit = clamp(Math.min(height / 320, width / usualWidth), 0.85, 2.2);
  const laneHeight = 47 * unit;
  const left = (wide ? 96 : 10) * unit;
  const right = width - (wide && expert ? 150 : wide ? 20 : 10) * unit;
  const top = (wide ? 19 : expert ? 46 : 24) * unit;
  const area = { x: left, y: top, width: right - left, height: height - top - lanes.length * laneHeight - 12 * unit };
  const most = clamp(Math.min((area.width / count) * 1.15, area.height / 3.2), 29 * unit, 60 * unit);
  const inset = Math.max((most * STAR_SIZE) / 2, area.width / count / 2);
  const xOf = (candidate: number): number => left + inset + ((area.width - 2 * inset) * (candidate - 1)) / (count - 1);
  const stripAt = (index: number): Strip => {
    const y = top + area.height + 11 * unit + index * laneHeight;
    return { ...area, y, height: laneHeight, unit, wide, count, xOf };
  };
  return {
    unit,
    wide,
    area,
    spots: spotsIn(content, area, most, xOf),
    lanes: lanes.map((lane, index) => laneIn(lane, stripAt(index))),
    expert: wide
      ? { x: width - 146 * unit, y: top, width: 136 * unit, height: area.height + 5 * unit }
      : { x: 60 * unit, y: 4 * unit, width: width - 68 * unit, height: 36 * unit },
  };
}
