#include "nipwave/base/progress.hpp"

#include "nipwave/base/error.hpp"

namespace nipwave {

void Progress::report(double fraction) const {
  checkpoint();
  if (observer_) observer_->advanced(start_ + share_ * fraction);
}

void Progress::checkpoint() const {
  if (observer_ && observer_->cancelled()) throw Cancelled();
}

void Progress::warn(const std::string& message) const {
  if (observer_) observer_->warned(message);
}

Progress Progress::part(double from, double to) const {
  Progress stage = *this;
  stage.start_ = start_ + share_ * from;
  stage.share_ = share_ * (to - from);
  return stage;
}

}  // namespace nipwave
