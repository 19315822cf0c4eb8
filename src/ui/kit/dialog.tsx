import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { shellWords as t } from '../../words/first-screen-words.ts';
import { Icon } from './icon.tsx';
import './dialog.css';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
  class?: string;
  /** It opens with its first field's text selected, ready to be typed over. */
  isForTyping?: boolean;
  onKeyDown?(event: KeyboardEvent): void;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, children, class: kind, isForTyping, onKeyDown }: DialogProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const element = dialog.current;
    element?.showModal();
    // On the close button, a stray Enter would end a projection.
    if (kind === 'slide') element?.focus();
    const field = isForTyping ? element?.querySelector('input') : undefined;
    field?.focus();
    field?.select();
    return () => {
      element?.close();
      opener?.focus();
    };
  }, []);
  return (
    <dialog ref={dialog} tabIndex={-1} class={kind} aria-label={title} onClose={onClose} onKeyDown={onKeyDown}>
      <div class="dialog-head">
        <h2>{title}</h2>
        <button type="button" class="tool" aria-label={t('close')} onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      {children}
    </dialog>
  );
}
