import 'workflow-elements';
import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import type { WfEventMap } from 'workflow-elements';
import { BLANK, checkCode, OTHER_PLANS, PLANS, PROFILE, START, TOPICS } from './shared.js';
// The directive that docs/frameworks.md gives.
import { WfField } from './wf-field';

@Component({
  selector: 'app-code-step',
  imports: [FormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <wf-step name="verify" label="Verify" (wf-validate)="check($event)">
      <label>Code <input [(ngModel)]="code" /></label>
    </wf-step>
  `,
})
class CodeStep {
  code = '';

  check({ detail }: WfEventMap['wf-validate']) {
    detail.waitUntil(checkCode(this.code, detail.signal));
  }
}

@Component({
  selector: 'app-root',
  imports: [CodeStep, JsonPipe, ReactiveFormsModule, WfField],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form #element [formGroup]="form" (ngSubmit)="element.submit()" action="/signup" method="post">
      <wf-workflow
        persist="signup"
        [current]="step()"
        (wf-step-change)="step.set($event.detail.to)"
      >
        <wf-step name="account" label="Account">
          <wf-input formControlName="name" name="name" label="Name" required />
          <wf-input formControlName="age" name="age" label="Age" type="number" />
          <wf-input formControlName="gift" name="gift" label="It is a gift" type="checkbox" />
          <wf-choice formControlName="plan" name="plan" label="Plan" required>
            @for (plan of plans(); track plan.value) {
              <wf-option [value]="plan.value">{{ plan.label }}</wf-option>
            }
          </wf-choice>
          <wf-choice
            formControlName="topics"
            name="topics"
            label="Topics"
            multiple
            [options]="given.TOPICS"
          />
          <label>City <input formControlName="city" name="city" /></label>
        </wf-step>
        <wf-step name="team" label="Team" show-if="plan == 'team'">
          <wf-repeat name="members" label="Member">
            <template>
              <wf-input name="email" type="email" label="Email" required />
              <label>Role <input name="role" /></label>
            </template>
          </wf-repeat>
        </wf-step>
        @if (answers().gift) {
          <wf-step name="card" label="Card">
            <wf-input name="greeting" label="Greeting" value="Enjoy" />
          </wf-step>
        }
        <app-code-step />
        <wf-step name="review" label="Review"><wf-summary /></wf-step>
      </wf-workflow>
    </form>
    <button (click)="form.setValue(given.PROFILE)">Load profile</button>
    <button (click)="form.setValue(given.BLANK)">Clear</button>
    <button (click)="plans.set(given.OTHER_PLANS)">Other plans</button>
    <button (click)="step.set('account')">To the start</button>
    <p>Now at {{ step() }}</p>
    <p id="state">{{ answers() | json }}</p>
  `,
})
class App {
  given = { BLANK, OTHER_PLANS, PROFILE, TOPICS };
  form = new FormGroup(
    Object.fromEntries(
      Object.entries(START).map(([name, value]) => [
        name,
        new FormControl(value, { nonNullable: true }),
      ]),
    ),
  );
  answers = toSignal(this.form.valueChanges, { initialValue: START });
  plans = signal(PLANS);
  step = signal('account');
}

async function mount() {
  document.querySelector('#app')!.append(document.createElement('app-root'));
  const app = await bootstrapApplication(App);
  Object.assign(window, { mount, unmount: () => app.destroy() });
}
await mount();
