/** A room's code as typed: any case, with spaces or dashes. */
export const roomCode = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\s.-]/g, '')
    .toUpperCase();
