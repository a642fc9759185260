import type { OnProgress } from '../progress.js';
import type { FileFilters } from '../workspace/find-files.js';

export interface ScanOptions extends FileFilters {
  onProgress?: OnProgress;
}
