import type { ComponentChildren, JSX } from 'preact';

import { go, hrefOf } from '../platform/browser/route.ts';
import { Icon, isIconName } from './icon.tsx';

interface ButtonProps {
  children: ComponentChildren;
  /** Without one, the button submits its form. */
  onClick?: () => void;
  class?: string;
  disabled?: boolean;
  /** The key that does the same, to show on the button. */
  shortcut?: string;
}

export function Button({ children, onClick, class: tone = '', disabled, shortcut }: ButtonProps): JSX.Element {
  return (
    <button
      type={onClick ? 'button' : 'submit'}
      class={`button ${tone}`}
      disabled={disabled}
      aria-keyshortcuts={shortcut}
      onClick={() => onClick?.()}
    >
      <span>{children}</span>
      {shortcut && (
        <span class="key" translate={false} aria-hidden="true">
          {isIconName(shortcut) ? <Icon name={shortcut} /> : shortcut}
        </span>
      )}
    </button>
  );
}

interface PlainButtonProps {
  children: ComponentChildren;
  onClick(): void;
  /** For a screen reader, where the same words are on many rows. */
  label?: string;
}

/** A button that looks like a link. */
export function PlainButton({ children, onClick, label }: PlainButtonProps): JSX.Element {
  return (
    <button type="button" class="plain" aria-label={label} onClick={() => onClick()}>
      {children}
    </button>
  );
}

interface LinkProps {
  /** A query, from its `?` on. */
  href: string;
  children: ComponentChildren;
  class?: string;
  current?: boolean;
  /** Goes into the new history entry. */
  state?: unknown;
}

/** A real link that changes page without loading it again. */
export function Link({ href, children, class: tone, current, state }: LinkProps): JSX.Element {
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(href, state);
  };
  return (
    <a href={hrefOf(href)} class={tone} aria-current={current ? 'page' : undefined} onClick={onClick}>
      {children}
    </a>
  );
}
