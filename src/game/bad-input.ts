/** What a field accepts, when its value is not that. */
type Expected =
  | 'whole'
  | 'marks'
  | 'chance'
  | 'chances'
  | 'trend'
  | 'accuracies'
  | 'switch'
  | 'text'
  | 'shortText'
  | 'date'
  | 'reviews'
  | 'letters'
  | 'version'
  | 'thresholds'
  | 'oneOf'
  | 'order'
  | 'roomCode'
  | 'option';

/** Each has its sentence in words/en/bad-input.json. */
export type Complaint =
  | `expected.${Expected}`
  | `rules.${'tooManyCells' | 'tooManyStates' | 'tooManyRecords' | 'strangerAndOther' | 'tooManyChoices' | 'tooFew' | 'noCalls' | 'twoExperts' | 'oneList' | 'unevenLists' | 'dailyHasOwn' | 'tooLongForCourse' | 'noSuchRound' | 'halvesAndRounds' | 'tooLargeTogether'}`
  | `firm.${'andOther' | 'noPurse' | 'tooManyJobs' | 'tooLarge' | 'together'}`
  | `moves.${'rounds' | 'firmEnded' | 'firmGoesOn' | 'pastEnd' | 'unfinished' | 'noAsksLeft' | 'askedAlready' | 'notAMove'}`
  | `link.${'damaged' | 'future' | 'twice' | 'nearMiss' | 'noSeed' | 'tooLong' | 'notOutYet' | 'noTeacherKey' | 'cutKey' | 'noRooms'}`
  | `options.${'noSeed' | 'setByLink' | 'namedByLink' | 'unknown' | 'notAnObject' | 'noStrategy'}`
  | 'invisibleName';

/**
 * The blanks of a complaint. A number is formatted as a quantity, so one that only labels something, such as a
 * candidate's, is given as text.
 */
export type Facts = Record<string, string | number>;

/** A fault in what someone typed or sent: its field, a code and the facts. `complaintText` makes the sentence. */
export class BadInput extends Error {
  declare readonly field: string;
  declare readonly code: Complaint;
  declare readonly facts: Facts;

  constructor(field: string, code: Complaint, facts: Facts = {}, message: string = code) {
    super(message);
    this.name = 'BadInput';
    this.field = field;
    this.code = code;
    this.facts = facts;
  }
}

export function refuse(field: string, expected: Expected, typed: string, facts: Facts = {}): never {
  throw new BadInput(field, `expected.${expected}`, { ...facts, typed });
}

/** Runs a parser, and returns its complaint in place of throwing it. */
export function orBadInput<T>(parse: () => T): T | BadInput {
  try {
    return parse();
  } catch (error) {
    if (error instanceof BadInput) return error;
    throw error;
  }
}

/** Someone's text, short and on one line, for use inside a message. */
export function excerpt(text: string, length = 40): string {
  const start = [...text.slice(0, 2 * length).replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')];
  return `${start.slice(0, length).join('')}${start.length > length ? '…' : ''}`;
}
