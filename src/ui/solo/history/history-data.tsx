/** Export, import and erase. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { decodeText } from '../../../classroom/reading/decode.ts';
import { LIMITS } from '../../../classroom/reading/unreadable.ts';
import { inSlices } from '../../../slices.ts';
import { complaintIn } from '../../../words/bad-input.ts';
import { historyWords as t } from '../../../words/practice-words.ts';
import { joinSentences } from '../../../words/say.ts';
import { Button } from '../../kit/button.tsx';
import { ConfirmButton } from '../../kit/confirm.tsx';
import { FileButton } from '../../kit/field.tsx';
import { Status } from '../../kit/text.tsx';
import { migratingHistory } from '../../migrations/player.ts';
import { download } from '../../platform/browser/download.ts';
import { today } from '../../platform/browser/today.ts';
import { eraseAttempts } from '../../platform/storage/all-attempts.ts';
import type { Attempt } from '../../platform/storage/attempts.ts';
import { contentsOf, historyText, merging } from '../../platform/storage/history-file.ts';
import { keepStorage } from '../../platform/storage/local.ts';
import { erasePuzzles, mergePuzzles, puzzles } from '../../platform/storage/puzzles.ts';
import { settings } from '../../platform/storage/settings.ts';
import { eraseTodaysRounds } from '../../platform/storage/todays-rounds.ts';

/** Returns what to say about it. */
async function importFile(file: File): Promise<string> {
  if (file.size > LIMITS.fileBytes) {
    return t('data.fault.tooLarge', { file: file.name, megabytes: Math.floor(LIMITS.fileBytes / 1e6) });
  }
  const given = contentsOf(decodeText(new Uint8Array(await file.arrayBuffer())));
  if (typeof given === 'string') return t(`data.fault.${given}`, { file: file.name });
  const contents = await inSlices(migratingHistory(given));
  const merged = await inSlices(merging(contents.entries));
  const outcomes = merged.map((each) => (each instanceof Error ? 'unreadable' : each));
  const arePuzzlesRead = contents.puzzles === undefined || mergePuzzles(contents.puzzles);
  const count = (outcome: string): number => outcomes.filter((each) => each === outcome).length;
  if (count('added') > 0) keepStorage();
  const sentences = (['added', 'known', 'unsaved', 'unreadable'] as const)
    .filter((outcome) => outcome === 'added' || count(outcome) > 0)
    .map((outcome) => t(`data.${outcome}`, { count: count(outcome), first: outcomes.indexOf(outcome) + 1 }));
  const cause = complaintIn(merged[outcomes.indexOf('unreadable')]);
  return joinSentences([...sentences, cause, !arePuzzlesRead && t('data.puzzlesUnreadable')]);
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
    setMessage(t('data.importing'));
    setMessage(await importFile(file).catch(() => t('data.fault.unopened', { file: file.name })));
    onChange();
  };
  const erase = (): void => {
    eraseAttempts();
    erasePuzzles();
    eraseTodaysRounds();
    settings.change({ unfinished: '', name: '' });
    setMessage(t('data.erased'));
    onChange();
  };
  return (
    <section class="card stack">
      <h2>{t('data.title')}</h2>
      <p>{t('data.lead')}</p>
      <div class="row">
        <Button
          disabled={!attempts || (attempts.length === 0 && puzzles.get().record === 0)}
          onClick={() =>
            download(`best-so-far-history-${today()}.json`, 'application/json', [historyText(attempts ?? [])])
          }
        >
          {t('data.export')}
        </Button>
        <FileButton label={t('data.import')} onFiles={onFiles} />
        <ConfirmButton label={t('data.erase')} yes={t('data.eraseYes')} onConfirm={erase}>
          {t('data.eraseWarning')}
        </ConfirmButton>
      </div>
      <Status>{message}</Status>
    </section>
  );
}
