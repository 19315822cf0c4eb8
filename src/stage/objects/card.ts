/** A big card: a face, a name, and how they stand. */
import type Phaser from 'phaser';
import type { Cast } from '../../game/types.ts';
import { candidateFace } from '../art/casting.ts';
import { paintCrown } from '../art/furniture.ts';
import type { Look, Mood } from '../art/looks.ts';
import type { Pen } from '../art/pen.ts';
import type { CardWords } from '../content.ts';
import { type Box, boxAround, boxOn, centreOf, type Point } from '../layout/geometry.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { Label, widthOf } from './label.ts';
import type { StageScene } from './stage-scene.ts';

const TONES = {
  best: { backdrop: COLORS.cream, band: COLORS.gold, text: COLORS.ink },
  hopeful: { backdrop: COLORS.cream, band: COLORS.cream, text: COLORS.ink },
  plain: { backdrop: '#eef1ef', band: '#e3e7e5', text: COLORS.ink },
  expert: { backdrop: COLORS.lilac, band: COLORS.violet, text: COLORS.card },
  honest: { backdrop: COLORS.mint, band: COLORS.green, text: COLORS.card },
  threat: { backdrop: COLORS.blush, band: COLORS.rust, text: COLORS.card },
};

export type Tone = keyof typeof TONES;

export interface CardLook {
  tone: Tone;
  mood: Mood;
  mirrored?: boolean;
}

/** Whose card it is. */
interface CardOwner {
  name: string;
  faceIn(mood: Mood): Look;
}

type CardLines = Omit<CardWords, 'candidate'>;

export const ownerOf = (cast: Cast, candidate: number): CardOwner => ({
  name: cast.nameOf(candidate),
  faceIn: (mood) => candidateFace(cast, candidate, mood),
});

export class Card extends Container {
  declare scene: StageScene;
  readonly box: Box;
  /** Where it rests. */
  protected readonly home: Point;
  protected readonly unit: number;
  /** From the card's top: where the portrait ends, and where the coloured band begins. */
  protected readonly nameTop: number;
  private readonly bandTop: number;
  private readonly owner: CardOwner;
  private readonly portrait: Drawing;
  private standing?: Phaser.GameObjects.Text;
  private shown = '';

  /** It has no face until `show`, which is as slow again, and so is best done after a pause. */
  constructor(scene: StageScene, box: Box, owner: CardOwner, words: CardLines) {
    const home = scene.snap(centreOf(box));
    super(scene, home.x, home.y);
    const { width, height } = box;
    const unit = Math.max(0.52, Math.min(width / 290, height / 370));
    const gap = Math.max(42, 76 * unit);
    this.box = box;
    this.home = home;
    this.owner = owner;
    this.unit = unit;
    this.bandTop = height - 52 * unit;
    this.nameTop = this.bandTop - gap;
    this.portrait = new Drawing(scene, boxAround(0, 0, width, height));

    const lineAt = (share: number): Point => ({ x: 0, y: this.nameTop + gap * share - height / 2 });
    const fit = width - 16;
    this.add([
      this.portrait,
      new Label(scene, lineAt(0.36), owner.name, { size: 31 * unit, heading: true, fit }),
      new Label(scene, lineAt(0.76), words.place, { size: Math.max(12, 17 * unit), color: COLORS.muted, fit }),
    ]);
    this.setName('card').setSize(width, height);
  }

