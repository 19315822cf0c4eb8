import { basename } from 'node:path';
import { normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import { toCsv } from '../classroom/csv.ts';
import { type ColumnChoices, chosenColumn, ROLES } from '../classroom/reading/columns.ts';
import { hasGarbledText, type Note, type Remark } from '../classroom/reading/document.ts';
import { type Reading, readingOf } from '../classroom/reading/hand-ins.ts';
import { type Exercise, exercisesIn, gradeAll, type Row } from '../classroom/report/grade.ts';
import { type Register, registerIn } from '../classroom/report/register.ts';
import { awaitsTeacher, settle } from '../classroom/report/settle.ts';
import { studentSheet } from '../classroom/report/sheets.ts';
import { BadInput, orBadInput } from '../game/bad-input.ts';
import type { Fields } from '../game/fields.ts';
import type { Challenge } from '../game/types.ts';
import { finish } from '../game/work.ts';
import { linkToPlay, parseAnyLink } from '../links/career-link.ts';
import { complaintText, mustBeText } from '../words/bad-input.ts';
import { faultText, notesText, remarkText, WORDING, whereText } from '../words/hand-ins.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { Misuse } from './misuse.ts';
import { documentsNamed } from './sources.ts';

function challengeIn(link: string): Challenge {
  const parsed = orBadInput(() => parseAnyLink(link));
  if (parsed instanceof BadInput) throw new Misuse(t('grade.notAChallenge', { reason: complaintText(parsed) }));
  return parsed.challenge;
}

/** A column that no table has was probably mistyped. Grading on a guess in its place would hide that. */
function refuseUnknownColumns(readings: Reading[], choices: ColumnChoices): void {
  const tables = readings.flatMap(({ table }) => table ?? []);
  for (const role of ROLES) {
    const choice = choices[role];
    if (choice === undefined || tables.length === 0) continue;
    if (tables.some(({ columns }) => chosenColumn(columns, choice) !== undefined)) continue;
    const headings = tables[0].columns.slice(0, 12).map(({ heading }) => heading.slice(0, 30));
    throw new Misuse(mustBeText(`${role}-column`, t('grade.column', { headings: headings.join(', ') }), choice));
  }
}

/** Headings that are known for what they are need no mention: they head the CSV's own columns. */
const remarksOn = ({ remarks, table }: Reading): Remark[] =>
  remarks.filter(({ code }) => code !== 'headings' || table?.header?.certainty !== 'known');

const complain = (line: string): void => console.error(`best-so-far: ${line}`.replace(/\p{Cc}/gu, ' '));

function parseEncoding(typed: string): string {
  const encoding = normalizeEncoding(typed);
  // The standard's `replacement` is no real encoding, and turns any file into one character.
  if (!encoding || encoding === 'replacement') throw new Misuse(mustBeText('encoding', t('grade.encoding'), typed));
  return encoding;
}

function tellOf(reading: Reading, name = reading.file): void {
  const lines = reading.fault ? [faultText(reading.fault)] : remarksOn(reading).map(remarkText);
  if (hasGarbledText(reading)) lines.push(t('grade.nameEncoding'));
  for (const line of lines) complain(`${name}: ${line}`);
}

async function registerAt(path: string, encoding?: string): Promise<Register> {
  const readings = (await documentsNamed([path], encoding)).map((document) => finish(readingOf(document)));
  const [register, { fault }] = [registerIn(readings), readings[0]];
  if (!register)
    throw new Misuse(
      fault ? t('grade.listNotRead', { path, reason: faultText(fault) }) : t('grade.notAList', { path }),
    );
  for (const reading of readings)
    tellOf({ ...reading, remarks: reading.remarks.filter(({ code }) => code === 'garbled') });
  return register;
}

const GUESSES: Note['code'][] = ['dayOrMonth', 'orderUnknown', 'unreadableTime'];

/** Says which exercise was taken and which attempts were, where that was a guess, and how many results await a student. */
function tellOfGuesses(exercises: Exercise[], rows: Row[]): void {
  const [graded, next] = exercises;
  if (next) {
    const blanks = { exercises: exercises.length, link: linkToPlay(graded.challenge) };
    complain(t(next.handIns === graded.handIns ? 'grade.tied' : 'grade.commonest', blanks));
  }
  for (const row of rows) {
    const notes = row.notes.filter(({ code }) => GUESSES.includes(code));
    if (notes.length > 0) complain(`${whereText(row)}: ${notesText({ ...row, notes })}`);
  }
  const count = rows.filter(awaitsTeacher).length;
  if (count > 0) complain(t('grade.unsettled', { count }));
}

/** A file that cannot be read is named and sets the exit code, but never stops the others. */
export async function gradeCommand(paths: string[], fields: Fields): Promise<void> {
  const given = fields.challenge === undefined ? undefined : challengeIn(fields.challenge);
  const encoding = fields.encoding === undefined ? undefined : parseEncoding(fields.encoding);
  const named = fields.list === undefined ? undefined : await registerAt(fields.list, encoding);
  const choices: ColumnChoices = Object.fromEntries(ROLES.map((role) => [role, fields[`${role}Column`]]));
  const readings = (await documentsNamed(paths, encoding)).map((document) => finish(readingOf(document, choices)));
  refuseUnknownColumns(readings, choices);
  for (const reading of readings) {
    tellOf(
      reading,
      paths.find((path) => reading.fault && basename(path) === reading.file),
    );
    if (reading.fault) process.exitCode = 2;
  }
  if (readings.every(({ fault }) => fault)) return;
  const handIns = readings.flatMap((reading) => reading.handIns);
  const exercises = given ? [] : exercisesIn(handIns);
  const challenge = given ?? exercises[0]?.challenge;
  const rows = settle(finish(gradeAll(handIns, challenge)), named ?? registerIn(readings));
  tellOfGuesses(exercises, rows);
  const refused = rows.find(({ status }) => status === 'too large');
  if (refused) {
    complain(notesText(refused));
    process.exitCode = 2;
  }
  process.stdout.write(toCsv(studentSheet(rows, challenge, WORDING, { hasList: named !== undefined })));
}
