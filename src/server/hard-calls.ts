/** Finding a room's hard calls can take a second. It is done in slices before a request needs them, and never in one go. */

import { isCall, rulesAmong, startsAtCall } from '../game/schedule.ts';
import type { Challenge } from '../game/types.ts';
import type { Work } from '../game/work.ts';
import { refuseIfNoCalls, sharedDeal } from '../solver/dealing.ts';
import { areCallsFound } from '../solver/hard-calls.ts';

const dealt = new WeakSet<Challenge>();

/** It is false after a restart, and when other rooms' calls have pushed these out of memory. */
export function areCallsReady(challenge: Challenge): boolean {
  const calls = challenge.rounds.filter(isCall);
  return calls.length === 0 || (dealt.has(challenge) && rulesAmong(calls).every(areCallsFound));
}

export function* preparingCalls(challenge: Challenge): Work<void> {
  // A whole hall may have queued for this.
  if (areCallsReady(challenge)) return;
  yield* refuseIfNoCalls(challenge);
  // One press of the teacher's can call for the deals of all the rounds.
  for (let round = 1; round <= challenge.rounds.length && !challenge.assignment?.ownDeals; round++) {
    if (startsAtCall(challenge, round)) sharedDeal(challenge, round);
    yield;
  }
  dealt.add(challenge);
}
