"""The studies on the command line. Programs rely on these names."""
from PIL import Image

import tap
from command import FolderTest, result, run, table


class Studies(FolderTest):
    def test_converge(self):
        found = result("converge", "--n-tau", 41, "--n-sigma", 25, "--levels", 3)
        self.assertEqual([(level["n_tau"], level["n_sigma"]) for level in found["levels"]],
                         [(41, 25), (81, 49), (161, 97)])
        last = found["levels"][-1]
        self.assertAlmostEqual(last["error_t"] / 1.890e-5, 1, 2)
        self.assertAlmostEqual(last["error_phi"] / 4.319e-3, 1, 2)
        self.assertGreater(last["error_wave"], last["error_phi"])
        self.assertAlmostEqual(found["rate_t"], 2.0, 1)
        self.assertAlmostEqual(found["rate_phi"], 1.9, 1)

    def test_converge_keeps_itself_stable_unless_told(self):
        self.assertEqual({level["status"] for level in result("converge")["levels"]}, {"ok"})
        hard = "--levels 2 --left absorbing --impedance 30 --velocity 1 --width .3 --center .3 --tension 1e12"
        self.assertEqual({level["status"] for level in result("converge", *hard.split())["levels"]}, {"ok"})
        failed = result("converge", "--n-tau", 60, status=3)
        self.assertEqual((failed["levels"][1]["error_t"], failed["rate_t"]), (None, None))
        self.assertEqual(run("converge", "--tension", 100).returncode, 3)

    def test_sweep_marks_failed_runs(self):
        runs = table("sweep", "--n-tau", "auto", "--vary", "tension=100:1e4:3:log")
        self.assertEqual(",".join(runs), "tension,status,order,n_tau,n_sigma,spacing,charge,charge_drift,deformation,"
                         "max_tilt,local_courant,error_wave,judged_wave")
        self.assertEqual((runs["tension"], runs["status"]), ([100, 1000, 10000], ["breakdown", "ok", "ok"]))
        self.assertEqual(runs["charge"][0], "")
        self.assertEqual(run("sweep", "--vary", "tension=10:100:2").returncode, 3)

    def test_sweep_of_a_grid_size(self):
        runs = table("sweep", "--order", 4, "--n-tau", "auto", "--vary", "n-sigma=5:25:3")
        self.assertEqual((runs["n_sigma"], runs["status"]), ([5, 15, 25], ["refused", "ok", "ok"]))

    def test_other_tables(self):
        self.assertEqual(",".join(table("spectrum")), "direction,kind,real,imaginary")
        self.assertEqual(",".join(table("fixed-mesh")), "mesh,t_mean,energy_conventional,charge_excess,error_wave")

    def test_images(self):
        for words in (["converge", "--n-tau", 60], ["sweep", "--vary", "amplitude=0:9:4"], ["spectrum"], ["fixed-mesh"],
                      ["converge", "--amplitude", 0, "--levels", 2], ["sweep", "--vary", "mass=1:1:2"],
                      ["sweep", "--left", "driven", "--vary", "frequency=2:8:3"]):
            self.assertIn(run(*words, "--image", self.home / "s.png").returncode, (0, 3))
            with Image.open(self.home / "s.png") as image:
                self.assertGreater(len(image.getcolors(1 << 20)), 200)
            (self.home / "s.png").unlink()


tap.main()
