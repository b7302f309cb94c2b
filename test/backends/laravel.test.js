import { randomBytes } from 'node:crypto';
import { keepsTheContract } from './contract.js';
import { startBackend } from './support/backend.js';
import { needProgram } from './support/programs.js';

const laravel = await startBackend('laravel', (port) => ({
  command: needProgram(
    ['php'],
    ['-r', 'require "Illuminate/autoload.php"; new PDO("sqlite::memory:");'],
    'Laravel (Debian: php-cli, php-laravel-framework, php-sqlite3)',
  ),
  args: ['-S', `127.0.0.1:${port}`, 'server.php'],
  env: { APP_KEY: randomBytes(16).toString('hex') },
}));

keepsTheContract(laravel);
