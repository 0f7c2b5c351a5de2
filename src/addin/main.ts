import { messageOf } from '../core/errors';
import { associate } from '../hosts/excel/custom-functions';
import { FUNCTION_IDS } from './function-ids';

const container = document.getElementById('pane') as HTMLElement;

// The functions come first and need nothing of the pane, so cells calculate even if it never starts.
if (typeof CustomFunctions !== 'undefined') associate(FUNCTION_IDS);

import('./pane')
  .then(({ startPane }) => startPane(container))
  .catch((error) => (container.textContent = `The pane could not start: ${messageOf(error)}`));
