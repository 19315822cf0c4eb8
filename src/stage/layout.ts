/** Where things stand on a stage of any size, in CSS pixels. */
import { type Box, clamp } from './geometry.ts';
import type { Size } from './shots.ts';

export interface PlayLayout {
  /** 1 on an ordinary laptop or phone; sizes are multiples of it. */
  unit: number;
  wide: boolean;
  deskTop: number;
  queue: Box;
  ladder: Box;
  rowHeight: number;
  card: Box;
  expertFace: Box;
  /** The expert's reliability and tokens. */
  plate: Box;
  /** The question and answer. On an upright stage it is the top of the plate. */
  speech: Box;
}

function wideLayout({ width, height }: Size): PlayLayout {
  const unit = clamp(Math.min(height / 540, width / 900), 0.6, 2.6);
  const pad = unit < 0.75 ? 10 : 28 * unit;
  const side = Math.max(pad, (width - 1240 * unit) / 2);
  const queue = { x: side, y: 12 * unit, width: width - 2 * side, height: Math.max(22, 32 * unit) };
  const top = queue.y + queue.height + 14 * unit;
  const room = height - top - pad;
  const ladder = { x: side, y: top, width: width < 640 ? 66 : 216 * unit, height: room };
  const expertWidth = Math.min(280 * unit, width * 0.32);
  const expertX = width - side - expertWidth;

  const [left, right] = [ladder.x + ladder.width + 30 * unit, expertX - 14 * unit];
  const cardHeight = Math.min(room - 4, 430 * unit);
  const cardWidth = Math.min(cardHeight * 0.8, right - left);
  const cardX = width < 640 ? (left + right - cardWidth) / 2 : clamp((width - cardWidth) / 2, left, right - cardWidth);
  const card = { x: cardX, y: top + (room - cardHeight) / 2, width: cardWidth, height: cardHeight };

  const plateHeight = Math.max(48, 76 * unit);
  const plate = { x: expertX, y: card.y + cardHeight - plateHeight, width: expertWidth, height: plateHeight };
  const speechHeight = Math.max(52, 96 * unit);
  const faceSize = clamp(plate.y - card.y - speechHeight - 12 * unit, 30, 210 * unit);
  const expertFace = {
    x: expertX + (expertWidth - faceSize) / 2,
    y: plate.y - faceSize,
    width: faceSize,
    height: faceSize,
  };
  const speech = { x: expertX, y: expertFace.y - speechHeight - 12 * unit, width: expertWidth, height: speechHeight };
  const deskTop = plate.y + plateHeight * 0.25;
  return {
    unit,
    wide: true,
    deskTop,
    queue,
    ladder,
    rowHeight: Math.max(34, 52 * unit),
    card,
    expertFace,
    plate,
    speech,
  };
}

function uprightLayout({ width, height }: Size, hasExpert: boolean): PlayLayout {
  const unit = clamp(Math.min(width / 370, height / 480), 0.7, 2.6);
  const pad = 12 * unit;
  const queue = { x: pad, y: 6 * unit, width: width - 2 * pad, height: Math.max(20, 24 * unit) };
  const deskTop = height - (hasExpert ? Math.max(86, 118 * unit) : 26 * unit);
  const top = queue.y + queue.height + 8 * unit;
  const room = deskTop - top - 12 * unit;
  const ladder = { x: pad, y: top, width: Math.max(60, 74 * unit), height: room + 10 * unit };

  const left = ladder.x + ladder.width + pad;
  const cardWidth = Math.min(width - left - pad * 1.4, room * 0.9);
  const cardHeight = Math.min(room, cardWidth * 1.4);
  const card = {
    x: (left + width - pad - cardWidth) / 2,
    y: top + (room - cardHeight) / 2,
    width: cardWidth,
    height: cardHeight,
  };

  const faceSize = height - deskTop - 4 * unit;
  const expertFace = { x: pad / 2, y: height - faceSize, width: faceSize, height: faceSize };
  const plateX = expertFace.x + faceSize + 4 * unit;
  const plate = { x: plateX, y: deskTop + 9 * unit, width: width - plateX - pad, height: faceSize - 20 * unit };
  const speech = { ...plate, y: plate.y + 3, height: plate.height * 0.42 };
  return {
    unit,
    wide: false,
    deskTop,
    queue,
    ladder,
    rowHeight: Math.max(38, 50 * unit),
    card,
    expertFace,
    plate,
    speech,
  };
}

export function playLayout(size: Size, hasExpert: boolean): PlayLayout {
  const isWide = size.width >= 420 ? size.width > size.height * 1.15 : size.width > size.height * 1.55;
  return isWide ? wideLayout(size) : uprightLayout(size, hasExpert);
}

/** The ranks that a ladder of `rows` shows: the top, and the newcomer among neighbours. */
export function ranksShown(seen: number, newcomer: number, rows: number): number[] {
  const top = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
  if (seen <= rows || newcomer < rows) return top(Math.min(seen, rows));
  const near = (rows >= 4 ? [newcomer - 1, newcomer, newcomer + 1] : [newcomer]).filter((rank) => rank <= seen);
  return [...top(rows - near.length), ...near];
}

/** Shifts marks along a line, as little as it can, so that none overlap and all stay between `low` and `high`. */
export function spread(marks: { x: number; width: number }[], low: number, high: number): number[] {
  const squeeze = Math.min(1, (high - low) / marks.reduce((sum, mark) => sum + mark.width, 0));
  const places: number[] = [];
  let edge = low;
  for (const { x, width } of marks) {
    places.push(Math.max(x, edge + (width * squeeze) / 2));
    edge = places[places.length - 1] + (width * squeeze) / 2;
  }
  edge = high;
  for (let i = marks.length - 1; i >= 0; i--) {
    places[i] = Math.min(places[i], edge - (marks[i].width * squeeze) / 2);
    edge = places[i] - (marks[i].width * squeeze) / 2;
  }
  return places;
}
