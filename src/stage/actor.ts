/** One piece on the Phaser scene: an image with a texture of its own, and the tweens that move it. */
import type Phaser from 'phaser';
import { faceKey, imageOf } from './faces.ts';
import { centreOf } from './geometry.ts';
import { Pen } from './pen.ts';
import type { Picture, Piece, Pose, Step } from './piece.ts';

/** Room around a piece's box for outlines, shadows and a bubble's tail. */
const BLEED = 10;

let texturesMade = 0;

export class Actor {
  piece: Piece;
  readonly image: Phaser.GameObjects.Image;
  private readonly scene: Phaser.Scene;
  private readonly ratio: number;
  private readonly onRepaint: () => void;
  private painted = '';
  private canvas?: HTMLCanvasElement;
  private motion?: Phaser.Tweens.TweenChain;

  /** `ratio` is device pixels to a CSS pixel. `onRepaint` is called when a face arrives late. */
  constructor(scene: Phaser.Scene, piece: Piece, ratio: number, onRepaint: () => void) {
    this.scene = scene;
    this.piece = piece;
    this.ratio = ratio;
    this.onRepaint = onRepaint;
    this.image = scene.add.image(0, 0, '__DEFAULT');
  }

  paint(picture: Picture): void {
    const { width, height } = this.piece.box;
    const key = JSON.stringify([width, height, picture.look, picture.faces?.map(faceKey)]);
    if (key === this.painted) return;
    this.painted = key;
    this.draw(picture);
    const late = picture.faces?.map(imageOf).filter((image) => !image.complete) ?? [];
    for (const image of late) {
      image.addEventListener('load', () => {
        if (this.painted !== key) return;
        this.draw(picture);
        this.onRepaint();
      });
    }
  }

  private draw(picture: Picture): void {
    const { width, height } = this.piece.box;
    const canvas = document.createElement('canvas');
    // An even size puts the centre on a whole pixel, which keeps a resting piece sharp.
    canvas.width = 2 * Math.ceil((width / 2 + BLEED) * this.ratio);
    canvas.height = 2 * Math.ceil((height / 2 + BLEED) * this.ratio);
    // Painted once and then uploaded, so it is better kept off the graphics card.
    const context = canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new Error('This browser gave the stage no canvas.');
    context.translate(
      Math.round((canvas.width - width * this.ratio) / 2),
      Math.round((canvas.height - height * this.ratio) / 2),
    );
    context.scale(this.ratio, this.ratio);
    picture.paint(new Pen(context, width, height));

    const key = `piece ${texturesMade++}`;
    this.scene.textures.addImage(key, canvas as unknown as HTMLImageElement);
    const old = this.image.texture.key;
    this.image.setTexture(key);
    this.release(old);
    this.canvas = canvas;
  }

  private release(textureKey: string): void {
    if (!this.canvas) return;
    this.scene.textures.remove(textureKey);
    // Safari holds a canvas's memory long after the canvas is dropped.
    this.canvas.width = 0;
  }

  /** In device pixels, which is what the scene works in. */
  private properties({ dx = 0, dy = 0, scale = 1, stretch = 1, alpha = 1, angle = 0 }: Pose): Record<string, number> {
    const { box } = this.piece;
    const { x, y } = centreOf(box);
    return {
      x: Math.round((x + dx - (box.width * (1 - stretch)) / 2) * this.ratio),
      y: Math.round((y + dy) * this.ratio),
      scaleX: scale * stretch,
      scaleY: scale,
      alpha,
      angle,
    };
  }

  get moving(): boolean {
    return this.motion !== undefined;
  }

  private stop(): void {
    this.motion?.stop();
    this.motion = undefined;
  }

  pose(pose: Pose): void {
    this.stop();
    Object.assign(this.image, this.properties(pose));
  }

  move(steps: Step[], then?: () => void): void {
    this.stop();
    this.motion = this.scene.tweens.chain({
      targets: this.image,
      tweens: steps.map(({ time, delay = 0, ease = 'Sine.easeOut', ...pose }) => ({
        ...this.properties(pose),
        duration: time,
        delay,
        ease,
      })),
      onComplete: () => {
        this.motion = undefined;
        then?.();
      },
    });
  }

  destroy(): void {
    this.stop();
    this.painted = '';
    const { key } = this.image.texture;
    this.image.destroy();
    this.release(key);
  }
}
