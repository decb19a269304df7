"""Holds exported pages to WCAG 2.2 AA, with axe-core and where that cannot tell."""

import base64
import itertools
import json
import re
from fractions import Fraction

from harness import CLI, FOUND, LECTURE, RESOURCES, SEGMENTS, SQUARES, BrowserTest, cli, main

if FOUND:
    from selenium.webdriver import Keys

AXE = CLI.parents[1] / "web-tools/node_modules/axe-core/axe.min.js"
# Visits every step of every slide, and gathers what `check` returns there.
EVERY_STEP = """
    const found = [];
    for (let before; before !== (before = addressOf(state, stepOf(state))); advance(1)) {
        finishMotion();
        found.push(...check().map(fault => `${before}: ${fault}`));
    }
    return found;"""


class AccessTest(BrowserTest):
    def scenes(self):
        """Shows each kind of slide in turn, and each part of the page."""
        cli("export", SEGMENTS, "-o", self.folder / "figure.png")
        picture = {"png": base64.b64encode((self.folder / "figure.png").read_bytes()).decode(), "text": "A figure"}
        drawing = json.loads(SEGMENTS.read_text())
        source = self.folder / "kinds.lecture"
        source.write_text(json.dumps({"format": "stablab-lecture", "version": 1, "slides": [
            {"title": "Cover"}, {"text": "Words with no title"}, {"picture": picture}, {"page": "segments"},
            {"drawing": drawing}]}))
        unfold = "document.querySelectorAll('details').forEach(each => each.open = true); refresh();"
        for address, script in [
                ("1", ""), ("2", ""), ("3", ""), ("4", ""), ("5&step=result", "showCard(state, 3)"),
                ("5&step=comb", ""), ("5&step=guarantee", ""),
                ("5&step=take", "byId('predict').click(); byId('choices').firstChild.click()")]:
            self.open(self.export(source), "#slide=" + address)
            self.run_js(unfold + script)
            yield address
        self.open(self.export(RESOURCES / "examples/08-weights.stab", "--variants=3"))
        yield "no name"
        self.find("name").send_keys("Bo", Keys.ENTER)
        self.run_js(unfold + "withTask(task => changeLines(task, null, task.places[0])); byId('copy').click()")
        yield "task"
        self.run_js("localStorage.clear()")
        damaged = self.folder / "damaged.html"
        damaged.write_text(self.export(source).read_text().replace('id="data">', 'id="data">AAAA'))
        self.browser.get(damaged.as_uri())
        self.wait(lambda: "This page is damaged" in self.text("why"))
        yield "plain"

    def test_axe_finds_nothing_on_any_kind_of_slide(self):
        if not AXE.exists():
            self.skipTest("it needs axe-core, which tests/run installs with npm")
        for scheme, size in ("light", (1280, 800)), ("dark", (1280, 800)), ("light", (320, 256)):
            self.use_screen(*size)
            self.use_media(prefers_color_scheme=scheme)
            for scene in self.scenes():
                faults = self.browser.execute_async_script(AXE.read_text() + """;
                    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
                    axe.run({runOnly: tags, resultTypes: ["violations"]}).then(result => arguments[0](
                        result.violations.map(fault => fault.id + ": " + fault.nodes.map(node => node.target))))""")
                with self.subTest(scheme=scheme, size=size, scene=scene):
                    self.assertEqual(faults, [])

    def test_the_focus_is_seen_and_targets_are_large_at_any_size(self):
        for size in (320, 256), (360, 640), (390, 800), (1280, 720):  # The first is a laptop at 400%.
            self.use_screen(*size)
            for scene in self.scenes():
                # The page measures what sticks to its edges as a frame is drawn, so before a reader could react to it.
                self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
                faults = self.run_js("""
                    const faults = document.documentElement.scrollWidth > innerWidth ? ["it scrolls sideways"] : [];
                    const all = [...document.querySelectorAll("a, button, input, select, summary, [tabindex]")]
                        .filter(each => each.checkVisibility());
                    for (const each of [...all, ...all.reverse()]) {
                        each.focus();
                        const box = each.getBoundingClientRect();
                        const seen = [0.1, 0.5, 0.9].some(share => each.contains(
                            document.elementFromPoint(box.x + box.width / 2, box.y + share * box.height)));
                        if (!seen || Math.min(box.width, box.height) < 24)
                            faults.push(`${each.id || each.textContent} is ${seen ? "small" : "hidden"}`);
                    }
                    return faults""")
                with self.subTest(size=size, scene=scene):
                    self.assertEqual(faults, [])

    def test_on_a_phone_no_type_is_below_twelve_pixels_and_pictures_fit(self):
        self.use_screen(360, 740, phone=True)
        for page in [self.export(LECTURE), self.export(SQUARES), self.export(SQUARES, "--homework")]:
            self.open(page)
            self.assertEqual(self.run_js("""
                const check = () => [...document.querySelectorAll("svg text")]
                    .filter(text => text.checkVisibility())
                    .filter(text => text.getAttribute("font-size") * text.getScreenCTM().a < 12)
                    .map(text => text.textContent)
                    .concat(state.slide.task && byId("scroller").scrollWidth > 362 ? ["too wide"] : []);
                """ + EVERY_STEP), [])

    def test_on_a_phone_next_stays_put_and_is_off_only_at_the_end(self):
        self.use_screen(375, 667, phone=True)
        self.open(self.export(LECTURE))
        seen = self.run_js("""
            const next = byId("next");
            const check = () => [`${Math.round(next.getBoundingClientRect().bottom)} ${next.ariaDisabled}`];
            """ + EVERY_STEP)
        places, off = zip(*(each.split()[-2:] for each in seen))
        self.assertEqual(len(set(places)), 1)
        self.assertEqual(off, ("false",) * (len(off) - 1) + ("true",))

    def test_on_a_phone_the_picture_the_caption_and_next_are_in_view_after_every_step(self):
        for size in (390, 844), (844, 390):
            self.use_screen(*size, phone=True)
            self.open(self.export(RESOURCES / "lectures/3-whole-paper.lecture"))
            with self.subTest(size=size):
                self.assertEqual(self.run_js("""
                    const isSeen = (id, down) => {
                        const box = byId(id).getBoundingClientRect();
                        const top = document.elementFromPoint(box.x + box.width / 2, box.y + down(box.height));
                        return byId(id).contains(top);
                    };
                    const check = () => {
                        const ids = ["next", "caption", ...(state.slide.task ? ["picture"] : [])];
                        const hidden = ids.filter(id => !isSeen(id, () => 4)
                            || !isSeen(id, height => id === "caption" ? Math.min(height - 4, 100) : height - 4));
                        scrollTo(0, 999); // The reader scrolls on before the next step.
                        byId("side").scrollTop = 999;
                        return hidden;
                    };
                    """ + EVERY_STEP), [])

    def test_the_focus_is_not_lost_when_its_control_goes(self):
        self.open(self.export(SEGMENTS, "--view"), "#step=comb")
        self.find("knob0").send_keys(Keys.PAGE_UP)
        self.assertEqual(self.browser.switch_to.active_element, self.find("next"))

    def tree(self):
        """What a screen reader is given, in the order of reading."""
        nodes = {node["nodeId"]: node for node in self.devtools("Accessibility.getFullAXTree", {})["nodes"]}

        def words(node):
            if node.get("role", {}).get("value") == "StaticText":
                return node["name"]["value"]
            return " ".join(filter(None, (words(nodes[child]) for child in node["childIds"] if child in nodes)))

        def below(node):
            yield node
            for child in node["childIds"]:
                if child in nodes:
                    yield from below(nodes[child])

        return [{"role": node["role"]["value"], "name": node.get("name", {}).get("value"), "words": words(node),
                 **{each["name"]: each["value"].get("value") for each in node.get("properties", [])}}
                for node in below(next(iter(nodes.values()))) if not node["ignored"]]

    def tab_to(self, name):
        for _ in range(30):
            if any(node.get("focused") and node["name"] == name for node in self.tree()):
                return
            self.press(Keys.TAB)
        self.fail(f"Tab does not reach {name}")

    def announced(self):
        return " ".join(node["words"] for node in self.tree() if node["role"] == "status")

    def test_a_task_is_solved_with_only_the_keyboard_and_the_accessibility_tree(self):
        page = self.export(RESOURCES / "examples/06-three-halves.stab", "--variants=5")
        self.open(page)
        self.tab_to("Your name")
        self.press("Ana Li", Keys.ENTER)
        self.tab_to("The picture in words")
        self.press(Keys.ENTER)
        rows = self.wait(lambda: [node["words"] for node in self.tree() if node["role"] == "row"])
        self.assertEqual(rows[0], "shape x y state")
        stabs = {}
        shapes = [re.fullmatch(r"(\d+) (\S+) to (\S+) (\S+) to (\S+) open", row).groups() for row in rows[1:]]
        for (axis, low), edge in itertools.product([("x", 1), ("y", 3)], shapes):
            stabs[f"{axis} = {edge[low]}"] = {
                shape[0] for shape in shapes if Fraction(shape[low]) <= Fraction(edge[low]) <= Fraction(shape[low + 1])}
        best = next(lines for count in range(5) for lines in itertools.combinations(stabs, count)
                    if len(set().union(*map(stabs.get, lines))) == len(shapes))
        self.tab_to("Or type a line")
        left = {shape[0] for shape in shapes}
        for line in best:
            self.press(line, Keys.ENTER)
            left -= stabs[line]
            self.assertIn(", ".join(sorted(left, key=int)) + ". Cost" if left else "Every shape is stabbed.",
                          self.announced())
        self.tab_to("Copy Answer")
        self.press(Keys.ENTER)
        self.wait(lambda: "where your lecturer asks" in self.announced())
        answer = self.folder / "pasted.txt"
        answer.write_text(next(node["words"] for node in self.tree() if node["name"] == "Your answer as text"))
        mark = json.loads(cli("mark", page, answer, "--json"))["answers"][0]
        self.assertEqual((mark["verdict"], mark["student"], mark["warnings"]), ("optimal", "Ana Li", []))


if __name__ == "__main__":
    main(AccessTest)
