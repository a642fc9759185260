import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Place } from '../../workspace/lines.js';
import { fingerprintOf } from '../../check/baseline.js';
import { checkCodes, codes } from '../../diagnostics/check-codes.js';
import { relativeUrl } from '../../workspace/relative-url.js';
import type { CheckResult } from '../../check/result.js';

// In a SARIF message, brackets make a link and braces a placeholder.
const message = (text: string): { text: string } => ({
  text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});

/** SARIF 2.1.0. Code scanning wants paths from the repository, so they start at the working folder if the app is in it. */
export function sarifReport({ findings, unresolved }: CheckResult, root: string, version?: string): object {
  const fromHere = path.relative('.', root);
  const base = fromHere.split(path.sep)[0] === '..' || path.isAbsolute(fromHere) ? root : process.cwd();
  const locations = ({ file, line }: Place): object[] => [
    {
      physicalLocation: {
        artifactLocation: { uri: relativeUrl(base, path.join(root, file)), uriBaseId: 'SRCROOT' },
        region: { startLine: Math.max(line, 1) },
      },
    },
  ];
  const rules = codes.map((id) => {
    const { title, severity, remedy } = { remedy: undefined, ...checkCodes[id] };
    return {
      id,
      shortDescription: message(title),
      help: message(remedy ?? title),
      defaultConfiguration: { level: severity },
    };
  });
  const seen = new Map<string, number>();
  const results = findings.map((finding) => {
    const hash = createHash('sha256').update(fingerprintOf(finding)).digest('hex').slice(0, 32);
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    return {
      ruleId: finding.code,
      ruleIndex: codes.indexOf(finding.code),
      level: finding.severity,
      message: message(`${finding.message} ${finding.remedy}`.trim()),
      locations: locations(finding),
      partialFingerprints: { 'borderpost/v1': `${hash}:${seen.get(hash)}` },
      properties: { state: finding.state },
    };
  });
  const notifications = unresolved.map((gap) => ({
    level: 'warning',
    message: message(gap.message),
    locations: locations(gap),
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'borderpost', version, rules } },
        originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(path.join(base, path.sep)).href } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
        results,
      },
    ],
  };
}
