import { writeFileSync } from 'node:fs';
import { getHttpsServerOptions } from 'office-addin-dev-certs';
import { sideloadAddIn, unregisterAddIn } from 'office-addin-dev-settings';
import { launch } from '../../scripts/launch';
import { serve } from '../../scripts/serve';
import { writeSite } from '../../scripts/site/site';
import { scratchFolder } from '../support/cli';

// Microsoft's tools change the system's trust store and registry, so only the wiring is tested.
jest.mock('office-addin-dev-certs', () => ({
  getHttpsServerOptions: jest.fn(async () => ({ cert: 'localhost' })),
}));
jest.mock('office-addin-dev-settings', () => ({
  sideloadAddIn: jest.fn(async () => {}),
  unregisterAddIn: jest.fn(async () => {}),
}));
jest.mock('../../scripts/bundles', () => ({ ROOT: '/project', built: async (bundle) => bundle }));
jest.mock('../../scripts/site/help', () => ({ writeHelp() {} }));
jest.mock('../../scripts/site/site', () => ({
  LOCAL_ADDRESS: 'https://localhost:3000/',
  writeSite: jest.fn(),
}));
jest.mock('../../scripts/serve', () => ({
  serve: jest.fn(async (_, port) => ({
    address: () => ({ port }),
    close: () => ({ closeAllConnections() {} }),
  })),
}));

beforeEach(() => jest.clearAllMocks());

test.each(['win32', 'darwin'])(
  'on %s it serves the add-in over HTTPS, sideloads it, and takes it out again',
  async (platform) => {
    const running = await launch({ port: 4000 }, platform);
    const [[address, folder]] = writeSite.mock.calls;
    expect(address).toBe('https://localhost:3000/');
    expect(serve.mock.calls).toEqual([[folder, 3000, { cert: 'localhost' }]]);
    expect(sideloadAddIn.mock.calls).toEqual([[expect.stringMatching(/local.manifest\.xml$/)]]);
    await running.stop();
    expect(unregisterAddIn.mock.calls).toEqual(sideloadAddIn.mock.calls);
  },
);

test.each([
  ['linux', false],
  ['win32', true],
])('on %s, with preview %s, it serves the preview and asks for no certificate', async (platform, preview) => {
  expect((await launch({ port: 4000, preview }, platform)).message).toContain('http://localhost:4000/');
  expect(serve.mock.calls).toEqual([['preview', 4000]]);
  expect(getHttpsServerOptions).not.toHaveBeenCalled();
});

test('if Excel cannot be started, it says why and serves the preview', async () => {
  sideloadAddIn.mockRejectedValueOnce(new Error('No Excel here.'));
  expect((await launch({ port: 4000 }, 'darwin')).message).toMatch(/No Excel here.\n.*localhost:4000/);
});

describe('the server', () => {
  const real = jest.requireActual('../../scripts/serve');
  const inFolder = scratchFolder();

  test('serves its folder, and says so when its port is taken', async () => {
    writeFileSync(inFolder('index.html'), 'Hello');
    const server = await real.serve(inFolder(), 0);
    try {
      const { address, port } = server.address();
      expect(await (await fetch(`http://${address}:${port}/?lang=fr`)).text()).toBe('Hello');
      await expect(real.serve(inFolder(), port)).rejects.toThrow(`Port ${port} is in use`);
    } finally {
      server.close().closeAllConnections();
    }
  });
});
