import { cardPicture, faceOf, walkIn } from './card.ts';
import { boxAround } from './geometry.ts';
import { playLayout } from './layout.ts';
import type { Frame, Piece } from './piece.ts';
import { deskPiece, queuePieces } from './room.ts';
import type { ParadeShot, Size } from './shots.ts';

export function paradeFrame({ cast, hire, visitor, waiting }: ParadeShot, size: Size): Frame {
  const layout = playLayout(size, false);
  const width = Math.min(layout.card.width, size.width * 0.45);
  const height = Math.min(layout.card.height, width * 1.5);
  const middle = layout.card.y + layout.card.height / 2;
  const apart = Math.min(width * 0.68, size.width * 0.24);
  const pieces: Piece[] = [
    deskPiece(size, Math.min(layout.deskTop, middle + height * 0.36)),
    ...queuePieces(layout, cast.size, (visitor ?? hire).candidate, []),
    {
      // The same id as during play, so that the card slides aside.
      id: `card ${hire.candidate} ${cast.key}`,
      box: boxAround(size.width / 2 - (visitor ? apart : 0), middle, width, height),
      picture: cardPicture(
        cast,
        hire,
        hire.stillBest ? 'best' : 'plain',
        hire.stillBest || !visitor ? 'delighted' : 'sorry',
      ),
    },
  ];
  if (visitor) {
    pieces.push({
      id: `visitor ${visitor.candidate}`,
      box: boxAround(size.width / 2 + apart, middle, width, height),
      picture: cardPicture(cast, visitor, visitor.better ? 'threat' : 'plain', 'idle', true),
      enter: walkIn(width * 0.7),
      exit: { step: { time: 160, dy: 50, scale: 0.85, alpha: 0 } },
    });
  }
  return { pieces, soon: [faceOf(cast, hire.candidate, 'sorry'), ...waiting.map((next) => faceOf(cast, next))] };
}
