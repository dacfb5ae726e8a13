#include "check/certificate.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "check/classes.hpp"
#include "check/formula.hpp"
#include "check/lines.hpp"
#include "check/regions.hpp"

namespace ltlsplit::check {
namespace {

/// The 7 of "n7", if `letter` is 'n'. It is 0 if the word is no such label.
std::size_t label_number(std::string_view word, char letter) {
  if (!word.starts_with(letter)) return 0;
  std::size_t number = 0;  // and stays so if it overflows
  const char* const end = word.data() + word.size();
  return std::from_chars(word.data() + 1, end, number).ptr == end ? number : 0;
}

// Words are always taken in statements of their own, since C++ leaves the order of arguments open.
class CertificateReader {
 public:
  CertificateReader(const Specification& specification, Lines& line, Meter& meter)
      : specification_(specification),
        line_(line),
        meter_(meter),
        nodes_(specification, meter),
        first_(parse_formula(specification.formula, nodes_, meter)),
        second_(specification.second ? parse_formula(*specification.second, nodes_, meter)
                                     : first_),
        formula_(specification.second ? !nodes_.iff(first_, second_) : first_),
        evaluator_(nodes_, formula_, meter),
        kernel_(nodes_, meter),
        regions_(nodes_, kernel_, formula_, meter),
        classes_(nodes_, evaluator_) {}

  Verdict read(const std::function<void()>& each_line) {
    while (true) {
      if (each_line) each_line();
      if (!line_.advance()) break;
      if (line_.number() == 1) {
        header();
      } else if (line_.peek().empty() || line_.peek().starts_with('#')) {
        continue;
      } else {
        require(!verdict_, "only blank lines and comments may follow the claim");
        statement();
      }
      require(line_.peek().empty(), "expected the end of the line", line_.peek());
    }
    require(verdict_.has_value(), "the file is cut off: it has no claim");
    return std::move(verdict_).value_or(Verdict{});
  }

 private:
  void header() {
    require(line_.skip("ltlsplit") && line_.skip("certificate") && !line_.peek().empty(),
            "this is no certificate: it must start with `ltlsplit certificate 1`");
    const std::string_view version = line_.take();
    require(version == "1", "this checker is too old for the certificate's version", version);
  }

  void statement() {
    const std::string_view word = line_.take();
    if (word == "same") return same();
    if (word == "parts") return parts(literals());
    if (word == "cut") return cut();
    if (word == "fixed") return fixed();
    if (word == "link") return link();
    if (word == "part") return part();
    if (word == "claim") return claim();
    if (label_number(word, 'n') == labelled_.size() + 1) return define_node();
    if (label_number(word, 'c') == kernel_.size() + 1) return derive_clause();
    require(label_number(word, 'm') == models_.size() + 1,
            "expected a step, or the next label of a node, a clause or a model", word);
    define_model();
  }

  void define_node() {
    meter_.hold(sizeof(Node));
    labelled_.push_back(new_node());
  }

  Node new_node() {
    if (line_.skip("true")) return kTrue.node();
    if (line_.skip("var")) return nodes_.variable(from_json(line_.take_rest()));
    if (line_.skip("copy")) return nodes_.copy(output());
    if (line_.skip("next")) return nodes_.next(Literal::of(node())).node();
    if (line_.skip("until")) {
      const Literal a = literal(), b = literal();
      return nodes_.until(a, b).node();
    }
    require(line_.skip("and"), "expected a kind of node", line_.peek());
    const Literals& operands = literals();
    require(!operands.empty(), "a conjunction needs an operand");
    return nodes_.make(Kind::And, operands);
  }

  void derive_clause() {
    const std::string_view rule = line_.take();
    if (rule == "axiom") return kernel_.axiom(literals());
    if (rule == "rup") {
      const Literals& stated = literals();
      if (line_.peek().empty()) return kernel_.rup(stated, {});
      return kernel_.rup(stated, premises());
    }
    if (rule == "next") {
      const Literals& stated = literals();
      return kernel_.next(stated, premises(1)[0]);
    }
    require(rule == "induct", "expected a rule", rule);
    const Literal not_i = literal(), not_u = literal();
    const std::vector<Clause>& by = premises(2);
    kernel_.induct(not_i, not_u, by[0], by[1]);
  }

