/** The expert during a round: face, reliability, tokens, and the answer after a beat of thought. A tap asks. */
import type Phaser from 'phaser';
import { expertFace } from '../art/casting.ts';
import type { Look, Mood } from '../art/looks.ts';
import type { Ink, Pen } from '../art/pen.ts';
import type { ExpertContent } from '../content.ts';
import { type Box, boxAround, centreOf, type Point } from '../layout/geometry.ts';
import type { InterviewLayout } from '../layout/interview.ts';
import { Container } from '../phaser.ts';
import { COLORS } from '../tokens.ts';
import { Drawing } from './drawing.ts';
import { Label, Pill } from './label.ts';
import type { StageScene } from './stage-scene.ts';

const THINKING_TIME = 220;

const EXPERTS_CHAIR: Ink = { fill: COLORS.lilac, stroke: COLORS.violet };

/** A chair and whoever sits in it. Its pale back lets black hair show against a dark wall. */
export function paintSeated(pen: Pen, box: Box, look: Look | null, mirrored: boolean, chair = EXPERTS_CHAIR): void {
  const { x, y, width: size } = box;
  const [side, corner] = [size * 0.1, size * 0.26];
  const back = `M${x + side} ${y + size}V${y + corner}q0 ${-corner} ${corner} ${-corner}H${x + size - side - corner}q${corner} 0 ${corner} ${corner}V${y + size}`;
  pen.path(back, { ...chair, line: Math.max(1.5, size / 90), dashed: !look });
  if (look) pen.face(look, x + size / 2, y + size, size * 0.98, mirrored);
}

function paintBubble(pen: Pen, unit: number, pointsDown: boolean): void {
  const { width, height } = pen;
  const tail = pointsDown ? `M${width / 2 - 8} ${height - 0.5}l8 8l8 -8` : `M0.5 ${height * 0.6 - 7}l-8 7l8 7`;
  pen.card(14 * unit);
  pen.path(`${tail}z`, { fill: COLORS.card, stroke: COLORS.card, line: 1.6 });
  pen.path(tail, { stroke: COLORS.ink });
}

export function token(scene: StageScene, { x, y }: Point, radius: number): Pill {
  const ink = { fill: COLORS.violet, stroke: COLORS.ink, line: 1.5, color: COLORS.card };
  return new Pill(scene, boxAround(x, y, 2 * radius), '?', ink).setName('token');
}

/** What is left of a token: a ring, or for a stranger's answer a tick or a cross. */
function spentToken(scene: StageScene, { x, y }: Point, radius: number, isRight?: boolean): Drawing {
  const tick = scene.setup.isMirrored ? 'M14.5 10.5l-3 3-6-7' : 'M5.5 10.5l3 3 6-7';
  const paint = (pen: Pen): void => {
    if (isRight === undefined) pen.box(pen.whole, radius, { stroke: '#8b9094', line: 1.5, dashed: true });
    else {
      pen.box(pen.whole, radius, { fill: isRight ? COLORS.green : COLORS.rust, stroke: COLORS.ink, line: 1.5 });
      pen.onGrid(20, () => pen.path(isRight ? tick : 'M6.5 6.5l7 7m0-7l-7 7', { stroke: COLORS.card, line: 2.4 }));
    }
  };
  return new Drawing(scene, boxAround(x, y, 2 * radius), paint).setName(
    isRight === undefined ? 'ring' : isRight ? 'right' : 'wrong',
  );
}

export class SeatedExpert extends Container {
  declare scene: StageScene;
  private readonly layout: InterviewLayout;
  private readonly portrait: Drawing;
  private readonly speech: Phaser.GameObjects.Container;
  private readonly plate: Phaser.GameObjects.Container;
  private readonly tappable: Drawing[];
  private shown?: ExpertContent;
  private mood?: Mood;

  constructor(scene: StageScene, layout: InterviewLayout, onTap: () => void) {
    super(scene);
    const { unit, wide } = layout;
    this.layout = layout;
    this.portrait = new Drawing(scene, layout.expertFace).setName('portrait');
    this.speech = new Container(scene).setName('speech');
    this.plate = new Container(scene).setName('plate');
    this.tappable = [
      this.portrait,
      new Drawing(scene, layout.speech, (pen) => paintBubble(pen, unit, wide)),
      ...(wide ? [new Drawing(scene, layout.plate, (pen) => pen.card(14 * unit))] : []),
    ];
    this.setName('expert').add([...this.tappable, this.speech, this.plate]);
    for (const part of this.tappable) part.onTap(onTap);
  }

