import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ScriptError } from './project.js';

/** Counts the results of checks and test runners for the closing line. */
export class Tally {
  passed = 0;
  failed = 0;

  fail(message) {
    console.error(message);
    this.failed += 1;
  }

  /** Runs something that later steps need. It is no test, so it counts only when it throws. */
  async prepare(work) {
    try {
      await work();
      return true;
    } catch (error) {
      this.fail(error instanceof ScriptError ? error.message : error);
      return false;
    }
  }

  /** Counts a check, which resolves to whether it held, as one result. */
  async check(name, work) {
    console.log(`\n${name}`);
    if (await work()) this.passed += 1;
    else this.fail(`${name}: failed`);
  }

  /**
   * Counts a test runner's results. `start(file)` resolves to whether the runner exited well, and the runner writes
   * `{ passed, failed }` to that file. One that crashes or runs nothing is a failure.
   */
  async runner(name, start) {
    console.log(`\n${name}`);
    const folder = mkdtempSync(path.join(tmpdir(), 'borderpost-tally-'));
    const file = path.join(folder, 'counts.json');
    const exitedWell = await start(file);
    const { passed = 0, failed = 0 } = JSON.parse((existsSync(file) && readFileSync(file, 'utf8')) || '{}');
    rmSync(folder, { recursive: true });
    this.passed += passed;
    this.failed += failed;
    if (failed) return;
    if (!exitedWell) this.fail(`${name}: the runner failed`);
    else if (!passed) this.fail(`${name}: no test ran`);
  }

  close() {
    console.log(`\n${this.passed} passed, ${this.failed} failed`);
    process.exitCode = this.failed || !this.passed ? 1 : 0;
  }
}