  void define_model() {
    expect("model");
    meter_.hold(2 * sizeof(Lasso));
    Lasso lasso;
    while (!line_.skip("cycle")) {
      require(!line_.peek().empty(), "the model has no cycle");
      read_step(lasso);
    }
    lasso.loop = lasso.steps;
    do {
      read_step(lasso);
    } while (!line_.peek().empty());
    require(evaluator_.is_model(lasso), "the lasso is not a model");
    models_.push_back(std::move(lasso));
  }

  void read_step(Lasso& lasso) {
    auto& truths = lasso.truths;
    const auto first = std::ssize(truths);
    while (!line_.skip(";")) {
      require(!line_.peek().empty(), "expected a step that ends with `;`");
      const Node variable = node();
      require(nodes_.kind(variable) == Kind::Input || nodes_.kind(variable) == Kind::Output,
              "a step may list only variables");
      meter_.hold(sizeof(truths[0]));
      truths.emplace_back(lasso.steps, variable);
    }
    std::sort(truths.begin() + first, truths.end());
    truths.erase(std::unique(truths.begin() + first, truths.end()), truths.end());
    ++lasso.steps;
  }

  void same() {
    const Literal psi = literal();
    const std::vector<Clause>& by = premises(2);
    regions_.same(psi, by[0], by[1]);
  }

  void parts(const Literals& parts) { regions_.parts(parts, premises()); }

  void cut() {
    const Outputs v = outputs_before("in");
    expect("in");
    const Outputs s = outputs_before("by");
    regions_.cut(v, s, premises(1)[0]);
  }

  void fixed() {
    const Outputs d = outputs_before("by");
    regions_.fixed(d, premises(1)[0]);
  }

  void link() {
    const Node a = output(), b = output();
    expect("by");
    const Lasso &left = model(), &right = model();
    expect("tree");
    std::vector<Node> tree;
    while (!line_.peek().empty()) tree.push_back(line_.skip(".") ? Classes::kLeaf : output());
    classes_.link(a, b, left, right, tree);
  }

  void part() {
    part_texts_.push_back(from_json(line_.take_rest()));
    meter_.hold(2 * sizeof(std::string) + part_texts_.back().size());
    part_literals_.push_back(parse_formula(part_texts_.back(), nodes_, meter_));
  }

  void claim() {
    Verdict& verdict = verdict_.emplace();
    const bool compares = line_.skip("comparison");
    require(compares == specification_.second.has_value(),
            "a comparison takes two formulas, and any other claim one");
    if (compares) {
      expect("by");
      const bool forward = implies(first_, second_), backward = implies(second_, first_);
      verdict.claim = forward ? (backward ? Claim::Equivalent : Claim::Stronger)
                              : (backward ? Claim::Weaker : Claim::Incomparable);
    } else if (line_.skip("sat")) {
      require(!models_.empty(), "there is no model");
      verdict.claim = Claim::Sat;
    } else if (line_.skip("unsat")) {
      // The two are equivalent, so the clause says that both are false at every step.
      require(kernel_.within(premises(1)[0], {!formula_, !regions_.phi()}),
              "the premise is not within {!phi}");
      verdict.claim = Claim::Unsat;
    } else if (line_.skip("dependent")) {
      const Outputs v = outputs_before("by");
      expect("by");
      const Lasso &left = model(), &right = model();
      classes_.dependent(v, left, right);
      verdict.claim = Claim::Dependent;
      verdict.set = names_of(v);
    } else if (line_.skip("parts")) {
      parts(part_literals_);
      verdict.claim = Claim::Parts;
      verdict.parts = std::move(part_texts_);
    } else {
      require(line_.skip("partition"), "expected a claim", line_.peek());
      for (const Outputs& block : regions_.blocks()) verdict.blocks.push_back(names_of(block));
      // Each class lies in a block of the finest partition, and each such block in a region. So if
      // there are as many classes as regions, the three partitions are one.
      const bool minimal = !models_.empty() && classes_.size() == verdict.blocks.size();
      verdict.claim = minimal ? Claim::Minimal : Claim::Independent;
    }
  }

  /// The next word is a clause that says so, or a model that refutes it. On a model the two
  /// formulas differ, so `b` is false where `a` holds.
  bool implies(Literal a, Literal b) {
    if (line_.peek().starts_with('m')) {
      require(evaluator_.holds(a, model()), "this model is one of the other formula");
      return false;
    }
    require(kernel_.within(clause(), {!a, b}), "the premise is not within {!one, other}");
    return true;
  }

