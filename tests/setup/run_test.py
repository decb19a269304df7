"""Runs the scripts on make-believe systems, whose package managers and build tools only note their calls."""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MSYS2 = {"MINGW_PACKAGE_PREFIX": "mingw-w64-ucrt-x86_64"}
# Only cmake is installed.
MANAGERS = {
    "apt": {"apt-get": "", "dpkg-query": '[ "$4" = cmake ] && echo installed'},
    "dnf": {"dnf": "", "rpm": '[ "$3" = cmake ]'},
    "pacman": {"pacman": 'case "$*" in -S* | *cmake) ;; *) exit 1 ;; esac'},
    "brew": {"brew": "echo cmake"},
    None: {},
}


class RunTest(unittest.TestCase):
    def script(self, path, body):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f'#!/bin/sh\necho "{path.name} $*" >>"$CALLS"\n{body}\n')
        path.chmod(0o755)

    def run_on(self, kernel, manager, command="run", tools=None, variables=None, release="ID=debian",
               words=("a b.stab",), packages=()):
        folder = tempfile.TemporaryDirectory(suffix=" é")
        self.addCleanup(folder.cleanup)
        home = Path(folder.name)
        shutil.copytree(ROOT / "resources/setup", home / "resources/setup")
        programs = "build/bin/stablab.app/Contents/MacOS" if kernel == "Darwin" else "build/bin"
        self.script(home / programs / "stablab", "")
        (home / command).parent.mkdir(exist_ok=True)
        shutil.copy(ROOT / command, home / command)
        usual = {"uname": f"echo {kernel}", "sudo": 'exec "$@"', "cmake": "", "ctest": "", "getconf": "echo 2"}
        for name, body in {**usual, **MANAGERS[manager], **(tools or {})}.items():
            self.script(home / "path" / name, body)
        for name in "bash env dirname awk grep sed mkdir sha256sum".split():
            (home / "path" / name).symlink_to(shutil.which(name))
        (home / "CMakeLists.txt").write_text("project(StabLab VERSION 2.1.0 LANGUAGES CXX)")
        for name in packages:
            self.script(home / "build/dist" / name, "")
        (home / "calls").touch()
        (home / "release").write_text(release)
        environment = {"PATH": home / "path", "CALLS": home / "calls", "STABLAB_OS_RELEASE": home / "release"}
        self.result = subprocess.run(
            [home / command, *words], env={**environment, **(variables or {})}, capture_output=True, text=True)
        self.calls = (home / "calls").read_text().splitlines()

    def installed_by(self, start):
        self.assertEqual(self.result.returncode, 0, self.result.stderr)
        (call,) = [call for call in self.calls if call.startswith(start)]
        return call.split()

    def test_each_system_installs_what_it_lacks_and_opens_the_window(self):
        for kernel, manager, start, cbc in [
            ("Linux", "apt", "apt-get install", "coinor-libcbc-dev"),
            ("Linux", "dnf", "dnf install", "coin-or-Cbc-devel"),
            ("Linux", "pacman", "pacman -S", "coin-or-cbc"),
            ("Darwin", "brew", "brew install", "cbc"),
            ("MINGW64_NT-10.0", "pacman", "pacman -S", "mingw-w64-ucrt-x86_64-coin-or-cbc"),
        ]:
            with self.subTest(kernel=kernel, manager=manager):
                self.run_on(kernel, manager, variables=MSYS2)
                names = self.installed_by(start)
                self.assertIn(cbc, names)
                self.assertEqual([name for name in names if name.endswith(("cmake", "-"))], [])
                self.assertEqual(self.calls[-1], "stablab a b.stab")
                if kernel != "Linux":
                    self.assertNotIn("sudo", " ".join(self.calls))

    def test_the_fonts_are_installed_where_they_are_to_be_had(self):
        for kernel, manager, start, fonts in [
            ("Linux", "apt", "apt-get install", {"fonts-inter", "fonts-stix"}),
            ("Linux", "dnf", "dnf install", {"rsms-inter-fonts", "stix-fonts"}),
            ("Linux", "pacman", "pacman -S", {"inter-font"}),
            ("Darwin", "brew", "brew install", {"font-inter", "font-stix-two-text"}),
        ]:
            with self.subTest(manager=manager):
                self.run_on(kernel, manager)
                self.assertLessEqual(fonts, set(self.installed_by(start)))

    def test_nothing_is_installed_twice(self):
        self.run_on("Linux", "dnf", tools={"rpm": ""})
        self.assertEqual([call for call in self.calls if call.startswith(("dnf", "stablab"))], ["stablab a b.stab"])

    def test_a_system_that_cannot_go_on_says_why(self):
        for kernel, manager, tools, cause in [
            ("Darwin", None, {}, "Homebrew"),
            ("MSYS_NT-10.0", "pacman", {}, "UCRT64"),
            ("Linux", "dnf", {"dnf": "echo no network; exit 1"}, "no network"),
        ]:
            self.run_on(kernel, manager, tools=tools)
            self.assertEqual(self.result.returncode, 1)
            self.assertIn(cause, self.result.stderr)
            self.assertNotIn("stablab a b.stab", self.calls)

    def test_an_unknown_system_is_told_what_it_needs_and_tries(self):
        self.run_on("FreeBSD", None)
        self.assertIn("libcgal-dev", self.result.stderr)
        self.assertEqual(self.calls[-1], "stablab a b.stab")

    def test_chromium_is_installed_only_where_it_is_needed_and_no_snap(self):
        ubuntu, firefox = {"release": "ID=ubuntu"}, {"tools": {"geckodriver": ""}}
        for options, expected in ({}, True), (ubuntu, False), (firefox, False):
            self.run_on("Linux", "apt", "tests/run", **options)
            self.assertEqual("chromium" in self.installed_by("apt-get install"), expected, options)

    def test_skipped_tests_are_named_and_a_failure_still_fails(self):
        log = "build/Testing/Temporary"
        ctest = f"mkdir -p {log}; echo 'SKIP   : page() no browser' >{log}/LastTest.log; exit 8"
        self.run_on("Darwin", "brew", "tests/run", {"ctest": ctest})
        self.assertEqual((self.result.returncode, self.result.stdout), (8, "Skipped: page() no browser\n"))

    def test_a_release_needs_its_version_and_every_package_but_the_macs(self):
        needed = ["StabLab-2.1.0-windows-x64.zip", "StabLab-2.1.0-windows-x64-setup.exe",
                  "StabLab-2.1.0-linux-x64.tar.xz", "stablab_2.1.0_amd64.deb"]
        for tag, packages, drafts in [
            ("v2.1.0", needed, True),
            ("v2.1.0", needed + ["StabLab-2.1.0-macos-arm64.dmg"], True),
            ("v2.1.1", needed, False),
            ("v2.1.0", needed[1:], False),
        ]:
            self.run_on("Linux", "apt", "resources/setup/release", {"gh": ""}, words=["draft", tag], packages=packages)
            self.assertEqual((self.result.returncode == 0, len(self.calls)), (drafts, int(drafts)), self.result.stderr)
            for call in self.calls:
                self.assertTrue(call.endswith(" ".join([*packages, "SHA256SUMS"])), call)


if __name__ == "__main__":
    unittest.main()
