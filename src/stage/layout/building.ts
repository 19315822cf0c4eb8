/** Where a firm's building stands, with Sol's across the street. The floors run from the first job at the top. */
import { type Box, boxOn, clamp, type Size } from './geometry.ts';

export interface House {
  /** From the top floor down to the pavement. */
  walls: Box;
  sign: Box;
  floors: Box[];
  ground: Box;
}

export interface BuildingLayout {
  unit: number;
  pavement: Box;
  own: House;
  solvers: House;
}

export function buildingLayout({ width, height }: Size, jobs: number, hasSolver: boolean): BuildingLayout {
  const unit = clamp(Math.min(width / 366, height / 470), 0.5, 1.6);
  const [signHeight, groundHeight, wall] = [Math.max(24, 40 * unit), 54 * unit, 5 * unit];
  const pavement = { x: 0, y: height - 12 * unit, width, height: 12 * unit };
  const storey = Math.min((pavement.y - groundHeight - signHeight - wall - 10 * unit) / jobs, 116 * unit);
  const top = pavement.y - groundHeight - jobs * storey - wall;
  const span = Math.min(width - 14 * unit, Math.max(600 * unit, 480));
  const solversWidth = Math.min(span * 0.2, Math.max(70, 90 * unit));
  const left = (width - span) / 2;

  const houseAt = (x: number, across: number, signWidth: number): House => ({
    walls: { x, y: top, width: across, height: pavement.y - top },
    sign: boxOn(x + across / 2, top - 2 * unit, signWidth, signHeight),
    floors: Array.from({ length: jobs }, (_, job) => ({
      x: x + wall,
      y: top + wall + job * storey,
      width: across - 2 * wall,
      height: storey - wall,
    })),
    ground: { x, y: pavement.y - groundHeight, width: across, height: groundHeight },
  });
  const ownWidth = hasSolver ? span * 0.97 - solversWidth : span;
  return {
    unit,
    pavement,
    own: houseAt(left, ownWidth, Math.min(ownWidth * 0.94, 320 * unit + 40)),
    solvers: houseAt(left + span - solversWidth, solversWidth, solversWidth),
  };
}

interface RoomLayout {
  person: Box;
  /** A mark and the job's title. */
  heading: Box;
  /** A remark or a goal. */
  line: Box;
  prop: Box;
}

export function roomLayout({ x, y, width, height }: Box): RoomLayout {
  const [personSize, propSize] = [Math.min(height * 0.96, width * 0.26), Math.min(height * 0.84, width * 0.23)];
  const prop = boxOn(x + width - propSize * 0.6, y + height - 1, propSize, propSize);
  const [left, tall] = [x + personSize + 2, Math.min(height, personSize * 1.25)];
  const words = { x: left, width: prop.x - left - 3 };
  const top = y + (height - tall) / 2;
  return {
    person: boxOn(x + personSize / 2, y + height, personSize, personSize),
    heading: { ...words, y: top + tall * 0.06, height: tall * 0.3 },
    line: { ...words, y: top + tall * 0.39, height: tall * 0.55 },
    prop,
  };
}
