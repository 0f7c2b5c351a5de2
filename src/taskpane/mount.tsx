import { createRoot } from 'react-dom/client';
import type { Language } from '../core/text';
import { Pane } from './pane';
import type { PanelProps } from './panel';

/** French for "fr-BE" and the like; English for all else. */
export const languageOf = (locale: string): Language => (/^fr\b/i.test(locale) ? 'fr' : 'en');

export function mountPane(container: HTMLElement, props: PanelProps, isDark: () => boolean): void {
  document.documentElement.lang = props.language;
  const root = createRoot(container);
  const render = () => root.render(<Pane {...props} dark={isDark()} />);
  render();
  // Excel sends no event when its theme changes, so the pane looks again whenever the user comes back to it.
  addEventListener('focus', render);
}
