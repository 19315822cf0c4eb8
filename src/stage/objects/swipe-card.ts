/** The card of the candidate at the desk, which can be dragged left to pass and right to hire. */

import type Phaser from 'phaser';
import type { Move } from '../../game/types.ts';
import type { InterviewContent } from '../content.ts';
import { type Box, boxAround } from '../layout/geometry.ts';
import { type DragDirection, directionAfter, leanOf, moveAt, reachOf } from '../layout/swipe.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Card, ownerOf, type Tone } from './card.ts';
import { Drawing } from './drawing.ts';
import { Pill } from './label.ts';
import { PRESS_LOST, type StageScene } from './stage-scene.ts';

/** A room's server has to agree to a move. The card waits this long for that, and then comes back. */
const WAIT_FOR_MOVE = 400;

export class SwipeCard extends Card {
  private readonly content: InterviewContent;
  private readonly tone: Tone;
  private readonly reach: number;
  private moves: Move[] = [];
  private direction: DragDirection = 'elsewhere';
  private offset = 0;
  private stamp?: Pill;
  private hint?: Phaser.GameObjects.Container;

  constructor(scene: StageScene, box: Box, content: InterviewContent, tone: Tone, onMove: (move: Move) => void) {
    super(scene, box, ownerOf(content.cast, content.card.candidate), content.card);
    this.content = content;
    this.tone = tone;
    this.reach = reachOf(box.width);
    this.setInteractive({ draggable: true, cursor: 'grab' });
    this.on('dragstart', () => {
      this.direction = scene.setup.press.isMeant ? 'undecided' : 'elsewhere';
    });
    this.on('drag', this.follow);
    this.on('dragend', (pointer: Phaser.Input.Pointer) => {
      if (this.direction !== 'sideways') return;
      const move = scene.setup.press.spend() && !pointer.wasCanceled && moveAt(this.lean, this.reach);
      this.springBack(move ? WAIT_FOR_MOVE : 0);
      if (move) onMove(move);
    });
    scene.events.on(PRESS_LOST, this.onPressLost);
    this.once('destroy', () => scene.events.off(PRESS_LOST, this.onPressLost));
  }

  /** How far it is from home, to the right. The tilt and the stamp follow from that. */
  get lean(): number {
    return this.offset;
  }

  set lean(offset: number) {
    this.offset = offset;
    this.setPosition(this.home.x + offset, this.home.y).setAngle((offset / this.box.width) * 14);
    const move = offset < 0 ? 'pass' : 'hire';
    const share = Math.abs(offset) / this.reach;
    const name = share < 0.15 ? undefined : `${move} stamp${share < 1 ? '' : ', firm'}`;
    if (this.stamp?.name !== name) {
      this.stamp?.destroy();
      this.stamp = name ? this.stampOf(move, share >= 1).setName(name) : undefined;
    }
    this.stamp?.setAlpha(Math.min(1, share * 1.6));
  }

  /** The stamp turns solid once letting go would make the move. It sits on the side that stays in view. */
  private stampOf(move: 'pass' | 'hire', isFirm: boolean): Pill {
    const { width, height } = this.box;
    const [side, stroke] = move === 'hire' ? [-1, COLORS.green] : [1, COLORS.ink];
    const box = boxAround(side * width * 0.2, width * 0.2 - height / 2, width * 0.48, width * 0.2);
    const [fill, color] = isFirm ? [stroke, COLORS.card] : [COLORS.card, stroke];
    const stamp = new Pill(this.scene, box, this.content.stamps[move], { fill, color, stroke, line: 4, radius: 9 });
    this.add(stamp.setAngle(side * 14));
    return stamp;
  }

  private follow = (pointer: Phaser.Input.Pointer): void => {
    const { zoomX, zoomY } = this.scene.cameras.main;
    const [dx, dy] = [(pointer.x - pointer.downX) / zoomX, (pointer.y - pointer.downY) / zoomY];
    this.direction = directionAfter(this.direction, dx, dy);
    if (this.direction !== 'sideways') return;
    this.scene.tweens.killTweensOf(this);
    this.hint?.setVisible(false);
    this.setAlpha(1).lean = this.moves.includes(dx < 0 ? 'pass' : 'hire') ? leanOf(dx, dy) : 0;
  };

  private springBack(delay = 0): void {
    this.direction = 'elsewhere';
    // Even with reduced motion it has to wait, or it would jump home before the next card came.
    this.scene.tweens.add({
      targets: this,
      lean: 0,
      delay,
      duration: this.scene.animated ? 260 : 1,
      ease: 'Back.easeOut',
    });
  }

  private onPressLost = (): void => {
    if (this.direction === 'sideways') this.springBack();
    this.direction = 'elsewhere';
  };

  allow(moves: Move[], hint?: string): void {
    this.moves = moves;
    if (this.input) this.input.enabled = moves.length > 0;
    if (hint && !this.hint) this.showHint(hint);
    this.hint?.setVisible(hint !== undefined);
  }

  /** Says that it can be dragged, and leans each way to show how. */
  private showHint(words: string): void {
    const { scene, unit, reach } = this;
    const y = this.nameTop - this.box.height / 2 - 22 * unit;
    const box = boxAround(0, y, this.box.width - 14, Math.max(20, 26 * unit));
    const pill = new Pill(scene, box, words, { fill: COLORS.ink, color: COLORS.card });
    const arrows = new Drawing(scene, boxAround(0, y - 36 * unit, this.box.width * 0.9, 24 * unit), (pen) =>
      pen.onGrid(100, () => {
        const outline = 'M9 0L3 5l6 5M3 5h14M91 0l6 5-6 5M97 5H83';
        pen.path(outline, { stroke: COLORS.card, line: 4.5 });
        pen.path(outline, { stroke: COLORS.ink, line: 2 });
      }),
    );
    this.hint = new Container(scene, 0, 0, [arrows, pill]).setName('hint');
    this.add(this.hint);
    // Without a graphics card, seconds of leaning would keep a slow phone busy just as its player begins.
    if (!scene.animated || scene.isSoftware || this.direction === 'sideways') return;
    const steps = [-0.6, 0.6, 0].map((share) => ({ lean: share * reach, duration: 520, hold: 260 }));
    scene.tweens.chain({ targets: this, tweens: steps.map((step) => ({ ...step, ease: 'Sine.easeInOut' })) });
  }

  /** The card leaves to the left, or with a `side` of 1 back to the right. */
  leave(side: number): void {
    const { scene } = this;
    this.direction = 'elsewhere';
    this.setName('leaving').disableInteractive();
    this.hint?.setVisible(false);
    if (scene.animated && side < 0) this.show(this.content.card, { tone: this.tone, mood: 'sorry' });
    const to = {
      x: this.x + side * this.box.width * 0.75,
      y: this.y + 26,
      angle: this.angle + scene.tilt(side * 8),
      alpha: 0,
    };
    scene.dismiss(this, to, { duration: 220, ease: 'Quad.easeIn' });
  }
}
