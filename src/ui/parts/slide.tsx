import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Dialog } from './dialog.tsx';
import { QrCode } from './qr.tsx';

/** A QR code beside large words, to fill a projector. */
export function Poster({ link, children }: { link: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="poster">
      <QrCode text={link} />
      <div class="stack">{children}</div>
    </div>
  );
}

export function FullScreen({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  useEffect(() => {
    // Phones may refuse, and the dialog fills the window anyway.
    const entered = document.documentElement.requestFullscreen?.().catch(() => {});
    return () => void entered?.then(() => document.fullscreenElement && document.exitFullscreen());
  }, []);
  return (
    <Dialog title={title} class="slide" onClose={onClose}>
      {children}
    </Dialog>
  );
}
