import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { roomsWords as t } from '../../../words/student-words.ts';

/** `left` is in milliseconds, as the server last said, since this device's clock may be wrong. */
export function Countdown({ left }: { left: number }): JSX.Element {
  const end = useMemo(() => performance.now() + left, [left]);
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick(performance.now()), 250);
    return () => clearInterval(timer);
  }, []);
  const count = Math.max(0, Math.ceil((end - performance.now()) / 1000));
  return (
    <b class={count > 3 ? 'tag pace' : 'tag pace gold'} role="timer">
      {t('together.seconds', { count })}
    </b>
  );
}
