"""`mark`: students' partitions, in files as spreadsheets and form tools save them."""
import csv
import io
import json

from program import InFolder, blocks, run, run_json

# The answers are {a, b, c} {d} and {a, b, d} {c}.
SHEET = ["--seed", 2, "--blocks", 2]
FIRST, SECOND = "a,b,c;d", "a,b,d;c"
CLASS = [["s01", FIRST, SECOND], ["s02 é€", "{a, b, c, d}", ""], ["s03", "a,b\nc,d", SECOND]]
MARKS = {"s01": ["minimal", "minimal"], "s02 é€": ["not-minimal", "blank"],
         "s03": ["dependent", "minimal"]}


def saved(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def partitions(names):
    if not names:
        yield []
    for rest in partitions(names[1:]) if names else []:
        yield [names[0], *rest]
        for i, block in enumerate(rest):
            yield [*rest[:i], names[0] + block, *rest[i + 1:]]


class Marking(InFolder):
    def mark(self, content, *options):
        path = self.folder / "class.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return run("mark", path.name, *(options if "--seed" in options else [*SHEET, *options]),
                   cwd=self.folder)

    def students(self, content, *options):
        done = self.mark(content, *options, "--json")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.warnings = done.stderr
        return [json.loads(line) for line in done.stdout.splitlines()]

    def results(self, content, *options):
        return {student["student"]: [answer["result"] for answer in student["answers"]]
                for student in self.students(content, *options)}

    def answers_to(self, texts):
        rows = [["student", "exercise 1"], *([f"s{i}", text] for i, text in enumerate(texts))]
        return dict(zip(texts, (s["answers"][0] for s in self.students(saved(rows))), strict=True))

    def test_every_partition_gets_the_verdict_of_verify(self):
        options = ["--seed", 11, "--inputs", 2, "--size", 9, "--operators", "G,F,U,&,|,!"]
        spec = run_json("generate", "--trials", 1, *options)[1]
        written = [";".join(map(",".join, sets)) for sets in partitions("abcd")]
        students = self.students(saved([f"s{i}", w] for i, w in enumerate(written)), *options)
        self.assertEqual([len(students), sum(s["score"] for s in students)], [15, 1])
        for text, student in zip(written, students):
            verified = run_json("verify", "-f", spec["formula"], "--ins=p,q", "--outs=a,b,c,d",
                                "--partition", text)[1]
            for key in ("result", "set", "splits"):
                self.assertEqual(student["answers"][0].get(key), verified.get(key), text)

    def test_each_exercise_is_that_of_generate(self):
        for options in (["--outputs", 10, "--blocks", 7], ["--plain", "--engine", "fast"]):
            sheet = run("generate", "--seed", 5, "--trials", 7, "--json", *options).stdout
            rows = [["s01", number, json.dumps(blocks(json.loads(line)))]
                    for number, line in enumerate(sheet.splitlines(), 1)]
            self.assertEqual(self.results(saved(rows), "--seed", 5, *options),
                             {"s01": ["minimal"] * 7})

    def test_the_ways_to_write_a_partition(self):
        for text, answer in self.answers_to([
            "{a, b, c} {d}", "{{d},{c,b,a}}", "(a b c)(d)", '[["a","b","c"],["d"]]', "abc|d",
            "a b c / d", "A, b, c; d.", "a,b,\nc\nd\n", r"$\{a,b,c\}, \{d\}$", "{abc} and {d}",
            "[[‘a’, ‘b’, ‘c’]; [‘d’]]", "\u00a0d;c,b,a;",
        ]).items():
            self.assertEqual(answer["result"], "minimal", text)

    def test_what_could_mean_two_things_is_not_guessed(self):
        texts = ["a b c, d", "a,b,c d", "abc, d", "abc d", "a b c d", "{a,b,c;d}", "{a,b,c} d",
                 "{a,b,c,{d}}", "{{d},a,b,c}", "{a,b,c}{d", "a,b,c};d", "/./", "{}", "a,b,c;d?"]
        for text, answer in self.answers_to(texts).items():
            self.assertEqual(answer["result"], "unreadable", text)

    def test_a_fault_has_its_line_column_and_cause(self):
        answers = self.answers_to(["a,b,z;d", '"a",b\nc,"d",b', "a,b;c", "p,a,b,c;d"])
        self.assertEqual([(a["result"], a["line"], a["column"], a["reason"])
                          for a in answers.values()],
                         [("unreadable", 2, 9, "'z' is no output"),
                          ("not-partition", 4, 9, "b comes twice"),
                          ("not-partition", 5, 5, "it leaves out {d}"),
                          ("not-partition", 6, 5, "p is an input, and only outputs are split")])

    def test_encodings_delimiters_and_layouts(self):
        by_answer = [[row[0], number, row[number]] for number in (2, 1) for row in CLASS]
        for rows in ([["Name", "Exercise 1", "Exercise 2"], *CLASS], CLASS, by_answer,
                     [["Sheet 3", "", ""], [], ["student", "exercise", "partition"], *by_answer]):
            for encoding, dialect in [
                ("utf-8", {"lineterminator": "\n"}), ("utf-8-sig", {"quoting": csv.QUOTE_ALL}),
                ("cp1252", {"delimiter": ";"}), ("utf-16", {"delimiter": "\t"}),
                ("utf-16-be", {"lineterminator": "\r\n"}),
            ]:
                with self.subTest(first=rows[0], encoding=encoding):
                    self.assertEqual(self.results(saved(rows, **dialect).encode(encoding)), MARKS)
                    self.assertEqual(self.warnings, "")

    def test_the_columns_of_form_tools(self):
        for header, row in [
            (["Timestamp", "Email Address", "Total score", "2. The partition of φ",
              "1. The partition of φ", "Any comments?"],
             ["2026/01/05 9:00", "s01", "0 / 2", SECOND, FIRST, "a"]),
            (["ID", "Start time", "Email", "Name", "Exercise 1", "Points - Exercise 1",
              "Exercise 2", "Exercise 2 [Feedback]"], [1, "9:00", "s01", "", FIRST, 1, SECOND, ""]),
            (["Username", "Grade/2.00", "Question 1", "Response 1", "Right answer 1", "Question 2",
              "Response 2"], ["s01", "-", "Split it", FIRST, "a;b;c;d", "Split it", SECOND]),
            (["name", "Exercise 1 (2 points)", "Exercise 2 (3 points)"], ["s01", FIRST, SECOND]),
            (["", "1", "2", ""], ["s01", FIRST, SECOND, "late"]),
        ]:
            self.assertEqual(self.results(saved([header, row])), {"s01": ["minimal"] * 2}, header)

    def test_a_column_that_nobody_filled_in_keeps_its_place(self):
        for header in ("", "student,Q1,Q2\n"):
            self.assertEqual(self.results(f'{header}s01,,"{SECOND}"\n'),
                             {"s01": ["blank", "minimal"]})
        self.assertEqual(self.results(f's01,"{FIRST}"', "--trials", 2),
                         {"s01": ["minimal", "blank"]})

    def test_files_typed_without_quotes(self):
        for text in ("s01,{a, b, c} {d}", f"s01, 1, {FIRST}", f"sep=;\nname;q1\ns01;{FIRST}"):
            self.assertEqual(self.results(text), {"s01": ["minimal"]}, text)

    def test_a_broken_row_costs_nobody_else_anything(self):
        good = f'"{FIRST}","{SECOND}"'
        self.assertEqual(
            self.results(f'name,1,2\ns01,"{FIRST}","a,b\ns02,{good}\ns03,{FIRST},{SECOND}\n'
                         f's04,{{a,a\0}}\ns05,{good}\n'),
            {"s01": ["minimal", "unreadable"], "s02": ["minimal"] * 2, "s03": ["unreadable"] * 2,
             "s04": ["unreadable"] * 2, "s05": ["minimal"] * 2})
        first, second = self.students(f's01,22,"{FIRST}"\ns02,1,"{FIRST}"\n')
        self.assertEqual([(a["exercise"], a["result"]) for a in first["answers"]],
                         [(1, "blank"), (None, "unreadable")])
        self.assertEqual((second["score"], second["out_of"]), (1, 1))

    def test_repeats_get_a_warning(self):
        self.assertEqual(self.results("s01,1,a;b;c;d\ns01,1,abc;d\ns01,1,\n"), {"s01": ["minimal"]})
        self.assertIn("class.csv:2:1: 's01' also answers exercise 1 on line 1", self.warnings)
        self.assertEqual([s["score"] for s in self.students("s01,abcd\ns01,abc;d\n")], [0, 1])
        self.assertIn("both rows are marked", self.warnings)

    def test_a_column_that_is_passed_over_or_numbered_by_its_place_gets_a_warning(self):
        self.students("name,Q1,Mark the blocks of 2\ns01,abcd,abcd\n")
        self.assertIn("class.csv:1:9: 'Mark the blocks of 2' is not marked", self.warnings)
        self.assertEqual(self.results("name,G a,F b,X c\ns01,abc;d,,abd;c\n"),
                         {"s01": ["minimal", "blank", "minimal"]})
        self.assertIn("'X c' as exercise 3", self.warnings)

    def test_a_students_text_stays_text(self):
        texts = ["=1+1", " +1", "-1", "@SUM(A1)", "\t=1", "x;=1", '\x1b[2J"\u202e', "s\ns9: 1 of 1"]
        content = saved([["student", "exercise 1"], *([text, text] for text in texts)])
        self.assertEqual([s["answers"][0]["answer"] for s in self.students(content)], texts)
        for options in ([], ["--json"], ["--csv"]):
            self.assertNotRegex(self.mark(content, *options).stdout, "[\x1b\u202e]")
        self.assertNotIn("\ns9:", self.mark(content).stdout)
        rows = list(csv.DictReader(io.StringIO(self.mark(content, "--csv").stdout)))
        self.assertEqual([row["answer 1"] for row in rows],
                         ["'=1+1", " '+1", "'-1", "'@SUM(A1)", "\t'=1", "x;'=1",
                          '\\x1b[2J"\\u202e', texts[-1]])
        self.assertEqual(rows[0]["student"], "'=1+1")

    def test_the_gradebook_suits_the_spreadsheet_that_saved_the_file(self):
        text = self.mark(saved([["Name", "Q1", "Q2"], *CLASS], delimiter=";"), "--csv").stdout
        self.assertEqual(text[0], "\ufeff")
        rows = list(csv.reader(io.StringIO(text[1:]), delimiter=";"))
        self.assertEqual([row[:5] for row in rows],
                         [["Name", "score", "out of", "points 1", "points 2"],
                          ["s01", *"2211"], ["s02 é€", *"0200"], ["s03", *"1201"]])
        self.assertEqual([row[6] for row in rows[1:]],
                         ["right", "too coarse: {a, b, c, d} splits into {a, b, c} {d}",
                          "wrong: {a, b} is dependent, because it is tied to {c}"])

    def test_a_file_that_cannot_be_marked_says_why(self):
        for content, options, message in [
            ("", [], "no row of answers"), (b"PK\x03\x04", [], "save the sheet as CSV"),
            ("name,email\ns01,x\n", [], "class.csv:1:1: no column holds partitions"),
            ("abc;d\nabcd\n", [], "should name the student"),
            ("name,Q1,Ex 1\ns01,abcd,abcd\n", [], "class.csv:1:9: both 'Q1' and 'Ex 1'"),
            ("name,Q1,Q2\ns01,abcd,abcd\n", ["--trials", 1], "exercise 2, but --trials is 1"),
            ("1,s01,abcd\n1,s02,abcd\n1,s03,abcd\n", [], "class.csv:1:3: this column holds no"),
            ("s01,abcd", ["--trials", 10**12], "at most"),
            ("s01,abcd", ["--csv", "--json"], "excludes"),
        ]:
            done = self.mark(content, *options)
            self.assertEqual((done.returncode, done.stdout), (2, ""), content)
            self.assertIn(message, done.stderr)
        self.assertIn("--seed is required", run("mark", "-").stderr)

    def test_a_file_named_mark_is_reached_by_its_path(self):
        (self.folder / "mark").write_text("G(a | b)")
        self.assertEqual(blocks(run_json("./mark", "--ins=", cwd=self.folder)[1]), [["a", "b"]])
