#!/usr/bin/env node
import { runProgram } from './program.js';

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = await runProgram(process.argv.slice(2));
