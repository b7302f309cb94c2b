import { html, type TemplateResult } from 'lit/html.js';

const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

export const tickIcon = icon('M3.5 8.5l3 3 6-7');
export const alertIcon = icon('M8 4.8v3.4M8 11.2v.01M8 1a7 7 0 100 14A7 7 0 008 1');
