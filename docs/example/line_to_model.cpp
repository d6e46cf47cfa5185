// Stacks a line, picks its strongest reflections and inverts them.
#include <iostream>
#include <nipwave/api.hpp>

int main(int argc, char** argv) {
  if (argc != 4) {
    std::cerr << "Usage: line-to-model LINE V0 MODEL.json\n";
    return 2;
  }
  try {
    using namespace nipwave::api;
    const Monitor monitor{.warning = [](const std::string& text) { std::cerr << text << '\n'; }};
    const Stack stack = Line::open(argv[1], {}, monitor).stack({{"v0", argv[2]}}, monitor);
    const Model model = stack.track().invert({{"velocity", "constant"}}, monitor);
    model.save(argv[3]);
    for (const Layer& layer : model.layers()) {
      std::cout << layer.name << ": velocity " << layer.v0 << ", depth " << layer.baseZ[layer.baseZ.size() / 2] << '\n';
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
