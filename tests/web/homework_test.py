"""Does homework on exported pages as students would, and marks it."""

import base64
import csv
import html
import json
import re
import subprocess

from harness import FOUND, HOSTILE, RESOURCES, SEGMENTS, BrowserTest, cli, data_of, main

if FOUND:
    from selenium.webdriver import Keys

GIVEN = ["Zoë", "İpek", "Ana María", "Οδυσσεύς", "明", "Bjørn"]
FAMILY = ["Weiß", "O'Neil", "Nguyễn", "Иванова", "𠮷田"]


class HomeworkTest(BrowserTest):
    def add_line(self, typed):
        self.find("place").clear()
        self.find("place").send_keys(typed, Keys.ENTER)

    def lines(self):
        return self.run_js("return linesOf(taskOf(state.slide)).map(place => place.name)")

    def download(self):
        def answers():
            return {path for path in self.folder.iterdir() if path.suffix in (".stab", ".txt") and path.stat().st_size}

        before = answers()
        self.find("download").click()
        return self.wait(lambda: answers() - before).pop()

    def cheapest(self, drawing):
        path = self.folder / "solved.json"
        path.write_text(drawing)
        lines = json.loads(cli("solve", path, "--exact", "--json"))["optimum"]["lines"]
        return [f"{'x' if line['axis'] == 'vertical' else 'y'} = {line['at']}" for line in lines]

    def test_thirty_students_answer_reload_and_hand_in(self):
        lecture = self.folder / "tasks.lecture"
        cli("export", SEGMENTS, "--variants", 12, "-o", lecture)
        page = self.export(lecture, "--homework")
        expected = {}
        for number, name in enumerate(f"{given} {family}" for given in GIVEN for family in FAMILY):
            self.open(page)
            self.assertFalse(self.find("picture").is_displayed())
            self.run_js("byId('name').value = arguments[0]", name)  # The driver cannot type all of these letters.
            self.find("start").click()
            lines = self.cheapest(self.run_js("return taskOf(state.slide).file"))
            if number % 3 == 1:
                lines.pop()
            if number % 3 == 2:
                lines.append(self.run_js("return taskOf(state.slide).places[1].name"))
            self.find("place").send_keys(*(line + Keys.ENTER for line in lines))
            self.open(page)
            self.assertEqual(len(self.lines()), len(set(lines)))
            verdict = {4: "misses", 5: "optimal", 6: "feasible"}[len(set(lines))]
            expected[name] = (verdict, str(len(set(lines))), "")
            self.hand_in(name, number)
            self.run_js("localStorage.clear()")
        self.assertEqual(len({verdict for verdict, _, _ in expected.values()}), 3)
        for site, task in ("moodle", page), ("canvas", lecture):
            cli("mark", task, self.folder / site, "-o", self.folder / "marks.csv")
            with open(self.folder / "marks.csv", encoding="utf-8-sig", newline="") as table:
                rows = list(csv.DictReader(table))
            self.assertEqual({row["student"]: (row["verdict"], row["cost"], row["warnings"]) for row in rows}, expected)
            self.assertGreater(len({row["variant"] for row in rows}), 8)

    def hand_in(self, name, number):
        canvas = re.sub(r"\W", "", "".join(reversed(name.lower().rsplit(" ", 1))))
        canvas += "_LATE" if number % 7 == 0 else ""
        if number % 2:
            self.find("copy").click()
            content = f"<p>{html.escape(self.find('answer').get_property('value'))}</p>".encode()
            paths = [f"moodle/{name}_{number}_assignsubmission_onlinetext/onlinetext.html",
                     f"canvas/{canvas}_{number}_text.html"]
        else:
            answer = self.download()
            self.assertEqual(answer.name, f"{name} - Sixteen segments.stab")
            content = answer.read_bytes()
            paths = [f"moodle/{name}_{number}_assignsubmission_file/{answer.name}",
                     f"canvas/{canvas}_{number}_9{number}_{answer.name}"]
        for path in paths:
            (self.folder / path).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / path).write_bytes(content)

    def test_the_page_holds_no_solution_and_asks_for_a_name(self):
        task = self.folder / "task.stab"
        task.write_text(json.dumps({
            "format": "stablab", "version": 1, "title": HOSTILE, "notes": "secret", "attempt": {"vertical": [1]},
            "shapes": [{"x": [0, "1/3"], "y": [0, 0], "label": HOSTILE, "hint": "secret"},
                       {"x": ["1/3", 2], "y": [1, 1]}, {"x": [3, 3], "y": [2, 3]}]}))
        page = self.export(task, "--homework")
        data = data_of(page)
        self.assertEqual((data["steps"], sorted(data["slides"][0])), ([], ["asks", "task", "text", "title"]))
        self.assertNotRegex(json.dumps(data), "secret|attempt")
        self.assertNotIn("secret", page.read_text())
        self.open(page)
        self.assertEqual((self.browser.title, self.text("slide-title")), (HOSTILE, HOSTILE))
        pixels = {place["name"]: place["pixel"] for place in data["slides"][0]["task"]["places"]}
        self.click_scene("picture", pixels["x = 1/3"], 100)
        self.assertIn("1 line so far, 1 shape left", self.text("step-title"))
        self.find("horizontal").click()
        self.click_scene("picture", 200, pixels["y = 2"])
        self.assertEqual(self.text("step-title"), "All stabbed, with 2 lines")
        self.find("download").click()
        self.assertEqual(self.text("saved"), "Type your name first.")
        self.press('A"; <b>/')
        mark = json.loads(cli("mark", task, self.download(), "--json"))["answers"][0]
        self.assertEqual((mark["verdict"], mark["student"]), ("optimal", 'A", <b>/'))

    def test_typed_lines_are_exact(self):
        page = self.lecture("thirds", {"drawing": {"format": "stablab", "version": 1, "shapes": [
            {"x": [-1, "1/3"], "y": [0, 0]}, {"x": ["1/3", 2], "y": [1, 1]}]}}, "--homework")
        self.open(page)
        for typed, told in [("x = 0.333333333333333", "which stabs shape 1. Still open: shape 2."),
                            ("X=2/6", "Added x = 1/3, which stabs shapes 1, 2."), ("1/3", "You have x = 1/3 already"),
                            ("y 0,5", "stabs no shape"), ("x = −0.7", "stabs shape 1."),
                            ("x = 9", "outside the drawing"),
                            ("x = 1/0", "Type x or y"), ("x = 1 2", "Type x or y"), ("x", "Type x or y")]:
            self.add_line(typed)
            self.assertIn(told, self.text("effect"))
        self.open(page)
        self.assertEqual(self.lines(), ["x = 0.333333333333333", "x = 1/3", "y = 0.5", "x = −0.7"])
        self.open(self.export(RESOURCES / "examples/08-weights.stab", "--homework"))
        self.assertEqual(self.lines(), [])
        self.add_line("x = 1.2345")
        self.assertIn("not one of the given lines", self.text("effect"))

    def touch(self, kind, *point, **more):
        points = [dict(zip("xy", self.on_screen("picture", *point)))] if point else []
        self.devtools("Input.dispatchTouchEvent", {"type": "touch" + kind, "touchPoints": points, **more})

    def test_a_finger_that_rests_drags_a_line_before_it_drops(self):
        self.use_screen(390, 800, phone=True)
        page = self.export(SEGMENTS, "--homework")
        self.open(page)
        pixels = {place["name"]: place["pixel"] for place in data_of(page)["slides"][0]["task"]["places"]}
        for start, end, lines in ("x = 1", "x = 4", ["x = 4"]), ("x = 4", "x = 2", ["x = 2"]), ("x = 2", "x = 2", []):
            before = self.lines()
            self.touch("Start", pixels[start], 150)
            self.wait(lambda: self.run_js("return holdsLine"))
            self.touch("Move", pixels[end], 150)
            self.wait(lambda: self.text("aim") == end)
            self.assertEqual(self.lines(), before)
            self.touch("End")
            self.wait(lambda: self.lines() == lines)
        width = self.find("picture").rect["width"]
        self.find("zoom-in").click()
        self.assertAlmostEqual(self.find("picture").rect["width"], 1.5 * width, delta=1)

    def test_a_swipe_scrolls_and_adds_no_line(self):
        self.use_screen(390, 600, phone=True)
        for direction in "horizontal", "vertical":
            self.open(self.export(SEGMENTS, "--homework"))
            self.run_js(f"byId('{direction}').click(); scrollTo(0, 0)")
            self.swipe(200, 300, 30, -120)
            self.wait(lambda: self.run_js("return scrollY") > 0)
            self.assertEqual(self.lines(), [])

    def test_a_tap_takes_a_line_back_whichever_direction_is_chosen(self):
        self.open(self.export(SEGMENTS, "--homework"))
        self.add_line("x = 4")
        self.find("horizontal").click()
        self.click_scene("picture", self.run_js("return linesOf(taskOf(state.slide))[0].pixel"), 150)
        self.assertEqual(self.lines(), [])

    def call_me(self, name):
        self.find("name").send_keys(Keys.CONTROL, "a")
        self.find("name").send_keys(name, Keys.ENTER)

    def solve(self):
        lines = self.cheapest(self.run_js("return taskOf(state.slide).file"))
        self.find("place").send_keys(*(line + Keys.ENTER for line in lines))

    def marks(self, page, answer):
        rows = json.loads(cli("mark", page, answer, "--json"))["answers"]
        return [(row["student"], row["verdict"], row["warnings"]) for row in rows]

    def test_a_corrected_name_keeps_the_variant_and_the_work(self):
        for size, phone in ((1280, 800), False), ((390, 844), True):
            self.use_screen(*size, phone=phone)
            page = self.export(SEGMENTS, "--variants=8")
            self.open(page)
            self.call_me("Anna Lee")
            self.solve()
            self.find("copy").click()
            self.call_me("Ana Lee")
            self.assertIn("your work is kept", self.text("saved"))
            self.assertFalse(self.find("answer").is_displayed())
            self.open(page)
            self.assertEqual(self.marks(page, self.download()), [("Ana Lee", "optimal", [])])
            self.call_me("Bo Ek")
            self.assertEqual(self.lines(), [])
            self.find("correction").click()
            self.assertEqual(self.marks(page, self.download()),
                             [("Bo Ek", "optimal", ['it was begun under the name "Anna Lee"'])])
            self.run_js("localStorage.clear()")

    def test_two_students_share_a_browser_and_old_work_survives(self):
        page = self.export(SEGMENTS, "--homework")
        self.open(page)
        self.run_js("localStorage['stablab:name'] = 'Ana Li';"
                    "localStorage['stablab:' + state.slide.task.code] = 'x3 y1'")
        self.open(page)
        self.assertFalse(self.find("picture").is_displayed())
        self.call_me("Bo Ek")
        self.assertEqual(self.lines(), [])
        self.add_line("x = 5")
        for name, lines in ("Ana Li", ["x = 3", "y = 1"]), ("Bo Ek", ["x = 5"]):
            self.find("other").click()
            self.find("known").find_element("xpath", f"*[.='Continue as {name}']").click()
            self.assertEqual(self.lines(), lines)

    def test_two_tabs_keep_each_others_lines(self):
        page = self.export(SEGMENTS, "--homework")
        self.open(page)
        self.call_me("Ana Li")
        first = self.browser.current_window_handle
        self.browser.switch_to.new_window("tab")
        self.open(page)
        self.find("known").find_element("tag name", "button").click()
        self.add_line("x = 3")
        self.browser.close()
        self.browser.switch_to.window(first)
        self.wait(lambda: "x = 3" in self.text("own"))
        self.add_line("y = 1")
        self.assertEqual(self.lines(), ["x = 3", "y = 1"])

    def test_several_tasks_are_handed_in_at_once(self):
        source = self.folder / "three.lecture"
        drawings = [SEGMENTS, RESOURCES / "examples/01-first.stab", RESOURCES / "examples/06-three-halves.stab"]
        source.write_text(json.dumps({"format": "stablab-lecture", "version": 1, "title": "Week 3", "slides": [
            {"drawing": json.loads(path.read_text())} for path in drawings]}))
        page = self.export(source, "--homework")
        self.open(page)
        self.call_me("Ana Li")
        self.solve()
        for control in "place", "horizontal", "own", "download":
            self.run_js("byId(arguments[0]).closest('section, .row').querySelector('input, button').focus()", control)
            self.press(Keys.PAGE_DOWN, Keys.RIGHT)
        self.assertEqual(self.text("slide-title"), "Sixteen segments")
        self.find("next").click()
        self.solve()
        self.assertEqual(re.findall(": (.*)", self.text("progress")), ["done", "done", "not begun"])
        answer = self.download()
        self.assertIn("of which you have not finished 1", self.text("saved"))
        self.assertEqual(answer.name, "Ana Li - Week 3.txt")
        self.assertEqual([verdict for _, verdict, _ in self.marks(page, answer)], ["optimal", "optimal", "misses"])

    def test_every_variant_shows_all_its_weights(self):
        self.open(self.export(RESOURCES / "examples/08-weights.stab", "--variants=12"))
        self.assertEqual(set(self.run_js("""
            return page.slides[0].variants.map(task => elementsOf(task.picture).filter(item => />w.*=/.test(
                item.replace(/<\\/?tspan[^>]*>/g, ""))).length)""")), {22})

    def test_no_number_or_tick_hides_the_end_of_a_segment(self):
        page = self.export(SEGMENTS, "--variants=8")
        self.open(page)
        self.assertEqual(self.run_js("""
            return page.slides[0].variants.flatMap((task, variant) => {
                byId("numbers").innerHTML = elementsOf(task.numbers).join("") + task.boxes.map(tickMarkup).join("");
                byId("stage").hidden = false;
                const covers = [...byId("numbers").querySelectorAll("rect:not(.stabbed), .tick")]
                    .map(each => each.getBBox());
                if (covers.length !== task.boxes.length || covers.some(box => box.width === 0))
                    return ["not one number each"];
                return task.boxes.flatMap(([x, y, width, height]) => [{x, y}, {x: x + width, y: y + height}])
                    .filter(end => covers.some(box => isInside([box.x, box.y, box.width, box.height], end)))
                    .map(end => [variant, end]);
            })"""), [])

    def framed(self, page, sandbox):
        course = self.folder / "course.html"
        course.write_text(f'<iframe width="1000" height="800" sandbox="{sandbox}" src="{page.name}"></iframe>')
        self.browser.get(course.as_uri())
        self.browser.switch_to.frame(0)

    def test_where_nothing_can_be_stored_it_says_so_and_can_still_be_handed_in(self):
        self.open(self.export(SEGMENTS, "--homework"))
        self.assertNotIn("does not let the page keep", self.text("side"))
        self.framed(self.export(SEGMENTS, "--homework"), "allow-scripts")
        self.wait(lambda: "does not let the page keep your lines" in self.text("side"))
        self.add_line("x = 3")
        self.find("name").send_keys("Bo", Keys.ENTER)
        self.find("copy").click()
        self.assertRegex(self.find("answer").get_property("value"),
                         r"^StabLab answer; name: Bo; task: \w{8}; x: 3; y: ; end$")

    def test_an_embedded_page_warns_of_safari(self):
        self.framed(self.export(SEGMENTS, "--homework"), "allow-scripts allow-same-origin")
        self.wait(lambda: "Safari erases" in self.text("side"))

    def test_without_scripts_there_is_the_drawing_and_a_way_to_answer(self):
        page = self.export(SEGMENTS, "--homework")
        forbidding = self.folder / "forbidding.html"
        forbidding.write_text(page.read_text().replace("script-src 'unsafe-inline';", ""))
        for show in lambda: self.framed(page, ""), lambda: self.browser.get(forbidding.as_uri()):
            show()
            self.assertIn("does not run the page's scripts", self.text("plain"))
            self.assertTrue(self.find("plain").find_element("tag name", "svg").is_displayed())
            self.assertEqual(len(self.find("plain").find_elements("css selector", "th[scope=row]")), 16)
        answer = self.folder / "by hand.txt"
        answer.write_text(self.find("plain").find_element("tag name", "code").text.replace("x: ", "x: 3, 4"))
        self.assertEqual(json.loads(cli("mark", page, answer, "--json"))["answers"][0]["cost"], 2)
        if not FOUND.is_firefox:
            self.browser.get_log("browser")  # It has complained of each script.

    def test_printing_gives_one_sheet_with_the_coordinates(self):
        self.open(self.export(SEGMENTS, "--homework"))
        self.add_line("x = 3")
        pdf = base64.b64decode(self.devtools("Page.printToPDF", {})["data"])
        text = subprocess.run(["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True).stdout.decode()
        self.assertEqual(text.count("\f"), 1)
        self.assertEqual(len(re.findall(r"\d +(open|stabbed)\b", text)), 16)
        self.assertIn("Your lines: x = 3", text)
        self.assertNotRegex(text, "Download|Tap")


if __name__ == "__main__":
    main(HomeworkTest)
