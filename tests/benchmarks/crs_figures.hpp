#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/seismic/survey.hpp"

// The figures of Barros et al. (2013), drawn by the window's own plots. They need a QApplication.
namespace nipwave::test {

struct Panel {
  std::string caption;
  Section stack;
};

/// Figures 5, 6 and 9: stacks on one grey scale, `columns` to a row.
void drawStacks(const std::filesystem::path& file, const std::vector<Panel>& panels, int columns, Interval times,
                double clip);

/// Figures 3, 7 and 8: the searches at the reflector's sample under `x`, and their velocities along it.
void drawSearches(const std::filesystem::path& file, const Survey& survey, const StackedLine& sequential,
                  const StackedLine& global, double x, const std::function<double(double)>& reflectorTime);

}  // namespace nipwave::test
