"""The window's files of fields, and its progress."""
import numpy
import xarray

import tap
from command import columns, run, table
from driver import WindowTest, wait_for


class Fields(WindowTest):
    def export(self, window, title, name, *action):
        window.act(*action)
        window.choose_file(title, self.home / name.split(".")[0])
        return self.wait_for_file(name)

    def test_netcdf_and_vtk_and_opening_again(self):
        window = self.start()
        window.set(n_tau="auto", n_sigma=31, maps="both", title="Riding", method="direct")
        window.wait_for_text("^Solved · direct march")
        path = self.export(window, "Export Fields", "a.nc", "export-fields-as", "nc")
        with xarray.open_dataset(path) as data:
            self.assertEqual((data.attrs["title"], data.attrs["maps"], data.attrs["status"]), ("Riding", "both", "ok"))
            self.assertEqual(list(data.phi.values.ravel()), table("solve", path)["phi"])
        grid = self.export(window, "Export Fields", "b.vts", "export-fields-as", "vts")
        self.assertIn(b'WholeExtent="0 30 ', grid.read_bytes()[:200])

        run("solve", path, "--tension", 3000, "--fields", self.home / "other.nc")
        fields = (self.home / "other.nc").read_bytes()
        window.act("open")
        window.choose_file("Open Document", self.home / "other.nc")
        window.wait_for_field("Tension, value", "3000")
        window.act("save")
        window.choose_file("Save Document", self.home / "kept")
        self.assertIn("tension=3000", self.wait_for_file("kept.worldsheet").read_text())
        self.assertEqual((self.home / "other.nc").read_bytes(), fields)

    def test_the_moment_is_a_slice_or_a_time(self):
        window = self.start()
        window.set(n_tau=81, method="direct", cursor=0.25)
        window.wait_for_text("^Solved · direct march")
        moment = columns(self.export(window, "Export Moment", "a.csv", "export-moment").read_text())
        whole = table("solve", "--n-tau", 81, "--method", "direct")
        self.assertEqual(moment, {name: values[20 * 48:21 * 48] for name, values in whole.items()})

        window.set(maps="both", n_tau="auto", order=4)
        window.wait_for_text("^Solved · direct Newton")
        for cursor, name in ((0.25, "b.csv"), (1, "c.csv")):
            window.set(cursor=cursor)
            moment = columns(self.export(window, "Export Moment", name, "export-moment").read_text())
            window.wait_for_text(f"t = {moment['t'][0]:.3f}")
            self.assertGreater(numpy.ptp(moment["tau"]), 0.01)
            self.assertEqual(moment, table(*"solve --maps both --order 4 --method direct --times".split(),
                                           moment["t"][0]))

    def test_a_study_is_exported(self):
        window = self.start()
        window.set(vary="tension=1e4:1e5:3", view="sweep")
        window.wait_for_text("^Q runs from")
        written = columns(self.export(window, "Export Study", "runs.csv", "export-study").read_text())
        self.assertEqual(written, table("sweep", "--n-tau", "auto", "--vary", "tension=1e4:1e5:3"))

    def test_the_bar_moves_before_a_sweep_has_a_result(self):
        window = self.start()
        window.set(n_tau="auto", mass=3000, tension=1e12, n_sigma=400, vary="quartic=1:2:2", method="direct")
        window.wait_for_text("^Solved · direct march")
        window.set(view="sweep")
        seen = set()

        def has_moved():
            seen.update(node.queryValue().currentValue for node in window.nodes()
                        if node.getRoleName() == "progress bar")
            return len({part for part in seen if 0 < part < 0.5}) >= 2
        wait_for(has_moved, lambda: f"the bar to move, not {seen}")


tap.main()
