import { Component, signal } from '@angular/core';
import fc from 'fast-check';
import { become, holds, randomApp } from '../router/agreement.fixture.js';
import { startHybrid } from './hybrid.fixture.js';
import { BpCan, BpEnable, BpIf } from './index.js';

const rules = signal<unknown[]>([]);

@Component({
  selector: 'random-rules',
  imports: [BpCan, BpEnable, BpIf],
  template: `@for (rule of rules(); track $index) {
    <p>
      <b *bpIf="rule"></b><button [bpEnable]="rule">{{ rule | bpCan }}</button>
    </p>
  }`,
})
class RandomRules {
  rules = rules;
}

describe('on random rules and holdings', () => {
  it("Angular's directives and pipe agree with the model", async () => {
    const app = await startHybrid({ url: '/rules', states: { rules: { url: '/rules', screen: RandomRules } } });
    for (const { tree, roles, users } of fc.sample(randomApp, { seed: 20_262, numRuns: 30 }) as any[]) {
      rules.set(tree.map(({ permit = {} }) => permit));
      app.permits.setRoles(roles);
      become(app, users[0]);
      await app.painted();
      const seen = [...app.element.querySelectorAll('p')].map((row) => [
        !!row.querySelector('b'),
        !row.querySelector('button').disabled,
        row.textContent === 'true',
      ]);
      expect(seen)
        .withContext(JSON.stringify([rules(), roles, users[0]]))
        .toEqual(rules().map((rule) => Array(3).fill(holds(rule, roles, users[0]))));
    }
  });
});
