import path from 'node:path';
import { listFiles, root } from './project.js';

/** Filters are beginnings of paths from the root, such as `src/router`. A folder's name matches that folder alone. */
function find(folders, pattern, filters) {
  const files = folders.flatMap(listFiles).filter((file) => pattern.test(file) && !file.includes('/fixtures/'));
  if (!filters.length) return files;
  const prefixes = filters.map((filter) => {
    const prefix = path.relative(root, path.resolve(root, filter)).replaceAll(path.sep, '/');
    return listFiles(prefix).some((file) => file !== prefix) ? `${prefix}/` : prefix;
  });
  return files.filter((file) => prefixes.some((prefix) => file.startsWith(prefix)));
}

export const findSpecs = (filters) => find(['src', 'legacy'], /\.spec\.[jt]s$/, filters);

export const findZoneSpecs = (filters) => findSpecs(filters).filter((file) => file.startsWith('src/angular/'));

export const findNodeTests = (filters) => find(['test', 'src', 'legacy'], /\.test\.js$/, filters);
