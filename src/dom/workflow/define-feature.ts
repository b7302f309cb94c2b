import { defineFeature } from '../page/features.js';
import type { WorkflowFeature } from './controller.js';

/** Registers a feature that gives each workflow an observer. */
export const defineWorkflowFeature = (name: string, attach: WorkflowFeature['attach']): void =>
  defineFeature(name, { attach });
