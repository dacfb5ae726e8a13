// The two functions that the playground's worker calls. No exception leaves them.
#include <cstring>
#include <map>
// This one uses <cstring> without including it.
#include <emscripten/bind.h>

#include "apps/web/core/questions.hpp"
#include "ltl/io/text/encoding.hpp"

namespace ltlsplit::web {
using namespace core;
namespace {

template <class Work>
std::string reply_of(Work work) {
  Json reply;
  try {
    if (const auto stopped = stop_reason([&] { reply = work(); })) reply = {{"stopped", *stopped}};
  } catch (const InputError& error) {
    reply = {{"error", printable(error.what())}};
  } catch (const std::exception& error) {
    reply = {{"error", "this is a bug in ltlsplit: " + printable(error.what())}};
  }
  return json_line(reply);
}

/// `draw` turns DOT into SVG.
std::string answer(const std::string& request_text, const emscripten::val& draw) {
  return reply_of([&] {
    const std::map<std::string, Json (*)(const Job&)> questions{
        {"read", answer_read},         {"blocks", answer_blocks}, {"steps", answer_steps},
        {"tableau", answer_tableau},   {"join", answer_join},     {"witness", answer_witness},
        {"exercise", answer_exercise}, {"guess", answer_guess}};
    const Json request = Json::parse(request_text);
    FormulaStore store;
    Budget budget(LimitOptions{request.at("seconds").get<double>()}.start(nullptr));
    const Graphviz graphviz = [&](const std::string& dot, Budget& /*budget*/) {
      return Drawing{draw(dot).as<std::string>(), ""};
    };
    return questions.at(request.at("question"))({request, store, budget, graphviz});
  });
}

/// The text of a file, however it was saved.
std::string open(const std::string& name, const std::string& bytes) {
  return reply_of([&] { return Json{{"text", decode({name, bytes})}}; });
}

}  // namespace

EMSCRIPTEN_BINDINGS(playground) {
  emscripten::function("answer", &answer);
  emscripten::function("open", &open);
}

}  // namespace ltlsplit::web
