/** The outside of a firm: the sky, the walls, the sign with its stars, and the shop front. */
import { CLOUD, EDGE, paintAwning } from '../art/fittings.ts';
import { inMood, type Mood, PEOPLE } from '../art/looks.ts';
import type { Pen } from '../art/pen.ts';
import type { BuildingContent } from '../content.ts';
import type { BuildingLayout, House } from '../layout/building.ts';
import { type Box, boxAround, boxOn, centreOf } from '../layout/geometry.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { colorBlock, Drawing } from './drawing.ts';
import { token } from './expert.ts';
import { Label } from './label.ts';
import type { StageScene } from './stage-scene.ts';

type Paint = Pick<BuildingContent, 'front' | 'trim'>;

/** Two shades for the town behind, by day and by night. */
const TOWN = [
  ['#b5d5e6', '#a8cbde'],
  ['#18223f', '#141c35'],
];

export function addSky(scene: StageScene, { pavement, unit }: BuildingLayout): void {
  const { size, isDark } = scene.setup;
  scene.add.existing(colorBlock(scene, { x: 0, y: 0, ...size }, isDark ? '#1f2b4d' : '#cfe8f5'));
  for (const [across, down] of [
    [0.08, 0.1],
    [0.55, 0.05],
    [0.93, 0.17],
  ]) {
    const box = boxAround(size.width * across, size.height * down, 86 * unit, 40 * unit);
    scene.add.existing(
      new Drawing(scene, box, (pen) => pen.onGrid(100, () => pen.path(CLOUD, { fill: isDark ? '#34426b' : '#fff' }))),
    );
  }
  // The rest of the town shows only where the stage is wider than the two firms.
  for (let block = 0, x = 0; x < size.width; block++) {
    const [width, height] = [(46 + ((block * 29) % 40)) * unit, (70 + ((block * 53) % 130)) * unit];
    scene.add.existing(
      colorBlock(scene, { x, y: pavement.y - height, width, height }, TOWN[Number(isDark)][block % 2]),
    );
    x += width;
  }
  scene.add.existing(colorBlock(scene, pavement, scene.colors.grey));
}

export function addWalls(scene: StageScene, { walls }: House, { front }: Paint): void {
  const { x, y, width, height } = walls;
  scene.add.existing(colorBlock(scene, { x: x - 2, y: y - 2, width: width + 4, height: height + 3 }, COLORS.ink));
  scene.add.existing(colorBlock(scene, walls, front));
}

interface Stars {
  lit: number;
  all: number;
}

function paintStars(pen: Pen, { x, y, width, height }: Box, { lit, all }: Stars): void {
  const gap = Math.min(height, width / all);
  for (let star = 0; star < all; star++) {
    const ink = star < lit ? { fill: COLORS.gold, stroke: COLORS.ink } : { stroke: COLORS.muted };
    pen.star(x + width / 2 + gap * (star - (all - 1) / 2), y + height / 2, gap * 0.46, { ...ink, line: 1.3 });
  }
}

/** It has a star for each good hire that opening takes. It hangs from its top left corner, so that it can come loose. */
export function addSign(
  scene: StageScene,
  { sign }: House,
  name: string,
  stars: Stars,
): InstanceType<typeof Container> {
  const { width, height } = sign;
  const isWide = width > height * 4;
  const starsWidth = Math.min(stars.all * height * 0.52, width * 0.4);
  const row = isWide
    ? { x: width - starsWidth - 8, y: 0, width: starsWidth, height }
    : { x: 4, y: height * 0.54, width: width - 8, height: height * 0.4 };
  const board = new Drawing(scene, { x: 0, y: 0, width, height }, (pen) => {
    pen.box(pen.whole, 8, { ...EDGE, fill: COLORS.card });
    paintStars(pen, row, stars);
  });
  const place = isWide ? { x: row.x / 2 + 2, y: height / 2 } : { x: width / 2, y: height * 0.3 };
  const label = new Label(scene, place, name, {
    size: height * (isWide ? 0.5 : 0.42),
    fit: (isWide ? row.x : width) - 14,
    heading: true,
  });
  const { x, y } = scene.snap(sign);
  return scene.add.existing(new Container(scene, x, y, [board, label]).setName('sign').setData({ stars: stars.lit }));
}

export const doorOf = ({ ground }: House): Box =>
  boxOn(
    ground.x + ground.width - ground.height * 0.72,
    ground.y + ground.height,
    ground.height * 0.8,
    ground.height * 0.72,
  );

function addAwning(scene: StageScene, { ground }: House, { trim }: Paint): void {
  const box = { x: ground.x - 3, y: ground.y, width: ground.width + 6, height: ground.height * 0.32 };
  scene.add.existing(new Drawing(scene, box, (pen) => paintAwning(pen, pen.whole, trim)));
}

/** The purse lies in the window. */
export function* addShopFront(scene: StageScene, house: House, content: BuildingContent): Generator<undefined> {
  const [{ ground }, door, { all, left }] = [house, doorOf(house), content.purse];
  const pane = {
    x: ground.x + 8,
    y: ground.y + ground.height * 0.38,
    width: door.x - ground.x - 16,
    height: ground.height * 0.52,
  };
  const gap = Math.min(pane.height * 0.92, (pane.width - 6) / Math.max(1, all));
  const slot = (ask: number): { x: number; y: number } => ({
    x: centreOf(pane).x + gap * (ask - (all - 1) / 2),
    y: centreOf(pane).y,
  });
  scene.add.existing(
    new Drawing(scene, pane, (pen) => {
      pen.box(pen.whole, 4, { ...EDGE, line: 1.5, fill: COLORS.lilac });
      for (let ask = left; ask < all; ask++)
        pen.disc(slot(ask).x - pane.x, pane.height / 2, gap * 0.4, { stroke: '#8b9094', line: 1.5, dashed: true });
    }),
  );
  for (let ask = 0; ask < left; ask++) {
    scene.add.existing(token(scene, slot(ask), gap * 0.42));
    yield;
  }
  scene.add.existing(
    new Drawing(scene, door, (pen) => {
      pen.box(pen.whole, 3, { ...EDGE, fill: content.trim });
      pen.path(`M${door.width / 2} 0v${door.height}`, { ...EDGE, line: 1.5 });
      for (const side of [0.4, 0.6]) pen.disc(door.width * side, door.height * 0.6, 2, { fill: COLORS.card });
    }),
  );
  addAwning(scene, house, content);
}

/** She stands at her own door, and watches. */
export function addSolver(scene: StageScene, house: House, paint: Paint, mood: Mood): Drawing {
  const { ground } = house;
  addAwning(scene, house, paint);
  const size = Math.min(ground.width, ground.height * 1.05);
  const box = boxOn(centreOf(ground).x, ground.y + ground.height, size, size);
  const sol = new Drawing(scene, box, (pen) => pen.face(inMood(PEOPLE.solver, mood), size / 2, size, size, true));
  return scene.add.existing(sol.setName('solver').setDepth(2));
}
