/** Adding hand-ins, and what became of each. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Row } from '../../classroom/grade.ts';
import { resultLink } from '../../links/link.ts';
import { scoreOf } from '../../solver/review.ts';
import { Button, Link } from '../parts/button.tsx';
import { ConfirmButton } from '../parts/confirm.tsx';
import { Form } from '../parts/field.tsx';
import { FileButton } from '../parts/file-button.tsx';
import { LongTable } from '../parts/long-table.tsx';
import { plural, points } from '../words/format.ts';
import type { Sources } from './use-sources.ts';

export function AddHandIns({ sources }: { sources: Sources }): JSX.Element {
  const [text, setText] = useState('');
  const { loaded } = sources;
  const addText = (): void => {
    let number = 1;
    while (loaded.some(({ name }) => name === `Pasted text ${number}`)) number++;
    sources.add([new File([text], `Pasted text ${number}`)]);
    setText('');
  };
  return (
    <section class="card stack">
      <div class="halves">
        <Form onSubmit={addText}>
          <label class="field">
            <b>Paste links, a column of a spreadsheet, or a whole chat</b>
            <textarea rows={3} value={text} onInput={(event) => setText(event.currentTarget.value)} />
          </label>
          <div class="row">
            <Button class="green" disabled={text.trim() === ''}>
              Add the text
            </Button>
          </div>
        </Form>
        <div class="drop">
          <p>
            <b>Or drop files anywhere on this page:</b> CSV, .xlsx or text, from any form or course system. Nothing
            leaves this browser.
          </p>
          <FileButton label="Choose files" multiple onFiles={sources.add} />
        </div>
      </div>
      {loaded.length > 0 && (
        <>
          <LongTable
            label="Files"
            columns={['File', 'Holds', 'Action']}
            items={[...loaded].sort((a, b) => Number(!a.problem) - Number(!b.problem))}
            row={(source) => [
              source.name,
              source.problem ? (
                <span class="problem">Not read. {source.problem}</span>
              ) : (
                plural(source.handIns.length, 'hand-in')
              ),
              <button
                type="button"
                class="plain"
                aria-label={`Remove ${source.name}`}
                onClick={() => sources.remove([source])}
              >
                Remove
              </button>,
            ]}
          />
          <div class="row">
            <ConfirmButton label="Clear the report" onConfirm={() => sources.remove(loaded)}>
              These hand-ins will be removed from this browser. Your own files are not touched.
            </ConfirmButton>
          </div>
        </>
      )}
    </section>
  );
}

/** The name in the link, over what the file says of who handed it in. */
export function Who({ row: { name, sourceName, studentKey } }: { row: Row }): JSX.Element {
  const others = new Set([sourceName, studentKey?.includes('@') ? studentKey : '']);
  const hint = [...others].filter((other) => other && other !== name).join(', ');
  return (
    <>
      {name || 'No name'} {hint && <p class="hint">{hint}</p>}
    </>
  );
}

function cellsOf(row: Row): ComponentChildren[] {
  const { file, place, status, note, game, rounds } = row;
  const { wins, cost } = scoreOf(rounds);
  return [
    <Who row={row} />,
    <>
      <span class={status === 'ok' ? 'tag' : 'grade'}>{status}</span> {note}
    </>,
    game && (
      <Link href={resultLink(game)}>
        Cost {points(cost)}, won {wins}
      </Link>
    ),
    <span class="hint">
      {file}, {place}
    </span>,
  ];
}

export function HandInList({ rows }: { rows: Row[] }): JSX.Element {
  const concern = ({ status, note }: Row): number => (status === 'ok' ? Number(note !== '') : 2);
  return (
    <section class="card stack hand-ins">
      <h2>Every hand-in, problems first</h2>
      <LongTable
        label="Hand-ins"
        columns={['Name', 'Status', 'Result', 'Found in']}
        items={[...rows].sort((a, b) => concern(b) - concern(a))}
        row={cellsOf}
      />
    </section>
  );
}
