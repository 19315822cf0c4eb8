/** The vocabulary of reading: a source is unpacked into documents, and documents hold hand-ins. */
import type { SealedResult } from '../../links/result-link.ts';
import type { FileFault } from './unreadable.ts';

/** A file as the teacher gave it. */
export interface Source {
  /** With its path, if it came in a folder. */
  name: string;
  bytes: Uint8Array;
}

/** A table, other text, or the reason that there is neither. */
export type Content = { sheet?: string; rows: string[][] } | { text: string } | { fault: FileFault };

type CourseSystemName = 'moodle' | 'canvas';

/** A course system's own number for a student. */
interface CourseId {
  system: CourseSystemName;
  id: string;
}

/** The student whose name or number is in a file's path. */
export interface Owner {
  name: string;
  courseId?: CourseId;
  /** What Brightspace or Blackboard knows the student by, and when they handed in. */
  account?: string;
  time?: string;
  /** The path is so distinctive that no other file would have it by chance. */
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
  | { code: 'garbled' | 'guessedName' | 'encodedMail' }
  | { code: 'sheetLeftOut'; sheet: string }
  | { code: 'headings' | 'title' | 'repeatedHeadings'; row: number; cells: string[] }
  | { code: 'noSuchColumn'; column: string }
  | { code: 'unreadableTimes'; text: string };

export const hasGarbledText = ({ remarks }: { remarks: Remark[] }): boolean =>
  remarks.some(({ code }) => code === 'garbled');

export type Place = { unit: 'row' | 'line' | 'player'; number: number } | { unit: 'file' };

export interface Whereabouts {
  file: string;
  place: Place;
}

/** A time in milliseconds. If day and month could be the other way round, `or` is that other reading. */
export interface Time {
  at: number;
  or: number;
}

/** A name, an address or an ID that may be a student's. One that is only a guess can raise a doubt, but gives no mark. */
export interface Clue {
  text: string;
  isGuess?: boolean;
}

/** What a source says of who handed something in. */
export interface Sender {
  name: string;
  /** The course system itself reported the result, whose own name is then only an ID. */
  isVouchedFor?: boolean;
  /** Absent where the source has none, or one that tells nobody apart. */
  id?: {
    value: string;
    /** Set for an ID that means nothing outside its own file, such as a row number. It names that file. */
    scope?: string;
    /** How sure it is that the column holds IDs: the teacher chose it, its heading says so, or it is a guess. */
    trust: 'certain' | 'headed' | 'guessed';
  };
  /** The cells that could tell two students apart, by heading. */
  traits: [heading: string, value: string][];
  clues: Clue[];
  courseId?: CourseId;
}

/** Something to tell the teacher about one hand-in. */
export type Note =
  | { code: 'noLink' | 'titleOnly' | 'challengeLink' | 'alsoChallengeLink' | 'damaged' | 'newerVersion' }
  | { code: 'mayBeHeadings' | 'roundedId' | 'draft' | 'setAside' | 'neverMoved' | 'replay' }
  | { code: 'unreadable'; fault: FileFault }
  | { code: 'coached'; rounds: number[] }
  | { code: 'differentChallenge'; title: string; link: string }
  | { code: 'joinedLate' | 'idleRounds' | 'unchosen'; count: number }
  | { code: 'tooLarge'; most: number }
  | { code: 'unreadableTime'; text: string }
  | { code: 'sameStudent' | 'sameLink' | 'countsElsewhere'; other: Whereabouts }
  | { code: 'sharedId' | 'sharedLink' | 'sharedName' | 'bothChosen'; other: Whereabouts }
  | { code: 'orderUnknown' | 'dayOrMonth' }
  | { code: 'disputed' | 'fitsSeveral' | 'onlyGuessed' | 'notOnList' | 'listChanged' | 'given' | 'nobodys' }
  | { code: 'locked'; names: string[] }
  | { code: 'partMark'; finished: number; rounds: number };

/** Who handed something in, where it was found, and when. */
export interface Origin extends Whereabouts {
  /** The source's own columns. */
  columns: [heading: string, value: string][];
  sender: Sender;
  /** The name that a package put in front of the result, whose own name is only an ID. */
  player?: string;
  /** The source's count of one student's attempts. */
  attempt?: number;
  /** When it was handed in. A time that could not be understood is kept as its text. */
  time?: Time | string;
  notes: Note[];
}

export type LinkFault = 'no link' | 'damaged' | 'challenge link' | 'newer version';

export type HandIn = Origin & ({ result: SealedResult; fault?: undefined } | { result?: undefined; fault: LinkFault });
