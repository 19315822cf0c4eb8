/** The vocabulary of reading: a source is unpacked into documents, and documents hold hand-ins. */
import type { SealedResult } from '../../links/link.ts';
import type { FileFault } from './unreadable.ts';

/** A file as the teacher gave it. */
export interface Source {
  /** With its path, if it came in a folder. */
  name: string;
  bytes: Uint8Array;
}

/** A table, other text, or the reason that there is neither. */
export type Content = { sheet?: string; rows: string[][] } | { text: string } | { fault: FileFault };

export type CourseSystem = 'moodle' | 'canvas';

/** A course system's own number for a student. */
export interface CourseId {
  system: CourseSystem;
  id: string;
}

/** The student whom a path names. */
export interface Owner {
  name: string;
  courseId?: CourseId;
  /** No other file would have such a path by chance. */
  isSure?: boolean;
}

/** One file, or one sheet of one. */
export interface Document {
  file: string;
  content: Content;
  owner?: Owner;
  /** What reading it left out or had to guess. */
  remarks: Remark[];
}

export type Remark =
  | { code: 'encoding'; encoding: string }
  | { code: 'guessedName' }
  | { code: 'sheetLeftOut'; sheet: string }
  | { code: 'headings' | 'title' | 'repeatedHeadings'; row: number; cells: string[] }
  | { code: 'noSuchColumn'; column: string }
  | { code: 'unreadableTimes'; text: string };

export type Place = { unit: 'row' | 'line' | 'player'; number: number } | { unit: 'file' };

export interface Whereabouts {
  file: string;
  place: Place;
}

/** A time in milliseconds. `or` differs from `at` where day and month could be the other way round. */
export interface Time {
  at: number;
  or: number;
}

/** What a source says of who handed something in. */
export interface Sender {
  name: string;
  /** The course system itself reported the result, whose own name is then only an ID. */
  isVouchedFor?: boolean;
  /** Absent where the source has none, or one that tells nobody apart. */
  id?: {
    value: string;
    /** Row numbers and the like mean nothing outside their own file, which this names. */
    scope?: string;
    /** Chosen by the teacher; under a heading that can mean nothing else; or only likely. */
    trust: 'certain' | 'headed' | 'guessed';
  };
  /** The cells that could tell two students apart, by heading. */
  traits: [heading: string, value: string][];
  courseId?: CourseId;
}

/** Something to tell the teacher about one hand-in. */
export type Note =
  | { code: 'noLink' | 'titleOnly' | 'challengeLink' | 'alsoChallengeLink' | 'damaged' | 'newerVersion' }
  | { code: 'mayBeHeadings' | 'roundedId' | 'draft' | 'setAside' | 'neverMoved' }
  | { code: 'unreadable'; fault: FileFault }
  | { code: 'coached'; rounds: number[] }
  | { code: 'differentChallenge'; title: string; link: string }
  | { code: 'joinedLate' | 'idleRounds' | 'unchosen'; count: number }
  | { code: 'tooLarge'; most: number }
  | { code: 'unreadableTime'; text: string }
  | { code: 'sameStudent' | 'sameLink' | 'countsElsewhere'; other: Whereabouts }
  | { code: 'sharedId' | 'sharedLink' | 'sharedName' | 'bothChosen'; other: Whereabouts }
  | { code: 'orderUnknown' | 'dayOrMonth' };

/** Who handed something in, where it was found, and when. */
export interface Origin extends Whereabouts {
  /** The source's own columns. */
  columns: [heading: string, value: string][];
  sender: Sender;
  /** The source's count of one student's attempts. */
  attempt?: number;
  /** Text, if it could not be read. */
  time?: Time | string;
  notes: Note[];
}

export type LinkFault = 'no link' | 'damaged' | 'challenge link' | 'newer version';

export type HandIn = Origin & ({ result: SealedResult; fault?: undefined } | { result?: undefined; fault: LinkFault });
