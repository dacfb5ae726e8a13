"""crosscheck takes tools as ltlcross does."""
import shlex
import shutil
import unittest

from program import PROGRAM, InFolder, run, run_json

OURS = shlex.quote(PROGRAM)


class Tools(InFolder):
    def check(self, *arguments, trials=10):
        """Also makes sure that no temporary file stays."""
        scratch = self.folder / "a b"
        scratch.mkdir(exist_ok=True)
        result = run_json("crosscheck", *arguments, "--trials", trials, "--timeout", 100,
                          cwd=self.folder, env={**self.env, "TMPDIR": str(scratch)})
        self.assertEqual(list(scratch.iterdir()), [])
        return result

    def passes(self, *arguments, trials=10):
        code, answer = self.check(*arguments, trials=trials)
        self.assertEqual((code, answer.get("agreed")), (0, trials), answer)

    def asked(self, *options):
        self.check("--solver", "cat >> asked; echo unknown", *options, trials=20)
        return (self.folder / "asked").read_text().splitlines()


class OwnCommands(Tools):
    def test_placeholders(self):
        for command in (f"{OURS} translate -f %f", f"{{ours}} {OURS} translate %F >%O; echo noise",
                        f"{OURS} translate --syntax spin -f %s --format never >%O",
                        f"{OURS} translate --syntax spin %S # 100%%"):
            self.passes("--translator", command, "--placeholders")
        self.passes("--translator", f"echo %[MW^]f | grep -v '[MW]\\|xor' | {OURS} translate -",
                    "--placeholders")

    def test_without_the_option_a_percent_sign_is_the_commands_own(self):
        self.passes("--translator", f"printf %s \"$(cat)\" | {OURS} translate -")

    def test_a_formula_stays_text_in_the_command(self):
        code, answer = run_json("crosscheck", "--translator", f"{OURS} translate -f %f",
                                "--placeholders", "-f", "F \"'; touch x; '\"", cwd=self.folder)
        self.assertEqual((code, answer["agreed"], list(self.folder.iterdir())), (0, 1, []))

    def test_bad_usage(self):
        for options, cause in ((("--solver", "x %q", "--placeholders"), "'%q' is no placeholder"),
                               (("--decomposer", "x", "--placeholders"), "solver or translator"),
                               (("--solver", "x", "--operators", "G,Y"), "'Y' is none of"),
                               (("--solver", "x", "--size", 3, "-f", "a"), "random formulas")):
            done = run("crosscheck", *options)
            self.assertEqual(done.returncode, 2)
            self.assertIn(cause, done.stderr)

    def test_size_operators_and_syntax(self):
        for formula in self.asked("--size", 20, "--operators", "G,F,U", "--to", "spin"):
            operators = sum(map(formula.count, ("[]", "<>", "U")))
            self.assertTrue(10 <= operators <= 20, formula)
            self.assertLessEqual(set(formula), set("[]<>U abcd()"))

    def test_shrinking_keeps_to_the_operators(self):
        _, answer = self.check("--solver", "grep -q R && echo unsat || echo sat",
                               "--operators", "R,X", trials=3)
        self.assertTrue(answer["disagreements"])
        for found in answer["disagreements"]:
            self.assertLessEqual(set(found["formula"]), set("RX abcd()"))

    def test_a_printed_model_is_checked(self):
        for model, faults in (("a; cycle{!a}", []), ("cycle{!a}", ["wrong-model"]),
                              ("found in 3 cycles", [])):
            _, answer = run_json("crosscheck", "--solver", f"echo sat; echo '{model}'", "-f", "F a")
            self.assertEqual([found["fault"] for found in answer["disagreements"]], faults)

    def test_all_of_the_error_output_is_kept(self):
        question = ("crosscheck", "--solver", "seq 5000 >&2; exit 1", "-f", "a")
        self.assertEqual(run_json(*question)[1]["failures"][0]["stderr"].split(),
                         [str(n) for n in range(1, 5001)])
        self.assertIn("Its error output:\n\n  1\n  2\n", run(*question).stdout)


@unittest.skipUnless(shutil.which("ltl2tgba"), "needs Spot's ltl2tgba")
class Spot(Tools):
    FORMS = ("--parity --deterministic", "--generic --deterministic", "--spin", "--spin=6")

    def test_every_form_passes(self):
        for form in self.FORMS:
            self.passes("--translator", f"ltl2tgba {form} -f %f >%O", "--placeholders", trials=20)

    def test_a_fault_in_each_form_is_caught(self):
        for form, fault in zip(self.FORMS, ("s/Inf(/Fin(/", "s/Inf(/Fin(/", "s/accept_S/T1_S/g",
                                            "s/T0_init/accept_init/g")):
            code, _ = self.check("--translator", f"ltl2tgba {form} -f %f | sed '{fault}' >%O",
                                 "--placeholders", "--jobs", 2, trials=20)
            self.assertEqual(code, 1, form)


@unittest.skipUnless(shutil.which("spin"), "needs Spin")
class Spin(Tools):
    def test_its_never_claims(self):
        self.passes("--translator", "spin -f %s >%O", "--placeholders", "--size", 4,
                    "--operators", "G,F,U,&,|,!")
