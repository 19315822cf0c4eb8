/** Opening day, and folding. */
import type Phaser from 'phaser';
import { candidateFace } from '../art/casting.ts';
import { CLOUD, EDGE, paintBunting } from '../art/fittings.ts';
import { PAINT } from '../art/prop.ts';
import type { BuildingContent } from '../content.ts';
import type { House } from '../layout/building.ts';
import { boxAround, boxOn, centreOf } from '../layout/geometry.ts';
import { COLORS } from '../tokens.ts';
import { colorBlock, Drawing } from './drawing.ts';
import { Pill } from './label.ts';
import { confetti, starBurst } from './particles.ts';
import type { StageScene } from './stage-scene.ts';

type Sign = Phaser.GameObjects.Container;

export function hangBunting(scene: StageScene, { walls, ground }: House, unit: number, delay: number): void {
  // The upper string is small, to keep clear of the first job's title.
  for (const [y, height] of [
    [walls.y - 3 * unit, 15 * unit],
    [ground.y - 14 * unit, 24 * unit],
  ]) {
    const bunting = new Drawing(scene, { ...walls, y, height }, paintBunting).hingeAt(0.5, 0);
    scene.enter(
      scene.add.existing(bunting.setName('bunting')),
      { scaleY: 0 },
      { delay, duration: 700, ease: 'Bounce.easeOut' },
    );
  }
}

/** The lights go out from the top down, and the sign comes loose. */
export function turnOutLights(scene: StageScene, { floors }: House, sign: Sign, delay: number): void {
  for (const [index, floor] of floors.entries()) {
    const dark = scene.add.existing(colorBlock(scene, floor, '#1a2030', 0.6).setName('dark').setDepth(1));
    scene.enter(dark, { alpha: 0 }, { delay: delay + (1200 * index) / floors.length, duration: 60 });
  }
  scene.enter(
    sign.setAngle(9).setDepth(2),
    { angle: 0 },
    { delay: delay + 1300, duration: 900, ease: 'Bounce.easeOut' },
  );
}

function addNotice(scene: StageScene, { ground }: House, text: string, fill: string, delay: number): void {
  const box = boxAround(centreOf(ground).x, ground.y - ground.height * 0.1, ground.height * 2.3, ground.height * 0.66);
  const notice = scene.add.existing(new Pill(scene, box, text, { ...EDGE, fill, color: COLORS.card, radius: 8 }));
  scene.enter(notice.setAngle(-5).setDepth(3), { scale: 3, alpha: 0 }, { delay, duration: 350, ease: 'Back.easeOut' });
}

const CUSTOMERS = 6;

/** The ribbon is cut, the staff jump, and the street fills with customers. */
export function* openDoors(
  scene: StageScene,
  house: House,
  staff: Drawing[],
  content: BuildingContent,
  unit: number,
): Generator<undefined> {
  const { ground } = house;
  const band = { width: ground.width / 2, y: ground.y + ground.height * 0.55, height: 8 * unit };
  for (const side of [0, 1]) {
    const half = new Drawing(scene, { ...band, x: ground.x + side * band.width }, (pen) =>
      pen.box(pen.whole, 2, { ...EDGE, line: 1.5, fill: PAINT.red }),
    );
    scene.dismiss(
      scene.add.existing(half.hingeAt(side, 0.5)),
      { angle: side ? -35 : 35, alpha: 0 },
      { delay: 500, duration: 600 },
    );
  }
  yield;
  hangBunting(scene, house, unit, 600);
  yield;
  for (const [index, person] of staff.entries())
    scene.enter(person, { scaleY: 0.8 }, { delay: 600 + 110 * index, duration: 420, ease: 'Back.easeOut', repeat: 4 });
  starBurst(scene, house.sign, 700);
  addNotice(scene, house, content.finale?.sign ?? '', COLORS.green, 900);
  const [size, crowd] = [ground.height * 1.15, { ...content.cast, key: `customers ${content.name}` }];
  for (let customer = 0; customer < CUSTOMERS; customer++) {
    yield;
    const x = ground.x + (ground.width * (customer + 0.5)) / CUSTOMERS;
    const face = candidateFace(crowd, customer, customer % 2 ? 'delighted' : 'overjoyed');
    const person = new Drawing(scene, boxOn(x, scene.setup.size.height, size, size), (pen) =>
      pen.face(face, size / 2, size, size),
    );
    scene.add.existing(person.setName('customer').setDepth(2));
    scene.enter(
      person,
      { x: -size },
      { delay: 1000 + 170 * (CUSTOMERS - customer), duration: 900, ease: 'Back.easeOut' },
    );
  }
  confetti(scene, unit);
}

/** A cloud settles over the roof, and the shutter comes down. */
export function closeDoors(scene: StageScene, house: House, sign: Sign, content: BuildingContent, unit: number): void {
  const { ground, walls } = house;
  turnOutLights(scene, house, sign, 500);
  const front = { ...ground, y: ground.y + ground.height * 0.3, height: ground.height * 0.7 };
  const shutter = new Drawing(scene, front, (pen) => {
    pen.box(pen.whole, 0, { ...EDGE, fill: PAINT.steel });
    for (let slat = 1; slat < 5; slat++)
      pen.path(`M0 ${(slat * front.height) / 5}h${front.width}`, { stroke: PAINT.slate, line: 1.5 });
  });
  scene.enter(
    scene.add.existing(shutter.hingeAt(0.5, 0).setName('shutter')),
    { scaleY: 0 },
    { delay: 1900, duration: 600, ease: 'Bounce.easeOut' },
  );
  const sky = boxAround(walls.x + walls.width * 0.8, walls.y + 6 * unit, 120 * unit, 110 * unit);
  const cloud = new Drawing(scene, sky, (pen) =>
    pen.onGrid(100, () => {
      pen.path('M24 52l-5 13M44 54l-5 13M64 52l-5 13M82 54l-5 13M30 74l-5 13M50 76l-5 13M70 74l-5 13', {
        stroke: PAINT.water,
        line: 3,
      });
      pen.path(CLOUD, { ...EDGE, fill: PAINT.slate });
    }),
  );
  scene.enter(scene.add.existing(cloud.setDepth(3)), { x: -sky.width }, { duration: 1600, ease: 'Sine.easeOut' });
  addNotice(scene, house, content.finale?.sign ?? '', COLORS.rust, 2500);
}
