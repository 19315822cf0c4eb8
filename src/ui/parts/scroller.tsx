import type { ComponentChildren, JSX } from 'preact';

interface ScrollerProps {
  label: string;
  class: string;
  children: ComponentChildren;
  onPointerDown?(): void;
}

/** The part of a screen that scrolls, where it may hold no control to bring the keyboard into it. */
export function Scroller({ label, class: kind, ...rest }: ScrollerProps): JSX.Element {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it must scroll by keyboard
  return <section class={`scroll ${kind}`} aria-label={label} tabIndex={0} {...rest} />;
}
