"""Finds a browser that is there, with its driver, and starts it."""

import importlib.util
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Optional


@dataclass
class Found:
    driver: str
    is_firefox: bool
    # A snap sees only its own folders. None is the usual place for temporary files.
    scratch: Optional[Path]


def find():
    """None if there is no Selenium, or no driver."""
    if importlib.util.find_spec("selenium") is None:
        return None
    for snap, names in ("chromium", ["chromium.chromedriver", "chromedriver"]), ("firefox", ["geckodriver"]):
        for driver in filter(None, map(shutil.which, names)):
            # Ubuntu has scripts of these names that only call the snap.
            confined = driver.startswith("/snap/") or b"/snap/bin/" in Path(driver).read_bytes()[:4096]
            if confined and not Path("/snap", snap).exists():
                continue
            return Found(driver, snap == "firefox", Path.home() / "snap" / snap / "common" if confined else None)
    return None


def start(found, downloads):
    from selenium import webdriver

    if found.is_firefox:
        options = webdriver.FirefoxOptions()
        for flag in "--headless --width=1280 --height=900".split():
            options.add_argument(flag)
        options.set_preference("browser.download.folderList", 2)
        options.set_preference("browser.download.dir", str(downloads))
        log = "log_output" if hasattr(webdriver, "FirefoxService") else "log_path"  # Selenium 4.11 renamed it.
        service = webdriver.firefox.service.Service(found.driver, **{log: str(downloads / "driver.log")})
        return webdriver.Firefox(service=service, options=options)
    options = webdriver.ChromeOptions()
    # Chromium's sandbox does not start as root, as in a container.
    for flag in "--headless=new --no-sandbox --disable-dev-shm-usage --disable-background-networking".split():
        options.add_argument(flag)
    options.add_argument("--window-size=1280,900")
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "WARNING"})
    return webdriver.Chrome(service=webdriver.chrome.service.Service(found.driver), options=options)
