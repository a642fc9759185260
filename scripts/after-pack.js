import { removeEntryStubs } from './lib/entry-stubs.js';

removeEntryStubs();
