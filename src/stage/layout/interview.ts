/** Where things stand during a round, on a stage of any size. */
import { type Box, centreOf, clamp, type Size } from './geometry.ts';
import { catOn, type OfficeLayout, officeBeside, windowOn } from './office.ts';

export interface QueueLayout extends Box {
  /** The height of the row of answers under the dots, which is part of the box. */
  tagHeight: number;
}

export interface InterviewLayout {
  /** 1 on an ordinary laptop or phone; sizes are multiples of it. */
  unit: number;
  wide: boolean;
  office: OfficeLayout;
  /** Above the queue. It has no height unless the line has a trend. */
  trend: Box;
  queue: QueueLayout;
  ladder: Box;
  rowHeight: number;
  card: Box;
  expertFace: Box;
  /** The expert's reliability and tokens. */
  plate: Box;
  /** The question and its answer. */
  speech: Box;
}

function wideLayout({ width, height }: Size, hasExpert: boolean, hasTrend: boolean): InterviewLayout {
  const unit = clamp(Math.min(height / 540, width / 900), 0.6, 2.6);
  const pad = unit < 0.75 ? 10 : 24 * unit;
  const side = Math.max(pad, (width - 1240 * unit) / 2);
  const tagHeight = hasExpert ? Math.max(13, 19 * unit) : 0;
  const trend = { x: side, y: 9 * unit, width: width - 2 * side, height: hasTrend ? Math.max(20, 30 * unit) : 0 };
  const queue = { ...trend, y: trend.y + trend.height, height: Math.max(22, 32 * unit) + tagHeight, tagHeight };
  const top = queue.y + queue.height + (hasExpert ? 6 : 14) * unit;
  const space = height - top - pad;
  const ladder = { x: side, y: top, width: width < 640 ? 66 : 204 * unit, height: space };
  const expertWidth = Math.min(270 * unit, width * (width < 420 ? 0.4 : 0.32));
  const expertX = width - side - expertWidth;

  const [left, right] = [ladder.x + ladder.width + 30 * unit, expertX - 14 * unit];
  const cardHeight = Math.min(space - 4, 430 * unit);
  const cardWidth = Math.min(cardHeight * 0.8, right - left);
  const cardX = width < 640 ? (left + right - cardWidth) / 2 : clamp((width - cardWidth) / 2, left, right - cardWidth);
  const card = { x: cardX, y: top + (space - cardHeight) / 2, width: cardWidth, height: cardHeight };

  const plateHeight = Math.max(44, 76 * unit);
  const plate = { x: expertX, y: card.y + cardHeight - plateHeight, width: expertWidth, height: plateHeight };
  const speechHeight = Math.max(48, 96 * unit);
  const faceSize = clamp(plate.y - card.y - speechHeight - 16 * unit, 24, 210 * unit);
  const expertFace = { x: centreOf(plate).x - faceSize / 2, y: plate.y - faceSize, width: faceSize, height: faceSize };
  const speech = { x: expertX, y: expertFace.y - speechHeight - 16 * unit, width: expertWidth, height: speechHeight };

  const wall = (from: number, to: number): Box => ({ x: from, y: top, width: to - from, height: plate.y + 6 - top });
  const [leftWall, rightWall] = [
    wall(left - 22 * unit, cardX),
    wall(cardX + cardWidth, hasExpert ? expertX + 10 * unit : width - side),
  ];
  return {
    unit,
    wide: true,
    office: officeBeside(leftWall, rightWall, unit),
    trend,
    queue,
    ladder,
    rowHeight: Math.max(34, 52 * unit),
    card,
    expertFace,
    plate,
    speech,
  };
}

function uprightLayout({ width, height }: Size, hasExpert: boolean, hasTrend: boolean): InterviewLayout {
  const unit = clamp(Math.min(width / 370, height / 480), 0.7, 2.6);
  const pad = 12 * unit;
  const tagHeight = hasExpert ? Math.max(13, 15 * unit) : 0;
  const trend = { x: pad, y: 5 * unit, width: width - 2 * pad, height: hasTrend ? Math.max(22, 26 * unit) : 0 };
  const queue = { ...trend, y: trend.y + trend.height, height: Math.max(20, 24 * unit) + tagHeight, tagHeight };
  const deskTop = height - (hasExpert ? Math.max(86, 114 * unit) : 40 * unit);
  const top = queue.y + queue.height + (hasExpert ? 4 : 8) * unit;
  const space = deskTop - top - 10 * unit;
  const ladderWidth = Math.max(60, 72 * unit);
  const rowHeight = Math.max(38, 46 * unit);
  const cat = space > 5.5 * rowHeight ? catOn(pad + ladderWidth * 0.6, deskTop + 3, ladderWidth * 0.88) : undefined;
  const ladder = { x: pad, y: top, width: ladderWidth, height: (cat?.y ?? deskTop) - top };

  const left = ladder.x + ladder.width + pad;
  const cardWidth = Math.min(width - left - pad * 1.4, space * 0.9);
  const cardHeight = Math.min(space, cardWidth * 1.4);
  const card = {
    x: (left + width - pad - cardWidth) / 2,
    y: top + (space - cardHeight) / 2,
    width: cardWidth,
    height: cardHeight,
  };

  const desk = height - deskTop;
  const faceSize = desk - 12 * unit;
  const expertFace = { x: pad / 2, y: height - faceSize, width: faceSize, height: faceSize };
  const plateX = expertFace.x + faceSize + 6 * unit;
  const speech = { x: plateX, y: deskTop + desk * 0.08, width: width - plateX - pad, height: desk * 0.56 };
  const plate = { ...speech, y: deskTop + desk * 0.72, height: desk * 0.24 };
  // The window is behind the card, and shows when that moves.
  const window = windowOn(centreOf(card).x, card.y + cardHeight * 0.8, Math.min(cardWidth, cardHeight * 0.8) * 0.62);
  return {
    unit,
    wide: false,
    office: { unit, deskTop, cat, window },
    trend,
    queue,
    ladder,
    rowHeight,
    card,
    expertFace,
    plate,
    speech,
  };
}

export function interviewLayout(size: Size, hasExpert: boolean, hasTrend = false): InterviewLayout {
  const isWide = size.width >= 420 ? size.width > size.height * 1.15 : size.width > size.height * 1.55;
  return (isWide ? wideLayout : uprightLayout)(size, hasExpert, hasTrend);
}

/** The ranks that a ladder of `rows` shows: the first `kept` at least, and the newcomer among neighbours if there is room. */
export function ranksShown(seen: number, newcomer: number, rows: number, kept = 1): number[] {
  const top = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
  if (seen <= rows || newcomer < rows) return top(Math.min(seen, rows));
  const near = (rows - kept >= 3 ? [newcomer - 1, newcomer, newcomer + 1] : [newcomer]).filter((rank) => rank <= seen);
  return [...top(rows - near.length), ...near];
}
