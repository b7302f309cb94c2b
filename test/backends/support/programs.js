import { spawnSync } from 'node:child_process';

/** The first of these commands that runs with `args`, or else an error that says what to install. */
export function needProgram(commands, args, advice) {
  const found = commands.find((command) => spawnSync(command, args).status === 0);
  if (!found) throw new Error(`These tests need ${advice}.`);
  return found;
}
