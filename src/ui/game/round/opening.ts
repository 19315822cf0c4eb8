import { useEffect, useMemo, useState } from 'preact/hooks';
import { answersAbout } from '../../../game/round.ts';
import type { View } from '../../../game/types.ts';
import { canAnimate } from '../stage/stage-loader.ts';

const STOP_TIME = 450;
const MOST_STOPS = 4;

/**
 * What the stage shows, and what to call once it has. At a hard call, it first runs through the colleague's search, and
 * stops at each ask. A stop is timed from when it is drawn, so that a slow phone shows every one.
 */
export function useOpening(view: View, isAtCall = false): [staged: View, onDrawn: () => void] {
  const [passed, setPassed] = useState(0);
  const [drawn, setDrawn] = useState(0);
  const stops = [...new Set([1, ...view.heard.map(({ candidate }) => candidate)])].slice(-MOST_STOPS);
  const stop = isAtCall && canAnimate() && stops[passed] < view.candidate ? stops[passed] : 0;
  useEffect(() => {
    const timer = stop && stop === drawn ? setTimeout(() => setPassed(passed + 1), STOP_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [stop, drawn]);
  const staged = useMemo(() => {
    if (!stop) return view;
    const heard = view.heard.filter(({ candidate }) => candidate <= stop);
    return {
      ...view,
      ...{ candidate: stop, rank: view.ranks[stop - 1], ranks: view.ranks.slice(0, stop), heard, legalMoves: [] },
      answers: answersAbout(heard, stop),
      asksLeft: view.asksLeft + view.heard.length - heard.length,
    };
  }, [view, stop]);
  return [staged, () => setDrawn(stop)];
}
