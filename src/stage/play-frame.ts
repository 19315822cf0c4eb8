import { cardPicture, faceOf, starBurst, walkIn } from './card.ts';
import { expertPieces } from './expert.ts';
import { ladderPieces } from './ladder.ts';
import { playLayout } from './layout.ts';
import type { Frame, Piece } from './piece.ts';
import { deskPiece, queuePieces } from './room.ts';
import type { PlayShot, Size } from './shots.ts';

export function playFrame(shot: PlayShot, size: Size): Frame {
  const { cast, card, expert } = shot;
  const layout = playLayout(size, expert !== null);
  const leads = shot.ladder[0] === card.candidate;
  const tone = leads ? 'best' : 'plain';
  const id = `card ${card.candidate} ${cast.key}`;
  const candidate: Piece = {
    id,
    box: layout.card,
    picture: cardPicture(cast, card, tone, 'idle'),
    enter: walkIn(layout.card.width * 0.6),
    exit: {
      picture: cardPicture(cast, card, tone, 'sorry'),
      step: { time: 250, dx: -layout.card.width * 0.75, dy: 26, angle: -8, scale: 0.85, alpha: 0, ease: 'Quad.easeIn' },
    },
  };
  return {
    pieces: [
      deskPiece(size, layout.deskTop),
      ...queuePieces(layout, cast.size, card.candidate, shot.asked),
      ...ladderPieces(shot, layout),
      ...(expert ? expertPieces(expert, layout) : []),
      // The first candidate leads by default, which is nothing to cheer.
      ...(leads && card.candidate > 1 ? starBurst(id, layout.card, 120) : []),
      candidate,
    ],
    soon: [
      faceOf(cast, card.candidate + 1),
      faceOf(cast, card.candidate, 'sorry'),
      faceOf(cast, card.candidate, 'delighted'),
      ...(expert ? [{ expert: expert.look, mood: 'speaking' as const }] : []),
    ],
  };
}
