/** A job's prop, and what a hire does to it. Each act ends in a pose that tells the story without any motion. */
import { FLAMES, paintGhost, paintMark, paintShapes } from '../art/fittings.ts';
import type { Mishap, Prop, Triumph } from '../art/prop.ts';
import { type Box, boxAround } from '../layout/geometry.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import type { StageScene } from './stage-scene.ts';

/** `delay` is undefined for an act that is long over. */
interface Setting {
  scene: StageScene;
  box: Box;
  prop: Prop;
  delay?: number;
}

export const addProp = ({ scene, box, prop }: Setting): Drawing =>
  scene.add.existing(new Drawing(scene, box, (pen) => paintShapes(pen, prop.shapes))).hingeAt(0.5, 1);

function play({ scene, delay }: Setting, target: Drawing, from: Record<string, number>, ease: string, after = 0): void {
  if (delay !== undefined) scene.enter(target, from, { delay: delay + after, duration: 900, ease });
}

function triumph(setting: Setting, act: Triumph): void {
  const [{ box, scene }, drawing] = [setting, addProp(setting).setName(act)];
  if (act === 'rise') play(setting, drawing, { scaleX: 0.75, scaleY: 0.35 }, 'Back.easeOut');
  if (act === 'hop') play(setting, drawing, { y: drawing.y - box.height * 0.3 }, 'Bounce.easeOut');
  if (act === 'roll') play(setting, drawing, { x: drawing.x - box.width * 2, alpha: 0 }, 'Back.easeOut');
  if (act === 'sway') play(setting, drawing, { angle: -28 }, 'Elastic.easeOut');
  for (const [across, down, size] of [
    [0.16, 0.02, 0.22],
    [0.92, 0.12, 0.16],
  ]) {
    const place = boxAround(box.x + box.width * across, box.y + box.height * down, box.width * size);
    const sparkle = scene.add.existing(new Drawing(scene, place, (pen) => paintMark(pen, pen.whole, true)));
    play(setting, sparkle, { scale: 0, angle: -140 }, 'Back.easeOut', 400);
  }
}

/** It leaves by `way`, and only its outline stays. */
function vanish(setting: Setting, way: { x: number; y: number }): Drawing {
  const { scene, box, prop, delay } = setting;
  const ghost = scene.add.existing(new Drawing(scene, box, (pen) => paintGhost(pen, prop.shapes, COLORS.blush)));
  if (delay === undefined) return ghost;
  const leaving = addProp(setting);
  const to = { x: leaving.x + way.x * scene.setup.size.width, y: leaving.y + way.y * scene.setup.size.height };
  scene.dismiss(leaving, to, { delay, duration: 1100, ease: 'Back.easeIn', easeParams: [0.7] });
  return ghost;
}

function crack(setting: Setting): Drawing {
  const { scene, box, prop } = setting;
  const [half] = [-1, 1].map((side) => {
    const shown = { x: side < 0 ? -4 : box.width / 2, y: -4, width: box.width / 2 + 4, height: box.height + 8 };
    const piece = new Drawing(scene, box, (pen) => pen.box(shown, 0, {}, () => paintShapes(pen, prop.shapes)));
    scene.add.existing(piece.hingeAt(0.5, 0.92).setAngle(side * 15));
    play(setting, piece, { angle: 0 }, 'Bounce.easeOut');
    return piece;
  });
  return half;
}

const MISHAPS: Record<Mishap, (setting: Setting) => Drawing> = {
  flee: (setting) => vanish(setting, { x: 0.7, y: 0 }),
  float: (setting) => vanish(setting, { x: 0.1, y: -1 }),
  crack,
  sink(setting) {
    const drawing = addProp(setting).setScale(1.08, 0.36);
    play(setting, drawing, { scaleX: 1, scaleY: 1 }, 'Bounce.easeOut');
    return drawing;
  },
  topple(setting) {
    const { scene, box, prop } = setting;
    const drawing = scene.add.existing(new Drawing(scene, box, (pen) => paintShapes(pen, prop.shapes)));
    const { y } = drawing;
    play(setting, drawing.setAngle(102).setY(y + box.height * 0.12), { angle: 0, y }, 'Bounce.easeOut');
    return drawing;
  },
  burn(setting) {
    const { scene, box } = setting;
    addProp(setting);
    const above = { ...box, y: box.y - box.height * 0.08 };
    const flames = scene.add.existing(new Drawing(scene, above, (pen) => paintShapes(pen, FLAMES))).hingeAt(0.5, 0.7);
    play(setting, flames.setScale(0.85), { scale: 0 }, 'Elastic.easeOut');
    return flames;
  },
};

export function actOut(setting: Setting, isGood: boolean): void {
  const { ifGood, ifBad } = setting.prop;
  if (isGood) triumph(setting, ifGood);
  else MISHAPS[ifBad](setting).setName(ifBad);
}
