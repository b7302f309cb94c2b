// A desktop of its own, with Orca running on it: a virtual screen, a message bus and a mute voice.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram } from '../../support/browsers.js';
import { until } from '../../support/until.js';
import { SpeechLog } from './speech-log.js';

const BUS_LAUNCHER = '/usr/libexec/at-spi-bus-launcher';
const PROGRAMS = ['Xvfb', 'dbus-daemon', 'speech-dispatcher', BUS_LAUNCHER, 'orca', 'xdotool'];

/** In milliseconds. */
const PATIENCE = 60_000;

const SETTINGS = {
  general: { sayAllOnLoad: false, enableKeyEcho: false, enableBraille: false, enableSound: false },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

const HOME_FILES = {
  '.libao': 'default_driver=null\n',
  'speech/speechd.conf': `AudioOutputMethod "libao"
AddModule "mute" "sd_generic" "mute.conf"
DefaultModule mute
`,
  'speech/modules/mute.conf': `GenericExecuteSynth "true"
AddVoice "en" "MALE1" "mute"
DefaultVoice "mute"
`,
  '.local/share/orca/user-settings.conf': JSON.stringify(SETTINGS),
  '.local/share/orca/orca-customizations.py': `import orca.debug
orca.debug.debugFile.reconfigure(line_buffering=True)
`,
};

export class Desktop {
  #home = mkdtempSync(join(tmpdir(), 'wf-orca-'));
  #processes = [];

  speech = new SpeechLog(process.env.ORCA_LOG ?? join(this.#home, 'orca.log'));
  /** What a program needs to show on this desktop, and to be heard. */
  env = {
    // Orca's modules are for the system's own Python.
    PATH: '/usr/bin:/bin',
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.#home,
    LANG: 'C.UTF-8',
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
    GSETTINGS_BACKEND: 'memory',
  };

  async start() {
    const missing = PROGRAMS.filter((name) => !findProgram(name));
    if (missing.length)
      throw new Error(`No ${missing.join(', ')} found. docs/development.md lists what to install.`);
    for (const [name, text] of Object.entries(HOME_FILES)) {
      mkdirSync(dirname(join(this.#home, name)), { recursive: true });
      writeFileSync(join(this.#home, name), text);
    }
    rmSync(this.speech.path, { force: true });
    const screen = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
    this.env.DISPLAY = `:${await firstLineOf(this.#run('Xvfb', screen, 'pipe'))}`;
    const bus = this.#run('dbus-daemon', ['--session', '--nofork', '--print-address'], 'pipe');
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
    this.#run('speech-dispatcher', ['-s', '-t', '0', '-C', join(this.#home, 'speech')]);
    this.#run(BUS_LAUNCHER, ['--launch-immediately']);
    this.#run('orca', ['--debug-file', this.speech.path]);
    await until(
      () => this.speech.read().some((words) => words.startsWith('Screen reader on')),
      'Orca to start. It does not while the same user runs another.',
      PATIENCE,
    );
    return this;
  }

  async stop() {
    const running = this.#processes.filter((it) => it.exitCode === null && !it.signalCode);
    // Each leads a group, with the services that it has started. Xvfb has a socket to remove.
    for (const { pid, spawnfile } of running.reverse())
      process.kill(-pid, spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
    await Promise.all(running.map((it) => once(it, 'exit')));
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  #run(program, args, output = 'ignore') {
    const stdio = ['ignore', output, 'ignore'];
    const child = spawn(program, args, { env: this.env, stdio, detached: true });
    this.#processes.push(child);
    return child;
  }
}

async function firstLineOf({ stdout }) {
  const [chunk] = await once(stdout, 'data', { signal: AbortSignal.timeout(PATIENCE) });
  return String(chunk).trim();
}
