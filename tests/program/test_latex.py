"""The LaTeX of `generate` and `explain`, compiled where pdflatex is on PATH."""
import json
import re
import shlex
import shutil
import subprocess

from program import ROOT, InFolder, blocks, require, run, run_json

MISSED = ROOT / "examples" / "paper" / "missed.ltl"
NAMES = ["50% & $x#_1^2", "\\undefined{~}\\end{document", "}a'", "b''", "größe_αж中😀", "^^M`<|>",
         "φ_V", "long" * 40]


def lasso_in(latex):
    """As a word for `eval`."""
    letters = [" & ".join(re.findall(r"\b[a-z]\b", letter)) or "1"
               for letter in re.findall(r"\\\{(.*?)\\\}", latex)]
    loop = latex.partition("(")[0].count("\\{") if "(" in latex else len(letters) - 1
    return ";".join([*letters[:loop], "cycle{" + ";".join(letters[loop:]) + "}"])


class Documents(InFolder):
    def latex(self, *arguments):
        done = run(*arguments, "--latex")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def check_compiles(self, source):
        require(shutil.which("pdflatex"), "pdflatex: apt install texlive-latex-base")
        (self.folder / "it.tex").write_text(source, encoding="utf-8")
        done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error",
                               "-no-shell-escape", "it.tex"], cwd=self.folder, capture_output=True)
        log = (self.folder / "it.log").read_text(errors="replace")
        self.assertEqual(done.returncode, 0, log[-1500:])
        # A line that is too long, a lost character, or a font that only METAFONT can make.
        self.assertEqual(re.findall(r"Overfull \\hbox.*|Missing character.*|\d+pk>", log), [])

    def test_a_sheet_with_long_formulas_and_its_solutions(self):
        options = ["generate", "--seed", 987654, "--trials", 2, "--outputs", 9, "--blocks", 4,
                   "--size", 150, "--engine", "fast"]
        sheet = self.latex(*options, "--no-answers")
        self.assertEqual(sheet.count("\\heading{Exercise"), 2)
        self.assertNotRegex(sheet, r"987654|\\models")
        self.check_compiles(sheet)
        self.check_compiles(self.latex(*options))

    def test_the_sheet_defines_the_operators_that_it_uses(self):
        sheet = self.latex("generate", "--operators", "G,W,&,|", "--no-answers")
        self.assertEqual(re.findall(r"\\entry\{\$(.*?\\alpha.*?)\$\}", sheet),
                         [r"\square \alpha", r"\alpha \mathbin{\mathcal{W}} \beta"])

    def test_the_witnesses_in_the_solutions_are_true(self):
        options = ["generate", "--seed", 2, "--trials", 1, "--blocks", 2]
        formula = run_json(*options)[1]["formula"]
        traces = re.findall(r"(left|right|join) \$(.*?)\^", " ".join(self.latex(*options).split()))
        self.assertEqual([name for name, _ in traces], ["left", "right", "join"] * 3)
        for name, trace in traces:
            self.assertEqual(run("eval", "-f", formula, "--word", lasso_in(trace)).returncode,
                             1 if name == "join" else 0, trace)

    def test_the_solutions_give_the_command_that_marks_them(self):
        options = ["--seed", 3, "--trials", 1, "--outputs", 5, "--plain", "--operators", "G,&,|,!"]
        line = re.search(r"(?s)\{to mark\}(.*?)\\heading", self.latex("generate", *options))
        text = re.sub(r"\\texttt|\\allowbreak\s|[{}]", "", line[1].replace("\\char13", "'"))
        command = shlex.split(re.sub(r"\\char(\d+)", lambda code: chr(int(code[1])), text))
        answer = json.dumps(blocks(run_json("generate", *options)[1])).replace('"', "")
        (self.folder / "answers.csv").write_text(f"s01,{answer}")
        self.assertEqual(run_json(*command[1:], cwd=self.folder)[1]["score"], 1)

    def test_any_name_stays_text(self):
        spec = self.folder / "names.json"
        quoted = ['"' + name.replace("\\", "\\\\") + '"' for name in NAMES]
        spec.write_text(json.dumps({"formula": f"G({' | '.join(quoted[:3])}) & " +
                                    " & ".join(quoted[3:])}))
        source = self.latex("explain", spec, "--ins=")
        self.assertNotIn("\\undefined", source)
        self.assertEqual(source.count("\\end{document"), 1)
        self.check_compiles(source)

    def test_worksheets_summaries_and_comparisons(self):
        for options in (["--no-answers"], ["--brief"], ["--compare"]):
            source = self.latex("explain", MISSED, *options)
            self.assertTrue(source.isascii(), source)
            self.check_compiles(source)

    def test_what_is_not_one_document_is_refused(self):
        for arguments in (["generate", "--json"], ["explain", MISSED, MISSED],
                          ["explain", MISSED, "--json"], ["explain", MISSED, "--tableau"]):
            done = run(*arguments, "--latex")
            self.assertEqual((done.returncode, done.stdout), (2, ""))
