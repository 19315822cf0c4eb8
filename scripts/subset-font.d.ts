declare module 'subset-font' {
  export default function subsetFont(font: Buffer, letters: string, options: object): Promise<Buffer>;
}
