import { version } from '../../package.json';
import { InputError, quote } from '../formats/input-error';
import { didYouMean } from '../formats/suggest';
import { EXIT } from './command';
import { COMMANDS } from './commands';
import { parseArguments } from './flags';
import { commandHelp, generalHelp } from './help';
import { inform, print } from './output';
import { serveCommand } from './serve';

async function main(args: string[]): Promise<number> {
  const flagArgs = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const asksFor = (...flags: string[]) => flags.some((flag) => flagArgs.includes(flag));
  const [word, ...rest] = args[0] === 'help' ? args.slice(1) : args;
  const named = COMMANDS.find((command) => command.name === word);

  if (asksFor('--version', '-v')) {
    print(version);
    return EXIT.done;
  }
  if (asksFor('--help', '-h') || args[0] === 'help') {
    print(named ? commandHelp(named) : generalHelp(COMMANDS));
    return EXIT.done;
  }
  if (!named && word !== undefined && !word.startsWith('-')) {
    const names = COMMANDS.map((command) => command.name);
    const advice = /[./\\]/.test(word) ? ` Try: spanwright solve ${word}` : didYouMean(word, names);
    throw new InputError(`${quote(word)} is not one of the commands ${names.join(', ')}.${advice}`);
  }
  const command = named ?? serveCommand;
  const { files, given } = parseArguments(command, named ? rest : args);
  return command.run(files, given);
}

// A reader such as `head` may close the pipe before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    const isOurs = !(error instanceof InputError);
    const message = error instanceof Error ? error.message : String(error);
    inform(
      `spanwright: ${isOurs ? 'This is a fault in Spanwright, not in your input: ' : ''}${message}`,
    );
    process.exit(isOurs ? EXIT.fault : EXIT.badInput);
  },
);
