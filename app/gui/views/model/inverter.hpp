#pragma once

#include "app/gui/workspace.hpp"
#include "nipwave/inversion/inversion.hpp"

namespace nipwave::gui {

/// Whether each layer's fits stand for the picks of the same index. A renamed horizon, or the removal of an empty one,
/// leaves a model fresh but breaks that.
[[nodiscard]] bool indexesPicks(const Inversion& inversion, const std::vector<Horizon>& horizons);

/// The model that the Model view is about: the active one, or if that has a grid, the layers that were last inverted.
/// Null if there is neither.
[[nodiscard]] const Result* layeredResult(const Project& project);

/// Runs inversions in the background: on request, whenever a pick is edited, and to bring back the rays and residuals
/// of a model that was saved without them.
class Inverter : public QObject {
  Q_OBJECT

 public:
  Inverter(Workspace& workspace, QObject* parent);

  /// The form's options, with the picks' v0 unless another was typed.
  [[nodiscard]] InversionOptions options() const;
  /// Makes a new model, or renews the active one if it has the same parameters.
  void run();
  void setFollowing(bool following);

  /// Of the active model. If they have to be computed again, null now, and `changed` follows.
  [[nodiscard]] std::shared_ptr<const Inversion> details();
  /// Why the active model could not follow the last edit of the picks; empty if it could.
  [[nodiscard]] const QString& complaint() const { return complaint_; }
  [[nodiscard]] bool catchingUp() const;

 signals:
  void changed();

 private:
  void follow();

  Workspace& workspace_;
  bool following_ = true;
  SharedValue recoveredFor_;
  std::shared_ptr<const Inversion> recovered_;
  QString complaint_;
};

}  // namespace nipwave::gui
