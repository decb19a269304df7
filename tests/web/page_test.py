"""Drives exported web pages in Chromium or Firefox. The argument is the folder that holds stablab-cli."""

import base64
import json
import re
import subprocess
import sys
import tempfile
import unittest
import zlib
from fractions import Fraction
from pathlib import Path

import browser as browsers

FOUND = browsers.find()
if FOUND:
    from selenium.webdriver import ActionChains, Keys
    from selenium.webdriver.support.ui import WebDriverWait

RESOURCES = Path(__file__).resolve().parents[2] / "resources"
SEGMENTS = RESOURCES / "examples/02-teaching-segments.stab"
SQUARES = RESOURCES / "examples/04-teaching-squares.stab"
LECTURE = RESOURCES / "lectures/1-threshold-rounding.lecture"
WORDS = RESOURCES.parent / "tests/inputs/words"
CLI = Path(sys.argv.pop(1)) / "stablab-cli"
HOSTILE = "</script><b>@DATA@ & τx"


def cli(*words):
    return subprocess.run([CLI, *map(str, words)], capture_output=True, text=True, check=True).stdout


def data_of(page):
    return json.loads(zlib.decompress(base64.b64decode(re.search(r'id="data">([^<]*)', page.read_text())[1])))


class PageTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        if FOUND.scratch:
            FOUND.scratch.mkdir(parents=True, exist_ok=True)
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory(dir=FOUND.scratch)))
        cls.browser = browsers.start(FOUND, cls.folder)
        cls.addClassCleanup(cls.browser.quit)

    def tearDown(self):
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

    def click_target(self, lesson, target):
        x, y, width, height = lesson["targets"][target]["box"]
        self.click_scene("picture", x + width / 2, y + height * (0.02 if lesson["targets"][target]["line"] else 0.5))

    def test_every_outcome_of_the_examples_is_that_of_solve(self):
        for example in sorted((RESOURCES / "examples").glob("*.stab")):
            page = self.export(example)
            self.open(page)
            for method in data_of(page)["slides"][0]["lesson"]["methods"]:
                for outcome in method["outcomes"]:
                    used = [(axis, tau) for axis, tau, uses in zip("xy", outcome["tau"], method["uses"]) if uses]
                    self.check_against_solve(example, method["name"], used)

    def lecture(self, name, slide):
        path = self.folder / f"{name}.lecture"
        path.write_text(json.dumps({"format": "stablab-lecture", "version": 1, "slides": [slide]}))
        return self.export(path)

    def test_a_caption_goes_when_the_outcome_changes(self):
        page = self.lecture("caption", {"drawing": json.loads(SEGMENTS.read_text()), "captions": {"result": "Six"}})
        self.open(page, "#step=result")
        self.assertEqual(self.text("caption"), "Six")
        self.find("best").click()
        self.assertIn("stab every shape", self.text("caption"))

    def test_a_picture_keeps_its_proportions_and_its_text(self):
        cli("export", SEGMENTS, "-o", self.folder / "figure.png")
        png = base64.b64encode((self.folder / "figure.png").read_bytes()).decode()
        self.open(self.lecture("picture", {"picture": {"png": png, "text": HOSTILE}}))
        image = self.find("image")
        WebDriverWait(self.browser, 30, 0.02).until(lambda _: image.get_property("naturalWidth"))
        proportions = image.get_property("naturalWidth") / image.get_property("naturalHeight")
        self.assertAlmostEqual(image.rect["width"] / image.rect["height"], proportions, delta=0.01)
        self.assertLess(image.rect["y"] + image.rect["height"], self.browser.execute_script("return innerHeight"))
        self.assertEqual(image.get_attribute("alt"), HOSTILE)
        self.assertEqual(self.find("image-text").get_property("textContent"), HOSTILE)

    def left_edges(self, element, words):
        return self.browser.execute_script(
            "const [node, words] = [arguments[0].firstChild, arguments[1]];"
            "return words.map(word => {"
            "  const range = new Range(), start = node.data.indexOf(word);"
            "  range.setStart(node, start); range.setEnd(node, start + word.length);"
            "  return range.getBoundingClientRect().left; })", element, words)

    def test_words_keep_their_indentation_and_direction(self):
        self.open(self.export(WORDS / "indent-list.lecture"))
        lines = self.find("caption").find_elements("xpath", "*")
        outer, inner = [self.left_edges(line, ["-"])[0] for line in lines[:2]]
        self.assertGreater(inner, outer + 10)
        self.open(self.export(WORDS / "rtl-arabic.lecture"))
        for line in self.find("slide-title"), self.find("caption").find_element("xpath", "*"):
            edges = self.left_edges(line, line.text.split()[:3])
            self.assertEqual(edges, sorted(edges, reverse=True))
            self.assertGreater(edges[0], 640)

    def test_any_thresholds_in_the_address_give_the_cost_of_solve(self):
        self.open(self.export(SEGMENTS))
        for method in ("segments", "nets"):
            for x in (0.01, 1 / 7, 0.3, 3 / 7, 0.69, 0.99):
                for y in (0.2, 4 / 7, 0.56, 0.95):
                    self.check_against_solve(SEGMENTS, method, [("x", x), ("y", y)])

    def check_against_solve(self, drawing, method, thresholds):
        address = f"#step=result&method={method}" + "".join(f"&tau_{axis}={tau!r}" for axis, tau in thresholds)
        cost, lines = self.browser.execute_script(
            "history.replaceState = () => {}; location.hash = arguments[0]; followAddress();"
            "return [byId('cost').textContent, byId('lines').textContent]", address)
        options = [f"--tau-{axis}={tau!r}" for axis, tau in thresholds]
        solution = json.loads(cli("solve", drawing, "--json", "--method", method, *options))["solution"]
        with self.subTest(drawing=drawing.name, address=address):
            self.assertAlmostEqual(float(cost), solution["cost"])
            self.assertCountEqual(
                [(axis, Fraction(at)) for axis, at in re.findall(r"([xy]) = ([^,]+)", lines.replace("−", "-"))],
                [("x" if line["axis"] == "vertical" else "y", Fraction(str(line["at"]))) for line in solution["lines"]])

    def test_steps_sliders_plot_and_explanations(self):
        page = self.export(SEGMENTS)
        lesson = data_of(page)["slides"][0]["lesson"]
        self.open(page)
        self.assertRegex(self.text("counter"), "^Step 1 of")
        self.assertFalse(self.find("tau_x").is_displayed())
        self.find("next").click()
        self.find("next").send_keys(Keys.PAGE_DOWN)
        self.assertIn("step=candidates", self.browser.current_url)
        self.find("next").send_keys(Keys.END)
        self.assertEqual(self.text("cost"), "5")
        self.find("tau_x").send_keys(Keys.LEFT * 5)
        self.find("tau_y").send_keys(Keys.LEFT * 5)
        self.assertEqual(self.text("cost"), "12")
        self.find("best").click()
        self.assertEqual(self.text("cost"), "5")
        x, y, _, height = lesson["plotBox"]
        self.click_scene("plot", x + 5, y + height - 5)
        self.assertEqual(self.text("cost"), "12")
        self.click_target(lesson, 7)
        self.assertRegex(self.text("card"), "(?i)^shape 8")

    def test_a_transition_runs_from_one_still_to_the_other_both_ways(self):
        self.open(self.export(SEGMENTS, "--view"))
        # The clock stands still, so each press shows the first frame: the step that it leaves.
        wrong = self.browser.execute_script("""
            performance.now = () => 0;
            const seen = () => [...new Set([...byId('picture').children[0].querySelectorAll('line, circle, text')]
                .filter(item => item.parentNode.getAttribute('opacity') !== '0')
                .filter(item => item.getAttribute('stroke-opacity') !== '0')
                .map(item => ['x1', 'y2', 'cx', 'x', 'y'].map(name => (+item.getAttribute(name)).toFixed(2)).join())
            )].sort().join(' ');
            const wrong = [];
            for (const direction of [1, -1])
                while (stepsOf(state)[stepIndexOf(state) + direction]) {
                    const before = seen();
                    advance(direction);
                    if (seen() !== before)
                        wrong.push(location.hash);
                    document.body.dispatchEvent(new KeyboardEvent('keydown', {key: 'Shift', bubbles: true}));
                    if (byId('picture').querySelector('[opacity]'))
                        wrong.push('unfinished');
                }
            return wrong""")
        self.assertEqual(wrong, [])
        if not FOUND.is_firefox:
            wish = {"features": [{"name": "prefers-reduced-motion", "value": "reduce"}]}
            self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", wish)
            self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.setEmulatedMedia", {})
            moving = "advance(1); advance(1); return byId('picture').querySelector('[opacity]')"
            self.assertIsNone(self.browser.execute_script(moving))

    def test_the_comb_the_thresholds_and_the_cut_can_be_dragged(self):
        for drawing, address in (SEGMENTS, "comb"), (SEGMENTS, "random"), (SQUARES, "expected&substep=1"):
            self.open(self.export(drawing, "--view"), "#step=" + address)
            for grip in self.browser.execute_script("return stepOf(state).drag.grips"):
                slider, before = self.find(f"knob{grip['knob']}"), self.find("picture").get_property("innerHTML")
                start = int(slider.get_property("value"))
                x, y = grip["box"][0] + grip["box"][2] / 2, grip["box"][1] + grip["box"][3] / 2
                actions = ActionChains(self.browser, duration=0)
                pointer = actions.w3c_actions.pointer_action
                pointer.move_to_location(*self.on_screen("picture", x, y)).pointer_down()
                pointer.move_to_location(*self.on_screen("picture", x + 2 * grip["pitch"], y)).pointer_up()
                actions.perform()
                self.assertEqual(int(slider.get_property("value")), start + 2)
                self.assertNotEqual(self.find("picture").get_property("innerHTML"), before)
        self.open(self.export(SEGMENTS, "--view"), "#step=random")
        self.find("knob0").send_keys(Keys.RIGHT * 2)
        self.assertIn("1/τx = 2", self.find("picture").get_property("textContent"))

    def test_the_chain_leads_to_its_steps_and_more_has_the_sentences(self):
        self.open(self.export(SEGMENTS, "--view"), "#step=guarantee")
        x, y, width, height = self.browser.execute_script("return stepOf(state).chain[1].box")
        self.click_scene("picture", x + width / 2, y + height / 2)
        self.assertEqual(self.text("formula"), "net ≤ ∑ v ÷ ε")
        self.assertIn("11/7", self.find("in-full").get_property("textContent"))

    def test_a_slider_moves_alone_unless_it_is_linked(self):
        self.open(self.export(SEGMENTS, "--view"), "#step=result")
        for key in [Keys.LEFT] * 3 + [Keys.RIGHT] * 4:
            self.find("tau_x").send_keys(key)
            self.assertEqual(self.text("tau_y-value"), "0.45")
        self.find("link").click()
        self.find("tau_x").send_keys(Keys.LEFT * 3)
        x, y = (float(self.text(f"tau_{axis}-value")) for axis in "xy")
        self.assertAlmostEqual((1 - x) * (1 - y), 0.55**2, 2)

    def test_a_question_answers_wrong_and_right_picks(self):
        page = self.export(SEGMENTS)
        self.open(page, "#step=take&tau_x=0.45&tau_y=0.45")
        self.find("predict").click()
        self.assertIn("Click each line", self.text("caption"))
        choices = self.browser.execute_script("return openQuestion(state).choices")
        self.click_target(data_of(page)["slides"][0]["lesson"], next(choice[0] for choice in choices if not choice[2]))
        self.assertRegex(self.text("remark"), "^No. ")
        for index, choice in enumerate(choices):
            if choice[2]:
                self.browser.find_elements("css selector", "#choices button")[index].send_keys(Keys.ENTER)
        self.assertRegex(self.text("remark"), "^Right. ")
        self.assertIn("0 of 1", self.text("quiz-score"))

    def test_homework_holds_no_solution_and_its_answer_can_be_marked(self):
        task = self.folder / "task.stab"
        task.write_text(json.dumps({
            "format": "stablab", "version": 1, "title": HOSTILE, "notes": "secret", "attempt": {"vertical": [1]},
            "shapes": [{"x": [0, "1/3"], "y": [0, 0], "label": HOSTILE, "hint": "secret"},
                       {"x": ["1/3", 2], "y": [1, 1]}, {"x": [3, 3], "y": [2, 3]}]}))
        page = self.export(task, "--homework")
        data = data_of(page)
        self.assertEqual((data["steps"], sorted(data["slides"][0])), ([], ["asks", "task", "text", "title"]))
        self.assertNotRegex(json.dumps(data), "secret|attempt")
        self.open(page)
        self.assertEqual((self.browser.title, self.text("slide-title")), (HOSTILE, HOSTILE))
        pixels = {place["name"]: place["pixel"] for place in data["slides"][0]["task"]["places"]}
        self.click_scene("picture", pixels["x = 1/3"], 100)
        self.assertIn("1 of 3 still open", self.text("step-title"))
        self.find("horizontal").click()
        self.click_scene("picture", 200, pixels["y = 2"])
        self.assertEqual(self.text("step-title"), "All stabbed, at cost 2")
        self.find("download").click()
        answer = self.folder / "answer.stab"
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: answer.exists() and answer.stat().st_size)
        self.assertEqual(json.loads(cli("mark", task, answer, "--json"))["answers"][0]["verdict"], "optimal")

    def test_a_lecture_runs_to_its_end_on_a_phone_without_the_notes(self):
        page = self.export(LECTURE)
        slides = json.loads(LECTURE.read_text())["slides"]
        self.assertLess(page.stat().st_size, 3_000_000)
        text = json.dumps(data_of(page), ensure_ascii=False)
        self.assertEqual({slide["notes"][:30] in text for slide in slides if "notes" in slide}, {False})
        if FOUND.is_firefox:
            self.skipTest("only Chromium can be made as narrow as a phone")
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                                     {"width": 390, "height": 800, "deviceScaleFactor": 1, "mobile": False})
        self.addCleanup(self.browser.execute_cdp_cmd, "Emulation.clearDeviceMetricsOverride", {})
        self.open(page)
        for _ in range(60):
            width = self.browser.execute_script("byId('next').click(); return document.documentElement.scrollWidth")
            self.assertLessEqual(width, 390, self.browser.current_url)
        self.assertEqual(self.text("slide-title"), slides[-1]["title"])

    def test_a_page_works_in_a_sandboxed_frame(self):
        course = self.folder / "course.html"
        course.write_text(f'<iframe sandbox="allow-scripts" src="{self.export(SEGMENTS).name}#step=result"></iframe>')
        self.browser.get(course.as_uri())
        self.browser.switch_to.frame(0)
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: self.find("cost").get_property("textContent") == "5")

    def test_thirty_shapes_fit_a_megabyte_and_too_many_are_refused(self):
        drawing = self.folder / "thirty.stab"
        cli("generate", "unit-squares", "--shapes", 30, "--seed", 1, "-o", drawing)
        self.assertLess(self.export(drawing).stat().st_size, 1_000_000)
        cli("generate", "unit-squares", "--shapes", 301, "-o", drawing)
        with self.assertRaises(subprocess.CalledProcessError) as refusal:
            cli("export", drawing, "-o", self.folder / "refused.html")
        self.assertIn("300 shapes", refusal.exception.stderr)


if __name__ == "__main__":
    if not FOUND:
        for name in unittest.defaultTestLoader.getTestCaseNames(PageTest):
            print(f"SKIP: PageTest.{name} needs Selenium, and chromedriver or geckodriver with its browser")
        sys.exit(77)
    result = unittest.main(exit=False).result
    for test, reason in result.skipped:
        print(f"SKIP: {test.id().removeprefix('__main__.')} {reason}")
    sys.exit(not result.wasSuccessful())
