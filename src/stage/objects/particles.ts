/** Stars for a new leader, and confetti for a win. Each emitter is gone with its last particle. */
import type Phaser from 'phaser';
import { CANDIDATES } from '../art/looks.ts';
import type { Pen } from '../art/pen.ts';
import { type Box, centreOf } from '../layout/geometry.ts';
import { ParticleEmitter } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { discard, paintTexture } from './drawing.ts';
import type { StageScene } from './stage-scene.ts';

type Shape = (pen: Pen, x: number, size: number) => void;

const star: Shape = (pen, x, size) =>
  pen.star(x, size / 2, size * 0.42, { fill: COLORS.gold, stroke: COLORS.ink, line: 1.5 });

const strip =
  (fill: string): Shape =>
  (pen, x, size) =>
    pen.box({ x: x - size * 0.36, y: size * 0.3, width: size * 0.72, height: size * 0.4 }, 1.5, { fill });

/** Canvas cannot tint, so each shape has a frame of its own. */
function emitter(
  scene: StageScene,
  shapes: Shape[],
  size: number,
  config: Phaser.Types.GameObjects.Particles.ParticleEmitterConfig,
): Phaser.GameObjects.Particles.ParticleEmitter {
  const paint = (pen: Pen): void => {
    for (const [index, shape] of shapes.entries()) shape(pen, size * (index + 0.5), size);
  };
  const texture = paintTexture(scene, { width: size * shapes.length, height: size }, paint, 0);
  const { width, height } = texture.source[0];
  const cell = Math.floor(width / shapes.length);
  const frame = [...shapes.keys()];
  for (const index of frame) texture.add(index, 0, index * cell, 0, cell, height);
  const made = new ParticleEmitter(scene, 0, 0, texture.key, { frame, emitting: false, ...config });
  made.once('complete', () => made.destroy()).once('destroy', () => discard(texture));
  return scene.add.existing(made);
}

export function starBurst(scene: StageScene, around: Box, delay: number): void {
  if (!scene.animated) return;
  const { x, y } = centreOf(around);
  const scale = 1 / scene.setting.ratio;
  const count = 12;
  const stars = emitter(scene, [star], Math.max(18, Math.round(around.width * 0.13)), {
    delay,
    lifespan: 420,
    rotate: { start: 0, end: 140 },
    scale: { start: scale, end: scale * 0.2, ease: 'Quad.easeIn' },
    alpha: { onEmit: () => 0, onUpdate: () => 1 },
  }).setName('stars');
  for (let index = 0; index < count; index++) {
    const angle = (2 * Math.PI * (index + 0.3)) / count;
    const [dx, dy] = [(Math.sin(angle) * around.width) / 2, (-Math.cos(angle) * around.height) / 2];
    const speed = index % 2 ? 0.8 : 1.3;
    const particle = stars.explode(1, x + dx, y + dy);
    if (particle) Object.assign(particle, { velocityX: dx * speed, velocityY: dy * speed });
  }
}

/** Confetti flies from both bottom corners, up and over the middle. */
export function confetti(scene: StageScene, unit: number): void {
  if (!scene.animated) return;
  const { size, ratio } = scene.setting;
  const shapes = [star, strip(COLORS.gold), ...CANDIDATES.clothing.map(strip)];
  const lift = size.height * 2.5;
  for (const side of [-1, 1]) {
    const across = [-side * size.width * 0.05, -side * size.width * 0.7];
    emitter(scene, shapes, Math.round(22 * unit), {
      lifespan: 1700,
      speedX: { min: Math.min(...across), max: Math.max(...across) },
      speedY: { min: -lift, max: -lift * 0.45 },
      gravityY: size.height * 3,
      rotate: { onEmit: () => Math.random() * 360, onUpdate: (particle) => particle.angle + side * 7 },
      scale: { min: 0.6 / ratio, max: 1 / ratio },
    })
      .setName('confetti')
      .explode(45, (size.width * (1 + side)) / 2, size.height);
  }
}
