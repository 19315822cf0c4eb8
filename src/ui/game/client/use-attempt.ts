/**
 * The game that is open on this device. Each move is saved before it is shown, and tabs on one challenge share one
 * attempt.
 */

import { useEffect, useRef, useState } from 'preact/hooks';
import { isFinished, withAction, withNextRound } from '../../../game/moves.ts';
import type { Action } from '../../../game/round.ts';
import type { Challenge, Deal, Game } from '../../../game/types.ts';
import { challengeLink } from '../../../links/link.ts';
import { yearOf } from '../../../practice/year.ts';
import { currentQuery, setAddress } from '../../platform/browser/route.ts';
import { today } from '../../platform/browser/today.ts';
import {
  type Attempt,
  attemptsAt,
  goesOnFrom,
  newAttempt,
  type PinnedAttempt,
  saveAttempt,
  seenElsewhere,
  startTime,
  watchSeed,
} from '../../platform/storage/attempts.ts';
import { settings } from '../../platform/storage/settings.ts';

export const isFreePlay = ({ daily, assignment, level }: Challenge): boolean => !daily && !assignment && !level;

function openAttempt(challenge: Challenge, reopenFinished: boolean): Attempt {
  const attempts = attemptsAt(challenge);
  const pin: PinnedAttempt | null = history.state;
  const pinned = attempts.find((attempt) => attempt.startedAt === pin?.startedAt);
  // A daily's first attempt is the one that counts.
  const resumable = challenge.daily ? attempts[0] : attempts.at(-1);
  // Students share computers, so a new visit to an exercise asks who is playing. A reload still has its pin.
  const resumes = resumable && !challenge.assignment && (reopenFinished || !isFinished(resumable));
  return pinned ?? (resumes ? resumable : newAttempt(challenge, today()));
}

export interface OpenAttempt {
  attempt: Attempt;
  /** A move has been made since it was opened, so it is not only being looked at again. */
  hasNewMoves: boolean;
  act(action: Action, deal: Deal): void;
  nextRound(): void;
  setName(name: string): void;
  markCoached(): void;
}

export interface GameProps {
  opened: OpenAttempt;
  /** A friend's result for the same challenge. */
  sent?: Game;
}

/** In a duel the address is the friend's result, and is kept with the attempt so that History can open both sides. */
export function useAttempt(challenge: Challenge, isDuel: boolean): OpenAttempt {
  const [duel] = useState(() => (isDuel ? { rival: currentQuery() } : {}));
  const [attempt, setAttempt] = useState<Attempt>(() => ({
    ...openAttempt(challenge, isDuel || !isFreePlay(challenge)),
    ...duel,
  }));
  const [latestAtOpening] = useState(() => attemptsAt(challenge).at(-1)?.startedAt ?? 0);
  const [opened] = useState(attempt);
  const current = useRef(attempt);

  function show(next: Attempt): void {
    if (next.startedAt !== history.state?.startedAt)
      setAddress(currentQuery(), { startedAt: next.startedAt } satisfies PinnedAttempt);
    current.current = next;
    setAttempt(next);
  }

  /** Takes up what another tab has done. Returns whether the position changed. */
  function catchUp(): boolean {
    const own = current.current;
    // A game that another tab begins at an exercise may be another student's.
    if (challenge.assignment && !own.startedAt) return false;
    const stored = attemptsAt(challenge).find(({ startedAt }) =>
      own.startedAt ? startedAt === own.startedAt : startedAt > latestAtOpening,
    );
    if (!stored || !goesOnFrom(stored, own)) return false;
    show(stored);
    return !goesOnFrom(own, stored);
  }

  function change(changes: (from: Attempt) => Partial<Attempt>): void {
    // A press made at a position that another tab has left would be a move that nobody chose.
    if (catchUp()) return;
    const from = current.current;
    const next = { ...from, ...changes(from), ...duel, startedAt: from.startedAt || startTime(challenge.seed) };
    saveAttempt(next);
    show(next);
    const link = challengeLink(challenge);
    // The bare address goes back to the run, unless a free game has been played since.
    if (yearOf(challenge)) settings.change({ unfinished: '' });
    else if (!isFinished(next) && isFreePlay(challenge)) settings.change({ unfinished: link });
    else if (settings.get().unfinished === link) settings.change({ unfinished: '' });
  }

  useEffect(() => {
    if (attempt.startedAt) show(current.current);
    catchUp();
    if (attempt.startedAt && isDuel) change(() => ({}));
    return watchSeed(challenge.seed, catchUp);
  }, []);

  return {
    attempt,
    hasNewMoves: !goesOnFrom(opened, attempt),
    act: (action, deal) =>
      change((from) => {
        const round = from.moves.length;
        const isReplay = from.moves[round - 1] === '' && seenElsewhere(from, round);
        return {
          moves: withAction(from, deal, action),
          replayed: isReplay ? [...from.replayed, round] : from.replayed,
          day: today(),
        };
      }),
    nextRound: () => change((from) => ({ moves: withNextRound(from) })),
    setName: (name) => change(() => ({ name })),
    markCoached: () => change(({ coached, moves }) => ({ coached: [...new Set([...coached, moves.length])] })),
  };
}
