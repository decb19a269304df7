"""What the tests of exported web pages share. Their argument is the folder that holds stablab-cli."""

import base64
import json
import re
import subprocess
import sys
import tempfile
import unittest
import zlib
from pathlib import Path

import browser as browsers

FOUND = browsers.find()
if FOUND:
    from selenium.webdriver import ActionChains
    from selenium.webdriver.support.ui import WebDriverWait

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
SEGMENTS = RESOURCES / "examples/02-teaching-segments.stab"
SQUARES = RESOURCES / "examples/04-teaching-squares.stab"
LECTURE = RESOURCES.parent / "tests/files/released-course.lecture"
CLI = Path(sys.argv.pop(1)) / "stablab-cli"
HOSTILE = "</script><b>@DATA@ & τx"


def cli(*words):
    return subprocess.run([CLI, *map(str, words)], capture_output=True, text=True, check=True).stdout


def data_of(page):
    return json.loads(zlib.decompress(base64.b64decode(re.search(r'id="data">([^<]*)', page.read_text())[1])))


class BrowserTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        if FOUND.scratch:
            FOUND.scratch.mkdir(parents=True, exist_ok=True)
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory(dir=FOUND.scratch)))
        cls.browser = browsers.start(FOUND, cls.folder)
        cls.addClassCleanup(cls.browser.quit)

    def tearDown(self):
        self.run_js("try { localStorage.clear(); sessionStorage.clear(); } catch (refusal) {}")
        if not FOUND.is_firefox:  # Its driver has no console.
            self.assertEqual([entry for entry in self.browser.get_log("browser") if entry["level"] == "SEVERE"], [])

    def export(self, source, *options):
        page = self.folder / (source.stem + "".join(options) + ".html")
        if not page.exists():
            cli("export", source, "-o", page, *options)
        return page

    def open(self, page, address=""):
        self.browser.get("about:blank")
        self.browser.get(page.as_uri() + address)
        WebDriverWait(self.browser, 30, 0.02).until(lambda browser: browser.execute_script("return !!state"))

    def find(self, name):
        return self.browser.find_element("id", name)

    def text(self, name):
        return self.find(name).text

    def on_screen(self, name, x, y):
        return map(round, self.browser.execute_script(
            "byId(arguments[0]).scrollIntoView({block: 'center'});"
            "const p = new DOMPoint(arguments[1], arguments[2]).matrixTransform(byId(arguments[0]).getScreenCTM());"
            "return [p.x, p.y]", name, x, y))

    def click_scene(self, name, x, y):
        actions = ActionChains(self.browser, duration=0)
        actions.w3c_actions.pointer_action.move_to_location(*self.on_screen(name, x, y)).click()
        actions.perform()

    def lecture(self, name, slide, *options):
        path = self.folder / f"{name}.lecture"
        path.write_text(json.dumps({"format": "stablab-lecture", "version": 1, "slides": [slide]}))
        return self.export(path, *options)

    def run_js(self, script, *arguments):
        return self.browser.execute_script(script, *arguments)

    def wait(self, condition):
        return WebDriverWait(self.browser, 30, 0.02).until(lambda _: condition())

    def press(self, *keys):
        ActionChains(self.browser, duration=0).send_keys(*keys).perform()

    def devtools(self, command, parameters):
        if FOUND.is_firefox:
            self.skipTest("it needs Chromium's DevTools")
        return self.browser.execute_cdp_cmd(command, parameters)

    def use_screen(self, width, height, phone=False):
        self.devtools("Emulation.setDeviceMetricsOverride",
                      {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": phone})
        self.addCleanup(self.devtools, "Emulation.clearDeviceMetricsOverride", {})

    def swipe(self, x, y, right, down):
        self.devtools("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [{"x": x, "y": y}]})
        for part in range(1, 11):
            point = {"x": x + right * part / 10, "y": y + down * part / 10}
            self.devtools("Input.dispatchTouchEvent", {"type": "touchMove", "touchPoints": [point]})
        self.devtools("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    def use_media(self, media="", **features):
        wishes = [{"name": name.replace("_", "-"), "value": value} for name, value in features.items()]
        self.devtools("Emulation.setEmulatedMedia", {"media": media, "features": wishes})
        self.addCleanup(self.devtools, "Emulation.setEmulatedMedia", {})


def main(tests):
    if not FOUND:
        for name in unittest.defaultTestLoader.getTestCaseNames(tests):
            print(f"SKIP: {tests.__name__}.{name} needs Selenium, and chromedriver or geckodriver with its browser")
        sys.exit(77)
    result = unittest.main(exit=False).result
    for test, reason in result.skipped:
        print(f"SKIP: {test.id().removeprefix('__main__.')} {reason}")
    sys.exit(not result.wasSuccessful())
