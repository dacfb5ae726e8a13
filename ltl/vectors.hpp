#pragma once

#include <vector>

namespace ltlsplit::core {

/// The first, followed by the second.
template <class T>
std::vector<T> operator+(std::vector<T> first, const std::vector<T>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace ltlsplit::core
