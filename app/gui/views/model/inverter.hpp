#pragma once

#include "app/gui/workspace.hpp"
#include "nipwave/inversion/inversion.hpp"

namespace nipwave::gui {

/// Whether each layer's fits stand for the picks of the same index. A renamed horizon, or the removal of an empty one,
/// leaves a model fresh but breaks that.
[[nodiscard]] bool indexesPicks(const Inversion& inversion, const std::vector<Horizon>& horizons);

/// Runs inversions in the background: on request, whenever a pick is edited, and to bring back the rays and residuals
/// of a model that was saved without them.
class Inverter : public QObject {
  Q_OBJECT

 public:
  Inverter(Workspace& workspace, QObject* parent);

  /// The form's options, with the stack's v0 unless another was typed.
  [[nodiscard]] InversionOptions options() const;
  /// Makes a new model, or renews the active one if it has the same parameters.
  void run();
  void setFollowing(bool following);

  /// The layers solved so far, while `run` is at work; otherwise null.
  [[nodiscard]] const std::shared_ptr<const LayeredModel>& partial() const { return partial_; }
  /// Of the active model. If they have to be computed again, null now, and `changed` follows.
  [[nodiscard]] std::shared_ptr<const Inversion> details();
  /// Why the active model could not follow the last edit of the picks; empty if it could.
  [[nodiscard]] const QString& complaint() const { return complaint_; }
  [[nodiscard]] bool catchingUp() const;

 signals:
  void changed();

 private:
  void follow();
  /// Puts a result in place of `old`, or beside the others if that is null or gone.
  void store(const std::shared_ptr<const LayeredModel>& old, ProjectModel result);

  Workspace& workspace_;
  bool following_ = true;
  std::shared_ptr<const LayeredModel> partial_;
  std::shared_ptr<const LayeredModel> recoveredFor_;
  std::shared_ptr<const Inversion> recovered_;
  QString complaint_;
};

}  // namespace nipwave::gui
