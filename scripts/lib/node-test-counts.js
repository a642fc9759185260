import path from 'node:path';

/** A node:test reporter that gives `{ passed, failed }`. */
export default async function* countResults(events) {
  const counts = { passed: 0, failed: 0 };
  for await (const { type, data } of events) {
    if ((type !== 'test:pass' && type !== 'test:fail') || data.skip || data.todo) continue;
    if (type === 'test:fail') {
      if (data.details.error?.failureType !== 'subtestsFailed') counts.failed += 1;
    } else if (path.resolve(data.name) === data.file) {
      // Node reports a file that declares no test as one passing test, named after the file.
      console.error(`${data.name} ran no test`);
      counts.failed += 1;
    } else if (data.details.type !== 'suite') {
      counts.passed += 1;
    }
  }
  yield JSON.stringify(counts);
}
