/** What the scenes share: a camera that works in CSS pixels, and motion that can be switched off. */
import type Phaser from 'phaser';
import type { OnMove, StageContent } from '../content.ts';
import type { Point, Size } from '../layout/geometry.ts';
import { CANVAS, Scene } from '../phaser.ts';
import type { Press } from '../press.ts';
import { COLORS, type Colors, DARK_COLORS } from '../tokens.ts';

/** A scene starts again whenever the size, the ratio, the theme or the direction changes. */
export interface SceneSetup {
  size: Size;
  /** Device pixels to a CSS pixel. */
  ratio: number;
  isDark: boolean;
  /** For a language that runs right to left. Layouts know nothing of it: the camera turns the whole scene over. */
  isMirrored: boolean;
  press: Press;
  onMove: OnMove;
}

/** Emitted on a scene's `events` when a press turns out to be a scroll or a pinch. */
export const PRESS_LOST = 'presslost';

type Moving = Phaser.GameObjects.GameObject;
type Pose = Record<string, number>;
type Timing = Omit<Phaser.Types.Tweens.TweenBuilderConfig, 'targets'>;

const USUAL: Timing = { duration: 200, ease: 'Cubic.easeOut' };

export abstract class StageScene<Own extends StageContent = StageContent> extends Scene {
  declare setup: SceneSetup;
  /** False with reduced motion, and for a content that is only drawn again. */
  animated = false;

  init(setup: SceneSetup): void {
    this.setup = setup;
    const { size, ratio, isMirrored } = setup;
    this.cameras.main
      .setOrigin(0)
      .setZoom(isMirrored ? -ratio : ratio, ratio)
      .setScroll(isMirrored ? Math.round(size.width * ratio) / ratio : 0, 0);
  }

  /** The state changes at once, and only the difference is animated. At each `yield`, the page may have a turn. */
  abstract show(content: Own): Generator<undefined>;

  /** The colours of the office and of what is written on its wall, which follow the theme. */
  get colors(): Colors {
    return this.setup.isDark ? DARK_COLORS : COLORS;
  }

  get isSoftware(): boolean {
    return this.renderer.type === CANVAS;
  }

  get isMoving(): boolean {
    return this.tweens.getTweens().length > 0;
  }

  /**
   * The angle to give a large moving thing. It is 0 without a graphics card, where turning makes drawing four times
   * slower.
   */
  tilt(degrees: number): number {
    return this.isSoftware ? 0 : degrees;
  }

  /** Rounds a point to a whole device pixel, where a resting picture is sharp. */
  snap({ x, y }: Point): Point {
    const { ratio } = this.setup;
    return { x: Math.round(x * ratio) / ratio, y: Math.round(y * ratio) / ratio };
  }

  /** Letting go of a texture is slow, so there is a pause after each object. */
  *clear(): Generator<undefined> {
    this.tweens.killAll();
    for (const child of [...this.children.list]) {
      child.destroy();
      yield;
    }
  }

  /** Takes the object to a pose, from wherever it has got to. */
  glide(target: Moving, to: Pose, timing: Timing = {}): void {
    this.tweens.killTweensOf(target);
    if (this.animated) this.tweens.add({ targets: target, ...USUAL, ...to, ...timing });
    else Object.assign(target, to);
  }

  /** Brings the object from a pose to where it is now. */
  enter(target: Moving, from: Pose, timing: Timing = {}): void {
    if (!this.animated) return;
    const rest = Object.fromEntries(Object.keys(from).map((key) => [key, Reflect.get(target, key)]));
    Object.assign(target, from);
    this.tweens.add({ targets: target, ...USUAL, ...rest, ...timing });
  }

  popIn(target: Moving, delay = 0): void {
    this.enter(target, { scale: 0.3, alpha: 0 }, { delay, ease: 'Back.easeOut' });
  }

  /** Moves the object to a pose and back to `rest`, `times` times. */
  wiggle(target: Moving, rest: Pose, to: Pose, duration: number, times = 1): void {
    if (!this.animated) return;
    this.tweens.killTweensOf(target);
    Object.assign(target, rest);
    this.tweens.add({ targets: target, ...to, duration, ease: 'Sine.easeInOut', yoyo: true, repeat: times - 1 });
  }

  /** Takes the object to a pose, and destroys it there. */
  dismiss(target: Moving, to: Pose, timing: Timing = {}): void {
    if (this.animated) this.glide(target, to, { ...timing, onComplete: () => target.destroy() });
    else target.destroy();
  }
}
