import { firmOf } from '../../../game/firm.ts';
import type { RoundReview } from '../../../solver/review.ts';
import { scoreIn } from '../../../solver/score.ts';
import { fetchArt } from '../../../stage/art/trades/fetch.ts';
import { GAME_NAME } from '../../../words/challenge.ts';
import { endingTitle, t } from '../../../words/firm.ts';
import { solByName } from '../../../words/result.ts';
import { t as shareWords } from '../../../words/share.ts';
import { type Attempt, facesOf } from '../../platform/storage/attempts.ts';
import { tradeIn } from './staffing.ts';
import { photoCode, photoOf } from './team-photo.tsx';

/** The picture that goes with a firm's link. Any other game has none. */
export async function pictureToShare(game: Attempt, reviews: RoundReview[]): Promise<File | undefined> {
  const [firm, ending] = [firmOf(game.challenge), reviews.at(-1)?.ending];
  if (!firm || !ending) return undefined;
  const premises = { firm, faces: facesOf(game) };
  const trade = tradeIn(premises);
  const [art, { postcardOf }] = await Promise.all([fetchArt(trade), photoCode()]);
  const picture = await postcardOf({
    title: endingTitle(trade, ending.opened),
    own: photoOf({ premises, hires: reviews.map(({ player }) => player) }, art),
    solversTitle: t(ending.solverOpened ? 'end.otherOpened' : 'end.otherFolded', { name: solByName(true).name }),
    solvers: photoOf({ premises, hires: ending.solversHires, isSolvers: true }, art),
    footer: `${GAME_NAME} · ${shareWords('text.score', { score: scoreIn(reviews) })}`,
  });
  return picture ? new File([picture], `best-so-far-${trade}.png`, { type: picture.type }) : undefined;
}
