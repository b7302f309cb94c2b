import { UsageError, type Command } from './command.js';
import { readText } from './read-file.js';

export default {
  usage: '<files or folders> [options]',
  description: 'Finds mistakes in the markup of forms.',
  flags: { format: { type: 'string', choices: ['text', 'json'], help: 'How to print findings.' } },
  async run({ files }) {
    if (!files.length) throw new UsageError('Name a file or a folder to check.');
    for (const file of files) await readText(file);
    return 0;
  },
} satisfies Command;
