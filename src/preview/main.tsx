import { createRoot } from 'react-dom/client';
import { messageOf } from '../core/errors';
import { t } from '../core/text';
import { languageOf, mountPane } from '../taskpane/mount';
import { Bar } from './bar';

const LOADING = t('Loading the grid…', 'Chargement de la grille…');

const element = (id: string) => document.getElementById(id) as HTMLElement;

async function start(): Promise<void> {
  const language = languageOf(new URLSearchParams(location.search).get('lang') ?? navigator.language);
  element('pane').textContent = LOADING[language];
  const { previewHost } = await import('../hosts/univer/host');
  const props = { host: previewHost(element('grid'), language), language };
  createRoot(element('bar')).render(<Bar {...props} />);
  // The grid has no dark looks.
  mountPane(element('pane'), props, () => false);
}

start().catch((error) => (element('pane').textContent = `The preview could not start: ${messageOf(error)}`));
