/** The expert during a round: face, reliability, tokens, and the answer after a beat of thought. */
import type { Face } from './faces.ts';
import { type Box, boxAround, centreOf } from './geometry.ts';
import type { PlayLayout } from './layout.ts';
import type { Pen } from './pen.ts';
import { type Piece, popIn } from './piece.ts';
import type { ExpertShot } from './shots.ts';
import { COLORS } from './tokens.ts';

const THINKING_TIME = 220;

function token(pen: Pen, x: number, y: number, radius: number): void {
  pen.disc(x, y, radius, { fill: COLORS.violet, stroke: COLORS.ink, line: 1.5 });
  pen.text('?', x, y, { size: radius * 1.35, weight: 800, color: COLORS.card });
}

function tokenRow(pen: Pen, { asks, asksLeft }: ExpertShot, y: number, radius: number): void {
  const gap = radius * 2.5;
  if (asks * gap > pen.width - 16) {
    token(pen, pen.width / 2 - radius * 1.6, y, radius);
    pen.text(`× ${asksLeft}`, pen.width / 2, y, { size: radius * 1.6, weight: 800, align: 'left' });
    return;
  }
  for (let ask = 0; ask < asks; ask++) {
    const x = pen.width / 2 + gap * (ask - (asks - 1) / 2);
    if (ask < asksLeft) token(pen, x, y, radius);
    else pen.disc(x, y, radius, { stroke: '#8b9094', line: 1.5, dashed: true });
  }
}

function platePiece(expert: ExpertShot, { plate, unit, wide }: PlayLayout): Piece {
  const [textY, tokenY] = wide ? [0.3, 0.69] : [0.54, 0.8];
  return {
    id: 'plate',
    box: plate,
    picture: {
      look: [expert.reliability, expert.asks, expert.asksLeft],
      paint(pen) {
        pen.card(14 * unit, COLORS.card);
        const size = Math.max(12, (wide ? 17 : 14.5) * unit);
        pen.text(expert.reliability, pen.width / 2, pen.height * textY, { size, weight: 700, fit: pen.width - 14 });
        tokenRow(pen, expert, pen.height * tokenY, Math.max(7, (wide ? 12 : 10) * unit));
      },
    },
  };
}

/** On a wide stage a bubble holds the question and the answer. On an upright one, the answer replaces the question. */
function speechPieces({ question, answer, asksLeft }: ExpertShot, layout: PlayLayout): Piece[] {
  const { speech, unit, wide } = layout;
  const fit = speech.width - 18;
  const type = { size: Math.max(12, (wide ? 17 : 14.5) * unit), color: COLORS.muted, fit };
  const bubble: Piece = {
    id: 'question',
    box: speech,
    picture: {
      look: [question, answer === null],
      paint(pen) {
        const { width, height } = pen;
        if (wide) {
          pen.card(16 * unit, COLORS.card);
          pen.path(`M${width / 2 - 9} ${height - 1}l9 9l9 -9`, { fill: COLORS.card });
          pen.path(`M${width / 2 - 8} ${height}l8 8l8 -8`, { stroke: COLORS.ink });
        }
        if (answer === null) pen.lines(question, width / 2, height / 2, type);
        else if (wide) pen.text(question, width / 2, height * 0.26, type);
      },
    },
  };
  if (answer === null) return [bubble];

  const box: Box = wide ? { ...speech, y: speech.y + speech.height * 0.4, height: speech.height * 0.52 } : speech;
  const saying = (text: string): Piece['picture'] => ({
    look: [text],
    paint: (pen) =>
      pen.text(text, pen.width / 2, pen.height / 2, {
        size: pen.height * 0.7,
        heading: true,
        color: COLORS.violet,
        fit,
      }),
  });
  const thinking = { from: {}, steps: [{ time: 60, delay: THINKING_TIME - 60, alpha: 0 }] };
  return [
    bubble,
    { id: `thinking ${asksLeft}`, box, picture: saying('…'), fleeting: true, enter: thinking },
    { id: `answer ${asksLeft}`, box, picture: saying(answer), enter: popIn(THINKING_TIME) },
  ];
}

function spentToken({ asksLeft }: ExpertShot, { plate, expertFace, unit }: PlayLayout): Piece {
  const [from, to, radius] = [centreOf(plate), centreOf(expertFace), 12 * unit];
  return {
    id: `token ${asksLeft}`,
    box: boxAround(to.x, to.y, 2 * radius),
    fleeting: true,
    picture: { look: [], paint: (pen) => token(pen, radius, radius, radius) },
    enter: {
      from: { dx: from.x - to.x, dy: from.y - to.y + plate.height / 4 },
      steps: [
        { time: 170, scale: 1.5, angle: 180, ease: 'Quad.easeOut' },
        { time: 80, scale: 0.4, alpha: 0, angle: 270 },
      ],
    },
  };
}

export function expertPieces(expert: ExpertShot, layout: PlayLayout): Piece[] {
  const speaking = expert.answer !== null;
  const face: Face = { expert: expert.look, mood: speaking ? 'speaking' : 'idle' };
  const nod = { from: {}, steps: [{ time: THINKING_TIME / 2, dy: 5, angle: -3 }, { time: THINKING_TIME / 2 }] };
  const portrait: Piece = {
    id: speaking ? `expert ${expert.asksLeft}` : 'expert',
    box: layout.expertFace,
    // On a wide stage the expert turns to face the candidate.
    picture: {
      look: [],
      faces: [face],
      paint: (pen) => pen.face(face, pen.width / 2, pen.height, pen.height, layout.wide),
    },
    enter: speaking ? nod : undefined,
  };
  return [
    portrait,
    platePiece(expert, layout),
    ...speechPieces(expert, layout),
    ...(speaking ? [spentToken(expert, layout)] : []),
  ];
}
