// What the standard library of Emscripten 3.1.6 lacks of C++20. Every file gets this one first.
// The algorithms of std::ranges are taken from range-v3, where they come from.
#pragma once

#include <algorithm>
#include <compare>
#include <vector>
#include <version>

#ifndef __cpp_lib_ranges
#include <range/v3/algorithm/all_of.hpp>
#include <range/v3/algorithm/any_of.hpp>
#include <range/v3/algorithm/binary_search.hpp>
#include <range/v3/algorithm/copy_if.hpp>
#include <range/v3/algorithm/count.hpp>
#include <range/v3/algorithm/count_if.hpp>
#include <range/v3/algorithm/equal.hpp>
#include <range/v3/algorithm/find.hpp>
#include <range/v3/algorithm/find_if.hpp>
#include <range/v3/algorithm/for_each.hpp>
#include <range/v3/algorithm/mismatch.hpp>
#include <range/v3/algorithm/none_of.hpp>
#include <range/v3/algorithm/set_algorithm.hpp>
#include <range/v3/algorithm/sort.hpp>
#include <range/v3/algorithm/stable_sort.hpp>

namespace std::ranges {
using ::ranges::all_of, ::ranges::any_of, ::ranges::binary_search, ::ranges::copy_if,
    ::ranges::count, ::ranges::count_if, ::ranges::equal, ::ranges::find, ::ranges::find_if,
    ::ranges::for_each, ::ranges::includes, ::ranges::lower_bound, ::ranges::mismatch,
    ::ranges::none_of, ::ranges::set_difference, ::ranges::sort, ::ranges::stable_sort,
    ::ranges::upper_bound;
}  // namespace std::ranges

namespace std {
template <class T, class A>
strong_ordering operator<=>(const vector<T, A>& a, const vector<T, A>& b) {
  const auto [x, y] = mismatch(a.begin(), a.end(), b.begin(), b.end());
  return x != a.end() && y != b.end() ? *x <=> *y : a.size() <=> b.size();
}
}  // namespace std
#endif
