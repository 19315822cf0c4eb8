/** One floor of a firm: a job that is still ahead, an empty chair, or a hire at work. Across the street it is a window. */
import { candidateFace, expertFace } from '../art/casting.ts';
import { EDGE, paintMark } from '../art/fittings.ts';
import type { Mood } from '../art/looks.ts';
import type { Employee, Floor } from '../content.ts';
import { roomLayout } from '../layout/building.ts';
import { type Box, boxAround, boxOn, centreOf } from '../layout/geometry.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { paintSeated } from './expert.ts';
import { Label, Pill } from './label.ts';
import { actOut, addProp } from './prop-act.ts';
import type { StageScene } from './stage-scene.ts';

/** When each thing happens as a hire moves in, in milliseconds. */
export const MOVING_IN = { act: 550, remark: 1200, solver: 1700 };

const UNLIT = '#e9edeb';

function wallOf(employee?: Employee): string {
  if (!employee) return UNLIT;
  return employee.isGood ? COLORS.cream : COLORS.blush;
}

function addPerson(scene: StageScene, box: Box, { cast, candidate }: Employee, mood: Mood, mirrored: boolean): Drawing {
  const person = new Drawing(scene, box, (pen) => {
    if (candidate === null)
      paintSeated(pen, boxOn(box.width / 2, box.height, box.width * 0.8, box.width * 0.8), null, false, {
        stroke: COLORS.muted,
      });
    else pen.face(candidateFace(cast, candidate, mood), box.width / 2, box.height, box.width, mirrored);
  });
  return scene.add.existing(person.setName('employee').setData({ candidate }).hingeAt(0.5, 1));
}

function addRemark(scene: StageScene, box: Box, text: string): (Drawing | Label)[] {
  const bubble = new Drawing(scene, box, (pen) => {
    const middle = box.height * 0.6;
    pen.box(pen.whole, Math.min(10, box.height / 2), { ...EDGE, line: 1.5, fill: COLORS.card });
    pen.path(`M1 ${middle - 4}l-7 4l7 4`, { ...EDGE, line: 1.5, fill: COLORS.card });
  });
  const isRoomy = box.height > 26;
  const type = {
    size: Math.min(box.height * (isRoomy ? 0.36 : 0.7), 20),
    fit: box.width - 8,
    wraps: isRoomy,
    bold: true,
  };
  return [bubble, new Label(scene, centreOf(box), text, type)].map((part) => scene.add.existing(part));
}

interface RoomState {
  /** The hire moves in now, or the job is the next to fill. */
  isNewest: boolean;
  isNext: boolean;
  moodOf(employee: Employee): Mood;
}

/** Returns whoever works there. */
export function* addRoom(
  scene: StageScene,
  box: Box,
  floor: Floor,
  state: RoomState,
): Generator<undefined, Drawing | undefined> {
  const { title, name, prop, employee, line, adviser } = floor;
  const layout = roomLayout(box);
  const { heading } = layout;
  const markSize = employee ? heading.height * 0.85 : 0;
  const wall = state.isNext
    ? { fill: COLORS.card, stroke: COLORS.green, line: 3 }
    : { ...EDGE, line: 1.5, fill: wallOf(employee) };
  scene.add.existing(new Drawing(scene, box, (pen) => pen.box(pen.whole, 4, wall)).setName('room'));
  const titleY = line || name ? centreOf(heading).y : centreOf(box).y;
  const type = {
    size: Math.max(10, heading.height * 0.74),
    fit: heading.width - markSize - 3,
    heading: true,
    anchor: 0,
  };
  scene.add.existing(new Label(scene, { x: heading.x + markSize + 3, y: titleY }, title, type));
  const setting = { scene, box: layout.prop, prop, delay: state.isNewest ? MOVING_IN.act : undefined };
  const note = (text: string, x: number): Label => {
    const place = { x, y: layout.line.y + layout.line.height * 0.36 };
    return scene.add.existing(
      new Label(scene, place, text, { ...type, heading: false, bold: true, color: COLORS.muted }),
    );
  };
  if (name) note(name, heading.x + markSize + 3);
  yield;
  if (!employee) {
    addProp(setting).setAlpha(state.isNext ? 1 : 0.45);
    if (line) note(line, heading.x + 3);
    yield;
    if (adviser) addAdviser(scene, layout.person, adviser);
    return undefined;
  }

  const mark = new Drawing(scene, boxAround(heading.x + markSize / 2, titleY, markSize), (pen) =>
    paintMark(pen, pen.whole, employee.isGood),
  );
  scene.add.existing(mark);
  const person = addPerson(scene, layout.person, employee, state.moodOf(employee), false);
  yield;
  if (employee.candidate === null) addProp(setting).setAlpha(0.3);
  else actOut(setting, employee.isGood);
  yield;
  const remark = line ? addRemark(scene, layout.line, line) : [];
  if (!state.isNewest) return person;
  scene.enter(person, { x: person.x - layout.person.width, alpha: 0 }, { duration: 450, ease: 'Back.easeOut' });
  for (const part of [mark, ...remark]) scene.popIn(part, MOVING_IN.remark);
  return person;
}

function addAdviser(scene: StageScene, box: Box, { look, label }: NonNullable<Floor['adviser']>): void {
  const { x } = centreOf(box);
  const face = boxAround(x, box.y + box.height * 0.4, box.width * 0.7);
  const frame = { fill: COLORS.lilac, stroke: COLORS.violet, line: 1.5 };
  scene.add.existing(new Drawing(scene, face, (pen) => pen.roundPortrait(expertFace(look, 'idle'), frame)));
  const plate = boxOn(x, box.y + box.height - 3, box.width * 0.92, Math.max(12, box.height * 0.27));
  scene.add.existing(new Pill(scene, plate, label, { fill: COLORS.violet, color: COLORS.card }));
}

/** One of Sol's windows. */
export function addWindow(scene: StageScene, box: Box, { solvers }: Floor, { isNewest, moodOf }: RoomState): void {
  const pane = { ...EDGE, line: 1.5, fill: wallOf(solvers) };
  scene.add.existing(new Drawing(scene, box, (pen) => pen.box(pen.whole, 4, pane)));
  if (!solvers) return;
  const [size, { x }] = [Math.min(box.width, box.height * 0.96), centreOf(box)];
  const markBox = boxAround(box.x + box.width - size * 0.13, box.y + size * 0.16, size * 0.26);
  const parts: (Drawing | Pill)[] = [
    addPerson(scene, boxOn(x, box.y + box.height, size, size), solvers, moodOf(solvers), true),
    scene.add.existing(new Drawing(scene, markBox, (pen) => paintMark(pen, pen.whole, solvers.isGood))),
  ];
  if (solvers.plate) {
    const plate = boxAround(x, box.y + box.height - size * 0.06, box.width * 1.22, Math.max(13, size * 0.3));
    const ink = { ...EDGE, line: 1.2, fill: solvers.isGood ? COLORS.gold : COLORS.card, color: COLORS.ink, radius: 5 };
    parts.push(scene.add.existing(new Pill(scene, plate, solvers.plate, ink)).setDepth(1));
  }
  if (isNewest) for (const part of parts) scene.popIn(part, MOVING_IN.solver);
}
