import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Enrolled } from '../../../classroom/reading/course-list.ts';
import { keyOf } from '../../../classroom/report/duplicates.ts';
import type { Row } from '../../../classroom/report/grade.ts';
import { type Register, studentKey } from '../../../classroom/report/register.ts';
import type { GivenTo, Rulings } from '../../../classroom/report/settle.ts';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { parseName } from '../../../game/values.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { whereText } from '../../../words/hand-ins.ts';
import { marksWords as t } from '../../../words/teacher-words.ts';
import { Button, PlainButton } from '../../kit/button.tsx';
import { Dialog } from '../../kit/dialog.tsx';
import { Field, Form, type Option, Select } from '../../kit/field.tsx';

/** An address or a student number tells two of one name apart better than the course system's own number does. */
export const studentLabel = ({ name, id, aliases }: Enrolled): string =>
  t('whose.student', { name, id: aliases.find((alias) => alias && alias !== id) ?? id });

export interface RowProps {
  row: Row;
  register?: Register;
  rulings: Rulings;
  onRulings(changes: Partial<Rulings>): void;
}

/** With no student given, the evidence decides again. */
export function give({ row, rulings, onRulings }: RowProps, to?: GivenTo): void {
  const { [keyOf(row)]: _, ...others } = rulings.givenTo;
  onRulings({ givenTo: to ? { ...others, [keyOf(row)]: to } : others });
}

/** Gives a result to a student on the course's list, or without a list, to a name. */
export function GiveDialog({ onClose, ...props }: RowProps & { onClose(): void }): JSX.Element {
  const { row, register, rulings } = props;
  const given: GivenTo | undefined = rulings.givenTo[keyOf(row)];
  function onGive(to?: GivenTo): void {
    give(props, to);
    onClose();
  }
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
    <Dialog
      isForTyping
      title={t('whose.question', { name: row.name || t('noName'), where: whereText(row) })}
      onClose={onClose}
    >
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
