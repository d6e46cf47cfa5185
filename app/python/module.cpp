// nipwave._core: api.hpp as it is. The package around it gives the names, the checks and the documentation.
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include "app/python/long_call.hpp"
#include "nipwave/base/error.hpp"

namespace nipwave::python {
namespace {

namespace py = pybind11;
using api::Monitor;
using api::Options;
using api::Project;
using Path = std::filesystem::path;

/// Messages quote files, whose names and contents may be in any encoding.
py::str decoded(const std::string& text) {
  return py::reinterpret_steal<py::str>(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace"));
}

template <typename Work>
auto resultOfLong(const py::object& listener, const Work& work) {
  std::optional<std::invoke_result_t<Work, Monitor>> result;
  callLong(listener, [&](const Monitor& monitor) { result = work(monitor); });
  return std::move(result).value();
}

void bindErrors(py::module_& module) {
  static const py::handle error = py::exception<Error>(module, "Error").release();
  static const py::handle usage =
      py::exception<UsageError>(module, "UsageError", py::make_tuple(error, py::handle(PyExc_ValueError))).release();
  py::register_exception_translator([](std::exception_ptr thrown) {  // NOLINT(performance-unnecessary-value-param)
    try {
      std::rethrow_exception(std::move(thrown));
    } catch (const UsageError& fault) {
      PyErr_SetObject(usage.ptr(), decoded(fault.what()).ptr());
    } catch (const Error& fault) {
      PyErr_SetObject(error.ptr(), decoded(fault.what()).ptr());
    } catch (const std::filesystem::filesystem_error& fault) {
      PyErr_SetObject(error.ptr(), decoded(fault.what()).ptr());
    }
  });
}

void bindDeclarations(py::module_& module) {
  py::class_<api::OptionInfo>(module, "OptionInfo")
      .def_readonly("name", &api::OptionInfo::name)
      .def_readonly("type", &api::OptionInfo::type)
      .def_readonly("choices", &api::OptionInfo::choices)
      .def_readonly("default", &api::OptionInfo::defaultValue)
      .def_readonly("unit", &api::OptionInfo::unit)
      .def_readonly("help", &api::OptionInfo::help);
  py::class_<api::StepInfo>(module, "StepInfo")
      .def_readonly("name", &api::StepInfo::name)
      .def_readonly("title", &api::StepInfo::title)
      .def_readonly("inputs", &api::StepInfo::inputs);
  module.def("steps", api::steps)
      .def("options_of", api::optionsOf)
      .def("version", api::version)
      .def("limit_threads", api::limitThreads);
}

void bindResults(py::module_& module) {
  using View = api::SectionView;
  py::class_<View>(module, "SectionView", py::buffer_protocol())
      .def_buffer([](const View& view) {
        const py::ssize_t size = sizeof(float);
        const bool readOnly = true;
        return py::buffer_info(const_cast<float*>(view.values.get()), {std::ssize(view.x), py::ssize_t{view.samples}},
                               {size * view.samples, size}, readOnly);
      })
      .def_readonly("x", &View::x)
      .def_readonly("easting", &View::easting)
      .def_readonly("northing", &View::northing)
      .def_readonly("cdp", &View::cdp)
      .def_readonly("depth", &View::depth)
      .def_readonly("first", &View::first)
      .def_readonly("step", &View::step)
      .def_readonly("unit", &View::unit);
  py::class_<api::Layer>(module, "Layer")
      .def_readonly("name", &api::Layer::name)
      .def_readonly("v0", &api::Layer::v0)
      .def_readonly("gradient_x", &api::Layer::gradientX)
      .def_readonly("gradient_z", &api::Layer::gradientZ)
      .def_readonly("base_x", &api::Layer::baseX)
      .def_readonly("base_z", &api::Layer::baseZ);
  py::class_<api::Verdict>(module, "Verdict")
      .def_readonly("doubtful", &api::Verdict::doubtful)
      .def_readonly("lines", &api::Verdict::lines);
}

using PickRow = std::tuple<double, double, double, double, double, double, double, double, int, bool>;
using PickRows = std::vector<std::pair<std::string, std::vector<PickRow>>>;

PickRows horizonsOf(const Project& project) {
  PickRows all;
  for (const auto& [name, picks] : project.horizons()) {
    auto& rows = all.emplace_back(name, std::vector<PickRow>()).second;
    for (const auto& [x, t0, beta, kNip, kN, coherence, spread, z, branch, enabled] : picks) {
      rows.emplace_back(x, t0, beta, kNip, kN, coherence, spread, z, branch, enabled);
    }
  }
  return all;
}

void setHorizons(Project& project, const PickRows& all) {
  std::vector<api::Horizon> horizons;
  for (const auto& [name, rows] : all) {
    horizons.push_back({name});
    for (const auto& [x, t0, beta, kNip, kN, coherence, spread, z, branch, enabled] : rows) {
      horizons.back().picks.push_back({x, t0, beta, kNip, kN, coherence, spread, z, branch, enabled});
    }
  }
  project.setHorizons(horizons);
}

void setSeeds(Project& project, const std::vector<std::tuple<std::string, double, double>>& rows) {
  std::vector<api::Seed> seeds;
  seeds.reserve(rows.size());
  for (const auto& [horizon, x, t0] : rows) seeds.push_back({horizon, x, t0});
  project.setSeeds(seeds);
}

Project onTraces(const py::buffer& samples, double interval, double firstTime, bool feet,
                 std::map<std::string, std::vector<double>> columns, const Options& options,
                 const py::object& listener) {
  const py::buffer_info buffer = samples.request();
  if (buffer.format != py::format_descriptor<float>::format() || !PyBuffer_IsContiguous(buffer.view(), 'C')) {
    throw py::type_error("samples must be contiguous float32");
  }
  const api::Traces traces{{static_cast<const float*>(buffer.ptr), static_cast<size_t>(buffer.size)},
                           interval,
                           firstTime,
                           feet,
                           columns["source_x"],
                           columns["receiver_x"],
                           columns["source_y"],
                           columns["receiver_y"],
                           columns["source_elevation"],
                           columns["receiver_elevation"],
                           columns["source_depth"],
                           columns["shot"]};
  return resultOfLong(listener, [&](const Monitor& monitor) { return Project::onTraces(traces, options, monitor); });
}

void bindProject(py::module_& module) {
  using Unlocked = py::call_guard<py::gil_scoped_release>;
  using Listener = const py::object&;
  py::class_<Project>(module, "Project")
      .def_static("on_line",
                  [](const std::vector<Path>& paths, const Options& options, Listener listener) {
                    return resultOfLong(listener,
                                        [&](const Monitor& it) { return Project::onLine(paths, options, it); });
                  })
      .def_static("on_traces", onTraces)
      .def_static("on_example",
                  [](const std::string& name, Listener listener) {
                    return resultOfLong(listener, [&](const Monitor& it) { return Project::onExample(name, it); });
                  })
      .def_static("open",
                  [](const Path& file, Listener listener) {
                    return resultOfLong(listener, [&](const Monitor& it) { return Project::open(file, it); });
                  })
      .def("save",
           [](Project& project, const std::optional<Path>& file, Listener listener) {
             callLong(listener, [&](const Monitor& it) { project.save(file.value_or(Path()), it); });
           })
      .def("run",
           [](Project& project, const std::string& step, const Options& options, Listener listener) {
             return resultOfLong(listener, [&](const Monitor& it) { return project.run(step, options, it); });
           })
      .def("process",
           [](Project& project, const std::optional<Path>& folder, Listener listener) {
             callLong(listener, [&](const Monitor& it) { project.process(folder.value_or(Path()), it); });
           })
      .def("options", &Project::options)
      .def("set_options", &Project::setOptions)
      .def("set_seeds", setSeeds)
      .def("add_well", &Project::addWell, Unlocked())
      .def("add_line",
           [](Project& project, const std::vector<Path>& paths, const Options& options, Listener listener) {
             return resultOfLong(listener, [&](const Monitor& it) { return project.addLine(paths, options, it); });
           })
      .def("lines", &Project::lines)
      .def("select_line",
           [](Project& project, const std::string& name, Listener listener) {
             callLong(listener, [&](const Monitor& it) { project.selectLine(name, it); });
           })
      .def("why_stale", &Project::whyStale)
      .def("section_names", &Project::sectionNames)
      .def("section", &Project::section)
      .def("shots", &Project::shots)
      .def("shot", &Project::shot, Unlocked())
      .def("gathers", &Project::gathers)
      .def("velocity", &Project::velocity, Unlocked())
      .def("layers", &Project::layers)
      .def("verdict", &Project::verdict)
      .def("horizons", horizonsOf)
      .def("set_horizons", setHorizons)
      .def("save_picks", &Project::savePicks, Unlocked())
      .def("load_model", &Project::loadModel, Unlocked())
      .def("save_model", &Project::saveModel, Unlocked());
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  bindErrors(module);
  bindDeclarations(module);
  bindResults(module);
  bindProject(module);
}

}  // namespace nipwave::python
