import type { Template } from '../kit/template';
import { combilusTemplate } from './combilus';
import { districtHeat } from './district-heat';
import { earthTube } from './earth-tube';
import { existingEnvelope } from './existing-envelope';
import { heatRecovery } from './heat-recovery';

export const SPECIFICATION_TEMPLATES: readonly Template[] = [
  combilusTemplate,
  districtHeat,
  heatRecovery,
  earthTube,
  existingEnvelope,
];
