import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { partsWords as t } from '../../words/dialog-words.ts';
import { Button, PlainButton } from './button.tsx';
import { Dialog } from './dialog.tsx';

interface ConfirmProps {
  label: string;
  /** The label of the button that goes through with it. */
  yes: string;
  /** Drawn as a link, for a row of a table. */
  plain?: boolean;
  /** What will be lost. */
  children: ComponentChildren;
  onConfirm(): void;
}

/** A button for something that cannot be undone. */
export function ConfirmButton({ label, yes, plain, children, onConfirm }: ConfirmProps): JSX.Element {
  const [asking, setAsking] = useState(false);
  const confirm = (): void => {
    setAsking(false);
    onConfirm();
  };
  const Opener = plain ? PlainButton : Button;
  return (
    <>
      <Opener onClick={() => setAsking(true)}>{label}</Opener>
      {asking && (
        <Dialog title={t('confirm.title', { action: label })} onClose={() => setAsking(false)}>
          <div class="stack">
            <p>{children}</p>
            <div class="row">
              <Button class="rust" onClick={confirm}>
                {yes}
              </Button>
              <Button onClick={() => setAsking(false)}>{t('confirm.cancel')}</Button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
