/** Paste, choose or drop. */

import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { collectWords as t } from '../../../words/teacher-words.ts';
import { Button } from '../../kit/button.tsx';
import { FileButton, Form } from '../../kit/field.tsx';
import { rich } from '../../kit/text.tsx';
import { useDraft } from '../../platform/language/drafts.ts';
import { chosenFiles, droppedFiles } from '../classes/given-files.ts';
import type { Sources } from '../classes/use-sources.ts';
import '../../kit/field.css';

export function useDroppedFiles(sources: Sources): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') sources.add(droppedFiles(event.dataTransfer));
    };
    const stop = new AbortController();
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, onDrag, { signal: stop.signal });
    return () => stop.abort();
  }, []);
}

export function AddHandIns({ sources }: { sources: Sources }): JSX.Element {
  const [text, setText] = useDraft('pasted', () => '');
  const addFiles = (files: File[]): void => sources.add(chosenFiles(files));
  const addText = (): void => {
    let number = 1;
    while (sources.loaded.some(({ name }) => name === t('add.pasted', { number }))) number++;
    addFiles([new File([text], t('add.pasted', { number }))]);
    setText('');
  };
  return (
    <section class="card halves">
      <Form onSubmit={addText}>
        <label class="field">
          <b>{t('add.paste')}</b>
          <textarea rows={3} value={text} onInput={(event) => setText(event.currentTarget.value)} />
        </label>
        <div class="row">
          <Button class="green" disabled={text.trim() === ''}>
            {t('add.text')}
          </Button>
        </div>
      </Form>
      <div class="drop">
        <p>{rich(t.marked('add.drop'))}</p>
        <div class="row">
          <FileButton label={t('add.files')} takes="files" onFiles={addFiles} />
          <FileButton label={t('add.folder')} takes="folder" onFiles={addFiles} />
        </div>
      </div>
    </section>
  );
}
