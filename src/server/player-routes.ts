import { type Context, Hono } from 'hono';
import * as v from 'valibot';
import { parseGuess } from '../classroom/lessons/answers.ts';
import { QUESTION_NAMES, QUESTIONS } from '../classroom/lessons/questions.ts';
import { missedRounds } from '../classroom/pace.ts';
import {
  awaitedBy,
  gameOf,
  movesAfter,
  ownMoveAtStep,
  type Room,
  type RoomPlayer,
  type RoomView,
  reviewsDue,
  roomView,
  type Seated,
  takesGuesses,
  withGuess,
} from '../classroom/room.ts';
import { isFinished } from '../game/moves.ts';
import { type Action, firstMoveOf, LETTER } from '../game/round.ts';
import { parseName, parseWhole } from '../game/values.ts';
import type { Work } from '../game/work.ts';
import { roomCode } from '../links/room-code.ts';
import { type RoundReview, reviewing } from '../solver/review.ts';
import { serverWords as t } from '../words/terminal-words.ts';
import { seatCodeOf } from './keys.ts';
import { Allowance, WRONG_CODES } from './limits.ts';
import { Movers } from './movers.ts';
import { Refusal, refusalOf } from './refusal.ts';
import { addressOf, bodyOf, codeOf, type Env, keyOf } from './request.ts';
import type { Rooms, Seat } from './rooms.ts';
import type { Turns } from './turns.ts';
import type { Waiting } from './waiting.ts';

const JOIN = v.object({ name: v.string(), ticket: v.optional(v.pipe(v.string(), v.minLength(16))) });
const SEAT = v.object({ seatCode: v.string() });
const MOVE = v.object({
  step: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  move: v.picklist(['pass', 'ask', 'hire', 'skip']),
});

const VOTE = v.object({ id: v.number(), move: v.picklist(['pass', 'ask', 'hire']) });

const GUESS = v.object({ question: v.picklist(QUESTION_NAMES), guess: v.union([v.string(), v.number()]) });

const closed = (): Refusal => refusalOf(403, 'player.closed');

const viewFrom = ({ room, player }: Seat): RoomView => roomView(room, player, Date.now());

/** The player after the move, which is the same player if it has been made already. */
function afterMove(room: Room, player: RoomPlayer, step: number, action: Action): RoomPlayer {
  const made = player.moves.join('');
  const game = gameOf(room.challenge, player);
  if (ownMoveAtStep(game, step) === LETTER[firstMoveOf(action)]) return player;
  if (step !== made.length) throw new Refusal(409, t('player.staleStep', { step: `${made.length}`, sent: `${step}` }));
  if (room.state === 'closed') throw closed();
  if (room.state === 'paused') throw new Refusal(423, t('player.paused'));
  if (awaitedBy(game, room)) throw new Refusal(423, t('player.unopened'));
  const moves = movesAfter(game, action, room.upTo);
  if (moves) return { ...player, moves };
  throw new Refusal(400, isFinished(game) ? t('player.finished') : t('player.illegal', { action }));
}

function* reviewingFor(rooms: Rooms, code: string, key: string, asked: string): Work<RoundReview> {
  const { room, player } = rooms.asPlayer(code, key);
  const round = parseWhole('round', asked, 1, room.challenge.rounds.length);
  const game = gameOf(room.challenge, player);
  if (round > reviewsDue(room, game)) throw new Refusal(403, t('player.notDue'));
  if (round <= missedRounds(game.moves)) throw new Refusal(404, t('player.missed'));
  return yield* reviewing(game, round);
}

