"""The playground in Chromium, judged by the command line. tools/playground builds it."""
import json
import re
from urllib.parse import parse_qs

from browser import InBrowser
from playground import PAGE, Playground, address, sets_in
from program import ROOT, blocks, require, run, run_json

MISSED = "G((p -> X(t | v)) & (!p -> X(w | x)))"
VIEWS = ["blocks", "steps", "tableau", "join", "exercise"]
TLSF = """INFO { TITLE: "é" DESCRIPTION: "" SEMANTICS: Mealy TARGET: Mealy }
MAIN {
  INPUTS { r[2]; }
  OUTPUTS { g[2]; }
  GUARANTEE { &&[0 <= i < 2] G(r[i] -> F g[i]); }
}
"""
# Its only models count up to a million.
COUNTER = " & ".join(
    f"!b{i} & G(X b{i} <-> (b{i} xor ({' & '.join(['1'] + [f'b{j}' for j in range(i)])})))"
    for i in range(20))


class PlaygroundTest(InBrowser):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        require(PAGE.exists(), "the playground: tools/playground")
        cls.page = Playground(cls.browser)
        cls.page.open("")

    def tearDown(self):
        self.assertEqual(self.browser.complaints(), [])
        self.assertEqual([url for url in self.browser.requests()
                          if not url.startswith(("data:", "blob:", PAGE.as_uri()))], [])

    def show(self, **state):
        self.page.follow(address(**state))
        self.page.settle()

    def reopen(self, fragment=None, **view):
        self.page.open(self.browser.evaluate("location.hash") if fragment is None else fragment,
                       **view)
        self.page.settle()

    def on(self, selector, action):
        return self.browser.evaluate(f"document.querySelector({json.dumps(selector)}).{action}")

    def click(self, key, within="#view"):
        self.on(f"{within} [data-key={json.dumps(key)}]", "click()")
        self.page.settle()

    def press(self, *keys):
        for key in keys:
            self.browser.press(key)
            self.page.settle()

    def type(self, text, into="#text"):
        self.on(into, "focus()")
        self.on(into, "select()")
        self.browser.call("Input.insertText", text=text)
        self.page.settle()

    def open_file(self, name, content):
        (self.folder / name).write_bytes(content)
        field = self.browser.call("Runtime.evaluate", expression="document.getElementById('file')")
        self.browser.call("DOM.setFileInputFiles", files=[str(self.folder / name)],
                          objectId=field["result"]["objectId"])
        self.assertTrue(self.page.until(
            f"location.hash.includes('{name}') || document.querySelector('#advice p') !== null"))
        self.page.settle()

    def state(self):
        return parse_qs(self.browser.evaluate("location.hash")[1:], keep_blank_values=True)


