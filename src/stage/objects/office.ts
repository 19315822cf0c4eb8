/** The office behind a round. It comes to life only when something happens, so that the loop can sleep. */
import {
  paintCat,
  paintClock,
  paintLeaves,
  paintMinuteHand,
  paintMug,
  paintPot,
  paintTail,
  paintWindow,
} from '../art/furniture.ts';
import { type Box, boxOn, centreOf } from '../layout/geometry.ts';
import type { OfficeLayout } from '../layout/office.ts';
import { Container } from '../phaser.ts';
import { colorBlock, Drawing } from './drawing.ts';
import type { StageScene } from './stage-scene.ts';

class Cat extends Container {
  declare scene: StageScene;
  private readonly fur: Drawing;
  private readonly tail: Drawing;

  constructor(scene: StageScene, box: Box) {
    super(scene);
    const { x, y, width, height } = box;
    const tailBox = boxOn(x + width * 0.02, y + height, width * 0.44, width * 0.22);
    this.tail = new Drawing(scene, tailBox, paintTail).hingeAt(0.9, 0.72);
    this.fur = new Drawing(scene, box, (pen) => paintCat(pen, false)).onTap(() => this.wake(true));
    this.setName('cat').setData({ isAwake: false }).add([this.tail, this.fur]);
  }

  wake(isAwake: boolean): void {
    if (isAwake) this.scene.wiggle(this.tail, { angle: 0 }, { angle: 35 }, 110, 2);
    if (this.getData('isAwake') === isAwake) return;
    this.setData({ isAwake });
    this.fur.paint((pen) => paintCat(pen, isAwake));
  }
}

export class Office extends Container {
  declare scene: StageScene;
  private readonly layout: OfficeLayout;
  private cat?: Cat;
  private leaves?: Drawing;
  private minuteHand?: Drawing;

  constructor(scene: StageScene, layout: OfficeLayout) {
    super(scene);
    this.layout = layout;
    this.setName('office').addWallAndDesk(layout);
  }

  *furnish(): Generator<undefined> {
    const { scene } = this;
    const { window, clock, plant, cat, mug } = this.layout;
    yield;
    if (window) this.add(new Drawing(scene, window, (pen) => paintWindow(pen, scene.setup.isDark)).setName('window'));
    yield;
    if (clock) {
      this.minuteHand = new Drawing(scene, clock, paintMinuteHand);
      this.add([new Drawing(scene, clock, paintClock).setName('clock'), this.minuteHand]);
    }
    yield;
    if (plant) {
      const pot = boxOn(centreOf(plant).x, plant.y + plant.height, plant.width * 0.58, plant.width * 0.44);
      this.leaves = new Drawing(scene, { ...plant, height: plant.width * 1.1 }, paintLeaves).hingeAt(0.5, 1);
      this.add([this.leaves, new Drawing(scene, pot, paintPot).setName('plant')]);
    }
    if (mug) this.add(new Drawing(scene, mug, paintMug).setName('mug'));
    yield;
    if (cat) {
      this.cat = new Cat(scene, cat);
      this.add(this.cat);
    }
    yield;
  }

  private addWallAndDesk({ unit, deskTop }: OfficeLayout): void {
    const { scene } = this;
    const { width, height } = scene.setup.size;
    const { wall, stripe, desk } = scene.colors;
    const band = (y: number, depth: number): Box => ({ x: 0, y, width, height: depth });
    this.add(colorBlock(scene, band(0, deskTop), wall));
    for (let x = 14 * unit; x < width; x += 56 * unit) {
      this.add(colorBlock(scene, { x, y: 0, width: 22 * unit, height: deskTop }, stripe));
    }
    this.add([
      colorBlock(scene, band(deskTop, height - deskTop), desk),
      colorBlock(scene, band(deskTop, 7), '#ffffff', scene.setup.isDark ? 0.08 : 0.35),
      colorBlock(scene, band(deskTop - 1, 2), '#000000', 0.2),
    ]);
  }

  /** Someone new has come in. The clock goes round once in a line, and `share` is how far along that they are. */
  passTime(share: number): void {
    // By rotation, since an angle wraps at half past. It goes clockwise in a mirrored room too.
    const turn = Math.PI * (this.scene.setup.isMirrored ? -2 : 2);
    if (this.minuteHand) this.scene.glide(this.minuteHand, { rotation: turn * share });
    if (this.leaves) this.scene.wiggle(this.leaves, { angle: 0 }, { angle: -5 }, 110);
    this.cat?.wake(false);
  }

  /** Wakes the cat. */
  stir(): void {
    this.cat?.wake(true);
  }
}
