import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { shellWords as t } from '../../words/first-screen-words.ts';
import { lazy } from './lazy.tsx';
import './toast.css';

const SelectDialog = lazy(async () => (await import('./selectable.tsx')).SelectDialog);

/** Plain HTTP has no clipboard API, but the older command still works there. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true, className: 'unseen' });
  // Behind an open dialog, nothing can be selected.
  ([...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body).append(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  focused?.focus();
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

interface CopierProps {
  text: string;
  /** It must not be readable on a projector, even while it is being selected. */
  secret?: boolean;
  /** Renders the button. */
  children(onClick: () => void): ComponentChildren;
}

/** Copies the text and says so. If the browser refuses, it shows the text to be selected. */
export function Copier({ text, secret, children }: CopierProps): JSX.Element {
  const [outcome, setOutcome] = useState<'copied' | 'refused' | null>(null);
  useEffect(() => {
    const timer = outcome === 'copied' ? setTimeout(() => setOutcome(null), 1800) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <>
      {children(async () => setOutcome((await copy(text)) ? 'copied' : 'refused'))}
      <span class="toast" aria-live="polite">
        {outcome === 'copied' && <span>{t('copy.done')}</span>}
      </span>
      {outcome === 'refused' && <SelectDialog text={text} secret={secret} onClose={() => setOutcome(null)} />}
    </>
  );
}
