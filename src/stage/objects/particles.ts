/** Stars for a new leader, and confetti for a win. Each burst is gone when its time is up. */
import type Phaser from 'phaser';
import { CANDIDATES } from '../art/looks.ts';
import type { Pen } from '../art/pen.ts';
import { type Box, centreOf } from '../layout/geometry.ts';
import { Container, Image } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { discard, paintTexture } from './drawing.ts';
import type { StageScene } from './stage-scene.ts';

type Shape = (pen: Pen, size: number) => void;

const star: Shape = (pen, size) =>
  pen.star(size / 2, size / 2, size * 0.42, { fill: COLORS.gold, stroke: COLORS.ink, line: 1.5 });

const strip =
  (fill: string): Shape =>
  (pen, size) =>
    pen.box({ x: size * 0.14, y: size * 0.3, width: size * 0.72, height: size * 0.4 }, 1.5, { fill });

/** Where one particle is, so many seconds into its flight. */
type Flight = (seconds: number) => Pick<Phaser.GameObjects.Image, 'x' | 'y' | 'angle' | 'scale'>;

interface Burst {
  name: string;
  shapes: Shape[];
  size: number;
  flights: Flight[];
  seconds: number;
  delay?: number;
}

function burst(scene: StageScene, { name, shapes, size, flights, seconds, delay = 0 }: Burst): void {
  if (!scene.animated) return;
  const textures = shapes.map((shape) =>
    paintTexture(scene, { width: size, height: size }, (pen) => shape(pen, size), 0),
  );
  const particles = flights.map((_, index) =>
    new Image(scene, 0, 0, textures[index % textures.length].key).setScale(0),
  );
  const all = scene.add.existing(new Container(scene, 0, 0, particles).setName(name));
  all.once('destroy', () => textures.map(discard));
  scene.tweens.addCounter({
    to: seconds,
    duration: 1000 * seconds,
    delay,
    onUpdate(tween) {
      for (const [index, flight] of flights.entries()) Object.assign(particles[index], flight(tween.getValue() ?? 0));
    },
    onComplete: () => all.destroy(),
  });
}

const STARS = 12;

export function starBurst(scene: StageScene, around: Box, delay: number): void {
  const [{ x, y }, seconds] = [centreOf(around), 0.42];
  const flights = Array.from({ length: STARS }, (_, index): Flight => {
    const angle = (2 * Math.PI * (index + 0.3)) / STARS;
    const [dx, dy] = [(Math.sin(angle) * around.width) / 2, (-Math.cos(angle) * around.height) / 2];
    const speed = index % 2 ? 0.8 : 1.3;
    return (time) => ({
      x: x + dx * (1 + speed * time),
      y: y + dy * (1 + speed * time),
      angle: (140 * time) / seconds,
      scale: (1 - 0.8 * (time / seconds) ** 2) / scene.setup.ratio,
    });
  });
  const size = Math.max(18, Math.round(around.width * 0.13));
  burst(scene, { name: 'stars', shapes: [star], size, flights, seconds, delay });
}

const between = (low: number, high: number): number => low + Math.random() * (high - low);

/** Confetti flies from both bottom corners, up and over the middle. */
export function confetti(scene: StageScene, unit: number): void {
  const { size, ratio } = scene.setup;
  // Each piece turns, which is slow to draw without a graphics card.
  const flights = Array.from({ length: scene.isSoftware ? 36 : 90 }, (_, index): Flight => {
    const side = index % 2 ? 1 : -1;
    const [across, lift, turn, scale] = [between(0.05, 0.7), between(1.1, 2.5), between(0, 360), between(0.6, 1)];
    return (time) => ({
      x: size.width * ((1 + side) / 2 - side * across * time),
      y: size.height * (1 - lift * time + 1.5 * time ** 2),
      angle: turn + side * 420 * time,
      scale: scale / ratio,
    });
  });
  const shapes = [star, strip(COLORS.gold), ...CANDIDATES.clothing.map(strip), star];
  burst(scene, { name: 'confetti', shapes, size: Math.round(22 * unit), flights, seconds: 1.7 });
}
