#!/bin/sh
# Builds one libFuzzer target with AddressSanitizer and UBSan, and runs it. Needs clang.
# Usage: tests/fuzz/run.sh formula|tlsf|lasso|hoa|certificate [SECONDS]
# Each of the first four also checks that what it reads can be written and read back. The limits
# are far lower here, so that the fuzzer reaches them.
# The program, the corpus that it grows and any failing input are kept in build/fuzz/.
set -eu
cd "$(dirname "$0")/../.."
target=${1:-}
if [ ! -f "tests/fuzz/$target.cpp" ]; then
  echo "usage: tests/fuzz/run.sh formula|tlsf|lasso|hoa|certificate [SECONDS]" >&2
  exit 2
fi
out=build/fuzz
mkdir -p "$out/$target.corpus"
compile="${CXX:-clang++} -std=c++20 -O1 -gline-tables-only -I. -D_GLIBCXX_ASSERTIONS
  -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION -fsanitize=fuzzer,address,undefined
  -fno-sanitize-recover=all"

# The targets share the ltl layer, which is compiled as one file, and again only when it changes.
if [ ! -f "$out/ltl.o" ] || [ -n "$(find ltl -newer "$out/ltl.o")" ]; then
  find ltl -name '*.cpp' | sort | sed 's/.*/#include "&"/' >"$out/ltl.cpp"
  $compile -c "$out/ltl.cpp" -o "$out/ltl.o"
fi
more=
length=1500
if [ "$target" = hoa ]; then
  more="automata/io/hoa_lexer.cpp automata/io/hoa_reader.cpp automata/io/hoa_writer.cpp
    automata/io/automaton_builder.cpp automata/cubes.cpp automata/degeneralise.cpp
    automata/emptiness.cpp automata/io/acceptance.cpp automata/io/never_claim_reader.cpp"
elif [ "$target" = certificate ]; then
  more=$(echo check/*.cpp)
  length=4000
fi
# shellcheck disable=SC2086 # one word for each file
$compile "tests/fuzz/$target.cpp" $more "$out/ltl.o" -lutf8proc -o "$out/$target"

exec "$out/$target" -max_total_time="${2:-600}" -max_len="$length" -timeout=30 -print_final_stats=1 \
  -dict=tests/fuzz/tokens.dict -artifact_prefix="$out/$target-" "$out/$target.corpus" "tests/fuzz/seeds/$target"