  private setMood(mood: Mood, { look }: ExpertContent): void {
    if (mood === this.mood) return;
    this.mood = mood;
    // On a wide stage the expert turns to face the candidate.
    this.portrait.paint((pen) => paintSeated(pen, pen.whole, expertFace(look, mood), this.layout.wide));
  }

  /** Returns where the next token to be spent would lie. */
  private *showPlate({ reliability, asks, asksLeft, checks }: ExpertContent): Generator<undefined, Point> {
    const { scene } = this;
    const { plate, unit, wide } = this.layout;
    const radius = Math.max(7, (wide ? 12 : asks > 4 ? 9 : 10) * unit);
    const gap = radius * 2.4;
    const areCounted = asks * gap > plate.width * (wide ? 0.9 : 0.52);
    const width = areCounted ? 3 * gap : asks * gap;
    const middle = centreOf(plate);
    const row = wide
      ? { x: middle.x - width / 2, y: plate.y + plate.height * 0.69 }
      : { x: plate.x + plate.width - width, y: middle.y };
    const slot = (ask: number): Point => ({ x: row.x + gap * (ask + 0.5), y: row.y });
    const color = wide ? COLORS.ink : scene.colors.ink;
    const type = { size: Math.max(12, (wide ? 17 : 14) * unit), bold: true, color, fit: plate.width - 14 };
    this.plate.removeAll(true).add(
      wide
        ? new Label(scene, { x: middle.x, y: plate.y + plate.height * 0.3 }, reliability, type)
        : new Label(scene, { x: plate.x + 4, y: middle.y }, reliability, {
            ...type,
            anchor: 0,
            fit: type.fit - width,
          }),
    );
    if (areCounted) {
      const count = new Label(scene, { x: row.x + gap * 1.1, y: row.y }, `× ${asksLeft}`, {
        ...type,
        anchor: 0,
        fit: 2 * gap,
      });
      this.plate.add([token(scene, slot(0), radius), count]);
      return slot(0);
    }
    for (let ask = 0; ask < asks; ask++) {
      yield;
      // The last token is the first to be spent.
      this.plate.add(
        ask < asksLeft ? token(scene, slot(ask), radius) : spentToken(scene, slot(ask), radius, checks[asks - 1 - ask]),
      );
    }
    return slot(asksLeft);
  }

  /** Returns the reply. */
  private showSpeech({ question, reply, hasAnswered, checks }: ExpertContent): Label {
    const { speech, unit, wide } = this.layout;
    const fit = speech.width - 18;
    const lineAt = (share: number): Point => ({ x: centreOf(speech).x, y: speech.y + speech.height * share });
    const asked = { size: Math.max(12, (wide ? 17 : 14.5) * unit), color: COLORS.muted, fit };
    const type = hasAnswered ? { size: speech.height * 0.4, heading: true } : { size: asked.size * 1.1, bold: true };
    const isRight = hasAnswered ? checks.at(-1) : undefined;
    const color = isRight === undefined ? COLORS.violet : isRight ? COLORS.green : COLORS.rust;
    const label = new Label(this.scene, lineAt(0.67), reply, { ...type, color, fit });
    this.speech.removeAll(true).add([new Label(this.scene, lineAt(hasAnswered ? 0.27 : 0.33), question, asked), label]);
    return label;
  }

  *show(expert: ExpertContent, canBeAsked: boolean): Generator<undefined> {
    const { scene, shown, portrait } = this;
    const isJustAsked = scene.animated && expert.hasAnswered && shown?.asksLeft === expert.asksLeft + 1;
    const mood = expert.hasAnswered ? 'speaking' : 'idle';
    for (const { input } of this.tappable) if (input) input.enabled = canBeAsked;
    if (JSON.stringify(expert) === JSON.stringify(shown)) return;
    this.shown = expert;
    const reply = this.showSpeech(expert);
    yield;
    const spentFrom =
      (expert.asksLeft !== shown?.asksLeft || `${expert.checks}` !== `${shown.checks}`) &&
      (yield* this.showPlate(expert));
    yield;
    this.setMood(isJustAsked ? 'thinking' : mood, expert);
    if (!isJustAsked || !spentFrom) return;

    scene.popIn(reply, THINKING_TIME);
    const spent = token(scene, spentFrom, 12 * this.layout.unit).setName('spent');
    this.add(spent);
    const alpha = { value: 0, ease: 'Quint.easeIn' };
    scene.dismiss(spent, { x: portrait.x, y: portrait.y, angle: 270 }, { duration: THINKING_TIME, alpha });
    const speak = (): unknown => this.shown === expert && this.setMood(mood, expert);
    scene.tweens.addCounter({ duration: THINKING_TIME, onComplete: speak });
  }
}
