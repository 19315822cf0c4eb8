#!/usr/bin/env node
/** The command's flags and help. Each subcommand loads only when it is run. */
import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { BadInput } from '../game/bad-input.ts';
import type { Fields } from '../game/rules.ts';

const ruleFlags = (candidates: string): string[][] => [
  ['--candidates <n>', `how many arrive, ${candidates} (default: 20)`],
  ['--asks <n>', 'the budget of asks, 0 to 100 (default: 3)'],
  ['--accuracy <chance>', 'how often a yes/no expert is right, as 0.85 or 85% (default: 0.85)'],
  ['--if-best <list>', 'any expert: the chance of each answer about the best of all, warmest first'],
  ['--if-not <list>', 'and the chance of each answer about anyone else'],
  ['--repeats [on]', 'allow second opinions about one candidate'],
];

const program = new Command('best-so-far')
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: () => {} });

/** Flags stay text, so that they meet the same parser as links and forms. */
function subcommand(usage: string, summary: string, flags: string[][]): Command {
  const command = program.command(usage).description(summary);
  for (const [flag, help] of flags) {
    const option = new Option(flag, help);
    command.addOption(
      option.argParser((text: string, earlier?: string) => {
        if ((earlier ?? text) === text) return text;
        throw new BadInput(option.name(), `${option.name()} must be given once, but it has two values.`);
      }),
    );
  }
  return command;
}

function fieldsOf(command: Command): Fields {
  const given = command.options.map((option) => [option.name(), command.getOptionValue(option.attributeName())]);
  return Object.fromEntries(
    given.filter(([, value]) => value !== undefined).map(([name, value]) => [name, `${value}`]),
  );
}

const JSON_FLAG = ['--json', 'write JSON in place of a table'];

subcommand('serve', 'serve the game and its rooms (the default)', [
  ['--port <n>', 'the port; 0 is any free one (default: 8080, or a free one if that is taken)'],
  ['--host <host>', 'the address to listen on; 0.0.0.0 lets phones join (default: 127.0.0.1)'],
  ['--data <dir>', 'where rooms are kept (default: your data folder)'],
]).action(async (_, command) => (await import('./serve.ts')).serveCommand(fieldsOf(command)));

subcommand('solve', 'print the optimal policy and its win chance', [...ruleFlags('1 to 1,000,000'), JSON_FLAG]).action(
  async (_, command) => console.log((await import('./solve.ts')).solveCommand(fieldsOf(command))),
);

subcommand('review [link]', 'replay a challenge or a result beside the solver', [
  ...ruleFlags('2 to 1,000'),
  ['--seed <text>', 'the seed, if no link is given'],
  ['--rounds <n>', 'rounds in the challenge, 1 to 100 (default: 1)'],
  ['--moves <letters>', 'p, a or h for each move, with a comma between rounds'],
  ['--name <name>', "the player's name, for the result link"],
  JSON_FLAG,
]).action(async (link, _, command) =>
  console.log((await import('./review.ts')).reviewCommand(link, fieldsOf(command))),
);

subcommand('grade <file...>', 'replay the result links in spreadsheets, documents, zips or folders, and write CSV', [
  ['--challenge <link>', 'the challenge that was set (default: the commonest one)'],
  ['--name-column <column>', "the students' names: a heading, a number from 1, or none (default: guessed)"],
  ['--id-column <column>', 'what tells students apart; rows that share it are one student (default: guessed)'],
  ['--time-column <column>', 'when each was handed in (default: guessed)'],
]).action(async (paths, _, command) => (await import('./grade.ts')).gradeCommand(paths, fieldsOf(command)));

function complaint(error: unknown): string | null {
  if (error instanceof BadInput) return error.message;
  if (!(error instanceof CommanderError)) throw error;
  if (error.exitCode === 0) return null;
  const hint = error.message.includes('Did you mean') ? '' : '; --help lists what is accepted.';
  return `${error.message.replace(/^error: |\.$/g, '').replace(/\s+/g, ' ')}${hint}`;
}

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const args = process.argv.slice(2);
const namesNoCommand = args.length === 0 || /^--(port|host|data)\b/.test(args[0]);
try {
  await program.parseAsync(namesNoCommand ? ['serve', ...args] : args, { from: 'user' });
} catch (error) {
  const line = complaint(error);
  if (line !== null) {
    console.error(`best-so-far: ${line}`);
    process.exitCode = 2;
  }
}