export function playerRoutes(getRooms: () => Promise<Rooms>, waiting: Waiting, turns: Turns): Hono<Env> {
  const movers = new Movers();
  const wrongCodes = new Allowance(WRONG_CODES, 'limit.wrongCodes');

  /** `enter` gives a key to a seat in the room, or nothing if the caller gave a wrong code for one. */
  async function seated(
    context: Context<Env>,
    enter: (rooms: Rooms, room: Room) => string | undefined,
  ): Promise<Response> {
    const [code, address, rooms] = [codeOf(context), addressOf(context), await getRooms()];
    const reply = await rooms.database.write((): Seated => {
      // A right code is refused too while the allowance is spent, or the refusals would show which is right.
      wrongCodes.refuseIfSpent(address);
      const room = rooms.find(code);
      const playerKey = room && enter(rooms, room);
      if (room && playerKey) {
        const { player } = rooms.asPlayer(code, playerKey);
        return { playerKey, view: roomView(room, player, Date.now()), namesakes: rooms.namesakesOf(code, player) };
      }
      wrongCodes.spend(address);
      throw refusalOf(404, room ? 'player.noSeat' : 'player.noRoom');
    }, code);
    return context.json(reply);
  }

  /** `change` saves what the player has done, and returns their seat as it then stands. */
  async function changed(
    context: Context<Env>,
    change: (rooms: Rooms, code: string, key: string) => Seat,
  ): Promise<Response> {
    const [rooms, code] = [await getRooms(), codeOf(context)];
    const view = await rooms.database.write(() => viewFrom(change(rooms, code, keyOf(context))), code);
    return context.json({ view });
  }

  return new Hono<Env>()
    .post('/:code/players', async (context) => {
      const body = await bodyOf(context, JOIN, 'body.name');
      const name = parseName(body.name);
      return seated(context, (rooms, room) => {
        if (room.state === 'closed') throw closed();
        return rooms.join(room, name, body.ticket);
      });
    })
    .get('/:code/seat', async (context) => {
      const { room, player } = (await getRooms()).asPlayer(codeOf(context), keyOf(context));
      return context.json({ seatCode: seatCodeOf(room.challenge.seed, player.id) });
    })
    .post('/:code/seat', async (context) => {
      const { seatCode } = await bodyOf(context, SEAT, 'body.seat');
      return seated(context, (rooms, room) => rooms.moveSeat(room, roomCode(seatCode)));
    })
    .get('/:code/view', async (context) => {
      const [rooms, code, key] = [await getRooms(), codeOf(context), keyOf(context)];
      const after = context.req.query('after');
      if (after && after === `${rooms.revisionFor(code, key)}`) await waiting.forChange(code);
      return context.json({ view: await turns.soon(`views ${code}`, () => viewFrom(rooms.asPlayer(code, key))) });
    })
    .post('/:code/votes', async (context) => {
      const { id, move } = await bodyOf(context, VOTE, 'body.vote');
      return changed(context, (rooms, code, key) => {
        const { room, player } = rooms.asPlayer(code, key);
        const { vote } = room;
        if (vote?.id !== id || vote.isAnswered) throw new Refusal(409, t('player.voteOver'));
        if (!vote.view.legalMoves.includes(move)) throw new Refusal(400, t('player.illegal', { action: move }));
        rooms.saveChoice(player.id, move);
        return { room, player: { ...player, choice: move } };
      });
    })
    .post('/:code/guesses', async (context) => {
      const { question, guess } = await bodyOf(context, GUESS, 'body.guess');
      return changed(context, (rooms, code, key) => {
        const { room, player } = rooms.asPlayer(code, key);
        if (!takesGuesses(room, question)) throw refusalOf(409, 'player.guessesClosed');
        const guessed = withGuess(player, question, parseGuess(QUESTIONS[question], `${guess}`));
        rooms.saveGuesses(guessed);
        return { room, player: guessed };
      });
    })
    .post('/:code/moves', async (context) => {
      const { step, move } = await bodyOf(context, MOVE, 'body.move');
      return changed(context, (rooms, code, key) =>
        movers.move(rooms, code, key, (room, player) => afterMove(room, player, step, move)),
      );
    })
    .get('/:code/reviews/:round', async (context) => {
      const [rooms, code] = [await getRooms(), codeOf(context)];
      const work = reviewingFor(rooms, code, keyOf(context), context.req.param('round'));
      return context.json({ review: await turns.run(`reviews ${code}`, work) });
    });
}
