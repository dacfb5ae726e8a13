// One call from Python: the only code that gives up the GIL and takes it back.
//
// Idea: the work stays on the calling thread. Every now and then its budget takes the GIL to let
// Python's signal handlers run, and so do the callbacks. An exception of either stays pending in
// the interpreter while the work unwinds as after Ctrl-C.
//
// Guarantee: the work holds no Python object and no lock, so a callback may call the module again,
// and a process may fork at any time.
//
// Tests: tests/python/test_safety.py.
#pragma once

#include <pybind11/pybind11.h>

#include "apps/python/native/host.hpp"

namespace ltlsplit::python {

class Session final : public Host {
 public:
  /// `callback(name, argument)` takes and returns JSON. The name "stop" asks whether to go on.
  explicit Session(pybind11::handle callback);
  Session(const Session&) = delete;

  /// Throws what a callback or a signal handler raised, or else what `work` threw.
  void run_without_gil(const std::function<void()>& work);
  Json call(const char* name, const Json& argument) override;

 private:
  /// Nothing once Python has raised an exception.
  std::optional<std::string> ask_python(const char* name, const std::string& argument);
  void take_gil();

  pybind11::handle callback_;
  PyThreadState* thread_ = nullptr;
  bool raised_ = false;
  Clock::time_point next_poll_;
};

}  // namespace ltlsplit::python
