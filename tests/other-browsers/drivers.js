// Firefox and WebKit as a system installs them. Playwright drives only its own patched builds.

import { Builder } from "selenium-webdriver";
import firefox from "selenium-webdriver/firefox.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { findOnPath } from "../../scripts/lib/chromium.js";

const BROWSERS = {
  firefox: {
    program: "geckodriver",
    capabilities: new firefox.Options()
      .setBinary(findOnPath(["firefox-esr", "firefox"]) ?? "firefox")
      .addArguments("--headless"),
  },
  webkit: { program: "WebKitWebDriver", capabilities: { browserName: "MiniBrowser" } },
};

export async function startBrowser(name) {
  const { program, capabilities } = BROWSERS[name];
  // With a server of our own, Selenium downloads no driver and no browser.
  const service = new DriverService.Builder(program).setLoopback(true).build();
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(await service.start())
    .withCapabilities(capabilities)
    .build();
  await driver.manage().window().setRect({ width: 1280, height: 2400 });
  return { driver, stop: () => driver.quit().finally(() => service.kill()) };
}