  std::vector<std::string> names_of(Outputs outputs) const {
    std::ranges::sort(outputs);
    outputs.erase(std::unique(outputs.begin(), outputs.end()), outputs.end());
    std::vector<std::string> names;
    for (const Node z : outputs) names.push_back(specification_.outputs[z - nodes_.first_output()]);
    return names;
  }

  // The words of a line.

  void expect(std::string_view word) { require(line_.skip(word), "expected the word", word); }

  Node node_named(std::string_view word) const {
    const std::size_t number = label_number(word, 'n');
    require(number >= 1 && number <= labelled_.size(), "expected an earlier node", word);
    return labelled_[number - 1];
  }

  Node node() { return node_named(line_.take()); }

  Literal literal() {
    const std::string_view word = line_.take();
    const bool negated = word.starts_with('!');
    return Literal::of(node_named(word.substr(negated ? 1 : 0)), negated);
  }

  /// Up to `by` or the end of the line.
  const Literals& literals() {
    literals_.clear();
    while (!line_.peek().empty() && line_.peek() != "by") literals_.push_back(literal());
    return literals_;
  }

  Node output() {
    const std::string_view word = line_.take();
    const Node z = node_named(word);
    require(nodes_.kind(z) == Kind::Output, "expected an output", word);
    return z;
  }

  Outputs outputs_before(std::string_view word) {
    Outputs outputs;
    while (!line_.peek().empty() && line_.peek() != word) outputs.push_back(output());
    return outputs;
  }

  Clause clause() {
    const std::string_view word = line_.take();
    const std::size_t number = label_number(word, 'c');
    require(number >= 1 && number <= kernel_.size(), "expected an earlier clause", word);
    return static_cast<Clause>(number - 1);
  }

  /// `by`, and one or more clauses up to the end of the line.
  const std::vector<Clause>& premises() {
    expect("by");
    premises_.clear();
    do {
      premises_.push_back(clause());
    } while (!line_.peek().empty());
    return premises_;
  }

  const std::vector<Clause>& premises(std::size_t count) {
    require(premises().size() == count, "the number of premises is wrong");
    return premises_;
  }

  const Lasso& model() {
    const std::string_view word = line_.take();
    const std::size_t number = label_number(word, 'm');
    require(number >= 1 && number <= models_.size(), "expected an earlier model", word);
    return models_[number - 1];
  }

  const Specification& specification_;
  Lines& line_;
  Meter& meter_;
  Nodes nodes_;
  /// In a comparison, the formula says that these two differ.
  Literal first_, second_, formula_;
  Evaluator evaluator_;
  Kernel kernel_;
  Regions regions_;
  Classes classes_;
  std::vector<Node> labelled_;  ///< the nodes of n1, n2, ...
  std::vector<Lasso> models_;
  std::vector<std::string> part_texts_;
  Literals part_literals_;
  std::optional<Verdict> verdict_;
  // Those of the current line. They are kept so that a line allocates nothing.
  Literals literals_;
  std::vector<Clause> premises_;
};

std::size_t bytes_of(const Specification& specification) {
  std::size_t bytes = specification.formula.size() + specification.second.value_or("").size();
  for (const std::string& name : specification.inputs) bytes += name.size() + 1;
  for (const std::string& name : specification.outputs) bytes += name.size() + 1;
  return bytes;
}

}  // namespace

Verdict check_within(const Limits& limits, const Specification& specification,
                     std::istream& certificate, const std::function<void()>& each_line) {
  Meter meter(limits, bytes_of(specification));
  Lines lines(certificate, meter);
  try {
    return CertificateReader(specification, lines, meter).read(each_line);
  } catch (const Fault& fault) {
    if (lines.number() == 0) throw Unreadable(fault.what());
    const std::string message = "line " + std::to_string(lines.number()) + ": " + fault.what();
    if (meter.exceeded()) throw TooLarge(message);
    throw Rejected(message);
  }
}

Verdict check(const Specification& specification, std::istream& certificate,
              const std::function<void()>& each_line) {
  return check_within({}, specification, certificate, each_line);
}

}  // namespace ltlsplit::check
