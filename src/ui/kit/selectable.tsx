/** Text for the player to copy by hand. */
import type { JSX } from 'preact';
import { partsWords as t } from '../../words/dialog-words.ts';
import { Dialog } from './dialog.tsx';
import './field.css';
import './selectable.css';

export function Selectable({ label, text, rows = 3 }: { label: string; text: string; rows?: number }): JSX.Element {
  return (
    <textarea
      class="selectable"
      translate={false}
      dir="auto"
      readOnly
      aria-label={label}
      rows={rows}
      value={text}
      onFocus={(event) => event.currentTarget.select()}
    />
  );
}

export function SelectDialog({
  text,
  secret,
  onClose,
}: {
  text: string;
  secret?: boolean;
  onClose(): void;
}): JSX.Element {
  return (
    <Dialog
      title={t(secret ? 'copy.selectSecret' : 'copy.select')}
      class={secret ? 'secret' : undefined}
      onClose={onClose}
    >
      <Selectable label={t('copy.text')} text={text} rows={5} />
    </Dialog>
  );
}
