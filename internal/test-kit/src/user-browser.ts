import puppeteer, { type Browser } from 'puppeteer-core';
import { quietChromiumFlags } from './browser.ts';
import { programPath } from './programs.ts';

export type { Browser };

const firefoxPreferences = {
  'media.peerconnection.ice.loopback': true,
  'media.navigator.permission.disabled': true,
  // This one sends multicast.
  'media.peerconnection.ice.obfuscate_host_addresses': false,
  // These keep it to loopback, and online there.
  'network.dns.disabled': true,
  'network.manage-offline-status': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // No test uses the spare processes.
  'dom.ipc.processPrelaunch.enabled': false,
};

/** Starts headless Firefox, kept to loopback. Playwright drives only its own build, so this is Puppeteer's. */
export async function launchFirefox(): Promise<Browser> {
  const executablePath = await programPath('firefox');
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: firefoxPreferences,
    timeout: 90_000,
  });
}

/**
 * Starts Chromium with what Playwright turns off: the back-forward cache, hidden tabs and their throttling. Intensive
 * throttling starts one second after a tab is hidden, and not five minutes.
 */
export async function launchEverydayChromium(): Promise<Browser> {
  return puppeteer.launch({
    executablePath: await programPath('chromium'),
    ignoreDefaultArgs: [
      '--disable-background-timer-throttling',
      '--disable-backgrounding-occluded-windows',
      '--disable-renderer-backgrounding',
    ],
    args: [
      ...quietChromiumFlags(),
      '--no-sandbox',
      '--enable-features=IntensiveWakeUpThrottling:grace_period_seconds/1',
    ],
    timeout: 90_000,
  });
}
