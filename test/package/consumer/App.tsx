import { createRef } from 'react';
import type { WfWorkflow } from 'workflow-elements';

export const right = (
  <wf-workflow
    ref={createRef<WfWorkflow>()}
    className="wide"
    layout="vertical"
    next-label="On"
    error-summary
    onwf-step-change={({ detail }) => detail.index.toFixed()}
  >
    <wf-step key="team" name="team" label="Team" show-if="plan == 'team'" optional>
      <wf-input name="seats" type="number" label="Seats" min="2" max={9} required />
      <wf-choice name="plan" options={['solo', 'team']} value="solo" />
    </wf-step>
  </wf-workflow>
);

// @ts-expect-error There is no such layout.
export const wrongLayout = <wf-workflow layout="spiral" />;
// @ts-expect-error The event has no such detail.
export const wrongDetail = <wf-workflow onwf-step-change={({ detail }) => detail.colour} />;
