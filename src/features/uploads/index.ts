// `upload` on `<wf-file>`: sends each file at once, and has Next and Submit wait for it.
import { defineFeature } from '../../dom/page/features.js';
import type { UploadsFeature } from '../../dom/sending/uploading.js';
import { inTurn } from './queue.js';
import { post } from './request.js';
import { hold, isUnderWay, onScan } from './waiting.js';

const feature: UploadsFeature = {
  onScan,
  isUnderWay,
  hold,
  send: (upload) =>
    inTurn(() => post(upload)).catch((fault: unknown) => {
      console.error(fault, upload.field.data);
      return [];
    }),
};

defineFeature('uploads', feature);
