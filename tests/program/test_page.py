"""The pages of --html, as Chromium shows them."""
import shutil

from browser import InBrowser
from program import ROOT, blocks, run_json

PAPER = ROOT / "examples" / "paper"
PAPERS_RUN = [PAPER / "missed.ltl", "--choose", "w,t,v,x", "--trace", "{t',v,w',x'}^w",
              "--trace", "{t,t',v,w',x'}^w", "--trace", "{t,t',v,v',w',x'}^w"]

# The timing diagram of the card that is shown, from the waves as they are drawn.
SIGNALS = """[...document.querySelectorAll(".card.current tr.signal")].map((row) => {
  const drawn = (kind) => [...row.querySelectorAll(`td.${kind} .wave`)].map(
    (wave) => getComputedStyle(wave).borderTopWidth !== "0px");
  return {trace: row.dataset.trace, name: row.querySelector(".name").textContent,
          colour: getComputedStyle(row.querySelector(".wave")).color,
          prefix: drawn("prefix"), cycle: drawn("cycle")};
})"""


def steps_of(lasso, count=24):
    return (lasso["prefix"] + lasso["cycle"] * count)[:count]


class Pages(InBrowser):
    def setUp(self):
        super().setUp()
        self.url = None

    def tearDown(self):
        self.check_quiet()

    def check_quiet(self):
        if self.url:
            self.assertEqual(self.browser.complaints(), [])
            self.assertEqual([url for url in self.browser.requests() if url != "data:,"],
                             [self.url])

    def show(self, *arguments, env=None, **view):
        """Opens the page of a command, and returns the command's JSON."""
        self.check_quiet()
        path = self.folder / "page.html"
        _, answer = run_json(*arguments, "--html", path, env=env)
        self.url = path.as_uri()
        self.browser.open(self.url, **view)
        return answer

    def check_signals(self, lassos, names):
        rows = self.browser.evaluate(SIGNALS)
        self.assertEqual([(row["trace"], row["name"]) for row in rows],
                         [(trace, name) for trace in lassos for name in names[trace]])
        for row in rows:
            self.assertEqual(steps_of(row),
                             [row["name"] in letter for letter in steps_of(lassos[row["trace"]])])
        return {(row["trace"], row["name"]): row["colour"] for row in rows}

    def check_dependence(self, dependence, inputs, outputs):
        traces = {name: dependence[name] for name in ("left", "right", "join")}
        colours = self.check_signals({"inputs": dependence["join"], **traces},
                                     {"inputs": inputs, **dict.fromkeys(traces, outputs)})
        for name in outputs:
            source, other = ("left", "right") if name in dependence["set"] else ("right", "left")
            self.assertEqual(colours["join", name], colours[source, name])
            self.assertNotEqual(colours["join", name], colours[other, name])
        self.assertEqual(set(self.texts(".card.current .value.fails")), {"✗"})

    def walk(self, answer):
        self.assertEqual(self.texts("#answer .block"), ["".join(b) for b in blocks(answer)])
        for number, step in enumerate(answer["steps"], 1):
            self.assertEqual(self.texts(".card .number"), [str(number)])
            self.assertEqual(self.texts(".card .conclusion"), [step["conclusion"]])
            if "join" in step:
                self.check_dependence(step, answer["inputs"], answer["outputs"])
            elif "trace" in step:
                self.check_signals({"lasso": step["trace"]},
                                   {"lasso": answer["inputs"] + answer["outputs"]})
            if shutil.which("dot"):
                self.assertEqual(len(self.texts(".card .picture svg")), 1)
                self.assertEqual(bool(self.texts(".card .edge.cycle")), "trace" in step)
                self.assertEqual(bool(self.texts(".card .cluster.accepting")), "trace" in step)
            self.browser.press("ArrowRight")

    def test_the_keyboard_walks_through_the_traces_of_the_json(self):
        answer = self.show("explain", *PAPERS_RUN)
        self.assertEqual(self.texts("h1"), ["NDC finds 2 minimal independent sets."])
        self.walk(answer)
        self.browser.press("ArrowLeft")
        self.assertEqual(self.texts(".card .number"), [str(len(answer["steps"]) - 1)])
        self.browser.press("a")
        self.assertEqual(len(self.texts(".card")), len(answer["steps"]))

    def test_a_brief_page_has_a_card_for_each_round(self):
        answer = self.show("explain", *PAPERS_RUN, "--brief")
        self.browser.press("ArrowRight")
        self.assertEqual(self.texts(".card h2 small"), ["steps 2–5"])
        self.check_dependence(answer["steps"][3], answer["inputs"], answer["outputs"])

    def test_a_long_formula_starts_folded(self):
        self.show("explain", "-f", " & ".join(f"G(p{i} -> a)" for i in range(80)), "--outs=a")
        self.assertEqual((len(self.texts("#answer summary")), self.texts(".formula")), (1, []))

    def test_a_worksheet_shows_only_questions(self):
        answer = self.show("explain", *PAPERS_RUN, "--no-answers")
        self.browser.press("a")
        self.assertEqual(self.texts("h1"), ["What does NDC find?"])
        self.assertEqual(self.texts("dd").count("?"), 2 * len(answer["steps"]))
        self.assertEqual(self.texts("figure, .conclusion, .yes, .no, #comparison"), [])

    def test_a_trace_with_a_prefix_and_a_longer_cycle(self):
        self.walk(self.show("explain", PAPER / "eventually.ltl", "--algorithm", "dc",
                            "--trace", "{p}, {p,a',b}, {p,a,b'}, ({p,a}, {p,b}, {p})^w"))

    def test_dc_and_ndc_stand_side_by_side(self):
        self.show("explain", *PAPERS_RUN)
        self.assertEqual(self.texts(".run h3"), ["DC", "NDC"])
        self.assertEqual(self.texts(".run .parting"),
                         ["{w} is dependent, add {t, v, x}", "{w} is dependent"])
        self.assertEqual(self.texts(".run .block"), ["tvwx", "tv", "wx"])

    def test_names_that_look_like_markup_stay_text(self):
        names = ["</script><img src=x onerror=console.log(1)>", "<b>&amp;</svg><!--{{script}}"]
        answer = self.show("explain", "-f", 'G("{}" | X "{}")'.format(*names), "--ins=")
        self.assertEqual(answer["outputs"], names)
        self.walk(answer)
        self.assertEqual(self.browser.evaluate(
            "document.querySelectorAll('img, b').length + document.scripts.length"), 2)
        self.show("sat", "-f", '"<b>&amp;" U "</svg>"')
        if shutil.which("dot"):
            self.assertLessEqual({"<b>&amp;", "</svg> {0}"}, set(self.texts(".edge text")))

    def test_the_truth_table_leads_to_the_failure(self):
        self.show("eval", "-f", "G(p -> X a)", "--word", "p; a & p; cycle{1}")
        self.assertEqual(self.texts(".subformula"), ["□(p → ○a)", "p → ○a", "p", "○a", "a"])
        self.assertEqual("".join(self.texts(".truth td:not(.repeat)")),
                         "✗✗✓" "✓✗✓" "✓✓✗" "✓✗✗" "✗✓✗")
        self.assertEqual(self.texts(".truth.fails .subformula"), ["a"])
        self.assertEqual(self.texts("th.failing"), ["2"])

    def test_the_pages_of_single_questions(self):
        answer = self.show("sat", "-f", "a & X !a & G F a & G F !a")
        self.check_signals({"lasso": answer["model"]}, {"lasso": ["a"]})
        self.show("sat", PAPER / "persistence.ltl")
        self.assertIn("so φ has no model", self.texts(".tableau figcaption")[0])
        for question in (["independent", "--set", "b"], ["verify", "--partition", "a;b"]):
            answer = self.show(*question, PAPER / "eventually.ltl")
            self.check_dependence(answer, ["p"], ["a", "b"])
        self.show("verify", "--partition", "t,v,w,x", PAPER / "missed.ltl")
        self.assertEqual(self.texts("#answer .block"), ["tv", "wx"])
        self.show("explain", "--tableau", "-f", "a U b")
        self.browser.press("ArrowRight")
        self.assertIn("α U β ≡ β ∨ (α ∧ ○(α U β))", self.texts(".law"))

    def test_pages_with_little_to_show(self):
        for arguments, answer in [
            (["sat", "-f", "true"], "φ is satisfiable."),
            (["explain", "-f", "false", "--ins="], "φ is unsatisfiable: nothing to decompose."),
            (["explain", "-f", "G p", "--ins", "p"], "The specification has no outputs."),
            (["explain", "--tableau", "-f", "false"], "The tableau has 1 state and 0 edges."),
            (["independent", "-f", "a", "--ins=", "--set", "a"], "{a} is independent."),
            (["verify", "-f", "a & !a", "--ins=", "--partition", "a"],
             "φ is unsatisfiable, so every set is independent."),
        ]:
            self.show(*arguments)
            self.assertEqual(self.texts("h1"), [answer])
            self.assertNotRegex(self.browser.evaluate("document.body.innerText"),
                                r"undefined|null|\[object")

    def test_without_graphviz_the_tableau_is_a_table(self):
        self.show("sat", "-f", "a U b", env={"PATH": str(self.folder)})
        self.assertEqual(self.texts("svg"), [])
        self.assertEqual(self.texts(".states tbody td:first-of-type"), ["a U b", "true"])
        self.assertIn("Graphviz's dot is not installed, so this is a table.", self.texts(".note"))

    def test_a_large_tableau_is_cut_down_and_says_so(self):
        self.show("sat", "-f", "G(a -> X X X X X b)")
        self.assertRegex(self.texts(".tableau figcaption")[0],
                         r"has 32 states\..* cut down to \d states around the lasso")

    def test_it_fits_a_phone_in_the_dark_and_prints_every_step(self):
        answer = self.show("explain", *PAPERS_RUN, width=360, scheme="dark")
        background = "getComputedStyle(document.body).backgroundColor"
        self.browser.press("a")
        self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 360)
        self.assertNotEqual(self.browser.evaluate(background), "rgb(255, 255, 255)")
        self.browser.press("a")
        self.browser.call("Emulation.setEmulatedMedia", media="print")
        self.assertEqual(len(self.texts(".card")), len(answer["steps"]))
        self.assertEqual(self.browser.evaluate(background), "rgb(255, 255, 255)")
