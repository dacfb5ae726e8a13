#include "automata/expansion_laws.hpp"

#include "ltl/errors.hpp"

namespace ltlsplit::core {

Law expansion_law(Formula f) {
  const Formula a = f.left();
  const Formula b = f.right();
  const auto now = [](Formula g) { return Choice{g, {}, false}; };
  const auto again = [f](Formula meanwhile = {}) {
    return Choice{meanwhile, f, is_eventuality(f)};
  };
  switch (f.op()) {
    case Op::False: return {{}, {}};
    case Op::True: return {{}, {Choice{}}};
    case Op::And: return {{a, b}, {Choice{}}};
    case Op::Or: return {{}, {now(a), now(b)}};
    case Op::Next: return {{}, {Choice{{}, a, false}}};
    case Op::Eventually: return {{}, {now(a), again()}};
    case Op::Always: return {{a}, {again()}};
    case Op::Until:
    case Op::WeakUntil: return {{}, {now(b), again(a)}};
    case Op::Release:
    case Op::StrongRelease: return {{b}, {now(a), again()}};
    default: throw SelfCheckFailed("expansion of a formula that is not in negation normal form");
  }
}

}  // namespace ltlsplit::core
