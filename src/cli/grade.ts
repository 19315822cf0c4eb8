import { basename } from 'node:path';
import { toCsv } from '../classroom/csv.ts';
import { type ColumnChoices, chosenColumn, ROLES } from '../classroom/reading/columns.ts';
import type { Remark } from '../classroom/reading/document.ts';
import { type Reading, readingOf } from '../classroom/reading/hand-ins.ts';
import { settleDuplicates } from '../classroom/report/duplicates.ts';
import { exercisesIn, gradeAll } from '../classroom/report/grade.ts';
import { studentSheet } from '../classroom/report/sheets.ts';
import { BadInput, orBadInput } from '../game/bad-input.ts';
import type { Fields } from '../game/fields.ts';
import type { Challenge } from '../game/types.ts';
import { finish } from '../game/work.ts';
import { parseAnyLink } from '../links/career-link.ts';
import { complaintText, mustBeText } from '../words/bad-input.ts';
import { faultText, remarkText, WORDING } from '../words/hand-ins.ts';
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

/** A file that cannot be read is named and sets the exit code, but never stops the others. */
export async function gradeCommand(paths: string[], fields: Fields): Promise<void> {
  const given = fields.challenge === undefined ? undefined : challengeIn(fields.challenge);
  const choices: ColumnChoices = Object.fromEntries(ROLES.map((role) => [role, fields[`${role}Column`]]));
  const readings = (await documentsNamed(paths)).map((document) => finish(readingOf(document, choices)));
  refuseUnknownColumns(readings, choices);
  for (const reading of readings) {
    const { file, fault } = reading;
    const lines = fault ? [faultText(fault)] : remarksOn(reading).map(remarkText);
    const asTyped = paths.find((path) => fault && basename(path) === file) ?? file;
    for (const line of lines) console.error(`best-so-far: ${asTyped}: ${line}`.replace(/\p{Cc}/gu, ' '));
    if (fault) process.exitCode = 2;
  }
  if (readings.every(({ fault }) => fault)) return;
  const handIns = readings.flatMap((reading) => reading.handIns);
  const challenge = given ?? exercisesIn(handIns)[0]?.challenge;
  const rows = settleDuplicates(finish(gradeAll(handIns, challenge)));
  const refused = rows.find(({ status }) => status === 'too large');
  if (refused) {
    console.error(`best-so-far: ${WORDING.notesText(refused)}`);
    process.exitCode = 2;
  }
  process.stdout.write(toCsv(studentSheet(rows, challenge, WORDING)));
}
