import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { toCsv } from '../classroom/csv.ts';
import { refuseLargeFile } from '../classroom/decode.ts';
import { settleDuplicates } from '../classroom/duplicates.ts';
import { exercisesIn, gradeEach } from '../classroom/grade.ts';
import { type HandIn, readSource, type Source } from '../classroom/hand-ins.ts';
import { studentSheet } from '../classroom/sheets.ts';
import { BadInput, orBadInput } from '../game/bad-input.ts';
import type { Fields } from '../game/rules.ts';
import type { Challenge } from '../game/types.ts';
import { parseLink } from '../links/link.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder: name the files in it.',
  EACCES: 'You may not read this file.',
};

async function sourceAt(path: string, name: string): Promise<Source> {
  try {
    if (path === '-') return { name: 'standard input', bytes: await buffer(process.stdin) };
    refuseLargeFile(statSync(path).size);
    return { name, bytes: readFileSync(path) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new BadInput('file', REASONS[code] ?? message);
  }
}

function challengeIn(link: string): Challenge {
  const parsed = orBadInput(() => parseLink(link));
  if (parsed instanceof BadInput)
    throw new BadInput('challenge', `challenge must be a challenge link. ${parsed.message}`);
  return parsed.challenge;
}

/** A file that cannot be read is named and sets the exit code, but never stops the others. */
export async function gradeCommand(paths: string[], fields: Fields): Promise<void> {
  const given = fields.challenge === undefined ? undefined : challengeIn(fields.challenge);
  const namesClash = new Set(paths.map((path) => basename(path))).size < paths.length;
  const files: HandIn[][] = [];
  for (const path of paths) {
    try {
      files.push([...(await readSource(await sourceAt(path, namesClash ? path : basename(path))))]);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      console.error(`best-so-far: ${path}: ${error.message}`);
      process.exitCode = 2;
    }
  }
  if (files.length === 0) return;
  const handIns = files.flat();
  const challenge = given ?? exercisesIn(handIns)[0]?.challenge;
  process.stdout.write(toCsv(studentSheet(settleDuplicates([...gradeEach(handIns, challenge)]), challenge)));
}
