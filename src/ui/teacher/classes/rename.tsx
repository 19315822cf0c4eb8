import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { parseLabel } from '../../../game/values.ts';
import { complaintIn } from '../../../words/bad-input.ts';
import { classWords as t } from '../../../words/teacher-words.ts';
import { Button, PlainButton } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { Field, Form } from '../../kit/field.tsx';

/** A button that asks for a class's new name. An empty one gives it back its exercise's title. */
export function Rename({ name, onRename }: { name: string; onRename(name: string): void }): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const parsed = orBadInput(() => parseLabel('name', typed ?? ''));
  function save(): void {
    if (parsed instanceof BadInput) return;
    onRename(parsed);
    setTyped(undefined);
  }
  return (
    <>
      <PlainButton label={t('classes.renameThis', { name })} onClick={() => setTyped(name)}>
        {t('classes.rename')}
      </PlainButton>
      {typed !== undefined && (
        <Dialog isForTyping title={t('classes.rename')} onClose={() => setTyped(undefined)}>
          <Form onSubmit={save}>
            <Field
              label={t('classes.name')}
              name="name"
              value={typed}
              onInput={setTyped}
              problem={complaintIn(parsed)}
            />
            <Button class="green">{t('classes.save')}</Button>
          </Form>
        </Dialog>
      )}
    </>
  );
}
