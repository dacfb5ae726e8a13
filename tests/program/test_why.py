from program import ROOT, InFolder, run, run_json

PUMP = """INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
MAIN {
  INPUTS { dry; empty; }
  OUTPUTS { pump; lamp; }
  %s {
    G F (dry
         && empty);
  }
  ASSERT {
    lamp <-> dry;
    dry -> pump;
    empty
      -> !pump;
  }
}
"""


def cited(entries):
    return [(entry["line"], entry["formula"], *(["assumed"] if "assumption" in entry else []))
            for entry in entries]


class Why(InFolder):
    def ask(self, command, text, *options, name="spec.ltl"):
        (self.folder / name).write_text(text)
        return run_json(command, name, "--why", *options, cwd=self.folder)

    def test_a_core_has_its_lines(self):
        code, answer = self.ask("sat", "G(a | c) & F d &\nG(a\n -> X b) &\n\nG(!b &\n d) & a")
        self.assertEqual((code, answer["result"], answer["core"][0]["file"]),
                         (1, "unsat", "spec.ltl"))
        self.assertEqual(cited(answer["core"]), [(2, "G(a -> X b)"), (5, "G !b"), (6, "a")])

    def test_what_stands_on_one_line_under_always_is_one_requirement(self):
        self.assertEqual(cited(self.ask("sat", "F !a;\nG(a & b);")[1]["core"]),
                         [(1, "F !a"), (2, "G(a & b)")])

    def test_tlsf_with_and_without_assumptions(self):
        rules = [(11, "G(dry -> pump)"), (12, "G(empty -> !pump)")]
        code, answer = self.ask("sat", PUMP % "GUARANTEE", name="pump.tlsf")
        self.assertEqual((code, cited(answer["core"])), (1, [*rules, (6, "G F(dry & empty)")]))
        code, answer = self.ask("sat", PUMP % "ASSUME", name="pump.tlsf")
        self.assertEqual((code, answer["result"]), (0, "sat"))
        self.assertEqual(cited(answer["core"]), [(6, "G F(dry & empty)", "assumed"), *rules])

    def test_a_core_does_without_assumptions_if_it_can(self):
        _, answer = self.ask("sat", "assume F !a;\nG a;\nX !a;")
        self.assertEqual(cited(answer["core"]), [(2, "G a"), (3, "X !a")])

    def test_an_idle_rule_is_no_contradiction(self):
        code, answer = self.ask("sat", "!p & (p -> G a)")
        self.assertEqual((code, "core" in answer), (0, False))

    def test_macros_and_lists_keep_the_lines(self):
        _, answer = self.ask("sat", "#define p (a && b)\nltl { [] p }\nltl { <> !a }")
        self.assertEqual([entry["line"] for entry in answer["core"]], [2, 3])
        _, answer = run_json("sat", "--why", "-F", "-", stdin="\n\na & !a")
        self.assertEqual(cited(answer["core"]), [(3, "a"), (3, "!a")])

    def test_each_block_has_the_requirements_that_tie_it(self):
        for options in ((), ("--engine", "reference")):
            _, answer = run_json(ROOT / "examples" / "greenhouse.tlsf", "--why", *options)
            self.assertEqual([cited(block["why"]) for block in answer["blocks"]],
                             [[(26, "G(fan -> vent)")], [(30, "G(pump -> valve)")], [], []])
            bond = answer["blocks"][1]["why"][0]
            shown = {name for trace in ("left", "right", "join")
                     for steps in bond[trace].values() for step in steps for name in step}
            self.assertEqual(shown, {"pump", "valve"})

    def test_a_chain_is_tied_by_each_of_its_requirements(self):
        _, answer = self.ask("decompose", "G(a <-> b);\nG(b <-> c);\nG(c <-> d);\nF e;", "--ins=")
        self.assertEqual(sorted(entry["line"] for entry in answer["blocks"][0]["why"]), [1, 2, 3])

    def test_an_assumption_can_tie(self):
        _, answer = self.ask("decompose", "G(a | b)\n-> G F p", "--ins=p")
        bond, = answer["blocks"][0]["why"]
        self.assertEqual(cited([bond, *bond["assumptions"]]),
                         [(2, "G F p"), (1, "G(a | b)", "assumed")])

    def test_without_models_decompose_gives_the_core(self):
        code, answer = self.ask("decompose", "G a & b & F !a", "--ins=")
        self.assertEqual((code, cited(answer["core"])), (1, [(1, "G a"), (1, "F !a")]))

    def test_dc_has_no_links_to_explain(self):
        self.assertEqual(run("-f", "oa | ob", "--why", "--algorithm", "dc").returncode, 2)

    def test_a_failure_names_its_requirement(self):
        done = run("eval", "-f", "F c & G((a -> b) & c)", "--word", "cycle{a & c}")
        self.assertIn("at step 0 it breaks b, in G(a -> b)", done.stdout)
