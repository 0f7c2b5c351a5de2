import { type ComponentType, lazy } from 'react';
import { t, type Text } from '../core/text';
import type { PanelProps } from './panel';

export interface Panel {
  id: string;
  /** About ten letters: four tabs stand side by side in 320 pixels. */
  label: Text;
  Content: ComponentType<PanelProps>;
}

const panel = (id: string, label: Text, load: () => Promise<{ default: Panel['Content'] }>): Panel => ({
  id,
  label,
  Content: lazy(load),
});

/** The pane's tabs. Each is loaded when it is first opened. */
export const PANELS: readonly Panel[] = [
  panel('templates', t('Templates', 'Modèles'), () => import('./templates')),
  panel('summary', t('Summary', 'Synthèse'), () => import('./summary')),
  panel('lists', t('Lists', 'Listes'), () => import('./lists')),
  panel('layers', t('Layers', 'Couches'), () => import('./layers')),
  panel('functions', t('Functions', 'Fonctions'), () => import('./functions')),
  panel('review', t('Review', 'Contrôle'), () => import('./review')),
  panel('junction', t('Junction', 'Nœud'), () => import('./junction')),
  panel('self-test', t('Self-test', 'Autotest'), () => import('./self-test')),
];
