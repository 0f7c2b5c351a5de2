/* global window, setTimeout */

// What desktop Excel offers a page as `window.external`. It runs in the page, before office.js, and passes
// each request on to the simulated host, which sets `window.simulated` and the functions beside it.
(() => {
  const { locale, dark, excelApi } = window.simulated;
  const [RICH_API, GET_FILE, GET_SLICE] = [93, 77, 80];
  const RICH_API_MESSAGE = 33;
  const wrap = (value) =>
    Array.isArray(value) ? { toArray: () => value.map(wrap), dimensions: () => 1 } : value;
  const sets = {
    excelapi: excelApi,
    customfunctions: '1.9',
    customfunctionsruntime: '1.2',
    sharedruntime: '1.1',
    file: '1.1',
    compressedfile: '1.1',
  };
  const handlers = [];
  let file = [];

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => 'simulated',
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => locale,
    GetDocUrl: () => '',
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => '',
    GetSettings: () => ({ Read() {}, Write() {} }),
    GetSupportedMatrix: () => JSON.stringify(sets),
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: dark ? 0x262626 : 0xffffff }),
  };

  async function execute(id, params) {
    if (id === RICH_API) return [0, 200, [], await window.simulatedSync(params[0][4])];
    if (id === GET_FILE) return [0, 1, (file = await window.simulatedFile()).length];
    if (id !== GET_SLICE) return [0];
    const slice = file.slice(params[1], params[1] + params[2]);
    return [0, slice, slice.length];
  }

  const external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$3`,
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute: (id, params, callback) => void execute(id, params).then((result) => callback(wrap(result))),
    RegisterEvent: (id, _target, handler, callback) => {
      if (id === RICH_API_MESSAGE) handlers.push(handler);
      setTimeout(() => callback(wrap([0])));
    },
    UnregisterEvent: (_id, _target, callback) => setTimeout(() => callback(wrap([0]))),
  };
  Object.defineProperty(window, 'external', { value: external });
  window.simulated.deliver = (entries) =>
    handlers.forEach((handler) => handler(RICH_API_MESSAGE, wrap(entries)));
})();
