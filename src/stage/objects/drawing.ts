/** A picture that is inked once into a texture of its own, and is then as cheap as any image. */
import type Phaser from 'phaser';
import { Pen } from '../art/pen.ts';
import { type Box, centreOf, type Size } from '../layout/geometry.ts';
import { DEAD_ZONE } from '../layout/swipe.ts';
import { Image, Rectangle } from '../phaser.ts';
import type { StageScene } from './stage-scene.ts';

/** Room around a drawing for outlines, shadows and a bubble's tail. */
const MARGIN = 9;

const [LINEAR, NEAREST] = [0, 1];

let texturesMade = 0;

export function paintTexture(
  scene: StageScene,
  size: Size,
  paint: (pen: Pen) => void,
  margin = MARGIN,
): Phaser.Textures.Texture {
  const { ratio } = scene.setup;
  const canvas = document.createElement('canvas');
  // An even size puts the centre on a whole pixel.
  canvas.width = 2 * Math.ceil((size.width / 2 + margin) * ratio);
  canvas.height = 2 * Math.ceil((size.height / 2 + margin) * ratio);
  // Painted once and then uploaded, so it is better kept off the graphics card.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser gave the stage no canvas.');
  context.translate(
    Math.round((canvas.width - size.width * ratio) / 2),
    Math.round((canvas.height - size.height * ratio) / 2),
  );
  context.scale(ratio, ratio);
  paint(new Pen(context, size));
  // A browser only notes the strokes until a pixel is wanted. Asking for one inks them now, and not in the next frame.
  context.getImageData(0, 0, 1, 1);
  // As an image: Phaser would read a canvas's pixels back, and keep a copy.
  const texture = scene.textures.addImage(`drawing ${texturesMade++}`, canvas as unknown as HTMLImageElement);
  return texture as Phaser.Textures.Texture;
}

export function discard(texture: Phaser.Textures.Texture): void {
  const canvas = texture.getSourceImage() as HTMLCanvasElement;
  texture.destroy();
  // Safari holds a canvas's memory long after the canvas is dropped.
  canvas.width = 0;
}

export class Drawing extends Image {
  declare scene: StageScene;
  private readonly box: Box;
  private painted?: Phaser.Textures.Texture;

  constructor(scene: StageScene, box: Box, paint?: (pen: Pen) => void) {
    const { x, y } = scene.snap(centreOf(box));
    super(scene, x, y, '__DEFAULT');
    this.box = box;
    this.once('destroy', () => this.painted && discard(this.painted));
    if (paint) this.paint(paint);
  }

  paint(paint: (pen: Pen) => void): this {
    const { ratio } = this.scene.setup;
    const old = this.painted;
    this.painted = paintTexture(this.scene, this.box, paint);
    this.painted.source[0].resolution = ratio;
    this.setTexture(this.painted.key);
    this.setSize(this.frame.width / ratio, this.frame.height / ratio).updateDisplayOrigin();
    if (old) discard(old);
    return this;
  }

  /** Phaser calls this under Canvas. Smoothing is slow there, and only needed for what is turned or scaled. */
  renderCanvas(
    renderer: Phaser.Renderer.Canvas.CanvasRenderer,
    _: this,
    camera: Phaser.Cameras.Scene2D.Camera,
    parent?: Phaser.GameObjects.Components.TransformMatrix,
  ): void {
    const isPlain = this.rotation === 0 && this.scaleX === 1 && (!parent || parent.a === 1);
    this.frame.source.scaleMode = isPlain ? NEAREST : LINEAR;
    camera.addToRenderList(this);
    renderer.batchSprite(this, this.frame, camera, parent);
  }

  /** A tap begins and ends in one place, so a scroll or a drag that ends here is none. */
  onTap(then: () => void): this {
    const { press, ratio } = this.scene.setup;
    const { width, height } = this.box;
    const isWithin = (_: unknown, x: number, y: number): boolean =>
      Math.abs(x - this.width / 2) < width / 2 && Math.abs(y - this.height / 2) < height / 2;
    this.setInteractive({ hitArea: this.box, hitAreaCallback: isWithin, useHandCursor: true });
    return this.on('pointerup', (pointer: Phaser.Input.Pointer) => {
      if (pointer.getDistance() / ratio < DEAD_ZONE && !pointer.wasCanceled && press.spend()) then();
    });
  }

  /** Makes it turn about a point that is given in shares of its box, and leaves it where it is. */
  hingeAt(across: number, down: number): this {
    const shift = this.scene.snap({ x: (across - 0.5) * this.box.width, y: (down - 0.5) * this.box.height });
    this.setDisplayOrigin(this.width / 2 + shift.x, this.height / 2 + shift.y);
    return this.setPosition(this.x + shift.x, this.y + shift.y);
  }
}

/** A plain stretch of colour, which needs no texture. */
export function colorBlock(scene: StageScene, box: Box, color: string, alpha = 1): Phaser.GameObjects.Rectangle {
  const [from, to] = [scene.snap(box), scene.snap({ x: box.x + box.width, y: box.y + box.height })];
  const fill = Number.parseInt(color.slice(1), 16);
  return new Rectangle(scene, from.x, from.y, to.x - from.x, to.y - from.y, fill, alpha).setOrigin(0);
}