  show({ standing }: CardLines, cardLook: CardLook): this {
    const key = JSON.stringify([standing, cardLook]);
    if (key === this.shown) return this;
    this.shown = key;
    const { unit, nameTop, bandTop } = this;
    const { width, height } = this.box;
    const { backdrop, band, text } = TONES[cardLook.tone];
    const star = cardLook.tone === 'best' ? 28 * unit : 0;
    const type = { size: 25 * unit, heading: true, color: text, fit: width - 16 - star };
    const middle = (bandTop + height) / 2;
    this.portrait.paint((pen) => {
      pen.card(18 * unit, () => {
        const size = Math.min(width * 1.02, nameTop * 0.98);
        pen.box({ x: 0, y: 0, width, height: nameTop }, 0, { fill: backdrop });
        pen.disc(width / 2, nameTop - size * 0.48, size * 0.44, { fill: 'rgba(255, 255, 255, 0.6)' });
        pen.face(this.owner.faceIn(cardLook.mood), width / 2, nameTop, size, cardLook.mirrored);
        pen.box({ x: 0, y: bandTop, width, height: height - bandTop }, 0, { fill: band });
        pen.path(`M0 ${nameTop}H${width}M0 ${bandTop}H${width}`, { stroke: COLORS.ink });
      });
      const starX = (width - Math.min(type.fit, widthOf(standing, type)) - 6 * unit) / 2;
      if (star) pen.star(starX, middle, 11 * unit, { fill: text });
    });
    // A change of mood leaves the words as they are.
    if (this.standing?.text === standing && this.getData('tone') === cardLook.tone) return this;
    this.standing?.destroy();
    this.standing = new Label(this.scene, { x: star / 2, y: middle - height / 2 }, standing, type);
    return this.add(this.standing).setData('tone', cardLook.tone);
  }

  /** The card walks in from the right, or with a `side` of -1 from the left. */
  walkIn(side: number, delay = 0): void {
    const from = { x: this.x + side * this.box.width * 0.6, y: this.y + 8, angle: this.scene.tilt(side * 5), alpha: 0 };
    this.scene.enter(this, from, { delay, duration: 220, ease: 'Back.easeOut', easeParams: [1.1] });
  }

  crown(): void {
    const { width, height } = this.box;
    const box = boxOn(0, -height / 2 + width * 0.1, width * 0.36, width * 0.36 * 0.62);
    const crown = new Drawing(this.scene, box, (pen) => paintCrown(pen, COLORS.gold, COLORS.ink)).setAngle(-6);
    this.add(crown.setName('crown'));
    this.scene.enter(
      crown,
      { y: crown.y - height / 3, alpha: 0 },
      { delay: 200, duration: 500, ease: 'Bounce.easeOut' },
    );
  }

  wince(): void {
    const { width, height } = this.box;
    const paintDrop = (pen: Pen): void =>
      pen.onGrid(10, () =>
        pen.path('M5 0Q10 8 10 10A5 5 0 0 1 0 10Q0 8 5 0', { fill: '#bfe0f2', stroke: COLORS.ink, line: 1 }),
      );
    const box = boxAround(width * 0.34, this.nameTop * 0.4 - height / 2, width * 0.08, width * 0.12);
    const drop = new Drawing(this.scene, box, paintDrop).setName('sweat');
    this.add(drop);
    this.scene.enter(drop, { y: drop.y - height * 0.12, alpha: 0 }, { delay: 250, duration: 700 });
    this.scene.enter(this, { angle: 9 }, { duration: 900, ease: 'Elastic.easeOut', easeParams: [1, 0.22] });
  }
}

const MOST_FLICKED = 6;
const FLICK_TIME = 45;

/** Flicks through `count` candidates who are passed, from `first` on. Returns how long the next should hold back. */
export function flickThrough(scene: StageScene, box: Box, cast: Cast, first: number, count: number): number {
  // Without a graphics card, inking more would keep the next key waiting.
  const most = scene.isSoftware ? MOST_FLICKED / 2 : MOST_FLICKED;
  const shown = scene.animated ? Math.min(count, most) : 0;
  const { x, y } = centreOf(box);
  const side = box.width * 0.5;
  for (let index = 0; index < shown; index++) {
    const face = candidateFace(cast, first + Math.floor((index * count) / shown), 'sorry');
    const paint = (pen: Pen): void => pen.card(side * 0.1, () => pen.face(face, side / 2, pen.height, side * 1.1));
    const small = scene.add.existing(new Drawing(scene, boxAround(x + box.width * 0.7, y, side, side * 1.2)));
    small.setName('riffled').setAngle(scene.tilt(14)).setVisible(false);
    // Each is inked only as it sets out, which spreads the work over the frames.
    const onStart = (): unknown => small.paint(paint).setVisible(true);
    const to = { x: x - box.width * 0.9, y: y + side * 0.3, angle: scene.tilt(-18) };
    const alpha = { value: 0, ease: 'Quint.easeIn' };
    scene.dismiss(small, to, { delay: index * FLICK_TIME, duration: 220, ease: 'Sine.easeInOut', alpha, onStart });
  }
  return shown * FLICK_TIME;
}
