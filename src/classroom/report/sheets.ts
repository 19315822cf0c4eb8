/** The exports: one sheet by student, and one by decision. docs/teaching-reference.md describes their columns. */

import { isKnown } from '../../game/expert.ts';
import { firmOf } from '../../game/firm.ts';
import { partsOf } from '../../game/schedule.ts';
import { trackRecordOf } from '../../game/track-record.ts';
import type { Challenge } from '../../game/types.ts';
import type { Work } from '../../game/work.ts';
import { gradedCost, gradeOf } from '../../solver/grade.ts';
import { mistakeIn } from '../../solver/judge.ts';
import { solverWinsIn } from '../../solver/review.ts';
import { scoreOf, totalsOf } from '../../solver/score.ts';
import { bestMove } from '../../solver/values.ts';
import { type Cell, csvLines, type Sheet, toCsv } from '../csv.ts';
import { distinctName } from '../reading/columns.ts';
import { isCounted, type Row } from './grade.ts';
import { markFor, type Scheme } from './marks.ts';
import { classReplayer, roundsIn } from './replay.ts';

/**
 * The source files' columns, renamed where they clash with `own`. A column headed "Score" keeps its heading beside our
 * `score`, because programs read it by that heading.
 */
function identityColumns(rows: Row[], own: string[]): { columns: string[]; cellsOf(row: Row): Cell[] } {
  const names = [...new Set(rows.flatMap((row) => row.columns.map(([name]) => name)))];
  const taken = new Set(own);
  const clashes = (name: string): boolean => own.includes(name.toLowerCase()) || name === 'score';
  return {
    columns: names.map((name) => distinctName(clashes(name) ? `source_${name}` : name, taken)),
    cellsOf(row) {
      const values = new Map(row.columns);
      return names.map((name) => values.get(name) ?? '');
    },
  };
}

/** Puts a row's notes and place into words. */
export interface Wording {
  notesText(row: Row): string;
  placeText(place: Row['place']): string;
}

interface SheetOptions {
  /** With it, the sheet has marks. */
  scheme?: Scheme;
  /** The rows were settled against a course's list. */
  hasList?: boolean;
}

export function studentSheet(
  rows: Row[],
  challenge: Challenge | undefined,
  wording: Wording,
  { scheme, hasList }: SheetOptions = {},
): Sheet {
  const allParts = challenge ? partsOf(challenge) : [];
  const parts = allParts.length > 1 ? allParts : [];
  const own = [
    ...['name', 'rounds', 'wins', 'solver_wins', 'cost', 'status'],
    ...(scheme ? ['points'] : []),
    ...parts.flatMap((_, index) => [`part${index + 1}_wins`, `part${index + 1}_cost`]),
    ...['note', 'file', 'place'],
  ];
  const listed = hasList ? ['list_id', 'list_name'] : [];
  const ofFirm = challenge && firmOf(challenge) ? ['opened', 'solver_opened'] : [];
  const identity = identityColumns(rows, [...own, ...listed, ...ofFirm]);
  const cellsOf = (row: Row): Cell[] => {
    const [{ wins, cost }, students] = [totalsOf(row.rounds), row.students ?? []];
    const ending = row.rounds.at(-1)?.ending;
    const figures = [row.rounds.length, wins, solverWinsIn(row.rounds), row.rounds.length > 0 ? cost : null];
    const byPart = parts.flatMap((part) => {
      const totals = totalsOf(roundsIn(row.rounds, part));
      return totals.rounds > 0 ? [totals.wins, totals.cost] : [null, null];
    });
    return [
      row.name,
      ...figures.map((figure) => (row.game ? figure : null)),
      row.status,
      ...(scheme ? [markFor(row, scheme)] : []),
      ...byPart,
      ...[wording.notesText(row), row.file, wording.placeText(row.place)],
      ...identity.cellsOf(row),
      ...(hasList ? [students.map(({ id }) => id).join(' '), students.map(({ name }) => name).join(' / ')] : []),
      ...(ofFirm.length > 0
        ? [ending?.opened, ending?.solverOpened].map((opened) => (ending ? Number(opened) : null))
        : []),
      row.rounds.length > 0 ? scoreOf(row.rounds) : null,
    ];
  };
  // The score comes last, so that every column that a program already reads by its place stays there.
  return { columns: [...own, ...identity.columns, ...listed, ...ofFirm, 'score'], rows: rows.map(cellsOf) };
}

const DECISION_COLUMNS = `student name part round candidates candidate rank asks_left answers_heard move answer
  value_hire value_pass value_ask best_move cost grade mistake true_rank round_won`.split(/\s+/);

const STRANGER_COLUMNS = ['tests_right', 'tests_wrong', 'accuracy'];

/** The CSV by decision, in a piece for each student. `student` is the row's number in the sheet by student. */
export function* decisionCsv(rows: Row[]): Work<string[]> {
  const hasStranger = rows.some(
    (row) => isCounted(row) && row.game?.challenge.rounds.some(({ rules }) => !isKnown(rules.expert)),
  );
  const hasFirm = rows.some((row) => isCounted(row) && row.game && firmOf(row.game.challenge));
  const columns = [
    ...DECISION_COLUMNS,
    ...(hasStranger ? STRANGER_COLUMNS : []),
    ...(hasFirm ? ['good_hires_needed'] : []),
  ];
  const pieces = [toCsv({ columns, rows: [] })];
  const replay = classReplayer();
  for (const [index, row] of rows.entries()) {
    if (!row.game || !isCounted(row)) continue;
    const parts = partsOf(row.game.challenge);
    const partOf = (round: number): number => 1 + parts.findIndex(({ lastRound }) => round <= lastRound);
    const lines = csvLines(
      (yield* replay(row.game)).flatMap(({ rules, player, trueRanks, accuracy, round }) =>
        player.decisions.map((decision): Cell[] => {
          const { position, move, answer, values, cost } = decision;
          const grade = decision.isPassedFor ? 'not chosen' : gradeOf(gradedCost(decision));
          const { right, wrong } = trackRecordOf(position.tests);
          const ofStranger = accuracy === undefined ? [null, null, null] : [right, wrong, accuracy];
          return [
            ...[index + 1, row.name, partOf(round), round, rules.candidates],
            ...[position.candidate, position.rank, position.asksLeft, position.answers.join(' '), move, answer ?? null],
            ...[values.hire, values.pass, values.ask ?? null, bestMove(values), decision.forfeit ?? cost, grade],
            ...[mistakeIn(rules, decision), trueRanks[position.candidate - 1], Number(player.won)],
            ...(hasStranger ? ofStranger : []),
            ...(rules.firm ? [rules.firm.needed] : []),
          ];
        }),
      ),
    );
    pieces.push(lines);
    yield index / rows.length;
  }
  return pieces;
}
