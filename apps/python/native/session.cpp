#include "apps/python/native/session.hpp"

#include <unistd.h>

namespace ltlsplit::python {
namespace {

/// Taking the GIL from a busy thread costs 5 ms.
constexpr std::chrono::milliseconds kBetweenPolls(50);

/// While Python exits, it ends a daemon thread that wants the GIL by unwinding its stack, which
/// would abort the process in our frames. Such a thread waits for the end here, as it does by
/// itself from Python 3.14 on. `enter` throws nothing else.
template <class Enter>
void parked_at_exit(Enter enter) {
  struct Park {
    bool unwinding = true;
    ~Park() {
      while (unwinding) pause();  // NOLINT(bugprone-infinite-loop)
    }
  } park;
  enter();
  park.unwinding = false;
}

}  // namespace

Session::Session(pybind11::handle callback) : callback_(callback) {
  poll = [this] {
    if (interrupted || Clock::now() < next_poll_) return;
    if (ask_python("stop", "null") != "false") interrupted = true;
    next_poll_ = Clock::now() + kBetweenPolls;
  };
}

void Session::take_gil() {
  parked_at_exit([this] { PyEval_RestoreThread(thread_); });
}

void Session::run_without_gil(const std::function<void()>& work) {
  std::exception_ptr failure;
  thread_ = PyEval_SaveThread();
  try {
    work();
  } catch (...) {
    failure = std::current_exception();
  }
  take_gil();
  if (raised_) throw pybind11::error_already_set();
  if (failure) std::rethrow_exception(failure);
}

// With Python's own functions, because no C++ exception may pass through the SAT solver.
std::optional<std::string> Session::ask_python(const char* name, const std::string& argument) {
  if (raised_) return std::nullopt;
  take_gil();
  PyObject* reply = nullptr;
  parked_at_exit([&] {
    if (PyErr_CheckSignals() == 0)
      reply = PyObject_CallFunction(callback_.ptr(), "ss", name, argument.c_str());
  });
  const char* bytes = reply == nullptr ? nullptr : PyBytes_AsString(reply);
  raised_ = bytes == nullptr;
  std::optional<std::string> text;
  if (!raised_) text = bytes;
  Py_XDECREF(reply);
  thread_ = PyEval_SaveThread();
  return text;
}

Json Session::call(const char* name, const Json& argument) {
  if (const auto reply = ask_python(name, json_line(argument))) return Json::parse(*reply);
  interrupted = true;
  throw LimitReached(Limit::Interrupt);
}

}  // namespace ltlsplit::python
