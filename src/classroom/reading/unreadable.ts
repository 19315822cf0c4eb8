/** Why a file cannot be read, and every limit on one. docs/teaching-reference.md states them. */

export type FileFault =
  | 'empty'
  | 'tooLarge'
  | 'tooLargeUnpacked'
  | 'tooManyRows'
  | 'tooManyCells'
  | 'archiveTooLarge'
  | 'tooManyFiles'
  | 'tooDeep'
  | 'oldOffice'
  | 'password'
  | 'binary'
  | 'encodedMail'
  | 'damaged'
  | 'missing'
  | 'forbidden'
  | 'unopened';

export class Unreadable extends Error {
  readonly fault: FileFault;

  constructor(fault: FileFault) {
    super(fault);
    this.fault = fault;
  }
}

/** Any error that a library throws while reading a file means that this one file is damaged. */
export const faultOf = (error: unknown): FileFault => (error instanceof Unreadable ? error.fault : 'damaged');

export const LIMITS = {
  fileBytes: 50 * 2 ** 20,
  /** The size of a zip with everything in it unpacked. */
  archiveBytes: 200 * 2 ** 20,
  archiveFiles: 20_000,
  /** A zip in a zip, as when a student uploads one. */
  archiveDepth: 2,
  /**
   * The limits for one source, without its empty rows and cells. A table of this size is graded in a heap of 512 MB.
   */
  rows: 50_000,
  cells: 1_000_000,
  /** The limits with the empty rows and cells, which cost far less memory. */
  rowsWithEmpty: 200_000,
  cellsWithEmpty: 10_000_000,
};

export function refuseOver(limit: number, count: number, fault: FileFault): void {
  if (count > limit) throw new Unreadable(fault);
}
