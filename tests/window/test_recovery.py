"""Open work comes back after a kill."""
import os
import subprocess

import tap
from driver import Window, WindowTest, wait_for, xdotool

DOCUMENT = "[Worldsheet]\nformat=1\ntitle=Sample\n[Parameters]\ntension=3000\n"


class BehindADialog(Window):
    def appear(self):
        pass


class Recovery(WindowTest):
    def backups(self):
        return sorted(self.home.glob("state/worldsheet/open/*/draft.ini"))

    def wait_until_kept(self, text):
        wait_for(lambda: any(text in path.read_text() for path in self.backups()), f"“{text}” on the disk")

    def write(self, name):
        (self.home / name).write_text(DOCUMENT)
        return self.home / name

    def titles(self, window):
        found = xdotool("search", "--all", "--onlyvisible", "--pid", window.process.pid, "--name", "Worldsheet$")
        return sorted(xdotool("getwindowname", each) for each in found.split())

    def kill_with_changes(self, name):
        window = self.start(self.write(name))
        window.wait_for_field("Tension, value", "3000")
        window.set(tension=4321)
        self.wait_until_kept("tension=4321")
        window.kill()

    def test_unnamed_work_comes_back_until_it_is_closed(self):
        window = self.start()
        window.set(tension=4321, note="two\nlines", view="mesh-page")
        self.wait_until_kept("view=mesh-page")
        self.assertEqual(self.backups()[0].stat().st_mode & 0o077, 0)
        window.kill()
        again = self.start()
        again.wait_for_text("^The work that was open has been brought back.$")
        again.wait_for_field("Tension, value", "4321")
        again.wait_for_text("^two\nlines$")
        self.assertEqual(again.state("view"), "mesh-page")
        again.act("close")
        again.wait_for_exit()
        self.assertEqual(list((self.home / "state/worldsheet/open").iterdir()), [])

    def test_every_window_comes_back_with_its_file(self):
        window = self.start(self.write("a.worldsheet"), self.write("b.worldsheet"))
        self.wait_until_kept("a.worldsheet")
        self.wait_until_kept("b.worldsheet")
        window.set(tension=4321)
        self.wait_until_kept("tension=4321")
        window.kill()
        again = self.start()
        wanted = ["b.worldsheet – Worldsheet", "• a.worldsheet – Worldsheet"]
        wait_for(lambda: self.titles(again) == wanted, lambda: f"both windows, not {self.titles(again)}")
        self.assertEqual((self.home / "a.worldsheet").read_text(), DOCUMENT)
        again.act("save")
        self.assertIn("tension=4321\n", (self.home / "a.worldsheet").read_text())

    def test_opening_the_same_file_finds_its_changes(self):
        self.kill_with_changes("a.worldsheet")
        again = self.start("a.worldsheet")
        again.wait_for_field("Tension, value", "4321")
        self.assertEqual(self.titles(again), ["• a.worldsheet – Worldsheet"])

    def test_a_file_that_changed_meanwhile_is_not_saved_over(self):
        self.kill_with_changes("a.worldsheet")
        (self.home / "a.worldsheet").write_text(DOCUMENT + "mass=3\n")
        again = self.start()
        again.wait_for_text("Its file has changed")
        again.wait_for_field("Tension, value", "4321")
        self.assertEqual(self.titles(again), ["Worldsheet"])

    def test_the_work_of_a_running_program_is_left_alone(self):
        window = self.start()
        window.set(tension=4321)
        self.wait_until_kept("tension=4321")
        other = subprocess.Popen([os.environ["WORLDSHEET"]], stderr=subprocess.DEVNULL, env={
            **os.environ, "DBUS_SESSION_BUS_ADDRESS": "disabled:", "GTK_A11Y": "none",
            "XDG_CONFIG_HOME": str(self.home), "XDG_STATE_HOME": str(self.home / "state")})
        self.addCleanup(other.wait)
        self.addCleanup(other.kill)
        wait_for(lambda: len(self.backups()) == 2, "a second backup")
        self.assertEqual(["tension=4321" in path.read_text() for path in self.backups()], [True, False])

    def test_work_that_brings_each_start_down_is_set_aside(self):
        self.kill_with_changes("a.worldsheet")
        draft = self.backups()[0]
        draft.write_text(draft.read_text().replace("tries=0", "tries=1"))
        again = self.start()
        again.kill()
        self.assertIn("tries=2", draft.read_text())
        last = self.start(kind=BehindADialog)
        aside = last.wait_for_text("could not be brought back. It is in “(.*)”")[1]
        with open(aside) as document:
            self.assertIn("tension=4321\n", document.read())
        self.assertNotIn(draft, self.backups())

    def test_a_change_after_it_came_back_clears_the_work_of_blame(self):
        self.kill_with_changes("a.worldsheet")
        again = self.start()
        self.wait_until_kept("tries=1")
        again.set(tension=5000)
        self.wait_until_kept("tries=0")

    def test_quitting_leaves_no_backup(self):
        window = self.start()
        window.set(tension=4321)
        self.wait_until_kept("tension=4321")
        window.key("ctrl+q")
        window.wait_for_exit()
        self.assertEqual(self.backups(), [])

    def test_a_damaged_backup_is_set_aside_whole(self):
        damaged = b"[Draft]\ndocu\xff\x00"
        (self.home / "state/worldsheet/open/1").mkdir(parents=True)
        (self.home / "state/worldsheet/open/1/draft.ini").write_bytes(damaged)
        self.start(kind=BehindADialog).wait_for_text("could not be brought back")
        self.assertEqual((self.home / "state/worldsheet/1.ini").read_bytes(), damaged)

    def test_a_disk_that_takes_no_backup_is_reported(self):
        (self.home / "state").write_text("not a folder")
        self.start().wait_for_text("^This work would not come back after a crash")


tap.main()
