#!/usr/bin/env node
import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { BadInput } from '../game/bad-input.ts';
import {
  type CandidateRange,
  PLAYABLE_CANDIDATES,
  RULE_FIELDS,
  RULE_TABLE,
  SOLVABLE_CANDIDATES,
} from '../game/fields.ts';
/** The command's flags and help. Each subcommand loads only when it is run. */
import { complaintText } from '../words/bad-input.ts';
import { commandWords as t } from '../words/terminal-words.ts';
import { Misuse } from './misuse.ts';

const AFTER_FLAG = { number: '<n>', chance: '<chance>', list: '<list>', switch: '[on]', goal: '<goal>' };

const ruleFlags = (range: CandidateRange): string[][] =>
  RULE_FIELDS.map((name) => [`--${name} ${AFTER_FLAG[RULE_TABLE[name].input]}`, t(`help.${name}`, range)]);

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
        throw new Misuse(t('twice', { flag: option.name() }));
      }),
    );
  }
  return command;
}

const JSON_FLAG = ['--json', t('help.json')];

subcommand('serve', t('help.serve'), [
  ['--port <n>', t('help.port')],
  ['--host <host>', t('help.host')],
  ['--data <dir>', t('help.data')],
  ['--expire <days>', t('help.expire')],
]).action(async (flags) => (await import('./serve.ts')).serveCommand(flags));

subcommand('rooms [action] [value...]', t('help.rooms'), [
  ['--data <dir>', t('help.data')],
  ['--site <address>', t('help.site')],
  ['--backup <file>', t('help.backup')],
  ['--restore <file>', t('help.restore')],
  JSON_FLAG,
]).action(async (action, values, flags) =>
  console.log(await (await import('./rooms.ts')).roomsCommand(action, values, flags)),
);

subcommand('solve', t('help.solve'), [...ruleFlags(SOLVABLE_CANDIDATES), JSON_FLAG]).action(async (flags) =>
  console.log((await import('./solve.ts')).solveCommand(flags)),
);

subcommand('review [link]', t('help.review'), [
  ...ruleFlags(PLAYABLE_CANDIDATES),
  ['--seed <text>', t('help.seed')],
  ['--rounds <n>', t('help.rounds')],
  ['--calls [on]', t('help.calls')],
  ['--purse <n>', t('help.purse')],
  ['--good-hires <n>', t('help.goodHires')],
  ['--moves <letters>', t('help.moves')],
  ['--name <name>', t('help.name')],
  ['--why', t('help.why')],
  JSON_FLAG,
]).action(async (link, flags) => console.log((await import('./review.ts')).reviewCommand({ link, ...flags })));

subcommand('grade <file...>', t('help.grade'), [
  ['--challenge <link>', t('help.challenge')],
  ['--list <file>', t('help.list')],
  ['--encoding <name>', t('help.encoding')],
  ['--name-column <column>', t('help.nameColumn')],
  ['--id-column <column>', t('help.idColumn')],
  ['--time-column <column>', t('help.timeColumn')],
]).action(async (paths, flags) => (await import('./grade.ts')).gradeCommand(paths, flags));

subcommand('package [link]', t('help.package'), [
  ['--out <file>', t('help.out')],
  ['--mark <basis>', t('help.mark')],
  ['--none-at <points>', t('help.noneAt')],
]).action(async (link, flags) => console.log((await import('./package.ts')).packageCommand({ link, ...flags })));

/** Null if there is nothing to complain of, as after --help. */
function lineFor(error: unknown): string | null {
  if (error instanceof BadInput) return complaintText(error);
  if (error instanceof Misuse) return error.message;
  if (!(error instanceof CommanderError)) throw error;
  if (error.exitCode === 0) return null;
  const complaint = error.message.replace(/^error: |\.$/g, '').replace(/\s+/g, ' ');
  // Commander puts a suggestion in brackets at the end.
  return error.message.endsWith('?)') ? complaint : t('seeHelp', { complaint });
}

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const args = process.argv.slice(2);
const namesNoCommand = args.length === 0 || /^--(port|host|data|expire)\b/.test(args[0]);
try {
  await program.parseAsync(namesNoCommand ? ['serve', ...args] : args, { from: 'user' });
} catch (error) {
  const line = lineFor(error);
  if (line !== null) {
    console.error(`best-so-far: ${line}`);
    process.exitCode = 2;
  }
}
