import { define } from '../shared/wf-element.js';
import { WfFile } from './file.js';

define('wf-file', WfFile);

export { WfFile };

declare global {
  interface HTMLElementTagNameMap {
    'wf-file': WfFile;
  }
}
