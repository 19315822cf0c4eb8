/**
 * Whether the press under way is meant for the game. Phaser hears touches and the mouse, but not that the browser
 * has taken one for a scroll, that a second finger has joined it, or that a click only echoes a tap.
 */
export class Press {
  isMeant = false;

  /** `onBegin` comes before Phaser hears of a press, and `onLost` when one turns out not to be ours. */
  constructor(canvas: HTMLCanvasElement, signal: AbortSignal, onBegin: () => void, onLost: () => void) {
    const lose = (): void => {
      if (!this.isMeant) return;
      this.isMeant = false;
      onLost();
    };
    // On a page that is pinched larger, a drag is for looking around.
    const isZoomed = (): boolean => (window.visualViewport?.scale ?? 1) > 1.05;
    const allowPanning = (): void => {
      canvas.style.touchAction = isZoomed() ? 'manipulation' : 'pan-y pinch-zoom';
    };
    const begin = (event: PointerEvent): void => {
      lose();
      if (event.target !== canvas || !event.isPrimary || event.button !== 0) return;
      this.isMeant = event.pointerType === 'mouse' || !isZoomed();
      // So that the card goes on following a mouse that has left the stage.
      if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
      onBegin();
    };
    allowPanning();
    window.visualViewport?.addEventListener('resize', allowPanning, { signal });
    addEventListener('pointerdown', begin, { signal, capture: true });
    for (const type of ['pointercancel', 'contextmenu', 'blur', 'keydown']) addEventListener(type, lose, { signal });
  }

  /** A press makes one move at most. */
  spend(): boolean {
    const wasMeant = this.isMeant;
    this.isMeant = false;
    return wasMeant;
  }
}
