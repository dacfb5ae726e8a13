// Trying something cheap at many places, for as long as that pays.
//
// The places come in a scattered order, so the first few are a fair sample. A success spares a
// question about the whole formula, and so pays for many failures.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>

namespace ltlsplit::core {

enum class Outcome : std::uint8_t { NothingToDo, Failure, Success };

class Tour {
 public:
  explicit Tour(std::size_t places) : places_(places), stride_(places * 5 / 8 + 1) {
    while (places > 0 && std::gcd(stride_, places) > 1) ++stride_;
  }

  /// Goes on from where it stopped, at most once round. Whether any visit succeeded.
  template <class Visit>
  bool run(Visit visit) {
    bool succeeded = false;
    std::size_t patience = 4 + places_ / 64;
    for (std::size_t i = 0; i < places_ && patience > 0; ++i) {
      at_ = (at_ + stride_) % places_;
      const Outcome outcome = visit(at_);
      if (outcome == Outcome::Failure) --patience;
      if (outcome == Outcome::Success) patience += 2 + places_ / 16;
      succeeded = succeeded || outcome == Outcome::Success;
    }
    return succeeded;
  }

 private:
  std::size_t places_;
  std::size_t stride_;
  std::size_t at_ = 0;
};

}  // namespace ltlsplit::core
