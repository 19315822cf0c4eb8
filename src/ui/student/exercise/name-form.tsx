/** The way into an exercise or a room, on a device that students may share. A typed name never opens another's game. */

import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BadInput, orBadInput } from '../../../game/bad-input.ts';
import { nameKey, parseName } from '../../../game/values.ts';
import { formComplaint } from '../../../words/bad-input.ts';
import { studentWords as t } from '../../../words/student-words.ts';
import { Button, PlainButton } from '../../kit/button.tsx';
import { Field, Form, Problem } from '../../kit/field.tsx';
import { Title } from '../../kit/page.tsx';
import { useDraft } from '../../platform/language/drafts.ts';
import './name-form.css';

export interface GameOnDevice {
  /** Empty if it was saved without one. */
  name: string;
  progress?: string;
  open(): void;
}

interface NameFormProps {
  title: string;
  /** Comes before the name. */
  children: ComponentChildren;
  label: string;
  games: GameOnDevice[];
  problem?: string;
  busy?: boolean;
  /** Beside the button. */
  otherWay?: ComponentChildren;
  /** Starts a new game. */
  onName(name: string): void;
}

function GamesOnDevice({ games }: { games: GameOnDevice[] }): JSX.Element {
  return (
    <section class="stack games-here">
      <h2>{t('onDevice')}</h2>
      {games.map(({ name, progress, open }) => (
        <div class="row">
          <Button onClick={open}>{name ? t('goOn', { name }) : t('goOnUnnamed')}</Button>
          <span class="hint">{progress}</span>
        </div>
      ))}
    </section>
  );
}

export function NameForm({
  title,
  children,
  label,
  games,
  problem,
  busy,
  otherWay,
  onName,
}: NameFormProps): JSX.Element {
  const [typed, setTyped] = useDraft('name', () => '');
  const [complaint, setComplaint] = useState<string>();
  /** A name that has a game here already. A second game under it takes a button of its own. */
  const [taken, setTaken] = useState<string>();
  const submit = (): void => {
    const name = orBadInput(() => parseName(typed));
    setComplaint(name instanceof BadInput ? formComplaint(name) : undefined);
    if (name instanceof BadInput) return;
    const isHere = games.some((game) => nameKey(game.name) === nameKey(name));
    if (isHere) setTaken(name);
    else onName(name);
  };
  const type = (text: string): void => {
    setTyped(text);
    setTaken(undefined);
  };
  return (
    <div class="scroll">
      <Form class="card lone" onSubmit={submit}>
        <Title>{title}</Title>
        {children}
        <Field label={t('name')} name="name" value={typed} onInput={type} problem={complaint} />
        <Problem text={problem || (taken && t('nameTaken', { name: taken }))} />
        <Button class="green" disabled={busy}>
          {label}
        </Button>
        {otherWay}
        {games.length > 0 && <GamesOnDevice games={games} />}
        {taken && !busy && <PlainButton onClick={() => onName(taken)}>{t('secondGame', { name: taken })}</PlainButton>}
      </Form>
    </div>
  );
}
