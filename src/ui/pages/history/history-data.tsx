/** Export, import and erase. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { decodeText } from '../../../classroom/reading/decode.ts';
import { LIMITS, refuseOver, Unreadable } from '../../../classroom/reading/unreadable.ts';
import { BadInput } from '../../../game/bad-input.ts';
import { plural } from '../../../words/format.ts';
import { faultText } from '../../../words/hand-ins.ts';
import { download } from '../../browser/download.ts';
import { today } from '../../browser/today.ts';
import { inSlices, mapping } from '../../compute/slices.ts';
import { Button } from '../../parts/button.tsx';
import { ConfirmButton } from '../../parts/confirm.tsx';
import { FileButton } from '../../parts/file-button.tsx';
import { type Attempt, eraseAttempts } from '../../storage/attempts.ts';
import { entriesIn, historyText, type Merged, mergeEntry } from '../../storage/history-file.ts';
import { keepStorage } from '../../storage/keep.ts';
import { settings } from '../../storage/settings.ts';

async function importFile(file: File): Promise<string> {
  refuseOver(LIMITS.fileBytes, file.size, 'tooLarge');
  const outcomes = await inSlices(mapping(entriesIn(decodeText(new Uint8Array(await file.arrayBuffer()))), mergeEntry));
  const count = (outcome: Merged): number => outcomes.filter((each) => each === outcome).length;
  if (count('added') > 0) keepStorage();
  return [
    `Imported ${plural(count('added'), 'challenge')}.`,
    count('known') > 0 && `${count('known')} already here.`,
    count('unreadable') > 0 &&
      `${count('unreadable')} could not be read, the first being number ${outcomes.indexOf('unreadable') + 1}.`,
    count('unsaved') > 0 && `${count('unsaved')} could not be saved, and will last only for this visit.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function HistoryData({
  attempts,
  onChange,
}: {
  attempts: Attempt[] | undefined;
  onChange(): void;
}): JSX.Element {
  const [message, setMessage] = useState('');
  const onFiles = async ([file]: File[]): Promise<void> => {
    if (!file) return;
    setMessage('Importing…');
    const complaint = (error: unknown): string =>
      `${file.name}: ${error instanceof BadInput ? error.message : error instanceof Unreadable ? faultText(error.fault) : 'This file could not be opened.'}`;
    setMessage(await importFile(file).catch(complaint));
    onChange();
  };
  const erase = (): void => {
    eraseAttempts();
    settings.change({ unfinished: '', name: '' });
    setMessage('Your history is erased.');
    onChange();
  };
  return (
    <section class="card stack">
      <h2>Your data</h2>
      <p>
        It is kept in this browser and nowhere else. Export it to move to another device; importing merges, and loses
        nothing.
      </p>
      <div class="row">
        <Button
          disabled={!attempts?.length}
          onClick={() =>
            download(`best-so-far-history-${today()}.json`, 'application/json', [historyText(attempts ?? [])])
          }
        >
          Export
        </Button>
        <FileButton label="Import" onFiles={onFiles} />
        <ConfirmButton label="Erase history" yes="Yes, erase history" onConfirm={erase}>
          Every saved round on this device will be gone, with your streak and any result that you have yet to hand in.
        </ConfirmButton>
      </div>
      <p role="status">{message}</p>
    </section>
  );
}