class Editor(PlaygroundTest):
    def test_is_one_small_file(self):
        self.assertLess(PAGE.stat().st_size, 5_000_000)
        self.reopen("")
        self.assertEqual(sets_in(self.page.answer()), [["t", "v"], ["w", "x"]])

    def test_each_example_gets_the_answer_of_the_command_line(self):
        files = {path.stem: path for path in (ROOT / "examples" / "paper").glob("*.ltl")}
        labels = self.texts("#examples button")
        self.assertCountEqual([label.split()[1] for label in labels], files)
        for i, label in enumerate(labels, 1):
            self.on(f"#examples button:nth-of-type({i})", "click()")
            self.page.settle()
            self.assertEqual(self.page.answer(),
                             run(files[label.split()[1]], "--engine", "reference").stdout)

    def test_random_specifications_get_their_known_blocks(self):
        for line in run("generate", "--trials", 30, "--size", 8, "--json").stdout.splitlines():
            case = json.loads(line)
            self.show(f=case["formula"], ins="p", outs=",".join(case["outputs"]))
            self.assertEqual(sets_in(self.page.answer()), blocks(case))

    def test_every_link_in_the_docs_answers(self):
        pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
        links = {link for page in pages
                 for link in re.findall(r"playground\.html(#[^\s)]+)\)", page.read_text())}
        self.assertGreater(len(links), 10)
        for link in sorted(links):
            self.page.follow(link)
            self.page.settle()
            self.assertRegex(self.page.answer(), r"^(\d+ minimal|Unsatisfiable|The spec)", link)
            self.assertEqual(self.texts(".notice"), [], link)
            self.assertNotEqual(self.texts("#view > *"), [], link)

    def test_typing_and_clicking_change_the_blocks_and_the_address(self):
        self.show(f="a", outs="a")
        self.type("G(p -> a) & G(!p -> b)")
        self.assertEqual(sets_in(self.page.answer()), [["p", "a", "b"]])
        self.click("p", "#variables")
        self.assertEqual(sets_in(self.page.answer()), [["a"], ["b"]])
        self.type("G(p -> a | c) & F b")
        self.reopen()
        self.assertEqual(self.state(), {"f": ["G(p -> a | c) & F b"], "ins": ["p"]})
        self.assertEqual(sets_in(self.page.answer()), [["a", "c"], ["b"]])

    def test_an_example_does_not_lose_the_text(self):
        self.show(f="G(mine | yours)", ins="")
        self.on("#examples button", "click()")
        self.browser.evaluate("history.back()")
        self.assertTrue(self.page.until("document.getElementById('text').value.includes('mine')"))

    def test_lists_mean_what_the_options_do(self):
        self.show(f="G(i1 -> o1)")
        self.assertEqual(sets_in(self.page.answer()), [["o1"]])
        self.show(f="G(p -> a)", outs="spare,a")
        self.assertEqual(sets_in(self.page.answer()), [["spare"], ["a"]])
        self.show(f="G(p -> a)")
        self.assertIn("--ins", self.page.answer())
        self.click("p", "#variables")
        self.assertEqual(sets_in(self.page.answer()), [["a"]])

    def test_faults_and_warnings_are_underlined(self):
        self.show(f=MISSED, ins="p")
        self.type('G(a &\n  "😀" -> -> b)')
        self.assertTrue(self.page.answer().startswith("formula:2:10: "), self.page.answer())
        self.assertEqual(self.texts("mark.fault"), ["->"])
        self.assertEqual(self.on("mark.fault", "previousSibling.data"), 'G(a &\n  "😀" -> ')
        self.assertEqual(self.texts("#view > *"), [])
        self.type("G(a -> Grant)")
        self.assertEqual((self.texts("mark.fault"), self.texts("mark.warning")), ([], ["Grant"]))
        self.assertIn("Grant", self.texts("#warnings")[0])

    def test_a_tlsf_file_brings_its_own_signals(self):
        self.show(f=MISSED, ins="p")
        self.open_file("arbiter.tlsf", TLSF.replace("\n", "\r\n").encode("utf-16"))
        self.assertEqual(sets_in(self.page.answer()), [["g_0"], ["g_1"]])
        self.click("r_0", "#variables")
        self.assertCountEqual(map(sorted, sets_in(self.page.answer())), [["g_0", "r_0"], ["g_1"]])
        self.show(f=MISSED, ins="p")
        self.type(TLSF)
        self.assertEqual(sets_in(self.page.answer()), [["g_0"], ["g_1"]])

    def test_no_file_is_misread_in_silence(self):
        self.show(f=MISSED, ins="p")
        self.open_file("finite.ltlf", b"F(a & b)")
        self.assertIn("meant for finite traces", self.texts("#warnings")[0])
        self.open_file("picture.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1")
        self.assertIn("picture.png", self.texts("#advice")[0])
        self.assertEqual(self.on("#text", "value"), "F(a & b)")

    def test_no_number_is_cut_down_to_32_bits(self):
        for text in (TLSF.replace("g[2]", f"g[{2**32 + 2}]"), TLSF.replace("F ", f"X[{2**32}] ")):
            self.show(f=text)
            self.assertIn("limit", self.page.answer())

    def test_names_stay_text(self):
        names = ["<img src=x onerror=alert(1)>", "</script>, &amp; \\\"#%"]
        formula = "G(" + " | ".join(json.dumps(name) for name in names) + " | c)"
        for view in VIEWS[:4]:
            self.show(f=formula, ins="", view=view, step=2)
            self.assertEqual(self.texts("main img, main script, .notice"), [])
            self.assertTrue(all(name in self.texts("#view")[0] for name in names[:1]), view)
        self.click(names[1], "#variables")
        self.reopen()
        self.assertEqual(self.texts("#variables [aria-pressed=true]"), [names[1]])

    def test_hard_work_can_be_stopped_or_replaced(self):
        was_read = "document.querySelector('[data-key=b19]') !== null"
        self.page.follow(address(f=COUNTER, ins=""))
        self.assertTrue(self.page.until(was_read))
        self.press("Escape")
        self.assertEqual(self.page.answer(), "Stopped.")
        self.page.follow(address(f=COUNTER, ins="", view="tableau"))
        self.assertTrue(self.page.until(was_read))
        self.type("G(a | b)")
        self.assertEqual(sets_in(self.page.answer()), [["a", "b"]])

    def test_too_much_gets_a_message(self):
        self.show(f=COUNTER, ins="")
        self.assertRegex(self.page.answer(), "^Stopped: the (time|memory) limit")
        self.assertIn("command-line program", self.texts("main")[0])
        self.show(f="a & " * 60_000 + "a", ins="")
        self.assertIn("at most 200000 characters", self.page.answer())
        self.show(f="(" * 50_000 + "a" + ")" * 50_000, ins="")
        self.assertEqual(sets_in(self.page.answer()), [["a"]])

    def test_every_view_fits_a_phone_and_has_a_dark_mode(self):
        self.reopen("", width=360, height=740, scheme="dark")
        self.addCleanup(self.reopen, "")
        for view in VIEWS:
            self.show(f=MISSED, ins="p", view=view, step=2, level=3)
            self.assertLessEqual(self.on("html", "scrollWidth"), 360, view)
        self.assertEqual(self.browser.evaluate("getComputedStyle(document.body).backgroundColor"),
                         "rgb(18, 23, 30)")


