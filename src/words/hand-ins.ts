/** What the report says of each file and each hand-in, on the page, in the command and in the CSV. */

import type { Note, Place, Remark, Whereabouts } from '../classroom/reading/document.ts';
import type { FileFault } from '../classroom/reading/unreadable.ts';
import type { Wording } from '../classroom/report/sheets.ts';
import { excerpt } from '../game/bad-input.ts';
import catalogue from './en/hand-ins.json';
import { joinSentences, plainWordsOf } from './say.ts';

const t = plainWordsOf('hand-ins', catalogue);

export const faultText = (fault: FileFault): string => t(`fault.${fault}`);

/** Its number is written bare, as a spreadsheet labels its rows. */
const placeText = (place: Place): string =>
  t(`place.${place.unit}`, 'number' in place ? { number: `${place.number}` } : {});

export const whereText = ({ file, place }: Whereabouts): string =>
  place.unit === 'file' ? file : t('place.inFile', { file, place: placeText(place) });

function noteText(note: Note, file: string): string {
  if ('other' in note) {
    const isNear = note.other.file === file && note.other.place.unit !== 'file';
    return t(`note.${note.code}`, { other: isNear ? placeText(note.other.place) : whereText(note.other) });
  }
  if (note.code === 'unreadable') return faultText(note.fault);
  if (note.code === 'coached') return t('note.coached', { count: note.rounds.length, rounds: note.rounds.map(String) });
  if (note.code === 'differentChallenge' && !note.title) return t('note.untitledChallenge', note);
  return t(`note.${note.code}`, note);
}

export const notesText = ({ notes, file }: { notes: Note[]; file: string }): string =>
  joinSentences(notes.map((note) => noteText(note, file)));

export const WORDING: Wording = { notesText, placeText };

export function remarkText(remark: Remark): string {
  if (!('cells' in remark)) return t(`remark.${remark.code}`, remark);
  return t(`remark.${remark.code}`, { row: `${remark.row}`, cells: excerpt(remark.cells.join(' | '), 80) });
}
