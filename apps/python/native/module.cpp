// The extension module ltlsplit._core, which only the package ltlsplit calls.
#include <pybind11/stl.h>

#include "apps/python/native/functions.hpp"
#include "apps/python/native/session.hpp"
#include "apps/python/native/trace_sets.hpp"

namespace ltlsplit::python {
namespace {

namespace py = pybind11;

/// The Python function that runs `work` on a request, without the GIL.
template <class Work>
auto exported(Work work) {
  return [work](const std::string& subject, const std::string& arguments, py::handle callback) {
    Session session(callback);
    std::optional<std::invoke_result_t<Work, Request&>> result;
    session.run_without_gil([&] {
      Request request(session, subject, arguments);
      result = work(request);
    });
    return std::move(*result);
  };
}

void raise_as(const char* type, const std::exception& error) {
  const py::object errors = py::module_::import("ltlsplit._errors");
  PyErr_SetString(errors.attr(type).ptr(), printable(error.what()).c_str());
}

void translate_exception(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const InputError& error) {
    raise_as("Error", error);
  } catch (const SelfCheckFailed& error) {
    raise_as("CheckFailed", error);
  } catch (const LimitReached& error) {
    raise_as("Undecided", error);
  } catch (const GaveUp& error) {
    raise_as("Undecided", error);
  }
}

void define_module(py::module_& module) {
  py::register_local_exception_translator(translate_exception);
  module.attr("version") = LTLSPLIT_VERSION;
  for (const Functions& functions :
       {vocabulary(), questions(), explanations(), trials(), exercises()}) {
    for (const auto& entry : functions) {
      module.def(std::string(entry.first).c_str(), exported([function = entry.second](Request& r) {
                   return function(r).dump(-1, ' ', false, Json::error_handler_t::replace);
                 }));
    }
  }
  py::class_<Traces>(module, "Traces")
      .def("projected", &Traces::projected)
      .def("joined", &Traces::joined)
      .def("is_subset_of", &Traces::is_subset_of)
      .def("size", &Traces::size)
      .def("has", &Traces::has)
      .def("next", &Traces::next);
  module.def("models", exported(Traces::models));
}

}  // namespace
}  // namespace ltlsplit::python

PYBIND11_MODULE(_core, module) { ltlsplit::python::define_module(module); }
