/** One attempt is played in one tab. A second would hold an older record, and could write that over the newer one. */
import { watch } from '../../storage/local.ts';

const TIME_TO_ANSWER = 200;

/**
 * Resolves once any earlier tab has had time to answer. `onLost` hears that one did, or that another tab has played,
 * which it can while this one sleeps. Web Locks would be simpler, but plain HTTP has none.
 */
export async function claimTab(key: string, onLost: () => void): Promise<void> {
  const channel = new BroadcastChannel(`best-so-far:${key}`);
  let isHeld = false;
  function lose(): void {
    channel.close();
    onLost();
  }
  channel.onmessage = ({ data }) => {
    if (data === 'held') lose();
    else if (isHeld) channel.postMessage('held');
  };
  watch(key, lose);
  channel.postMessage('wanted');
  await new Promise((resolve) => setTimeout(resolve, TIME_TO_ANSWER));
  isHeld = true;
}
