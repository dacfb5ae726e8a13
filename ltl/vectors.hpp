#pragma once

#include <cstddef>
#include <vector>

namespace ltlsplit::core {

/// The first, followed by the second.
template <class T>
std::vector<T> operator+(std::vector<T> first, const std::vector<T>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

template <class T>
std::vector<T> all_but(std::vector<T> items, std::size_t position) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(position));
  return items;
}

}  // namespace ltlsplit::core
