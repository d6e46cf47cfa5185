#include "app/gui/views/section/growing_stack.hpp"

namespace nipwave::gui {
namespace {

/// The stack and the first event's attributes.
template <typename Line>
auto paintedSections(Line& line) {
  auto& event = line.events.front();
  return std::array{&line.stack, &event.coherence, &event.beta, &event.kNip, &event.kN, &event.vNmo};
}

}  // namespace

GrowingStack::GrowingStack() {
  pause_.setSingleShot(true);
  pause_.setInterval(200);
  connect(&pause_, &QTimer::timeout, this, &GrowingStack::grew);
}

BlockListener GrowingStack::listener(const JobContext& job) {
  return [this, job, started = false](const StackedLine& soFar, IndexRange traces) mutable {
    const auto sources = paintedSections(soFar);
    if (!std::exchange(started, true)) {
      auto blank = std::make_shared<StackedLine>(StackedLine{.events = {{}}});
      for (Section* section : paintedSections(*blank)) *section = soFar.stack.blank();
      job.post([this, blank] { line_ = blank; });
    }
    const size_t count = static_cast<size_t>(traces.size()) * soFar.stack.sampleCount();
    auto block = std::make_shared<std::vector<float>>();
    for (const Section* section : sources) {
      std::copy_n(section->trace(traces.begin).data(), count, std::back_inserter(*block));
    }
    job.post([this, block, traces, count] {
      const float* values = block->data();
      for (Section* section : paintedSections(*line_)) {
        std::copy_n(std::exchange(values, values + count), count, section->trace(traces.begin).data());
      }
      if (!pause_.isActive()) pause_.start();
    });
  };
}

bool GrowingStack::clear() {
  pause_.stop();
  return std::exchange(line_, nullptr) != nullptr;
}

}  // namespace nipwave::gui
