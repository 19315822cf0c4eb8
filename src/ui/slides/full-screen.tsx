import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Dialog } from '../parts/dialog.tsx';
import '../styles/result.css';
import '../styles/slides.css';

interface FullScreenProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
  /** It stands beside the slides. */
  aside?: ComponentChildren;
}

/** What slides are shown in. A whole lesson has one, because a browser goes full screen only on a press. */
export function FullScreen({ title, onClose, children, aside }: FullScreenProps): JSX.Element {
  useEffect(() => {
    // Phones may refuse, and the dialog fills the window anyway.
    const entered = document.documentElement.requestFullscreen?.().catch(() => {});
    return () => void entered?.then(() => document.fullscreenElement && document.exitFullscreen());
  }, []);
  return (
    <Dialog title={title} class="slide" onClose={onClose}>
      <div class="screen">{children}</div>
      {aside}
    </Dialog>
  );
}
