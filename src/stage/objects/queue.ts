/** The line of candidates along the top: a star for each past contender, and under it what the expert said. */
import type Phaser from 'phaser';
import type { AnswerLabel } from '../content.ts';
import { answerTags } from '../layout/answers.ts';
import { boxAround, clamp } from '../layout/geometry.ts';
import type { QueueLayout } from '../layout/interview.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { answerPill, Pill } from './label.ts';
import type { StageScene } from './stage-scene.ts';

interface LineSoFar {
  count: number;
  now: number;
  contenders: number[];
  said: AnswerLabel[];
}

/** Closer together than this, the dots become a bar. */
const LEAST_GAP = 11;

export class Queue extends Container {
  declare scene: StageScene;
  private readonly area: QueueLayout;
  private readonly unit: number;
  private readonly line: Drawing;
  /** The stars and the answers, by what they show and where. */
  private marks = new Map<string, Phaser.GameObjects.GameObject>();
  private marker?: Pill;
  private now = 0;

  constructor(scene: StageScene, area: QueueLayout, unit: number) {
    super(scene);
    this.area = area;
    this.unit = unit;
    this.line = new Drawing(scene, { ...area, height: area.height - area.tagHeight });
    this.setName('queue').add(this.line);
  }

  private get rowHeight(): number {
    return this.area.height - this.area.tagHeight;
  }

  private paintLine(count: number, gap: number, xOf: (candidate: number) => number): void {
    const { grey, card } = this.scene.colors;
    const [met, waiting] = [{ fill: grey }, { fill: card, stroke: grey, line: 1.5 }];
    this.line.paint((pen) => {
      const [middle, radius] = [pen.height / 2, Math.max(4, 5 * this.unit)];
      if (gap < LEAST_GAP) {
        const track = { x: 0, y: middle - radius, width: pen.width, height: 2 * radius };
        pen.box(track, radius, waiting, () => pen.box({ ...track, width: xOf(this.now) - this.area.x }, 0, met));
        return;
      }
      for (let candidate = 1; candidate <= count; candidate++) {
        const isMet = candidate <= this.now;
        pen.disc(xOf(candidate) - this.area.x, middle, gap * (isMet ? 0.2 : 0.36), isMet ? met : waiting);
      }
    });
  }

  private moveMarker(x: number, isContender: boolean): void {
    const { scene, area, rowHeight, now } = this;
    const height = rowHeight - 2;
    const width = height + Math.max(0, `${now}`.length - 2) * height * 0.35;
    const box = boxAround(
      clamp(x, area.x + width / 3, area.x + area.width - width / 3),
      area.y + rowHeight / 2,
      width,
      height,
    );
    const ink = isContender
      ? { fill: COLORS.gold, stroke: COLORS.ink, color: COLORS.ink }
      : { fill: scene.colors.ink, color: scene.colors.card };
    const old = this.marker;
    this.marker = new Pill(scene, box, `${now}`, ink).setName('marker');
    this.add(this.marker);
    if (old) scene.enter(this.marker, { x: old.x });
    old?.destroy();
  }

  *show({ count, now, contenders, said }: LineSoFar): Generator<undefined> {
    const { scene, area, unit, rowHeight } = this;
    const gap = Math.min(32 * unit, area.width / count);
    const xOf = (candidate: number): number => area.x + (area.width - gap * count) / 2 + gap * (candidate - 0.5);
    const old = this.marks;
    this.marks = new Map();
    const keep = (key: string, make: () => Phaser.GameObjects.GameObject, delay = 0): void => {
      const mark = old.get(key) ?? make();
      this.marks.set(key, mark);
      if (old.delete(key)) return;
      this.add(mark);
      scene.popIn(mark, delay);
    };
    for (const candidate of contenders.filter((each) => each < now)) {
      const size = clamp(gap * 1.1, rowHeight * 0.7, rowHeight * 0.92);
      const box = boxAround(xOf(candidate), area.y + rowHeight / 2, size);
      const ink = { fill: COLORS.gold, stroke: COLORS.ink, line: 1.25 };
      keep(`star ${candidate}`, () =>
        new Drawing(scene, box, (pen) => pen.star(size / 2, size / 2, size / 2, ink))
          .setName('leader')
          .setData({ candidate }),
      );
      yield;
    }
    const { tagHeight: height } = area;
    for (const tag of answerTags(said, { xOf, low: 2, high: area.width + 2 * area.x - 2, height })) {
      const box = boxAround(tag.x, area.y + rowHeight + height / 2, tag.width - 1, height);
      keep(`${tag.text} ${tag.x}`, () => answerPill(scene, box, tag), tag.candidate === now ? 220 : 0);
      yield;
    }
    for (const mark of old.values()) mark.destroy();
    if (now === this.now) return;
    this.now = now;
    this.paintLine(count, gap, xOf);
    yield;
    this.moveMarker(xOf(now), contenders.includes(now));
  }
}
