/** Where the hires sit at the end of a round: in a row behind the desk, each under a label and behind a name plate. */
import { type Box, boxAround, boxOn, clamp, type Size } from './geometry.ts';
import { type OfficeLayout, officeBeside } from './office.ts';

export interface Seat {
  label: Box;
  /** A square for the head and shoulders. */
  person: Box;
  /** It rests on the head, between the label and the face. */
  crown: Box;
  plate: Box;
}

interface HiresLayout {
  office: OfficeLayout;
  seats: Seat[];
}

export function hiresLayout({ width, height }: Size, count: number): HiresLayout {
  const unit = clamp(Math.min(height / 250, width / 370), 0.7, 1.7);
  const [labelHeight, plateHeight, margin] = [24 * unit, 34 * unit, 8 * unit];
  const column = Math.min(width / count, 270 * unit);
  const room = height - labelHeight - plateHeight - 2 * margin;
  const size = Math.min(column - 2 * margin, room / 1.14, 230 * unit);
  const deskTop = height - plateHeight - margin - (room - size * 1.14) * 0.35;
  const left = (width - count * column) / 2;
  const seats = Array.from({ length: count }, (_, index): Seat => {
    const x = left + column * (index + 0.5);
    return {
      label: boxOn(x, deskTop - size * 1.14, column - margin, labelHeight),
      person: boxOn(x, deskTop, size, size),
      crown: boxOn(x, deskTop - size * 0.9, size * 0.36, size * 0.36 * 0.62),
      plate: boxAround(x, deskTop + plateHeight * 0.42, Math.min(column - 1.5 * margin, 190 * unit), plateHeight),
    };
  });
  const wall = (x: number): Box => ({ x, y: 0, width: left, height: deskTop });
  return { seats, office: { ...officeBeside(wall(0), wall(width - left), unit), mug: undefined } };
}
