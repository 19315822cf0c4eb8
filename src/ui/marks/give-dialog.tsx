import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Enrolled } from '../../classroom/reading/course-list.ts';
import { type Register, studentKey } from '../../classroom/report/register.ts';
import type { GivenTo } from '../../classroom/report/settle.ts';
import { BadInput, orBadInput } from '../../game/bad-input.ts';
import { parseName } from '../../game/values.ts';
import { formComplaint } from '../../words/bad-input.ts';
import { marksWords as t } from '../../words/teacher-words.ts';
import { Button, PlainButton } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { Field, Form, type Option, Select } from '../parts/field.tsx';

/** An address or a student number tells two of one name apart better than the course system's own number does. */
export const studentLabel = ({ name, id, aliases }: Enrolled): string =>
  t('whose.student', { name, id: aliases.find((alias) => alias && alias !== id) ?? id });

interface GiveDialogProps {
  title: string;
  register?: Register;
  /** What the teacher said before, if anything. */
  given?: GivenTo;
  /** With nothing, the evidence decides again. */
  onGive(to?: GivenTo): void;
  onClose(): void;
}

/** Gives a result to a student on the course's list, or without a list, to a name. */
export function GiveDialog({ title, register, given, onGive, onClose }: GiveDialogProps): JSX.Element {
  const choices = register?.students.map((student) => ({ student, key: studentKey(register, student) }));
  const [key, setKey] = useState(choices?.find((choice) => choice.key === given?.key)?.key ?? '');
  const [typed, setTyped] = useState(given?.name ?? '');
  const [problem, setProblem] = useState<string>();
  const chosen = choices?.find((choice) => choice.key === key);
  function save(): void {
    const name = chosen?.student.name ?? orBadInput(() => parseName(typed));
    if (name instanceof BadInput) setProblem(formComplaint(name));
    else onGive({ key: chosen?.key, name });
  }
  return (
    <Dialog isForTyping title={title} onClose={onClose}>
      <Form onSubmit={save}>
        {choices ? (
          <Select
            label={t('whose.label')}
            value={key}
            options={[['', ''], ...choices.map((choice): Option => [choice.key, studentLabel(choice.student)])]}
            onChange={setKey}
          />
        ) : (
          <Field label={t('whose.label')} name="name" value={typed} onInput={setTyped} problem={problem} />
        )}
        <div class="row">
          <Button class="green" disabled={choices && !chosen}>
            {t('whose.save')}
          </Button>
          <Button onClick={() => onGive({ name: '' })}>{t('whose.nobody')}</Button>
          {given && <PlainButton onClick={() => onGive()}>{t('whose.undo')}</PlainButton>}
        </div>
      </Form>
    </Dialog>
  );
}