class Views(PlaygroundTest):
    def lines(self):
        return self.browser.evaluate("""[...document.querySelectorAll(".listing ol")].map((list) =>
            [...list.children].flatMap((line, i) => line.ariaCurrent ? [i + 1] : []))""")

    def test_steps_follow_the_choices_like_explain(self):
        self.show(f="G(a | b | c) & F d", ins="", view="steps")
        self.assertEqual(self.texts(".choice button"), ["a", "b", "c", "d"])
        self.click("choose d")
        self.assertEqual(self.texts(".card h2 > span"), ["2Is {d} independent?"])
        self.assertEqual(self.lines(), [[3, 4, 6, 7, 11, 12], []])
        self.click("choose c")
        self.assertEqual(self.lines(), [[3, 4, 6, 7, 8, 9], [1]])
        _, explained = run_json("explain", "-f", "G(a | b | c) & F d", "--ins=", "--choose", "d,c")
        for step in explained["steps"][2:]:
            self.assertEqual(self.texts(".conclusion"), [step["conclusion"]])
            self.press("ArrowRight")
        self.assertEqual(self.texts(".card h2"), ["NDC finds 2 minimal independent sets."])
        self.press("ArrowLeft")
        self.reopen()
        self.assertEqual(self.texts(".conclusion"), [explained["steps"][-1]["conclusion"]])

    def test_the_papers_trace_makes_dc_miss_a_split(self):
        self.show(f=MISSED, ins="p", view="steps", algorithm="dc")
        self.click("choose w")
        for trace, refused in [("{t, w'}^w", True), ("{t',v,w',x'}^w", False)]:
            self.type(trace, ".own-trace input")
            self.press("Enter")
            self.assertEqual(["no counterexample" in text for text in self.texts(".notice")],
                             [True] * refused)
        self.click("end")
        self.assertEqual(self.texts(".run .block"), ["tvwx", "tv", "wx"])
        self.click("ndc")
        self.assertEqual(self.texts(".card .block"), ["tv", "wx"])
        self.assertIn("DC misses a split", self.texts(".conclusion")[0])

    def test_a_damaged_address_gets_a_way_out(self):
        for damage in [{"view": "steps", "choose": "nobody"},
                       {"view": "join", "left": '{"prefix":[],"cycle":[]}',
                        "right": '{"prefix":[],"cycle":[]}'}]:
            self.show(f=MISSED, ins="p", **damage)
            self.assertEqual(len(self.texts(".notice")), 1)
            self.click("restart")
            self.assertEqual(self.texts(".notice"), [])
        self.show(f=MISSED, ins="p", view="constructor", step="-1", left="[")
        self.assertEqual(self.texts(".block"), ["tv", "wx"])

    def test_the_tableau_shows_its_accepting_component_and_lasso(self):
        self.show(f="G F a & G F !a", ins="", view="tableau")
        self.assertEqual(len(self.texts(".picture .cluster.accepting")), 1)
        self.assertNotEqual(self.texts(".picture .edge.cycle"), [])
        self.show(f="G a & F !a", ins="", view="tableau")
        self.assertEqual(self.texts("#view h2"), ["φ is unsatisfiable."])
        self.assertEqual(len(self.texts(".picture .cluster.rejecting")), 1)
        self.assertEqual(self.texts(".picture :is(.accepting, .cycle)"), [])

    def test_a_join_is_judged_at_each_flip_by_keyboard(self):
        lasso = json.dumps({"prefix": [], "cycle": [["a"]]})
        self.show(f="G(a | b) & G F 1", ins="", view="join", left=lasso, right=lasso)
        self.on("[data-key=witness]", "focus()")
        self.press("Tab", "Enter")
        self.assertEqual(self.texts(".verdicts li")[0], "left is no model. At step 0 it breaks "
                         "a ∨ b. That is part of the requirement □(a ∨ b).")
        self.assertEqual(self.texts(".witness"), [])
        self.press("ArrowDown", "Enter")
        self.reopen()
        self.assertEqual([line.split(".")[0] for line in self.texts(".verdicts li")],
                         ["left is a model", "right is a model", "join is no model"])
        self.assertIn("{a} is dependent", self.texts(".witness")[0])
        self.click("set b")
        self.assertEqual(self.texts(".witness"), [])
        self.click("witness")
        self.assertEqual(self.texts(".notice"), ["There is none: {a, b} is independent."])
        self.click("longer cycle")
        self.assertEqual(json.loads(self.state()["left"][0])["cycle"], [["b"], ["b"]])

    def test_inputs_flip_in_both_lassos(self):
        self.show(f="G(p <-> a) & F b", ins="p", view="join")
        self.click("p at step 1 of inputs")
        self.assertEqual([line.split(" is ")[1][:25] for line in self.texts(".verdicts li")],
                         ["no model. At step 1 it br"] * 3)

    def guess(self, partition):
        for row, block in enumerate(partition, 1):
            for name in block:
                self.on(f"[aria-label='{name} in set {row}']", "click()")
        self.on(".guess button", "click()")
        self.page.settle()
        return self.texts(".feedback > h2")[0]

    def test_a_wrong_guess_gets_its_counterexample(self):
        for level, seed in [(level, seed) for level in (1, 2, 3) for seed in (1, 2, 3)]:
            self.show(view="exercise", level=level, seed=seed)
            self.click("reveal")
            formula = self.state()["f"][0]
            self.assertNotRegex(formula, r"\b[RWM]\b")
            finest = blocks(run_json("-f", formula, "--ins", "p")[1])
            outputs = sorted(sum(finest, []))
            self.click("exercise", "#views")
            self.assertEqual(self.texts("#answer"), [])
            self.assertRegex(self.guess(finest), "^Right")
            self.assertRegex(self.guess([[name] for name in outputs]), "is dependent")
            self.assertEqual(len(self.texts(".feedback [data-trace=join]")), len(outputs))
            if len(finest) > 1:
                smaller = re.search(r"so is \{(.*)\}", self.guess([outputs]))[1]
                self.assertIn(smaller.split(", "), [sorted(block) for block in finest])

    def test_a_link_sets_a_formula_as_the_exercise(self):
        self.show(f="F G(a & b) & G F(c & d)", ins="", view="exercise", level=0)
        self.assertEqual(self.texts("#answer"), [])
        self.assertRegex(self.guess([["a", "b"], ["c", "d"]]), "^Too coarse")
        self.assertRegex(self.guess([["a"], ["b"], ["c", "d"]]), "^Right")
        self.click("Build a witness")
        self.assertRegex(self.texts(".statement h2")[0], r"^Is \{a\} dependent")
        for formula, message in [("a &", "expected a formula"), ("p", "1 to 12 outputs")]:
            self.show(f=formula, ins="p", view="exercise", level=0)
            self.assertIn(message, self.texts("#view .notice")[0])

    def test_a_witness_exercise_starts_unsolved_and_can_be_solved(self):
        for level in (1, 2, 3):
            self.show(view="exercise", task="witness", level=level)
            self.assertEqual(self.texts(".witness"), [])
            self.click("witness")
            self.assertEqual(len(self.texts(".witness")), 1)
