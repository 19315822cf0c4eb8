import { useEffect, useState } from 'preact/hooks';
import { settings } from '../../platform/storage/settings.ts';
import { stage } from '../stage/stage-loader.ts';

const PAUSE = 1500;

/** True once on a device: from a newcomer's first pause in front of the stage, until `position` changes. */
export function useDragHint(position: unknown, canMove: boolean): boolean {
  const [shownAt, setShownAt] = useState<unknown>();
  const hasStage = stage.value !== null;
  useEffect(() => {
    if (!hasStage || !canMove || settings.get().knowsDrag) return undefined;
    const timer = setTimeout(() => {
      if (document.hidden || settings.get().knowsDrag) return;
      settings.change({ knowsDrag: true });
      setShownAt(position);
    }, PAUSE);
    return () => clearTimeout(timer);
  }, [hasStage, canMove, position]);
  return shownAt === position;
}
