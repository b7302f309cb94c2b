// The `theme` attribute, which gives a workflow a background and a text colour of its own.
import { adoptStyles, css } from '../../dom/drawing/css.js';
import { defineWorkflowFeature } from '../../dom/workflow/define-feature.js';

const styles = css`
  .light,
  .dark {
    padding: var(--wf-padding, 1.5em);
    border-radius: var(--_radius);
    background: var(--wf-background, light-dark(#fff, #16181d));
    color: var(--wf-text, light-dark(#1b1f27, #eceef2));
    color-scheme: light;
  }
  .dark {
    color-scheme: dark;
  }
`;

defineWorkflowFeature('themes', ({ workflow: { data } }) => ({
  onDraw() {
    if (data.theme) adoptStyles(data.shadowRoot!, styles);
  },
}));
