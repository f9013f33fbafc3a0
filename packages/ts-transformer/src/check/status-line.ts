export const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`;

/** Prints a line of `--watch` or `--verbose`, such as "File change detected". */
export function printStatus(text: string, isPretty: boolean): void {
  const time = new Date().toLocaleTimeString();
  process.stdout.write(`${isPretty ? `[${grey(time)}]` : `${time} -`} ${text}\n\n`);
}
