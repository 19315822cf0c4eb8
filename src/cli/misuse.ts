/** Bad input that only the command can meet, such as a port in use. Its message is the line to print. */
export class Misuse extends Error {}
