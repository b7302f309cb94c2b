// Builds a .NET project once for all the jobs and runs that have the same source.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { needProgram } from './programs.js';

const QUIET = {
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
  DOTNET_NOLOGO: '1',
};

export function findDotnet() {
  const { DOTNET_ROOT } = process.env;
  return needProgram(
    DOTNET_ROOT ? [join(DOTNET_ROOT, 'dotnet'), 'dotnet'] : ['dotnet'],
    ['--list-sdks'],
    '.NET 10, on PATH or in DOTNET_ROOT (conda-forge: dotnet-sdk, dotnet-aspnetcore)',
  );
}

function hashOf(dotnet, source) {
  const hash = createHash('sha256').update(execFileSync(dotnet, ['--list-sdks']));
  for (const name of readdirSync(source, { recursive: true }).sort()) {
    const path = join(source, name);
    if (statSync(path).isFile()) hash.update(name).update(readFileSync(path));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Gives the folder that holds the built app. */
export function build(dotnet, source) {
  const built = join(tmpdir(), `wf-aspnet-${hashOf(dotnet, source)}`);
  if (existsSync(built)) return built;

  const work = mkdtempSync(`${built}-`);
  try {
    cpSync(source, join(work, 'source'), { recursive: true });
    // A build server would outlive the tests.
    execFileSync(dotnet, ['build', 'source', '--output', 'out', '--disable-build-servers'], {
      cwd: work,
      env: { ...process.env, ...QUIET, DOTNET_CLI_HOME: work, TMPDIR: work },
      encoding: 'utf8',
    });
    // In one move, so that no other job finds half a build.
    renameSync(join(work, 'out'), built);
  } catch (error) {
    // Another job may have finished the same build first.
    if (!existsSync(built)) throw new Error(`The build failed:\n${error.stdout}`, { cause: error });
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return built;
}
