"""NetCDF and VTK files, read by xarray and by VTK, and held against the CSV."""
import json
import os
import subprocess

import matplotlib
import numpy
import xarray
from numpy.testing import assert_array_equal
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLStructuredGridReader

import tap
from command import FolderTest, columns, german, run

matplotlib.use("agg")
MODELS = {
    "time map": "--n-sigma 21 --tau-end 0.2",
    "more than a block": "--n-sigma 201 --right absorbing",
    "both maps": "--n-sigma 21 --tau-end 0.2 --maps both --left absorbing --order 4",
    "membrane": "--n-sigma 11 --tau-end 0.2 --dimensions 2 --center-y 0.4 --width 0.2 --top absorbing",
    "following": "--n-sigma 21 --tau-end 0.1 --maps follow --potential sine-gordon --mass 5",
    "following membrane": "--n-sigma 11 --tau-end 0.1 --dimensions 2 --width 0.2 --maps follow --left driven",
    "driven": "--n-sigma 21 --tau-end 0.1 --maps both --left driven",
    "failed": "--n-tau 50",
}


def validity(table):
    return [status == "valid" for status in table.get("status", ["valid"] * len(table["tau"]))]


def read_grid(path):
    reader = vtkXMLStructuredGridReader()
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()


class Fields(FolderTest):
    def solve(self, *words, status=0, **options):
        done = run("solve", "--method", "direct", "--n-tau", "auto", *words, cwd=self.home, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def cases(self, name):
        """Each model on its slices and at times: the JSON, and the CSVs of the fields and the charge."""
        for model, flags in MODELS.items():
            for times in ([], ["--times", "0,0.05,0.1"]):
                done = self.solve(*flags.split(), *times, "--fields", name, "--csv", "f.csv", "--charge-csv", "q.csv",
                                  "--json", status=3 if model == "failed" else 0)
                record = json.loads(done.stdout)
                self.assertEqual(record["errors"], [])
                yield record, *(columns((self.home / table).read_text()) for table in ("f.csv", "q.csv")), bool(times)

    def test_netcdf_holds_what_the_tables_and_the_json_do(self):
        for record, fields, charge, at_times in self.cases("f.nc"):
            with xarray.open_dataset(self.home / "f.nc") as data:
                space = ("sigma_y", "sigma") if "y" in fields else ("sigma",)
                self.assertEqual(data.phi.dims, ("t" if at_times else "tau", *space))
                self.assertLessEqual({"t", "x"} | {"y"} & set(fields), set(data.phi.coords))
                for name in set(fields) - {"status"}:
                    values = data["point_tau" if at_times and name == "tau" else name].broadcast_like(data.phi)
                    assert_array_equal(values.transpose(*data.phi.dims).values.ravel(), fields[name], name)
                for name in set(charge) - {"status"}:
                    assert_array_equal(data[name], charge[name], name)
                assert_array_equal(data.valid, validity(charge))
                self.assertTrue(all(variable.attrs["long_name"] for variable in data.variables.values()))
                for key, value in {**record["settings"], **record}.items():
                    if type(value) in (int, float, str, bool):
                        self.assertEqual(data.attrs[key], json.dumps(value) if type(value) is bool else value, key)
                self.assertEqual(data.attrs["warnings"], "\n".join(record["warnings"]))

    def test_vtk_holds_them_too(self):
        for record, fields, _, _ in self.cases("f.VTS"):
            grid = read_grid(self.home / "f.VTS")
            side, count = record["n_sigma"], len(fields["x"])
            axes = ("x", "y", "t") if "y" in fields else ("x", "t")
            self.assertEqual(grid.GetExtent()[1::2], (side - 1, side - 1, count // side**2 - 1) if "y" in fields
                             else (side - 1, count // side - 1, 0))
            assert_array_equal(vtk_to_numpy(grid.GetPoints().GetData()).T,
                               [*(fields[axis] for axis in axes), [0] * count][:3])
            for name in set(fields) - {"status"}:
                assert_array_equal(vtk_to_numpy(grid.GetPointData().GetArray(name)), fields[name], name)
            assert_array_equal(vtk_to_numpy(grid.GetPointData().GetArray("valid")), validity(fields))
            texts = {name: grid.GetFieldData().GetAbstractArray(name).GetValue(0) for name in ("status", "json")}
            self.assertEqual((texts["status"], json.loads(texts["json"])), (record["status"], record))
            self.assertEqual(grid.GetPointData().GetScalars().GetName(), "phi")

    def test_xarray_draws_a_string_on_its_mesh(self):
        self.solve("--maps", "both", "--fields", "f.nc")
        with xarray.open_dataset(self.home / "f.nc") as data:
            mesh = data.phi.plot(x="x", y="t")
            self.assertEqual((mesh.axes.get_xlabel(), mesh.axes.get_ylabel()), ("position x", "physical time t"))
            widths = numpy.diff(mesh.get_coordinates()[0, :, 0])
            self.assertGreater(widths.max(), 2 * widths.min())

    def test_netcdf_opens_as_its_document(self):
        (self.home / "d.worldsheet").write_text("title=<Größe> & \"φ\"\nformula=sin(πx)^3\ntension=2.5e3\n")
        name = "a b#mode=zarr,file?.nc"
        self.solve("d.worldsheet", "--fields", name, "--save", "d.worldsheet", "--csv", "first.csv",
                   environment=german())
        (self.home / name).rename(self.home / "f.nc")
        with xarray.open_dataset(self.home / "f.nc") as data:
            self.assertEqual((data.attrs["title"], data.attrs["tension"]), ('<Größe> & "φ"', 2500))
            data.isel(tau=0).to_netcdf(self.home / name.replace("#", " "), format="NETCDF4")
        (self.home / name.replace("#", " ")).rename(self.home / name)
        for source in ("f.nc", name):
            done = run("solve", source, "--save", "-", "--csv", "again.csv", cwd=self.home)
            self.assertEqual(done.stdout, (self.home / "d.worldsheet").read_text(), done.stderr)
            self.assertEqual((self.home / "again.csv").read_text(), (self.home / "first.csv").read_text())
        self.assertIn("named twice", self.solve("f.nc", "--save", "f.nc", status=2).stderr)
        self.assertIn("NetCDF", self.solve("--profile", "f.nc", status=2).stderr)

    def test_other_netcdf_files_are_refused(self):
        xarray.Dataset({"a": ("n", [1.0])}, attrs={"document": 5}).to_netcdf(self.home / "foreign.nc")
        self.assertIn("holds no document", self.solve("foreign.nc", status=2).stderr)
        self.solve("--fields", "f.nc")
        (self.home / "cut.nc").write_bytes((self.home / "f.nc").read_bytes()[:300])
        self.assertRegex(self.solve("cut.nc", status=2).stderr, "damaged|holds no document")
        whole = (self.home / "f.nc").read_bytes()
        length = whole.index(b"document") + len("document") + 4
        (self.home / "long.nc").write_bytes(whole[:length] + b"\x10" + whole[length + 1:])
        self.assertIn("is damaged", self.solve("long.nc", status=2).stderr)

    def test_the_smallest_and_a_large_file_open(self):
        for grid in ("--n-sigma 4 --tau-end 0.001 --times 0", "--n-sigma 300"):
            self.solve(*grid.split(), "--fields", "f.nc")
            self.assertIn(f"n-sigma={grid.split()[1]}\n", self.solve("f.nc", "--save", "-").stdout)

    def test_a_full_disk_leaves_the_old_file(self):
        for name in ("f.nc", "f.vts"):
            self.solve("--fields", name)
            old = (self.home / name).read_bytes()
            (self.home / name).chmod(0o640)
            for room in (100, len(old) // 2, len(old) - 100):
                self.assertIn("File too large", self.solve("--fields", name, file_size=room, status=1).stderr)
                self.assertEqual((self.home / name).read_bytes(), old)
            self.solve("--fields", name, "--amplitude", 0.5)
            self.assertEqual((self.home / name).stat().st_mode & 0o777, 0o640)
        self.assertEqual({path.name for path in self.home.iterdir()}, {"f.nc", "f.vts"})

    def test_netcdf_goes_through_a_pipe(self):
        os.mkfifo(self.home / "pipe.nc")
        with subprocess.Popen("exec cat pipe.nc >f.nc", shell=True, cwd=self.home) as reader:
            self.addCleanup(reader.kill)
            self.solve("--fields", "pipe.nc")
        with xarray.open_dataset(self.home / "f.nc") as data:
            self.assertAlmostEqual(float(data.phi.max()), 1, delta=0.05)

    def test_names(self):
        self.assertIn(".nc, .vts or .csv", self.solve("--fields", "f.h5", status=2).stderr)
        self.assertEqual(self.solve("--fields", "-").stdout, self.solve("--csv", "-").stdout)
        self.assertEqual(self.solve("--fields", "f.csv", "--charge-csv", "q.txt", "--n-sigma", 96).stderr, "")
        self.assertIn("--charge-csv writes CSV", self.solve("--charge-csv", "q.json").stderr)

    def test_the_library_is_loaded_only_when_it_is_needed(self):
        for name, is_loaded in (("f.vts", False), ("f.nc", True)):
            done = self.solve("--fields", name, environment={"LD_DEBUG": "files"})
            self.assertEqual("libnetcdf" in done.stderr, is_loaded)


tap.main()
