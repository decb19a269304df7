"""Steps through exported lessons, in Chromium or Firefox."""

import base64
import json
import re
import subprocess
from fractions import Fraction

from harness import FOUND, HOSTILE, LECTURE, RESOURCES, SEGMENTS, SQUARES, BrowserTest, cli, data_of, main

if FOUND:
    from selenium.webdriver import ActionChains, Keys
    from selenium.webdriver.support.ui import Select

WORDS = RESOURCES.parent / "tests/inputs/words"


class PageTest(BrowserTest):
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
        self.wait(lambda: image.get_property("naturalWidth"))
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
        self.wait(lambda: "step=candidates" in self.browser.current_url)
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

    def test_the_thresholds_outlast_a_change_of_method(self):
        def shown():
            return [self.text(name) for name in ("tau_x-value", "tau_y-value", "cost", "lines")]

        for drawing, address, keys in [(SEGMENTS, "#step=result", ""), (SEGMENTS, "#tau_x=0.2&tau_y=0.3", ""),
                                       (SEGMENTS, "#step=result", Keys.LEFT * 2), (SQUARES, "#step=result", Keys.LEFT)]:
            self.open(self.export(drawing), address)
            if keys:
                self.run_js("return [byId('tau_x'), byId('tau_y')].find(each => each.offsetParent)").send_keys(keys)
            picker = Select(self.find("method"))
            first, before = self.find("method").get_property("value"), shown()
            others = [name for option in picker.options if (name := option.get_property("value")) != first]
            self.assertTrue(others)
            for way in [[name] for name in others] + [others]:
                for name in way + [first]:
                    picker.select_by_value(name)
                with self.subTest(drawing=drawing.name, address=address, way=way):
                    self.assertEqual(shown(), before)

    def test_another_method_rounds_at_the_thresholds_on_show(self):
        self.open(self.export(SEGMENTS), "#method=segments&tau_x=0.2&tau_y=0.3")
        x, y = self.run_js("return state.outcome.tau")
        Select(self.find("method")).select_by_value("nets")
        solved = json.loads(cli("solve", SEGMENTS, "--json", "--method=nets", f"--tau-x={x!r}", f"--tau-y={y!r}"))
        self.assertAlmostEqual(float(self.text("cost")), solved["solution"]["cost"])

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
            self.use_media(prefers_reduced_motion="reduce")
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
        x, y, width, height = self.browser.execute_script("return stepOf(state).chain[1].link.box")
        self.click_scene("picture", x + width / 2, y + height / 2)
        self.assertEqual("".join(self.text("formula").split()), "ε-net≤∑xi/ε")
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
        wrong = next(choice["target"] for choice in choices if not choice["right"])
        self.click_target(data_of(page)["slides"][0]["lesson"], wrong)
        self.assertRegex(self.text("remark"), "^No. ")
        for index, choice in enumerate(choices):
            if choice["right"]:
                self.browser.find_elements("css selector", "#choices button")[index].send_keys(Keys.ENTER)
        self.assertRegex(self.text("remark"), "^Right. ")
        self.assertIn("0 of 1", self.text("quiz-score"))

    def test_a_lecture_runs_to_its_end_on_a_phone_without_the_notes(self):
        page = self.export(LECTURE)
        slides = json.loads(LECTURE.read_text())["slides"]
        self.assertLess(page.stat().st_size, 3_000_000)
        text = json.dumps(data_of(page), ensure_ascii=False)
        self.assertEqual({slide["notes"][:30] in text for slide in slides if "notes" in slide}, {False})
        self.use_screen(390, 800)
        self.open(page)
        for _ in range(70):
            width = self.browser.execute_script("byId('next').click(); return document.documentElement.scrollWidth")
            self.assertLessEqual(width, 390, self.browser.current_url)
        self.assertEqual(self.text("slide-title"), slides[-1]["title"])

    def test_the_address_catches_up_with_a_long_drag(self):
        self.open(self.export(SEGMENTS), "#step=result")
        rewrites, final = self.run_js("""
            let rewrites = 0;
            const rewrite = history.replaceState.bind(history);
            history.replaceState = (...words) => rewrite(...words, ++rewrites);
            for (let move = 0; move < 300; ++move)
                moveThreshold(0, move % 2 ? 0.1 : 0.9);
            return [rewrites, state.outcome.tau[0]]""")
        self.assertLess(rewrites, 100)
        self.wait(lambda: f"tau_x={final}&" in self.browser.current_url)

    def test_predict_numbers_the_shapes(self):
        self.open(self.export(SEGMENTS), "#step=take")
        self.assertEqual(self.find("numbers").find_elements("tag name", "text"), [])
        self.find("predict").click()
        self.assertCountEqual([int(each.text) for each in self.find("numbers").find_elements("tag name", "text")],
                              range(1, 17))

    def test_predict_keeps_out_of_charts_hints_and_drags(self):
        self.open(self.export(SEGMENTS, "--view"), "#step=random")
        self.find("predict").click()
        self.assertEqual((self.text("step-title"), self.text("numbers")), ("Predict", ""))
        self.open(self.export(SEGMENTS), "#step=take&predict=open")
        self.assertNotIn("to have it explained", self.text("side"))
        self.find("next").click()
        for _ in range(4):
            self.find("tau_x").send_keys(Keys.LEFT)
            self.assertNotEqual(self.text("step-title"), "Predict")

    def reload(self, part):
        self.wait(lambda: part in self.browser.current_url)
        self.browser.refresh()
        self.wait(lambda: self.run_js("return !!state"))

    def test_a_reload_keeps_an_open_question_and_a_drag(self):
        self.open(self.export(SEGMENTS, "--view"), "#step=random")
        self.find("predict").click()
        self.reload("predict=open")
        self.assertEqual(self.text("step-title"), "Predict")
        self.find("next").click()
        self.find("knob0").send_keys(Keys.RIGHT * 2)
        self.reload("drag=4_")
        self.assertIn("1/τx = 2", self.find("picture").get_property("textContent"))
        self.assertEqual(self.find("knob0").get_attribute("aria-valuetext"), "0.5")

    def test_back_goes_to_the_slide_before_and_a_jump_to_the_first_step(self):
        self.open(self.export(LECTURE), "#slide=5")
        self.find("next").click()
        self.find("next").click()
        Select(self.find("slides")).select_by_index(6)
        self.browser.back()
        self.wait(lambda: self.text("counter") == "Step 3 of 8" and self.text("slide-title") == "Round at one half")
        Select(self.find("slides")).select_by_index(6)
        Select(self.find("slides")).select_by_index(4)
        self.assertEqual(self.text("counter"), "Step 1 of 8")

    def test_a_warm_up_puzzle_is_not_handed_in(self):
        self.open(self.export(LECTURE), "#slide=2")
        self.find("place").send_keys(*(line + Keys.ENTER for line in ("y = 0", "y = 2", "x = 8")))
        self.assertEqual(self.text("step-title"), "All stabbed, with 3 lines")
        self.assertNotRegex(self.text("side"), "hand it in|Your name")

    def test_a_finger_pans_a_zoomed_chart(self):
        self.use_screen(390, 844, phone=True)
        self.open(self.export(SEGMENTS, "--view"), "#step=comb")
        self.run_js("zoomTo(3)")
        before = self.run_js("return [byId('scroller').scrollLeft, byId('knob0').value]")
        self.swipe(300, 200, -150, 0)
        self.wait(lambda: self.run_js("return byId('scroller').scrollLeft") > before[0])
        self.assertEqual(self.find("knob0").get_property("value"), before[1])

    def test_the_player_agrees_with_the_program(self):
        """tests/teaching/both_sides_test.cpp puts the same cases to the program."""
        cases = json.loads((RESOURCES.parent / "tests/cases/both-sides.json").read_text())
        self.open(self.lecture("wide", {"drawing": {"format": "stablab", "version": 1, "shapes": [
            {"x": [-9, 9], "y": [0, 0]}]}}))
        for typed, value in cases["numbers"]:
            at = self.run_js("return {...placeTyped(state.slide.task, arguments[0])}.at", typed)
            self.assertEqual(at and Fraction(at), value and Fraction(value), typed)
        for names in cases["variants of 30"]:
            self.assertEqual(*self.run_js("return arguments[0].map(name => variantFor(name, 30))", names))
        for first, second, alike in cases["alike names"]:
            self.assertEqual(self.run_js("return areAlike(...arguments)", first, second), alike, first)
        for place, found in cases["places"]:
            self.assertEqual(cases["steps"][self.run_js("""
                const named = key => ({phase: key.split(".")[0], index: Number(key.split(".")[1] || 0)});
                return indexOfPlace(arguments[0].map(named), named(arguments[1]))""", cases["steps"], place)], found)
        for picks, still_open, right in cases["picks"]:
            score = self.run_js("""
                const [quiz, question] = [new Quiz(), {choices: arguments[0].map(right => ({right}))}];
                arguments[1].forEach(pick => quiz.pick(question, question.choices[pick]));
                return quiz.score()""", cases["right choices"], picks)
            self.assertRegex(score, "^$" if still_open else f"{right} of 1")

    def test_a_page_works_in_a_sandboxed_frame(self):
        course = self.folder / "course.html"
        course.write_text(f'<iframe sandbox="allow-scripts" src="{self.export(SEGMENTS).name}#step=result"></iframe>')
        self.browser.get(course.as_uri())
        self.browser.switch_to.frame(0)
        self.wait(lambda: self.find("cost").get_property("textContent") == "5")

    def test_thirty_shapes_fit_a_megabyte_and_too_many_are_refused(self):
        drawing = self.folder / "thirty.stab"
        cli("generate", "unit-squares", "--shapes", 30, "--seed", 1, "-o", drawing)
        self.assertLess(self.export(drawing).stat().st_size, 1_000_000)
        cli("generate", "unit-squares", "--shapes", 301, "-o", drawing)
        with self.assertRaises(subprocess.CalledProcessError) as refusal:
            cli("export", drawing, "-o", self.folder / "refused.html")
        self.assertIn("300 shapes", refusal.exception.stderr)


if __name__ == "__main__":
    main(PageTest)
