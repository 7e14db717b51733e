"""Chromium with scripts turned off, and the page on a free port of this machine."""

import os
import shutil
import threading
from contextlib import contextmanager

from selenium import webdriver
from waitress import wasyncore

from fgraph.web._server import Server

_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --no-proxy-server --disable-dev-shm-usage"
)


def programs():
    """The paths of Chromium and its driver, or None if one is missing."""
    found = (
        shutil.which("chromium") or shutil.which("chromium-browser"),
        shutil.which("chromedriver"),
    )
    return found if all(found) else None


@contextmanager
def chromium(downloads):
    binary, driver = programs()
    options = webdriver.ChromeOptions()
    options.binary_location = binary
    for flag in _FLAGS.split():
        options.add_argument(flag)
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # It does not start as root otherwise.
    preferences = {
        "profile.managed_default_content_settings.javascript": 2,
        "download.default_directory": str(downloads),
    }
    options.add_experimental_option("prefs", preferences)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    # With the driver's path given, Selenium downloads nothing.
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        yield browser


@contextmanager
def serving():
    server = Server("127.0.0.1", 0, max_upload=1 << 20, max_memory=1 << 26)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    try:
        yield server.url
    finally:
        waitress = server._waitress
        waitress.task_dispatcher.shutdown()
        waitress.trigger.pull_trigger(lambda: wasyncore.close_all(waitress._map))
        thread.join(10)


def resize(browser, width, height):
    metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < 600}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
