import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';

interface ConfirmProps {
  label: string;
  /** What will be lost. */
  children: ComponentChildren;
  onConfirm(): void;
}

/** A button for something that cannot be undone. */
export function ConfirmButton({ label, children, onConfirm }: ConfirmProps): JSX.Element {
  const [asking, setAsking] = useState(false);
  const confirm = (): void => {
    setAsking(false);
    onConfirm();
  };
  return (
    <>
      <Button onClick={() => setAsking(true)}>{label}</Button>
      {asking && (
        <Dialog title={`${label}?`} onClose={() => setAsking(false)}>
          <div class="stack">
            <p>{children}</p>
            <div class="row">
              <Button class="rust" onClick={confirm}>
                Yes, {label.charAt(0).toLowerCase() + label.slice(1)}
              </Button>
              <Button onClick={() => setAsking(false)}>Cancel</Button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}
