#include "nipwave/io/models/model_file.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  std::optional<LayeredModel> model;
  allowingErrors([&] { model = parseModel(bytes, "model.json"); });
  if (model)
    ensure(parseModel(modelText(*model), "again.json").layers.size() == model->layers.size(), "a model reads back");
}

}  // namespace nipwave::test
