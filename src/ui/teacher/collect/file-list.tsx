/** What became of each file: what it held, what was set aside, and which columns were taken for what. */
import type { ComponentChildren, JSX } from 'preact';
import { type Column, type ColumnChoices, ROLES, type Role } from '../../../classroom/reading/columns.ts';
import { isGarbled } from '../../../classroom/reading/decode.ts';
import { hasGarbledText } from '../../../classroom/reading/document.ts';
import type { Reading } from '../../../classroom/reading/hand-ins.ts';
import type { StudentTable } from '../../../classroom/reading/table.ts';
import { excerpt } from '../../../game/bad-input.ts';
import { faultText, remarkText } from '../../../words/hand-ins.ts';
import { collectWords as t } from '../../../words/teacher-words.ts';
import { PlainButton } from '../../kit/button.tsx';
import { type Option, Select } from '../../kit/field.tsx';
import { LongTable } from '../../kit/long-table.tsx';
import { Sentence, Status } from '../../kit/text.tsx';
import type { ClassSettings } from '../../platform/storage/classes.ts';
import { choicesFor } from '../classes/use-grading.ts';
import type { Loaded, Sources } from '../classes/use-sources.ts';
import { EncodingChoice } from '../marks/encoding-choice.tsx';

/** Enough to see what kind of trouble a file has. */
const MOST_SHOWN = 20;

interface ColumnsProps {
  table: StudentTable;
  choices: ColumnChoices;
  onChange(choices: ColumnChoices): void;
  /** One more choice, beside the columns. */
  children: ComponentChildren;
}

function Columns({ table: { columns, guessed }, choices, onChange, children }: ColumnsProps): JSX.Element {
  const nameOf = ({ heading, values: [first] }: Column): string =>
    first ? t('columns.withExample', { heading: excerpt(heading), example: excerpt(first, 24) }) : excerpt(heading);
  const optionsFor = (role: Role): Option[] => {
    const guess = guessed[role];
    return [
      ['', guess ? t('columns.guess', { heading: excerpt(guess.heading) }) : t('columns.noGuess')],
      // A garbled heading changes with the encoding, so such a column goes by its number.
      ...columns.map(
        (column): Option => [isGarbled(column.heading) ? `${column.index + 1}` : column.heading, nameOf(column)],
      ),
      ['none', t('columns.none')],
    ];
  };
  return (
    <>
      <div class="roles">
        {ROLES.map((role) => (
          <Select
            label={t(`columns.role.${role}`)}
            value={choices[role] ?? ''}
            options={optionsFor(role)}
            onChange={(choice) => onChange({ ...choices, [role]: choice || undefined })}
          />
        ))}
        {children}
      </div>
      {choices.id && choices.id !== 'none' && <p class="hint">{t('columns.idChosen')}</p>}
    </>
  );
}

/** A file, zip or folder as the teacher gave it. */
interface Given {
  name: string;
  sources: Loaded[];
  readings: Reading[];
}

function asGiven(loaded: Loaded[], readings: Reading[]): Given[] {
  const byFile = new Map(readings.map((reading) => [reading.file, reading]));
  const groups = new Map<string, Given>();
  for (const source of loaded) {
    const [name] = source.name.split('/');
    const group = groups.get(name) ?? { name, sources: [], readings: [] };
    groups.set(name, group);
    group.sources.push(source);
    for (const { file } of source.documents) group.readings.push(...[byFile.get(file) ?? []].flat());
  }
  const hasFault = (group: Given): number => Number(group.readings.some(({ fault }) => fault));
  return [...groups.values()].sort((a, b) => hasFault(b) - hasFault(a));
}

interface FileListProps {
  sources: Sources;
  readings: Reading[];
  settings: ClassSettings;
  onSettings(changes: Partial<ClassSettings>): void;
}

export function FileList({ sources, readings, settings, onSettings }: FileListProps): JSX.Element {
  const hasEncoding = (file: string): boolean => Object.hasOwn(settings.encodings, file);
  const details = (reading: Reading, given: Given): JSX.Element => {
    const { file, fault, remarks, table } = reading;
    const encoding = (hasEncoding(file) || hasGarbledText(reading)) && (
      <EncodingChoice chosen={settings.encodings[file]} onChoose={(chosen) => sources.setEncoding(file, chosen)} />
    );
    return (
      <div key={file} class="reading">
        {file !== given.name && <bdi class="hint">{file}</bdi>}
        {fault && <p class="problem">{t('files.notRead', { reason: faultText(fault) })}</p>}
        {remarks.slice(0, MOST_SHOWN).map((remark) => (
          <p class={['garbled', 'encodedMail'].includes(remark.code) ? 'warning' : 'hint'}>{remarkText(remark)}</p>
        ))}
        {remarks.length > MOST_SHOWN && <p class="hint">{t('files.more', { count: remarks.length - MOST_SHOWN })}</p>}
        {table && table.columns.length > 0 ? (
          <Columns
            table={table}
            choices={choicesFor(file, settings)}
            onChange={(choices) => onSettings({ columns: { ...settings.columns, [file]: choices } })}
          >
            {encoding}
          </Columns>
        ) : (
          encoding
        )}
      </div>
    );
  };
  const row = (given: Given): ComponentChildren[] => {
    const count = given.readings.reduce((sum, { handIns }) => sum + handIns.length, 0);
    const notable = given.readings.filter(
      ({ file, fault, remarks, table }) => fault || table || remarks.length > 0 || hasEncoding(file),
    );
    return [
      <>
        <bdi>{given.name}</bdi>
        <p>
          <PlainButton
            label={t('files.removeNamed', { name: given.name })}
            onClick={() => sources.remove(given.sources)}
          >
            {t('files.remove')}
          </PlainButton>
        </p>
      </>,
      <>
        {count > 0 && <p>{t('handIns', { count })}</p>}
        {notable.map((reading) => details(reading, given))}
      </>,
    ];
  };
  return (
    <section class="card stack files">
      <h2>{t('files.title')}</h2>
      <LongTable
        label={t('files.label')}
        columns={[t('files.file'), t('files.holds')]}
        items={asGiven(sources.loaded, readings)}
        row={row}
        atFirst={10}
      />
    </section>
  );
}

export function UndoRemoval({ sources: { removed, undoRemoval } }: { sources: Sources }): JSX.Element | null {
  const name = removed.at(-1)?.[0].name.split('/')[0];
  if (name === undefined) return null;
  return (
    <Status class="warning">
      <Sentence text={t('files.removed', { name })} />
      <PlainButton onClick={undoRemoval}>{t('files.undo')}</PlainButton>
    </Status>
  );
}
