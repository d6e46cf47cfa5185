#pragma once

#include <QStringList>

#include "nipwave/base/progress.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

/// Keeps a job's warnings for whoever shows its result, where they would otherwise pile up as notices.
class WarningCollector : public Observer {
 public:
  explicit WarningCollector(Progress job) : job_(job) {}

  void advanced(double fraction) override { job_.report(fraction); }
  void warned(const std::string& message) override { warnings << qt(message); }
  [[nodiscard]] bool cancelled() const override { return false; }

  QStringList warnings;

 private:
  Progress job_;
};

}  // namespace nipwave::gui
